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
	modeltest.Equal(t, read("Ke 1 1 1\nmap_Ke grey.png").Emission, [4]float32{0, 0, 0, 1})
	modeltest.Equal(t, read("Kd 200 0 0\nKe 255 0 0").Emission, [4]float32{1, 0, 0, 1})
}
