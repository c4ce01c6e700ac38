package ray_test

import (
	"slices"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/ray"
)

func TestShadowKeepsOnlyTheAmbientTerm(t *testing.T) {
	const lit = 0.2 + 0.6*0.8
	scene := func(lampX, lampZ, w float32, blocker ray.Object) *ray.Scene {
		blocker.Shape = ray.Sphere{Center: xyz{3, 0, 4}, Radius: 1}
		return &ray.Scene{Lights: lamp(lampX, 0, lampZ, w), Objects: []ray.Object{{Shape: wall(0), Material: chalk()}, blocker}}
	}
	expectGrey(t, "directional", probe(t, scene(3, 4, 0, ray.Object{}), ray.Options{}), 0.2)
	expectGrey(t, "point", probe(t, scene(6, 8, 1, ray.Object{}), ray.Options{}), 0.2)
	expectGrey(t, "lamp before the blocker", probe(t, scene(0.3, 0.4, 1, ray.Object{}), ray.Options{}), lit)
	expectGrey(t, "shadows off", probe(t, scene(3, 4, 0, ray.Object{}), ray.Options{NoShadows: true}), lit)

	// The light crosses the sphere's surface twice.
	glass := ray.Object{Optics: ray.Optics{Transmit: rgb{1, 0.5, 0}}}
	expect(t, "coloured glass", probe(t, scene(3, 4, 0, glass), ray.Options{}), lit, 0.2+0.48/4, 0.2, 1)
	gauze := ray.Object{Material: chalk()}
	gauze.Material.ColorMap = mapOf(t, plain(1, 1, 1, 0.2))
	expectGrey(t, "a map with alpha", probe(t, scene(3, 4, 0, gauze), ray.Options{}), 0.2+0.48*0.64)

	for _, alpha := range []float32{1, 0.25} {
		s, m := scene(3, 4, 0, ray.Object{}), square(0.1)
		m.Colors = slices.Repeat([]float32{1, 1, 1, alpha}, 4)
		s.Objects[1] = ray.Object{Shape: ray.Mesh{Mesh: m}, Transform: vecmath.Translation(1.05, 0, 0)}
		expectGrey(t, "vertex alpha", probe(t, s, ray.Options{}), 0.2+0.48*float64(1-alpha))
	}
}

func TestShadowPutsOutAHighlight(t *testing.T) {
	lacquer := glowing(0, 0, 0)
	lacquer.Specular, lacquer.Shininess = [4]float32{1, 1, 1, 1}, 2
	s := &ray.Scene{Lights: lamp(3, 0, 4, 0), Objects: []ray.Object{{Shape: wall(0), Material: lacquer}}}
	expectGrey(t, "lit", probe(t, s, ray.Options{}), 0.9)
	s.Objects = append(s.Objects, ray.Object{Shape: ray.Sphere{Center: xyz{3, 0, 4}, Radius: 1}})
	expectGrey(t, "shadowed", probe(t, s, ray.Options{}), 0)
}

func TestNothingConvexShadowsItselfAtAnyScaleOrOffset(t *testing.T) {
	faceted := ball(12)
	faceted.Normals = nil
	shapes := map[string]ray.Shape{
		"smooth mesh": ray.Mesh{Mesh: ball(8)}, "flat mesh": ray.Mesh{Mesh: faceted}, "square": sheet(0),
		"sphere": ray.Sphere{Radius: 1}, "plane": ray.Plane{Normal: xyz{0.3, 0.2, 1}},
	}
	for name, shape := range shapes {
		for _, c := range []struct{ scale, offset float32 }{{1, 0}, {1e-20, 0}, {1e20, 0}, {1, 1e7}, {1e-3, -1e4}} {
			place, turn := vecmath.Scaling(c.scale, c.scale, c.scale), vecmath.Rotation(31, 1, 2, 3)
			place = place.Mul(&turn)
			place[12], place[13], place[14] = c.offset, c.offset, c.offset
			size := float64(c.scale)
			camera := ray.Camera{ModelView: vecmath.Translation(-c.offset, -c.offset, -c.offset), Projection: vecmath.Ortho(-size, size, -size, size, -9*size, 9*size)}
			s := &ray.Scene{Lights: lamp(3, 1, 1, 0), Objects: []ray.Object{{Shape: shape, Transform: place, Material: chalk()}}}

			// A coarse smooth mesh fails this too if its terminator is blocky.
			o := ray.Options{Width: 48, Height: 48}
			shadowed := render(t, s, camera, o)
			o.NoShadows = true
			if n := differing(shadowed, render(t, s, camera, o), 0); n > 0 || shadowed.NRGBAAt(28, 24).R <= 52 {
				t.Errorf("%s at %+v: %d pixels are shadowed, and the middle is %v", name, c, n, shadowed.NRGBAAt(28, 24))
			}
		}
	}
}

func TestShadowBeginsRightUnderItsCaster(t *testing.T) {
	for _, gap := range []float32{1e-3, 1e-7} {
		s := &ray.Scene{Lights: lamp(0, 0, 1, 0), Objects: []ray.Object{{Shape: sheet(0), Material: chalk()}, {Shape: sheet(gap)}}}
		between := ray.Camera{Projection: vecmath.Ortho(-1, 1, -1, 1, float64(-gap/2), float64(gap))}
		expectGrey(t, "under the caster", render(t, s, between, ray.Options{Width: 1, Height: 1}).NRGBAAt(0, 0), 0.2)
	}
}

func TestLampOfAnyDistanceOrStrengthLightsTheWall(t *testing.T) {
	glaring := lamp(0, 0, 1, 1)
	glaring[0].ConstantAttenuation, glaring[0].Specular = 1e-44, [4]float32{0, 0, 9, 1}
	for want, lights := range map[float64][]light.Light{
		0.2 + 0.6*0.8: lamp(3e30, 0, 4e30, 1), 0.2 + 0.6*0.6: lamp(4e30, 0, 3e30, 1e-30), 1: glaring,
	} {
		s := &ray.Scene{Objects: []ray.Object{{Shape: wall(0), Material: chalk()}}, Lights: lights}
		expectGrey(t, "lit", probe(t, s, ray.Options{}), want)
	}
}
