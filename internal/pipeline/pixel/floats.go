package pixel

import (
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

// A quad is four neighbouring words, which a kernel reads together.
type quad struct{ a, b, c, d uint32 }

// wholeVectors rounds n down to where a kernel may go in a program's memory, which has no padding.
// The rest is left to the kernel's portable form.
func wholeVectors(n int) int { return max(n, 0) &^ (lanes.Width - 1) }

// unpackFloats converts pixels of four floats.
func unpackFloats(words []uint32, bytes []byte) {
	in, n := view[quad](bytes), wholeVectors(len(words))
	roundColors(words, in, n)
	roundColorsKernel(words[n:], in[n:], len(words)-n)
}

func roundColorsKernel(out []uint32, in []quad, n int) {
	for i := range lanes.Padded(n) {
		q := in[i]
		out[i] = vecmath.PackColor(vecmath.Vec4{
			X: math.Float32frombits(q.a), Y: math.Float32frombits(q.b), Z: math.Float32frombits(q.c), W: math.Float32frombits(q.d),
		})
	}
}

// packDepths writes a float for each word's depth.
func packDepths(bytes []byte, words []uint32) {
	out, n := view[uint32](bytes), wholeVectors(len(words))
	scaleDepths(out, words, n)
	scaleDepthsKernel(out[n:], words[n:], len(words)-n)
}

func scaleDepthsKernel(out, in []uint32, n int) {
	for i := range lanes.Padded(n) {
		out[i] = math.Float32bits(depthOf(in[i]))
	}
}

// byteFloats has the bits of each byte's value, from 0 to 1.
var byteFloats = func() (table [256]uint32) {
	for i := range table {
		table[i] = math.Float32bits(float32(float64(i) / 255))
	}
	return table
}()

// packFloats writes a float for each of some channels of each word.
func packFloats(bytes []byte, words []uint32, channels []uint8) {
	out := view[uint32](bytes)
	for c, channel := range channels {
		for i, word := range words {
			out[i*len(channels)+c] = byteFloats[uint8(word>>(8*channel&31))]
		}
	}
}
