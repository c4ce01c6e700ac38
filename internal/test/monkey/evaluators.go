package monkey

import "github.com/limn/limn/gl"

// evaluators draws a curve and a patch, as meshes and point by point.
func (w *writer) evaluators() {
	w.toggle(gl.AUTO_NORMAL)
	for _, kind := range []gl.Enum{w.enum(gl.MAP1_VERTEX_3, gl.MAP1_VERTEX_4), gl.MAP1_COLOR_4, gl.MAP1_NORMAL + gl.Enum(w.below(5))} {
		patch, uOrder, vOrder := kind-gl.MAP1_COLOR_4+gl.MAP2_COLOR_4, 1+w.below(4), 2+w.below(3)
		points := w.noise(64).numbers(64, -1, 1)
		for i := 3; i < len(points); i += 4 {
			points[i] = 1 + float32(points[i]/2)
		}
		w.call(pick(w, "Map1f", "Map1d"), kind, 0, pick(w, 1, -1, 2), 4, vOrder, points)
		w.call(pick(w, "Map2f", "Map2d"), patch, 0, 1, 16, uOrder, pick(w, 0, 2), 1, 4, vOrder, points)
		w.toggle(kind)
		w.toggle(patch)
		w.call(pick(w, "GetMapfv", "GetMapdv", "GetMapiv"), w.enum(kind, patch), w.enum(gl.ORDER, gl.DOMAIN, gl.COEFF), make([]int, 64))
	}
	steps := 1 + w.below(6)
	w.call("MapGrid1f", 3*steps, 0, 1)
	w.call("MapGrid2f", steps, 0, 1, 5, w.number(0, 0.5), 1)
	w.call("EvalMesh1", w.enum(gl.LINE, gl.POINT), 0, 3*steps)
	w.call("EvalMesh2", w.enum(gl.FILL, gl.FILL, gl.LINE, gl.POINT), -w.below(2), steps, 0, 5)
	w.call("Begin", w.enum(gl.QUADS, gl.LINE_LOOP))
	w.call("EvalCoord1f", w.number(0, 1))
	w.call("EvalCoord2f", w.number(0, 1), w.number(0, 1))
	w.call("EvalPoint1", w.below(steps))
	w.call("EvalPoint2", w.below(steps), w.below(6))
	w.call("End")
}
