package gl_test

import (
	"fmt"
	"log"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

// A ball in front of a wall, lit from the right. Its shadow keeps only the ambient light.
func ExampleContext_DrawShadowed() {
	ctx, err := gl.NewContext(100, 100)
	if err != nil {
		log.Fatal(err)
	}
	ctx.MatrixMode(gl.PROJECTION)
	ctx.Ortho(-2, 2, -2, 2, -2, 2)
	ctx.MatrixMode(gl.MODELVIEW)
	ctx.Enable(gl.DEPTH_TEST)
	ctx.Enable(gl.LIGHTING)
	ctx.Enable(gl.LIGHT0)
	ctx.Lightfv(gl.LIGHT0, gl.POSITION, []float32{1, 0, 1, 0})

	ctx.DrawShadowed(func() {
		glut.SolidSphere(ctx, 0.5, 32, 16)
		ctx.Translatef(0, 0, -3)
		glut.SolidCube(ctx, 4)
	})
	fmt.Println(ctx.Image().At(25, 50), ctx.Image().At(75, 50))
	// Output: {10 10 10 255} {154 154 154 255}
}
