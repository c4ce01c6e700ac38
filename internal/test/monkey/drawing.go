package monkey

import "github.com/limn/limn/gl"

func (w *writer) camera() {
	w.call("MatrixMode", gl.TEXTURE)
	w.call("LoadIdentity")
	w.call("MatrixMode", gl.PROJECTION)
	w.call("LoadIdentity")
	if w.chance(3) {
		w.call("Ortho", -1, 1, -1, 1, 0.5, 4)
	} else {
		near := pick(w, 0.01, 0.5, 1.5)
		w.call("Frustum", -near/2, near/2, -near/2, near/2, near, pick(w, 2.5, 10, 1e4))
	}
	w.call("MatrixMode", gl.MODELVIEW)
	w.spell("LoadMatrixf LoadMatrixd", []float32{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -2, 1})
	if w.chance(3) {
		w.spell("LoadTransposeMatrixf LoadTransposeMatrixd", []float32{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -2, 0, 0, 0, 1})
	}
}

func (w *writer) transform() {
	w.call("MatrixMode", w.enum(gl.MODELVIEW, gl.MODELVIEW, gl.TEXTURE))
	switch w.below(4) {
	case 0:
		w.spell("Translatef Translated", w.numbers(3, -0.5, 0.5))
	case 1:
		w.spell("Rotatef Rotated", w.numbers(4, -180, 180))
	case 2:
		w.spell("Scalef Scaled", w.numbers(3, -2, 2))
	case 3:
		m := w.numbers(16, -0.3, 0.3)
		m[0], m[5], m[10], m[15] = 1, 1, 1, 1
		w.spell("MultMatrixf MultMatrixd MultTransposeMatrixf MultTransposeMatrixd", m)
	}
	w.call("MatrixMode", gl.MODELVIEW)
}

func (w *writer) mode() gl.Enum { return gl.Enum(w.below(gl.POLYGON + 1)) }

// reach is how far out vertices lie: within a pixel or two, on the screen, or far past the guard band.
func (w *writer) reach() float32 { return pick[float32](w, 0.05, 0.5, 1, 1, 1, 1, 2, 4, 1000) }

func (w *writer) block() {
	reach := w.reach()
	if w.chance(4) {
		w.vertexSettings()
	}
	w.call("Begin", w.mode())
	for range 3 + w.below(10) {
		for range w.below(4) {
			w.attribute()
		}
		position := append(w.numbers(3, -reach, reach), w.number(0.5, 2))
		w.spell("Vertex2f Vertex3f Vertex3f Vertex3d Vertex3fv Vertex3dv Vertex4f", position)
	}
	w.call("End")
}

func (w *writer) attribute() {
	switch w.below(15) {
	case 0, 1, 2:
		w.spell("Color3f Color4f Color3fv Color4fv", w.numbers(4, 0, 1.1))
	case 3:
		w.spell("Color3ub Color4ub", w.numbers(4, 0, 255))
	case 4, 5, 6:
		w.spell("Normal3f Normal3d Normal3fv Normal3dv", w.numbers(3, -1, 1))
	case 7, 8, 9:
		w.spell("TexCoord1f TexCoord2f TexCoord3f TexCoord4f", w.numbers(4, -1, 3))
	case 10:
		w.call("EdgeFlag", w.chance(2))
	case 11:
		w.materialProperty()
	case 12:
		w.spell("SecondaryColor3f FogCoordf Indexf", w.numbers(3, -0.1, 2))
	default:
		w.spell("MultiTexCoord2f MultiTexCoord4f", w.numbers(4, -1, 3), gl.TEXTURE0+gl.Enum(w.below(4)))
	}
}

func (w *writer) arrays() {
	if w.chance(2) {
		w.typedArrays()
		return
	}
	count, reach := pick(w, 4, 9, 16, 17, 33, 70), w.reach()
	if w.chance(24) { // enough to be cut into several jobs
		count, reach = 7000, 0.1
	}
	array := func(pointer string, name gl.Enum, size int, low, high float32) {
		if name == gl.VERTEX_ARRAY || !w.chance(3) {
			w.call("EnableClientState", name)
		} else {
			w.call("DisableClientState", name)
		}
		stride := pick(w, 0, 0, size, 7)
		length := (count-1)*max(stride, size) + size
		if data := w.noise(length).numbers(length, low, high); name == gl.NORMAL_ARRAY {
			w.call(pointer, stride, data)
		} else {
			w.call(pointer, size, stride, data)
		}
	}
	array("VertexPointer", gl.VERTEX_ARRAY, pick(w, 2, 3, 3, 4), -reach, reach)
	array("NormalPointer", gl.NORMAL_ARRAY, 3, -1, 1)
	array("ColorPointer", gl.COLOR_ARRAY, 3+w.below(2), 0, 1)
	array("TexCoordPointer", gl.TEXTURE_COORD_ARRAY, 1+w.below(4), -1, 3)

	if first := w.below(3); w.chance(2) {
		w.call("DrawArrays", w.mode(), first, count-first)
		return
	}
	indices := make([]uint32, pick(w, count/2, count, 2*count))
	noise := w.noise(2 * len(indices))
	for i := range indices {
		indices[i] = uint32((noise.below(256)<<8 + noise.below(256)) % count)
	}
	w.call("DrawElements", w.mode(), indices)
}

// list records two display lists, of which one calls the other.
func (w *writer) list() {
	inner, outer := 1+w.below(2), 3+w.below(2)
	w.call("GenLists", w.below(3))
	w.call("NewList", inner, w.enum(gl.COMPILE, gl.COMPILE_AND_EXECUTE))
	for range 1 + w.below(3) {
		pick(w, (*writer).block, (*writer).block, (*writer).arrays, (*writer).attribute, (*writer).material, (*writer).texture)(w)
	}
	w.call("EndList")
	w.call("NewList", outer, gl.COMPILE)
	w.call("PushMatrix")
	w.transform()
	w.call("CallList", inner)
	w.call("PopMatrix")
	w.call("EndList")
	for range 1 + w.below(2) {
		w.attribute()
		w.call("CallList", 1+w.below(4))
	}
	switch w.below(3) {
	case 0:
		w.call("CallList", outer)
	case 1:
		w.call("ListBase", 1)
		w.call("CallLists", []int{outer - 1, inner - 1})
	case 2:
		w.call("ListBase", 0)
		w.call("CallListsPointer", 1, gl.GL_2_BYTES, []int{0, outer})
	}
	if w.chance(4) {
		w.call("DeleteLists", inner, w.below(3))
	}
}

func (w *writer) clear() {
	w.spell("ClearColor", w.numbers(4, 0, 1))
	w.call("ClearDepth", pick(w, 1, 1, 0.9))
	w.call("ClearStencil", w.below(3))
	w.spell("ClearIndex", w.numbers(1, 0, 9))
	w.call("IndexMask", w.below(256))
	w.call("Clear", w.enum(gl.COLOR_BUFFER_BIT, 0)|w.enum(gl.DEPTH_BUFFER_BIT, 0)|w.enum(gl.STENCIL_BUFFER_BIT, 0))
}

// read looks at the picture so far, and may then clear it.
func (w *writer) read() {
	w.call(pick(w, "Flush", "Finish", "Image", "DepthImage"))
	w.call("PixelStorei", gl.PACK_ALIGNMENT, 1<<w.below(4))
	format, typ := w.pixelLayout()
	if w.chance(3) {
		format, typ = w.enum(gl.DEPTH_COMPONENT, gl.STENCIL_INDEX), w.enum(gl.UNSIGNED_BYTE, gl.UNSIGNED_INT, gl.FLOAT)
	}
	w.call("ReadPixels", w.below(40)-5, w.below(40)-5, w.below(20), w.below(20), format, typ, make([]byte, 20*20*16))
	if w.chance(2) {
		w.call("ReadPixels", 0, 0, w.Width, w.Height, gl.RGBA, gl.UNSIGNED_BYTE, make([]byte, 4*(w.Width+1)*w.Height))
		w.clear()
	}
}

func (w *writer) query() {
	state := w.enum(gl.MODELVIEW_MATRIX, gl.CURRENT_COLOR, gl.VIEWPORT, gl.LINE_WIDTH, gl.DEPTH_RANGE, gl.FOG_COLOR, gl.LIGHTING)
	out := make([]float32, 16)
	w.spell("GetIntegerv GetFloatv GetDoublev", out, state)
	w.call("GetBooleanv", state, make([]bool, 16))
	w.call("GetLightfv", gl.LIGHT0, w.enum(gl.POSITION, gl.SPOT_CUTOFF), out)
	w.call("GetLightiv", gl.LIGHT0, w.enum(gl.DIFFUSE, gl.SPOT_DIRECTION), make([]int, 4))
	w.call("GetMaterialiv", gl.FRONT, w.enum(gl.EMISSION, gl.COLOR_INDEXES), make([]int, 4))
	w.call("GetMaterialfv", gl.BACK, w.enum(gl.DIFFUSE, gl.SHININESS), out)
	w.call("GetClipPlane", gl.CLIP_PLANE0)
	w.call("GetTexEnvfv", gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, out)
	w.call("GetTexGenfv", gl.S, gl.EYE_PLANE, out)
	w.call("GetTexParameterfv", gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, out)
	w.call("GetTexLevelParameteriv", gl.TEXTURE_2D, w.below(4), gl.TEXTURE_WIDTH, out)
	w.call(pick(w, "IsList", "IsTexture"), w.below(5))
	w.call("IsEnabled", gl.BLEND)
	w.call(pick(w, "Err", "GetError"))
}
