package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// widen makes the n triangles from first on reach every pixel that they touch at all, and gives them
// footprints, from which the shader finds how much of each they cover (OpenGL 1.5, section 3.5.6).
func (b *Binner) widen(v *batch.Vertices, first, n int) {
	const half = batch.Subpixels / 2
	s, store := b.setup, &b.f.store
	for i := range n {
		// Each becomes a band along its long edge, with its sides moved out to a pixel's corners.
		p := &store.primitives[first+i]
		out := xy{half, half}
		if p.long.x > 0 {
			out.y = -half
		}
		if int64(p.lower.x)*int64(p.long.y) < int64(p.lower.y)*int64(p.long.x) { // the corner is on the left
			out = xy{-out.x, -out.y}
		}
		p.start, p.corner = between(out, p.start), xy{p.corner.x + out.x, p.corner.y + out.y}
		p.lower, p.upper = p.long, p.long
		p.depth -= rise(p.depthPerX, p.depthPerY, pixels(out.x), pixels(out.y))

		anchor := store.planes.Anchors[first+i]
		corner := func(vertex int32) (x, y float32) {
			return pixels(v.Window[vertex].X) - anchor.X, pixels(v.Window[vertex].Y) - anchor.Y
		}
		ax, ay := corner(s.a[i])
		bx, by := corner(s.b[i])
		cx, cy := corner(s.c[i])
		store.planes.Of[batch.Footprint][first+i] = batch.Plane{Base: vecmath.Vec4{X: ax, Y: ay, Z: bx, W: by}, PerX: vecmath.Vec4{X: cx, Y: cy}}
	}
}
