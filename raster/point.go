package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Points draws a point for each index.
func (b *Binner) Points(p *Pass, style *batch.Style, v *batch.Vertices, indices []uint32) {
	s := b.begin(p, style)
	size := int32(style.Size)
	if style.Smooth {
		size += 2 // the shader finds how much of each pixel the disc covers
	}
	footprint := batch.Plane{PerX: vecmath.Vec4{X: 1}, PerY: vecmath.Vec4{Y: 1}}
	for len(indices) > 0 {
		count := min(len(indices), batch.Size)
		first, ok := b.reserve(count)
		if !ok {
			return
		}
		n := 0
		for _, index := range indices[:count] {
			// A point is the square of pixels nearest to it (OpenGL 1.5, section 3.3.1).
			at := v.Window[index]
			left, bottom := (at.X-(size-1)*batch.Subpixels/2)>>8, (at.Y-(size-1)*batch.Subpixels/2)>>8
			if e := s.bounds.intersect(extent{left, bottom, left + size, bottom + size}); e.left < e.right && e.bottom < e.top {
				square := &b.f.store.primitives[first+n]
				square.setBox(e)
				square.depth = at.Depth
				s.aPerX[n], s.aPerY[n], s.size[n] = 0, 0, size
				b.keep(v, anchorAt(at, 0, 0), &footprint, index, index, first, n)
				n++
			}
		}
		b.finish(v, first, n)
		indices = indices[count:]
	}
}
