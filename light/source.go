package light

import "github.com/limn/limn/internal/vecmath"

// A source is a Light with everything worked out that does not depend on the point being lit.
type source struct {
	ambient, diffuse, specular vecmath.Vec3
	most                       float32 // that they may be multiplied by

	position vecmath.Vec3 // or, of a directional light, the unit vector towards it
	halfway  vecmath.Vec3 // of a directional light and a viewer at infinity

	constant, linear, quadratic float32

	axis                     vecmath.Vec3 // from the beam back towards a spot light
	cosOuter, fade, exponent float32

	positional, attenuated, spot, soft bool
	hasAmbient, hasSpecular            bool
}

var towardsViewer = vecmath.Vec3{Z: 1}

func newSource(l *Light) source {
	s := source{
		ambient: lightColor(l.Ambient), diffuse: lightColor(l.Diffuse), specular: lightColor(l.Specular),
		constant: l.ConstantAttenuation, linear: l.LinearAttenuation, quadratic: l.QuadraticAttenuation,
	}
	s.most = s.greatestFactor()
	s.hasAmbient, s.hasSpecular = s.ambient != vecmath.Vec3{}, s.specular != vecmath.Vec3{}

	if p := vecmath.V4(l.Position); p.W != 0 {
		s.positional, s.position = true, place(p)
		s.attenuated = s.constant != 1 || s.linear != 0 || s.quadratic != 0
	} else {
		s.position = unit(p.XYZ())
		s.halfway = s.position.Add(towardsViewer).Unit()
	}

	if l.SpotCutoff != 180 {
		_, cosOuter := vecmath.SinCos(float64(l.SpotCutoff))
		s.spot, s.cosOuter, s.exponent = true, float32(cosOuter), l.SpotExponent
		s.axis = unit(vecmath.V3(l.SpotDirection)).Neg()
		if l.SpotInnerCutoff < l.SpotCutoff {
			_, cosInner := vecmath.SinCos(float64(l.SpotInnerCutoff))
			s.soft, s.fade = true, float32(1/(cosInner-cosOuter))
		}
	}
	return s
}

// reach returns the unit vector from a point to the light, and the share of the light that is left
// there after attenuation and the spot's cone.
func (s *source) reach(position vecmath.Vec3) (vecmath.Vec3, float32) {
	toLight, strength := s.position, float32(1)
	if s.positional {
		var distance float32
		toLight, distance = measure(s.position.Sub(position))
		if s.attenuated {
			strength = vecmath.Min(1/(s.constant+float32(distance*(s.linear+float32(distance*s.quadratic)))), s.most)
		}
	}
	if s.spot {
		cosine, beam := toLight.Dot(s.axis), float32(0)
		if cosine >= s.cosOuter {
			beam = vecmath.Pow(cosine, s.exponent)
			if s.soft {
				beam = float32(beam * vecmath.Saturate((cosine-s.cosOuter)*s.fade))
			}
		}
		strength = float32(strength * beam)
	}
	return toLight, strength
}
