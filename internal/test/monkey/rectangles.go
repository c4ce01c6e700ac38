package monkey

import "github.com/limn/limn/gl"

func (w *writer) rasterPos() {
	if w.chance(2) {
		w.spell("RasterPos2f RasterPos3f RasterPos4f", append(w.numbers(3, -1, 1), 1))
	} else {
		w.spell("WindowPos2f WindowPos3f", append(w.numbers(2, -10, 60), w.number(0, 1)))
	}
}

// pixelRectangles draws a bitmap or an image, or copies a part of the picture.
func (w *writer) pixelRectangles() {
	w.spell("Color4f", w.numbers(4, 0, 1))
	w.rasterPos()
	w.call("PixelZoom", pick[float32](w, 1, 1, 2, -1.5, 0.2), pick[float32](w, 1, 1, -1, 2.5))
	width, height := 1+w.below(24), 1+w.below(24)
	data := w.noise(1 << 12).tape
	switch w.below(3) {
	case 0:
		for range 1 + w.below(3) {
			w.call("Bitmap", width, height, w.number(0, 3), w.number(0, 3), w.number(0, 20), w.number(-2, 2), data)
		}
	case 1:
		format := w.enum(gl.RGBA, gl.RGBA, gl.LUMINANCE_ALPHA, gl.DEPTH_COMPONENT, gl.STENCIL_INDEX)
		w.call("DrawPixels", width, height, format, gl.UNSIGNED_BYTE, data)
	case 2:
		w.call("CopyPixels", w.below(30)-5, w.below(30)-5, 2*width, 2*height, w.enum(gl.COLOR, gl.COLOR, gl.DEPTH, gl.STENCIL, gl.DEPTH_STENCIL))
	}
}

// accumulate blends two pictures in the accumulation buffer.
func (w *writer) accumulate() {
	w.spell("ClearAccum", w.numbers(4, -0.1, 0.1))
	w.call("Clear", gl.ACCUM_BUFFER_BIT)
	w.call("Accum", w.enum(gl.ACCUM, gl.LOAD), w.number(0.3, 0.7))
	w.block()
	w.call("Accum", gl.ACCUM, w.number(0.3, 0.7))
	w.call("Accum", w.enum(gl.ADD, gl.MULT), w.number(-0.2, 1))
	w.call("Accum", gl.RETURN, w.number(0.5, 1.5))
}

// report sends primitives to selection or feedback.
func (w *writer) report() {
	w.call("GetString", gl.VERSION)
	w.call("SelectBuffer", make([]uint32, w.below(20)))
	w.call("FeedbackBuffer", gl.GL_2D+gl.Enum(w.below(5)), make([]float32, 4*w.below(256)))
	w.call("RenderMode", w.enum(gl.SELECT, gl.FEEDBACK))
	w.call("InitNames")
	w.call("PushName", 1)
	w.block()
	w.call("LoadName", 2)
	w.call("PassThrough", 3)
	pick(w, (*writer).arrays, (*writer).pixelRectangles)(w)
	w.call("PopName")
	w.call("RenderMode", gl.RENDER)
}
