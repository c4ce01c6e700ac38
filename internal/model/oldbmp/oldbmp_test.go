package oldbmp

import (
	"encoding/binary"
	"slices"
	"testing"
)

// file returns a 3×2 image, whose header is followed by a palette or masks, and then the pixels.
func file(depth, compression uint32, table []byte, pixels ...byte) []byte {
	data, _ := binary.Append([]byte("BM"), binary.LittleEndian, [13]uint32{2: 54 + uint32(len(table)), 40, 3, 2, depth<<16 | 1, compression})
	return slices.Concat(data, table, pixels)
}

var (
	blueThenRed = []byte{255, 0, 0, 0, 0, 0, 255, 0}
	kinds       = map[string][]byte{
		"runs of 8": file(8, runLength8, blueThenRed, 3, 0, 0, 0, 0, 3, 1, 0, 1, 0, 0, 1),
		"runs of 4": file(4, runLength4, blueThenRed, 0, 3, 0, 0, 0, 0, 3, 0x10, 0, 1),
		"5-5-5":     file(16, plain, nil, 31, 0, 31, 0, 31, 0, 0, 0, 0, 0x7C, 31, 0, 0, 0x7C, 0, 0),
		"5-6-5":     file(16, masked, []byte{0, 0xF8, 0, 0, 0xE0, 7, 0, 0, 31, 0, 0, 0}, 31, 0, 31, 0, 31, 0, 0, 0, 0, 0xF8, 31, 0, 0, 0xF8, 0, 0),
		"OS/2, 1 bit": []byte("BM\x00\x00\x00\x00\x00\x00\x00\x00\x20\x00\x00\x00\x0c\x00\x00\x00\x03\x00\x02\x00\x01\x00\x01\x00" +
			"\xff\x00\x00\x00\x00\xff" + "\x00\x00\x00\x00\xa0\x00\x00\x00"),
	}
)

func TestEachKindDecodes(t *testing.T) {
	red, blue := []byte{255, 0, 0, 255}, []byte{0, 0, 255, 255}
	for name, data := range kinds {
		if got, err := Decode(data); err != nil || !slices.Equal(got.Pix, slices.Concat(red, blue, red, blue, blue, blue)) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
		for n := range data {
			if _, err := Decode(data[:n]); err == nil {
				t.Errorf("%s: the first %d bytes were accepted", name, n)
			}
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, data := range kinds {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if width, height, _ := Size(data); width*height < 1<<16 {
			if got, err := Decode(data); err == nil && len(got.Pix) != 4*width*height {
				t.Errorf("the image is %v, but Size said %dx%d", got.Rect, width, height)
			}
		}
	})
}
