package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Points draws a point for each index.
func (b *Binner) Points(p *Pass, style *batch.Style, v *batch.Vertices, indices []uint32) {
	s, planes := b.begin(p, style, pointKind(p, style)), &b.f.store.planes
	for len(indices) > 0 {
		count := copy(s.indices[:batch.Size], indices)
		indices = indices[count:]
		if s.widths[0] = squareSide(style, style.Size); style.Derived {
			for i, index := range s.indices[:count] {
				s.widths[i] = squareSide(style, v.Sizes[index])
			}
		}
		n := cullPoints(s, v.Window, count)
		first, ok := b.reserve(n)
		if !ok {
			return
		}
		setUpPoints(s, v, b.f.store.primitives[first:], b.f.store.boxes[first:], b.anchorsFrom(first), int(s.kind), n)
		if p.needs.Varyings.Has(batch.Footprint) {
			b.setFootprints(planes.Of[batch.Footprint][first:first+n], v)
		}
		b.finish(v, first, n)
		for coordinates := range (style.Replaced & p.needs.Varyings).All() {
			b.spreadOverSprites(planes.Of[coordinates][first:first+n], v)
		}
	}
}

// cullPointsKernel keeps the points that cover a pixel: one whose centre is in a square around them
// (OpenGL 1.5, section 3.3.1).
func cullPointsKernel(s *setup, window []batch.Window, n int) int {
	kept := 0
	for i := range lanes.Each(n) {
		index, side := int32(s.indices[i]), s.widths[0]
		if s.style.Derived {
			side = s.widths[i]
		}
		at := window[index]
		left, bottom := at.X-side>>1+1, at.Y-side>>1+1
		e := s.bounds.intersect(extent{firstPixel(left), firstPixel(bottom), firstPixel(left + side), firstPixel(bottom + side)})
		if e.left < e.right && e.bottom < e.top {
			s.c[kept], s.size[kept] = index, (side+batch.Subpixels-1)>>8
			s.columns[kept], s.rows[kept] = pair(e.left, e.right), pair(e.bottom, e.top)
			kept++
		}
	}
	return kept
}

func setUpPointsKernel(s *setup, v *batch.Vertices, out []primitive, boxes []box, anchors []batch.Anchor, kind, n int) {
	for i := range lanes.Padded(n) {
		at, p := v.Window[s.c[i]], boxOf(unpair(s.columns[i], s.rows[i]))
		if p.depth = at.Depth; s.solid {
			p.color = vecmath.PackColor(v.Front[batch.Color][s.c[i]])
		}
		if kind != 0 {
			boxes[i] = box{p.columns, p.rows, p.depth, p.color}
		} else {
			out[i] = p
		}
		if s.smooth {
			anchors[i], s.a[i], s.b[i], s.area[i] = anchorAt(at, 0, 0), s.c[i], s.c[i], 1
			s.aPerX[i], s.aPerY[i], s.bPerX[i], s.bPerY[i] = 0, 0, 0, 0
		}
	}
}

// setFootprints tells the shader the sizes of the points that were just set up.
func (b *Binner) setFootprints(planes []batch.Plane, v *batch.Vertices) {
	s := b.setup
	for i := range planes {
		base := vecmath.Vec4{Z: s.style.Size / 2}
		if s.style.Derived {
			base.Z, base.W = v.Sizes[s.c[i]]/2, v.Fades[s.c[i]]
		}
		planes[i] = batch.Plane{Base: base, PerX: vecmath.Vec4{X: 1}, PerY: vecmath.Vec4{Y: 1}}
	}
}

// squareSide returns that of the square that a point of some size is drawn in, in subpixels.
func squareSide(style *batch.Style, size float32) int32 {
	switch {
	case style.Smooth:
		return (int32(size) + 2) * batch.Subpixels // the shader finds how much of each pixel is covered
	case style.Sprite:
		return batch.Snap(vecmath.Max(size, 1))
	}
	return int32(vecmath.Max(vecmath.Round(size), 1)) * batch.Subpixels
}

// spreadOverSprites makes texture coordinates run from 0 to 1 across the points that were just set up
// (ARB_point_sprite).
func (b *Binner) spreadOverSprites(planes []batch.Plane, v *batch.Vertices) {
	style := &b.setup.style
	for i := range planes {
		size := style.Size
		if style.Derived {
			size = v.Sizes[b.setup.c[i]]
		}
		step := 1 / vecmath.Max(size, 1)
		planes[i] = batch.Plane{Base: vecmath.Vec4{X: 0.5, Y: 0.5, W: 1}, PerX: vecmath.Vec4{X: step}, PerY: vecmath.Vec4{Y: -step}}
		if style.Upwards {
			planes[i].PerY.Y = step
		}
	}
}
