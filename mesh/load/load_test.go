package load

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/obj"
	"github.com/limn/limn/mesh/ply"
	"github.com/limn/limn/mesh/stl"
)

func TestFormatIsKnownByContent(t *testing.T) {
	for _, f := range writers {
		file := string(f.write(3))
		files := map[string]string{"as written": file}
		switch f.name {
		case "text-obj", "text-stl", "text-ply":
			files = modeltest.Resavings(file)
		case "binary-stl":
			for _, header := range []string{"solid a", "ply", "ply format, converted", "<part>", "v 1 2 3\n", "\xff\xfe"} {
				files[header] = header + file[len(header):]
			}
			files["padded"] = file + "\x00\x00\x00"
		}
		if f.name == "text-obj" {
			files["long comment"] = "# " + strings.Repeat("solid ", 2000) + "\n" + file
			files["padded comment"] = "# made by\x00\x00\n" + file
		}
		for name, file := range files {
			t.Run(f.name+" "+name, func(t *testing.T) {
				model, err := Read(strings.NewReader(file), mesh.Source{Name: "model.txt"})
				modeltest.Read(t, model, err)
				modeltest.Equal(t, model.Format, f.name[len(f.name)-3:])
				modeltest.Equal(t, model.Area(), 9*0.125*0.125)
			})
		}
	}
}

func TestOtherFilesAreNamedForWhatTheyAre(t *testing.T) {
	for file, want := range map[string]string{
		"":           "empty",
		"\uFEFF\r\n": "empty",
		"version https://git-lfs.github.com/spec/v1\n": "Git LFS pointer",
		"\n<!DOCTYPE html>":                            "web page",
		"Dear reader,\nhello.\n":                       "text with no vertices",
		"404: Not Found":                               "not an OBJ, STL, PLY",
		"1.5 2.5 3.5\n":                                "not an OBJ, STL, PLY",
		"\x64\x86\x01\x00":                             "object file",
		"PK\x03\x04":                                   "zip",
		string(modeltest.PNG(1, 2, 3)):                 "PNG",
		strings.Repeat("\x00", 9000):                   "binary data",
		string(binarySTL(2)[:100]):                     "truncated",
	} {
		model, err := Read(strings.NewReader(file), mesh.Source{Name: "m"})
		modeltest.Refused(t, model, err, want)
	}
}

func TestFileThatCannotBeReadIsNamedOnce(t *testing.T) {
	name := filepath.Join(t.TempDir(), "gone.obj")
	if _, err := File(name); !errors.Is(err, fs.ErrNotExist) || strings.Count(err.Error(), "gone.obj") != 1 {
		t.Error(err)
	}
	model, err := File(t.TempDir())
	modeltest.Refused(t, model, err, "folder")
}

func TestModelStaysInItsFolderUnlessTheRootIsWider(t *testing.T) {
	dir := t.TempDir()
	for name, data := range map[string][]byte{
		"models/m.obj":    []byte("mtllib m.mtl\nusemtl m\nv 0 0 0\np 1\n"),
		"models/m.mtl":    []byte("newmtl m\nmap_Kd ../common/skin.png\n"),
		"common/skin.png": modeltest.PNG(1, 2, 3),
	} {
		name = filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, data, 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(dir)
	for _, read := range []func(...Option) (*mesh.Model, error){
		func(options ...Option) (*mesh.Model, error) { return File("models/m.obj", options...) },
		func(options ...Option) (*mesh.Model, error) { return FS(os.DirFS(dir), "models/m.obj", options...) },
	} {
		model, err := read()
		modeltest.Read(t, model, err, "outside the folder")
		model, err = read(WithRoot("."))
		modeltest.Equal(t, modeltest.Read(t, model, err).Parts[0].Material.ColorMap.Path, filepath.Join("common", "skin.png"))
		model, err = read(WithRoot("common"))
		modeltest.Refused(t, model, err, "does not contain the model")
	}
}

func FuzzRead(f *testing.F) {
	for _, format := range writers {
		f.Add(format.write(1))
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		model, err := Read(bytes.NewReader(file), mesh.Source{})
		modeltest.Sound(t, model, err)
	})
}

func TestNilReaderIsAnError(t *testing.T) {
	for _, read := range []func(io.Reader, mesh.Source) (*mesh.Model, error){Read, obj.Read, stl.Read, ply.Read} {
		model, err := read(nil, mesh.Source{Name: "m"})
		modeltest.Refused(t, model, err, "the reader is nil")
	}
}
