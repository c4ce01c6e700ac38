package monkey

import "github.com/limn/limn/gl"

func (w *writer) shadeModel() { w.call("ShadeModel", w.enum(gl.FLAT, gl.SMOOTH, gl.PHONG, gl.PHONG)) }

func (w *writer) face() gl.Enum { return w.enum(gl.FRONT, gl.BACK, gl.FRONT_AND_BACK) }

func (w *writer) lighting() {
	w.toggle(gl.LIGHTING)
	w.shadeModel()
	w.call("Materialfv", gl.FRONT_AND_BACK, gl.SPECULAR, w.numbers(4, 0, 1))
	for range pick(w, 1, 1, 2, 3, 8) {
		w.light(gl.LIGHT0 + gl.Enum(w.below(8)))
	}
	pick(w, (*writer).material, (*writer).lightModel)(w)
}

func (w *writer) light(name gl.Enum) {
	const scalar = "Lightf Lighti Lightfv Lightiv"
	w.toggle(name)
	w.call("Lightfv", name, gl.DIFFUSE, w.numbers(4, 0, 1))
	w.call("Lightfv", name, w.enum(gl.SPECULAR, gl.SPECULAR, gl.AMBIENT), w.numbers(4, 0, 1))
	w.spell("Lightfv Lightiv", append(w.numbers(3, -2, 2), pick[float32](w, 0, 1, 1, 2)), name, gl.POSITION)
	if w.chance(2) {
		w.spell(scalar, w.numbers(1, 0, 2), name, w.enum(gl.CONSTANT_ATTENUATION, gl.LINEAR_ATTENUATION, gl.QUADRATIC_ATTENUATION))
	}
	if w.chance(3) {
		w.call("Lightfv", name, gl.SPOT_DIRECTION, w.numbers(3, -1, 1))
		w.spell(scalar, w.numbers(1, 0, 90), name, gl.SPOT_CUTOFF)
		w.spell(scalar, w.numbers(1, 0, 90), name, w.enum(gl.SPOT_EXPONENT, gl.SPOT_INNER_CUTOFF))
	}
}

func (w *writer) lightModel() {
	const scalar = "LightModelf LightModeli LightModelfv LightModeliv"
	w.call("LightModelfv", gl.LIGHT_MODEL_AMBIENT, w.numbers(4, 0, 0.5))
	w.spell(scalar, one(w.below(2)), gl.LIGHT_MODEL_LOCAL_VIEWER)
	w.spell(scalar, one(w.below(2)), gl.LIGHT_MODEL_TWO_SIDE)
	w.spell(scalar, one(w.enum(gl.SINGLE_COLOR, gl.SEPARATE_SPECULAR_COLOR)), gl.LIGHT_MODEL_COLOR_CONTROL)
	w.spell(scalar, one(w.enum(gl.SPECULAR_HALFWAY, gl.SPECULAR_REFLECT)), gl.LIGHT_MODEL_SPECULAR)
	w.toggle(w.enum(gl.NORMALIZE, gl.RESCALE_NORMAL))
}

func (w *writer) material() {
	w.materialProperty()
	if w.chance(2) {
		w.call("ColorMaterial", w.face(), w.property())
		w.toggle(gl.COLOR_MATERIAL)
	}
	if w.chance(6) {
		w.call("Enable", gl.EXTENDED_SHININESS)
		w.call("Materialf", w.face(), gl.SHININESS, w.number(0, 2048))
	}
}

func (w *writer) property() gl.Enum {
	return w.enum(gl.AMBIENT, gl.DIFFUSE, gl.AMBIENT_AND_DIFFUSE, gl.SPECULAR, gl.EMISSION)
}

// materialProperty may stand between Begin and End.
func (w *writer) materialProperty() {
	if w.chance(2) {
		w.spell("Materialf Materiali Materialfv Materialiv", w.numbers(1, 0, pick[float32](w, 4, 128)), w.face(), gl.SHININESS)
	} else {
		w.call("Materialfv", w.face(), w.property(), w.numbers(4, 0, 1))
	}
}
