package glu_test

import (
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
)

func TestPickMatrixKeepsOnlyItsRectangle(t *testing.T) {
	ctx, err := gl.NewContext(1, 1)
	if err != nil {
		t.Fatal(err)
	}
	ctx.SelectBuffer(make([]uint32, 3))
	glu.PickMatrix(ctx, 30, 50, 4, 2, [4]int{10, 20, 200, 100})
	glu.Ortho2D(ctx, 10, 210, 20, 120) // so that a point's coordinates are the window's
	for point, want := range map[[2]float32]int{{28.1, 49.1}: 1, {31.9, 50.9}: 1, {27.9, 50}: 0, {32.1, 50}: 0, {30, 48.9}: 0, {30, 51.1}: 0} {
		ctx.RenderMode(gl.SELECT)
		ctx.Begin(gl.POINTS)
		ctx.Vertex2f(point[0], point[1])
		ctx.End()
		if hits := ctx.RenderMode(gl.RENDER); hits != want {
			t.Errorf("%v gives %d hits, want %d", point, hits, want)
		}
	}
}
