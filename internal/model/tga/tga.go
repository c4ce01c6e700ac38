// Package tga decodes Truevision TGA images, which game assets use as textures: colour-mapped, true
// colour and grey, plain or run-length encoded, starting from any corner.
package tga

import (
	"encoding/binary"
	"errors"
	"image"
	"image/color"
)

// HeaderSize is the number of bytes that [Size] needs.
const HeaderSize = 18

const (
	colorMapped = 1
	trueColor   = 2
	grey        = 3
	runLength   = 8 // added to one of the above

	rightToLeft = 0x10
	topToBottom = 0x20
)

var errTruncated = errors.New("tga: the file is truncated")

type header struct {
	idSize, kind                  int
	mapFirst, mapLength, mapDepth int
	width, height, depth          int
	packed, fromRight, fromTheTop bool
}

// parseHeader is strict, since the format has no signature to know it by.
func parseHeader(data []byte) (h header, ok bool) {
	if len(data) < HeaderSize || data[1] > 1 || data[17]&0xC0 != 0 {
		return h, false
	}
	word := func(at int) int { return int(binary.LittleEndian.Uint16(data[at:])) }
	h = header{
		idSize: int(data[0]), kind: int(data[2] &^ runLength), width: word(12), height: word(14), depth: int(data[16]),
		packed: data[2]&runLength != 0, fromRight: data[17]&rightToLeft != 0, fromTheTop: data[17]&topToBottom != 0,
	}
	if data[1] == 1 {
		h.mapFirst, h.mapLength, h.mapDepth = word(3), word(5), int(data[7])
	}
	isColor := func(depth int) bool { return depth == 15 || depth == 16 || depth == 24 || depth == 32 }
	switch h.kind {
	case colorMapped:
		ok = isColor(h.mapDepth) && (h.depth == 8 || h.depth == 16)
	case trueColor:
		ok = isColor(h.depth)
	case grey:
		ok = h.depth == 8 || h.depth == 16
	}
	return h, ok && h.width > 0 && h.height > 0
}

// Size returns the size of the image whose file begins with head, and false if it is not a TGA file.
func Size(head []byte) (width, height int, ok bool) {
	h, ok := parseHeader(head)
	return h.width, h.height, ok
}

// Decode decodes a whole file. An image whose alpha is zero everywhere is taken to have none.
func Decode(data []byte) (*image.NRGBA, error) {
	h, ok := parseHeader(data)
	if !ok {
		return nil, errors.New("tga: not a TGA file")
	}
	size, entrySize := (h.depth+7)/8, (h.mapDepth+7)/8
	start := HeaderSize + h.idSize + h.mapLength*entrySize
	pixels := int64(h.width) * int64(h.height)
	least := pixels * int64(size)
	if h.packed {
		least = (pixels + 127) / 128 * int64(1+size)
	}
	if int64(len(data)-start) < least {
		return nil, errTruncated
	}
	if pixels > 1<<28 {
		return nil, errors.New("tga: the image is too large")
	}
	palette, data := data[HeaderSize+h.idSize:start], data[start:]

	picture := image.NewNRGBA(image.Rect(0, 0, h.width, h.height))
	var c color.NRGBA
	var anyAlpha uint8
	literal, repeats := 0, 0 // what is left of the current packet, which may span rows
	for i := range int(pixels) {
		if h.packed && literal+repeats == 0 {
			if len(data) == 0 {
				return nil, errTruncated
			}
			if literal = int(data[0]&0x7F) + 1; data[0]&0x80 != 0 {
				literal, repeats = 1, literal-1
			}
			data = data[1:]
		}
		if literal > 0 || !h.packed {
			if len(data) < size {
				return nil, errTruncated
			}
			if c, ok = h.color(data[:size], palette, entrySize); !ok {
				return nil, errors.New("tga: a pixel is outside the colour map")
			}
			data, literal, anyAlpha = data[size:], literal-1, anyAlpha|c.A
		} else {
			repeats--
		}
		x, y := i%h.width, i/h.width
		if h.fromRight {
			x = h.width - 1 - x
		}
		if !h.fromTheTop {
			y = h.height - 1 - y
		}
		picture.SetNRGBA(x, y, c)
	}
	for i := 3; anyAlpha == 0 && i < len(picture.Pix); i += 4 {
		picture.Pix[i] = 255
	}
	return picture, nil
}

func (h *header) color(p, palette []byte, entrySize int) (color.NRGBA, bool) {
	switch h.kind {
	case grey:
		c := color.NRGBA{p[0], p[0], p[0], 255}
		if len(p) == 2 {
			c.A = p[1]
		}
		return c, true
	case colorMapped:
		index := int(p[0]) - h.mapFirst
		if len(p) == 2 {
			index += int(p[1]) << 8
		}
		if index < 0 || index >= h.mapLength {
			return color.NRGBA{}, false
		}
		p = palette[index*entrySize:][:entrySize]
	}
	switch len(p) {
	case 2: // Writers disagree on what the top bit means, so it is ignored.
		v := binary.LittleEndian.Uint16(p)
		widen := func(five uint16) uint8 { return uint8((five&31*255 + 15) / 31) }
		return color.NRGBA{widen(v >> 10), widen(v >> 5), widen(v), 255}, true
	case 3:
		return color.NRGBA{p[2], p[1], p[0], 255}, true
	}
	return color.NRGBA{p[2], p[1], p[0], p[3]}, true
}
