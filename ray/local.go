package ray

import (
	"math"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
)

var white = vecmath.Vec3{X: 1, Y: 1, Z: 1}

// litSide returns −1 if a hit is lit with its normal reversed, and otherwise 1. OpenGL lights the back
// of a surface as its front, unless told otherwise. That will not do for one that light goes through,
// which has to know the viewer's side from the far one.
func (w *worker) litSide(h *hit) float64 {
	if s := h.surface; h.behind && (w.model.TwoSide || s.transmit != black || w.litFromBehind(s)) {
		return -1
	}
	return 1
}

func (w *worker) litFromBehind(s *surface) bool {
	return w.hall && (s.transmit != black || s.scatter != black)
}

// local returns the light that goes from the lamps, by way of a hit, back along r. A direct ray is
// one that comes straight from the camera.
func (w *worker) local(r *ray, h *hit, f *finish, direct bool) vecmath.Vec3 {
	s := h.surface
	if s.unlit {
		return vecmath.V4(f.material.Diffuse).XYZ().Saturate().Mul(f.texel.XYZ())
	}
	sign := w.litSide(h)
	normal, bumped := h.normal.Scale(sign), f.normal.Scale(sign)

	view := &w.lens.view
	var p light.Point
	view.point(h.position).Store(&p.Position)
	view.normal(bumped).Store(&p.Normal)
	if !direct {
		view.linear.apply(r.direction).QuickUnit().Neg().Store(&p.ToViewer)
	}

	var shadow [light.MaxLights]vecmath.Vec3
	var through vecmath.Vec3
	tinted := false
	for l := range w.lamps {
		toLight, _ := w.lamps[l].from(h.position)
		arriving := h.arriving[l]
		shadow[l] = white
		switch facing := normal.Dot(toLight); {
		case facing > 0:
			tinted = tinted || arriving.X != arriving.Y || arriving.X != arriving.Z
			shadow[l] = white.Sub(arriving)
		case facing < 0 && w.litFromBehind(s):
			_, strength := w.equation.Incident(l, p.Position)
			terms := hallTerms(&w.lamps[l], s, f.material.Shininess, bumped, toLight, r.direction.Neg(), s.indexRatio(!h.behind))
			through = through.Add(terms.Mul(arriving).Scale(strength))
		}
		p.Shadow[l] = shadow[l].X
	}

	color, highlight := w.equation.At(&f.material, &p)
	if tinted { // by coloured glass, so that green and blue have shadows of their own
		for channel := 1; channel < 3; channel++ {
			for l := range w.lamps {
				p.Shadow[l] = shadow[l].Array()[channel]
			}
			c, shine := w.equation.At(&f.material, &p)
			color[channel], highlight[channel] = c[channel], shine[channel]
		}
	}

	matt, shine := vecmath.V3(color).Add(through), vecmath.V3(highlight)
	if w.model.SeparateSpecular {
		return matt.Saturate().Mul(f.texel.XYZ()).Add(f.glow).Add(shine.Saturate()).Saturate()
	}
	return matt.Add(shine).Saturate().Mul(f.texel.XYZ()).Add(f.glow).Saturate()
}

// hallTerms returns Ip·Kdt·(−N·L) + Ip·Kt·(T·V)ⁿ, for a lamp behind a surface whose normal faces the
// viewer. The ratio is the index of refraction on the lamp's side, over that on the viewer's.
func hallTerms(l *lamp, s *surface, shininess float32, normal, toLight, toViewer vec, ratio float64) vecmath.Vec3 {
	cosine := -normal.Dot(toLight)
	if cosine <= 0 {
		return black
	}
	sum := l.diffuse.Mul(s.scatter).Scale(float32(cosine))
	if onward, ok := refract(toLight.Neg(), normal.Neg(), ratio); ok {
		highlight := vecmath.Pow(float32(onward.Dot(toViewer)), shininess)
		sum = sum.Add(l.specular.Mul(s.transmit).Scale(highlight))
	}
	return sum.Within(math.MaxFloat32) // An infinity would be NaN in a shadow.
}
