package meshopt

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"strings"
	"testing"
)

func le[T int8 | int16 | uint16 | uint32 | float32](values ...T) []byte {
	data, _ := binary.Append(nil, binary.LittleEndian, values) // Each type has a fixed size.
	return data
}

// tail returns the end of a stream of attributes, which is padded at its front.
func tail(size int, bytes ...byte) []byte { return append(make([]byte, size-len(bytes)), bytes...) }

// firstBytes returns elements of four bytes, of which only the first is not zero.
func firstBytes(values ...byte) (elements []byte) {
	for _, v := range values {
		elements = append(elements, v, 0, 0, 0)
	}
	return elements
}

// table is the end of a stream of triangles. Its second entry is the newest vertex and the one before.
var table = append([]byte{0x00, 0x12}, make([]byte, 14)...)

// The streams are worked out from the specification's appendix A.
var streams = map[string]struct {
	mode       string
	stride     int
	data, want []byte
}{
	"four bits a delta": { // the specification's example: −1 −4 −3 26 −91 0 −6 6 −4 −4 5 −5 1 −1 0 0, from 100
		"ATTRIBUTES", 4, slices.Concat([]byte{0xA0, 2, 0x17, 0x5F, 0xF0, 0xBC, 0x77, 0xA9, 0x21, 0x00, 0x34, 0xB5, 0, 0, 0}, tail(32, 100, 0, 0, 0)),
		firstBytes(99, 95, 92, 118, 27, 27, 21, 27, 23, 19, 24, 19, 20, 19, 19, 19),
	},
	"two bits a delta, from the high end": {
		"ATTRIBUTES", 4, slices.Concat([]byte{0xA0, 1, 0b10_01_11_00, 0, 0, 0, 20, 0, 0, 0}, tail(32)), firstBytes(1, 0, 10, 10),
	},
	"a byte a delta, where 255 is no escape": {
		"ATTRIBUTES", 4, slices.Concat([]byte{0xA0, 3, 255, 1}, make([]byte, 14+3), tail(32)), firstBytes(128, 127),
	},
	"one bit a delta, from the low end": {
		"ATTRIBUTES", 4, slices.Concat([]byte{0xA1, 0b10_10_10_00, 1, 0b0110, 0, 4, 6}, tail(24)), firstBytes(0, 2, 5, 5),
	},
	"the wider set of widths": {
		"ATTRIBUTES", 4, slices.Concat([]byte{0xA1, 0b10_10_10_01, 2, 0x24}, make([]byte, 7), tail(24)), firstBytes(1, 3),
	},
	"deltas of two bytes, which carry": {
		"ATTRIBUTES", 4, slices.Concat([]byte{0xA1, 0b10_11_10_11, 2, 1}, tail(24, 0xFF, 0, 0, 1, 1)), le[uint16](0x100, 0xFF),
	},
	"a rotated exclusive or": {
		"ATTRIBUTES", 4, slices.Concat([]byte{0xA1, 0b10_10_10_11, 0x21}, tail(24, 3, 0, 0, 0, 0x42)), le[uint32](0x10000001),
	},
	"a second block goes on from the first": {
		"ATTRIBUTES", 4, slices.Concat([]byte{0xA1, 0b10_10_10_11}, make([]byte, 255), []byte{14, 0b10_10_10_11, 2}, tail(24)),
		append(make([]byte, 4*255), firstBytes(7, 8)...),
	},
	"wide elements have short blocks": { // of 8192/64
		"ATTRIBUTES", 64, slices.Concat([]byte{0xA1}, bytes.Repeat([]byte{0xAA}, 2*16), bytes.Repeat([]byte{9}, 64), make([]byte, 16)),
		bytes.Repeat([]byte{9}, 64*129),
	},
	"triangles on an edge": { // with a new vertex, an old one, one spelled out, and that one's neighbours
		"TRIANGLES", 2, slices.Concat([]byte{0xE1, 0xF0, 0x10, 0x03, 0x0F, 0x0E, 0x1D, 0xD8, 0x04}, table),
		le[uint16](0, 1, 2, 2, 1, 3, 2, 3, 0, 2, 0, 300, 2, 300, 301, 301, 300, 300),
	},
	"triangles apart": { // from the table, spelled out, partly so, and starting again
		"TRIANGLES", 4, slices.Concat([]byte{0xE1, 0xF0, 0xF1, 0xFF, 0xFE, 0xFE, 0xFF, 20, 2, 5, 0x2F, 2, 0x00}, table),
		le[uint32](0, 1, 2, 3, 2, 1, 10, 11, 8, 4, 11, 9, 0, 1, 2),
	},
	"indices from two baselines": {
		"INDICES", 2, []byte{0xD1, 5 << 2, 0x81, 0x04, 1 << 2, 0b11, 0, 0, 0, 0}, le[uint16](5, 128, 6, 127),
	},
}

func TestStreams(t *testing.T) {
	for name, c := range streams {
		got := make([]byte, len(c.want))
		if err := Decode(got, c.data, c.stride, c.mode, ""); err != nil || !bytes.Equal(got, c.want) {
			t.Errorf("%s: got %v and the error %v, want %v", name, got, err, c.want)
		}
	}
}

func TestStreamOfTheWrongLengthIsRefused(t *testing.T) {
	for name, c := range streams {
		for length := range len(c.data) + 3 {
			data := append(slices.Clone(c.data), 0, 0)[:length]
			if err := Decode(make([]byte, len(c.want)), data, c.stride, c.mode, ""); err == nil && length != len(c.data) {
				t.Errorf("%s: %d bytes pass for %d", name, length, len(c.data))
			}
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	still := slices.Concat([]byte{0xA1, 0xAA}, tail(24))
	for _, c := range []struct {
		size, stride       int
		mode, filter, want string
		data               []byte
	}{
		{4, 4, "QUADS", "", `mode "QUADS"`, still},
		{6, 6, "ATTRIBUTES", "", "stride of 6", still},
		{260, 260, "ATTRIBUTES", "", "stride of 260", still},
		{3, 1, "INDICES", "", "stride of 1", still},
		{6, 4, "ATTRIBUTES", "", "whole number", still},
		{4, 4, "ATTRIBUTES", "QUATERNION", `no filter "QUATERNION"`, still},
		{4, 4, "INDICES", "COLOR", "takes no filter", []byte{0xD1, 0, 0, 0, 0, 0}},
		{4, 4, "ATTRIBUTES", "", "channel mode 0x3", slices.Concat(still[:2], tail(24, 3))},
		{4, 4, "ATTRIBUTES", "", "version", []byte{0xA2}},
		{4, 4, "INDICES", "", "version", still},
		{6, 2, "TRIANGLES", "", "version", still},
		{4, 2, "TRIANGLES", "", "multiple of 3", slices.Concat([]byte{0xE1}, table)},
		{6, 2, "TRIANGLES", "", "earlier edge", slices.Concat([]byte{0xE1, 0x00}, table)},
		{6, 2, "TRIANGLES", "", "earlier edge or vertex", slices.Concat([]byte{0xE1, 0xF1}, table)},
	} {
		if err := Decode(make([]byte, c.size), c.data, c.stride, c.mode, c.filter); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got the error %v, want one with %q", err, c.want)
		}
	}
}

func TestFilters(t *testing.T) {
	for _, c := range []struct {
		filter      string
		given, want []byte
	}{
		{"NONE", []byte{1, 2, 3, 4}, []byte{1, 2, 3, 4}},
		{"OCTAHEDRAL", le[int8](0, 0, 127, -5), le[int8](0, 0, 127, -5)},
		{"OCTAHEDRAL", le[int8](-3, 4, 7, 1), le[int8](-76, 102, 0, 1)},              // (−0.6, 0.8, 0)
		{"OCTAHEDRAL", le[int16](7, -4, 7, 9), le[int16](19660, 0, -26214, 9)},       // folded to (0.6, 0, −0.8)
		{"QUATERNION", le[int16](0, 0, 0, 2044|2), le[int16](0, 0, 32767, 0)},        // z is the largest
		{"QUATERNION", le[int16](-2047, 0, 0, 2047), le[int16](-23170, 0, 0, 23170)}, // w is, and x is −√½
		{"EXPONENTIAL", le[uint32](0xFE000003, 0x03FFFFFF), le[float32](0.75, -8)},
		{"EXPONENTIAL", le[uint32](0x9C000001), le(float32(math.Ldexp(1, -100)))},
		{"COLOR", []byte{100, 20, 0xF6, 0xFF}, []byte{130, 90, 90, 255}},
		{"COLOR", le[uint16](5, 2, 1, 0b1010), le[uint16](6*4369, 6*4369, 2*4369, 4*4369)}, // four bits each: 65535/15
	} {
		// One element that differs in nothing from its baseline.
		stride := len(c.given)
		data := slices.Concat([]byte{0xA0}, make([]byte, stride), tail(32, c.given...))
		got := make([]byte, stride)
		if err := Decode(got, data, stride, "ATTRIBUTES", c.filter); err != nil || !bytes.Equal(got, c.want) {
			t.Errorf("%s of %v: got %v and the error %v, want %v", c.filter, c.given, got, err, c.want)
		}
	}
}

// FuzzDecode checks that what is decoded depends on nothing but the stream, which is left as it was.
func FuzzDecode(f *testing.F) {
	modes, filters := []string{"ATTRIBUTES", "TRIANGLES", "INDICES"}, []string{"", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL", "COLOR"}
	for _, c := range streams {
		f.Add(c.data, uint16(len(c.want)/c.stride), uint16(c.stride), uint8(slices.Index(modes, c.mode)), uint8(0))
	}
	for filter := range filters {
		f.Add(slices.Concat([]byte{0xA1, 0xAA, 0xAA}, tail(24, 1, 2, 3, 4, 5, 6, 7, 8, 0, 0)), uint16(2), uint16(8), uint8(0), uint8(filter))
	}
	f.Fuzz(func(t *testing.T, data []byte, count, stride uint16, mode, filter uint8) {
		size, given := int(count%1024)*int(stride%300), slices.Clone(data)
		decode := func(fill byte) ([]byte, error) {
			out := bytes.Repeat([]byte{fill}, size)
			return out, Decode(out, data, int(stride%300), modes[int(mode)%len(modes)], filters[int(filter)%len(filters)])
		}
		first, err := decode(0)
		if second, _ := decode(0xFF); err == nil && !bytes.Equal(first, second) || !bytes.Equal(data, given) {
			t.Error("the result depends on what its room held, or the stream was changed")
		}
	})
}
