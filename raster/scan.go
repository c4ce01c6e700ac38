package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// scanCount is the most primitives that are cut into spans at once.
const scanCount = 64

const maxSpans = scanCount*tileHeight + lanes.Width

// spans holds runs of pixels along scanlines, in the order in which they are to be drawn.
type spans struct {
	place [maxSpans]uint32 // the index in the tile of the first pixel, and in the high half the length
	tag   [maxSpans]uint32 // the primitive's number, or its colour if it has only one

	// The depth of a span's pixel i is rowDepth + depthPerX·(firstX + i). That makes it a function of
	// the primitive and the pixel alone, wherever a tile or the scissor cuts the span.
	rowDepth, depthPerX, firstX [maxSpans]float32
}

// span returns the first column of a row that p covers, and the one after the last. A pixel is
// covered if its centre is inside, or is on a left or a bottom edge. Two triangles that share an
// edge compute the same column for it, so they leave no gap and do not overlap.
func (p *primitive) span(row int32) (left, right int32) { return p.spanAt(centre(row), 0) }

// spanAt is span for points at height y that lie some subpixels to the right of their pixels' centres.
func (p *primitive) spanAt(y, offset int32) (left, right int32) {
	short := p.upper
	if y < p.corner.y {
		short = p.lower
	}
	a, b := crossing(xy{p.start.x - offset, p.start.y}, p.long, y), crossing(xy{p.corner.x - offset, p.corner.y}, short, y)
	return min(a, b), max(a, b)
}

// crossing returns the first column whose centre is on or to the right of an edge, at height y.
func crossing(through, direction xy, y int32) int32 {
	const margin = 4 * batch.Subpixels
	estimate := float32(through.x) + float32(float32(y-through.y)*(float32(direction.x)/float32(direction.y)))
	column := int32(vecmath.Clamp(estimate, -margin, MaxSize*batch.Subpixels+margin)) >> 8

	// The estimate names the nearest centre, and the edge function says exactly which side that is
	// on. Its terms need 46 bits, but so near the edge their difference fits in 32, and overflow
	// does it no harm. Where the estimate was clamped, either answer is off the framebuffer.
	return column - side(through, direction, centre(column), y)>>31
}

// side is the edge function: it is negative to the left of an edge.
func side(through, direction xy, x, y int32) int32 {
	return (x-through.x)*direction.y - (y-through.y)*direction.x
}

// scanKernel cuts the listed primitives into spans within a tile, and returns how many there are.
func scanKernel(w *painter, primitives []primitive, list []uint32) int {
	count := 0
	for j := range len(list) {
		p := fetch(primitives, list, j)
		bottom, top := max(int(p.rows)&0xFFFF, int(w.area.bottom)), min(int(p.rows)>>16, int(w.area.top))
		tag := w.tagOf(p.color, list[j])
		for i := range lanes.Each(top - bottom) {
			row := int32(bottom + i)
			left, right := p.span(row)
			left = max(left, int32(p.columns&0xFFFF), w.area.left)
			right = min(right, int32(p.columns>>16), w.area.right)
			if left < right {
				s := &w.spans
				s.place[count] = pair((row-w.area.bottom)*tileWidth+left-w.area.left, right-left)
				s.tag[count] = tag
				s.rowDepth[count] = p.depth + float32(p.depthPerY*fromCentre(row, p.start.y))
				s.depthPerX[count], s.firstX[count] = p.depthPerX, fromCentre(left, p.start.x)
				count++
			}
		}
	}
	return count
}

// ahead is how many primitives are on their way to the cache at once. Another core may have set them up.
const ahead = 16

func prefetchFirstKernel(primitives []primitive, list []uint32) {
	for j := range min(len(list), ahead) {
		lanes.Prefetch(&primitives[int(list[j])])
	}
}

// fetch returns the j-th listed primitive, and starts a later one on its way to the cache.
func fetch(primitives []primitive, list []uint32, j int) *primitive {
	lanes.Prefetch(&primitives[int(list[min(j+ahead, len(list)-1)])])
	return &primitives[int(list[j])]
}

func (w *painter) tagOf(color, number uint32) uint32 {
	tag := number | w.run
	if w.solid {
		tag = color
	}
	return tag
}

// centre returns the middle of a pixel, in subpixels.
func centre(pixel int32) int32 { return pixel*batch.Subpixels + batch.Subpixels/2 }

// fromCentre returns how many pixels a pixel's centre lies past a subpixel coordinate, exactly.
func fromCentre(pixel, origin int32) float32 {
	return float32(float32(centre(pixel)-origin) * (1.0 / batch.Subpixels))
}

// A ramp gives the depths along a span.
type ramp struct{ rowDepth, perX, firstX float32 }

func (s *spans) ramp(j int) ramp { return ramp{s.rowDepth[j], s.depthPerX[j], s.firstX[j]} }

// at returns the depth of the span's pixel i.
func (r ramp) at(i int) uint32 { return stored(r.rowDepth + r.across(i)) }

// across returns the part of that depth which changes along the row.
func (r ramp) across(i int) float32 { return float32(r.perX * (r.firstX + float32(int32(i)))) }

// stored converts a depth to what the buffer holds.
func stored(depth float32) uint32 { return uint32(int32(inRange(depth))) }

func inRange(depth float32) float32 { return vecmath.Clamp(depth, 0, batch.MaxDepth) }

// at returns the index in the tile of span j's first pixel, and the span's length.
func (s *spans) at(j int) (first, length int) {
	place := int(s.place[j])
	return place & 0xFFFF, place >> 16
}

// pixels returns the number in the first n spans.
func (s *spans) pixels(n int) (count int) {
	for _, place := range s.place[:n] {
		count += int(place >> 16)
	}
	return count
}
