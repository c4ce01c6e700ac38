package pixel

import "github.com/limn/limn/internal/lanes"

// Kernels see memory as words, so pixels of fewer than four bytes are cut out of those, or joined
// into them.

// spreadAtOnce is the most pixels that spread takes, which keeps its indices under 256.
const spreadAtOnce = 256

// A cuts says where each pixel of a row starts: in which word, and at which of its bits.
type cuts struct {
	word, bit [spreadAtOnce + lanes.Width]uint32
}

// cutsBySize has those for pixels of 1, 2 and 3 bytes.
var cutsBySize = func() (all [3]cuts) {
	for size := range all {
		for i := range all[size].word {
			offset := uint32(i * (size + 1))
			all[size].word[i], all[size].bit[i] = offset/4, offset%4*8
		}
	}
	return all
}()

// expand fills words with the swizzled pixels in bytes, which have from one to four bytes each.
func expand(words []uint32, bytes []byte, s Swizzle) {
	size := len(bytes) / len(words)
	if size == 4 {
		s.Apply(words, view[uint32](bytes))
		return
	}
	// The kernel reads a vector and a word ahead, so it takes the end of the row from a copy.
	const ahead = 4 * (lanes.Width + 1)
	shuffle, cuts := s.shuffle(), &cutsBySize[size-1]
	for {
		n := wholeVectors(min((len(bytes)-ahead)/size, spreadAtOnce))
		if n == 0 {
			break
		}
		in := view[uint32](bytes)
		spread(words, in, in[1:], cuts, &shuffle, n)
		words, bytes = words[n:], bytes[n*size:]
	}
	var in [3 * lanes.Width]uint32
	var out [ahead + 2*lanes.Width]uint32
	copy(asBytes(in[:]), bytes)
	spread(out[:], in[:], in[1:], cuts, &shuffle, len(words))
	copy(words, out[:])
}

// spreadKernel cuts pixels out of in. next is the same words, from the second on.
func spreadKernel(out, in, next []uint32, c *cuts, m *shuffle, n int) {
	for i := range lanes.Padded(n) {
		at, bit := lanes.Near(c.word[i]), c.bit[i]
		out[i] = m.of(in[at]>>bit | next[at]<<(32-bit))
	}
}

// contract fills bytes with the channels of each word that order lists.
func contract(bytes []byte, words []uint32, order byteOrder) {
	switch order.size {
	case 4:
		Swizzle(order.channels).Apply(view[uint32](bytes), words)
	case 3:
		contractToThree(bytes, words, Swizzle{order.channels[0], order.channels[1], order.channels[2], Zero})
	case 2:
		for i, word := range words {
			bytes[2*i], bytes[2*i+1] = byte(sumOfBytes(word&0xFFFFFF)), byte(word>>24)
		}
	default:
		mask := uint32(0xFFFFFF)
		if order.channels[0] != luminance {
			mask = 0xFF << (8 * order.channels[0])
		}
		n := wholeVectors(len(words) / 4)
		joinSums(view[uint32](bytes), view[quad](asBytes(words)), &mask, n)
		for i := 4 * n; i < len(words); i++ {
			bytes[i] = byte(sumOfBytes(words[i] & mask))
		}
	}
}

func contractToThree(bytes []byte, words []uint32, s Swizzle) {
	// The kernel reads one pixel past its last, and may write a vector past its last word.
	shuffle, n := s.shuffle(), wholeVectors(len(words)-4*lanes.Width/3-1)
	joinTriples(view[uint32](bytes), words, words[1:], &shuffle, n)
	for i := n; i < len(words); i++ {
		word := shuffle.of(words[i])
		bytes[3*i], bytes[3*i+1], bytes[3*i+2] = byte(word), byte(word>>8), byte(word>>16)
	}
}

// joinTriplesKernel makes three words of every four pixels. next is in, from its second pixel on.
func joinTriplesKernel(out, in, next []uint32, m *shuffle, n int) int {
	count := 0
	for i := range lanes.Padded(n) {
		written := uint32(i) & 3 << 3 // the bits of this pixel that the last word took
		word := m.of(in[i])>>written | m.of(next[i])<<(24-written)
		if written != 24 {
			out[count] = word
			count++
		}
	}
	return count
}

// joinSumsKernel makes a word of every four pixels, from the channels in mask.
func joinSumsKernel(out []uint32, in []quad, mask *uint32, n int) {
	for i := range lanes.Padded(n) {
		q := in[i]
		out[i] = sumOfBytes(q.a&*mask) | sumOfBytes(q.b&*mask)<<8 | sumOfBytes(q.c&*mask)<<16 | sumOfBytes(q.d&*mask)<<24
	}
}

// sumOfBytes adds up a word's bytes, as far as 255.
func sumOfBytes(word uint32) uint32 {
	pairs := word&0x00FF00FF + lanes.OddBytes(word)
	return uint32(min(int32(pairs&0xFFFF+pairs>>16), 255))
}
