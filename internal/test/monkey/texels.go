package monkey

import "github.com/limn/limn/gl"

// texels gives the bound textures images from the program, the framebuffer and a pixel buffer,
// changes parts of them, and reads them back.
func (w *writer) texels() {
	border := w.below(2)
	size, pixels := pick(w, 1, 2, 5)+2*border, w.noise(16*9*8*7).tape
	internal := w.enum(gl.RGBA, gl.RGB, gl.SRGB8_ALPHA8, gl.LUMINANCE_ALPHA, gl.COMPRESSED_INTENSITY, gl.ALPHA)
	format, typ := w.pixelLayout()
	x, y, part := w.below(40)-3, w.below(40)-3, w.below(size+1)
	at := w.below(size-part+1) - border
	target := w.enum(gl.TEXTURE_1D, gl.TEXTURE_2D, gl.TEXTURE_2D, gl.TEXTURE_3D)
	readFormat := format
	switch {
	case target != gl.TEXTURE_3D && w.chance(5):
		internal, format, typ, readFormat = gl.DEPTH_COMPONENT24, gl.DEPTH_COMPONENT, gl.UNSIGNED_SHORT, gl.DEPTH_COMPONENT
	case w.chance(8):
		format, typ, readFormat = gl.COLOR_INDEX, w.enum(gl.BITMAP, gl.SHORT), gl.RGBA
	}
	if w.chance(4) {
		w.call("BindBuffer", gl.PIXEL_UNPACK_BUFFER, 9)
		w.call("BufferData", gl.PIXEL_UNPACK_BUFFER, len(pixels), pixels, gl.STREAM_DRAW)
		w.call("PixelStorei", gl.UNPACK_BUFFER_OFFSET, 4*w.below(3))
		pixels = pixels[:0]
	}
	switch target {
	case gl.TEXTURE_1D:
		w.call("CopyTexImage1D", target, 0, internal, x, y, size, border)
		w.call("TexImage1DBorder", target, w.below(2), internal, size, border, format, typ, pixels)
		w.call("TexSubImage1D", target, 0, at, part, format, typ, pixels)
		w.call("CopyTexSubImage1D", target, 0, at, x, y, part/2)
	case gl.TEXTURE_2D:
		w.call("CopyTexImage2D", target, 0, internal, x, y, size, size, border)
		w.call("TexImage2DBorder", target, w.below(2), internal, size, size, border, format, typ, pixels)
		w.call("CopyTexSubImage2D", target, 0, at, at, y, x, part, part/2)
	default:
		w.call("TexImage3DBorder", target, 0, internal, size, size, size, border, format, typ, pixels)
		w.call("TexSubImage3D", target, 0, at, at, at, part, part, part, format, typ, pixels)
		w.call("CopyTexSubImage3D", target, 0, at, at, -border, x, y, part/2, part)
	}
	w.call("BindBuffer", gl.PIXEL_UNPACK_BUFFER, 0)
	w.call("GetTexImage", target, 0, readFormat, w.enum(gl.UNSIGNED_BYTE, gl.FLOAT), make([]byte, 16*9*8*7))
	w.call("GetTexLevelParameterfv", target, 0, w.enum(gl.TEXTURE_WIDTH, gl.TEXTURE_ALPHA_SIZE), one(0))
	w.toggle(target)
	w.call("TexParameteri", target, gl.TEXTURE_BASE_LEVEL, 0)
	w.call("GenerateMipmap", target)
	if w.chance(4) {
		w.compressedTexels()
	}
}

// compressedTexels makes calls that must be rejected, since no compressed format exists to give data in.
func (w *writer) compressedTexels() {
	const format, size = gl.COMPRESSED_RGB, 8
	data := make([]byte, size)
	rejected := func(name string, args ...any) {
		w.call(name, args...)
		w.call("GetError")
	}
	rejected("CompressedTexImage1D", gl.TEXTURE_1D, 0, format, 4, 0, size, data)
	rejected("CompressedTexImage2D", gl.TEXTURE_2D, 0, format, 4, 4, 0, size, data)
	rejected("CompressedTexImage3D", gl.TEXTURE_3D, 0, format, 4, 4, 1, 0, size, data)
	rejected("CompressedTexSubImage1D", gl.TEXTURE_1D, 0, 0, 4, format, size, data)
	rejected("CompressedTexSubImage2D", gl.TEXTURE_2D, 0, 0, 0, 4, 4, format, size, data)
	rejected("CompressedTexSubImage3D", gl.TEXTURE_3D, 0, 0, 0, 0, 4, 4, 1, format, size, data)
	rejected("GetCompressedTexImage", gl.TEXTURE_2D, 0, data)
}
