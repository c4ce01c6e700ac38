package formats

import (
	"io"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

const (
	triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n"
	textured = "mtllib m.mtl\nusemtl skin\n" + triangle
	solid    = "solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid\n"
	printed  = `<model><resources><object id="1"><mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/>` +
		`</vertices><triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh></object></resources><build><item objectid="1"/></build></model>`
)

var (
	zipOf, gzipOf = modeltest.Zip, modeltest.Gzip
	skin          = string(modeltest.PNG(1, 2, 3))
)

func unpack(file string) (*mesh.Model, error) {
	return Read(strings.NewReader(file), int64(len(file)), mesh.Source{Name: "download"})
}

func TestPackedModelsAreFoundByContent(t *testing.T) {
	package3MF := zipOf("3D/3dmodel.model", printed)
	for want, files := range map[string][]string{
		"obj": {
			gzipOf(triangle), gzipOf(triangle[:20]) + gzipOf(triangle[20:]) + "\x00\x00", gzipOf(zipOf("m.obj", triangle)),
			zipOf("readme.txt", "Thank you.", "a/b/m.OBJ", triangle, "__MACOSX/a/b/._m.OBJ", "\x00\x05\x16\x07"),
			zipOf("m.stl", solid, "m.obj", triangle), zipOf("m.obj.gz", gzipOf(triangle)), zipOf("../../model", triangle),
		},
		"stl": {modeltest.Deflated(`parts\m.stl`, solid), zipOf("misnamed.obj", solid)},
		"3mf": {package3MF, zipOf("m.3mf", package3MF), gzipOf(package3MF)},
	} {
		for _, file := range files {
			model, err := unpack(file)
			modeltest.Equal(t, modeltest.Read(t, model, err).Format, want)
			modeltest.Equal(t, model.Area(), 0.5)
			modeltest.Equal(t, LacksModel(strings.NewReader(file)), false)

			model, err = Read(struct{ io.Reader }{strings.NewReader(file)}, -1, mesh.Source{}) // as from a pipe
			modeltest.Read(t, model, err)
		}
	}
	modeltest.Equal(t, LacksModel(strings.NewReader(zipOf("notes.txt", "Thank you."))), true)
}

func TestTexturesAreFoundAnywhereInAnArchive(t *testing.T) {
	library := func(name string) string { return "newmtl skin\nmap_Kd " + name + "\n" }
	for _, file := range []string{
		zipOf("source/m.obj", textured, "source/m.mtl", library("Skin.PNG"), "textures/skin.png", skin),
		zipOf(`a\m.obj`, textured, `a\m.mtl`, library(`..\b\skin.png`), `b\skin.png`, skin),
		zipOf("source/m.zip", zipOf("m.obj", textured, "m.mtl", library("skin.png")), "textures/skin.png", skin),
		zipOf("m.obj", textured, "m.mtl", library("tür.png"), "t\x81r.png", skin),          // code page 437
		zipOf("m.obj", textured, "m.mtl", library("はだ.png"), "\x82\xcd\x82\xbe.png", skin), // Shift-JIS
	} {
		model, err := unpack(file)
		if modeltest.Read(t, model, err).Parts[0].Material.ColorMap == nil {
			t.Errorf("no texture in %q", file)
		}
	}
}

func TestOnlyAGzippedModelSeesTheFilesBesideIt(t *testing.T) {
	beside := mesh.Source{Root: fstest.MapFS{"m.mtl": {Data: []byte("newmtl skin\nKd 1 0 0\n")}}}
	model, err := Read(strings.NewReader(gzipOf(textured)), -1, beside)
	modeltest.Read(t, model, err)
	model, err = Read(strings.NewReader(zipOf("m.obj", textured)), -1, beside)
	modeltest.Read(t, model, err, "m.mtl")
}

func TestOtherModelsInAnArchiveAreAWarning(t *testing.T) {
	model, err := unpack(zipOf("lid.obj", triangle, "box.obj", triangle+"f 1 3 2\n"))
	modeltest.Equal(t, modeltest.Read(t, model, err, `only "box.obj" is read`).Area(), 1.0)
}

func TestBadArchivesAreRefused(t *testing.T) {
	whole, blanks := zipOf("m.obj", triangle), triangle+strings.Repeat(" ", 80<<20)
	flags := strings.Index(whole, "PK\x01\x02") + 8
	nested := whole
	for range 5 {
		nested = zipOf("m.zip", nested)
	}
	for _, c := range [][2]string{
		{strings.Replace(whole, "v 1 0 0", "v 2 0 0", 1), "checksum"},
		{whole[:len(whole)-30], "truncated"},
		{gzipOf(triangle)[:40], "truncated"},
		{gzipOf(triangle) + "more", "other data follows"},
		{whole[:flags] + "\x09" + whole[flags+1:], "password"},
		{whole[:flags+2] + "\x0e" + whole[flags+3:], "LZMA"},
		{modeltest.Deflated("m.obj", blanks), "inflates"},
		{gzipOf(blanks), "inflates"},
		{nested, "levels"},
		{zipOf("m.fbx", "Kaydara FBX Binary  \x00"), "FBX"},
		{zipOf("plate.gcode", "G28"), "G-code"},
		{zipOf(), "no model"},
	} {
		if _, err := unpack(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("got %v, want %q", err, c[1])
		}
	}
}

func FuzzArchive(f *testing.F) {
	f.Add(zipOf("a/m.obj", textured, "a/m.mtl", "newmtl skin\nmap_Kd s.png\n", "t\x81/s.png", skin))
	f.Add(modeltest.Deflated("m.zip", zipOf("m.stl.gz", gzipOf(solid))))
	f.Add(zipOf("_rels/.rels", `<Relationships><Relationship Type="/3dmanufacturing/2013/01/3dmodel" Target="/a"/></Relationships>`, "a", printed))
	f.Add(gzipOf(triangle) + gzipOf(triangle))
	f.Fuzz(func(t *testing.T, file string) {
		LacksModel(strings.NewReader(file))
		if model, err := unpack(file); err == nil {
			modeltest.Sound(t, model, nil)
		}
	})
}
