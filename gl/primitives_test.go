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
