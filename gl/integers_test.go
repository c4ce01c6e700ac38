package gl_test

import (
	"math"
	"testing"

	"github.com/limn/limn/gl"
)

func TestIntegersSpanAColourAndRoundAllElse(t *testing.T) {
	c, _ := gl.NewContext(1, 1)
	c.Lightfv(gl.LIGHT1, gl.DIFFUSE, []float32{1, 0.5, 0, -1})
	c.Lightfv(gl.LIGHT1, gl.POSITION, []float32{1, 2.6, -3.4, 0})
	c.Materialfv(gl.BACK, gl.EMISSION, []float32{0, 0, 1, 1})
	c.Materialf(gl.BACK, gl.SHININESS, 20.7)
	c.Fogiv(gl.FOG_COLOR, []int{math.MaxInt32, math.MaxInt32, 0, 0})
	var got [5][4]int
	c.GetLightiv(gl.LIGHT1, gl.DIFFUSE, got[0][:])
	c.GetLightiv(gl.LIGHT1, gl.POSITION, got[1][:])
	c.GetMaterialiv(gl.BACK, gl.EMISSION, got[2][:])
	c.GetMaterialiv(gl.BACK, gl.SHININESS, got[3][:])
	c.GetIntegerv(gl.FOG_COLOR, got[4][:])
	const one = math.MaxInt32
	if want := [5][4]int{{one, one / 2, 0, -one}, {1, 3, -3, 0}, {0, 0, one, one}, {21}, {one, one}}; got != want || c.Err() != nil {
		t.Errorf("got %v and %v, want %v", got, c.Err(), want)
	}
}
