package gl

// OpenGL 1.5 has no specific compressed format, and leaves those to extensions, of which limn has
// none. A generic one such as COMPRESSED_RGB then stands for its base format, and data cannot be
// given in it (sections 3.8.1 and 3.8.3). So all that these calls can do is to report that.

var (
	noCompressedFormat = badEnum("there is no specific compressed format: give the pixels to TexImage2D or its like")
	notCompressed      = badOperation("the image is not compressed")
)

func init() {
	declare(0, 0,
		constant(NUM_COMPRESSED_TEXTURE_FORMATS, 0),
		computed(COMPRESSED_TEXTURE_FORMATS, func(*Context) answer { return answer{empty: true} }),
	)
}

// CompressedTexImage2D would be [Context.TexImage2DBorder] for size bytes of data in one of the
// COMPRESSED_TEXTURE_FORMATS. That list is empty, so every format is an INVALID_ENUM.
func (c *Context) CompressedTexImage2D(target Enum, level int, internalFormat Enum, width, height, border, size int, data []byte) {
	c.refuseCompressedImage("CompressedTexImage2D", target, level, internalFormat, width, height, border, size, sliceLength(len(data)))
}

// CompressedTexImage1D is [Context.CompressedTexImage2D] for TEXTURE_1D.
func (c *Context) CompressedTexImage1D(target Enum, level int, internalFormat Enum, width, border, size int, data []byte) {
	c.refuseCompressedImage("CompressedTexImage1D", target, level, internalFormat, width, border, size, sliceLength(len(data)))
}

// CompressedTexImage3D is [Context.CompressedTexImage2D] for TEXTURE_3D.
func (c *Context) CompressedTexImage3D(target Enum, level int, internalFormat Enum, width, height, depth, border, size int, data []byte) {
	c.refuseCompressedImage("CompressedTexImage3D", target, level, internalFormat, width, height, depth, border, size, sliceLength(len(data)))
}

// refuseCompressedImage answers for a proxy at once, even while a list is open.
func (c *Context) refuseCompressedImage(call string, target Enum, rest ...any) {
	args := append([]any{target}, rest...)
	if place, _ := findImageTarget(target); place.proxy {
		c.reject(noCompressedFormat, call, args...)
	} else {
		c.refuse(noCompressedFormat, call, args...)
	}
}

// CompressedTexSubImage2D would be [Context.TexSubImage2D] for compressed data. As for
// [Context.CompressedTexImage2D], every format is an INVALID_ENUM.
func (c *Context) CompressedTexSubImage2D(target Enum, level, x, y, width, height int, format Enum, size int, data []byte) {
	c.refuse(noCompressedFormat, "CompressedTexSubImage2D", target, level, x, y, width, height, format, size, sliceLength(len(data)))
}

// CompressedTexSubImage1D is [Context.CompressedTexSubImage2D] for TEXTURE_1D.
func (c *Context) CompressedTexSubImage1D(target Enum, level, x, width int, format Enum, size int, data []byte) {
	c.refuse(noCompressedFormat, "CompressedTexSubImage1D", target, level, x, width, format, size, sliceLength(len(data)))
}

// CompressedTexSubImage3D is [Context.CompressedTexSubImage2D] for TEXTURE_3D.
func (c *Context) CompressedTexSubImage3D(target Enum, level, x, y, z, width, height, depth int, format Enum, size int, data []byte) {
	c.refuse(noCompressedFormat, "CompressedTexSubImage3D", target, level, x, y, z, width, height, depth, format, size, sliceLength(len(data)))
}

// GetCompressedTexImage would copy an image whose TEXTURE_COMPRESSED is true into data. None is, so
// any image is an INVALID_OPERATION: use [Context.GetTexImage].
func (c *Context) GetCompressedTexImage(target Enum, level int, data []byte) {
	_, f := findStoredImage(target, level)
	if !f.failed() {
		f = notCompressed
	}
	c.reject(f, "GetCompressedTexImage", target, level, sliceLength(len(data)))
}
