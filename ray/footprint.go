package ray

import (
	"math"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

// A fringe is two rays beside a ray: one a little to the right in the picture, and one a little
// below. They follow it through mirrors and lenses, and where they land tells how much of a texture
// one sample covers. Only a scene with textures has them.
type fringe [2]struct{ origin, direction vec }

// fringeSteps is how many times closer the fringe is than the next sample. So close, its distances
// are as good as derivatives.
const fringeSteps = 16

// A footprint is the two steps along a surface from a ray to its fringe.
type footprint [2]vec

func (f *fringe) land(h *hit) (steps footprint) {
	for i, side := range f {
		offset := side.origin.Sub(h.position)
		steps[i] = offset.Sub(side.direction.Scale(offset.Dot(h.front) / side.direction.Dot(h.front)))
	}
	return steps
}

// turn returns the fringe of a ray that leaves a hit. Redirect is the law that it leaves by.
func (f *fringe) turn(h *hit, normal vec, redirect func(direction, normal vec) vec) (turned fringe) {
	for i, step := range f.land(h) {
		tilt := h.normalAt(step).Sub(h.normal)
		if normal.Dot(h.normal) < 0 {
			tilt = tilt.Neg()
		}
		turned[i].origin, turned[i].direction = h.position.Add(step), redirect(f[i].direction, normal.Add(tilt).QuickUnit())
	}
	return turned
}

// A patch is the texture coordinates at a hit, and how they change from one sample to the next.
type patch struct {
	at     vec
	change [2]vec
}

// patch maps a footprint into texture space, by texGen, or if that is nil by a set of the shape's
// own coordinates.
func (h *hit) patch(steps *footprint, texGen *affine, set int) (p patch) {
	if texGen != nil {
		place := &h.surface.transform
		p.at = texGen.point(place.undoPoint(h.position))
		for i, step := range steps {
			p.change[i] = texGen.linear.apply(place.undoDirection(step)).Scale(fringeSteps)
		}
		return p
	}
	p.at = h.texCoordAt(vec{}, set)
	for i, step := range steps {
		change := h.texCoordAt(step, set).Sub(p.at)
		if h.sphere != nil {
			change.X -= math.RoundToEven(change.X) // across the seam
		}
		p.change[i] = change.Scale(fringeSteps)
	}
	return p
}

// level returns log₂ of the longer side of the patch, in texels, as the rasterizer does.
func (p *patch) level(t *texture.Texture) float32 {
	size := vecmath.V3(t.Size())
	x, y := vecmath.V3(p.change[0].Narrow()).Mul(size), vecmath.V3(p.change[1].Narrow()).Mul(size)
	return float32(vecmath.Log2(vecmath.Clamp(vecmath.Max(x.Dot(x), y.Dot(y)), vecmath.Tiny, math.MaxFloat32)) / 2)
}

func (p *patch) sample(t *texture.Texture) vecmath.Vec4 {
	return vecmath.V4(t.At(p.at.Narrow(), p.level(t)))
}
