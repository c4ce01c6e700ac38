package studio

import (
	"github.com/limn/limn/colors"
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

// StillLife draws a teapot, a ring, a ball, a cone and a cube, which stand on the plane y = 0.
func StillLife(ctx *gl.Context) {
	Paint(ctx, colors.HSV{H: 40, S: 0.08, V: 0.92}, 0.6, 80)
	At(ctx, -0.5, 0.6, -1.2, func() { glut.SolidTeapot(ctx, 0.8) })

	Paint(ctx, colors.HSV{H: 10, S: 0.78, V: 0.92}, 0.6, 80)
	At(ctx, 1.9, 0.85, -0.1, func() {
		ctx.Rotatef(-35, 0, 1, 0)
		glut.SolidTorus(ctx, 0.2, 0.65, 32, 64)
	})

	Paint(ctx, colors.HSV{H: 178, S: 0.75, V: 0.75}, 0.6, 80)
	At(ctx, -1.1, 0.42, 1.4, func() { glut.SolidSphere(ctx, 0.42, 64, 32) })

	Paint(ctx, colors.HSV{H: 44, S: 0.75, V: 0.98}, 0.4, 40)
	At(ctx, -2.3, 0, 0.1, func() {
		ctx.Rotatef(-90, 1, 0, 0)
		glut.SolidCone(ctx, 0.42, 1.3, 64, 8)
	})

	Paint(ctx, colors.HSV{H: 222, S: 0.6, V: 0.9}, 0.2, 40)
	At(ctx, 0.8, 0.28, 1.7, func() {
		ctx.Rotatef(30, 0, 1, 0)
		glut.SolidCube(ctx, 0.56)
	})
}
