// Package oldbmp decodes the kinds of BMP image that old textures use and golang.org/x/image/bmp
// does not: run-length encoded, with 16 bits a pixel, with unusual channel masks, or from OS/2.
package oldbmp

import (
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"math/bits"
)

// The kinds of compression.
const (
	plain = iota
	runLength8
	runLength4
	masked
)

var (
	errTruncated   = errors.New("bmp: the file is truncated")
	errUnsupported = errors.New("bmp: this kind of BMP image is unsupported")
)

type header struct {
	width, height, depth int
	topDown              bool
	compression          uint32
	masks                [4]uint32 // red, green, blue, alpha
	palette              [256]color.NRGBA
	pixels               []byte
}

func parseHeader(data []byte) (*header, error) {
	const infoAt, os2Size, windowsSize = 14, 12, 40
	long := func(at int) uint32 { return binary.LittleEndian.Uint32(data[at:]) }
	short := func(at int) int { return int(binary.LittleEndian.Uint16(data[at:])) }
	if len(data) < infoAt+os2Size {
		return nil, errTruncated
	}
	start, size := int64(long(10)), int64(long(infoAt))
	if start > int64(len(data)) || infoAt+size > start {
		return nil, errTruncated
	}
	h, entrySize := &header{pixels: data[start:]}, 4
	switch {
	case size == os2Size:
		h.width, h.height, h.depth, entrySize = short(18), short(20), short(24), 3
	case size >= windowsSize:
		h.width, h.height, h.depth, h.compression = int(int32(long(18))), int(int32(long(22))), short(28), long(30)
		h.topDown, h.height = h.height < 0, max(h.height, -h.height)
	default:
		return nil, errUnsupported
	}

	switch {
	case h.compression == masked && (h.depth == 16 || h.depth == 32) && start >= 66:
		h.masks = [4]uint32{long(54), long(58), long(62)}
		if size >= 56 {
			h.masks[3] = long(66)
		}
	case h.compression == plain && h.depth == 16:
		h.masks = [4]uint32{0x7C00, 0x3E0, 0x1F}
	case h.compression == plain && (h.depth == 24 || h.depth == 32):
		h.masks = [4]uint32{0xFF0000, 0xFF00, 0xFF}
	case h.compression == plain && (h.depth == 1 || h.depth == 4 || h.depth == 8),
		h.compression == runLength8 && h.depth == 8, h.compression == runLength4 && h.depth == 4:
		for i, entries := 0, data[infoAt+size:start]; i < len(h.palette) && len(entries) >= entrySize; i++ {
			h.palette[i], entries = color.NRGBA{entries[2], entries[1], entries[0], 255}, entries[entrySize:]
		}
	default:
		return nil, errUnsupported
	}
	if h.width <= 0 || h.height <= 0 || int64(h.width)*int64(h.height) > 1<<28 {
		return nil, errors.New("bmp: the image has no pixels, or too many")
	}
	return h, nil
}

// Size returns the size that a file claims. The caller should judge it before calling Decode.
func Size(data []byte) (width, height int, err error) {
	h, err := parseHeader(data)
	if err != nil {
		return 0, 0, err
	}
	return h.width, h.height, nil
}

// Decode decodes a whole file.
func Decode(data []byte) (*image.NRGBA, error) {
	h, err := parseHeader(data)
	if err != nil {
		return nil, err
	}
	packed := h.compression == runLength8 || h.compression == runLength4
	stride := (int64(h.width)*int64(h.depth) + 31) / 32 * 4
	if !packed && stride*int64(h.height) > int64(len(h.pixels)) {
		return nil, errTruncated
	}
	picture := image.NewNRGBA(image.Rect(0, 0, h.width, h.height))
	set := func(x, y int, c color.NRGBA) {
		if !h.topDown {
			y = h.height - 1 - y
		}
		picture.SetNRGBA(x, y, c)
	}
	if packed {
		return picture, h.unpack(set)
	}
	for y := range h.height {
		for x := range h.width {
			set(x, y, h.color(h.pixels[y*int(stride):], x))
		}
	}
	return picture, nil
}

// color returns pixel x of a row.
func (h *header) color(row []byte, x int) color.NRGBA {
	if h.depth <= 8 {
		return h.palette[row[x*h.depth/8]<<(x*h.depth%8)>>(8-h.depth)]
	}
	var word uint32
	for i, b := range row[x*h.depth/8:][:h.depth/8] {
		word |= uint32(b) << (8 * i)
	}
	c := [4]uint8{3: 255}
	for k, mask := range h.masks {
		if mask != 0 {
			shift := bits.TrailingZeros32(mask)
			full := uint64(mask >> shift)
			c[k] = uint8((uint64(word&mask>>shift)*255 + full/2) / full)
		}
	}
	return color.NRGBA{c[0], c[1], c[2], c[3]}
}

// unpack reads runs. Each is a count and a value, or else a zero and one of four escapes.
func (h *header) unpack(set func(x, y int, c color.NRGBA)) error {
	const endOfRow, endOfImage, skip = 0, 1, 2
	for x, y, data := 0, 0, h.pixels; y < h.height; {
		if len(data) < 2 {
			return errTruncated
		}
		count, value := int(data[0]), data[1:2]
		data = data[2:]
		switch literal := int(value[0]); {
		case count > 0:
			for i := range count {
				set(x+i, y, h.color(value, i%(8/h.depth)))
			}
			x += count
		case literal == endOfRow:
			x, y = 0, y+1
		case literal == endOfImage:
			return nil
		case literal == skip && len(data) >= 2:
			x, y, data = x+int(data[0]), y+int(data[1]), data[2:]
		default:
			size := (literal*h.depth + 15) / 16 * 2
			if len(data) < size {
				return errTruncated
			}
			for i := range literal {
				set(x+i, y, h.color(data, i))
			}
			x, data = x+literal, data[size:]
		}
	}
	return nil
}
