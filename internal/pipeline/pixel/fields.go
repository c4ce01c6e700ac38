package pixel

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

// A field is the place of one channel in an element of a packed type.
type field struct {
	shift, mask uint32
	largest     float32
}

func (f *field) byteOf(element uint32) uint32 {
	return vecmath.Byte(float32(int32(element>>(f.shift&31)&f.mask)) / f.largest)
}

// fields has those of red, green, blue and alpha, and the alpha of a type that has no field for it.
type fields struct {
	of   [4]field
	fill uint32
}

// unpackFields converts colours of a packed type.
func (c Codec) unpackFields(words []uint32, bytes []byte) {
	element := Swizzle{Zero, Zero, Zero, Zero}
	for i := range c.Type.Size() {
		if element[i] = uint8(i); c.BigEndian {
			element[i] = uint8(c.Type.Size() - 1 - i)
		}
	}
	expand(words, bytes, element)

	var buffer [4]component
	f := fields{of: [4]field{alpha: {largest: 1}}}
	for _, p := range c.components(&buffer) {
		f.of[p.channel] = field{uint32(p.shift), p.largest(), float32(p.largest())}
	}
	if f.of[alpha].mask == 0 {
		f.fill = 0xFF << 24
	}
	n := wholeVectors(len(words))
	widenFields(words, &f, n)
	widenFieldsKernel(words[n:], &f, len(words)-n)
}

func widenFieldsKernel(words []uint32, f *fields, n int) {
	for i := range lanes.Padded(n) {
		e := words[i]
		words[i] = f.of[red].byteOf(e) | f.of[green].byteOf(e)<<8 | f.of[blue].byteOf(e)<<16 | f.of[alpha].byteOf(e)<<24 | f.fill
	}
}
