package gl_test

import (
	"testing"

	"github.com/limn/limn/gl"
)

func TestNothingIsDrawnOutsideTheViewport(t *testing.T) {
	// The viewport is the middle half each way, so a canvas coordinate c lands on pixel 4 + c/2.
	for _, test := range []struct {
		name        string
		mode, style gl.Enum
		xy          []float32
		pixels      float64
	}{
		{"a triangle", gl.TRIANGLES, gl.FILL, []float32{-8, -8, 99, -8, -8, 99}, 64},
		{"a line across", gl.LINES, gl.FILL, []float32{-7, 9, 23, 9}, 8},
		{"a line beside", gl.LINES, gl.FILL, []float32{-3, 0, -3, 16}, 0},
		{"an outline, with no edge along the sides", gl.TRIANGLES, gl.LINE, []float32{-70, 9, 86, 9, 8, 99}, 8},
		{"points", gl.POINTS, gl.FILL, []float32{-3, 9, 9, 9, 9, 19}, 1},
	} {
		t.Run(test.name, func(t *testing.T) {
			c := newCanvas(t)
			c.Viewport(4, 4, 8, 8)
			c.PolygonMode(gl.FRONT_AND_BACK, test.style)
			c.shape(test.mode, test.xy...)
			c.wantCoverage(test.pixels, 0)
		})
	}
}
