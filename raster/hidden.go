package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// If all of one opaque segment is nearer than all of another, either may be drawn first. So a tile takes the
// nearer first, and skips a segment whose cells are all nearer than it already. In a crowd of objects, that
// spares finding the pixels of most.

// A depthRange holds the depths of all of a segment's fragments, as they are stored.
type depthRange struct{ near, far uint32 }

var (
	anyDepth = depthRange{0, batch.MaxDepth}
	noDepth  = depthRange{batch.MaxDepth, 0}
)

func (r depthRange) with(o depthRange) depthRange {
	return depthRange{min(r.near, o.near), max(r.far, o.far)}
}

// An object has this many triangles. Fewer are not worth a segment of their own, and more seldom have a narrow range.
const leastInObject, mostInObject = 32, 1 << 11

// opaqueAndNearestWins reports whether a pass is of that kind.
func (p *Pass) opaqueAndNearestWins(depth Comparison) bool {
	return (depth == Less || depth == LessOrEqual) && p.tests.depthWrite && !p.tests.stencilOn && !p.ordered && !p.general
}

// measureDepths returns the range of the n triangles from first on, which have just been set up.
func (b *Binner) measureDepths(first, n int) depthRange {
	s, all := b.setup, noDepth
	findDepthRanges(s, b.f.store.primitives[first:], n)
	for i, near := range s.near[:n] {
		all = all.with(depthRange{near, s.far[i]})
	}
	return all
}

// findDepthRangesKernel takes each plane's depths at its triangle's corners, with room for all rounding.
func findDepthRangesKernel(s *setup, primitives []primitive, n int) {
	for i := range lanes.Padded(n) {
		p := primitives[i]
		corner, top := rise(p.depthPerX, p.depthPerY, pixels(p.lower.x), pixels(p.lower.y)), rise(p.depthPerX, p.depthPerY, pixels(p.long.x), pixels(p.long.y))
		steepness := vecmath.Abs(p.depthPerX) + vecmath.Abs(p.depthPerY)
		slack := float32((float32(steepness*float32(s.size[i]+2))+vecmath.Abs(p.depth))*0x1p-19) + 1
		s.near[i] = stored(p.depth + vecmath.Min(vecmath.Min(corner, top), 0) - slack)
		s.far[i] = stored(vecmath.Min(p.depth+vecmath.Max(vecmath.Max(corner, top), 0)+slack, batch.MaxDepth))
	}
}

// nearerFirst sorts a tile's work, as far as that changes no pixel.
func nearerFirst(work []listed) {
	const farthestMove = 64 // keeps the time in step with the length
	for i, s := range work {
		j := i
		for ; j > max(i-farthestMove, 0) && s.depths.far < work[j-1].depths.near && s.pass.invisible == work[j-1].pass.invisible; j-- {
			work[j] = work[j-1]
		}
		work[j] = s
	}
}

// hidden reports whether all of a segment's fragments are sure to fail the depth test.
func (w *painter) hidden(s *segment) bool {
	if s.depths.near == 0 {
		return false
	}
	e := s.cells.extent().intersect(extent{0, 0, w.area.right - w.area.left, w.area.top - w.area.bottom})
	for _, at := range [...]xy{{e.left, e.bottom}, {e.right - 1, e.top - 1}, {e.left, e.top - 1}, {e.right - 1, e.bottom}} {
		if w.depth[at.y*tileWidth+at.x] >= s.depths.near {
			return false
		}
	}
	for sample := range w.f.target.Samples {
		corner := sample*planeSize + int(e.bottom*tileWidth+e.left)
		if countOpen(w.depth, int(s.depths.near), corner, int(e.right-e.left), int(e.top-e.bottom)) > 0 {
			return false
		}
	}
	return true
}

// countOpenKernel returns 0 if a rectangle's depths are all less than a limit.
func countOpenKernel(depths []uint32, limit, corner, width, height int) int {
	columns := 0
	for i := range lanes.Each(width) {
		farthest := uint32(0)
		for row := range height {
			farthest = max(farthest, depths[corner+row*tileWidth+i])
		}
		if farthest >= uint32(limit) {
			columns++
		}
	}
	return columns
}
