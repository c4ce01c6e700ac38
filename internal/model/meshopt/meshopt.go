// Package meshopt decodes the buffer views of glTF's EXT_meshopt_compression and
// KHR_meshopt_compression, as appendices A and B of the second define them.
package meshopt

import (
	"errors"
	"fmt"
)

var (
	errShort  = errors.New("the data ends too soon")
	errSpare  = errors.New("there is data to spare")
	errHeader = errors.New("the first byte is not that of a known version")
)

// Decode fills out with elements of stride bytes each. The mode and filter are as glTF spells them.
func Decode(out, data []byte, stride int, mode, filter string) error {
	switch {
	case mode != "ATTRIBUTES" && mode != "TRIANGLES" && mode != "INDICES":
		return fmt.Errorf("the mode %.40q is unknown", mode)
	case mode == "ATTRIBUTES" && (stride < 4 || stride > 256 || stride%4 != 0), mode != "ATTRIBUTES" && stride != 2 && stride != 4:
		return fmt.Errorf("a stride of %d does not suit the mode %s", stride, mode)
	case mode != "ATTRIBUTES" && filter != "" && filter != "NONE":
		return fmt.Errorf("the mode %s takes no filter, but has %.40q", mode, filter)
	case len(out)%stride != 0:
		return fmt.Errorf("%d bytes are not a whole number of elements of %d", len(out), stride)
	case len(data) == 0:
		return errShort
	case mode == "TRIANGLES":
		return triangles(out, data, stride)
	case mode == "INDICES":
		return indices(out, data, stride)
	}
	if err := attributes(out, data, stride); err != nil {
		return err
	}
	return unfilter(out, stride, filter)
}

// A stream hands out bytes. Past its end it gives zeros, and remembers that it did.
type stream struct {
	rest  []byte
	short bool
}

var zeros [maxBlock]byte

// take returns the next n bytes, for n up to maxBlock.
func (s *stream) take(n int) []byte {
	if n > len(s.rest) {
		s.rest, s.short = nil, true
		return zeros[:n]
	}
	taken := s.rest[:n]
	s.rest = s.rest[n:]
	return taken
}

func (s *stream) next() byte { return s.take(1)[0] }

// varint reads an unsigned LEB128 number of up to five bytes.
func (s *stream) varint() (v uint32) {
	for shift := 0; shift < 35; shift += 7 {
		b := s.next()
		v |= uint32(b&0x7F) << shift
		if b < 0x80 {
			break
		}
	}
	return v
}

// end returns an error unless just the stream's bytes have been read.
func (s *stream) end() error {
	switch {
	case s.short:
		return errShort
	case len(s.rest) > 0:
		return errSpare
	}
	return nil
}

// unzigzag maps 0, 1, 2, 3 to 0, −1, 1, −2.
func unzigzag[T uint8 | uint16 | uint32](v T) T { return v>>1 ^ -(v & 1) }

// load reads a little-endian number that fills b.
func load(b []byte) (v uint32) {
	for i, x := range b {
		v |= uint32(x) << (8 * i)
	}
	return v
}

// store fills b with the low bytes of v.
func store(b []byte, v uint32) {
	for i := range b {
		b[i] = byte(v >> (8 * i))
	}
}
