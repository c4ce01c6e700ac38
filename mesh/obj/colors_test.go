package obj

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

// row returns a PNG file with one row of pixels.
func row(pixels ...color.NRGBA) *fstest.MapFile {
	picture := image.NewNRGBA(image.Rect(0, 0, len(pixels), 1))
	for x, c := range pixels {
		picture.SetNRGBA(x, 0, c)
	}
	var file bytes.Buffer
	_ = png.Encode(&file, picture) // A buffer does not fail.
	return &fstest.MapFile{Data: file.Bytes()}
}

var red, blue = color.NRGBA{255, 0, 0, 255}, color.NRGBA{0, 0, 255, 255}

// readPainted reads a triangle whose first corner is on the left of its maps and the rest on the
// right, each side with a vertex colour, and then any more faces.
func readPainted(t *testing.T, library, left, right, more string) *mesh.Model {
	t.Helper()
	files := fstest.MapFS{
		"a.mtl": {Data: []byte("newmtl m\n" + library)}, "flag.png": row(red, blue),
		"grey.png":     row(color.NRGBA{0, 0, 0, 255}, color.NRGBA{51, 51, 51, 255}),
		"alpha.png":    row(color.NRGBA{9, 9, 9, 102}),
		"unfilled.png": row(color.NRGBA{255, 0, 0, 0}, color.NRGBA{0, 0, 255, 0}),
		"clear.png":    row(color.NRGBA{}, color.NRGBA{}),
	}
	text := "mtllib a.mtl\nusemtl m\nv 0 0 0 " + left + "\nv 1 0 0 " + right + "\nv 1 1 0 " + right +
		"\nvt 0 0\nvt 1 1\nf 1/1 2/2 3/2\n" + more
	model, err := Read(strings.NewReader(text), mesh.Source{Root: files})
	return modeltest.Read(t, model, err)
}

func TestVertexColoursThatAddNothingAreDropped(t *testing.T) {
	for _, c := range []struct {
		library, left, right string
		kept                 bool
	}{
		{"map_Kd flag.png", "0.95 0 0", "0 0.05 1", false},
		{"map_Kd flag.png", "0 0 1", "1 0 0", true},
		{"Kd 1 0 0", "1 1 1", "1 1 1", false},
		{"Kd 1 0 0", "0 0 0", "0 0 0", false},
		{"Kd 1 0 0", "0 0 0", "1 1 1", true},
	} {
		if got := readPainted(t, c.library, c.left, c.right, "").Colors; (got != nil) != c.kept {
			t.Errorf("%+v: the colours are %v", c, got)
		}
	}
}

func TestEachPartsVertexColoursSuitItsMaterial(t *testing.T) {
	model := readPainted(t, "map_Kd flag.png\nnewmtl glass\nd 0.25", "1 0 0", "0 0 1", "usemtl glass\nf 1/1 2/2 3/2\n")
	modeltest.Equal(t, modeltest.AtCorners(model.Colors, 4, model.Parts[0].Triangles[:1]), []float32{1, 1, 1, 1})
	modeltest.Equal(t, modeltest.AtCorners(model.Colors, 4, model.Parts[1].Triangles[:1]), []float32{1, 0, 0, 0.25})
}

func TestColourMapGetsItsAlpha(t *testing.T) {
	for library, want := range map[string][2]color.NRGBA{
		"map_Kd flag.png\nmap_d grey.png":  {{255, 0, 0, 0}, {0, 0, 255, 51}},
		"map_Kd flag.png\nmap_d alpha.png": {{255, 0, 0, 102}, {0, 0, 255, 102}},
		"map_Kd flag.png\nmap_d flag.png":  {red, blue},
		"map_Kd unfilled.png":              {red, blue},
		"map_Kd clear.png":                 {},
	} {
		picture := readPainted(t, library, "", "", "").Parts[0].Material.ColorMap.Image
		for x, want := range want {
			modeltest.Equal(t, color.NRGBAModel.Convert(picture.At(x, 0)).(color.NRGBA), want)
		}
	}
}

func TestColoursThatStandInForAMapAreNotAppliedAsWell(t *testing.T) {
	read := func(library string) *mesh.Material { return readPainted(t, library, "", "", "").Parts[0].Material }
	modeltest.Equal(t, read("Kd 0.5 0 0.5\nmap_Kd flag.png").Diffuse, [4]float32{1, 1, 1, 1})
	modeltest.Equal(t, read("Kd 0.5 0.5 0.5\nmap_Kd flag.png").Diffuse, [4]float32{0.5, 0.5, 0.5, 1})
	modeltest.Equal(t, read("Ke 1 1 1\nmap_Kd flag.png\nmap_Ke grey.png").Emission, [4]float32{0, 0, 0, 1})
	modeltest.Equal(t, read("Kd 200 0 0\nKe 255 0 0").Emission, [4]float32{1, 0, 0, 1})
}

func texel(m *mesh.Material, x int) color.NRGBA {
	return color.NRGBAModel.Convert(m.ColorMap.Image.At(x, 0)).(color.NRGBA)
}

func TestEmissionMapAloneIsDrawn(t *testing.T) {
	read := func(library string) *mesh.Material { return readPainted(t, library, "", "", "").Parts[0].Material }
	black := [4]float32{0, 0, 0, 1}
	for library, emission := range map[string][4]float32{
		"": {1, 1, 1, 1}, "Kd 0 0 0\nKa 0.2\nKe 1 0.5 1": {1, 0.5, 1, 1}, "Kd 0 0 0\nKe 0 0 0": {1, 1, 1, 1}, "Kd 0\nKe 8 8 4": {1, 1, 0.5, 1},
	} {
		m := read(library + "\nmap_Ke flag.png")
		modeltest.Equal(t, [][4]float32{m.Emission, m.Diffuse, m.Ambient}, [][4]float32{emission, black, black})
		modeltest.Equal(t, texel(m, 1), blue)
	}

	// A glow of 0.2 lets 0.8 of the green through.
	m := read("Kd 0 1 0\nmap_Ke grey.png")
	modeltest.Equal(t, []color.NRGBA{texel(m, 0), texel(m, 1)}, []color.NRGBA{{0, 255, 0, 255}, {51, 255, 51, 255}})
	modeltest.Equal(t, [][4]float32{m.Emission, m.Diffuse}, [][4]float32{black, {1, 1, 1, 1}})

	modeltest.Equal(t, texel(read("map_Ke alpha.png"), 0).A, 255)
	modeltest.Equal(t, texel(read("map_Ke alpha.png\nmap_d alpha.png"), 0).A, 102)
}

func TestOpacityMapAloneCutsThePlainColour(t *testing.T) {
	model := readPainted(t, "Kd 0 0.5 0\nmap_d -s 2 3 -clamp on grey.png", "", "", "")
	m := model.Parts[0].Material
	modeltest.Equal(t, []color.NRGBA{texel(m, 0), texel(m, 1)}, []color.NRGBA{{255, 255, 255, 0}, {255, 255, 255, 51}})
	modeltest.Equal(t, m.Diffuse, [4]float32{0, 0.5, 0, 1})
	modeltest.Equal(t, m.ColorMap.Clamp, true)
	modeltest.Equal(t, model.TexCoords[2:4], []float32{2, 3})
}

func TestMapsThatCannotBePlacedLeaveTheColourAlone(t *testing.T) {
	files := fstest.MapFS{"flag.png": row(red, blue)}
	model, err := Read(strings.NewReader("newmtl m\nKd 1 0 0\nmap_Ke flag.png\nmap_d flag.png\n"+quad), mesh.Source{Root: files})
	if m := modeltest.Read(t, model, err).Parts[0].Material; m.ColorMap != nil || m.Diffuse != [4]float32{1, 0, 0, 1} || !isBlack(m.Emission) {
		t.Errorf("%+v", m)
	}
}

func TestThreeMoreNumbersAreAColourIfTheyCanBe(t *testing.T) {
	triangle := func(a, b, c, rest string) *mesh.Model {
		return read(t, "v 0 0 0 "+a+"\nv 1 0 0 "+b+"\nv 0 1 0 "+c+"\n"+rest)
	}
	for _, m := range []*mesh.Model{
		triangle("-1 0 0", "0 0.6 0.8", "0 0 1", "f 1 2 3\n"),
		triangle("-7 0 0", "0 3 4", "0 0 2", "f 1 2 3\n"),
		triangle("-1 0 0", "0 0.6 0.8", "0 0 1", ""),
		triangle("-1 0 0", "0 0.6 0.8", "0 -1 0", "vn 0 0 1\nf 1 2 3//1\n"),
	} {
		modeltest.Equal(t, [][]float32{m.Normals, m.Colors}, [][]float32{{-1, 0, 0, 0, 0.6, 0.8, 0, 0, 1}, nil})
	}
	for _, c := range []struct {
		given [3]string
		want  []float32
	}{
		{[3]string{"1 0 0", "0 1 0", "0 0 1"}, []float32{1, 0, 0, 1}},
		{[3]string{"0.5 -0.02 0.25", "-0.03 0 0", "1 1 1"}, []float32{0.5, 0, 0.25, 1}},
		{[3]string{"0.5 0 3.5", "0 0 0", "1 1 1"}, []float32{0.5, 0, 1, 1}},
		{[3]string{"-1 1 0 0.5", "0 1 0 1", "0 0 1 1"}, []float32{0, 1, 0, 0.5}},
	} {
		m := triangle(c.given[0], c.given[1], c.given[2], "f 1 2 3\n")
		modeltest.Equal(t, [][]float32{m.Normals, m.Colors[:4]}, [][]float32{nil, c.want})
	}
}
