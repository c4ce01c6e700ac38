package formats

import (
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

func refusal(t *testing.T, name, file, want string) {
	t.Helper()
	if _, err := Read(strings.NewReader(file), -1, mesh.Source{Name: name}); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%s, holding %q: got %v, want %q", name, file, err, want)
	}
}

func TestForeignFormatsAreKnownByContent(t *testing.T) {
	for want, files := range map[string][]string{
		"3DS":     {"MM\x10\x00\x00\x00\x02\x00\x0a\x00\x00\x00\x03\x00\x00\x00", "MM\x0c\x00\x00\x00==\x06\x00\x00\x00"},
		"FBX":     {"Kaydara FBX Binary  \x00\x1a\x00", "; FBX 7.4.0 project file\n", "FBXHeaderExtension:  {\n"},
		"STEP":    {"ISO-10303-21;\nHEADER;\n", "\uFEFF\r\nISO-10303-21;"},
		"USD":     {"#usda 1.0\n", "PXR-USDC\x00\x08\x00", zipOf("scene.usdc", "")},
		"Blender": {"BLENDER-v402REND", "BLENDER_v249REND", "BLENDER17-01v0500REND", gzipOf("BLENDER-v279REND")},
		"COLLADA": {"<?xml version=\"1.0\"?>\n<!-- a -->\n<COLLADA version=\"1.4.1\">", "<COLLADA>"},
		"OFF":     {"OFF\n3 1 0\n"},
	} {
		for _, file := range files {
			refusal(t, "m.obj", file, "the format is "+want+", which is unsupported: export the model as "+Names("or"))
		}
	}
}

func TestExtensionNamesTheFormatOnlyIfContentCannot(t *testing.T) {
	for _, c := range [][3]string{
		{"m.BLEND", "\x28\xb5\x2f\xfd\x00\x00", "by its name, the format is Blender"},
		{"m", "\x28\xb5\x2f\xfd\x00\x00", "Zstandard"},
		{"m.f3d", zipOf("Manifest.dat", ""), "by its name, the format is"},
		{"m.max", "\xd0\xcf\x11\xe0\x00\x00\x01", "the format is 3ds Max"},
		{"m.stp", "/* a comment */\nISO-10303-21;\n", "the format is STEP"},
		{"m.igs", "f1,2;\n", "the format is IGES"},
		{"m.fbx", "version https://git-lfs.github.com/spec/v1\n", "Git LFS"},
		{"m.dae", "<!DOCTYPE html>", "web page"},
		{"m.fbx", "", "empty"},
	} {
		refusal(t, c[0], c[1], c[2])
	}
	model, err := Read(strings.NewReader("v 0 0 0\n"), -1, mesh.Source{Name: "m.fbx"})
	modeltest.Equal(t, modeltest.Read(t, model, err).Format, "obj")
}

func TestNoFormatIsBothReadAndForeign(t *testing.T) {
	for _, f := range readable {
		for _, e := range f.extensions {
			if !Readable("M"+strings.ToUpper(e)) || Foreign("m"+e) != "" {
				t.Errorf("%s is not plainly %s", e, f.name)
			}
		}
	}
}
