package assets

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

func link(target string) *fstest.MapFile {
	return &fstest.MapFile{Mode: fs.ModeSymlink, Data: []byte(target)}
}

var files = fstest.MapFS{
	"a.png": {}, "A.png": {}, "old oak.png": {}, "cafe\u0301.png": {}, "表.png": {}, "lib/a.png": {}, "Textures/b.png": {},
	"deep/er/still/c.png": {}, "pipe": {Mode: fs.ModeNamedPipe}, "device": {Mode: fs.ModeDevice},
	"lib/inside": link("../Textures"), "up": link("../secret"), "absolute": link("/etc"), "loop": link("loop"), "to pipe": link("pipe"),
}

func TestNamesFindTheirFiles(t *testing.T) {
	for name, want := range map[string]string{
		"a.png": "lib/a.png", "../a.png": "a.png", `..\A.png`: "A.png", `.\\TEXTURES\\B.PNG`: "Textures/b.png", "b.png": "Textures/b.png",
		`"old oak.png"`: "old oak.png", `old\ oak.png`: "old oak.png", "old%20oak.png": "old oak.png", "old_oak.png": "old oak.png",
		"caf\u00e9.png": "cafe\u0301.png", "caf\xe9.png": "cafe\u0301.png", "\x95\x5c.png": "表.png",
		`C:\Users\me\c.png`: "deep/er/still/c.png", "/home/me/textures/b.png": "Textures/b.png", "file:///D:/a.png": "lib/a.png",
		"../../elsewhere/a.png": "lib/a.png", "inside/b.png": "Textures/b.png",
	} {
		if got, err := NewFolder(mesh.Source{Root: files}).Find("lib", name); got != want {
			t.Errorf("%q: got %q, %v, want %q", name, got, err, want)
		}
	}
}

func TestOnlyRegularFilesInsideTheRootAreFound(t *testing.T) {
	for name, want := range map[string]error{
		"../secret": errOutside, "lib/../../secret": errOutside, "up": errOutside, "absolute/passwd": errOutside, "loop": errLinkLoop,
		"pipe": errNotRegular, "to pipe": errNotRegular, "device": errNotRegular, "lib": errNotRegular,
		"/etc/passwd": fs.ErrNotExist, "a.png/x": fs.ErrNotExist, "c.png": fs.ErrNotExist,
	} {
		if got, err := NewFolder(mesh.Source{Root: files}).Find(".", name); !errors.Is(err, want) {
			t.Errorf("%q: got %q, %v, want %v", name, got, err, want)
		}
	}
}

func decode(data []byte) (*mesh.Map, error) {
	return NewFolder(mesh.Source{Root: fstest.MapFS{"x": {Data: data}}}).Map("x")
}

// whiteFiles returns a white pixel in each format.
func whiteFiles(t testing.TB) map[string][]byte {
	all := map[string][]byte{
		"tga":      {0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 8, 0, 255},
		"OS/2 bmp": []byte("BM\x00\x00\x00\x00\x00\x00\x00\x00\x1a\x00\x00\x00\x0c\x00\x00\x00\x01\x00\x01\x00\x01\x00\x18\x00\xff\xff\xff\x00"),
		// Lossless, with no transform, and five prefix codes of one symbol each.
		"webp": []byte("RIFF\x18\x00\x00\x00WEBPVP8L\x0c\x00\x00\x00\x2f\x00\x00\x00\x00\xe8\x7f\xff\xfb\xdf\xff\x00"),
	}
	for name, encode := range map[string]func(io.Writer, image.Image) error{
		"png": png.Encode, "bmp": bmp.Encode,
		"jpeg": func(w io.Writer, m image.Image) error { return jpeg.Encode(w, m, nil) },
		"tiff": func(w io.Writer, m image.Image) error { return tiff.Encode(w, m, nil) },
		"gif":  func(w io.Writer, m image.Image) error { return gif.Encode(w, m, nil) },
	} {
		var file bytes.Buffer
		if err := encode(&file, &image.Gray{Pix: []byte{255}, Stride: 1, Rect: image.Rect(0, 0, 1, 1)}); err != nil {
			t.Fatal(err)
		}
		all[name] = file.Bytes()
	}
	return all
}

func TestEachImageFormatIsKnownByContent(t *testing.T) {
	for name, data := range whiteFiles(t) {
		m, err := decode(data)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if r, g, b, a := m.Image.At(0, 0).RGBA(); min(r, g, b, a) < 0xFD00 {
			t.Errorf("%s: the pixel is %v", name, m.Image.At(0, 0))
		}
	}
}

func TestHeaderIsNotTrustedWithMemory(t *testing.T) {
	for width, want := range map[uint32]string{16385: "limit is 16384 pixels a side", 8000: "too short"} {
		data := modeltest.PNG(0, 0, 0)
		binary.BigEndian.PutUint32(data[16:], width)
		binary.BigEndian.PutUint32(data[20:], 8000)
		binary.BigEndian.PutUint32(data[29:], crc32.ChecksumIEEE(data[12:29]))
		if _, err := decode(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%d pixels wide: %v", width, err)
		}
	}
}

func FuzzMap(f *testing.F) {
	for _, data := range whiteFiles(f) {
		f.Add(data)
	}
	f.Add(lossyWebP(f, "bands-alpha"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if m, err := decode(data); err == nil && m.Image.Bounds().Empty() {
			t.Error("the image is empty")
		}
	})
}
