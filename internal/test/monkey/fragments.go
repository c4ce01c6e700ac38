package monkey

import "github.com/limn/limn/gl"

func (w *writer) viewport() {
	if w.chance(4) {
		w.call("Viewport", -8000, -8000, 16384, 16384)
	} else {
		w.call("Viewport", w.below(40)-20, w.below(40)-20, w.below(200), w.below(200))
	}
	w.spell("DepthRange", w.numbers(2, 0, 1))
}

func (w *writer) clipPlane() {
	for range pick(w, 1, 1, 2, 6) {
		plane := gl.CLIP_PLANE0 + gl.Enum(w.below(6))
		w.call("ClipPlane", plane, append(w.numbers(3, -1, 1), w.number(0, 0.5)))
		w.toggle(plane)
	}
}

func (w *writer) polygons() {
	w.call("FrontFace", w.enum(gl.CW, gl.CCW))
	w.call("CullFace", w.face())
	w.call("PolygonMode", w.face(), w.enum(gl.FILL, gl.LINE, gl.POINT))
	w.spell("PolygonOffset", w.numbers(2, -4, 4))
	w.toggle(w.enum(gl.CULL_FACE, gl.POLYGON_OFFSET_FILL, gl.POLYGON_OFFSET_LINE, gl.POLYGON_OFFSET_POINT))
	w.linesAndPoints()
}

func (w *writer) linesAndPoints() {
	w.spell("PointSize", w.numbers(1, 0.5, 12.5))
	w.spell("LineWidth", w.numbers(1, 0.5, 8.5))
	w.call("LineStipple", w.below(4), w.below(256)*257)
	w.call("Hint", gl.LINE_SMOOTH_HINT, w.enum(gl.FASTEST, gl.NICEST))
	for range w.below(3) {
		w.toggle(w.enum(gl.LINE_STIPPLE, gl.LINE_SMOOTH, gl.POINT_SMOOTH))
	}
}

func (w *writer) fog() {
	w.toggle(gl.FOG)
	w.spell("Fogf Fogi Fogfv Fogiv", one(w.enum(gl.LINEAR, gl.EXP, gl.EXP2)), gl.FOG_MODE)
	w.call("Fogfv", gl.FOG_COLOR, w.numbers(4, 0, 1))
	w.call("Fogf", gl.FOG_DENSITY, w.number(0, 1))
	w.call("Fogf", gl.FOG_START, w.number(0, 2))
	w.call("Fogf", gl.FOG_END, w.number(2, 6))
}

func (w *writer) comparison() gl.Enum { return gl.NEVER + gl.Enum(w.below(8)) }

func (w *writer) blendFactor() gl.Enum {
	return w.enum(gl.ZERO, gl.ONE, gl.SRC_COLOR, gl.ONE_MINUS_SRC_COLOR, gl.DST_COLOR, gl.ONE_MINUS_DST_COLOR,
		gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.DST_ALPHA, gl.ONE_MINUS_DST_ALPHA,
		gl.CONSTANT_COLOR, gl.ONE_MINUS_CONSTANT_COLOR, gl.CONSTANT_ALPHA, gl.ONE_MINUS_CONSTANT_ALPHA)
}

func (w *writer) blend() {
	w.toggle(gl.BLEND)
	w.spell("BlendColor", w.numbers(4, 0, 1))
	switch w.below(3) {
	case 0:
		w.call("BlendFunc", gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
	case 1:
		w.call("BlendFunc", w.enum(w.blendFactor(), w.blendFactor(), gl.SRC_ALPHA_SATURATE), w.blendFactor())
	case 2:
		w.call("BlendFuncSeparate", w.blendFactor(), w.blendFactor(), w.blendFactor(), w.blendFactor())
	}
}

func (w *writer) depth() {
	w.toggle(gl.DEPTH_TEST)
	w.call("DepthFunc", w.enum(gl.LESS, gl.LEQUAL, w.comparison()))
	w.call("DepthMask", !w.chance(4))
}

func (w *writer) stencil() {
	operation := func() gl.Enum {
		return w.enum(gl.KEEP, gl.ZERO, gl.REPLACE, gl.INCR, gl.DECR, gl.INCR_WRAP, gl.DECR_WRAP, gl.INVERT)
	}
	w.toggle(gl.STENCIL_TEST)
	w.call("StencilFunc", w.comparison(), w.below(4), pick(w, 255, 255, 1))
	w.call("StencilOp", operation(), operation(), operation())
	w.call("StencilMask", pick(w, 255, 255, 6))
}

// masks limits what is written, and may clear under those limits.
func (w *writer) masks() {
	switch w.below(3) {
	case 0:
		w.call("ColorMask", !w.chance(3), !w.chance(3), !w.chance(3), !w.chance(3))
	case 1:
		w.toggle(gl.ALPHA_TEST)
		w.call("AlphaFunc", w.comparison(), w.number(0, 1))
	case 2:
		w.call("Enable", gl.SCISSOR_TEST)
		w.call("Scissor", w.below(60)-10, w.below(60)-10, w.below(100), w.below(100))
		if w.chance(2) {
			w.clear()
		}
	}
}
