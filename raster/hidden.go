package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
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

func findDepthRangesKernel(s *setup, primitives []primitive, n int) {
	for i := range lanes.Padded(n) {
		near, far := primitives[i].depthBounds(s.size[i])
		s.near[i], s.far[i] = stored(near), stored(vecmath.Min(far, batch.MaxDepth))
	}
}

// depthBounds takes the depths at the corners of a triangle of some size in pixels, with room for all rounding.
func (p primitive) depthBounds(size int32) (near, far float32) {
	corner, top := rise(p.depthPerX, p.depthPerY, pixels(p.lower.x), pixels(p.lower.y)), rise(p.depthPerX, p.depthPerY, pixels(p.long.x), pixels(p.long.y))
	steepness := vecmath.Abs(p.depthPerX) + vecmath.Abs(p.depthPerY)
	slack := float32((float32(steepness*float32(size+2))+vecmath.Abs(p.depth))*0x1p-19) + 1
	return p.depth + vecmath.Min(vecmath.Min(corner, top), 0) - slack, p.depth + vecmath.Max(vecmath.Max(corner, top), 0) + slack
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
	e, bits := s.cells.extent(), uint32(target.SquareBits)
	if w.f.target.Samples == 1 {
		e, bits = e.intersect(extent{0, 0, w.area.right - w.area.left, w.area.top - w.area.bottom}), 0
	}
	for _, at := range [...]xy{{e.left, e.bottom}, {e.right - 1, e.top - 1}, {e.left, e.top - 1}, {e.right - 1, e.bottom}} {
		if w.depth[target.Index(at.x, at.y, bits)] >= s.depths.near {
			return false
		}
	}
	for sample := range w.f.target.Samples {
		corner := sample*planeSize + int(target.Index(e.left, e.bottom, bits))
		if countOpen(w.depth, int(s.depths.near), corner, tileWidth<<bits, int(e.right-e.left)<<bits, int(e.top-e.bottom)>>bits) > 0 {
			return false
		}
	}
	return true
}

// countOpenKernel returns 0 if a rectangle's depths are all less than a limit.
func countOpenKernel(depths []uint32, limit, corner, stride, width, height int) int {
	columns := 0
	for i := range lanes.Each(width) {
		farthest := uint32(0)
		for row := range height {
			farthest = max(farthest, depths[corner+row*stride+i])
		}
		if farthest >= uint32(limit) {
			columns++
		}
	}
	return columns
}
