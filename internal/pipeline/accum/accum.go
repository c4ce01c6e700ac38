// Package accum is the accumulation buffer (OpenGL 1.5, section 4.2.4), which sums whole pictures.
package accum

import (
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

// Bits is the size of each channel, whose values reach from −1 to 1.
const Bits = 16

// A Buffer holds four signed channels for each pixel, two to a word. The zero value has no pixels.
type Buffer struct {
	Width, Height       int
	redGreen, blueAlpha []uint32
}

// New returns a buffer of zeros.
func New(width, height int) Buffer {
	return Buffer{width, height, lanes.Resize([]uint32(nil), width*height), lanes.Resize([]uint32(nil), width*height)}
}

// A Sum gives each channel the value Kept·itself + Added·the picture's + Bias.
type Sum struct {
	Kept, Added float32
	Bias        vecmath.Vec4
}

// Update applies a sum to the pixels from (x, y) on, one for each of a picture's packed colours.
// Here and in Read, colors must have a kernel's padding.
func (b *Buffer) Update(x, y int, colors []uint32, s *Sum) {
	at := y*b.Width + x
	update(b.redGreen[at:], b.blueAlpha[at:], colors, s)
}

// Read fills colors from (x, y) on with the buffer's values, scaled and clamped.
func (b *Buffer) Read(x, y int, colors []uint32, scale float32) {
	at := y*b.Width + x
	read(b.redGreen[at:], b.blueAlpha[at:], colors, &Sum{Kept: scale})
}

func updateKernel(redGreen, blueAlpha, colors []uint32, s *Sum) {
	for i := range lanes.Each(len(colors)) {
		v := unpack(redGreen[i], blueAlpha[i]).Scale(s.Kept).Add(vecmath.UnpackColor(colors[i]).Scale(s.Added)).Add(s.Bias)
		redGreen[i], blueAlpha[i] = pack(v.X, v.Y), pack(v.Z, v.W)
	}
}

func readKernel(redGreen, blueAlpha, colors []uint32, s *Sum) {
	for i := range lanes.Each(len(colors)) {
		colors[i] = vecmath.PackColor(unpack(redGreen[i], blueAlpha[i]).Scale(s.Kept))
	}
}

func unpack(a, b uint32) vecmath.Vec4 {
	return vecmath.Vec4{
		X: float32(int32(a<<16) >> 16), Y: float32(int32(a) >> 16), Z: float32(int32(b<<16) >> 16), W: float32(int32(b) >> 16),
	}.Scale(1.0 / math.MaxInt16)
}

func pack(low, high float32) uint32 { return uint32(fixed(low))&0xFFFF | uint32(fixed(high))<<16 }

func fixed(x float32) int32 { return int32(vecmath.Round(vecmath.Clamp(x, -1, 1) * math.MaxInt16)) }
