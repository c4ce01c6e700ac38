package gl_test

import (
	"image/color"
	"testing"

	"github.com/limn/limn/gl"
)

func TestClampedOutlinesAndDotsOfABackFaceHaveItsColor(t *testing.T) {
	for _, mode := range []gl.Enum{gl.LINE, gl.POINT} {
		c, err := gl.NewContext(8, 8)
		if err != nil {
			t.Fatal(err)
		}
		c.Enable(gl.DEPTH_CLAMP)
		c.Enable(gl.LIGHTING)
		c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, gl.TRUE)
		c.Materialfv(gl.BACK, gl.EMISSION, []float32{1, 1, 1, 1})
		c.PolygonMode(gl.FRONT_AND_BACK, mode)
		c.Translatef(0, 0, 5)
		c.Rectf(0.625, -0.625, -0.625, 0.625) // clockwise, with its corners at the centres of pixels 1 and 6
		if got := c.Image().NRGBAAt(1, 1); got != (color.NRGBA{255, 255, 255, 255}) {
			t.Errorf("%v: the corner is %v, want white", mode, got)
		}
	}
}
