package invariants

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
	"github.com/limn/limn/glut"
)

// octagon holds x, y, red, green and blue for each corner.
var octagon = []float32{
	0.9, 0.3, 1, 0, 0, 0.4, 0.9, 1, 0.6, 0, -0.3, 0.8, 1, 1, 0, -0.9, 0.4, 0, 1, 0,
	-0.8, -0.3, 0, 1, 1, -0.4, -0.9, 0, 0.3, 1, 0.3, -0.8, 0.6, 0, 1, 0.8, -0.4, 1, 1, 1,
}

// everyMode draws the octagon as each kind of primitive.
func (s stage) everyMode(draw func(mode gl.Enum)) {
	s.flat()
	s.PointSize(3)
	s.EnableClientState(gl.VERTEX_ARRAY)
	s.EnableClientState(gl.COLOR_ARRAY)
	s.VertexPointer(2, 5, octagon)
	s.ColorPointer(3, 5, octagon[2:])
	s.inCells(4, 3, func(column, row int) { draw(gl.Enum((4*row + column) % 10)) })
}

// star draws lines at many slopes and widths, and points of many sizes.
func (s stage) star() {
	s.flat()
	for i := range 29 {
		s.Rotatef(360.0/29, 0, 0, 1)
		s.LineWidth(float32(i%9+1) / 2)
		s.PointSize(float32(i+1) / 3)
		s.Begin(gl.LINES)
		s.Color3f(1, 0.8, 0.2)
		s.Vertex2f(0.15, 0)
		s.Color3f(0.2, 0.7, 1)
		s.Vertex2f(0.8, 0.1)
		s.End()
		s.Begin(gl.POINTS)
		s.Vertex2f(0.92, 0)
		s.End()
	}
}

var primitiveScenes = []scene{
	staged("arrays", func(s stage) { s.everyMode(func(mode gl.Enum) { s.DrawArrays(mode, 0, 8) }) }),
	staged("elements", func(s stage) {
		s.ShadeModel(gl.FLAT)
		s.everyMode(func(mode gl.Enum) { s.DrawElements(mode, []uint32{0, 1, 7, 2, 6, 3, 5, 4}) })
	}),
	staged("edge-flags", func(s stage) {
		s.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
		s.everyMode(func(mode gl.Enum) {
			s.Begin(mode)
			for i := range 8 {
				s.EdgeFlag(i%3 > 0)
				s.Color3fv([3]float32(octagon[5*i+2:]))
				s.Vertex2f(octagon[5*i], octagon[5*i+1])
			}
			s.End()
		})
	}),
	staged("lines-and-points", stage.star),
	staged("stippled", func(s stage) {
		s.Enable(gl.LINE_STIPPLE)
		s.LineStipple(2, 0x3F27)
		s.star()
	}),
	staged("antialiased", func(s stage) {
		s.enable(gl.LINE_SMOOTH, gl.POINT_SMOOTH, gl.BLEND)
		s.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
		s.star()
	}),
	staged("polygon-modes", func(s stage) {
		s.PolygonMode(gl.FRONT, gl.LINE)
		s.PolygonMode(gl.BACK, gl.POINT)
		s.torus()
	}),
	staged("polygon-offset", func(s stage) {
		s.Enable(gl.POLYGON_OFFSET_FILL)
		s.PolygonOffset(1, 2)
		s.torus()
		s.Disable(gl.LIGHTING)
		glut.WireTorus(s.Context, 0.35, 0.7, 10, 18)
	}),
	staged("culling", func(s stage) {
		s.Enable(gl.CULL_FACE)
		s.inCells(2, 2, func(column, row int) {
			s.CullFace(gl.FRONT + gl.Enum(column))
			s.FrontFace(gl.CW + gl.Enum(row))
			s.torus()
		})
	}),
	staged("clipping", func(s stage) {
		s.checkered()
		s.floor(5000, 1000) // past the near and far planes, and the guard band
		for i, plane := range [][4]float64{{1, 0, 0, 0.7}, {-1, 0.2, 0, 0.8}, {0, 1, 0, 0.6}, {0.3, -1, 0, 0.7}, {0, 0, 1, 0.5}, {0, 0, -1, 0.8}} {
			s.ClipPlane(gl.CLIP_PLANE0+gl.Enum(i), plane)
			s.Enable(gl.CLIP_PLANE0 + gl.Enum(i))
		}
		glut.SolidSphere(s.Context, 1, 20, 14)
	}),
	staged("lists", func(s stage) {
		list := s.GenLists(2)
		s.NewList(list, gl.COMPILE)
		glut.SolidCone(s.Context, 0.2, 0.6, 9, 2)
		s.EndList()
		s.NewList(list+1, gl.COMPILE_AND_EXECUTE)
		s.Rotatef(24, 0, 1, 0)
		s.PushMatrix()
		s.Translatef(0, 0, 0.8)
		s.CallList(list)
		s.PopMatrix()
		s.EndList()
		for range 14 {
			s.CallList(list + 1)
		}
	}),
	staged("smaller-than-pixels", func(s stage) {
		s.ShadeModel(gl.PHONG)
		glut.SolidTorus(s.Context, 0.35, 0.7, 100, 200)
	}),
	staged("projected-shadow", func(s stage) {
		s.floor(2, 1)
		s.teapot()
		s.Disable(gl.LIGHTING)
		s.Color3f(0.1, 0.1, 0.1)
		s.MultMatrixf(glu.ShadowMatrix([4]float32{0, 1, 0, 0.63}, [4]float32{-2, 3, -1, 1}))
		s.teapot()
	}),
}
