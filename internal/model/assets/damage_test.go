package assets

import (
	"bytes"
	"compress/zlib"
	"errors"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"os"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

// salvaged fails the test unless a file gives a picture, and one warning.
func salvaged(t *testing.T, file []byte, want image.Image) {
	t.Helper()
	f := NewFolder(mesh.Source{Root: fstest.MapFS{"x": {Data: file}}})
	m, err := f.Map("x")
	if err != nil {
		t.Fatal(err)
	}
	modeltest.Equal(t, m.Image, want)
	modeltest.Equal(t, len(f.Warnings), 1)
}

func deflated(t *testing.T, data string) []byte {
	var out bytes.Buffer
	w := zlib.NewWriter(&out)
	if _, err := w.Write([]byte(data)); errors.Join(err, w.Close()) != nil {
		t.Fatal("cannot compress")
	}
	return out.Bytes()
}

func flipLast(data []byte) []byte {
	return append(slices.Clone(data[:len(data)-1]), ^data[len(data)-1])
}

func TestPNGWithAllItsPixelsIsUsed(t *testing.T) {
	chunk := func(kind string, data []byte) []byte { return AppendChunk(nil, kind, data) }
	for kind, c := range map[string]struct {
		header, rows string // of 3×2 pixels
		tables       []byte
	}{
		"rgb":        {"\x08\x02\x00\x00\x00", "\x00abcdefghi\x01jklmnopqr", nil},
		"grey, 16":   {"\x10\x00\x00\x00\x00", "\x00abcdef\x00ghijkl", chunk("tRNS", []byte("cd"))},
		"indexed, 1": {"\x01\x03\x00\x00\x00", "\x00\xa0\x00\x40", append(chunk("PLTE", []byte("abcdef")), chunk("tRNS", []byte("x"))...)},
		"interlaced": {"\x08\x00\x00\x00\x01", "\x00a\x00b\x00c\x00def", nil},
	} {
		header := append([]byte(pngSignature), chunk("IHDR", []byte("\x00\x00\x00\x03\x00\x00\x00\x02"+c.header))...)
		start, packed, end := slices.Concat(header, c.tables), deflated(t, c.rows), chunk("IEND", nil)
		data := chunk("IDAT", packed)
		want, err := png.Decode(bytes.NewReader(slices.Concat(start, data, end)))
		if err != nil {
			t.Fatal(kind, err)
		}
		for damage, pieces := range map[string][][]byte{
			"header's checksum": {flipLast(header), c.tables, data, end},
			"note's checksum":   {header, flipLast(chunk("tEXt", []byte("a\x00b"))), c.tables, data, end},
			"data's checksum":   {start, flipLast(data), end},
			"zlib's checksum":   {start, chunk("IDAT", flipLast(packed)), end},
			"end's checksum":    {start, data, flipLast(end)},
			"no zlib checksum":  {start, chunk("IDAT", packed[:len(packed)-4]), end},
			"no end":            {start, data},
			"cut in checksums":  {start, data[:len(data)-6]},
			"rows to spare":     {start, chunk("IDAT", deflated(t, c.rows+c.rows)), end},
			"bytes to spare":    {start, chunk("IDAT", slices.Concat(packed, make([]byte, 5000))), end},
			"note in the data":  {start, chunk("IDAT", packed[:5]), chunk("tEXt", nil), chunk("IDAT", packed[5:]), end},
		} {
			t.Run(kind+", "+damage, func(t *testing.T) { salvaged(t, slices.Concat(pieces...), want) })
		}
		if _, err := decode(slices.Concat(start, chunk("IDAT", deflated(t, c.rows[:len(c.rows)-1])), end)); err == nil {
			t.Errorf("%s: a missing pixel went unnoticed", kind)
		}
	}
}

func TestJPEGWithAllItsPixelsIsUsed(t *testing.T) {
	picture := image.NewRGBA(image.Rect(0, 0, 40, 24))
	for i := range picture.Pix {
		picture.Pix[i] = uint8(i * i)
	}
	var buffer bytes.Buffer
	if err := jpeg.Encode(&buffer, picture, nil); err != nil {
		t.Fatal(err)
	}
	whole := buffer.String()
	want, err := jpeg.Decode(&buffer)
	if err != nil {
		t.Fatal(err)
	}
	body := whole[:len(whole)-2]
	for damage, file := range map[string]string{
		"no end":            body,
		"half an end":       body + "\xff",
		"padding":           body + "\x00\x00\x00\x00",
		"wrong end":         body + "\xff\x12\x00\x04ab",
		"second image":      body + whole,
		"note cut short":    body + "\xff\xfe\x10\x00abc",
		"note of no length": whole[:2] + "\xff\xe1\x00\x00" + whole[2:],
	} {
		t.Run(damage, func(t *testing.T) { salvaged(t, []byte(file), want) })
	}
	if _, err := decode([]byte(body[:len(body)-100])); err == nil {
		t.Error("missing pixels went unnoticed")
	}
}

// lossyWebP returns 63×15 pixels in bands that are 16 wide, as libwebp's "cwebp -q 100" saved them.
func lossyWebP(t testing.TB, name string) []byte {
	file, err := os.ReadFile("testdata/" + name + ".webp")
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestLossyWebPHasTheColoursThatWereSaved(t *testing.T) {
	for name, alpha := range map[string]uint8{"bands": 255, "bands-alpha": 102} {
		m, err := decode(lossyWebP(t, name))
		if err != nil {
			t.Fatal(err)
		}
		for i, want := range [][3]int{{0, 0, 0}, {255, 255, 255}, {200, 40, 20}, {30, 90, 220}} {
			got := color.NRGBAModel.Convert(m.Image.At(16*i+8, 14)).(color.NRGBA)
			for k, level := range []uint8{got.R, got.G, got.B} {
				if off := int(level) - want[k]; off < -2 || off > 2 || got.A != alpha {
					t.Errorf("%s: band %d is %v, want %v", name, i, got, want)
				}
			}
		}
	}
}
