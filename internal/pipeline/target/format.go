package target

import "github.com/limn/limn/internal/lanes"

// A Format says what a buffer holds. A colour is packed as vecmath.PackColor does, and has all four
// channels whatever the format: a luminance is red, green and blue, and an intensity alpha too. A
// colour that is missing is 0, and an alpha that is missing is 1.
//
// In a tile, a depth or a stencil value is a plain number. In a row, it is in the bits of a word that
// DepthBits or StencilBits names, so that the two can share a view's memory.
type Format uint8

// The formats. Those of colour come first.
const (
	RGBA Format = iota
	RGB
	Alpha
	Luminance
	LuminanceAlpha
	Intensity
	Depth
	Stencil
)

// The parts of a word in a row.
const (
	AllBits     = 0xFFFFFFFF
	AlphaBits   = 0xFF << 24
	DepthBits   = 0xFFFFFF << depthShift
	StencilBits = 0xFF

	depthShift = 8
)

// A layout makes any colour into one of a format.
type layout struct {
	kept, set uint32 // the bits that stay, and those that are always 1
	red       uint32 // has a 1 in each byte that is a copy of red
	grey      bool   // there are some
}

var layouts = [...]layout{
	RGBA:           {kept: AllBits},
	RGB:            {kept: AllBits, set: AlphaBits},
	Alpha:          {kept: AlphaBits},
	Luminance:      {set: AlphaBits, red: 0x010101, grey: true},
	LuminanceAlpha: {kept: AlphaBits, red: 0x010101, grey: true},
	Intensity:      {red: 0x01010101, grey: true},
	Depth:          {kept: AllBits},
	Stencil:        {kept: AllBits},
}

func (f Format) layout() *layout { return &layouts[f] }

// Opaque returns the bits of a colour that always read as 1.
func (f Format) Opaque() uint32 { return f.layout().set }

func (l *layout) apply(color uint32) uint32 {
	result := color&l.kept | l.set
	if l.grey {
		result |= (color & 0xFF) * l.red
	}
	return result
}

// ToRed makes colours of the format into what OpenGL reads from a framebuffer, where a luminance or an
// intensity is red alone.
func (f Format) ToRed(colors []uint32) {
	if l := f.layout(); l.grey {
		for i, c := range colors {
			colors[i] = c&(l.kept|0xFF) | AlphaBits&^l.kept
		}
	}
}

// whole returns how many of n words make whole vectors. A row has no padding for a kernel to run over
// into, and another worker may be writing the words after it, so plain Go does the rest.
func whole(n int) int { return n &^ (lanes.Width - 1) }

// normalize makes colours into those of the format.
func (f Format) normalize(colors []uint32) {
	if l, n := f.layout(), whole(len(colors)); *l != layouts[RGBA] {
		applyLayout(colors[:n], l)
		applyLayoutKernel(colors[n:], l)
	}
}

func applyLayoutKernel(colors []uint32, l *layout) {
	lanes.Usually(!l.grey)
	for i := range lanes.Padded(len(colors)) {
		colors[i] = l.apply(colors[i])
	}
}

// A field is the place of a value in a word.
type field struct{ shift, bits uint32 }

func (f Format) field() field {
	switch f {
	case Depth:
		return field{depthShift, DepthBits}
	case Stencil:
		return field{0, StencilBits}
	}
	return field{0, AllBits}
}

// extractRow fills values from a field of words.
func extractRow(values, words []uint32, f field) {
	n := whole(len(values))
	extract(values[:n], words, int(f.shift), int(f.bits))
	extractKernel(values[n:], words[n:], int(f.shift), int(f.bits))
}

func extractKernel(values, words []uint32, shift, bits int) {
	for i := range lanes.Padded(len(values)) {
		values[i] = words[i] & uint32(bits) >> uint32(shift)
	}
}

// insertRow puts values into a field of words, and keeps their other bits.
func insertRow(words, values []uint32, f field) {
	n := whole(len(words))
	insert(words[:n], values, int(f.shift), int(f.bits))
	insertKernel(words[n:], values[n:], int(f.shift), int(f.bits))
}

func insertKernel(words, values []uint32, shift, bits int) {
	for i := range lanes.Padded(len(words)) {
		words[i] = words[i]&^uint32(bits) | values[i]<<uint32(shift)&uint32(bits)
	}
}
