package gl

// The framebuffer's properties.
func init() {
	bits := func(name, buffer Enum, part int) variable {
		return computed(name, func(c *Context) answer { return numbers(bitsOf(c.drawSurface().buffer(buffer))[part]) })
	}
	declare(0, 0,
		constant(SUBPIXEL_BITS, 8),
		bits(RED_BITS, COLOR_BUFFER_BIT, 0),
		bits(GREEN_BITS, COLOR_BUFFER_BIT, 1),
		bits(BLUE_BITS, COLOR_BUFFER_BIT, 2),
		bits(ALPHA_BITS, COLOR_BUFFER_BIT, 3),
		bits(DEPTH_BITS, DEPTH_BUFFER_BIT, 4),
		bits(STENCIL_BITS, STENCIL_BUFFER_BIT, 5),
		constant(RGBA_MODE, TRUE),
		constant(INDEX_MODE, FALSE),
		constant(DOUBLEBUFFER, FALSE),
		constant(STEREO, FALSE),
		constant(INDEX_BITS, 0),
		constant(AUX_BUFFERS, 0),
	)
}
