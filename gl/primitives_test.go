package gl_test

import (
	"testing"

	"github.com/limn/limn/gl"
)

func TestPolygonWithNoAreaIsABackFace(t *testing.T) {
	for _, winding := range []gl.Enum{gl.CW, gl.CCW} {
		for culled, want := range map[gl.Enum]float64{gl.FRONT: 1, gl.BACK: 0} {
			for _, mode := range []gl.Enum{gl.LINE, gl.POINT} {
				c := newCanvas(t)
				c.FrontFace(winding)
				c.Enable(gl.CULL_FACE)
				c.CullFace(culled)
				c.PolygonMode(gl.FRONT_AND_BACK, mode)
				c.shape(gl.TRIANGLES, 2.5, 3.5, 6.5, 3.5, 9.5, 3.5)
				if got := min(c.coverage(), 1); got != want {
					t.Errorf("%v, %v culled, as %v: drawn is %v, want %v", winding, culled, mode, got, want)
				}
			}
		}
	}
}

func TestStippleRunsOnAlongAStripOfAnySegments(t *testing.T) {
	for _, smooth := range []bool{false, true} {
		for _, segments := range []int{1, 7, 11, 50, 3000} {
			c := newCanvas(t)
			if smooth {
				c.Enable(gl.LINE_SMOOTH)
			}
			c.Enable(gl.LINE_STIPPLE)
			c.LineStipple(1, 0x0F0F)
			c.Enable(gl.BLEND)
			c.BlendFunc(gl.ONE, gl.ONE)
			c.Begin(gl.LINE_STRIP)
			for i := range segments + 1 {
				c.Vertex2f(float32(side*i)/float32(segments), 3.5)
			}
			c.End()
			for _, x := range []int{1, 2, 5, 6, 9, 10, 13, 14} {
				if got, want := c.at(x, 3)[0] != 0, x&4 == 0; got != want {
					t.Errorf("%d segments, smooth %v: pixel %d is drawn: %v, want %v", segments, smooth, x, got, want)
				}
			}
		}
	}
}

func TestStippleKeepsItsPlaceAfterMillionsOfPixels(t *testing.T) {
	const factor, length, trips = 3, 4800, 221 // the length is a whole number of patterns
	c := newCanvas(t)
	c.Viewport(0, 0, length, side)
	c.Enable(gl.LINE_STIPPLE)
	c.LineStipple(factor, 0x0001)
	c.Begin(gl.LINE_STRIP)
	c.Color4f(0, 0, 0, 0)
	for i := range 2 * trips {
		c.Vertex2f(float32(i&1*side), 3.25)
	}
	c.Vertex2f(0, 3.25)
	c.color(white)
	c.Vertex2f(0, 3.25)
	c.Vertex2f(side, 3.25)
	c.End()
	for x := range 6 {
		if got, want := c.at(x, 3) == white, x < factor; got != want {
			t.Errorf("pixel %d is drawn: %v, want %v", x, got, want)
		}
	}
}
