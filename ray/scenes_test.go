package ray_test

import (
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray"
	"github.com/limn/limn/texture"
)

type (
	rgb = [3]float32
	xyz = [3]float32
)

// ball returns a unit sphere of 4·stacks² triangles, with the texture coordinates of a ray.Sphere.
func ball(stacks int) *mesh.Mesh {
	m, slices := &mesh.Mesh{Parts: make([]mesh.Part, 1)}, 2*stacks
	for j := range stacks + 1 {
		for i := range slices + 1 {
			s, t := float64(i)/float64(slices), float64(j)/float64(stacks)
			radius, y := vecmath.SinCos(180 * t)
			x, z := vecmath.SinCos(360 * s)
			m.Positions = append(m.Positions, float32(-radius*x), float32(-y), float32(-radius*z))
			m.TexCoords = append(m.TexCoords, float32(s), float32(t))
			if a := uint32(j*(slices+1) + i); i < slices && j < stacks {
				above := a + uint32(slices+1)
				m.Parts[0].Triangles = append(m.Parts[0].Triangles, a, a+1, above+1, a, above+1, above)
			}
		}
	}
	m.Normals = m.Positions
	return m
}

// square returns the square from −1 to 1 in x and y, at a height z, which faces +z.
func square(z float32) *mesh.Mesh {
	return &mesh.Mesh{
		Positions: []float32{-1, -1, z, 1, -1, z, 1, 1, z, -1, 1, z},
		Normals:   []float32{0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1},
		TexCoords: []float32{0, 0, 1, 0, 1, 1, 0, 1},
		Parts:     []mesh.Part{{Triangles: []uint32{0, 1, 2, 0, 2, 3}}},
	}
}

func sheet(z float32) ray.Shape { return ray.Mesh{Mesh: square(z)} }

func wall(z float32) ray.Shape { return ray.Plane{Point: xyz{0, 0, z}, Normal: xyz{0, 0, 1}} }

func glowing(r, g, b float32) *mesh.Material {
	return &mesh.Material{Material: material.Material{Emission: [4]float32{r, g, b, 1}, Diffuse: [4]float32{3: 1}}}
}

// chalk reflects a fifth of the ambient light, and three fifths of a lamp's.
func chalk() *mesh.Material {
	return &mesh.Material{Material: material.Material{Ambient: [4]float32{0.2, 0.2, 0.2, 1}, Diffuse: [4]float32{0.6, 0.6, 0.6, 1}}}
}

// lamp returns a white light, with as much ambient light.
func lamp(x, y, z, w float32) []light.Light {
	l := light.Default()
	l.Position, l.Ambient = [4]float32{x, y, z, w}, [4]float32{1, 1, 1, 1}
	return []light.Light{l}
}

// overhead looks along −z at x and y from −1 to 1.
var overhead = ray.Camera{Projection: vecmath.Ortho(-1, 1, -1, 1, -4, 20)}

// closeUp is like overhead, but so narrow that a pixel is smaller than a texel.
var closeUp = ray.Camera{Projection: vecmath.Ortho(-1e-3, 1e-3, -1e-3, 1e-3, -4, 20)}

func render(t *testing.T, s *ray.Scene, c ray.Camera, o ray.Options) *image.NRGBA {
	t.Helper()
	picture, err := ray.Render(t.Context(), s, c, o)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// probe returns what the ray along the z axis sees.
func probe(t *testing.T, s *ray.Scene, o ray.Options) color.NRGBA {
	t.Helper()
	o.Width, o.Height = 1, 1
	return render(t, s, overhead, o).NRGBAAt(0, 0)
}

// expect checks a colour to within one level of 255.
func expect(t *testing.T, what string, got color.NRGBA, r, g, b, a float64) {
	t.Helper()
	for i, want := range []float64{r, g, b, a} {
		if math.Abs(float64([]uint8{got.R, got.G, got.B, got.A}[i])-255*want) > 1 {
			t.Errorf("%s: got %v, want {%.1f %.1f %.1f %.1f}", what, got, 255*r, 255*g, 255*b, 255*a)
			return
		}
	}
}

func expectGrey(t *testing.T, what string, got color.NRGBA, grey float64) {
	t.Helper()
	expect(t, what, got, grey, grey, grey, 1)
}

// differing counts the pixels in which some channel differs by more than a tolerance.
func differing(a, b *image.NRGBA, tolerance int) (n int) {
	for i := 0; i < len(a.Pix); i += 4 {
		for c := i; c < i+4; c++ {
			if d := int(a.Pix[c]) - int(b.Pix[c]); max(d, -d) > tolerance {
				n++
				break
			}
		}
	}
	return n
}

func pattern(t *testing.T, size int, f func(s, t float32) [4]float32) *texture.Image {
	t.Helper()
	m, err := texture.FromFunc(size, size, f)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func mapOf(t *testing.T, f func(s, t float32) [4]float32) *mesh.Map {
	return &mesh.Map{Image: pattern(t, 256, f).NRGBA()}
}

func plain(r, g, b, a float32) func(s, t float32) [4]float32 {
	return func(_, _ float32) [4]float32 { return [4]float32{r, g, b, a} }
}

// coordinates shows s as red and t as green.
func coordinates(s, t float32) [4]float32 { return [4]float32{s, t, 0, 1} }
