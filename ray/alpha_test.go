package ray_test

import (
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
)

func veil(opacity float32) *mesh.Material {
	m := glowing(1, 1, 1)
	m.Diffuse[3] = opacity
	return m
}

// middle sees only the middle of a square. Of its 16×16 rays, 16 run through the square's diagonal.
var middle = ray.Camera{Projection: vecmath.Ortho(-0.25, 0.25, -0.25, 0.25, -4, 20)}

func expectEverywhere(t *testing.T, what string, s *ray.Scene, r, g, b, a float64) {
	t.Helper()
	picture := render(t, s, middle, ray.Options{Width: 16, Height: 16})
	for i := 0; i < 16*16 && !t.Failed(); i++ {
		expect(t, fmt.Sprintf("%s, at (%d, %d)", what, i%16, i/16), picture.NRGBAAt(i%16, i/16), r, g, b, a)
	}
}

// slanted turns about x and y, so that rounding tells apart surfaces in one plane.
var slanted = [16]float32{0.8, 0.36, -0.48, 0, 0, 0.8, 0.6, 0, 0.6, -0.48, 0.64, 0, 0, 0, 0, 1}

func TestWallHidesTheBackgroundWhateverLiesOnIt(t *testing.T) {
	ball := ray.Sphere{Radius: 1}
	for name, shapes := range map[string][2]ray.Shape{
		"squares": {sheet(0), sheet(0)}, "planes": {wall(0), wall(0)}, "spheres": {ball, ball},
		"a square on a plane": {wall(0), sheet(0)}, "a plane on a square": {sheet(0), wall(0)},
	} {
		for kind, cover := range map[string]ray.Object{
			"a clear decal": {Material: veil(0)},
			"a clear map":   {Material: &mesh.Material{Material: veil(1).Material, ColorMap: mapOf(t, plain(0, 0, 0, 0))}},
			"a pane":        {Material: glowing(0, 0, 0), Optics: ray.Optics{Transmit: rgb{1, 1, 1}, Index: 1.5}},
		} {
			for _, transform := range [][16]float32{{}, slanted} {
				cover.Shape, cover.Transform = shapes[1], transform
				red := ray.Object{Shape: shapes[0], Transform: transform, Material: glowing(1, 0, 0)}
				for _, objects := range [][]ray.Object{{red, cover}, {cover, red}, {cover, cover, red, cover}} {
					expectEverywhere(t, name+", "+kind, &ray.Scene{Objects: objects}, 1, 0, 0, 1)
				}
			}
		}
	}
}

func TestWallHidesTheBackgroundUnderADecalOfTheSamePart(t *testing.T) {
	for _, decal := range [][]uint32{{4, 5, 6, 4, 6, 7}, {4, 6, 5, 4, 7, 6}} {
		m := square(0)
		m.Positions, m.Normals, m.TexCoords = slices.Repeat(m.Positions, 2), nil, nil
		m.Colors = append(slices.Repeat([]float32{0, 0, 0, 1}, 4), make([]float32, 16)...)
		m.Parts[0].Triangles = append(decal, m.Parts[0].Triangles...)
		expectEverywhere(t, "one part", &ray.Scene{Objects: []ray.Object{{Shape: ray.Mesh{Mesh: m}, Material: glowing(1, 0, 0)}}}, 1, 0, 0, 1)
	}
}

func TestEachLayerOfAStackCountsOnce(t *testing.T) {
	s := &ray.Scene{}
	for _, shape := range []ray.Shape{sheet(0), sheet(0), wall(0), sheet(0)} {
		s.Objects = append(s.Objects, ray.Object{Shape: shape, Material: veil(0.25)})
		expectEverywhere(t, "layers", s, 1, 1, 1, 1-math.Pow(0.75, float64(len(s.Objects))))
	}
}

func TestFaceThatIsGivenForBothSidesIsOneSheet(t *testing.T) {
	m := square(0)
	m.Parts[0].Triangles = append(m.Parts[0].Triangles, 1, 0, 3, 1, 3, 2)
	expectEverywhere(t, "both sides", &ray.Scene{Objects: []ray.Object{{Shape: ray.Mesh{Mesh: m}, Material: veil(0.25)}}}, 1, 1, 1, 0.25)
}

func TestWallUnderADecalStillCastsItsShadow(t *testing.T) {
	floor, roof, decal := ray.Object{Shape: wall(0), Material: chalk()}, ray.Object{Shape: sheet(5)}, ray.Object{Shape: sheet(5), Material: veil(0)}
	for _, objects := range [][]ray.Object{{floor, roof, decal}, {floor, decal, roof}} {
		expectEverywhere(t, "ambient light alone", &ray.Scene{Objects: objects, Lights: lamp(0, 0, 1, 0)}, 0.2, 0.2, 0.2, 1)
	}
}

func TestTransparentBackgroundShowsAfterReflections(t *testing.T) {
	share := rgb{0.9, 0.9, 0.9}
	for name, optics := range map[string]ray.Optics{"mirrors": {Reflect: share}, "total internal": {Transmit: share, Index: 1.5}} {
		// The ray goes down a staircase of squares at 45°, and meets each from behind.
		s, at := &ray.Scene{}, xyz{}
		for n := 1; n <= 8; n++ {
			side := float32(1 - 2*(n%2))
			s.Objects = append(s.Objects, ray.Object{
				Shape: sheet(0), Material: glowing(0, 0, 0), Optics: optics,
				Transform: [16]float32{0.1, 0, -0.1, 0, 0, 0.1, 0, 0, 0.1 * side, 0, 0.1 * side, 0, at[0], 0, at[2], 1},
			})
			if side < 0 {
				at[0]++
			} else {
				at[2]--
			}
			expect(t, fmt.Sprint(n, " ", name), probe(t, s, ray.Options{}), 0, 0, 0, 1-math.Pow(0.9, float64(n)))
		}
	}
}

func TestOpaqueMirrorsLeavesOnlyWhatIsTransmitted(t *testing.T) {
	glass := ray.Optics{Reflect: rgb{0.2, 0.2, 0.2}, Transmit: rgb{0.7, 0.7, 0.7}, Index: 1.5}
	for _, degrees := range []float64{30, 60} { // on either side of the critical angle
		s := &ray.Scene{Objects: []ray.Object{{Shape: slope(degrees, -1), Material: glowing(0, 0, 0), Optics: glass}}}
		expect(t, "by default", probe(t, s, ray.Options{}), 0, 0, 0, 0.1)
		expect(t, "with OpaqueMirrors", probe(t, s, ray.Options{OpaqueMirrors: true}), 0, 0, 0, 0.3)
	}
}

func TestTransparentPictureOverAColourIsThePictureWithThatBackground(t *testing.T) {
	glass := ray.Optics{Reflect: rgb{0.2, 0.2, 0.2}, Transmit: rgb{0.7, 0.7, 0.7}, Index: 1.5}
	s := &ray.Scene{Objects: []ray.Object{
		{Shape: ray.Mesh{Mesh: ball(3)}, Transform: slanted, Material: glowing(0.05, 0, 0), Optics: glass},
		{Shape: wall(-2), Material: glowing(0, 0.5, 0), Optics: ray.Optics{Reflect: rgb{0.5, 0.5, 0.5}}},
	}}
	o := ray.Options{Width: 32, Height: 32}
	transparent := render(t, s, overhead, o)
	s.Background = color.White
	want := render(t, s, overhead, o)
	got := image.NewNRGBA(want.Rect)
	draw.Draw(got, got.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(got, got.Rect, transparent, image.Point{}, draw.Over)
	if n := differing(got, want, 2); n > 0 {
		t.Errorf("%d pixels differ", n)
	}
}
