package formats

import (
	"bytes"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/sniff"
)

// foreign are the model formats that are not read. Signatures are in lower case.
var foreign = []struct {
	name       string
	extensions string
	match      func(*sniff.Head) bool // nil if only the extension tells
}{
	{"3DS", ".3ds", is3DS},
	{"FBX", ".fbx", begins("kaydara fbx", "; fbx", "fbxheaderextension")},
	{"STEP", ".step .stp .stpz .p21", begins("iso-10303")},
	{"USD", ".usd .usda .usdc .usdz", begins("#usda", "pxr-usdc")},
	{"Blender", ".blend", begins("blender-v", "blender_v", "blender17-")},
	{"COLLADA", ".dae .zae", xmlWith("<collada")},
	{"AMF", ".amf", xmlWith("<amf")},
	{"X3D", ".x3d .x3dv .x3db", xmlWith("<x3d")},
	{"VRML", ".wrl .vrml", begins("#vrml")},
	{"OFF", ".off", begins("off\n", "off\r", "coff\n", "coff\r")},
	{"IGES", ".iges .igs", nil},
	{"AutoCAD", ".dxf .dwg", nil},
	{"IFC", ".ifc", nil},
	{"3ds Max", ".max", nil},
	{"Maya", ".ma .mb", begins("//maya ascii")},
	{"Cinema 4D", ".c4d", nil},
	{"LightWave", ".lwo", nil},
	{"SketchUp", ".skp", nil},
	{"Rhino", ".3dm", begins("3d geometry file format")},
	{"SolidWorks", ".sldprt .sldasm", nil},
	{"Fusion", ".f3d", nil},
	{"FreeCAD", ".fcstd", nil},
	{"Alembic", ".abc", begins("ogawa\xff")},
	{"Draco", ".drc", begins("draco\x02")},
	{"VTK", ".vtk .vtp .vtu", nil},
	{"LAS", ".las .laz", nil},
	{"E57", ".e57", begins("astm-e57")},
	{"PCD", ".pcd", begins("# .pcd")},
	{"packed Gaussian splats", ".splat .ksplat .spz .sog", nil},
}

// Foreign returns the name of the model format that a path's extension stands for, if it is one that
// is not read, and otherwise "".
func Foreign(path string) string {
	for _, f := range foreign {
		if slices.Contains(strings.Fields(f.extensions), extension(path)) {
			return f.name
		}
	}
	return ""
}

func foreignByContent(head *sniff.Head) string {
	for _, f := range foreign {
		if f.match != nil && f.match(head) {
			return f.name
		}
	}
	return ""
}

func begins(prefixes ...string) func(*sniff.Head) bool {
	return func(head *sniff.Head) bool { return slices.ContainsFunc(prefixes, head.Begins) }
}

func xmlWith(tag string) func(*sniff.Head) bool {
	return func(head *sniff.Head) bool { return head.Begins("<") && bytes.Contains(head.Text, []byte(tag)) }
}

// is3DS looks for the main chunk, which begins with that of the version or of the editor.
func is3DS(head *sniff.Head) bool {
	b := head.Bytes
	return len(b) >= 8 && string(b[:2]) == "MM" && (string(b[6:8]) == "\x02\x00" || string(b[6:8]) == "==" && b[5] < '\t')
}

const coff = "a compiler's object file"

// strangers are the other files that turn up in place of a model, by how they begin, in lower case.
var strangers = []struct {
	prefix, what string
	wrapper      bool // whether model formats are built on it
}{
	{"version https://git-lfs", `a Git LFS pointer: fetch the model with "git lfs pull"`, false},
	{"<!doctype html", "an HTML web page", false},
	{"<html", "an HTML web page", false},
	{"<", "XML or HTML", true},
	{"{\\rtf", "rich text: save it as plain text", false},
	{"{", "JSON", true},
	{"\xfd7zxz\x00", "compressed with xz: unpack it", false},
	{"bzh91ay&sy", "compressed with bzip2: unpack it", false},
	{"(\xb5/\xfd", "compressed with Zstandard, perhaps by Blender", true},
	{"rar!", "a RAR archive", false},
	{"7z\xbc\xaf", "a 7-Zip archive", false},
	{"%pdf", "a PDF document", false},
	{"\x89png", "a PNG image", false},
	{"\xff\xd8\xff", "a JPEG image", false},
	{"\x00\x05\x16\x07", "macOS's record of a file's attributes", false},
	{"d\x86", coff, false},
	{"l\x01", coff, false},
	{"d\xaa", coff, false},
	{"\x00\x00\xff\xff", coff, false},
	{"\x7felf", coff, false},
}
