package ray_test

import (
	"image/color"
	"math"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/ray"
)

func TestWhittedSumsLocalReflectedAndRefractedLight(t *testing.T) {
	s := &ray.Scene{Objects: []ray.Object{
		{Shape: sheet(0), Material: glowing(0.1, 0.1, 0.1), Optics: ray.Optics{Reflect: rgb{0.2, 0.3, 0.4}, Transmit: rgb{0.5, 0.4, 0.3}, Index: 1.5}},
		{Shape: wall(5), Material: glowing(1, 0.5, 0)}, // behind the near plane
		{Shape: wall(-1), Material: glowing(0, 1, 0.5)},
	}}
	expect(t, "sum", probe(t, s, ray.Options{}), 0.1+0.2, 0.1+0.15+0.4, 0.1+0.15, 1)
}

func TestDepthLimitsTheBouncesBetweenTwoMirrors(t *testing.T) {
	mirror := ray.Optics{Reflect: rgb{0.5, 0.5, 0.5}}
	s := &ray.Scene{Objects: []ray.Object{
		{Shape: wall(0), Material: glowing(0.4, 0.4, 0.4), Optics: mirror},
		{Shape: wall(5), Material: glowing(0.4, 0.4, 0.4), Optics: mirror},
	}}
	for depth, want := range map[int]float64{1: 0.6, 2: 0.7, 3: 0.75, 64: 0.8} {
		expectGrey(t, "geometric series", probe(t, s, ray.Options{Depth: depth}), want)
	}
}

func TestRaysThatAlwaysSplitStillEnd(t *testing.T) {
	s := &ray.Scene{}
	for i := range 40 {
		s.Objects = append(s.Objects, ray.Object{
			Shape: sheet(float32(-i) / 4), Material: glowing(0.1, 0.1, 0.1), Optics: ray.Optics{Reflect: rgb{1, 1, 1}, Transmit: rgb{1, 1, 1}},
		})
	}
	expectGrey(t, "saturated", probe(t, s, ray.Options{Depth: 64}), 1)
}

// slope returns a plane through the origin that a ray along −z meets at an angle, from the front or behind.
func slope(degrees float64, side float32) ray.Shape {
	sin, cos := vecmath.SinCos(degrees)
	return ray.Plane{Normal: xyz{side * float32(sin), 0, side * float32(cos)}}
}

func TestRefractionFollowsSnellsLaw(t *testing.T) {
	ruler := glowing(1, 1, 1) // red is 0.5 + x/2
	ruler.ColorMap = mapOf(t, coordinates)
	for _, c := range []struct {
		degrees, ratio float64
		side           float32
	}{{60, 1 / 1.5, 1}, {20, 1 / 1.5, 1}, {35, 1.5, -1}} {
		s := &ray.Scene{Objects: []ray.Object{
			{Shape: slope(c.degrees, c.side), Material: glowing(0, 0, 0), Optics: ray.Optics{Transmit: rgb{1, 1, 1}, Index: 1.5}},
			{Shape: sheet(-1), Material: ruler},
		}}
		in := c.degrees * math.Pi / 180
		x := math.Tan(math.Asin(c.ratio*math.Sin(in)) - in)
		expect(t, "where the ray lands", render(t, s, closeUp, ray.Options{Width: 1, Height: 1}).NRGBAAt(0, 0), 0.5+x/2, 0.5, 0, 1)
	}
}

func TestLightIsMirroredBeyondTheCriticalAngle(t *testing.T) {
	for degrees, want := range map[float64][2]float64{41: {0.1, 0.7}, 42.5: {0.8, 0}} { // asin(1/1.5) is 41.8°
		s := &ray.Scene{Background: color.RGBA{G: 255, A: 255}, Objects: []ray.Object{
			{Shape: slope(degrees, -1), Material: glowing(0, 0, 0), Optics: ray.Optics{Reflect: rgb{0.1, 0.1, 0.1}, Transmit: rgb{0.7, 0.7, 0.7}, Index: 1.5}},
			{Shape: ray.Sphere{Center: xyz{5, 0, 0.5}, Radius: 1}, Material: glowing(1, 0, 0)},
		}}
		expect(t, "red is mirrored and green refracted", probe(t, s, ray.Options{}), want[0], want[1], 0, 1)
	}
}

func TestHallAddsLightFromBehind(t *testing.T) {
	paper := glowing(0, 0, 0)
	paper.Shininess = 4
	s := &ray.Scene{Background: color.Black, Lights: lamp(3, 0, -4, 0), Objects: []ray.Object{
		{Shape: wall(0), Material: paper, Optics: ray.Optics{Scatter: rgb{0.5, 0, 0.1}, Transmit: rgb{0, 0.9, 0.2}, Index: 1.5}},
	}}
	// −N·L is 0.8. The light leaves the glass with sin θ = 1.5·0.6, and T·V is cos θ.
	highlight := math.Pow(1-0.9*0.9, 4.0/2)
	expect(t, "Hall", probe(t, s, ray.Options{Illumination: ray.Hall}), 0.5*0.8, 0.9*highlight, 0.1*0.8+0.2*highlight, 1)
	expectGrey(t, "Whitted", probe(t, s, ray.Options{}), 0)

	s.Objects[0].Optics.Index = 1
	expect(t, "unbent", probe(t, s, ray.Options{Illumination: ray.Hall}), 0.5*0.8, 0.9*0.4096, 0.1*0.8+0.2*0.4096, 1)
	s.Objects = append(s.Objects, ray.Object{Shape: ray.Sphere{Center: xyz{3, 0, -4}, Radius: 1}})
	expectGrey(t, "shadowed from behind", probe(t, s, ray.Options{Illumination: ray.Hall}), 0)
}

func TestHighlightInAMirrorIsSeenFromTheMirror(t *testing.T) {
	shiny := glowing(0, 0, 0)
	shiny.Specular, shiny.Shininess = [4]float32{0.8, 0.8, 0.8, 1}, 100
	s := &ray.Scene{Lights: lamp(2, 0, 0, 1), Objects: []ray.Object{
		{Shape: slope(45, 1), Material: glowing(0, 0, 0), Optics: ray.Optics{Reflect: rgb{1, 1, 1}}},
		{Shape: ray.Sphere{Center: xyz{5, 0, 0}, Radius: 1}, Material: shiny},
	}}
	expectGrey(t, "N·H is 1", probe(t, s, ray.Options{}), 0.8)
}

func TestTranslucentLayersBlendWithNoDepthLimit(t *testing.T) {
	veil := glowing(1, 1, 1)
	veil.Diffuse[3] = 0.1
	s := &ray.Scene{Background: color.Black}
	for i := range 12 { // the ray runs through the edge that each square's triangles share
		s.Objects = append(s.Objects, ray.Object{Shape: sheet(float32(-i)), Material: veil})
	}
	expectGrey(t, "over black", probe(t, s, ray.Options{Depth: 1}), 1-math.Pow(0.9, 12))
	s.Background = nil
	expect(t, "over nothing", probe(t, s, ray.Options{}), 1, 1, 1, 1-math.Pow(0.9, 12))
}

func TestTransparentBackgroundShowsThroughGlass(t *testing.T) {
	s := &ray.Scene{Objects: []ray.Object{{Shape: sheet(0), Material: glowing(0.1, 0, 0), Optics: ray.Optics{Transmit: rgb{0.6, 0.6, 0.6}}}}}
	expect(t, "glass", probe(t, s, ray.Options{}), 0.25, 0, 0, 0.4)
}
