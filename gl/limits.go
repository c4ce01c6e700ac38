package gl

// The framebuffer's properties.
func init() {
	declare(0, 0,
		constant(SUBPIXEL_BITS, 8),
		constant(RED_BITS, 8),
		constant(GREEN_BITS, 8),
		constant(BLUE_BITS, 8),
		constant(STENCIL_BITS, 8),
		computed(ALPHA_BITS, func(c *Context) answer { return numbers(8 * truth(c.hasAlpha)) }),
		constant(DEPTH_BITS, 24),
		constant(RGBA_MODE, TRUE),
		constant(INDEX_MODE, FALSE),
		constant(DOUBLEBUFFER, FALSE),
		constant(STEREO, FALSE),
		constant(INDEX_BITS, 0),
		constant(AUX_BUFFERS, 0),
		constant(SAMPLE_BUFFERS, 0),
		constant(SAMPLES, 0),
	)
}
