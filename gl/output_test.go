package gl_test

import (
	"bytes"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/gl"
)

func TestBlendEquationsFollowTheirFormulas(t *testing.T) {
	source, dest := rgba{200, 20, 130, 102}, rgba{40, 250, 100, 180}
	formulas := map[gl.Enum]func(s, d float64) float64{
		gl.FUNC_ADD:              func(s, d float64) float64 { return 0.4*s + 0.6*d },
		gl.FUNC_SUBTRACT:         func(s, d float64) float64 { return max(0.4*s-0.6*d, 0) },
		gl.FUNC_REVERSE_SUBTRACT: func(s, d float64) float64 { return max(0.6*d-0.4*s, 0) },
		gl.MIN:                   math.Min,
		gl.MAX:                   math.Max,
	}
	for ofColor := range formulas {
		for ofAlpha := range formulas {
			c := newCanvas(t)
			c.clearAs(dest)
			c.Enable(gl.BLEND)
			c.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
			c.BlendEquationSeparate(ofColor, ofAlpha)
			c.wantState(gl.BLEND_EQUATION_ALPHA, float32(ofAlpha))
			c.color(source)
			c.cover()
			var want rgba
			for i, equation := range [4]gl.Enum{ofColor, ofColor, ofColor, ofAlpha} {
				want[i] = uint8(math.Round(formulas[equation](float64(source[i]), float64(dest[i]))))
			}
			c.wantPixel(3, 3, want)
		}
	}
}

func TestLogicOpsTakeThePlaceOfBlending(t *testing.T) {
	var s, d uint8 = 0xCC, 0xAA
	for op, want := range map[gl.Enum]uint8{
		gl.CLEAR: 0, gl.AND: s & d, gl.AND_REVERSE: s &^ d, gl.COPY: s, gl.AND_INVERTED: ^s & d, gl.NOOP: d, gl.XOR: s ^ d, gl.OR: s | d,
		gl.NOR: ^(s | d), gl.EQUIV: ^(s ^ d), gl.INVERT: ^d, gl.OR_REVERSE: s | ^d, gl.COPY_INVERTED: ^s, gl.OR_INVERTED: ^s | d,
		gl.NAND: ^(s & d), gl.SET: 255,
	} {
		c := newCanvas(t)
		c.Enable(gl.BLEND)
		c.BlendFunc(gl.ZERO, gl.ZERO)
		c.Enable(gl.COLOR_LOGIC_OP)
		c.LogicOp(op)
		c.clearAs(rgba{d, d, d, d})
		c.ColorMask(true, false, true, true)
		c.color(rgba{s, s, s, s})
		c.cover()
		c.wantReading(3, 3, rgba{want, d, want, want})
	}
}

func TestPolygonStippleRepeatsOverTheWindowAndSparesLines(t *testing.T) {
	const width, height = 150, 70
	c, r, pattern := newCanvas(t), rand.New(rand.NewPCG(1, 2)), make([]byte, 128)
	if err := c.Resize(width, height); err != nil {
		t.Fatal(err)
	}
	for i := range pattern {
		pattern[i] = byte(r.Uint32())
	}
	c.Viewport(0, 0, width, height)
	c.Enable(gl.POLYGON_STIPPLE)
	c.PushAttrib(gl.POLYGON_STIPPLE_BIT)
	c.compile(1, func() { c.PolygonStipple(pattern) })
	c.CallList(1)
	c.cover()
	for i := range width * height {
		x, y := i%width, i/width
		if got, want := c.read(x, y) == white, pattern[y%32*4+x%32/8]<<(x%8)&128 != 0; got != want {
			t.Fatalf("pixel (%d, %d) is drawn: %v, want %v", x, y, got, want)
		}
	}
	got := make([]byte, 128)
	if c.GetPolygonStipple(got); !bytes.Equal(got, pattern) {
		t.Error("the pattern comes back changed")
	}
	c.clearAs(blank)
	c.shape(gl.LINES, 0, 5, side, 5)
	c.wantCoverage(width, 0)
	c.PopAttrib()
	c.cover()
	c.wantCoverage(width*height, 0)
}

func TestSmoothTrianglesCoverTheirAreaAndLeaveNoSeam(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		c, v := newCanvas(t), make([]float32, 6)
		for i := range v {
			v[i] = float32(r.IntN(side*8)) / 8
		}
		c.Enable(gl.POLYGON_SMOOTH)
		c.shape(gl.TRIANGLES, v...)
		c.wantCoverage(math.Abs(float64((v[2]-v[0])*(v[5]-v[1])-(v[4]-v[0])*(v[3]-v[1])))/2, 0.05)
	}
	c := newCanvas(t)
	c.Enable(gl.POLYGON_SMOOTH)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.SRC_ALPHA_SATURATE, gl.ONE)
	c.rectangle(2.25, 2, 13, 9.5)
	for x := 3; x < 13; x++ {
		for y := 2; y < 9; y++ {
			c.wantPixel(x, y, white)
		}
	}
	c.wantPixel(2, 9, rgba{96, 96, 96, 96})
}

func (c canvas) wantCount(id, want uint32) {
	c.t.Helper()
	var got [1]uint32
	if c.GetQueryObjectuiv(id, gl.QUERY_RESULT, got[:]); got[0] != want {
		c.t.Errorf("query %d counts %d samples, want %d", id, got[0], want)
	}
}

func TestQueriesCountTheSamplesThatPassEveryTest(t *testing.T) {
	for samples, c := range map[uint32]canvas{1: newCanvas(t), 4: newSampledCanvas(t)} {
		count := func(id uint32, draw func()) {
			c.BeginQuery(gl.SAMPLES_PASSED, id)
			draw()
			c.EndQuery(gl.SAMPLES_PASSED)
		}
		c.Enable(gl.DEPTH_TEST)
		count(3, c.cover) // which is begun again before it is drawn
		count(1, func() {
			c.Enable(gl.SCISSOR_TEST)
			c.Scissor(0, 0, 5, 7)
			c.Clear(gl.DEPTH_BUFFER_BIT)
			c.Disable(gl.SCISSOR_TEST)
			c.rectangle(0, 0, 5, 3)
		})
		c.DepthMask(false)
		c.ColorMask(false, false, false, false)
		count(2, func() { c.cover(); c.cover() })
		c.Enable(gl.ALPHA_TEST)
		c.AlphaFunc(gl.GREATER, 0.5)
		count(3, func() {
			c.cover()
			c.color(blank)
			c.cover()
		})
		c.wantCount(1, 15*samples)
		c.wantCount(2, 40*samples)
		c.wantCount(3, 20*samples)
	}
}

func TestShadowPassesDoNotCount(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.LIGHTING)
	c.Enable(gl.LIGHT0)
	c.Enable(gl.ALPHA_TEST)
	c.BeginQuery(gl.SAMPLES_PASSED, 1)
	c.BeginQuery(gl.SAMPLES_PASSED, 2)
	c.wantError(gl.INVALID_OPERATION)
	c.DrawShadowed(c.cover)
	c.GetQueryObjectiv(1, gl.QUERY_RESULT, []int{0})
	c.wantError(gl.INVALID_OPERATION)
	c.EndQuery(gl.SAMPLES_PASSED)
	c.wantCount(1, side*side)
}
