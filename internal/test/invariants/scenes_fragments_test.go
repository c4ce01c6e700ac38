package invariants

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

func foggy(mode gl.Enum) scene {
	return staged("fog/"+mode.String(), func(s stage) {
		s.Enable(gl.FOG)
		s.Fogi(gl.FOG_MODE, int(mode))
		s.Fogfv(gl.FOG_COLOR, []float32{0.7, 0.8, 0.9, 1})
		s.Fogf(gl.FOG_DENSITY, 0.2)
		s.Fogf(gl.FOG_START, 3)
		s.Fogf(gl.FOG_END, 7)
		s.floor(20, 1)
		s.teapot()
	})
}

// crossed draws a swatch in each cell, and then another across it under the cell's own settings.
func (s stage) crossed(columns, rows int, set func(column, row int)) {
	s.flat()
	s.enable(gl.DEPTH_TEST)
	s.inCells(columns, rows, func(column, row int) {
		s.DepthFunc(gl.ALWAYS)
		s.swatch()
		s.PushAttrib(gl.ALL_ATTRIB_BITS)
		s.PushMatrix()
		set(column, row)
		s.Rotatef(90, 0, 0, 1)
		s.swatch()
		s.PopMatrix()
		s.PopAttrib()
	})
}

func everyBlend(s stage) {
	factors := []gl.Enum{
		gl.ZERO, gl.ONE, gl.SRC_COLOR, gl.ONE_MINUS_SRC_COLOR, gl.DST_COLOR, gl.ONE_MINUS_DST_COLOR,
		gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.DST_ALPHA, gl.ONE_MINUS_DST_ALPHA, gl.CONSTANT_COLOR,
		gl.ONE_MINUS_CONSTANT_COLOR, gl.CONSTANT_ALPHA, gl.ONE_MINUS_CONSTANT_ALPHA, gl.SRC_ALPHA_SATURATE,
	}
	s.BlendColor(0.9, 0.5, 0.2, 0.3)
	s.crossed(15, 14, func(column, row int) {
		s.Enable(gl.BLEND)
		s.BlendFuncSeparate(factors[column], factors[row], factors[row], factors[column%14])
	})
}

var fragmentScenes = []scene{
	foggy(gl.LINEAR), foggy(gl.EXP), foggy(gl.EXP2),
	staged("blend-factors", everyBlend),
	staged("blend-factors-with-alpha", everyBlend, gl.WithAlpha()),
	staged("glass", func(s stage) {
		s.ShadeModel(gl.PHONG)
		s.torus()
		s.enable(gl.BLEND, gl.COLOR_MATERIAL)
		s.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
		s.DepthMask(false)
		s.Color4fv(blue)
		s.teapot()
	}),
	staged("depth-functions", func(s stage) {
		s.DepthRange(0.9, 0.2)
		s.crossed(4, 2, func(column, row int) { s.DepthFunc(gl.NEVER + gl.Enum(4*row+column)) })
	}),
	staged("alpha-functions", func(s stage) {
		s.crossed(4, 2, func(column, row int) {
			s.Enable(gl.ALPHA_TEST)
			s.AlphaFunc(gl.NEVER+gl.Enum(4*row+column), 0.6)
		})
	}),
	staged("stencil", func(s stage) {
		operations := []gl.Enum{gl.KEEP, gl.ZERO, gl.REPLACE, gl.INCR, gl.DECR, gl.INCR_WRAP, gl.DECR_WRAP, gl.INVERT}
		s.crossed(8, 8, func(column, row int) {
			s.Enable(gl.STENCIL_TEST)
			s.DepthFunc(gl.LESS)
			s.StencilMask(0xFD)
			s.StencilFunc(gl.ALWAYS, 1, 0xFF)
			s.StencilOp(gl.KEEP, gl.KEEP, operations[column])
			s.Rotatef(180, 0, 0, 1)
			s.swatch()
			s.StencilFunc(gl.NEVER+gl.Enum(row), 1, 0x0F)
			s.StencilOp(operations[row], operations[7-column], gl.INCR)
		})
	}),
	staged("masks-and-scissor", func(s stage) {
		s.teapot()
		s.Enable(gl.SCISSOR_TEST)
		s.Scissor(31, 17, 101, 77)
		s.ColorMask(true, false, true, true)
		s.ClearColor(0.5, 1, 0.6, 1)
		s.ClearDepth(0.76)
		s.ClearStencil(9)
		s.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
		s.torus()
	}),
	staged("second-pass", func(s stage) {
		glut.SolidSphere(s.Context, 1, 12, 8)
		s.DepthFunc(gl.EQUAL)
		s.Enable(gl.BLEND)
		s.BlendFunc(gl.DST_COLOR, gl.ZERO)
		s.Disable(gl.LIGHTING)
		s.checkered()
		glut.SolidSphere(s.Context, 1, 12, 8)
	}),
}
