package geometry

import (
	"encoding/binary"
	"math"
	"unsafe"

	"github.com/limn/limn/internal/vecmath"
)

// A Type is the way that an array stores a number, in the processor's byte order.
type Type uint8

// The types.
const (
	Float32 Type = iota
	Float64
	Int8
	Uint8
	Int16
	Uint16
	Int32
	Uint32
)

// Bytes returns the size of one number.
func (t Type) Bytes() int {
	return int([...]uint8{Float32: 4, Float64: 8, Int8: 1, Uint8: 1, Int16: 2, Uint16: 2, Int32: 4, Uint32: 4}[t&7])
}

func (t Type) signed() bool { return t == Int8 || t == Int16 || t == Int32 }

// An Array is one attribute of many vertices.
type Array struct {
	Data   []byte
	Stride int // in bytes, and at least 1

	Size       uint8 // the numbers that a vertex has, from 1 to 4
	Type       Type
	Normalized bool // an integer's range stands for 0 to 1, or −1 to 1 if it is signed
	Lasting    bool // a draw need not copy Data: see Queue.Hold
}

// Floats returns an array of float32, with a stride that counts numbers.
func Floats(data []float32, size, stride int) Array {
	return Array{Data: bytesOf(data), Stride: 4 * stride, Size: uint8(size)}
}

func bytesOf[T float32 | uint32 | vecmath.Vec4](s []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(s))), len(s)*int(unsafe.Sizeof(s[0])))
}

// wordsOf returns the whole words of data, which must be aligned.
func wordsOf[T float32 | uint32](data []byte) []T {
	if len(data) < 4 {
		return nil
	}
	return unsafe.Slice((*T)(unsafe.Pointer(&data[0])), len(data)/4)
}

// unaligned returns how many bytes of data come before its first word.
func unaligned(data []byte) int { return int(-uintptr(unsafe.Pointer(unsafe.SliceData(data))) & 3) }

// alignedFloats reports whether the array can be read as a []float32.
func (a *Array) alignedFloats() bool {
	return a.Type == Float32 && a.Stride&3 == 0 && unaligned(a.Data) == 0
}

// Width returns the size of one vertex's numbers, in bytes.
func (a *Array) Width() int { return int(a.Size) * a.Type.Bytes() }

// Count returns the number of vertices that the array holds.
func (a *Array) Count() int {
	if len(a.Data) < a.Width() {
		return 0
	}
	return (len(a.Data)-a.Width())/a.Stride + 1
}

// span returns the bytes of n vertices from first on.
func (a *Array) span(first, n int) []byte { return a.Data[first*a.Stride:][:(n-1)*a.Stride+a.Width()] }

// At returns one vertex's value. Components that the array lacks are 0, and w is 1.
func (a *Array) At(vertex int) vecmath.Vec4 {
	value, data, order := [4]float32{3: 1}, a.Data[vertex*a.Stride:], binary.NativeEndian
	for i := range int(a.Size) {
		switch a.Type {
		case Float32:
			value[i] = math.Float32frombits(order.Uint32(data[4*i:]))
		case Float64:
			value[i] = float32(math.Float64frombits(order.Uint64(data[8*i:])))
		case Int8, Uint8:
			value[i] = a.conversion().apply(uint32(data[i]))
		case Int16, Uint16:
			value[i] = a.conversion().apply(uint32(order.Uint16(data[2*i:])))
		case Int32, Uint32:
			value[i] = a.convertWord(order.Uint32(data[4*i:]))
		}
	}
	return vecmath.V4(value)
}

// A conversion turns an integer of 8 or 16 bits into a float32 (OpenGL 1.5, table 2.9).
type conversion struct {
	mask, sign             uint32 // all the integer's bits, and its sign bit
	scale, offset, divisor float32
}

func (a *Array) conversion() conversion {
	c := conversion{mask: 1<<(8*a.Type.Bytes()) - 1, scale: 1, divisor: 1}
	if a.Type.signed() {
		// With its sign bit flipped, a signed integer is an unsigned one that is too large by that bit.
		c.sign = c.mask/2 + 1
		c.offset = -float32(c.sign)
	}
	if a.Normalized {
		if c.divisor = float32(c.mask); a.Type.signed() {
			c.scale, c.offset = 2, -c.divisor
		}
	}
	return c
}

func (c conversion) apply(word uint32) float32 {
	return (float32(float32(int32(word&c.mask^c.sign))*c.scale) + c.offset) / c.divisor
}

// convertWord is a conversion for 32 bits, which are more than a float32 holds.
func (a *Array) convertWord(word uint32) float32 {
	switch {
	case a.Normalized && a.Type == Int32:
		return float32((float64(int32(word)) + 0.5) / (math.MaxInt32 + 0.5))
	case a.Normalized:
		return float32(float64(word) / math.MaxUint32)
	case a.Type == Int32:
		return float32(int32(word))
	}
	return float32(word)
}
