package gl_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/gl"
)

func newSampledCanvas(t *testing.T) canvas {
	t.Helper()
	return newCanvasWith(t, gl.WithAlpha(), gl.WithSamples(4))
}

func (c canvas) rectangle(left, bottom, right, top float32) {
	c.shape(gl.QUADS, left, bottom, right, bottom, right, top, left, top)
}

// wantSamples checks that each pixel's alpha is the share of its samples that are inside a shape.
func (c canvas) wantSamples(inside func(x, y float64) bool) {
	c.t.Helper()
	for i := range side * side {
		x, y, count := i%side, i/side, 0
		for _, s := range [4][2]float64{{0.375, 0.125}, {0.875, 0.375}, {0.125, 0.625}, {0.625, 0.875}} {
			if inside(float64(x)+s[0], float64(y)+s[1]) {
				count++
			}
		}
		if got, want := int(c.at(x, y)[3]), (255*count+2)/4; got != want {
			c.t.Fatalf("pixel (%d, %d) has alpha %d, want %d", x, y, got, want)
		}
	}
}

func TestWithSamplesGivesFourOrOne(t *testing.T) {
	for n, want := range map[int]float32{0: 0, 1: 0, 2: 4, 4: 4} {
		c := newCanvasWith(t, gl.WithSamples(n))
		c.wantState(gl.SAMPLES, want)
		c.wantState(gl.SAMPLE_BUFFERS, want/4)
		c.wantPixel(0, 0, rgba{0, 0, 0, 255})
	}
	for _, n := range []int{-1, 5, 8} {
		if _, err := gl.NewContext(1, 1, gl.WithSamples(n)); err == nil {
			t.Errorf("a context with %d samples was made", n)
		}
	}
}

func TestMultisampledPointsAreDiscsAndLinesRectangles(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	place := func() float64 { return 3 + float64(r.IntN(10*256))/256 }
	for range 40 {
		c, x0, y0, x1, y1, size := newSampledCanvas(t), place(), place(), place(), place(), 0.3+5*r.Float64()
		c.PointSize(float32(size))
		c.PointParameterf(gl.POINT_FADE_THRESHOLD_SIZE, 0)
		c.shape(gl.POINTS, float32(x0), float32(y0))
		c.wantSamples(func(x, y float64) bool { return math.Hypot(x-x0, y-y0) < size/2 })

		c.clearAs(blank)
		c.LineWidth(float32(size))
		c.shape(gl.LINES, float32(x0), float32(y0), float32(x1), float32(y1))
		dx, dy, length := x1-x0, y1-y0, math.Hypot(x1-x0, y1-y0)
		c.wantSamples(func(x, y float64) bool {
			along, across := ((x-x0)*dx+(y-y0)*dy)/length, ((y-y0)*dx-(x-x0)*dy)/length
			return along >= 0 && along < length && math.Abs(across) < size/2
		})
	}
}

func TestSurfacesThatCrossMeetBetweenSamples(t *testing.T) {
	c := newSampledCanvas(t)
	c.Enable(gl.DEPTH_TEST)
	c.color(blank)
	c.cover()
	c.color(white)
	c.Begin(gl.QUADS)
	for _, corner := range [4][2]float32{{0, 0}, {side, 0}, {side, side}, {0, side}} {
		c.Vertex3f(corner[0], corner[1], -0.5-(corner[0]+corner[1]/3-9.3)/40)
	}
	c.End()
	c.wantSamples(func(x, y float64) bool { return x+y/3 < 9.3 })
}

func TestEachSampleHasItsOwnStencilAndIsBlendedAlone(t *testing.T) {
	c := newSampledCanvas(t)
	c.Enable(gl.STENCIL_TEST)
	c.StencilOp(gl.KEEP, gl.KEEP, gl.INCR)
	c.ColorMask(false, false, false, false)
	c.rectangle(2.3, 2.3, 9.7, 9.7)
	c.ColorMask(true, true, true, true)
	c.StencilFunc(gl.EQUAL, 1, 255)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.ONE_MINUS_DST_ALPHA, gl.ZERO)
	c.shape(gl.TRIANGLES, 0, 0, 15, 0, 0, 15, 15, 0, 15, 15, 0, 15)
	c.wantSamples(func(x, y float64) bool { return min(x, y) > 2.3 && max(x, y) < 9.7 })
}

func TestWithoutMultisampleThePictureIsThePlainOne(t *testing.T) {
	sampled, plain := newSampledCanvas(t), newCanvas(t)
	for _, c := range []canvas{sampled, plain} {
		c.Disable(gl.MULTISAMPLE)
		c.Enable(gl.SAMPLE_ALPHA_TO_COVERAGE)
		c.color(rgba{200, 100, 50, 70})
		c.shape(gl.TRIANGLES, 1, 1, 14.2, 3, 5, 9.1)
		c.shape(gl.LINES, 1, 15, 14.2, 10)
		c.shape(gl.POINTS, 14.2, 14.3)
	}
	if !sampled.samePicture(plain) {
		t.Error("the pictures differ")
	}
}

func TestAlphaAndSampleCoverageThinTheSamples(t *testing.T) {
	for alpha, samples := range map[uint8]int{0: 0, 1: 1, 63: 1, 64: 2, 128: 3, 191: 3, 192: 4, 255: 4} {
		c := newSampledCanvas(t)
		c.Enable(gl.SAMPLE_ALPHA_TO_COVERAGE)
		c.Enable(gl.SAMPLE_ALPHA_TO_ONE)
		c.color(rgba{255, 0, 0, alpha})
		c.cover()
		share := uint8(255 * samples / 4)
		c.wantPixel(4, 4, rgba{share, 0, 0, share})
	}
	c := newSampledCanvas(t)
	c.Enable(gl.SAMPLE_COVERAGE)
	c.SampleCoverage(0.3, false)
	c.color(red)
	c.cover()
	c.SampleCoverage(0.3, true)
	c.color(green)
	c.cover()
	c.wantPixel(4, 4, rgba{64, 191, 0, 255})
	c.clearAs(blue)
	c.wantPixel(4, 4, blue)
}
