package gltf

import (
	"encoding/base64"
	"fmt"
	"image/color"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

func TestEveryPackagingGivesTheSameModel(t *testing.T) {
	d, scene := triangle(), alone(positions)
	text, bin := d.json("", scene), chunk("BIN\x00", string(d.bin))
	odd := text + "    "[:(1-len(text))&3] // one past a multiple of four
	files := map[string]string{
		"GLB":                    d.glb(scene),
		"padded with zeros":      container(2, chunk("JSON", odd+"\x00\x00\x00"), bin),
		"not padded":             container(2, chunk("JSON", odd), bin),
		"padding not counted":    container(2, chunk("JSON", odd), "   ", bin),
		"unknown chunks":         container(2, chunk("JSON", text), chunk("NOTE", "abcd"), bin, chunk("MORE", "")),
		"a wrong length":         d.glb(scene)[:8] + "\x00\x00\x00\x00" + d.glb(scene)[12:],
		"GLB with a file":        container(2, chunk("JSON", d.json("m.bin", scene))),
		"base64 for URLs":        d.json("DATA:;BASE64,"+base64.RawURLEncoding.EncodeToString(d.bin), scene),
		"data in escapes":        d.json("data:,"+url.PathEscape(string(d.bin)), scene),
		"whole numbers as reals": strings.Replace(d.gltf(scene), `"count":3`, `"count":3.0`, 1),
		"a later minor version":  strings.Replace(d.gltf(scene), `"2.0"`, `"2.1"`, 1),
		"an optional extension":  d.gltf(scene + `,"extensionsUsed":["ACME_quilting"],"extensions":{"ACME_quilting":[1]}`),
	}
	for _, name := range []string{"CRLF", "CR", "tabs and blanks", "DOS end mark", "UTF-8 mark", "UTF-16LE", "UTF-16BE no mark"} {
		files[name] = modeltest.Resavings(d.gltf(scene))[name]
	}
	for name, file := range files {
		t.Run(name, func(t *testing.T) {
			hasCorners(t, readIn(t, fstest.MapFS{"m.bin": {Data: d.bin}}, file), corners...)
		})
	}
}

func TestURIsAreFoundEscapedOrNot(t *testing.T) {
	d := triangle()
	for uri, name := range map[string]string{
		"caf%C3%A9%20%231.bin": "café #1.bin", "café #1.bin": "café #1.bin", "100%.bin": "100%.bin", "a%20b.bin": "a%20b.bin",
		"a+b.bin": "a+b.bin", "m.bin?v=2": "m.bin", `.\data\M.BIN`: "data/m.bin", "file:///C:/models/m.bin": "m.bin",
	} {
		model := readIn(t, fstest.MapFS{name: {Data: d.bin}}, d.json(uri, alone(positions)))
		modeltest.Equal(t, model.Files, []string{filepath.FromSlash(name)})
	}
}

func TestNoURILeavesTheFolder(t *testing.T) {
	d, top := triangle(), t.TempDir()
	inner, outside := filepath.Join(top, "inner"), filepath.Join(top, "outside")
	// It would do as a buffer and as an image.
	if err := os.WriteFile(outside, row(color.NRGBA{A: 255}), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Mkdir(inner, 0o700); err != nil {
		t.Fatal(err)
	}
	_ = os.Symlink("../outside", filepath.Join(inner, "link")) // Where there are no links, it is merely missing.
	add[float32](d, "VEC2", "", 0, 0, 0, 0, 0, 0)
	source := mesh.Source{Root: os.DirFS(inner)}
	for _, uri := range []string{
		"../outside", `..\outside`, "%2e%2e%2foutside", "%252e%252e%252foutside", "a/../../outside", "../outside?x", "link",
		outside, "file://" + filepath.ToSlash(outside),
	} {
		model, err := Read(strings.NewReader(d.json(uri, alone(positions))), source)
		modeltest.Refused(t, model, err, "buffer ")

		model, err = Read(strings.NewReader(d.gltf(withImage(uri))), source)
		if modeltest.Read(t, model, err, "texture "); model.Parts[0].Material.ColorMap != nil || len(model.Files) > 0 {
			t.Errorf("%s was opened", uri)
		}
	}
}

func withImage(uri string) string {
	return alone(`"attributes":{"POSITION":0,"TEXCOORD_0":1},"material":0`) +
		fmt.Sprintf(`,"materials":[{"pbrMetallicRoughness":{"baseColorTexture":{"index":0}}}],"textures":[{"source":0}],"images":[{"uri":%q}]`, uri)
}

// The package links nothing that could fetch these.
func TestAddressesOnTheNetworkAreNamedAsSuch(t *testing.T) {
	d := triangle()
	add[float32](d, "VEC2", "", 0, 0, 0, 0, 0, 0)
	for _, uri := range []string{"https://models.invalid/m", "//models.invalid/m", "FTP://models.invalid/m"} {
		refused(t, d.json(uri, alone(positions)), "on the network")
		readIn(t, fstest.MapFS{"other": {Mode: fs.ModeDir}}, d.gltf(withImage(uri)), "on the network")
	}
}

func TestEveryTruncationIsRefused(t *testing.T) {
	d := triangle()
	for _, file := range []string{d.glb(alone(positions)), strings.TrimSpace(d.gltf(alone(positions)))} {
		for length := len("glTF"); length < len(file); length++ {
			refused(t, file[:length], "truncated")
		}
	}
}

func TestBadDocumentsAreRefusedWithTheirCause(t *testing.T) {
	d, scene := triangle(), alone(positions)
	good := d.gltf(scene)
	changed := func(from, to string) string { return strings.Replace(good, from, to, 1) }
	for _, c := range [][2]string{
		{`{"asset":{"version":"1.0"},"meshes":{"box":{}},"scene":"main"}`, "glTF version 1.0"},
		{`{"accessors":{"a":{"bufferView":"v"}},"asset":{"version":1}}`, "glTF version 1"},
		{`{"scene":"main","meshes":{"box":{}}}`, "glTF version 1.0"},
		{container(1, chunk("\x00\x00\x00\x00", "{}")), "glTF version 1"},
		{changed(`"2.0"`, `"3.0"`), "glTF version 3.0"},
		{changed(`"2.0"`, `"2.1","minVersion":"2.1"`), "glTF version 2.1"},
		{`{"name":"a package"}`, "JSON of some other kind"},
		{container(2, chunk("BIN\x00", "abcd")), "first chunk is not JSON"},
		{changed(`"accessors":`, `"accessors"`), "m.gltf:4: the JSON is malformed"},
		{changed(`"VEC3"`, "3"), "type cannot be a JSON number"},
		{changed(`"count":3`, `"count":2.5`), "2.5 stands where a whole number belongs"},
		{d.gltf(scene + `,"extensionsRequired":["KHR_materials_unlit","ACME_quilting"]`), "unsupported extension: ACME_quilting"},
		{d.gltf(scene + `,"extensionsRequired":["KHR_draco_mesh_compression"]`), "Draco"},
		{d.json("gone.bin", scene), `buffer "gone.bin": file does not exist`},
		{d.json("", scene), "no URI"},
		{d.json("data:;base64,*", scene), "data URI is damaged"},
		{d.json(dataURI(d.bin[:30]), scene), "only 30 of its 36 bytes"},
	} {
		refused(t, c[0], c[1])
	}
}

func TestDracoIsRefusedOnlyWithoutAFallback(t *testing.T) {
	d, scene := triangle(), alone(positions+`,"extensions":{"KHR_draco_mesh_compression":{"bufferView":0}}`)
	hasCorners(t, read(t, d.gltf(scene)), corners...)
	d.accessors[0] = `{"componentType":5126,"count":3,"type":"VEC3"}`
	refused(t, d.gltf(scene), "Draco")
}
