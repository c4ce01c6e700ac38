package obj

import (
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// readWith reads a textured triangle, after the given statements, beside a library and some images.
func readWith(t *testing.T, statements, library string, warnings ...string) *mesh.Model {
	t.Helper()
	files := fstest.MapFS{
		"a.mtl": {Data: []byte(library)}, "my other.mtl": {Data: []byte(library)},
		"normals.png": {Data: modeltest.PNG(128, 128, 255)}, "broken.png": {Data: modeltest.PNG(0, 0, 0)[:40]},
	}
	for _, name := range []string{"grey.png", "2 tone.png", "no #1.png", "ao.png"} {
		files[name] = &fstest.MapFile{Data: modeltest.PNG(90, 90, 90)}
	}
	text := statements + "\n" + corners + "vt 0.5 0.25\nf 1/1 2/1 3/1\n"
	model, err := Read(strings.NewReader(text), mesh.Source{Name: "m.obj", Root: files})
	return modeltest.Read(t, model, err, warnings...)
}

func readMaterial(t *testing.T, statements string, warnings ...string) *mesh.Material {
	t.Helper()
	return readWith(t, "mtllib a.mtl\nusemtl m", "newmtl m\n"+statements, warnings...).Parts[0].Material
}

func TestLibraryReadsHoweverItWasSaved(t *testing.T) {
	want := material.Material{
		Ambient: [4]float32{0.1, 0.1, 0.1, 1}, Diffuse: [4]float32{0.2, 0.3, 0.4, 0.5},
		Specular: [4]float32{0.6, 0.7, 0.8, 1}, Emission: [4]float32{0, 0, 0.9, 1}, Shininess: 28,
	}
	for name, library := range modeltest.Resavings("newmtl old oak\nKa 0.1\nd 0.5\nKd 0.2 0.3 0.4 # x\nKs 0.6 0.7 0.8\nKe 0 0 0.9\nNs 28\nmap_Kd 2 tone.png\n") {
		t.Run(name, func(t *testing.T) {
			m := readWith(t, "mtllib a.mtl\nusemtl old oak", library).Parts[0].Material
			modeltest.Equal(t, m.Material, want)
			modeltest.Equal(t, m.ColorMap.Path, "2 tone.png")
		})
	}
}

func TestNamesFindTheirMaterials(t *testing.T) {
	const library = "newmtl Material #1\nNs 1\nnewmtl Material #2\nNs 2\nnewmtl c\xf4t\xe9\nNs 3\nnewmtl c\xf4t\xe8\nNs 4\nnewmtl a # b\nNs 5\nnewmtl A\nNs 6\n"
	for name, want := range map[string]float32{
		"Material #2": 2, "material_#2": 2, `Material\ #2`: 2, "Material #1 # red": 1, "c\xf4t\xe8": 4, "côté": 3, `"a"`: 5, "A": 6,
	} {
		modeltest.Equal(t, readWith(t, "usemtl "+name+"\nmtllib a.mtl", library).Parts[0].Material.Shininess, want)
	}
	for _, list := range []string{"my other.mtl", "a.mtl my other.mtl", `"my other.mtl"`, `my\ other.mtl`, `.\my\ other.mtl a.mtl`, "a.mtl # made by me", "a", `C:\x y\A.MTL`} {
		modeltest.Equal(t, readWith(t, "mtllib "+list+"\nusemtl A", library).Parts[0].Material.Shininess, 6)
	}
}

func TestWhatIsMissingIsAWarning(t *testing.T) {
	readWith(t, "mtllib gone away.mtl\nusemtl m", "", `m.obj:1: material library "gone away.mtl": file does not exist`)
	readWith(t, "mtllib a.mtl\nusemtl m", "", `m.obj:2: material "m" is not defined`)
	read(t, "mtllib a.mtl\n"+quad, "not read from a folder")
	m := readMaterial(t, "Kd 0 0 0\nKs spectral x.rfl\nNs nan\nmap_Kd gone.png\nmap_Ks broken.png\nbump a.mtl",
		"a.mtl:3: skipped", "a.mtl:4: skipped", `a.mtl:5: texture "gone.png"`, "not a PNG, JPEG", `a.mtl:6: texture "broken.png"`)
	modeltest.Equal(t, m.Diffuse, material.Default().Diffuse)
}

func TestRenamedLibraryIsFoundBesideTheModel(t *testing.T) {
	files := fstest.MapFS{"new.mtl": {Data: []byte("newmtl m\nNs 7")}}
	model, err := Read(strings.NewReader("mtllib old.mtl\nusemtl m\n"+quad), mesh.Source{Name: filepath.Join("x", "new.obj"), Root: files})
	modeltest.Equal(t, modeltest.Read(t, model, err, "old.mtl", "new.mtl").Parts[0].Material.Shininess, 7)
}

func TestExportersHabitsAreUndone(t *testing.T) {
	for statements, want := range map[string]float32{"Tr 1": 1, "Tr 0.25": 0.75, "d 1\nTr 0.5": 1, "Tr 0.5\nd -halo 0.25": 0.25} {
		modeltest.Equal(t, readMaterial(t, statements).Diffuse[3], want)
	}
	modeltest.Equal(t, readMaterial(t, "d 0", "invisible").Diffuse[3], 1)
	modeltest.Equal(t, readMaterial(t, "Ka 1 1 1\nKd 255 51 0").Ambient, [4]float32{1, 0.2, 0, 1})
	for _, statements := range []string{"Ks 1 1 1\nNs 0", "Ks 1 1 1\nNs 50\nillum 1"} {
		modeltest.Equal(t, readMaterial(t, statements).Specular, [4]float32{0, 0, 0, 1})
	}
	maya := readMaterial(t, "Kd 0 0 0\nmap_Kd grey.png")
	modeltest.Equal(t, [][4]float32{maya.Diffuse, maya.Stated.Diffuse}, [][4]float32{{1, 1, 1, 1}, {0, 0, 0, 1}})
}

func TestEachMapFindsItsPlace(t *testing.T) {
	m := readMaterial(t, "map_Kd -clamp on grey.png\nmap_Ka ao.png\nmap_Ks grey.png # shiny\nmap_Bump -bm 0.5 normals.png")
	modeltest.Equal(t, []string{m.OcclusionMap.Path, m.SpecularMap.Path, m.NormalMap.Path}, []string{"ao.png", "grey.png", "normals.png"})
	if !m.ColorMap.Clamp || m.SpecularMap.Clamp || m.NormalMap.Strength != 0.5 || m.HeightMap != nil || m.ColorMap.Image != m.SpecularMap.Image {
		t.Errorf("%+v", m)
	}
	m = readMaterial(t, "map_Kd no #1.png\nmap_Ka no #1.png\nbump grey.png -bm 3")
	if m.OcclusionMap != nil || m.NormalMap != nil || m.HeightMap.Strength != 3 {
		t.Errorf("%+v", m)
	}
}

func TestTilingIsAppliedToTextureCoordinates(t *testing.T) {
	for statement, want := range map[string][]float32{
		"-s 2 4 1 -o 1 -1 0 grey.png":   {2, 0},
		"-s 2 4 2 tone.png":             {1, 1},
		"-o 1 2 tone.png":               {1.5, 0.25},
		"-mm 0 1 -blendu on 2 tone.png": {0.5, 0.25},
	} {
		modeltest.Equal(t, readWith(t, "mtllib a.mtl\nusemtl m", "newmtl m\nmap_Kd "+statement).TexCoords[:2], want)
	}
}

func TestMaterialThatIsPlainlyMeantNeedsNoUsemtl(t *testing.T) {
	for _, c := range [][2]string{
		{"mtllib a.mtl", "newmtl m\nNs 7"},
		{"mtllib a.mtl\nmtllib my other.mtl", "newmtl m\nNs 7"},
		{"mtllib a.mtl", "newmtl default\nnewmtl scan\nNs 7\nmap_Kd grey.png"},
		{"mtllib a.mtl", "Ns 7\nmap_Kd grey.png"},
		{"mtllib a.mtl\nusemtl", "newmtl m\nnewmtl\nNs 7"},
		{"newmtl m\nNs 7", ""},
	} {
		modeltest.Equal(t, readWith(t, c[0], c[1]).Parts[0].Material.Shininess, 7)
	}
	late := read(t, "newmtl a\nnewmtl b\nNs 7\n"+quad+"usemtl b\n")
	modeltest.Equal(t, late.Parts[0].Material.Shininess, 7)

	for _, m := range []*mesh.Model{
		readWith(t, "mtllib a.mtl", "newmtl a\nnewmtl b", "no usemtl selects any of the 2 materials"),
		readWith(t, "mtllib a.mtl\nusemtl (null)", "newmtl a"),
		read(t, "newmtl a\n"+quad+"usemtl a\nf 1 2 3\n"),
		read(t, "newmtl a\nv 0 0 0 1 0 0\np 1\n"),
	} {
		modeltest.Equal(t, m.Parts[0].Material, nil)
	}
}

func TestMaterialsMayBeWrittenInTheModel(t *testing.T) {
	m := readWith(t, "usemtl b\nnewmtl a\nNi 1.5\nmap_Pr x\nnewmtl b\nKd 1 0.5 0\nd 0.5\nmap_Kd grey.png", "").Parts[0].Material
	modeltest.Equal(t, m.Diffuse, [4]float32{1, 0.5, 0, 0.5})
	modeltest.Equal(t, m.ColorMap.Path, "grey.png")
	modeltest.Equal(t, readWith(t, "mtllib a.mtl\nnewmtl a\nNs 1\nusemtl a", "newmtl a\nNs 2").Parts[0].Material.Shininess, 2)
	readWith(t, "Kd 1 0 0\nnewmtl a\nNs x\nhello\nmap_Kd gone.png", "",
		`m.obj:1: skipped the unknown statement "kd"`, "m.obj:3: skipped a statement", `"hello"`, `m.obj:5: texture "gone.png"`)
}
