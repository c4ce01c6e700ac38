package gl_test

import (
	"testing"

	"github.com/limn/limn/gl"
)

// smallDraws makes the calls of a program that sets much state for each of many tiny shapes.
func smallDraws(c *gl.Context, count int) {
	elements := []uint32{0}
	for i := range count {
		x := float32(i%64) / 64
		c.PushAttrib(gl.ENABLE_BIT)
		c.Enable(gl.LIGHTING)
		c.PushMatrix()
		c.Translatef(x, 0, 0)
		c.Rotatef(x, 0, 1, 0)
		c.Scalef(0.1, 0.1, 0.1)
		c.MultMatrixd([16]float64{0: 1, 5: 1, 10: 1, 15: 1})
		c.Lightfv(gl.LIGHT0, gl.POSITION, []float32{x, 1, 1, 0})
		c.Materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, []float32{x, 0, 0, 1})
		c.BindTexture(gl.TEXTURE_2D, uint32(i%2))
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
		c.BlendFunc(gl.ONE, gl.ONE)
		c.Begin(gl.TRIANGLES)
		c.Normal3f(0, 0, 1)
		c.Vertex3f(0, 0, 0)
		c.Vertex3f(1, 0, 0)
		c.Vertex3f(0, 1, 0)
		c.End()
		c.DrawElements(gl.POINTS, elements)
		c.PopMatrix()
		c.PopAttrib()
	}
	c.Finish()
}

func TestAllocationsDoNotGrowWithTheCalls(t *testing.T) {
	c := newContext(t)
	if got := testing.AllocsPerRun(3, func() { smallDraws(c.Context, 1000) }); got > 100 {
		t.Errorf("a frame makes %v allocations", got)
	}
}

func BenchmarkSmallDraws(b *testing.B) {
	ctx, err := gl.NewContext(64, 64)
	if err != nil {
		b.Fatal(err)
	}
	b.ReportAllocs()
	for b.Loop() {
		smallDraws(ctx, 5000)
	}
}
