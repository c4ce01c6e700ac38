package tga

import (
	"slices"
	"testing"
)

// file returns a 2×2 image.
func file(kind, depth, descriptor byte, body ...byte) []byte {
	return append([]byte{1, 0, kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 2, 0, depth, descriptor, '!'}, body...)
}

// paletted returns an image whose colour map has entries 5 and 6.
func paletted(indices ...byte) []byte {
	data := file(colorMapped, 8, topToBottom, append([]byte{0, 0, 255, 255, 0, 0}, indices...)...)
	data[1], data[3], data[5], data[7] = 1, 5, 2, 24
	return data
}

func TestEachKindDecodes(t *testing.T) {
	red, blue := []byte{255, 0, 0, 255}, []byte{0, 0, 255, 255}
	redTopLeft := slices.Concat(red, blue, blue, blue)
	for name, c := range map[string]struct{ data, want []byte }{
		"bottom up":      {file(trueColor, 24, 0, 255, 0, 0, 255, 0, 0, 0, 0, 255, 255, 0, 0), redTopLeft},
		"right to left":  {file(trueColor, 16, topToBottom|rightToLeft, 31, 0, 0, 0x7C, 31, 0, 31, 0), redTopLeft},
		"run over a row": {file(trueColor+runLength, 24, topToBottom, 0, 0, 0, 255, 0x82, 255, 0, 0), redTopLeft},
		"colour map":     {paletted(5, 6, 6, 6), redTopLeft},
		"alpha":          {file(trueColor+runLength, 32, 8, 0x83, 1, 2, 3, 4), slices.Repeat([]byte{3, 2, 1, 4}, 4)},
		"unused alpha":   {file(trueColor+runLength, 32, 0, 0x83, 1, 2, 3, 0), slices.Repeat([]byte{3, 2, 1, 255}, 4)},
		"grey":           {file(grey, 8, 0, 9, 9, 9, 9), slices.Repeat([]byte{9, 9, 9, 255}, 4)},
	} {
		if got, err := Decode(c.data); err != nil || !slices.Equal(got.Pix, c.want) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
		if _, err := Decode(c.data[:len(c.data)-1]); err == nil {
			t.Errorf("%s: a truncated file was accepted", name)
		}
	}
	if _, err := Decode(paletted(5, 6, 7, 4)); err == nil {
		t.Error("a pixel outside the colour map was accepted")
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(paletted(5, 6, 6, 6))
	f.Add(file(trueColor+runLength, 32, 8, 0x83, 1, 2, 3, 4))
	f.Fuzz(func(t *testing.T, data []byte) {
		if got, err := Decode(data); err == nil && len(got.Pix) > 4*64*len(data) {
			t.Errorf("%d bytes gave %v", len(data), got.Rect)
		}
	})
}
