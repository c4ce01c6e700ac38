package obj

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/fstest"
	"testing/iotest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

const (
	corners = "v 0 0 0\nv 1.5 0 0\nv 1.5 2 0\nv 0 2 -0.25\n"
	quad    = corners + "f 1 2 3 4\n"
)

var quadMesh = mesh.Mesh{
	Positions: []float32{0, 0, 0, 1.5, 0, 0, 1.5, 2, 0, 0, 2, -0.25},
	Parts:     []mesh.Part{{Triangles: []uint32{0, 1, 2, 0, 2, 3}}},
}

func read(t *testing.T, text string, warnings ...string) *mesh.Model {
	t.Helper()
	model, err := Read(iotest.OneByteReader(strings.NewReader(text)), mesh.Source{Name: "m.obj"})
	return modeltest.Read(t, model, err, warnings...)
}

func TestOddFilesReadLikeTheCleanOne(t *testing.T) {
	cases := modeltest.Resavings(quad)
	for name, text := range map[string]string{
		"comments":           "# c:\\\nv 0 0 0#a\nv 1.5 0 0 # 1 2\nv 1.5 2 0\nv 0 2 -0.25\nf 1 2 3 4# 5\n",
		"long comment":       "#" + strings.Repeat("x", 70_000) + "\n" + quad,
		"continued lines":    corners + "f 1 \\\r\n 2\\\n3 \\ \n4\n",
		"Shift-JIS name":     "o \x95\x5c\ng dir\\\n" + quad,
		"number spellings":   "v +0. .0 0e0\nv 15E-001 0 0 1\nv 0.15D+01, 2, 0\nv 0 2.00000000000000000000 −.25\nf 1 2 3 4\n",
		"negative indices":   corners + "f -4 -3 -2 -1\nv 9 9 9\n",
		"faces first":        "f 1 2 3 4\n" + corners,
		"empty references":   corners + "f 1/ 2// 3/0/0 4/-1/-1\n",
		"zero normals":       corners + "vn 0 0 0\nvn -1.#IND nan -nan(ind)\nf 1//1 2//1 3//2 4//2\n",
		"repeated corners":   corners + "f 1 2 2 3 4 1\n",
		"unused vertices":    "v 7 7 7\nv nan 0 0\n" + corners + "f 3 4 5 6\n",
		"joined files":       corners + "\uFEFFf 1 2 3 4\n",
		"display statements": "g\no a b\nmg off\nvp 1\nusemtl (null)\n" + quad,
	} {
		cases[name] = text
	}
	for name, text := range cases {
		t.Run(name, func(t *testing.T) { modeltest.Equal(t, read(t, text).Mesh, quadMesh) })
	}
}

func TestDoubtfulStatementsGiveWarnings(t *testing.T) {
	for text, want := range map[string]string{
		strings.ReplaceAll(quad, ".", ","):   "m.obj:2: commas",
		quad + "f 1 2\n":                     "m.obj:6: skipped a face",
		"hello\nhello\n" + quad:              `m.obj:1: skipped the unknown statement "hello"`,
		corners + "f 1/1 2/2 3/3 4/4\n":      "m.obj:5: face uses a texture vertex index",
		quad + "surf 0 1 0 1 1 2 3 4\nend\n": "m.obj:6: free-form",
	} {
		modeltest.Equal(t, read(t, text, want).Mesh, quadMesh)
	}
}

func TestBrokenFilesNameLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"# nothing\n":                              "m.obj: there is no geometry",
		quad + "f 1 2 5\nf 1 2 9\n":                "m.obj:6: index out of range: face uses vertex 5, but there are only 4",
		quad + "l 1 -5\n":                          "m.obj:6: index out of range: line uses vertex -5",
		quad + "f 1 2 4294967297\n":                "m.obj:6: index out of range",
		quad + "f 0 1 2\n":                         "m.obj:6: face uses vertex 0",
		quad + "f 1 2 3.5\n":                       `m.obj:6: "3.5" is not a vertex index`,
		quad + "f 1 2":                             "m.obj:6: the file is truncated",
		quad + "vn 0 0 1\nf 1//1 2//1 3/":          "m.obj:7: the file is truncated",
		quad + "vt 0 0\nf 1/1 2/1 3":               "m.obj:7: the file is truncated",
		"v 1 2\n":                                  "m.obj:1: a vertex has only 2",
		"v 1 000.5 2 000.5 3\n":                    "m.obj:1: a vertex has 5 numbers",
		"\r\rv 1 2 1,234.5\r":                      `m.obj:3: "1,234.5" is not a number`,
		"v 1 2 0x10\n":                             "is not a number",
		"v1 2 3\n":                                 "m.obj:1: expected a keyword",
		corners + "f 1 2 3\n4\n":                   "m.obj:6: expected a keyword",
		"v 1.#INF 0 0\n" + quad:                    "m.obj:1: a coordinate of the vertex (NaN, 0, 0) is not a finite number",
		"v 1e39 0 0\n" + quad:                      "beyond the range of float32",
		corners + "surf 0 1 0 1 1 2 3 4\n":         "free-form",
		quad + "f" + strings.Repeat(" 1", 100_001): "m.obj:6: a face has more corners than the limit of 100000",
	} {
		model, err := Read(strings.NewReader(text), mesh.Source{Name: "m.obj"})
		modeltest.Refused(t, model, err, want)
	}
}

func TestFacesWithAVertexThatIsNotFiniteAreLeftOut(t *testing.T) {
	for _, bad := range []string{"nan 0 0", "0 -inf 0", "0 0 1e39"} {
		m := read(t, corners+"v "+bad+"\nf 1 2 5\nf 1 2 3 4\nf 1 2 5 4\nl 5 1\np 5\n", "m.obj:5: a coordinate")
		modeltest.Equal(t, m.Mesh, quadMesh)
		modeltest.Equal(t, strings.HasSuffix(m.Warnings[0].Error(), "4 in all"), true)
	}
	m := read(t, corners+"v nan 0 0\nvt 0 0\nvt 1 1\nusemtl (null)\nf 5/1 1/1 2/1\nusemtl\nf 1/2 2/1 3/2\n", "left out")
	modeltest.Equal(t, m.TexCoords, []float32{1, 1, 0, 0, 1, 1})
	modeltest.Equal(t, len(m.Parts), 1)
}

func TestIndexOutOfRangeCostsOnlyItsAttribute(t *testing.T) {
	for _, index := range []string{"2", "-2", "4294967295"} {
		text := corners + "vt 0.5 1\nvn 1 0 0\nf 1/1/1 2/1/1 3/" + index + "/" + index
		m := read(t, text, "m.obj:7: index out of range: face uses texture vertex "+index, "uses normal "+index)
		modeltest.Equal(t, m.TexCoords, []float32{0.5, 1, 0.5, 1, 0, 0})
		modeltest.Equal(t, m.Normals, []float32{1, 0, 0, 1, 0, 0, 0, 0, 1})
	}
	read(t, corners+"vn 0 0 1\nf 1//2 2//3 3//4\nf 1//5 2//6 3//7\n", "normal 2")
}

func TestFailedReadIsNotTheEndOfTheFile(t *testing.T) {
	cause := errors.New("disk on fire")
	for _, text := range []string{"", quad, quad + "v 1"} {
		if _, err := Read(io.MultiReader(strings.NewReader(text), iotest.ErrReader(cause)), mesh.Source{}); !errors.Is(err, cause) {
			t.Errorf("after %q: %v", text, err)
		}
	}
}

func TestCornersKeepTheirOwnAttributes(t *testing.T) {
	m := read(t, corners+"vt 0.5\nvt 0.25 1 0\nvn 0 0 2\nvn 3 0 0\nf 1/1/1 2/2/1 3/2/1\nf 1/2/2 3/2/1 4/1/2\n")
	triangles := m.Parts[0].Triangles
	modeltest.Equal(t, modeltest.AtCorners(m.TexCoords, 2, triangles), []float32{0.5, 0, 0.25, 1, 0.25, 1, 0.25, 1, 0.25, 1, 0.5, 0})
	modeltest.Equal(t, modeltest.AtCorners(m.Normals, 3, triangles), []float32{0, 0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0})
	modeltest.Equal(t, []int{m.Vertices, len(m.Positions) / 3}, []int{4, 5})
}

func TestSmoothingGroupsDecideTheNormals(t *testing.T) {
	const h = 0.70710678
	for groups, want := range map[[2]string][]float32{
		{"s 1", "s 1"}:     {0, h, h, 0, h, h},
		{"s on", ""}:       {0, h, h, 0, h, h},
		{"s 1", "s 2"}:     {0, 0, 1, 0, 1, 0},
		{"s off", "s off"}: {0, 0, 1, 0, 1, 0},
		{"", "s 1"}:        {0, 0, 1, 0, 1, 0},
	} {
		m := read(t, "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n"+groups[0]+"\nf 1 2 3\n"+groups[1]+"\nf 1 4 2\n")
		triangles := m.Parts[0].Triangles
		modeltest.Equal(t, modeltest.AtCorners(m.Normals, 3, []uint32{triangles[0], triangles[3]}), want)
	}
}

func TestDoubledFacesOfOneGroupKeepTheirSides(t *testing.T) {
	// A shallow roof, whose ridge runs from vertex 1 to vertex 2.
	model := read(t, "v 0 1 0\nv 0 1 3\nv 7 0 1\nv -7 0 1\ns 1\nf 1 2 3\nf 2 1 4\nf 3 2 1\nf 4 1 2\n")
	triangles := model.Parts[0].Triangles
	modeltest.Equal(t, modeltest.AtCorners(model.Normals, 3, []uint32{triangles[0], triangles[8]}), []float32{0, 1, 0, 0, -1, 0})
}

func TestVertexColoursInEachForm(t *testing.T) {
	for _, text := range []string{
		"v 0 0 0 1 0 0.2\nv 1 0 0 0 1 0\nv 0 1 0\n",
		"v 0 0 0 255 0 51\nv 1 0 0 0 255 0\nv 0 1 0\n",
		"v 0 0 0 1 0 0.2 1\nv 1 0 0 0 1 0 1\nv 0 1 0\n",
		"v 0 0 0\nv 1 0 0\nv 0 1 0\n#MRGB ffff0033ff00ff00\n",
	} {
		modeltest.Equal(t, read(t, text+"f 1 2 3\n").Colors, []float32{1, 0, 0.2, 1, 0, 1, 0, 1, 0.8, 0.8, 0.8, 1})
	}
}

func TestLinesPointsAndClouds(t *testing.T) {
	modeltest.Equal(t, read(t, corners+"l 1 2 3\np 4 1\n").Parts, []mesh.Part{{Triangles: []uint32{}, Lines: []uint32{0, 1, 1, 2}, Points: []uint32{3, 0}}})
	modeltest.Equal(t, read(t, corners+"v nan nan nan\n", "m.obj:5: left out").Parts[0].Points, []uint32{0, 1, 2, 3})
}

func TestMapCoordinatesKeepTheirShape(t *testing.T) {
	m := read(t, "v 500000 5400000.125 7\nv 500000.25 5400000.125 7\nv 500000 5400000.375 7\nf 1 2 3\n")
	modeltest.Equal(t, m.Origin, [3]float64{500000.125, 5400000.25, 7})
	modeltest.Equal(t, m.Area(), 0.25*0.25/2)
}

func FuzzRead(f *testing.F) {
	f.Add(quad, "")
	f.Add("mtllib m.mtl\n"+corners+"vt 0 1\nvn 0 0 1\nusemtl a\ns 1\nf 1/1/1 2/1 -1//1 \\\n3\ns off\nf 1 3 2 4 2\nl 1 2\np 3\n#MRGB ff102030\n",
		"newmtl a\nKd 1 0 0\nNs 9\nd -halo 0.5\nmap_Kd -s 2 2 -o 1 a.png\nbump a.png -bm 2\n")
	f.Add("newmtl a\nKd 0 1 0\nmap_Ke a.png\nmap_d a.png\nmtllib m.mtl\nv 0 0 0 -1 0 0\nv 1 0 0 0 1 0\nv 0 1 0\nv nan 0 0\nvt 0 0\nf 1/1 2/7 3/-7\nf 1 2 4\n", "map_d a.png\nKd 1")
	f.Fuzz(func(t *testing.T, text, library string) {
		files := fstest.MapFS{"m.mtl": {Data: []byte(library)}, "a.png": {Data: modeltest.PNG(1, 2, 3)}}
		model, err := Read(strings.NewReader(text), mesh.Source{Name: "m.obj", Root: files})
		modeltest.Sound(t, model, err)
	})
}
