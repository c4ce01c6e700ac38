package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// To cut a small primitive into spans takes longer than to ask of every pixel in its box whether it
// is inside. Both ways find the same pixels, at the same depths.

// stampSize returns the size in pixels up to which that is so. At most 64 keeps an edge function within
// 32 bits all over the box.
func stampSize() int { return lanes.Tuned(8, 16, 32) }

// stampCount is the most primitives that are prepared at once.
const stampCount = 64

type (
	stampInts   = [stampCount + lanes.Width]int32
	stampFloats = [stampCount + lanes.Width]float32
)

// stamps holds primitives as they are at the lower left pixel of their part of a tile. A vector works
// that out for many in the time that it takes for one.
type stamps struct {
	first, width, height stampInts // the index of that pixel in the tile, and the size of the box
	tag                  [stampCount + lanes.Width]uint32
	stored               [stampCount + lanes.Width]uint32 // the depth of a point

	edges, right, down stampSides // the edge functions, and how they change from pixel to pixel

	depth, depthPerX, depthPerY stampFloats // as in a primitive
	across, rise                stampFloats // from its start to that pixel
}

// sides holds the functions of a primitive's long, lower and upper edges at a point.
type sides struct{ long, lower, upper int32 }

func (s sides) plus(o sides) sides {
	return sides{s.long + o.long, s.lower + o.lower, s.upper + o.upper}
}

func (s sides) minus(o sides) sides {
	return sides{s.long - o.long, s.lower - o.lower, s.upper - o.upper}
}

func (s sides) times(n int32) sides { return sides{s.long * n, s.lower * n, s.upper * n} }

// inside reports whether the point is left of the long edge and of neither other, or the reverse.
func (s sides) inside() bool { return (s.long^s.lower)&(s.long^s.upper) < 0 }

type stampSides struct{ long, lower, upper stampInts }

func (s *stampSides) at(j int) sides { return sides{s.long[j], s.lower[j], s.upper[j]} }
func (s *stampSides) set(j int, v sides) {
	s.long[j], s.lower[j], s.upper[j] = v.long, v.lower, v.upper
}

// level returns −1 for an edge that runs level to the right. Added to its function, that settles a tie
// as spans do: a bottom edge is inside, and a top edge is not.
func level(direction xy) int32 { return (direction.y - 1) & -direction.x >> 31 }

// nextStamps returns the first primitives of a list, and as many after them. At the end of the list, they overlap.
func nextStamps(list []uint32) (some, next []uint32) {
	n := min(len(list), stampCount)
	return list[:n], list[min(n, len(list)-n):][:n]
}

// stampAll draws a list of small primitives.
func (w *painter) stampAll(s *segment, out []uint32, list []uint32) {
	for p, primitives := s.pass, w.f.store.primitives; len(list) > 0; {
		some, next := nextStamps(list)
		if list = list[len(some):]; s.cells&boxed != 0 {
			prepareBoxes(w, &w.stamps, w.f.store.boxes, some)
			fillBoxes(w, &w.stamps, &p.tests, out, next)
		} else {
			prepareStamps(w, &w.stamps, primitives, some)
			stamp(w, &w.stamps, &p.tests, out, some, next)
		}
	}
}

// place gives stamp j its box, and returns the part of that which is in the tile.
func (s *stamps) place(w *painter, j int, whole extent, tag uint32) extent {
	box := whole.intersect(w.area)
	s.first[j] = (box.bottom-w.area.bottom)*tileWidth + box.left - w.area.left
	s.width[j], s.height[j], s.tag[j] = box.right-box.left, box.top-box.bottom, tag
	return box
}

func prepareStampsKernel(w *painter, s *stamps, primitives []primitive, list []uint32) {
	for j := range lanes.Padded(len(list)) {
		p := primitives[int32(list[j])]
		box := s.place(w, j, unpair(p.columns, p.rows), w.tagOf(p.color, list[j]))
		x, y := centre(box.left), centre(box.bottom)
		s.edges.set(j, sides{side(p.start, p.long, x, y), side(p.corner, p.lower, x, y) + level(p.lower), side(p.corner, p.upper, x, y) + level(p.upper)})
		s.right.set(j, sides{p.long.y * batch.Subpixels, p.lower.y * batch.Subpixels, p.upper.y * batch.Subpixels})
		s.down.set(j, sides{p.long.x * batch.Subpixels, p.lower.x * batch.Subpixels, p.upper.x * batch.Subpixels})
		s.depth[j], s.depthPerX[j], s.depthPerY[j] = p.depth, p.depthPerX, p.depthPerY
		s.across[j], s.rise[j] = fromCentre(box.left, p.start.x), fromCentre(box.bottom, p.start.y)
	}
}

// column returns the edge functions at the foot of column i of stamp j, and the part of the depth there
// that changes along a row.
func (s *stamps) column(j int, i int32) (sides, float32) {
	return s.edges.at(j).plus(s.right.at(j).times(i)), float32(s.depthPerX[j] * (s.across[j] + float32(i)))
}

// prefetch starts on their way to the cache, from whichever core set them up, a primitive of the next
// stamps and what the shader will need of this one.
func (w *painter) prefetch(list, next []uint32, j int) {
	lanes.Prefetch(&w.f.store.primitives[int(next[j])])
	if w.varies {
		lanes.Prefetch(&w.fragments.Planes.Anchors[int(list[j])])
		lanes.Prefetch(&w.firstPlanes[int(list[j])])
	}
}

// stampKernel does for small primitives what scanKernel and coverKernel do for any.
func stampKernel(w *painter, s *stamps, t *tests, out, list, next []uint32) {
	lanes.Usually(t.plain)
	lanes.Usually(!t.depthLess && t.depthOn && t.depthWrite && !t.stencilOn)
	for j := range len(list) {
		w.prefetch(list, next, j)
		for i := range lanes.Each(int(s.width[j])) {
			edges, across := s.column(j, int32(i))
			at, down, rise := int(s.first[j])+i, s.down.at(j), s.rise[j]
			for range int(s.height[j]) {
				if edges.inside() {
					if depth := stored(s.depth[j] + float32(s.depthPerY[j]*rise) + across); t.plain {
						w.markIfNearer(out, at, depth, s.tag[j])
					} else {
						t.mark(w, out, at, depth, s.tag[j])
					}
				}
				edges, at, rise = edges.minus(down), at+tileWidth, rise+1
			}
		}
	}
}
