package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// setup holds a batch of primitives while they are being set up.
type setup struct {
	indices [3*batch.Size + 4*lanes.Width]uint32

	a, b, c [batch.Stride]int32 // the numbers of the vertices; c is the provoking one
	area    batch.Floats        // negative for a back face

	// How much of the difference from vertex c to vertices a and b a varying gains with each pixel,
	// before the perspective division.
	aPerX, aPerY, bPerX, bPerY batch.Floats

	// In subpixels: half of a line's, or the whole of a point's. Unless points' sizes are derived, they share the first.
	widths [batch.Stride]int32

	suspects [batch.Stride]int32 // the triangles that have a vertex far nearer than c: see anchor.go

	// For binning.
	near, far       [batch.Stride]uint32 // as in a depthRange
	columns, rows   [batch.Stride]uint32 // as in a primitive
	size            [batch.Stride]int32  // the longer side of the box before anything cut it, in pixels
	tile            [batch.Stride]uint32 // the first, and in the high half the spread
	cells, farCells [batch.Stride]cells
	kind            cells // of them all

	bounds extent
	reach  int32 // how far from a pixel's centre a triangle may be and still cover some of it, in subpixels
	style  batch.Style
	solid  bool // primitives take the last vertex's colour
	smooth bool // they have varyings
}

// Triangles draws a triangle for each three indices.
func (b *Binner) Triangles(p *Pass, style *batch.Style, v *batch.Vertices, indices []uint32) {
	s := b.begin(p, style, 0)
	s.bounds = s.bounds.intersect(extentOf(style.Bounds))
	switch s.reach = 0; {
	case p.sampled:
		s.reach = batch.SampleReach
	case style.Smooth:
		s.reach = batch.Subpixels / 2
	}
	object := p.sortable && len(indices) <= 3*mostInObject
	for len(indices) > 0 && !b.full {
		count := copy(s.indices[:3*batch.Size], indices) / 3
		indices = indices[3*count:]
		first, ok := b.reserve(count)
		if !ok {
			return
		}
		if n := cull(s, s.indices[:], v.Window, b.f.store.primitives[first:], count); n > 0 {
			suspects := setUpTriangles(s, v, v.Sided.Bit(batch.Color), b.f.store.primitives[first:], b.anchorsFrom(first), b.planesFrom(first), n)
			b.setUpVaryings(v, p.needs.Varyings, first, n)
			b.moveAnchors(v, s.suspects[:suspects], first, n)
			if style.Smooth {
				b.widen(v, first, n)
			}
			depths := anyDepth
			if object {
				depths = b.measureDepths(first, n)
			}
			b.bin(first, n, depths)
		}
	}
	if object && b.noted >= leastInObject {
		b.closeAll()
	}
}

func (b *Binner) begin(p *Pass, style *batch.Style, kind cells) *setup {
	b.use(p, kind)
	s := b.setup
	s.bounds, s.style, s.solid, s.smooth = extentOf(p.scissor), *style, p.needs.Solid, p.needs.Varyings != 0
	return s
}

// firstPixel returns the first pixel whose centre is at or after a subpixel coordinate.
func firstPixel(subpixel int32) int32 { return (subpixel + batch.Subpixels/2 - 1) >> 8 }

// box returns the pixels whose centres lie within reach of a triangle's bounding box.
func (s *setup) box(a, b, c batch.Window) extent {
	return s.bounds.intersect(boundingBox(a, b, c, s.reach))
}

func boundingBox(a, b, c batch.Window, reach int32) extent {
	return extent{
		firstPixel(min(a.X, b.X, c.X) - reach), firstPixel(min(a.Y, b.Y, c.Y) - reach),
		firstPixel(max(a.X, b.X, c.X) + reach), firstPixel(max(a.Y, b.Y, c.Y) + reach),
	}
}

// cullKernel keeps the triangles that face the right way and might cover a pixel's centre. That is
// often fewer than half, and no more is spent on the rest.
func cullKernel(s *setup, indices []uint32, window []batch.Window, out []primitive, n int) int {
	kept := 0
	for i := range lanes.Each(n) {
		lanes.Prefetch(&out[i])
		ia, ib, ic, _ := lanes.Four(indices, int32(i)*3)
		a, b, c := window[ia], window[ib], window[ic]
		area := batch.Area(a, b, c)
		if s.style.Clockwise {
			area = -area
		}
		facing := area != 0
		if s.style.CullBack {
			facing = area > 0
		}
		if s.style.CullFront {
			facing = facing && area < 0
		}
		if box := s.box(a, b, c); facing && box.left < box.right && box.bottom < box.top {
			s.a[kept], s.b[kept], s.c[kept], s.area[kept] = int32(ia), int32(ib), int32(ic), area
			kept++
		}
	}
	return kept
}

// setUpTrianglesKernel returns the number of suspects, some of which may lie past n.
func setUpTrianglesKernel(s *setup, v *batch.Vertices, sided int, out []primitive, anchors []batch.Anchor, planes []batch.Plane, n int) int {
	suspects := 0
	for i := range lanes.Padded(n) {
		a, b, c := v.Window[s.a[i]], v.Window[s.b[i]], v.Window[s.c[i]]
		if s.smooth {
			lanes.Prefetch(&planes[i])
			anchors[i] = s.weigh(i, a, b, c)
			if vecmath.Max(a.InverseW, b.InverseW) > c.InverseW*maxNearness {
				s.suspects[suspects] = int32(i)
				suspects++
			}
		}

		box := s.box(a, b, c)
		low, middle := lowerFirst(a, b)
		middle, high := lowerFirst(middle, c)
		low, middle = lowerFirst(low, middle)
		start, corner, top := xy{low.X, low.Y}, xy{middle.X, middle.Y}, xy{high.X, high.Y}
		p := primitive{
			start: start, corner: corner,
			long: between(start, top), lower: between(start, corner), upper: between(corner, top),
			columns: pair(box.left, box.right), rows: pair(box.bottom, box.top),
		}
		p.depthPerX, p.depthPerY = batch.Slope(middle, high, low)
		p.depth = low.Depth + s.style.Offset(p.depthPerX, p.depthPerY)

		if s.solid {
			color := v.Front[batch.Color][s.c[i]]
			if sided != 0 {
				if s.area[i] < 0 {
					color = v.Back[batch.Color][s.c[i]]
				}
			}
			p.color = vecmath.PackColor(color)
		}
		out[i] = p
		s.columns[i], s.rows[i] = p.columns, p.rows
		s.size[i] = max(max(a.X, b.X, c.X)-min(a.X, b.X, c.X), p.long.y) >> 8
	}
	return suspects
}

func lowerFirst(a, b batch.Window) (batch.Window, batch.Window) {
	if b.Y < a.Y {
		a, b = b, a
	}
	return a, b
}

// weigh finds how varyings change across triangle i. Divided by w, they are linear in the window,
// and so is 1/w itself. Both are scaled here to make 1/w equal 1 at vertex c.
func (s *setup) weigh(i int, a, b, c batch.Window) batch.Anchor {
	scale := batch.Subpixels / s.area[i]
	if s.style.Clockwise {
		scale = -scale
	}
	// The gradients of the barycentric coordinates.
	aPerX, aPerY := float32(float32(b.Y-c.Y)*scale), float32(float32(c.X-b.X)*scale)
	bPerX, bPerY := float32(float32(c.Y-a.Y)*scale), float32(float32(a.X-c.X)*scale)

	nearA, nearB := nearness(a, c), nearness(b, c)
	s.aPerX[i], s.aPerY[i], s.bPerX[i], s.bPerY[i] = aPerX*nearA, aPerY*nearA, bPerX*nearB, bPerY*nearB
	return anchorAt(c,
		float32(aPerX*(nearA-1))+float32(bPerX*(nearB-1)),
		float32(aPerY*(nearA-1))+float32(bPerY*(nearB-1)))
}

// nearness returns how many times nearer to the eye a is than c. The limit keeps products finite.
func nearness(a, c batch.Window) float32 { return vecmath.Min(a.InverseW/c.InverseW, 0x1p40) }

// anchorAt measures from half a pixel before the vertex, so that a pixel's number stands for its
// centre.
func anchorAt(c batch.Window, perX, perY float32) batch.Anchor {
	const half, pixel = batch.Subpixels / 2, 1.0 / batch.Subpixels
	return batch.Anchor{X: float32(c.X-half) * pixel, Y: float32(c.Y-half) * pixel, PerX: perX, PerY: perY}
}
