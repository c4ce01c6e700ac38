package monkey

import "github.com/limn/limn/gl"

// textureUnit sets up a unit with any kind of texture, and any environment.
func (w *writer) textureUnit() {
	w.call("ActiveTexture", gl.TEXTURE0+gl.Enum(pick(w, 0, 1, 1, 2, 7)))
	target := pick(w, (*writer).cubeMap, (*writer).rectangleTexture, (*writer).depthTexture, (*writer).srgbTexture)(w)
	w.toggle(target)
	const spellings = "TexParameteri TexParameterf TexParameterfv TexParameteriv"
	w.spell(spellings, one(w.enum(gl.CLAMP_TO_BORDER, gl.CLAMP, gl.CLAMP_TO_EDGE)), target, w.enum(gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T))
	w.spell(spellings, w.numbers(1, 1, 5), target, w.enum(gl.TEXTURE_MIN_LOD, gl.TEXTURE_MAX_LOD, gl.TEXTURE_MAX_ANISOTROPY, gl.TEXTURE_MAX_ANISOTROPY))
	pick(w, (*writer).texEnv, (*writer).combiner, (*writer).combiner)(w)
	w.texGen()
	if w.chance(4) {
		w.call("GetTexParameteriv", target, w.enum(gl.TEXTURE_BORDER_COLOR, gl.TEXTURE_PRIORITY), make([]int, 4))
		w.call("GetTexEnviv", gl.TEXTURE_ENV, w.enum(gl.TEXTURE_ENV_COLOR, gl.RGB_SCALE, gl.SRC1_ALPHA), make([]int, 4))
		w.call("PrioritizeTextures", []uint32{uint32(w.below(14))}, w.numbers(1, 0, 1))
		w.call("AreTexturesResident", []uint32{}, make([]bool, 1))
	}
	w.call("ActiveTexture", gl.TEXTURE0)
}

// squareImage gives a target an image of noise.
func (w *writer) squareImage(target, internal, format gl.Enum, side int) {
	w.call("TexImage2D", target, 0, internal, side, side, format, gl.UNSIGNED_BYTE, w.noise(4*(side+3)*(side+2)).tape)
}

func (w *writer) cubeMap() gl.Enum {
	w.call("BindTexture", gl.TEXTURE_CUBE_MAP, pick(w, 0, 10))
	w.call("TexParameteri", gl.TEXTURE_CUBE_MAP, gl.TEXTURE_BASE_LEVEL, 0)
	side, internal := pick(w, 1, 3, 8), w.enum(gl.RGB, gl.RGBA8, gl.SRGB8)
	for face := range gl.Enum(6) {
		w.squareImage(gl.TEXTURE_CUBE_MAP_POSITIVE_X+face, internal, gl.RGBA, side)
	}
	w.call("GenerateMipmap", gl.TEXTURE_CUBE_MAP)
	w.sampling(gl.TEXTURE_CUBE_MAP)
	return gl.TEXTURE_CUBE_MAP
}

func (w *writer) rectangleTexture() gl.Enum {
	w.call("BindTexture", gl.TEXTURE_RECTANGLE, pick(w, 0, 11))
	w.squareImage(gl.TEXTURE_RECTANGLE, w.enum(gl.RGBA, gl.INTENSITY, gl.ALPHA), gl.RGBA, pick(w, 1, 2, 5))
	w.call("TexParameteri", gl.TEXTURE_RECTANGLE, w.enum(gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER), int(w.enum(gl.NEAREST, gl.LINEAR)))
	return gl.TEXTURE_RECTANGLE
}

func (w *writer) depthTexture() gl.Enum {
	w.mipmappedImage(12, w.enum(gl.DEPTH_COMPONENT, gl.DEPTH24_STENCIL8), gl.DEPTH_COMPONENT)
	w.call("TexParameteri", gl.TEXTURE_2D, gl.DEPTH_TEXTURE_MODE, int(w.enum(gl.LUMINANCE, gl.INTENSITY, gl.ALPHA)))
	w.call("TexParameteri", gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, int(w.enum(gl.NONE, gl.COMPARE_R_TO_TEXTURE, gl.COMPARE_R_TO_TEXTURE)))
	w.call("TexParameteri", gl.TEXTURE_2D, gl.TEXTURE_COMPARE_FUNC, gl.NEVER+w.below(8))
	return gl.TEXTURE_2D
}

func (w *writer) srgbTexture() gl.Enum {
	w.mipmappedImage(13, w.enum(gl.SRGB8, gl.SRGB8_ALPHA8, gl.SLUMINANCE, gl.COMPRESSED_RGBA), gl.RGBA)
	return gl.TEXTURE_2D
}

func (w *writer) mipmappedImage(name int, internal, format gl.Enum) {
	w.call("BindTexture", gl.TEXTURE_2D, name)
	w.squareImage(gl.TEXTURE_2D, internal, format, pick(w, 2, 7, 16))
	w.call("GenerateMipmap", gl.TEXTURE_2D)
	w.sampling(gl.TEXTURE_2D)
}

func (w *writer) combiner() {
	set := func(pname, value gl.Enum) {
		w.spell("TexEnvi TexEnvf TexEnvfv TexEnviv", one(value), gl.TEXTURE_ENV, pname)
	}
	source := func() gl.Enum {
		return w.enum(gl.TEXTURE, gl.TEXTURE0, gl.TEXTURE1, gl.CONSTANT, gl.PRIMARY_COLOR, gl.PREVIOUS)
	}
	set(gl.TEXTURE_ENV_MODE, gl.COMBINE)
	set(gl.COMBINE_RGB, w.enum(gl.REPLACE, gl.MODULATE, gl.ADD, gl.ADD_SIGNED, gl.SUBTRACT, gl.INTERPOLATE, gl.DOT3_RGB, gl.DOT3_RGBA))
	set(gl.COMBINE_ALPHA, w.enum(gl.REPLACE, gl.MODULATE, gl.ADD, gl.ADD_SIGNED, gl.SUBTRACT, gl.INTERPOLATE))
	set(w.enum(gl.RGB_SCALE, gl.ALPHA_SCALE), w.enum(1, 1, 2, 4))
	for i := range gl.Enum(w.below(4)) {
		set(gl.SRC0_RGB+i, source())
		set(gl.SRC0_ALPHA+i, source())
		set(gl.OPERAND0_RGB+i, w.enum(gl.SRC_COLOR, gl.ONE_MINUS_SRC_COLOR, gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA))
		set(gl.OPERAND0_ALPHA+i, w.enum(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA))
	}
}
