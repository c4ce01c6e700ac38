package gl

import (
	"math"

	"github.com/limn/limn/internal/vecmath"
)

// The channels that a component of a pixel may stand for. Luminance stands for the first three.
const (
	red = iota
	green
	blue
	alpha
	luminance
)

// formatChannels lists the components of each format. Depth and stencil travel in the place of red.
var formatChannels = map[Enum][]uint8{
	RED: {red}, GREEN: {green}, BLUE: {blue}, ALPHA: {alpha},
	RGB: {red, green, blue}, RGBA: {red, green, blue, alpha},
	BGR: {blue, green, red}, BGRA: {blue, green, red, alpha},
	LUMINANCE: {luminance}, LUMINANCE_ALPHA: {luminance, alpha},
	DEPTH_COMPONENT: {red}, STENCIL_INDEX: {red},
}

// A pixelType is a way to store components in bytes (OpenGL 1.5, tables 3.5 and 3.8).
type pixelType struct {
	size          int // of one element
	signed, float bool

	// A packed type has all of a pixel's components in one element, from its highest bits down, or
	// from its lowest up if it is reversed.
	fields   []uint8
	reversed bool
}

var pixelTypes = map[Enum]pixelType{
	UNSIGNED_BYTE: {size: 1}, BYTE: {size: 1, signed: true},
	UNSIGNED_SHORT: {size: 2}, SHORT: {size: 2, signed: true},
	UNSIGNED_INT: {size: 4}, INT: {size: 4, signed: true},
	FLOAT: {size: 4, float: true},

	UNSIGNED_BYTE_3_3_2:         {size: 1, fields: []uint8{3, 3, 2}},
	UNSIGNED_BYTE_2_3_3_REV:     {size: 1, fields: []uint8{3, 3, 2}, reversed: true},
	UNSIGNED_SHORT_5_6_5:        {size: 2, fields: []uint8{5, 6, 5}},
	UNSIGNED_SHORT_5_6_5_REV:    {size: 2, fields: []uint8{5, 6, 5}, reversed: true},
	UNSIGNED_SHORT_4_4_4_4:      {size: 2, fields: []uint8{4, 4, 4, 4}},
	UNSIGNED_SHORT_4_4_4_4_REV:  {size: 2, fields: []uint8{4, 4, 4, 4}, reversed: true},
	UNSIGNED_SHORT_5_5_5_1:      {size: 2, fields: []uint8{5, 5, 5, 1}},
	UNSIGNED_SHORT_1_5_5_5_REV:  {size: 2, fields: []uint8{5, 5, 5, 1}, reversed: true},
	UNSIGNED_INT_8_8_8_8:        {size: 4, fields: []uint8{8, 8, 8, 8}},
	UNSIGNED_INT_8_8_8_8_REV:    {size: 4, fields: []uint8{8, 8, 8, 8}, reversed: true},
	UNSIGNED_INT_10_10_10_2:     {size: 4, fields: []uint8{10, 10, 10, 2}},
	UNSIGNED_INT_2_10_10_10_REV: {size: 4, fields: []uint8{10, 10, 10, 2}, reversed: true},
}

// A pixelCodec converts between a program's pixels and red, green, blue and alpha.
type pixelCodec struct {
	pixelType
	format    Enum
	channels  []uint8
	bigEndian bool
}

func newPixelCodec(format, typ Enum, store *pixelStore) (pixelCodec, fault) {
	p := pixelCodec{pixelTypes[typ], format, formatChannels[format], store.swapBytes != 0}
	switch {
	case p.channels == nil:
		return p, badEnum("there is no such pixel format")
	case p.size == 0:
		return p, badEnum("there is no such pixel type")
	case p.fields != nil && (len(p.fields) != len(p.channels) || format == BGR):
		return p, badOperation("a packed type of three fields needs the format RGB, and one of four RGBA or BGRA")
	}
	return p, noFault
}

func (p *pixelCodec) pixelSize() int {
	if p.fields != nil {
		return p.size
	}
	return p.size * len(p.channels)
}

func (p *pixelCodec) plainBytes() bool { return p.size == 1 && !p.signed && p.fields == nil }

// locate returns the offset of the element that holds component i, and its bits there.
func (p *pixelCodec) locate(i int) (offset int, shift, width uint8) {
	if p.fields == nil {
		return i * p.size, 0, uint8(8 * p.size)
	}
	for _, before := range p.fields[:i] {
		shift += before
	}
	if width = p.fields[i]; !p.reversed {
		shift = uint8(8*p.size) - shift - width
	}
	return 0, shift, width
}

// byteShift returns the place in an element of its byte i.
func (p *pixelCodec) byteShift(i int) int {
	if p.bigEndian {
		return 8 * (p.size - 1 - i)
	}
	return 8 * i
}

// decodeRow fills rgba, four bytes to a pixel, from the start of src.
func (p *pixelCodec) decodeRow(rgba, src []byte) {
	plain, step := p.plainBytes(), p.pixelSize()
	if plain && p.format == RGBA {
		copy(rgba, src)
		return
	}
	for ; len(rgba) > 0; rgba, src = rgba[4:], src[step:] {
		pixel := (*[4]byte)(rgba)
		*pixel = [4]byte{alpha: 255}
		for i, channel := range p.channels {
			var value byte
			if plain {
				value = src[i]
			} else {
				value = byte(vecmath.Byte(vecmath.Saturate(p.decode(src, i))))
			}
			if channel == luminance {
				pixel[red], pixel[green], pixel[blue] = value, value, value
			} else {
				pixel[channel] = value
			}
		}
	}
}

// decode returns component i of a pixel, with 1 for full intensity (OpenGL 1.5, table 2.9).
func (p *pixelCodec) decode(pixel []byte, i int) float32 {
	offset, shift, width := p.locate(i)
	var element uint32
	for j, b := range pixel[offset:][:p.size] {
		element |= uint32(b) << p.byteShift(j)
	}
	largest := uint32(math.MaxUint32) >> (32 - width)
	switch {
	case p.float:
		return math.Float32frombits(element)
	case p.signed:
		value := int64(int32(element<<(32-width)) >> (32 - width))
		return float32(float64(2*value+1) / float64(largest))
	}
	return float32(float64(element>>shift&largest) / float64(largest))
}

// encode writes one pixel from channels in [0, 1], or from a stencil value (OpenGL 1.5, section
// 4.3.2).
func (p *pixelCodec) encode(pixel []byte, rgba [4]float64) {
	clear(pixel[:p.pixelSize()])
	for i, channel := range p.channels {
		value := min(rgba[red]+rgba[green]+rgba[blue], 1)
		if channel != luminance {
			value = rgba[channel]
		}
		offset, shift, width := p.locate(i)
		largest := uint32(math.MaxUint32) >> (32 - width) >> truth(p.signed)
		var element uint32
		switch {
		case p.float:
			element = math.Float32bits(float32(value))
		case p.format == STENCIL_INDEX:
			element = uint32(value) & largest
		default:
			element = uint32(math.Round(value*float64(largest))) << shift
		}
		for j := range p.size {
			pixel[offset+j] |= byte(element >> p.byteShift(j))
		}
	}
}
