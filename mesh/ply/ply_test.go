package ply

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

const (
	ascii    = "ply\nformat ascii 1.0\n"
	vertices = "element vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
	faces    = "element face 1\nproperty list uchar int vertex_indices\n"
	corners  = "10 0 0\n12 0 0\n12 3 0\n10 3 -1\n"
	text     = ascii + vertices + faces + "end_header\n" + corners + "4 0 1 2 3\n"
)

var quad = mesh.Mesh{
	Positions: []float32{10, 0, 0, 12, 0, 0, 12, 3, 0, 10, 3, -1},
	Parts:     []mesh.Part{{Triangles: []uint32{0, 1, 2, 0, 2, 3}}},
}

// binaryQuad writes the quad with coordinates of type T. As int8, they begin with a line feed.
func binaryQuad[T int8 | int16 | int32 | int64 | float32 | float64](order binary.ByteOrder, lineEnd string) string {
	format := map[binary.ByteOrder]string{binary.LittleEndian: "little", binary.BigEndian: "big"}[order]
	header := "ply\nformat binary_" + format + "_endian 1.0\n" + strings.ReplaceAll(vertices, "float", fmt.Sprintf("%T", T(0))) +
		"element face 1\nproperty list ushort uint vertex_index\nproperty list uchar double other\nend_header\n"
	data := []byte(strings.ReplaceAll(header, "\n", lineEnd))
	for _, x := range quad.Positions {
		data, _ = binary.Append(data, order, T(x))
	}
	data, _ = binary.Append(data, order, struct {
		Count   uint16
		Indices [4]uint32
		Others  uint8
		Other   float64
	}{4, [4]uint32{0, 1, 2, 3}, 1, 7})
	return string(data)
}

func read(t *testing.T, file string, warnings ...string) *mesh.Model {
	t.Helper()
	model, err := Read(strings.NewReader(file), mesh.Source{Name: "m.ply", Root: fstest.MapFS{"a b.png": {Data: modeltest.PNG(1, 2, 3)}}})
	return modeltest.Read(t, model, err, warnings...)
}

func TestOddFilesReadLikeTheCleanOne(t *testing.T) {
	cases := modeltest.Resavings(text)
	for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
		for _, end := range []string{"\n", "\r\n", "\r", " \n"} {
			for i, file := range []string{
				binaryQuad[int8](order, end), binaryQuad[int16](order, end), binaryQuad[int32](order, end),
				binaryQuad[int64](order, end), binaryQuad[float32](order, end), binaryQuad[float64](order, end),
			} {
				cases[fmt.Sprintf("%v %q %d", order, end, i)] = file
			}
		}
	}
	cases["plural names"] = strings.NewReplacer("element vertex", "element vertices", "element face", "element faces").Replace(text)
	cases["faces first"] = ascii + faces + vertices + "end_header\n4 0 1 2 3\n" + corners
	cases["wrapped record"] = strings.Replace(text, "4 0 1 2 3", "4\n0 1\n2 3", 1)
	cases["other elements"] = ascii + "Created by me\nobj_info 1\nelement nothing 4000000000\nelement camera 1\nproperty float x\n" +
		vertices + faces + "end_header\n7\n" + corners + "4 0 1 2 3\n"
	for name, file := range cases {
		t.Run(name, func(t *testing.T) { modeltest.Equal(t, read(t, file).Mesh, quad) })
	}
}

func TestUndeclaredDataIsAWarning(t *testing.T) {
	modeltest.Equal(t, read(t, text+"3 0 1 2\n", "m.ply:15: skipped the data").Mesh, quad)
	modeltest.Equal(t, read(t, strings.Replace(text, "2 3\n", "2 3 255 0 0\n", 1), "m.ply:14: skipped numbers").Mesh, quad)
}

func TestBrokenFilesNameLineAndCause(t *testing.T) {
	change := func(from, to string) string { return strings.Replace(text, from, to, 1) }
	whole := binaryQuad[float32](binary.BigEndian, "\n")
	for file, want := range map[string]string{
		"solid\n":                             "m.ply:1: not a PLY file",
		ascii + vertices:                      "the header has no end_header",
		change("end_header\n", ""):            "m.ply:9: expected end_header",
		change("ascii", "binary"):             "m.ply:2: expected the format",
		change("float y", "real y"):           "m.ply:5: expected a property's type",
		change("float z", "float w"):          "x, y and z",
		change("vertex 4", "vertex -1"):       "m.ply:3: expected an element's count",
		change("face 1", "face 100000001"):    "m.ply:7: the header claims a face count of 100000001",
		change("face 1", "face 99000000"):     `claims 99000000 of element "face", but there are only 1`,
		change("12 0 0", "12 0"):              "m.ply:12: vertex 1: this line or the one before has fewer",
		change("12 0 0", "12 nan 0"):          "m.ply:11: a coordinate",
		change("2 3\n", "2 4\n"):              "m.ply:14: face 0: vertex index 4 is out of range",
		change("2 3\n", "2 -1\n"):             "index -1",
		change("2 3\n", "2 2.5\n"):            "index 2.5",
		change("4 0 1 2 3", "4000000000 0 1"): "more corners than the limit",
		whole[:len(whole)-1]:                  "m.ply: the file is truncated",
	} {
		model, err := Read(strings.NewReader(file), mesh.Source{Name: "m.ply"})
		modeltest.Refused(t, model, err, want)
	}
}

func TestColoursOfEachTypeAndName(t *testing.T) {
	for _, c := range [][2]string{
		{"uchar red,uchar green,uchar blue", "255 0 51"},
		{"uchar alpha,uchar diffuse_blue,uchar diffuse_green,uchar diffuse_red", "0 51 0 255"},
		{"uchar red,uchar green,uchar blue,uchar alpha", "255 0 51 1"},
		{"uchar red,uchar green,uchar blue,uchar alpha", "1.0 0 0.2 255"},
		{"uchar red,uchar green,uchar blue", "300 0 51"},
		{"char red,char green,char blue", "-1 0 51"},
		{"float color_r,float color_g,float color_b", "1 0 0.2"},
		{"uchar red,uchar green,uchar blue,float scalar_red", "255 0 51 7"},
		{"uint rgb", "16711731"},
		{"float rgb", "2.3418123e-38"}, // whose bits are 0xFF0033
		{"float r,float g,float b,float a", "1 0 0.2 1"},
		{"float red,float green,float blue", "255 0 51"},
		{"ushort red,ushort green,ushort blue,ushort alpha", "65535 0 13107 65535"},
	} {
		properties := "property " + strings.ReplaceAll(c[0], ",", "\nproperty ") + "\n"
		cloud := read(t, ascii+strings.Replace(vertices, "4", "1", 1)+properties+"end_header\n1 2 3 "+c[1]+"\n")
		modeltest.Equal(t, cloud.Colors, []float32{1, 0, 0.2, 1})
		modeltest.Equal(t, cloud.Parts[0].Points, []uint32{0})
		face := read(t, ascii+vertices+faces+properties+"end_header\n"+corners+"3 0 1 2 "+c[1]+"\n")
		modeltest.Equal(t, face.Colors[8:], []float32{1, 0, 0.2, 1})
	}
}

const textured = ascii + "comment TextureFile gone.png\ncomment TextureFile A b.png\n" + vertices +
	"property float nx\nproperty float ny\nproperty float nz\n" + faces + "property list uchar float texcoord\nproperty int texnumber\nend_header\n" +
	"0 0 0 0 2 0\n1 0 0 0 2 0\n0 1 0 0 2 0\n5 5 5 0 0 0\n3 0 1 2 6 0 0 1 0 0 0.5 1\n"

func TestSplatsHaveTheirBaseColour(t *testing.T) {
	const header = "property float f_dc_0\nproperty float f_dc_1\nproperty float f_dc_2\nend_header\n"
	// The harmonic of degree 0 is 1/(2√π), so √π/2 adds a quarter.
	model := read(t, ascii+strings.Replace(vertices, "4", "1", 1)+header+"0 0 0 0.886226925452758 -9 9\n")
	modeltest.Equal(t, model.Colors, []float32{0.75, 0, 1, 1})
}

func TestTexturesAndNormals(t *testing.T) {
	m := read(t, textured, `m.ply:3: texture "gone.png"`)
	modeltest.Equal(t, m.Parts[0].Material.ColorMap.Path, "a b.png")
	modeltest.Equal(t, m.TexCoords, []float32{0, 0, 1, 0, 0, 0.5})
	modeltest.Equal(t, m.Normals, []float32{0, 1, 0, 0, 1, 0, 0, 1, 0})
}

const strips = ascii + vertices + "element tristrips 1\nproperty list int int vertex_indices\n" +
	"element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n" + corners + "9 0 1 3 2 -1 3 3 1 0\n0 2\n"

func TestStripsAndEdges(t *testing.T) {
	modeltest.Equal(t, read(t, strips).Parts, []mesh.Part{{Triangles: []uint32{0, 1, 3, 3, 1, 2, 1, 3, 0}, Lines: []uint32{0, 2}}})
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{text, textured, strips, withMaterials, compressed(2, true), binaryQuad[float32](binary.LittleEndian, "\n"), binaryQuad[int8](binary.BigEndian, "\r\n")} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, file string) {
		model, err := Read(strings.NewReader(file), mesh.Source{})
		modeltest.Sound(t, model, err)
	})
}

func TestFaceWithAVertexThatIsNotFiniteIsLeftOut(t *testing.T) {
	file := strings.NewReplacer("vertex 4", "vertex 5", "face 1", "face 2", corners, corners+"nan 0 0\n3 0 4 1\n").Replace(text)
	modeltest.Equal(t, read(t, file, "m.ply:14: a coordinate").Mesh, quad)
}

func TestTextureIndexOutOfRangeIsAWarning(t *testing.T) {
	read(t, strings.Replace(textured, "0.5 1\n", "0.5 2\n", 1), "texture index is out of range", "gone.png")
}
