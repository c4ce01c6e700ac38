package raster

import (
	"math/bits"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/vecmath"
)

// A span would have other ends for each sample, so samples are found a patch at a time instead. A patch is 4×2 or
// 4×4 pixels, which fill whole vectors and lie side by side in a plane. Without multisampling it is part of a row. This
// file lists the patches that each primitive may touch.

const (
	smallestPatchBits = 3
	smallestPatch     = 1 << smallestPatchBits
)

// patchSize returns the number of pixels in a patch.
func patchSize() int { return lanes.Tuned(smallestPatch, smallestPatch, 2*smallestPatch) }

// smallInPatches takes the place of stampSize. Up to this size, a primitive covers too few whole patches to look for them.
const smallInPatches = 24

// A grid cuts a tile into patches.
type grid struct {
	widthBits, heightBits uint32
	bandBits              uint32 // see target.Index
}

func newGrid(samples int) grid {
	size := uint32(bits.TrailingZeros(uint(patchSize())))
	if samples > 1 {
		return grid{target.SquareBits, size - target.SquareBits, target.SquareBits}
	}
	return grid{size, 0, 0}
}

// pixel returns where a patch's pixel i is, from its corner.
func (g *grid) pixel(i int) xy { return xy{int32(i) & (1<<g.widthBits - 1), int32(i) >> g.widthBits} }

// last returns that of its last pixel.
func (g *grid) last() xy { return xy{1<<g.widthBits - 1, 1<<g.heightBits - 1} }

// maxPatches is the most that are listed at once. It is enough for four primitives that fill a tile.
const maxPatches = 4 * target.TileArea / smallestPatch

type (
	patchInts   = [maxPatches + lanes.Width]int32
	patchFloats = [maxPatches + lanes.Width]float32
)

// patches holds some primitives, and a list of their patches.
type patches struct {
	// For each primitive.
	tag                [stampCount + lanes.Width]uint32
	first, last        stampInts // the lower left and upper right pixels of its box in the tile, as pairs
	corner             stampInts // that of the first patch in the box
	search             search
	awkward            stampInts // unless it is 0, the box cuts the primitive, or its depths need clamping
	vast               stampInts // unless it is 0, an edge function may reach farFromEdge
	long, lower, upper edge

	depth, depthPerX, depthPerY stampFloats             // as in a primitive
	across, rise                stampFloats             // from its start to the window's first pixel
	rises                       [maxSamples]stampFloats // from a pixel's centre to each sample

	// For each listed patch.
	owner     patchInts   // its primitive's place above, or if they are deferred its tag
	pixel, at patchInts   // its lower left pixel as a pair, and as an index in a plane
	x, y      patchFloats // the same pixel
	won       []int       // see claims.go

	// Primitive j's patches lie from starts[j] to starts[j+1]. If it is large, it covers all of those from covered[j] on.
	starts, covered [stampCount + 1]int
	inner           patchInts // the pixels of those, until they are listed

	next []uint32 // the primitives to prefetch
	grid
	large    bool // as in cells
	deferred bool // see claims.go
	folded   bool // see folded.go
}

// takePrimitives prepares the first primitives of a segment's list, and returns how many.
func (w *painter) takePrimitives(s *segment, list []uint32) int {
	p := &w.sampling.patches
	list, p.next = nextStamps(list)
	p.grid, p.large = newGrid(s.pass.sampleCount), s.cells&large != 0
	preparePatches(w, p, s.pass, w.f.store.primitives, list)
	return len(list)
}

// fitting returns how far a list that starts at one of n primitives is sure to have room.
func (s *patches) fitting(from, n int) int {
	for room := int32(maxPatches); from < n && s.search.count[from] <= room; from++ {
		room -= s.search.count[from]
	}
	return from
}

// list lists the patches of some primitives, and returns how many there are.
func (s *patches) list(from, to int) int {
	s.starts[from] = 0
	n := listPatches(s, from, to-from)
	placePatches(s, n)
	return n
}

func preparePatchesKernel(w *painter, s *patches, pass *Pass, primitives []primitive, list []uint32) {
	lanes.Usually(!s.large)
	for j := range lanes.Padded(len(list)) {
		p := primitives[int32(list[j])]
		box := unpair(p.columns, p.rows).intersect(w.area)
		first, last := xy{box.left, box.bottom}, xy{box.right - 1, box.top - 1}
		corner := xy{first.x &^ s.grid.last().x, first.y &^ s.grid.last().y}
		columns, rows := (last.x-corner.x)>>s.widthBits+1, (last.y-corner.y)>>s.heightBits+1
		s.tag[j], s.first[j], s.last[j], s.corner[j] = w.tagOf(p.color, list[j]), first.pair(), last.pair(), corner.pair()

		low, middle := batch.Window{X: p.start.x, Y: p.start.y}, batch.Window{X: p.corner.x, Y: p.corner.y}
		high := batch.Window{X: low.X + p.long.x, Y: low.Y + p.long.y}
		area, onLeft := batch.Area(low, middle, high), int32(0)
		if area > 0 {
			onLeft = -1
		}
		most := s.long.prepare(j, s, pass, p.start, p.long, corner, onLeft)
		most = vecmath.Max(most, s.lower.prepare(j, s, pass, p.corner, p.lower, corner, ^onLeft))
		most = vecmath.Max(most, s.upper.prepare(j, s, pass, p.corner, p.upper, corner, ^onLeft))
		if s.large {
			s.vast[j] = int32(most * (1.0 / farFromEdge))
			s.search.narrow(j, &s.grid, &s.long, area, xy{columns, rows})
		} else {
			s.search.set(j, columns, rows)
		}

		s.depth[j], s.depthPerX[j], s.depthPerY[j] = p.depth, p.depthPerX, p.depthPerY
		s.across[j], s.rise[j] = fromCentre(0, p.start.x), fromCentre(0, p.start.y)
		a, b := pass.samples[0].rise(p.depthPerX, p.depthPerY), pass.samples[1].rise(p.depthPerX, p.depthPerY)
		s.rises[0][j], s.rises[1][j], s.rises[2][j], s.rises[3][j] = a, b, -b, -a

		// A triangle's own edges keep its samples within its box, and between its corners' depths.
		whole, awkward := boundingBox(low, middle, high, batch.SampleReach), int32(1)
		near, far := p.depthBounds(max(whole.right-whole.left, whole.top-whole.bottom))
		if pass.sampled && near >= 0 && far <= batch.MaxDepth {
			awkward = int32(pair(whole.left, whole.right) ^ p.columns | (pair(whole.bottom, whole.top) ^ p.rows))
		}
		s.awkward[j] = awkward
	}
}

// listPatchesKernel tries the patches in the boxes of n primitives.
func listPatchesKernel(s *patches, from, n int) int {
	count := 0
	lanes.Usually(!s.large)
	for k := range n {
		j, inner := from+k, 0
		owner := int32(j)
		if s.deferred {
			owner = int32(s.tag[j])
		}
		vast := s.large && int(s.vast[j]) != 0
		for i := range lanes.Each(int(s.search.count[j])) {
			at, inBox := s.search.patch(j, i, s.large)
			at = xy{at.x << s.widthBits, at.y << s.heightBits}
			e, pixel := sides{s.long.at(j, at, vast), s.lower.at(j, at, vast), s.upper.at(j, at, vast)}, s.corner[j]+at.pair()
			touched := inBox && e.minus(sides{s.long.some[j], s.lower.some[j], s.upper.some[j]}).negative()
			if s.large {
				if touched && e.minus(sides{s.long.all[j], s.lower.all[j], s.upper.all[j]}).negative() && !s.outside(j, pixel, pixel+s.grid.last().pair()) {
					s.inner[inner], touched = pixel, false
					inner++
				}
			}
			if touched {
				s.add(count, owner, pixel, e)
				count++
			}
		}
		if s.large {
			s.covered[j] = count
			for i := range lanes.Padded(inner) {
				s.add(count+i, owner, s.inner[i], sides{-farFromEdge, -farFromEdge, -farFromEdge})
			}
			count += inner
		}
		s.starts[j+1] = count
	}
	return count
}

func (s *patches) add(k int, owner, pixel int32, e sides) {
	s.owner[k], s.pixel[k] = owner, pixel
	s.long.listed[k], s.lower.listed[k], s.upper.listed[k] = e.long, e.lower, e.upper
}

// outside reports whether some of the pixels from one corner to another are not in primitive j's box.
func (s *patches) outside(j int, first, last int32) bool {
	signs := (first - s.first[j]) | (s.last[j] - last)
	return signs|signs<<16 < 0
}

func placePatchesKernel(s *patches, n int) {
	for k := range lanes.Padded(n) {
		x, y := s.pixel[k]&0xFFFF, s.pixel[k]>>16
		s.at[k], s.x[k], s.y[k] = target.Index(x&(tileWidth-1), y&(tileHeight-1), s.bandBits), float32(x), float32(y)
	}
}
