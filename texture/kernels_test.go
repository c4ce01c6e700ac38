package texture

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/internal/vecmath"
)

// guardedTexture returns a random texture whose texels lie against a guard page.
func guardedTexture(t *testing.T, r *rand.Rand, arena *kerneltest.Arena) *Texture {
	dimensions, size := []int{1, 2, 2, 3}[r.IntN(4)], [3]int{1, 1, 1}
	for axis := range dimensions {
		size[axis] = 1 + r.IntN([]int{1: 5000, 2: 40, 3: 9}[dimensions])
	}
	levels := []*Image{{Width: size[0], Height: size[1], Depth: size[2], Pix: make([]byte, 4*size[0]*size[1]*size[2])}}
	for i := range levels[0].Pix {
		levels[0].Pix[i] = byte(r.Uint32())
	}
	if r.IntN(3) > 0 {
		levels = levels[0].Mipmaps()
	}
	var s Sampling
	if r.IntN(3) > 0 {
		filter, wrap := func() Filter { return Filter(r.IntN(2)) }, func() Wrap { return Wrap(r.IntN(4)) }
		s = Sampling{filter(), filter(), filter(), [3]Wrap{wrap(), wrap(), wrap()}, [4]float32{1, 0, 1, 0}, r.Float32()}
	}
	texture, err := New(dimensions, levels, s)
	if err != nil {
		t.Fatal(err)
	}
	texture.texels = append(kerneltest.Slice[uint32](arena, 0, len(texture.texels), r.IntN(2) == 0), texture.texels...)
	return texture
}

func TestKernelsAgreeWithPortableGoAtEveryLength(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, batch.Size, func(r *rand.Rand, n int) []uint32 {
		arena.Reuse()
		number := func(scale float32) float32 {
			if r.IntN(8) == 0 {
				return float32([]float64{0, 1, -1e-30, 1e30, math.Inf(-1), math.NaN()}[r.IntN(6)])
			}
			return scale * (r.Float32() - 0.25)
		}
		b := &kerneltest.Slice[batch.Points](arena, 1, 0, n%2 == 0)[0]
		for i := range batch.Stride { // the padding too
			b.TexCoord.SetXYZ(i, vecmath.Vec3{X: number(4), Y: number(4), Z: number(4)})
			b.Level[i] = number(16)
		}
		guardedTexture(t, r, arena).Batch(b, n)
		return slices.Clone(b.Texel[:n])
	})
}
