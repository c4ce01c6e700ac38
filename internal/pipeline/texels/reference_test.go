package texels

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

type naiveTap struct {
	at     int
	weight float64
}

// naiveTaps follows OpenGL 1.5, sections 3.8.7 and 3.8.8, for a coordinate in texels.
func naiveTaps(u float64, size int, wrap Wrap, nearest bool) []naiveTap {
	n := float64(size)
	switch wrap {
	case Mirror:
		if u = math.Mod(math.Abs(u), 2*n); u > n {
			u = 2*n - u
		}
		fallthrough
	case ClampToEdge:
		u = min(max(u, 0.5), n-0.5)
	case Clamp:
		u = min(max(u, 0), n-1e-9)
	case ClampToBorder:
		u = min(max(u, -0.5), n+0.5)
	}
	first := math.Floor(u - 0.5)
	taps := []naiveTap{{int(first), 1 - (u - 0.5 - first)}, {int(first) + 1, u - 0.5 - first}}
	if nearest {
		taps = []naiveTap{{int(math.Floor(u)), 1}}
	}
	for i := range taps {
		if wrap == Repeat {
			taps[i].at = (taps[i].at%size + size) % size
		}
	}
	return taps
}

// naiveRed returns the red of a store's first level, from 0 to 255.
func naiveRed(s *Store, c *Client, how *Sampling, at [4]float32) (sum float64) {
	shape, face, r := s.Shape(0, 0), 0, float64(vecmath.Saturate(at[2]))
	if s.kind == Cube {
		face, r = int(at[2]), float64(at[3])
	}
	bounds, v := shape.Bounds(s.kind), s.Read(c, face, 0)
	taps := [3][]naiveTap{{{0, 1}}, {{0, 1}}, {{0, 1}}}
	for axis := range s.kind.Dimensions() {
		size, u := shape.inside().Max[axis], float64(at[axis])
		if s.kind != Rectangle {
			u *= float64(size)
		}
		taps[axis] = naiveTaps(u, size, how.Wrap[axis], how.MagnifyNearest)
	}
	for _, x := range taps[0] {
		for _, y := range taps[1] {
			for _, z := range taps[2] {
				value := float64(how.Border[0])
				if bounds.union(BoxAt(x.at, y.at, z.at, 1, 1, 1)) == bounds {
					value = naiveValue(shape, v.Layer(z.at - bounds.Min[2]).Row(y.at - bounds.Min[1])[x.at-bounds.Min[0]])
				}
				if shape.Format.IsDepth() && how.Compare {
					value = map[bool]float64{true: 1}[r < value && how.Passes[0] || r > value && how.Passes[2]]
				}
				sum += 255 * value * x.weight * y.weight * z.weight
			}
		}
	}
	return sum
}

func naiveValue(shape Shape, word uint32) float64 {
	red := float64(word&255) / 255
	switch {
	case shape.Format.IsDepth():
		return float64(word>>8) / batch.MaxDepth
	case !shape.SRGB:
		return red
	case red <= 0.04045:
		return red / 12.92
	}
	return math.Pow((red+0.055)/1.055, 2.4)
}

func TestEveryKindWrapAndBorderAgreesWithTheSpecification(t *testing.T) {
	r, b := rand.New(rand.NewPCG(1, 2)), new(batch.Points)
	for range 400 {
		c := NewClient(nil)
		s := randomStore(r, c)
		how, shape := randomSampling(r, s.kind), s.Shape(0, 0)
		how.MaxLevel, how.MinifyNearest, how.DepthAs = 0, how.MagnifyNearest, Luminance
		const n = 64
		for i := range n {
			// These are exact in texels, and never on a texel's side unless the image is large.
			number := func() float32 { return float32(2*r.IntN(96)-63) / 64 }
			at := vecmath.Vec3{X: number(), Y: number(), Z: number()}
			switch s.kind {
			case Rectangle:
				at.X, at.Y = at.X*float32(shape.Width), at.Y*float32(shape.Height)
			case Cube:
				at.Z = float32(i % 6)
			}
			b.TexCoord.Set(i, at.WithW(r.Float32()))
		}
		if shape.Width%64 == 0 {
			continue
		}
		sampler, _ := s.Sampler(c, how)
		sampler.Batch(b, n)
		for i := range n {
			at := b.TexCoord.At(i).Array()
			if got, want := float64(b.Texel[i]&255), naiveRed(s, c, how, at); math.Abs(got-want) > 2 {
				t.Fatalf("kind %d, %+v, %+v, at %v: red is %v, want %.1f", s.kind, shape, *how, at, got, want)
			}
		}
	}
}

func TestColoursDoNotDependOnWhetherTheMarginsCouldBeFilled(t *testing.T) {
	r, b, general := rand.New(rand.NewPCG(5, 6)), new(batch.Points), 0
	for range 400 {
		c := NewClient(nil)
		s := randomStore(r, c)
		for i := range batch.Size {
			number := func() float32 {
				return []float32{3*r.Float32() - 1, float32(r.IntN(5)-2) / 2, -1e-9, float32(math.Inf(1)), float32(math.NaN())}[r.IntN(5)]
			}
			b.TexCoord.SetXYZ(i, vecmath.Vec3{X: number(), Y: number(), Z: number()})
			b.Level[i] = 2 * number()
		}
		how := randomSampling(r, s.kind)
		s.Sampler(c, randomSampling(r, s.kind))
		first, _ := s.Sampler(c, how)
		first.Batch(b, batch.Size)
		want := b.Texel
		c.Done()
		second, _ := s.Sampler(c, how)
		if second.Batch(b, batch.Size); b.Texel != want {
			t.Fatalf("kind %d, %+v, %+v: the texels differ", s.kind, s.Shape(0, 0), *how)
		}
		if first.method != second.method {
			general++
		}
	}
	if general < 50 {
		t.Errorf("only %d samplers took two methods", general)
	}
}
