package preview

import (
	"image"
	"image/color"
	"slices"
	"testing"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// cube returns a cube of side 2 whose faces share their corners, with no normals.
func cube() *mesh.Mesh {
	return &mesh.Mesh{
		Positions: []float32{-1, -1, -1, 1, -1, -1, -1, 1, -1, 1, 1, -1, -1, -1, 1, 1, -1, 1, -1, 1, 1, 1, 1, 1},
		Parts: []mesh.Part{{Triangles: []uint32{
			4, 5, 7, 4, 7, 6, 1, 0, 2, 1, 2, 3, 5, 1, 3, 5, 3, 7, 0, 4, 6, 0, 6, 2, 6, 7, 3, 6, 3, 2, 0, 1, 5, 0, 5, 4,
		}}},
	}
}

// sheets returns squares of side 2 that face +z, one for each material, at z = 0, −1, −2 and so on.
func sheets(materials ...*mesh.Material) *mesh.Mesh {
	m := &mesh.Mesh{}
	for i, surface := range materials {
		z, v := float32(-i), uint32(4*i)
		m.Positions = append(m.Positions, -1, -1, z, 1, -1, z, 1, 1, z, -1, 1, z)
		m.TexCoords = append(m.TexCoords, 0, 0, 1, 0, 1, 1, 0, 1)
		m.Parts = append(m.Parts, mesh.Part{Material: surface, Triangles: []uint32{v, v + 1, v + 2, v, v + 2, v + 3}})
	}
	return m
}

// ring returns a torus that stands on its rim, with texture coordinates.
func ring(around, across int) *mesh.Mesh {
	m := &mesh.Mesh{Parts: make([]mesh.Part, 1)}
	for i := range around + 1 {
		for j := range across + 1 {
			sinA, cosA := vecmath.SinCos(float64(360*i) / float64(around))
			sinB, cosB := vecmath.SinCos(float64(360*j) / float64(across))
			r := 1 + float64(0.45*cosB)
			m.Positions = append(m.Positions, float32(r*cosA), float32(r*sinA), float32(0.45*sinB))
			m.TexCoords = append(m.TexCoords, float32(4*i)/float32(around), float32(2*j)/float32(across))
			if v, next := uint32(i*(across+1)+j), uint32((i+1)*(across+1)+j); i < around && j < across {
				m.Parts[0].Triangles = append(m.Parts[0].Triangles, v, next, next+1, v, next+1, v+1)
			}
		}
	}
	return m
}

// asPoints turns a mesh into a cloud of its vertices.
func asPoints(m *mesh.Mesh) *mesh.Mesh {
	m.Parts = make([]mesh.Part, 1)
	for v := range uint32(len(m.Positions) / 3) {
		m.Parts[0].Points = append(m.Parts[0].Points, v)
	}
	return m
}

func matt(r, g, b, a float32) *mesh.Material {
	return &mesh.Material{Material: material.Material{Diffuse: [4]float32{r, g, b, a}}}
}

// glowing returns a material that has one colour under any light.
func glowing(r, g, b, a float32) *mesh.Material {
	return &mesh.Material{Material: material.Material{Diffuse: [4]float32{3: a}, Emission: [4]float32{r, g, b, 1}}}
}

// pattern returns a map of 64×64 texels, with y = 0 at the top.
func pattern(at func(x, y int) color.Color) *mesh.Map {
	picture := image.NewNRGBA(image.Rect(0, 0, 64, 64))
	for i := range 64 * 64 {
		picture.Set(i%64, i/64, at(i%64, i/64))
	}
	return &mesh.Map{Image: picture}
}

func uniform(c color.Color) *mesh.Map { return pattern(func(_, _ int) color.Color { return c }) }

// small returns options for a picture of 120×90 on a transparent background.
func small(view *View) Options {
	return Options{Width: 120, Height: 90, View: view, Background: color.Transparent}
}

// headOn returns options that show a sheet as a square of 88 pixels, in the middle of 100.
func headOn() Options {
	return Options{Width: 100, Height: 100, View: &View{}, Orthographic: true, Background: color.Transparent}
}

// quick turns antialiasing off, for a test that looks at no edge.
func quick(o Options) Options {
	o.Antialias = 1
	return o
}

func render(t testing.TB, m *mesh.Mesh, o Options) *image.NRGBA {
	t.Helper()
	picture, err := Render(t.Context(), m, o)
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// covered returns the box around the pixels that are not transparent, and their summed alpha in pixels.
func covered(picture *image.NRGBA) (box image.Rectangle, area float64) {
	for i := range len(picture.Pix) / 4 {
		if x, y, alpha := i%picture.Rect.Dx(), i/picture.Rect.Dx(), picture.Pix[4*i+3]; alpha > 0 {
			box, area = box.Union(image.Rect(x, y, x+1, y+1)), area+float64(alpha)/255
		}
	}
	return box, area
}

func near8(a, b color.NRGBA, levels int) bool {
	off := func(x, y uint8) int { return int(max(x, y) - min(x, y)) }
	return max(off(a.R, b.R), off(a.G, b.G), off(a.B, b.B), off(a.A, b.A)) <= levels
}

// differing counts the pixels whose premultiplied colours are more than some levels apart.
func differing(a, b *image.NRGBA, levels int) (count int) {
	for i := range len(a.Pix) / 4 {
		at := func(p *image.NRGBA) color.NRGBA {
			return color.NRGBA(color.RGBAModel.Convert(p.At(i%p.Rect.Dx(), i/p.Rect.Dx())).(color.RGBA))
		}
		if !near8(at(a), at(b), levels) {
			count++
		}
	}
	return count
}

func deepCopy(m *mesh.Mesh) *mesh.Mesh {
	c := &mesh.Mesh{Positions: slices.Clone(m.Positions), Normals: slices.Clone(m.Normals), TexCoords: slices.Clone(m.TexCoords), Colors: slices.Clone(m.Colors)}
	for _, part := range m.Parts {
		part.Triangles = slices.Clone(part.Triangles)
		if part.Material != nil {
			part.Material = new(*part.Material)
		}
		c.Parts = append(c.Parts, part)
	}
	return c
}
