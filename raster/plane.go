package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// finish gives the n primitives from first on their varyings, and bins them.
func (b *Binner) finish(v *batch.Vertices, first, n int) {
	b.setUpVaryings(v, b.pass.needs.Varyings, first, n)
	b.bin(first, n, anyDepth)
}

// anchorsFrom returns the store's anchors from a primitive's on, if the pass has any.
func (b *Binner) anchorsFrom(first int) []batch.Anchor {
	if !b.setup.smooth {
		return nil
	}
	return b.f.store.planes.Anchors[first:]
}

// planesFrom does the same for the planes of the first varying.
func (b *Binner) planesFrom(first int) []batch.Plane {
	if !b.setup.smooth {
		return nil
	}
	return b.f.store.planes.Of[b.pass.needs.Varyings.First()][first:]
}

func (b *Binner) setUpVaryings(v *batch.Vertices, varyings batch.Set, first, n int) {
	for varying := range (varyings & batch.OfVertices).All() {
		out := b.f.store.planes.Of[varying][first:]
		setUpPlanes(b.setup, v.Front[varying], v.Back[varying], v.Sided.Bit(varying), b.pass.needs.Flat.Bit(varying), out, n)
	}
}

func setUpPlanesKernel(s *setup, front, back []vecmath.Vec4, sided, flat int, out []batch.Plane, n int) {
	for i := range lanes.Padded(n) {
		a, b, c := front[s.a[i]], front[s.b[i]], front[s.c[i]]
		if sided != 0 {
			if s.area[i] < 0 {
				a, b, c = back[s.a[i]], back[s.b[i]], back[s.c[i]]
			}
		}
		plane := batch.Plane{Base: c}
		if flat == 0 {
			a, b = a.Sub(c), b.Sub(c)
			plane.PerX = a.Scale(s.aPerX[i]).Add(b.Scale(s.bPerX[i]))
			plane.PerY = a.Scale(s.aPerY[i]).Add(b.Scale(s.bPerY[i]))
		}
		out[i] = plane
	}
}
