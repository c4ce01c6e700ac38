package meshopt

import (
	"encoding/binary"
	"fmt"
	"math/bits"
)

const (
	groupSize = 16  // elements whose deltas have one width
	maxBlock  = 256 // elements
)

// attributes decodes vertices. Each is stored as its difference from the one before, a block at a
// time, with all the first bytes of a block together, and then all the second.
func attributes(out, data []byte, stride int) error {
	if data[0] != 0xA0 && data[0] != 0xA1 {
		return errHeader
	}
	newer := data[0] == 0xA1
	tail, padded := stride, max(stride, 32)
	if newer {
		tail += stride / 4
		padded = max(tail, 24)
	}
	if len(data) < 1+padded {
		return errShort
	}
	previous, modes := data[len(data)-tail:][:stride], zeros[:stride/4]
	if newer {
		modes = data[len(data)-stride/4:]
	}
	for _, mode := range modes {
		if mode > 1 && mode&15 != 2 {
			return fmt.Errorf("the channel mode %#x is unknown", mode)
		}
	}

	in := stream{rest: data[1 : len(data)-padded]}
	for perBlock := min(8192/stride&^(groupSize-1), maxBlock); len(out) > 0 && !in.short; {
		block := out[:min(perBlock*stride, len(out))]
		out = out[len(block):]
		in.deltas(block, stride, newer)
		for ; len(block) > 0; previous, block = block[:stride], block[stride:] {
			for c, mode := range modes {
				accumulate(block[4*c:][:4], previous[4*c:][:4], mode)
			}
		}
	}
	return in.end()
}

// deltas fills a block with its elements' differences.
func (s *stream) deltas(block []byte, stride int, newer bool) {
	count := len(block) / stride
	var controls []byte
	if newer {
		controls = s.take(stride / 4)
	}
	for k := range stride {
		var column [maxBlock]byte
		switch {
		case !newer:
			s.groups(&column, count, [4]int{0, 2, 4, 8})
		case twoBits(controls, k) == 0:
			s.groups(&column, count, [4]int{0, 1, 2, 4})
		case twoBits(controls, k) == 1:
			s.groups(&column, count, [4]int{1, 2, 4, 8})
		case twoBits(controls, k) == 3:
			copy(column[:], s.take(count))
		}
		for i, delta := range column[:count] {
			block[i*stride+k] = delta
		}
	}
}

func twoBits(packed []byte, i int) byte { return packed[i/4] >> (2 * (i % 4)) & 3 }

// groups reads one byte of each of count elements. A header picks each group's width in bits.
func (s *stream) groups(column *[maxBlock]byte, count int, widths [4]int) {
	groups := (count + groupSize - 1) / groupSize
	header := s.take((groups + 3) / 4)
	for g := range groups {
		width := widths[twoBits(header, g)]
		packed, escape := s.take(groupSize*width/8), byte(1<<width-1)
		for i := 0; width > 0 && i < groupSize; i++ {
			shift := 8 - width - i*width%8
			if width == 1 { // Single bits alone run from the low end.
				shift = i % 8
			}
			delta := packed[i*width/8] >> shift & escape
			if delta == escape && width < 8 {
				delta = s.next()
			}
			column[g*groupSize+i] = delta
		}
	}
}

// accumulate turns four bytes of difference into four of value.
func accumulate(delta, previous []byte, mode byte) {
	le := binary.LittleEndian
	switch mode {
	case 0:
		for k := range delta {
			delta[k] = previous[k] + unzigzag(delta[k])
		}
	case 1:
		for k := 0; k < 4; k += 2 {
			le.PutUint16(delta[k:], le.Uint16(previous[k:])+unzigzag(le.Uint16(delta[k:])))
		}
	default:
		le.PutUint32(delta, le.Uint32(previous)^bits.RotateLeft32(le.Uint32(delta), -int(mode>>4)))
	}
}
