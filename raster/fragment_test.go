package raster_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/raster"
)

// A pixel is one of the reference's, which follows section 4.1 of OpenGL 1.5 in float64.
type pixel struct {
	color   [4]float64
	depth   float64
	stencil int
}

func holds(c raster.Comparison, a, b float64) bool {
	return [...]bool{false, a < b, a == b, a <= b, a > b, a != b, a >= b, true}[c]
}

func (p *pixel) draw(s *raster.State, color [4]float64, depth float64) {
	if s.Alpha.On && !holds(s.Alpha.Pass, math.Round(255*color[3]), math.Round(255*float64(s.Alpha.Reference))) {
		return
	}
	st := s.Stencil
	stencilPassed := !st.On || holds(st.Pass, float64(st.Reference&st.Mask), float64(p.stencil&int(st.Mask)))
	depthPassed := !s.Depth.On || holds(s.Depth.Pass, depth, p.depth)
	if st.On {
		op := st.OnPass
		if !stencilPassed {
			op = st.OnFail
		} else if !depthPassed {
			op = st.OnDepthFail
		}
		v := p.stencil
		changed := [...]int{v, 0, int(st.Reference), min(v+1, 255), max(v-1, 0), 255 - v, (v + 1) % 256, (v + 255) % 256}[op]
		p.stencil = changed&int(st.WriteMask) | v&^int(st.WriteMask)
	}
	if !stencilPassed || !depthPassed {
		return
	}
	if s.Depth.On && s.Depth.Write {
		p.depth = depth
	}
	for i, value := range blend(&s.Blend, color, p.color) {
		if !s.Protect[i] {
			p.color[i] = value
		}
	}
}

func blend(b *raster.Blend, source, dest [4]float64) [4]float64 {
	if !b.On {
		return source
	}
	factor := func(f raster.Factor, i int) float64 {
		saturated := min(source[3], 1-dest[3])
		if i == 3 {
			saturated = 1
		}
		weight := [...]float64{0, source[i], source[3], dest[i], dest[3], float64(b.Constant[i]), float64(b.Constant[3]), saturated}[f/2]
		if f%2 == 1 {
			return 1 - weight
		}
		return weight
	}
	var result [4]float64
	for i := range result {
		s, d := b.Source, b.Destination
		if i == 3 {
			s, d = b.SourceAlpha, b.DestinationAlpha
		}
		result[i] = min(source[i]*factor(s, i)+dest[i]*factor(d, i), 1)
	}
	return result
}

// randomColor returns one that eight bits hold exactly, in both precisions.
func randomColor(r *rand.Rand) (single [4]float32, double [4]float64) {
	for i := range single {
		double[i] = float64(r.IntN(16)) / 15
		single[i] = float32(double[i])
	}
	return single, double
}

func TestFragmentsAreTestedAndBlendedAsTheSpecificationSays(t *testing.T) {
	kerneltest.OnEveryPath(t, func(t *testing.T) {
		f, r := newFramebuffer(t), rand.New(rand.NewPCG(1, 2))
		shaders := []raster.Shader{nil, gouraud(t)}
		for range 2000 {
			background, old := randomColor(r)
			want := pixel{old, float64(r.IntN(3)) / 2, []int{0, 1, 128, 255}[r.IntN(4)]}
			f.Clear(&raster.Clear{
				Color: background, ColorMask: [4]bool{true, true, true, true},
				Depth: float32(want.depth), DepthMask: true, Stencil: uint8(want.stencil), StencilMask: 0xFF,
			})

			s, depth := raster.RandomState(r), float64(r.IntN(3))/2
			color, exact := randomColor(r)
			size := []float32{4, 60}[r.IntN(2)]
			corner := func(x, y float32) raster.Vertex {
				return raster.Vertex{X: x, Y: y, Depth: float32(depth), Color: color}
			}
			fill(t, f, &s, shaders[r.IntN(2)], corner(0, 0), corner(size, 0), corner(0, size))
			want.draw(&s, exact, depth)

			got := pixel{depth: float64(f.Depth(1, 1)), stencil: int(f.Stencil(1, 1))}
			wrong := got.stencil != want.stencil || math.Abs(got.depth-want.depth) > 1e-6
			for i, value := range f.Image().Pix[f.Image().PixOffset(1, height-2):][:4] {
				got.color[i] = float64(value) / 255
				wrong = wrong || math.Abs(got.color[i]-want.color[i]) > 1.01/255 // two products are rounded
			}
			if wrong {
				t.Fatalf("%v at depth %v on %v under %+v:\ngot  %v\nwant %v", exact, depth, old, s, got, want)
			}
		}
	})
}
