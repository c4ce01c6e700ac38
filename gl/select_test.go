package gl_test

import (
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

func TestSelectionRecordsNamesAndDepths(t *testing.T) {
	c, records := newCanvas(t), make([]uint32, 32)
	c.compile(1, func() { c.LoadName(7); c.fill(0.25, 0, 1); c.fill(0.5, 0, 1) })
	c.SelectBuffer(records)
	c.RenderMode(gl.SELECT)
	c.InitNames()
	c.PushName(1)
	c.CallList(1)

	c.LoadName(8) // beside the view, though within the guard band
	c.shape(gl.TRIANGLES, -9, 0, -1, 0, -1, 9)
	c.LoadName(9) // culled
	c.Enable(gl.CULL_FACE)
	c.shape(gl.TRIANGLES, 0, 0, 0, 9, 9, 0)

	c.PushName(10) // half of it is clipped off, and no fragment would pass
	c.Enable(gl.SCISSOR_TEST)
	c.Scissor(0, 0, 0, 0)
	c.Begin(gl.LINES)
	c.Vertex3f(-8, 1, 0)
	c.Vertex3f(8, 1, -1)
	c.End()
	c.PopName()
	c.PopName()
	c.RasterPos3f(1, 1, -0.75)

	if hits := c.RenderMode(gl.RENDER); hits != 3 {
		t.Fatalf("there are %d hits, want 3", hits)
	}
	const one = math.MaxUint32
	for i, want := range []float64{1, 0.25 * one, 0.5 * one, 7, 2, 0.5 * one, one, 9, 10, 0, 0.75 * one, 0.75 * one, 0} {
		if math.Abs(float64(records[i])-want) > want*1e-6 {
			t.Errorf("word %d is %d, want %.0f", i, records[i], want)
		}
	}
	c.wantCoverage(0, 0)
}

func TestAReportThatDoesNotFitIsCutShort(t *testing.T) {
	c, records, values := newCanvas(t), []uint32{9, 9, 9}, []float32{9, 9, 9}
	c.SelectBuffer(records[:2])
	c.FeedbackBuffer(gl.GL_2D, values[:2])
	for _, mode := range []gl.Enum{gl.SELECT, gl.FEEDBACK} {
		c.RenderMode(mode)
		c.shape(gl.POINTS, 1, 2)
		if first, second := c.RenderMode(mode), c.RenderMode(gl.RENDER); first != -1 || second != 0 {
			t.Errorf("%v gives %d and then %d, want -1 and 0", mode, first, second)
		}
	}
	if records[0] != 0 || records[2] != 9 || !slices.Equal(values, []float32{gl.POINT_TOKEN, 1, 9}) {
		t.Errorf("the slices hold %v and %v", records, values)
	}
}

func TestSelectionAndFeedbackRejectWhatTheyCannotDo(t *testing.T) {
	c := newContext(t)
	for i, test := range []struct {
		call func()
		want gl.Enum
	}{
		{func() { c.RenderMode(gl.SELECT) }, gl.INVALID_OPERATION},
		{func() { c.RenderMode(gl.FEEDBACK) }, gl.INVALID_OPERATION},
		{func() { c.RenderMode(gl.FILL) }, gl.INVALID_ENUM},
		{func() { c.FeedbackBuffer(gl.FILL, nil) }, gl.INVALID_ENUM},
		{func() { c.PopName(); c.LoadName(1); c.PushName(1); c.wantState(gl.NAME_STACK_DEPTH, 0) }, gl.NO_ERROR},
		{func() { c.SelectBuffer(nil); c.RenderMode(gl.SELECT); c.SelectBuffer(nil) }, gl.INVALID_OPERATION},
		{func() { c.LoadName(1) }, gl.INVALID_OPERATION},
		{c.PopName, gl.STACK_UNDERFLOW},
		{func() {
			for range 65 {
				c.PushName(1)
			}
			c.wantState(gl.NAME_STACK_DEPTH, 64)
		}, gl.STACK_OVERFLOW},
	} {
		if test.call(); c.GetError() != test.want {
			t.Errorf("call %d does not give %v", i, test.want)
		}
	}
}

func (c canvas) wantFeedback(typ gl.Enum, draw func(), want ...float32) {
	c.t.Helper()
	got := make([]float32, 200)
	c.FeedbackBuffer(typ, got)
	c.RenderMode(gl.FEEDBACK)
	draw()
	got = got[:max(c.RenderMode(gl.RENDER), 0)]
	if !slices.EqualFunc(got, want, func(a, b float32) bool { return math.Abs(float64(a-b)) < 1e-3 }) {
		c.t.Errorf("the feedback is\n%v, want\n%v", got, want)
	}
}

func TestFeedbackDescribesEachPrimitiveInOrder(t *testing.T) {
	c := newCanvas(t)
	c.wantFeedback(gl.GL_2D, func() {
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.shape(gl.LINE_STRIP, 1, 2, 3, 4, 5, 6)
		c.PassThrough(42)
		c.shape(gl.LINES, -4, 0, 4, 8)
		c.shape(gl.POINTS, 7, 8, -1, 0)
		c.shape(gl.TRIANGLES, 0, 0, 4, 0, 0, 4)
		c.RasterPos2f(2, 3)
		c.Bitmap(0, 0, 0, 0, 1, 1, nil)
		c.DrawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, white[:])
		c.CopyPixels(0, 0, 1, 1, gl.COLOR)
	},
		gl.LINE_RESET_TOKEN, 1, 2, 3, 4, gl.LINE_TOKEN, 3, 4, 5, 6, gl.PASS_THROUGH_TOKEN, 42,
		gl.LINE_RESET_TOKEN, 0, 4, 4, 8, gl.POINT_TOKEN, 7, 8, gl.POLYGON_TOKEN, 3, 0, 0, 4, 0, 0, 4,
		gl.BITMAP_TOKEN, 2, 3, gl.DRAW_PIXEL_TOKEN, 3, 4, gl.COPY_PIXEL_TOKEN, 3, 4)
	c.wantCoverage(0, 0)

	c.PolygonMode(gl.FRONT, gl.POINT)
	c.wantFeedback(gl.GL_3D, func() { c.EdgeFlag(false); c.shape(gl.TRIANGLES, 0, 0, 4, 0, 0, 4) })
}

func TestFeedbackHasTheColoursAndCoordinatesOfVertices(t *testing.T) {
	c := newCanvas(t)
	c.MatrixMode(gl.TEXTURE)
	c.Scalef(2, 2, 2)
	line := func() {
		c.Begin(gl.LINES)
		for _, x := range []float32{0, 1} {
			c.Color4f(x, 2, 0, 0.5)
			c.TexCoord3f(x, 2, 3)
			c.Vertex4f(4*x, 6, -1, 2)
		}
		c.End()
	}
	c.wantFeedback(gl.GL_4D_COLOR_TEXTURE, line, gl.LINE_RESET_TOKEN,
		0, 3, 0.5, 2, 0, 1, 0, 0.5, 0, 4, 6, 1,
		2, 3, 0.5, 2, 1, 1, 0, 0.5, 2, 4, 6, 1)
	c.ShadeModel(gl.FLAT)
	c.wantFeedback(gl.GL_3D_COLOR, line, gl.LINE_RESET_TOKEN, 0, 3, 0.5, 1, 1, 0, 0.5, 2, 3, 0.5, 1, 1, 0, 0.5)

	// Under PHONG the vertices are lit, here with the back material, which only glows.
	c.ShadeModel(gl.PHONG)
	c.Enable(gl.LIGHTING)
	c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, gl.TRUE)
	c.Materialfv(gl.BACK, gl.EMISSION, []float32{0.46, 0, 0, 1})
	c.wantFeedback(gl.GL_3D_COLOR, func() { c.shape(gl.TRIANGLES, 0, 0, 0, 4, 4, 0) }, gl.POLYGON_TOKEN, 3,
		0, 0, 0.5, 0.5, 0.04, 0.04, 1, 0, 4, 0.5, 0.5, 0.04, 0.04, 1, 4, 0, 0.5, 0.5, 0.04, 0.04, 1)
}
