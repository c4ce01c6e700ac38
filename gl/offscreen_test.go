package gl_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

// A large draw drops its triangles that are out of view before it lights them, and a small one does not.
func TestAFloorThatIsMostlyOutOfViewIsTheSameInOneDrawAsInMany(t *testing.T) {
	const side = 40
	r := rand.New(rand.NewPCG(1, 2))
	var positions, colors []float32
	var indices []uint32
	for i := range uint32(side * side) {
		positions = append(positions, float32(i%side)-side/2, r.Float32()-2, float32(i/side)-side/2)
		colors = append(colors, r.Float32(), r.Float32(), r.Float32())
		if i%side < side-1 && i/side < side-1 {
			indices = append(indices, i, i+side, i+1, i+1, i+side, i+side+1)
		}
	}
	for turn := range 12 {
		picture := func(perDraw int) []byte {
			c, err := gl.NewContext(96, 64)
			if err != nil {
				t.Fatal(err)
			}
			c.Viewport(7, 5, 80, 50)
			c.MatrixMode(gl.PROJECTION)
			c.Frustum(-0.5, 0.5, -0.4, 0.2, 1, 18)
			c.Rotatef(float32(31*turn), 0, 1, 0)
			c.ShadeModel([]gl.Enum{gl.FLAT, gl.SMOOTH, gl.PHONG}[turn%3])
			for _, capability := range []gl.Enum{gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0, gl.COLOR_MATERIAL} {
				c.Enable(capability)
			}
			c.EnableClientState(gl.VERTEX_ARRAY)
			c.EnableClientState(gl.COLOR_ARRAY)
			c.VertexPointer(3, 0, positions)
			c.ColorPointer(3, 0, colors)
			for some := range slices.Chunk(indices, perDraw) {
				c.DrawElements(gl.TRIANGLES, some)
			}
			return c.Image().Pix
		}
		if whole := picture(len(indices)); !bytes.Equal(whole, picture(6)) || bytes.Equal(whole[:len(whole)-4], whole[4:]) {
			t.Errorf("turn %d: the pictures differ, or are blank", turn)
		}
	}
}
