package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Points draws a point for each index.
func (b *Binner) Points(p *Pass, style *batch.Style, v *batch.Vertices, indices []uint32) {
	s, side := b.begin(p, style), squareSide(style, style.Size)
	footprint := batch.Plane{Base: vecmath.Vec4{Z: style.Size / 2}, PerX: vecmath.Vec4{X: 1}, PerY: vecmath.Vec4{Y: 1}}
	for len(indices) > 0 {
		count := min(len(indices), batch.Size)
		first, ok := b.reserve(count)
		if !ok {
			return
		}
		n := 0
		for _, index := range indices[:count] {
			if style.Derived {
				side, footprint.Base.Z, footprint.Base.W = squareSide(style, v.Sizes[index]), v.Sizes[index]/2, v.Fades[index]
			}
			// A point is the pixels whose centres are in a square around it (OpenGL 1.5, section 3.3.1).
			at := v.Window[index]
			left, bottom := at.X-side/2+1, at.Y-side/2+1
			e := s.bounds.intersect(extent{firstPixel(left), firstPixel(bottom), firstPixel(left + side), firstPixel(bottom + side)})
			if e.left < e.right && e.bottom < e.top {
				square := &b.f.store.primitives[first+n]
				square.setBox(e)
				square.depth = at.Depth
				s.aPerX[n], s.aPerY[n], s.size[n] = 0, 0, (side+batch.Subpixels-1)>>8
				b.keep(v, anchorAt(at, 0, 0), &footprint, index, index, first, n)
				n++
			}
		}
		b.finish(v, first, n)
		for coordinates := range (style.Replaced & p.needs.Varyings).All() {
			b.spreadOverSprites(b.f.store.planes.Of[coordinates][first:first+n], v)
		}
		indices = indices[count:]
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
