package ray_test

import (
	"math"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
	"github.com/limn/limn/texture"
)

func TestVertexColoursAndPartMaterialsAreUsed(t *testing.T) {
	m := square(0)
	m.Parts[0].Material = glowing(0, 0, 0.2)
	m.Colors = []float32{1, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0, 0, 1, 1}
	s := &ray.Scene{Lights: lamp(4, 0, 3, 0), Objects: []ray.Object{{Shape: ray.Mesh{Mesh: m}}}}
	expect(t, "between red and green", probe(t, s, ray.Options{}), 0.5*1.6, 0.5*1.6, 0.2, 1)
}

func TestEachShapeHasItsTextureCoordinates(t *testing.T) {
	m := glowing(1, 1, 1)
	m.ColorMap = mapOf(t, coordinates)
	longitude, latitude := math.Atan2(0.5, math.Sqrt(0.5))/(2*math.Pi), 30.0/180
	for name, c := range map[string]struct {
		object ray.Object
		s, t   float64
	}{
		"mesh":   {ray.Object{Shape: sheet(0)}, 0.75, 0.75},
		"sphere": {ray.Object{Shape: ray.Sphere{Radius: 1}}, 0.5 + longitude, 0.5 + latitude},
		"plane":  {ray.Object{Shape: ray.Plane{Point: xyz{0.25, 0.125, 0}, Normal: xyz{0, 0, 1}}}, 0.25, 0.375},
		"TexGen": {ray.Object{Shape: sheet(0), TexGen: vecmath.Scaling(0.2, 0.4, 1)}, 0.1, 0.2},
	} {
		c.object.Material, c.object.Transform = m, vecmath.Translation(-0.5, -0.5, 0)
		picture := render(t, &ray.Scene{Objects: []ray.Object{c.object}}, closeUp, ray.Options{Width: 1, Height: 1})
		expect(t, name, picture.NRGBAAt(0, 0), c.s, c.t, 0, 1)
	}
}

func TestSolidTextureIsCarvedFromTheUntransformedShape(t *testing.T) {
	block, err := texture.FromSolidFunc(16, 16, 16, func(s, t, r float32) [4]float32 { return [4]float32{s, t, r, 1} })
	if err != nil {
		t.Fatal(err)
	}
	solid, err := texture.New(3, []*texture.Image{block}, texture.Sampling{})
	if err != nil {
		t.Fatal(err)
	}
	s := &ray.Scene{Objects: []ray.Object{{Shape: sheet(0.7), Transform: vecmath.Translation(-0.2, -0.4, -3), Material: glowing(1, 1, 1), Texture: solid}}}
	expect(t, "solid", probe(t, s, ray.Options{}), 0.2, 0.4, 0.7, 1)
}

func TestMipmapLevelFollowsTheFootprint(t *testing.T) {
	var levels []*texture.Image // the red of each is an eighth of its number
	for level := range 9 {
		levels = append(levels, pattern(t, 256>>level, plain(float32(level)/8, 0, 0, 1)))
	}
	numbered, err := texture.New(2, levels, texture.Sampling{})
	if err != nil {
		t.Fatal(err)
	}
	level := func(what string, want float64, camera ray.Camera, antialias int, place [16]float32, others ...ray.Object) {
		s := &ray.Scene{Objects: append(others, ray.Object{Shape: sheet(0), Transform: place, Material: glowing(1, 1, 1), Texture: numbered})}
		picture := render(t, s, camera, ray.Options{Width: 33, Height: 33, Antialias: antialias})
		expect(t, what, picture.NRGBAAt(16, 16), math.Log2(want*256/33)/8, 0, 0, 1)
	}
	perspective := ray.Camera{Projection: vecmath.Frustum(-1, 1, -1, 1, 1, 99)}
	level("face on", 1, overhead, 1, vecmath.Identity())
	level("antialiased", 0.5, overhead, 2, vecmath.Identity())
	level("slanted", 2, overhead, 1, vecmath.Rotation(60, 1, 0, 0))
	level("far away", 5, perspective, 1, vecmath.Translation(0, 0, -5))

	mirror := ray.Object{Shape: wall(-3), Material: glowing(0, 0, 0), Optics: ray.Optics{Reflect: rgb{1, 1, 1}}}
	level("in a mirror", 3+4, perspective, 1, vecmath.Translation(0, 0, 1), mirror)
	// A ball of radius 6 turns a ray that is 3 off its axis for each radian by 2·3/6 more.
	mirror.Shape = ray.Sphere{Center: xyz{0, 0, -9}, Radius: 6}
	level("in a convex mirror", 3+4*2, perspective, 1, vecmath.Translation(0, 0, 1), mirror)
}

func TestMapsScaleTheirTerms(t *testing.T) {
	m := chalk()
	m.Diffuse, m.Specular = [4]float32{0.2, 0.2, 0.2, 1}, [4]float32{0.5, 0.5, 0.5, 1}
	m.SpecularMap, m.OcclusionMap = mapOf(t, plain(1, 0.4, 0, 1)), mapOf(t, plain(0.2, 0.2, 0.2, 1))
	s := &ray.Scene{Lights: lamp(0, 0, 1, 0), Objects: []ray.Object{{Shape: sheet(0), Material: m}}}
	expect(t, "specular and occlusion", probe(t, s, ray.Options{}), 0.24+0.5, 0.24+0.2, 0.24, 1)

	m.ColorMap = mapOf(t, plain(0.2, 0.2, 0.2, 1))
	expect(t, "colour", probe(t, s, ray.Options{}), 0.74/5, 0.44/5, 0.24/5, 1)
	s.LightModel.SeparateSpecular = true
	expect(t, "separate specular", probe(t, s, ray.Options{}), 0.048+0.5, 0.048+0.2, 0.048, 1)
}

func TestBumpsTiltTheNormalAlongTheTexture(t *testing.T) {
	brightness := func(m *mesh.Material, place [16]float32, x, y, z float32, what string, cosine float64) {
		s := &ray.Scene{Lights: lamp(x, y, z, 0), Objects: []ray.Object{{Shape: sheet(0), Transform: place, Material: m}}}
		expectGrey(t, what, render(t, s, closeUp, ray.Options{Width: 1, Height: 1}).NRGBAAt(0, 0), 0.2+0.6*cosine)
	}
	m := chalk()
	m.NormalMap = mapOf(t, plain(0.8, 0.5, 0.9, 1)) // (0.6, 0, 0.8)
	brightness(m, vecmath.Identity(), 3, 0, 4, "towards the light", 1)
	brightness(m, vecmath.Identity(), -3, 0, 4, "away from it", 0.28)
	brightness(m, vecmath.Rotation(90, 0, 0, 1), 0, 3, 4, "turned", 1)
	brightness(m, vecmath.Scaling(-1, 1, 1), -3, 0, 4, "mirrored", 1)
	brightness(m, vecmath.Identity(), 9, 0, -1, "lit from under the surface", 0)

	m = chalk()
	m.HeightMap = mapOf(t, func(_, t float32) [4]float32 { return [4]float32{t, t, t, 1} })
	m.HeightMap.Strength = 0.75 * 255 / 8 // a slope of 3 in 4
	brightness(m, vecmath.Identity(), 0, -3, 4, "downhill", 1)
	brightness(m, vecmath.Identity(), 0, 3, 4, "uphill", 0.28)
}
