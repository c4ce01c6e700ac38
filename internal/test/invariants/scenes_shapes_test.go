package invariants

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

// shape shows a solid, with its texture coordinates, and its wire frame a little outside it.
func shape(name string, solid, wire func(*gl.Context), scale float32) scene {
	return staged(name, func(s stage) {
		s.Enable(gl.NORMALIZE)
		s.ShadeModel(gl.PHONG)
		s.Scalef(scale, scale, scale)
		s.checkered()
		solid(s.Context)
		s.Disable(gl.LIGHTING)
		s.Disable(gl.TEXTURE_2D)
		s.Scalef(1.08, 1.08, 1.08)
		wire(s.Context)
	})
}

// round and sized give a shape its arguments.
func round(draw func(*gl.Context, float64, float64, int, int), a, b float64) func(*gl.Context) {
	return func(ctx *gl.Context) { draw(ctx, a, b, 11, 7) }
}

func sized(draw func(*gl.Context, float64)) func(*gl.Context) {
	return func(ctx *gl.Context) { draw(ctx, 1) }
}

var shapeScenes = []scene{
	shape("sphere", func(c *gl.Context) { glut.SolidSphere(c, 1, 11, 7) }, func(c *gl.Context) { glut.WireSphere(c, 1, 11, 7) }, 1),
	shape("cone", round(glut.SolidCone, 0.9, 1.5), round(glut.WireCone, 0.9, 1.5), 1),
	shape("cylinder", round(glut.SolidCylinder, 0.7, 1), round(glut.WireCylinder, 0.7, 1), 1),
	shape("torus", round(glut.SolidTorus, 0.3, 0.8), round(glut.WireTorus, 0.3, 0.8), 1),
	shape("cube", sized(glut.SolidCube), sized(glut.WireCube), 1.3),
	shape("teapot", sized(glut.SolidTeapot), sized(glut.WireTeapot), 0.9),
	shape("tetrahedron", glut.SolidTetrahedron, glut.WireTetrahedron, 0.7),
	shape("octahedron", glut.SolidOctahedron, glut.WireOctahedron, 1.1),
	shape("dodecahedron", glut.SolidDodecahedron, glut.WireDodecahedron, 0.65),
	shape("icosahedron", glut.SolidIcosahedron, glut.WireIcosahedron, 1.1),
}
