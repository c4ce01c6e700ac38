package monkey

import (
	"image"

	"github.com/limn/limn/gl"
)

func (w *writer) pixelLayout() (format, typ gl.Enum) {
	switch w.below(6) {
	case 0:
		return gl.RGB, w.enum(gl.UNSIGNED_BYTE_3_3_2, gl.UNSIGNED_SHORT_5_6_5, gl.UNSIGNED_SHORT_5_6_5_REV)
	case 1:
		return w.enum(gl.RGBA, gl.BGRA), w.enum(gl.UNSIGNED_SHORT_4_4_4_4, gl.UNSIGNED_SHORT_1_5_5_5_REV, gl.UNSIGNED_INT_8_8_8_8, gl.UNSIGNED_INT_2_10_10_10_REV)
	}
	return w.enum(gl.RGBA, gl.RGBA, gl.RGB, gl.BGR, gl.BGRA, gl.LUMINANCE, gl.LUMINANCE_ALPHA, gl.ALPHA, gl.GREEN),
		w.enum(gl.UNSIGNED_BYTE, gl.UNSIGNED_BYTE, gl.UNSIGNED_BYTE, gl.BYTE, gl.UNSIGNED_SHORT, gl.SHORT, gl.UNSIGNED_INT, gl.INT, gl.FLOAT)
}

func (w *writer) texture() {
	which := pick(w, 0, 1, 1, 1, 2)
	target := []gl.Enum{gl.TEXTURE_1D, gl.TEXTURE_2D, gl.TEXTURE_3D}[which]
	w.toggle(target)
	w.call("BindTexture", target, pick(w, 0, 1+which, 4+which)) // a name keeps its first target
	if !w.chance(5) {
		w.textureImage(target)
	}
	w.sampling(target)
	pick(w, (*writer).texEnv, (*writer).texGen, (*writer).attribute)(w)
	if w.chance(16) {
		w.call(pick(w, "GenTextures", "DeleteTextures"), []uint32{uint32(w.below(7)), uint32(w.below(7))})
	}
}

func (w *writer) textureImage(target gl.Enum) {
	width, height, depth := pick(w, 1, 2, 5, 8, 16, 31), pick(w, 1, 3, 4, 16), pick(w, 1, 2, 3)
	internal := w.enum(gl.RGBA, gl.RGBA8, gl.RGB, gl.LUMINANCE, gl.LUMINANCE_ALPHA, gl.INTENSITY, gl.ALPHA)
	format, typ := w.pixelLayout()
	pixels := w.noise(16 * (width + 2) * (height + 1) * depth).tape
	w.call("PixelStorei", w.enum(gl.UNPACK_SWAP_BYTES, gl.UNPACK_SKIP_PIXELS, gl.UNPACK_SKIP_ROWS), w.below(2))
	w.call("PixelStorei", gl.UNPACK_ALIGNMENT, 1<<w.below(4))
	switch {
	case target == gl.TEXTURE_1D:
		w.call("TexImage1D", target, 0, internal, width, format, typ, pixels)
	case target == gl.TEXTURE_3D:
		w.call("TexImage3D", target, 0, internal, width, height, depth, format, typ, pixels)
	case w.chance(4):
		w.call("TexImage", &image.NRGBA{Pix: pixels, Stride: 4 * width, Rect: image.Rect(0, 0, width, height)})
	default:
		w.call("TexImage2D", target, 0, internal, width, height, format, typ, pixels)
		w.call("TexSubImage2D", target, 0, w.below(width/2+1), w.below(height/2+1), width/2, height/2, format, typ, pixels)
	}
	w.call("TexParameteri", target, gl.TEXTURE_BASE_LEVEL, 0)
	w.call("GenerateMipmap", target)
}

func (w *writer) sampling(target gl.Enum) {
	const scalar = "TexParameteri TexParameterf TexParameterfv"
	w.spell(scalar, one(w.enum(gl.NEAREST, gl.LINEAR)), target, gl.TEXTURE_MAG_FILTER)
	w.spell(scalar, one(w.enum(gl.NEAREST, gl.LINEAR, gl.NEAREST_MIPMAP_NEAREST+gl.Enum(w.below(4)), gl.LINEAR_MIPMAP_LINEAR)), target, gl.TEXTURE_MIN_FILTER)
	for range w.below(4) {
		wrap := w.enum(gl.REPEAT, gl.MIRRORED_REPEAT, gl.CLAMP, gl.CLAMP_TO_EDGE)
		w.spell(scalar, one(wrap), target, w.enum(gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T, gl.TEXTURE_WRAP_R))
	}
	if w.chance(3) {
		w.call("TexParameterfv", target, gl.TEXTURE_BORDER_COLOR, w.numbers(4, 0, 1))
		w.spell(scalar, w.numbers(1, 0, 4), target, w.enum(gl.TEXTURE_LOD_BIAS, gl.TEXTURE_BASE_LEVEL, gl.TEXTURE_MAX_LEVEL, gl.GENERATE_MIPMAP))
	}
}

func (w *writer) texEnv() {
	w.spell("TexEnvi TexEnvf TexEnvfv", one(w.enum(gl.MODULATE, gl.REPLACE, gl.DECAL, gl.BLEND, gl.ADD)), gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE)
	w.call("TexEnvfv", gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, w.numbers(4, 0, 1))
}

func (w *writer) texGen() {
	modes := []gl.Enum{gl.OBJECT_LINEAR, gl.EYE_LINEAR, gl.REFLECTION_MAP, gl.NORMAL_MAP, gl.SPHERE_MAP}
	for i, allowed := range []int{5, 5, 4, 2}[:pick(w, 1, 2, 2, 3, 4)] {
		w.toggle(gl.TEXTURE_GEN_S + gl.Enum(i))
		w.spell("TexGeni TexGenfv", one(modes[w.below(allowed)]), gl.S+gl.Enum(i), gl.TEXTURE_GEN_MODE)
		w.call("TexGenfv", gl.S+gl.Enum(i), w.enum(gl.OBJECT_PLANE, gl.EYE_PLANE), w.numbers(4, -2, 2))
	}
}
