package monkey

import "github.com/limn/limn/gl"

// picture may give the context's own framebuffer other memory, of the same size.
func (w *writer) picture() {
	switch stride := 4*w.Width + w.below(9); w.below(4) {
	case 2:
		w.call("Resize", w.Width, w.Height)
	case 3:
		w.call("DrawInto", make([]byte, stride*w.Height), w.Width, w.Height, stride, w.chance(2))
	}
}

func (w *writer) equation() gl.Enum {
	return w.enum(gl.FUNC_ADD, gl.FUNC_SUBTRACT, gl.FUNC_REVERSE_SUBTRACT, gl.MIN, gl.MAX)
}

// output sets one of the rarer ways in which fragments reach the framebuffer.
func (w *writer) output() {
	switch w.below(6) {
	case 0:
		w.call("Enable", gl.BLEND)
		w.call("BlendEquation", w.equation())
	case 1:
		w.blend()
		w.call("BlendEquationSeparate", w.equation(), w.equation())
	case 2:
		w.toggle(gl.COLOR_LOGIC_OP)
		w.call("LogicOp", gl.CLEAR+gl.Enum(w.below(16)))
	case 3:
		w.toggle(gl.POLYGON_STIPPLE)
		w.call("PolygonStipple", w.noise(512).tape)
		w.call("GetPolygonStipple", make([]byte, 512))
	case 4:
		w.toggle(gl.POLYGON_SMOOTH)
		w.blend()
	case 5:
		w.multisampling()
	}
}

func (w *writer) multisampling() {
	w.call("SampleCoverage", w.number(0, 1), w.chance(2))
	w.toggle(w.enum(gl.SAMPLE_COVERAGE, gl.SAMPLE_ALPHA_TO_COVERAGE, gl.SAMPLE_ALPHA_TO_ONE, gl.MULTISAMPLE))
}

// counted draws within an occlusion query.
func (w *writer) counted() {
	id := 1 + w.below(3)
	w.call("GenQueries", make([]uint32, 1))
	w.call("BeginQuery", gl.SAMPLES_PASSED, id)
	w.block()
	w.call("GetQueryiv", gl.SAMPLES_PASSED, w.enum(gl.CURRENT_QUERY, gl.QUERY_COUNTER_BITS), make([]int, 1))
	w.call("EndQuery", gl.SAMPLES_PASSED)
	w.call("IsQuery", id)
	w.call("GetQueryObjectiv", id, w.enum(gl.QUERY_RESULT, gl.QUERY_RESULT_AVAILABLE), make([]int, 1))
	w.call("GetQueryObjectuiv", id, gl.QUERY_RESULT_AVAILABLE, make([]uint32, 1))
	w.call("DeleteQueries", []int{w.below(4)})
}
