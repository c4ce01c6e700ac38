package gl

import "github.com/limn/limn/raster"

var blendFactors = [...]Enum{
	raster.Zero: ZERO, raster.One: ONE,
	raster.SourceColor: SRC_COLOR, raster.OneMinusSourceColor: ONE_MINUS_SRC_COLOR,
	raster.SourceAlpha: SRC_ALPHA, raster.OneMinusSourceAlpha: ONE_MINUS_SRC_ALPHA,
	raster.DestinationColor: DST_COLOR, raster.OneMinusDestinationColor: ONE_MINUS_DST_COLOR,
	raster.DestinationAlpha: DST_ALPHA, raster.OneMinusDestinationAlpha: ONE_MINUS_DST_ALPHA,
	raster.ConstantColor: CONSTANT_COLOR, raster.OneMinusConstantColor: ONE_MINUS_CONSTANT_COLOR,
	raster.ConstantAlpha: CONSTANT_ALPHA, raster.OneMinusConstantAlpha: ONE_MINUS_CONSTANT_ALPHA,
	raster.SourceAlphaSaturate: SRC_ALPHA_SATURATE,
}

func init() {
	declare(COLOR_BUFFER_BIT, dirtyState,
		capability(BLEND, false),
		storedNumber(BLEND_SRC_RGB, ONE, func(a *attributes) *Enum { return &a.color.factors[0] }),
		storedNumber(BLEND_DST_RGB, ZERO, func(a *attributes) *Enum { return &a.color.factors[1] }),
		storedNumber(BLEND_SRC_ALPHA, ONE, func(a *attributes) *Enum { return &a.color.factors[2] }),
		storedNumber(BLEND_DST_ALPHA, ZERO, func(a *attributes) *Enum { return &a.color.factors[3] }),
		computed(BLEND_SRC, func(c *Context) answer { return numbers(c.color.factors[0]) }),
		computed(BLEND_DST, func(c *Context) answer { return numbers(c.color.factors[1]) }),
		storedColor(BLEND_COLOR, [4]float32{}, func(a *attributes) *[4]float32 { return &a.color.blendColor }),
	)
	declare(COLOR_BUFFER_BIT, 0,
		capability(DITHER, true),
		capability(INDEX_LOGIC_OP, false),
	)
}

// BlendFunc sets the weights by which a fragment (the source) and the stored colour (the
// destination) are added while BLEND is enabled. They are initially ONE and ZERO. SRC_ALPHA and
// ONE_MINUS_SRC_ALPHA give transparency.
func (c *Context) BlendFunc(src, dst Enum) {
	if c.recording {
		c.record(func(c *Context) { c.BlendFunc(src, dst) })
	} else if f := c.setBlendFactors([4]Enum{src, dst, src, dst}); f.failed() {
		c.reject(f, "BlendFunc", src, dst)
	}
}

// BlendFuncSeparate is [Context.BlendFunc] with other weights for alpha than for colour.
func (c *Context) BlendFuncSeparate(srcRGB, dstRGB, srcAlpha, dstAlpha Enum) {
	if c.recording {
		c.record(func(c *Context) { c.BlendFuncSeparate(srcRGB, dstRGB, srcAlpha, dstAlpha) })
	} else if f := c.setBlendFactors([4]Enum{srcRGB, dstRGB, srcAlpha, dstAlpha}); f.failed() {
		c.reject(f, "BlendFuncSeparate", srcRGB, dstRGB, srcAlpha, dstAlpha)
	}
}

func (c *Context) setBlendFactors(factors [4]Enum) fault {
	switch {
	case c.inBlock || !allAmong(factors[:], blendFactors[:]):
		return badEnum("each must be a blend factor, such as ONE or SRC_ALPHA")
	case factors[1] == SRC_ALPHA_SATURATE || factors[3] == SRC_ALPHA_SATURATE:
		return badEnum("SRC_ALPHA_SATURATE is only for the source")
	}
	change(c, dirtyState, &c.color.factors, factors)
	return noFault
}

// BlendColor sets the colour that the factors CONSTANT_COLOR and CONSTANT_ALPHA stand for.
func (c *Context) BlendColor(r, g, b, a float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.BlendColor(r, g, b, a) })
	case c.inBlock:
		c.reject(insideBlock, "BlendColor", r, g, b, a)
	default:
		change(c, dirtyState, &c.color.blendColor, saturate([4]float32{r, g, b, a}))
	}
}
