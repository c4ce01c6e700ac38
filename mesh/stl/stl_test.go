package stl

import (
	"encoding/binary"
	"math"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

const (
	first  = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 1.5 2 0\nendloop\nendfacet\n"
	second = "facet normal 0 0 0\nouter loop\nvertex -0 0 0\nvertex 1.5e+000 2 0\nvertex 0 2 0\nendloop\nendfacet\n"
	text   = "solid a facet of vertex 1\n" + first + second + "endsolid a\n"
)

var square = mesh.Mesh{
	Positions: []float32{0, 0, 0, 1.5, 0, 0, 1.5, 2, 0, 0, 2, 0},
	Parts:     []mesh.Part{{Triangles: []uint32{0, 1, 2, 0, 2, 3}}},
}

func binaryFile(header string, count uint32, spare ...uint16) string {
	data := binary.LittleEndian.AppendUint32([]byte((header + strings.Repeat(" ", 80))[:80]), count)
	for i, s := range append(spare, 0, 0)[:2] {
		for _, x := range modeltest.AtCorners(square.Positions, 3, append([]uint32{0}, square.Parts[0].Triangles[3*i:][:3]...)) {
			data = binary.LittleEndian.AppendUint32(data, math.Float32bits(x))
		}
		data = binary.LittleEndian.AppendUint16(data, s)
	}
	return string(data)
}

func read(t *testing.T, file string, warnings ...string) *mesh.Model {
	t.Helper()
	model, err := Read(strings.NewReader(file), mesh.Source{Name: "m.stl"})
	return modeltest.Read(t, model, err, warnings...)
}

func TestOddFilesReadLikeTheCleanOne(t *testing.T) {
	cases := modeltest.Resavings(text)
	for name, file := range map[string]string{
		"one line":          strings.ReplaceAll(text, "\n", " "),
		"several solids":    "solid\n" + first + "endsolid\nsolid b\nendsolid\nsolid c\n" + second + "endsolid\n",
		"no solid":          first + second,
		"padded name":       "solid a\x00\x00\x00\n" + first + second + "endsolid\n",
		"split keywords":    strings.ReplaceAll(text, "end", "end "),
		"bad normals":       strings.Replace(text, "normal 0 0 1", "normal -1.#IND00 nan", 1),
		"one quad":          "solid\ncolor 1 0 0\n" + strings.Replace(first, "endloop", "vertex 0 2 0\nendloop", 1) + "endsolid\n",
		"binary":            binaryFile("", 2),
		"solid header":      binaryFile("solid part\n facet normal", 2),
		"padding":           binaryFile("", 2) + strings.Repeat("\x00", 328),
		"endsolid trailer":  binaryFile("solid", 2) + "endsolid" + strings.Repeat(" part", 20),
		"other spare bytes": binaryFile("", 2, 0x2020, 0x2020),
	} {
		cases[name] = file
	}
	for name, file := range cases {
		t.Run(name, func(t *testing.T) { modeltest.Equal(t, read(t, file).Mesh, square) })
	}
}

func TestDoubtfulFilesGiveWarnings(t *testing.T) {
	for file, want := range map[string]string{
		binaryFile("", 0):                  "claims 0 triangles, but there are 2",
		binaryFile("", 1):                  "claims 1 triangles, but there are 2",
		binaryFile("", 2) + "notes":        "skipped the data that follows triangle 2",
		"solid\n" + first + second:         "endsolid is missing",
		text + "made by me\n":              "m.stl:17: skipped text",
		strings.ReplaceAll(text, ".", ","): "m.stl:5: commas",
	} {
		modeltest.Equal(t, read(t, file, want).Mesh, square)
	}
}

func TestBrokenFilesNameTheCause(t *testing.T) {
	whole := binaryFile("", 2)
	for file, want := range map[string]string{
		"":                         "only 0 bytes",
		whole[:150]:                "claims 2 triangles, but there are only 1",
		binaryFile("", 99_000_000): "truncated",
		binaryFile("", 1<<32-1):    "the limit is 100000000",
		whole[:146] + "\xff\xff\xff\xff~~~~~~~~" + whole[158:]: "the file is damaged",
		"solid\nendsolid\n":                                       "no geometry",
		"solid\n" + first[:50]:                                    "m.stl:5: the file is truncated",
		"solid\n" + first + "fac":                                 "m.stl:9: the file is truncated",
		strings.Replace(text, "vertex 0 2 0\n", "", 1):            "m.stl:13: a facet has only 2",
		strings.Replace(text, "1.5 0 0", "1.5 0", 1):              `m.stl:6: "vertex" is not a number`,
		strings.Replace(text, "1.5 0 0", "1 5 0 0", 1):            "m.stl:5: expected a keyword",
		strings.Replace("solid\n"+first, "1.5 0 0", "inf 0 0", 1): "m.stl:5: a coordinate",
	} {
		model, err := Read(strings.NewReader(file), mesh.Source{Name: "m.stl"})
		modeltest.Refused(t, model, err, want)
	}
}

func TestFacetThatIsNotFiniteIsLeftOut(t *testing.T) {
	whole := binaryFile("", 2)
	for file, want := range map[string]string{
		whole[:146] + "\xff\xff\xff\xff" + whole[150:]:             "m.stl: a coordinate of the vertex (NaN, 0, 0)",
		strings.Replace(text, "vertex 0 2 0", "vertex 0 inf 0", 1): "m.stl:13: a coordinate",
	} {
		modeltest.Equal(t, read(t, file, want).Positions, square.Positions[:9])
	}
}

func TestFacetColoursInEachConvention(t *testing.T) {
	for file, want := range map[string][]float32{
		binaryFile("COLOR=\x00\xff\x33\xff", 2, 31, 0x8000):              {1, 0, 0, 1, 0, 1, 0.2, 1},
		binaryFile("COLOR=\x7f\x7f\x7f MATERIAL=", 2, 0x8000|31, 0x8000): {1, 0, 0, 1, 0, 0, 0, 1},
		binaryFile("COLOR=\x00\xff\x33\xff", 2, 31<<10, 0xFFFF):          {0, 0, 1, 1, 0, 1, 0.2, 1},
		binaryFile("", 2, 0x8000|31, 0):                                  {0, 0, 1, 1, 0.8, 0.8, 0.8, 1},
	} {
		m := read(t, file)
		triangles := m.Parts[0].Triangles
		modeltest.Equal(t, modeltest.AtCorners(m.Colors, 4, []uint32{triangles[0], triangles[3]}), want)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(text)
	f.Add(binaryFile("COLOR=abcd", 2, 5, 0x8000))
	f.Fuzz(func(t *testing.T, file string) {
		model, err := Read(strings.NewReader(file), mesh.Source{})
		modeltest.Sound(t, model, err)
	})
}
