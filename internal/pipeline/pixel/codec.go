// Package pixel converts between a program's images and the pipeline's words. It serves the calls
// that move pixels in or out: textures, DrawPixels and ReadPixels.
//
// A colour word is packed as vecmath.PackColor does. A depth word has depth in its high 24 bits
// and stencil in its low 8.
//
// A [Store] says where the rows of an [Image] lie, and a [Codec] how each pixel is written.
// [Image.Unpack] and [Image.Pack] convert a row. In general they decode each pixel to numbers,
// apply a [Transfer] and encode the result. The common cases have kernels, which give the same bits.
package pixel

import "math"

// A Kind is what the pixels of an image stand for.
type Kind uint8

// The kinds. Colour indices become colours as they are unpacked.
const (
	Colors Kind = iota
	Depths
	Stencils
	DepthsAndStencils
)

// A Format lists the components of a pixel. The zero value is no format.
type Format uint8

// The formats (OpenGL 1.5, table 3.6).
const (
	Red Format = iota + 1
	Green
	Blue
	Alpha
	RGB
	BGR
	RGBA
	BGRA
	ABGR
	Luminance
	LuminanceAlpha
	ColorIndex
	Depth
	Stencil
	DepthStencil
)

// A group is one pixel as numbers: a colour with 1 for full intensity, or a depth and an index.
type group [4]float64

// The places in a group. Luminance stands for the first three.
const (
	red = iota
	green
	blue
	alpha
	luminance

	depth, index = 0, 1
)

var formatChannels = [...][]uint8{
	Red: {red}, Green: {green}, Blue: {blue}, Alpha: {alpha},
	RGB: {red, green, blue}, BGR: {blue, green, red},
	RGBA: {red, green, blue, alpha}, BGRA: {blue, green, red, alpha}, ABGR: {alpha, blue, green, red},
	Luminance: {luminance}, LuminanceAlpha: {luminance, alpha},
	ColorIndex: {index}, Depth: {depth}, Stencil: {index}, DepthStencil: {depth, index},
}

// Kind returns what pixels of the format stand for.
func (f Format) Kind() Kind {
	switch f {
	case Depth:
		return Depths
	case Stencil:
		return Stencils
	case DepthStencil:
		return DepthsAndStencils
	}
	return Colors
}

// holdsLight reports whether the components are those of a colour.
func (f Format) holdsLight() bool { return f < ColorIndex }

// A Type is a way to store components in bytes. The zero value is no type.
type Type uint8

// The types (OpenGL 1.5, tables 3.5 and 3.8). A packed one has all of a pixel's components in one
// element, from its highest bits down, or from its lowest up if it is reversed.
const (
	Bit Type = iota + 1
	Uint8
	Int8
	Uint16
	Int16
	Uint32
	Int32
	Float32
	Packed332
	Reversed332
	Packed565
	Reversed565
	Packed4444
	Reversed4444
	Packed5551
	Reversed5551
	Packed8888
	Reversed8888
	Packed1010102
	Reversed1010102
	Packed248
)

var types = [...]struct {
	bits             uint8   // of one element
	fields           []uint8 // their widths, if it is packed
	signed, reversed bool
}{
	Bit:   {bits: 1},
	Uint8: {bits: 8}, Int8: {bits: 8, signed: true},
	Uint16: {bits: 16}, Int16: {bits: 16, signed: true},
	Uint32: {bits: 32}, Int32: {bits: 32, signed: true},
	Float32: {bits: 32},

	Packed332:       {bits: 8, fields: []uint8{3, 3, 2}},
	Reversed332:     {bits: 8, fields: []uint8{3, 3, 2}, reversed: true},
	Packed565:       {bits: 16, fields: []uint8{5, 6, 5}},
	Reversed565:     {bits: 16, fields: []uint8{5, 6, 5}, reversed: true},
	Packed4444:      {bits: 16, fields: []uint8{4, 4, 4, 4}},
	Reversed4444:    {bits: 16, fields: []uint8{4, 4, 4, 4}, reversed: true},
	Packed5551:      {bits: 16, fields: []uint8{5, 5, 5, 1}},
	Reversed5551:    {bits: 16, fields: []uint8{5, 5, 5, 1}, reversed: true},
	Packed8888:      {bits: 32, fields: []uint8{8, 8, 8, 8}},
	Reversed8888:    {bits: 32, fields: []uint8{8, 8, 8, 8}, reversed: true},
	Packed1010102:   {bits: 32, fields: []uint8{10, 10, 10, 2}},
	Reversed1010102: {bits: 32, fields: []uint8{10, 10, 10, 2}, reversed: true},
	Packed248:       {bits: 32, fields: []uint8{24, 8}},
}

// Size returns the number of bytes that hold one element.
func (t Type) Size() int { return (int(types[t].bits) + 7) / 8 }

// Fields returns the number of components in an element of a packed type, and otherwise 0.
func (t Type) Fields() int { return len(types[t].fields) }

// A Codec says how a pixel is written. A packed type must have a field for each component, but
// Packed248 also goes with Depth or Stencil alone.
type Codec struct {
	Format    Format
	Type      Type
	BigEndian bool
	LSBFirst  bool // the first of a byte's eight pixels of type Bit is its lowest bit
}

// bits returns the size of a pixel.
func (c Codec) bits() int {
	if c.Type.Fields() > 0 {
		return int(types[c.Type].bits)
	}
	return int(types[c.Type].bits) * len(formatChannels[c.Format])
}

// A component is the place of one number in a pixel.
type component struct {
	channel      uint8
	offset       uint8 // of its element, in bytes
	shift, width uint8 // of its bits there
	isIndex      bool
}

func (p *component) largest() uint32 { return uint32(math.MaxUint32) >> (32 - p.width) }

// components lists a pixel's in buffer.
func (c Codec) components(buffer *[4]component) []component {
	t, channels := &types[c.Type], formatChannels[c.Format]
	var before uint8
	for i, channel := range channels {
		p := component{channel: channel, width: t.bits, isIndex: channel == index && !c.Format.holdsLight()}
		switch {
		case t.fields == nil:
			p.offset = uint8(i * c.Type.Size())
		case c.Format == Stencil:
			p.width = t.fields[index]
		case t.reversed:
			p.width, p.shift = t.fields[i], before
		default:
			p.width, p.shift = t.fields[i], t.bits-before-t.fields[i]
		}
		buffer[i], before = p, before+p.width
	}
	return buffer[:len(channels)]
}
