package monkey

import "github.com/limn/limn/gl"

func (w *writer) pixelTransfer() {
	w.call("PixelTransferf", w.enum(gl.RED_SCALE, gl.GREEN_SCALE, gl.ALPHA_SCALE, gl.DEPTH_SCALE), w.number(0, 2))
	w.call("PixelTransferf", w.enum(gl.GREEN_BIAS, gl.BLUE_BIAS, gl.ALPHA_BIAS, gl.DEPTH_BIAS), w.number(-0.5, 0.5))
	w.call("PixelTransferi", w.enum(gl.INDEX_SHIFT, gl.INDEX_OFFSET, gl.MAP_STENCIL, gl.MAP_COLOR), w.below(4)-1)
	w.call("PixelStoref", w.enum(gl.UNPACK_LSB_FIRST, gl.PACK_LSB_FIRST, gl.PACK_SWAP_BYTES), w.below(2))
	for _, name := range []gl.Enum{gl.PIXEL_MAP_S_TO_S, gl.PIXEL_MAP_I_TO_G, gl.PIXEL_MAP_I_TO_A, gl.PIXEL_MAP_R_TO_R, gl.PIXEL_MAP_A_TO_A} {
		switch size := 1 << w.below(4); w.below(3) {
		case 0:
			w.call("PixelMapfv", name, size, w.numbers(size, 0, 1.5))
		case 1:
			w.call("PixelMapusv", name, size, w.numbers(size, 0, 60000))
		default:
			w.call("PixelMapuiv", name, size, w.numbers(size, 0, 2e9))
		}
		w.call(pick(w, "GetPixelMapfv", "GetPixelMapuiv", "GetPixelMapusv"), name, make([]int, 8))
	}
}
