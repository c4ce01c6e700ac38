package pixel

import "github.com/limn/limn/internal/lanes"

// A Swizzle rearranges the bytes of a word. It says what each of them becomes, from the lowest up.
type Swizzle [4]uint8

// What a byte may become: one of the word's four, or a constant.
const (
	R = iota
	G
	B
	A
	Zero
	Full
)

// Unchanged is the swizzle that does nothing.
var Unchanged = Swizzle{R, G, B, A}

// then returns the swizzle that does s and then next.
func (s Swizzle) then(next Swizzle) Swizzle {
	for i, from := range next {
		if from <= A {
			next[i] = s[from]
		}
	}
	return next
}

// Apply fills out with the swizzled words of in, which may be the same slice.
func (s Swizzle) Apply(out, in []uint32) {
	if s == Unchanged {
		copy(out, in)
		return
	}
	shuffle, n := s.shuffle(), wholeVectors(len(out))
	shuffleWords(out, in, &shuffle, n)
	shuffleWordsKernel(out[n:], in[n:], &shuffle, len(out)-n)
}

// A shuffle is a swizzle as arithmetic: a shift and a mask for each byte, and the constants.
type shuffle struct {
	shift, mask [4]uint32
	fill        uint32
}

func (s Swizzle) shuffle() (m shuffle) {
	for i, from := range s {
		if from <= A {
			m.shift[i], m.mask[i] = 8*uint32(from), 0xFF
		} else if from == Full {
			m.fill |= 0xFF << (8 * i)
		}
	}
	return m
}

func (m *shuffle) of(word uint32) uint32 {
	return m.fill | word>>(m.shift[0]&31)&m.mask[0] | word>>(m.shift[1]&31)&m.mask[1]<<8 |
		word>>(m.shift[2]&31)&m.mask[2]<<16 | word>>(m.shift[3]&31)&m.mask[3]<<24
}

func shuffleWordsKernel(out, in []uint32, m *shuffle, n int) {
	for i := range lanes.Padded(n) {
		out[i] = m.of(in[i])
	}
}

// A byteOrder lists the channels of a pixel whose components are bytes, as they lie in memory.
type byteOrder struct {
	channels [4]uint8
	size     int
}

// byteOrder reports whether the pixels are colours made of whole bytes.
func (c Codec) byteOrder() (order byteOrder, ok bool) {
	if !c.Format.holdsLight() || c.Type != Uint8 && c.Type != Packed8888 && c.Type != Reversed8888 {
		return order, false
	}
	order.size = copy(order.channels[:], formatChannels[c.Format])
	if o := order.channels; c.Type != Uint8 && c.BigEndian == (c.Type == Reversed8888) {
		order.channels = [4]uint8{o[3], o[2], o[1], o[0]}
	}
	return order, true
}

// inverse returns the swizzle that makes a colour word of a pixel's bytes.
func (o byteOrder) inverse() Swizzle {
	s := Swizzle{Zero, Zero, Zero, Full}
	for i, channel := range o.channels[:o.size] {
		if at := uint8(i); channel == luminance {
			s[red], s[green], s[blue] = at, at, at
		} else {
			s[channel] = at
		}
	}
	return s
}
