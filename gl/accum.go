package gl

func init() {
	declare(0, 0,
		constant(ACCUM_RED_BITS, 0),
		constant(ACCUM_GREEN_BITS, 0),
		constant(ACCUM_BLUE_BITS, 0),
		constant(ACCUM_ALPHA_BITS, 0),
	)
}
