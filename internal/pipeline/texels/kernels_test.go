package texels

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/internal/vecmath"
)

// randomStore returns a store of any kind and format, with noise in all its mipmaps.
func randomStore(r *rand.Rand, c *Client) *Store {
	k, size := []Kind{OneD, TwoD, TwoD, TwoD, ThreeD, Cube, Rectangle}[r.IntN(7)], [3]int{1, 1, 1}
	for axis := range k.Dimensions() {
		size[axis] = 1 + r.IntN([]int{1: 3000, 2: 24, 3: 9}[k.Dimensions()])
	}
	shape := Shape{Width: size[0], Height: size[1], Depth: size[2], Border: r.IntN(4) / 3}
	if k == Cube {
		shape.Height = shape.Width
	}
	if r.IntN(3) == 0 && k != ThreeD {
		shape.Format = DepthStencil
	} else {
		shape.SRGB = r.IntN(6) == 0
	}
	s := NewStore(k, MaxLevels)
	for level := 0; level == 0 || k != Rectangle && s.Shape(0, level-1).Texels() > 1; level++ {
		for face := range k.Faces() {
			s.Define(c, face, level, shape)
			for row := range s.Change(c, face, level, shape.Bounds(k)).Rows() {
				for x := range row {
					row[x] = r.Uint32()
				}
			}
		}
		shape = shape.Half()
	}
	return s
}

func randomSampling(r *rand.Rand, k Kind) *Sampling {
	toss := func() bool { return r.IntN(2) == 0 }
	how := &Sampling{
		MinLOD: -1000, MaxLOD: 1000, Border: [4]float32{0.4, 0, 1, 0}, Bias: r.Float32(),
		DepthAs: []Format{Luminance, Intensity, Alpha}[r.IntN(3)], Compare: r.IntN(3) > 0, Passes: [3]bool{toss(), toss(), toss()},
	}
	if r.IntN(3) > 0 && k != Rectangle {
		how.MaxLevel = 1000
	}
	if toss() {
		how.MagnifyNearest, how.MinifyNearest, how.MipmapsNearest = toss(), toss(), toss()
		how.MinLOD, how.MaxLOD = 2*r.Float32()-1, 1+3*r.Float32()
	}
	if k == Rectangle || r.IntN(3) > 0 {
		for axis := range how.Wrap {
			if how.Wrap[axis] = Wrap(r.IntN(5)); k == Rectangle {
				how.Wrap[axis] = ClampToEdge + Wrap(r.IntN(3))
			}
		}
	}
	return how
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
			b.TexCoord.Set(i, vecmath.Vec4{X: number(4), Y: number(4), Z: number(4), W: number(1)})
			b.Level[i] = number(16)
		}
		c := NewClient(nil)
		s := randomStore(r, c)
		if r.IntN(3) == 0 {
			s.Sampler(c, randomSampling(r, s.kind)) // which keeps the margins for itself
		}
		sampler, _ := s.Sampler(c, randomSampling(r, s.kind))
		sampler.texels = append(kerneltest.Slice[uint32](arena, 0, len(sampler.texels), r.IntN(2) == 0), sampler.texels...)
		sampler.Batch(b, n)
		return slices.Clone(b.Texel[:n])
	})
}
