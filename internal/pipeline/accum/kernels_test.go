package accum

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/internal/vecmath"
)

func TestKernelsAgreeOnEveryPath(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, 70, func(r *rand.Rand, n int) []uint32 {
		arena.Reuse()
		atEnd := r.IntN(2) == 0
		words := func() []uint32 {
			s := kerneltest.Slice[uint32](arena, n, lanes.Width, atEnd)
			for i := range s {
				s[i] = r.Uint32()
			}
			return s
		}
		signed := func() float32 { return r.Float32() - r.Float32() }
		b, colors := Buffer{n, 1, words(), words()}, words()
		b.Update(0, 0, colors, &Sum{signed(), signed(), vecmath.Vec4{X: signed(), W: 1}})
		b.Read(0, 0, colors, 3*signed())
		return slices.Concat(b.redGreen, b.blueAlpha, colors)
	})
}
