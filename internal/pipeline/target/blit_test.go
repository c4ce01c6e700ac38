package target

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/test/kerneltest"
)

func TestBlitsAgreeWithPortableGoAtEveryLength(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, 70, func(r *rand.Rand, n int) (words []uint32) {
		arena.Reuse()
		n = max(n, 1)
		width, out := 1+r.IntN(50), rows{randomRow(r, arena, n), randomRow(r, arena, n), randomRow(r, arena, n)}
		from, to := NewView(RGBA, width, 2, rows{randomRow(r, arena, width), randomRow(r, arena, width)}), NewView(RGBA, n, 3, out)
		var b Blitter
		for _, linear := range []bool{false, true} {
			b.Run(&Blit{
				From: from, To: to, Across: NewMapping(0, width, n, 0), Up: NewMapping(0, 2, 0, 3),
				Source: from.Bounds(), Within: to.Bounds(), Linear: linear,
			}, 1)
			words = slices.Concat(words, out[0], out[1], out[2])
		}
		return words
	})
}
