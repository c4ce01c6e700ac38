package shade_test

import (
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

// dice make up the inputs of a shader.
type dice struct{ *rand.Rand }

func newDice(seed int) dice { return dice{rand.New(rand.NewPCG(uint64(seed), 7))} }

func (d dice) between(low, high float32) float32 { return low + float32(d.Float32()*(high-low)) }

func (d dice) vector(low, high float32) vecmath.Vec4 {
	return vecmath.Vec4{X: d.between(low, high), Y: d.between(low, high), Z: d.between(low, high), W: d.between(low, high)}
}

func (d dice) texture(t *testing.T, width, height int) *texture.Texture {
	t.Helper()
	m, err := texture.FromFunc(width, height, func(_, _ float32) [4]float32 { return d.vector(0, 1).Array() })
	if err != nil {
		t.Fatal(err)
	}
	made, err := texture.New(2, m.Mipmaps(), texture.Sampling{})
	if err != nil {
		t.Fatal(err)
	}
	return made
}

// window is the side of the square that the fragments lie in.
const window = 32

// fragments returns n fragments, in runs of a few primitives whose colours stay within [0, 1].
func (d dice) fragments(n int) *batch.Fragments {
	const primitives = 9
	planes := &batch.Planes{}
	for range primitives {
		planes.Anchors = append(planes.Anchors, batch.Anchor{
			X: d.between(0, window), Y: d.between(0, window), PerX: d.between(-0.005, 0.005), PerY: d.between(-0.005, 0.005),
		})
		for v := range batch.Varyings {
			p := batch.Plane{Base: d.vector(0.3, 0.7), PerX: d.vector(-0.003, 0.003), PerY: d.vector(-0.003, 0.003)}
			switch v {
			case batch.Normal, batch.Position, batch.Footprint:
				p = batch.Plane{Base: d.vector(-2, 2), PerX: d.vector(-0.05, 0.05), PerY: d.vector(-0.05, 0.05)}
			case batch.TexCoord:
				p.PerX.X, p.PerY.Y = d.between(-0.1, 0.1), d.between(-0.1, 0.1)
				if d.IntN(2) == 0 {
					p.Base.Z, p.PerX.Z, p.PerY.Z, p.Base.W, p.PerX.W, p.PerY.W = 0, 0, 0, 1, 0, 0
				}
			}
			planes.Of[v] = append(planes.Of[v], p)
		}
	}
	words := func() []uint32 { return lanes.Resize([]uint32(nil), batch.Size)[:n] }
	f := &batch.Fragments{Planes: planes, Primitive: words(), Pixel: words(), Color: words(), Covered: words()}
	meanRun := []int{3, 3, 30, 150}[d.IntN(4)]
	f.Large = d.IntN(4) > 0
	for i := range n {
		if f.Primitive[i] = d.Uint32N(primitives); i > 0 && d.IntN(meanRun) > 0 {
			f.Primitive[i] = f.Primitive[i-1]
		}
		f.Pixel[i] = d.Uint32N(window) | d.Uint32N(window)<<16
	}
	return f
}

func eachPath(run func()) {
	defer func() { lanes.Chosen = lanes.Best }()
	for lanes.Chosen = lanes.Portable; lanes.Chosen <= lanes.Best; lanes.Chosen++ {
		run()
	}
}
