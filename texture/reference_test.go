package texture_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

// naive samples a texture as OpenGL 1.5 words it, in sections 3.8.7 to 3.8.9.
type naive struct {
	dimensions int
	levels     []*texture.Image
	texture.Sampling
}

func (n *naive) at(coordinates [3]float32, level float64, channel int) float64 {
	level += float64(n.Bias)
	threshold := 0.0
	if len(n.levels) > 1 && n.Magnify == texture.Linear && n.Minify == texture.Nearest {
		threshold = 0.5
	}
	if level <= threshold {
		return n.filter(n.levels[0], n.Magnify, coordinates, channel)
	}
	last := len(n.levels) - 1
	read := func(i int) float64 { return n.filter(n.levels[min(i, last)], n.Minify, coordinates, channel) }
	if n.Mipmap == texture.Nearest {
		return read(int(math.Ceil(level+0.5)) - 1)
	}
	whole, part := math.Modf(level)
	return (1-part)*read(int(whole)) + part*read(int(whole)+1)
}

type tap struct {
	index  int // −1 for the border
	weight float64
}

func taps(s float64, size int, wrap texture.Wrap, filter texture.Filter) []tap {
	edge := 0.5 / float64(size)
	switch wrap {
	case texture.Repeat:
		s -= math.Floor(s)
	case texture.Mirror:
		if s = s - 2*math.Floor(s/2); s > 1 {
			s = 2 - s
		}
		fallthrough
	case texture.ClampToEdge:
		s = min(max(s, edge), 1-edge)
	case texture.Clamp:
		s = min(max(s, 0), 1)
	}
	u := s * float64(size)
	if filter == texture.Nearest {
		return []tap{{min(int(u), size-1), 1}}
	}
	first := math.Floor(u - 0.5)
	pair := []tap{{int(first), 1 - (u - 0.5 - first)}, {int(first) + 1, u - 0.5 - first}}
	for i, t := range pair {
		if wrap == texture.Repeat {
			pair[i].index = (t.index + size) % size
		} else if t.index >= size {
			pair[i].index = -1
		}
	}
	return pair
}

func (n *naive) filter(m *texture.Image, filter texture.Filter, coordinates [3]float32, channel int) (sum float64) {
	axes := [3][]tap{{{0, 1}}, {{0, 1}}, {{0, 1}}}
	for axis, size := range []int{m.Width, m.Height, m.Depth}[:n.dimensions] {
		axes[axis] = taps(float64(coordinates[axis]), size, n.Wrap[axis], filter)
	}
	for _, x := range axes[0] {
		for _, y := range axes[1] {
			for _, z := range axes[2] {
				texel := 255 * float64(n.Border[channel])
				if min(x.index, y.index, z.index) >= 0 {
					texel = float64(m.Pix[4*(x.index+m.Width*(y.index+m.Height*z.index))+channel])
				}
				sum += x.weight * y.weight * z.weight * texel
			}
		}
	}
	return sum
}

func speckled(random *rand.Rand, width, height, depth int) *texture.Image {
	m := &texture.Image{Width: width, Height: height, Depth: depth, Pix: make([]byte, 4*width*height*depth)}
	for i := range m.Pix {
		m.Pix[i] = byte(random.Uint32())
	}
	return m
}

// randomTexture has levels that are unlike each other, so that reading the wrong one shows.
func randomTexture(random *rand.Rand, dimensions int, s texture.Sampling, mipmapped bool) *naive {
	size := [3]int{1, 1, 1}
	for axis := range dimensions {
		size[axis] = 1 + random.IntN(9)
	}
	n := &naive{dimensions, []*texture.Image{speckled(random, size[0], size[1], size[2])}, s}
	for mipmapped && size != [3]int{1, 1, 1} {
		size = [3]int{max(size[0]/2, 1), max(size[1]/2, 1), max(size[2]/2, 1)}
		n.levels = append(n.levels, speckled(random, size[0], size[1], size[2]))
	}
	return n
}

func TestEveryFilterAndWrapAgreesWithTheSpecification(t *testing.T) {
	defer func(path lanes.Path) { lanes.Chosen = path }(lanes.Chosen)
	random, b := rand.New(rand.NewPCG(7, 8)), new(batch.Points)
	const points = 37
	for mode := range 3 * 16 * 16 {
		dimensions := 1 + mode/256
		n := randomTexture(random, dimensions, texture.Sampling{
			Magnify: texture.Filter(mode & 1), Minify: texture.Filter(mode >> 1 & 1), Mipmap: texture.Filter(mode >> 2 & 1),
			Wrap:   [3]texture.Wrap{texture.Wrap(mode >> 4 & 3), texture.Wrap(mode >> 6 & 3), texture.Wrap(random.IntN(4))},
			Border: [4]float32{1, 0.2, 0, 0.6}, Bias: float32(random.IntN(3)-1) / 2,
		}, mode&8 != 0)
		tex, err := texture.New(dimensions, n.levels, n.Sampling)
		if err != nil {
			t.Fatal(err)
		}

		// Short binary fractions are exact in both precisions, and often fall right on a step.
		coordinate := func() float32 { return float32(random.IntN(6*128)-3*128) / 128 }
		for i := range points {
			b.TexCoord.SetXYZ(i, vecmath.Vec3{X: coordinate(), Y: coordinate(), Z: coordinate()})
			b.Level[i] = float32(random.IntN(48)-12) / 8
		}
		for path := lanes.Portable; path <= lanes.Best; path++ {
			lanes.Chosen = path
			tex.Batch(b, points)
			for i := range points {
				at := b.TexCoord.XYZ(i).Array()
				got := tex.At(at, b.Level[i])
				if batched := vecmath.UnpackColor(b.Texel[i]).Array(); batched != got {
					t.Fatalf("%v, %+v: Batch gives %v, but At gives %v", path, n.Sampling, batched, got)
				}
				for channel := range got {
					// Each blend, along an axis or between levels, rounds to a whole level.
					if want := n.at(at, float64(b.Level[i]), channel); math.Abs(255*float64(got[channel])-want) > 0.51*float64(dimensions+1) {
						t.Fatalf("%dD, %d levels, %+v, at %v, level %v: channel %d is %v, want %v",
							dimensions, len(n.levels), n.Sampling, at, b.Level[i], channel, 255*got[channel], want)
					}
				}
			}
		}
	}
}

func TestWildCoordinatesReadInsideTheTexture(t *testing.T) {
	wild := []float32{float32(math.NaN()), float32(math.Inf(1)), float32(math.Inf(-1)), 1e30, -1e30, -1e-30, 1}
	block, err := texture.FromSolidFunc(5, 3, 2, func(_, _, _ float32) [4]float32 { return [4]float32{1, 0, 1, 1} })
	if err != nil {
		t.Fatal(err)
	}
	for mode := range 4 * 8 {
		wrap := texture.Wrap(mode / 8)
		tex, err := texture.New(3, block.Mipmaps(), texture.Sampling{
			Magnify: texture.Filter(mode & 1), Minify: texture.Filter(mode >> 1 & 1), Mipmap: texture.Filter(mode >> 2 & 1),
			Wrap: [3]texture.Wrap{wrap, wrap, wrap}, Border: [4]float32{1, 0, 1, 1},
		})
		if err != nil {
			t.Fatal(err)
		}
		for _, x := range wild {
			for _, level := range wild {
				if got := tex.At([3]float32{x, x, x}, level); got != [4]float32{1, 0, 1, 1} {
					t.Errorf("mode %d at %v, level %v: got %v", mode, x, level, got)
				}
			}
		}
	}
}

func TestMipmapIsTheLevelBeforeFilteredAtItsCentres(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	edges := texture.Sampling{Wrap: [3]texture.Wrap{texture.ClampToEdge, texture.ClampToEdge, texture.ClampToEdge}}
	for size, count := range map[[3]int]int{{8, 8, 1}: 4, {16, 2, 1}: 5, {7, 5, 1}: 3, {1, 9, 1}: 4, {4, 6, 11}: 4, {1, 1, 1}: 1} {
		full := speckled(random, size[0], size[1], size[2])
		for i := 3; i < len(full.Pix); i += 4 {
			full.Pix[i] = 200 // so that every texel counts the same
		}
		levels := full.Mipmaps()
		if _, err := texture.New(3, levels, edges); err != nil || len(levels) != count {
			t.Fatalf("%v has %d levels, want %d; New says %v", size, len(levels), count, err)
		}
		for i, m := range levels[1:] {
			before := naive{3, levels[i : i+1], edges}
			for j, got := range m.Pix {
				centre := func(texel, size int) float32 { return (float32(texel%size) + 0.5) / float32(size) }
				at := [3]float32{centre(j/4, m.Width), centre(j/4/m.Width, m.Height), centre(j/4/m.Width/m.Height, m.Depth)}
				if want := before.at(at, 0, j%4); math.Abs(float64(got)-want) > 1.5 {
					t.Fatalf("%v, level %d, byte %d: got %d, want %v", size, i+1, j, got, want)
				}
			}
		}
	}
}
