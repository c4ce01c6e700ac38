package ray

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
)

func checkLights(s *Scene) error {
	if n := len(s.Lights) + len(s.Headlights); n > light.MaxLights {
		return fmt.Errorf("ray: there are %d lights, but the limit is %d", n, light.MaxLights)
	}
	if !finite(s.LightModel.Ambient[:]...) {
		return errors.New("ray: the light model's ambient colour is not finite")
	}
	for kind, lights := range [][]light.Light{s.Lights, s.Headlights} {
		for i := range lights {
			if err := checkLight(&lights[i]); err != nil {
				return fmt.Errorf("ray: %s %d: %w", [...]string{"light", "headlight"}[kind], i, err)
			}
		}
	}
	return nil
}

func checkLight(l *light.Light) error {
	falloff := []float32{l.SpotExponent, l.ConstantAttenuation, l.LinearAttenuation, l.QuadraticAttenuation}
	switch {
	case !finite(slices.Concat(l.Ambient[:], l.Diffuse[:], l.Specular[:], l.Position[:], l.SpotDirection[:], falloff, []float32{l.SpotCutoff, l.SpotInnerCutoff})...):
		return errors.New("a number is not finite")
	case slices.Min(falloff) < 0:
		return errors.New("the spot exponent and the attenuation cannot be negative")
	case l.SpotCutoff != 180 && (l.SpotCutoff < 0 || l.SpotCutoff > 90):
		return fmt.Errorf("the spot cutoff is %v, but it must be in [0, 90] or 180", l.SpotCutoff)
	case l.SpotCutoff != 180 && l.SpotDirection == [3]float32{}:
		return errors.New("it is a spot with no direction: start from light.Default")
	case l.Position[3] != 0 && slices.Max(falloff[1:]) == 0:
		return errors.New("all three attenuation factors are 0: start from light.Default")
	}
	return nil
}

// A lamp is what rays need to know of a light beyond what the lighting equation does with it.
type lamp struct {
	place             vec // in the world; or, if it is not positional, the unit vector towards it
	positional, spot  bool
	diffuse, specular vecmath.Vec3
}

// from returns the unit vector from a point to the lamp, and the distance.
func (l *lamp) from(point vec) (vec, float64) {
	if !l.positional {
		return l.place, math.Inf(1)
	}
	offset := l.place.Sub(point)
	return offset.QuickUnit(), offset.Length()
}

// lighting is a scene's lights as one camera has them. The equation works in eye space.
type lighting struct {
	equation light.Equation
	lamps    []lamp
}

func (t *Tracer) newLighting(view *affine) (*lighting, error) {
	all, result := slices.Concat(t.lights, t.headlights), &lighting{}
	for i := range all {
		l := &all[i]
		given, positional := vecmath.Widen([3]float32(l.Position[:])), l.Position[3] != 0
		world, eye, w := given, given, float32(0)
		if positional {
			given, w = given.Scale(1/float64(l.Position[3])), 1
		}
		switch inWorld := i < len(t.lights); {
		case inWorld && positional:
			world, eye = given, view.point(given)
		case inWorld:
			world, eye = world.QuickUnit(), view.linear.apply(given).QuickUnit()
		case positional:
			world, eye = view.undoPoint(given), given
		default:
			world, eye = view.undoDirection(given).QuickUnit(), eye.QuickUnit()
		}
		if i < len(t.lights) {
			l.SpotDirection = view.linear.apply(vecmath.Widen(l.SpotDirection)).QuickUnit().Narrow()
		}
		l.Position = eye.Fit().WithW(w).Array()
		result.lamps = append(result.lamps, lamp{world, positional, l.SpotCutoff != 180, vecmath.V4(l.Diffuse).XYZ(), vecmath.V4(l.Specular).XYZ()})
	}
	return result, result.equation.Set(t.model, all...)
}
