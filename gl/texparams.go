package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/internal/vecmath"
)

const maxLODBias, maxAnisotropy = 16, 16

func init() {
	declare(0, 0, constant(MAX_TEXTURE_LOD_BIAS, maxLODBias), constant(MAX_TEXTURE_MAX_ANISOTROPY, maxAnisotropy))
}

type textureParams struct {
	minFilter, magFilter                Enum
	wrap                                [3]Enum
	border                              [4]float32
	baseLevel, maxLevel                 int
	lodBias, minLOD, maxLOD             float32
	anisotropy, priority                float32
	depthMode, compareMode, compareFunc Enum
	generateMipmap                      bool
}

func initialTextureParams(kind texels.Kind) textureParams {
	p := textureParams{
		minFilter: NEAREST_MIPMAP_LINEAR, magFilter: LINEAR, wrap: [3]Enum{REPEAT, REPEAT, REPEAT}, maxLevel: 1000,
		minLOD: -1000, maxLOD: 1000, anisotropy: 1, priority: 1, depthMode: LUMINANCE, compareMode: NONE, compareFunc: LEQUAL,
	}
	if kind == texels.Rectangle {
		p.minFilter, p.wrap = LINEAR, [3]Enum{CLAMP_TO_EDGE, CLAMP_TO_EDGE, CLAMP_TO_EDGE}
	}
	return p
}

// TexParameteri says how the texture bound to target is sampled:
//
//   - TEXTURE_MAG_FILTER: NEAREST or LINEAR (initially).
//   - TEXTURE_MIN_FILTER: one of those, or one of the four such as LINEAR_MIPMAP_LINEAR that need
//     mipmaps. It is initially NEAREST_MIPMAP_LINEAR.
//   - TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R: REPEAT (initially), MIRRORED_REPEAT,
//     CLAMP_TO_EDGE, CLAMP or CLAMP_TO_BORDER.
//   - TEXTURE_BASE_LEVEL, TEXTURE_MAX_LEVEL: the mipmaps that are used.
//   - TEXTURE_LOD_BIAS: added to the level of detail, which is then kept between TEXTURE_MIN_LOD and
//     TEXTURE_MAX_LOD.
//   - TEXTURE_MAX_ANISOTROPY: the most samples for a pixel, from 1 (initially) to 16. More keep a
//     surface sharp where it is seen at a slant.
//   - TEXTURE_COMPARE_MODE: under COMPARE_R_TO_TEXTURE, a texel of depth is 1 if the coordinate r
//     stands to it as TEXTURE_COMPARE_FUNC says, and otherwise 0. That is how a shadow map is read.
//   - DEPTH_TEXTURE_MODE: whether a depth is a LUMINANCE (initially), an INTENSITY or an ALPHA.
//   - GENERATE_MIPMAP: if not 0, the mipmaps follow each change to the base level.
func (c *Context) TexParameteri(target, pname Enum, param int) {
	c.setTexParameter("TexParameteri", target, pname, scalar(param))
}

// TexParameterf is [Context.TexParameteri] with a float.
func (c *Context) TexParameterf(target, pname Enum, param float32) {
	c.setTexParameter("TexParameterf", target, pname, scalar(param))
}

// TexParameterfv sets TEXTURE_BORDER_COLOR, which lies outside the image under CLAMP and
// CLAMP_TO_BORDER, or any parameter of [Context.TexParameteri].
func (c *Context) TexParameterfv(target, pname Enum, params []float32) {
	c.setTexParameter("TexParameterfv", target, pname, floats(params))
}

// TexParameteriv is [Context.TexParameterfv] with integers. In a colour, math.MaxInt32 stands for 1.
func (c *Context) TexParameteriv(target, pname Enum, params []int) {
	c.setTexParameter("TexParameteriv", target, pname, integers(pname, params))
}

func (c *Context) setTexParameter(call string, target, pname Enum, a argument) {
	switch object := c.boundTexture(target); {
	case c.recording:
		c.record(func(c *Context) { c.setTexParameter(call, target, pname, a) })
	case c.inBlock || object == nil:
		c.reject(unknownTarget, call, target, pname, a)
	default:
		c.shared.textures.Lock()
		defer c.shared.textures.Unlock()
		params := object.params
		f := params.set(pname, a)
		if !f.failed() && target == TEXTURE_RECTANGLE {
			f = params.checkRectangle()
		}
		if f.failed() {
			c.reject(f, call, target, pname, a)
		} else {
			c.setTextureParams(object, &params)
		}
	}
}

func (c *Context) setTextureParams(object *textureObject, p *textureParams) {
	if object.params != *p {
		object.setParams(*p)
		c.textureChanged(object)
	}
}

func (t *textureObject) setParams(p textureParams) { t.params, t.sampling = p, p.sampling() }

func (p *textureParams) set(pname Enum, a argument) fault {
	f := a.need(1)
	switch x := a.values[0]; pname {
	case TEXTURE_MAG_FILTER:
		p.magFilter, f = a.enum(), a.oneOf(NEAREST, LINEAR)
	case TEXTURE_MIN_FILTER:
		p.minFilter = a.enum()
		f = a.oneOf(NEAREST, LINEAR, NEAREST_MIPMAP_NEAREST, LINEAR_MIPMAP_NEAREST, NEAREST_MIPMAP_LINEAR, LINEAR_MIPMAP_LINEAR)
	case TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R:
		p.wrap[wrapAxis(pname)], f = a.enum(), a.oneOf(REPEAT, MIRRORED_REPEAT, CLAMP, CLAMP_TO_EDGE, CLAMP_TO_BORDER)
	case TEXTURE_BORDER_COLOR:
		p.border, f = saturate(a.values), a.need(4)
	case TEXTURE_BASE_LEVEL, TEXTURE_MAX_LEVEL:
		if level := int(vecmath.Round(vecmath.Clamp(x, -1, 1<<30))); level < 0 {
			f = badValue("the level must be 0 or more")
		} else if pname == TEXTURE_BASE_LEVEL {
			p.baseLevel = level
		} else {
			p.maxLevel = level
		}
	case TEXTURE_LOD_BIAS:
		p.lodBias = x
	case GENERATE_MIPMAP:
		p.generateMipmap = x != 0
	case TEXTURE_MIN_LOD:
		p.minLOD = x
	case TEXTURE_MAX_LOD:
		p.maxLOD = x
	case TEXTURE_MAX_ANISOTROPY:
		if p.anisotropy = vecmath.Min(x, maxAnisotropy); !(x >= 1) {
			f = badValue("the value must be 1 or more")
		}
	case TEXTURE_PRIORITY:
		p.priority = vecmath.Saturate(x)
	case DEPTH_TEXTURE_MODE:
		p.depthMode, f = a.enum(), a.oneOf(LUMINANCE, INTENSITY, ALPHA)
	case TEXTURE_COMPARE_MODE:
		p.compareMode, f = a.enum(), a.oneOf(NONE, COMPARE_R_TO_TEXTURE)
	case TEXTURE_COMPARE_FUNC:
		p.compareFunc, f = a.enum(), a.oneOf(NEVER, LESS, EQUAL, LEQUAL, GREATER, NOTEQUAL, GEQUAL, ALWAYS)
	default:
		f = unknownParameter
	}
	return f
}

func (p *textureParams) checkRectangle() fault {
	for _, wrap := range p.wrap {
		if wrap == REPEAT || wrap == MIRRORED_REPEAT {
			return badEnum("a rectangle cannot repeat")
		}
	}
	if p.mipmapped() {
		return badEnum("a rectangle has no mipmaps")
	}
	if p.baseLevel != 0 {
		return badValue("a rectangle has only level 0")
	}
	return noFault
}

func (p *textureParams) mipmapped() bool { return p.minFilter != NEAREST && p.minFilter != LINEAR }

func wrapAxis(pname Enum) Enum { return min(pname-TEXTURE_WRAP_S, 2) }

// GetTexParameterfv reads a parameter of the texture bound to target.
func (c *Context) GetTexParameterfv(target, pname Enum, params []float32) {
	a := c.queryTexParameter(target, pname)
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetTexParameterfv", target, pname, sliceLength(len(params)))
	}
}

// GetTexParameteriv is [Context.GetTexParameterfv], rounded. In a colour or a priority, math.MaxInt32
// stands for 1.
func (c *Context) GetTexParameteriv(target, pname Enum, params []int) {
	a := c.queryTexParameter(target, pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetTexParameteriv", target, pname, sliceLength(len(params)))
	}
}

func (c *Context) queryTexParameter(target, pname Enum) answer {
	object := c.boundTexture(target)
	if object == nil {
		return answer{fault: unknownTarget}
	}
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	return object.params.query(pname)
}

func (p *textureParams) query(pname Enum) answer {
	switch pname {
	case TEXTURE_MAG_FILTER:
		return numbers(p.magFilter)
	case TEXTURE_MIN_FILTER:
		return numbers(p.minFilter)
	case TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R:
		return numbers(p.wrap[wrapAxis(pname)])
	case TEXTURE_BORDER_COLOR:
		return fractions(p.border[:]...)
	case TEXTURE_BASE_LEVEL:
		return numbers(p.baseLevel)
	case TEXTURE_MAX_LEVEL:
		return numbers(p.maxLevel)
	case TEXTURE_LOD_BIAS:
		return numbers(p.lodBias)
	case GENERATE_MIPMAP:
		return truths(p.generateMipmap)
	case TEXTURE_MIN_LOD:
		return numbers(p.minLOD)
	case TEXTURE_MAX_LOD:
		return numbers(p.maxLOD)
	case TEXTURE_PRIORITY:
		return fractions(p.priority)
	case TEXTURE_MAX_ANISOTROPY:
		return numbers(p.anisotropy)
	case TEXTURE_RESIDENT:
		return truths(true)
	case DEPTH_TEXTURE_MODE:
		return numbers(p.depthMode)
	case TEXTURE_COMPARE_MODE:
		return numbers(p.compareMode)
	case TEXTURE_COMPARE_FUNC:
		return numbers(p.compareFunc)
	}
	return answer{}
}

var wrapModes = [...]Enum{
	texels.Repeat: REPEAT, texels.Mirror: MIRRORED_REPEAT, texels.ClampToEdge: CLAMP_TO_EDGE,
	texels.Clamp: CLAMP, texels.ClampToBorder: CLAMP_TO_BORDER,
}

func (p *textureParams) sampling() texels.Sampling {
	s := texels.Sampling{
		BaseLevel: p.baseLevel, MaxLevel: p.baseLevel, Bias: p.lodBias, MinLOD: p.minLOD, MaxLOD: p.maxLOD, Border: p.border,
		MagnifyNearest: p.magFilter == NEAREST,
		MinifyNearest:  p.minFilter == NEAREST || p.minFilter == NEAREST_MIPMAP_NEAREST || p.minFilter == NEAREST_MIPMAP_LINEAR,
		MipmapsNearest: p.minFilter == NEAREST_MIPMAP_NEAREST || p.minFilter == LINEAR_MIPMAP_NEAREST,
		DepthAs:        findInternalFormat(p.depthMode).texels,
		Compare:        p.compareMode == COMPARE_R_TO_TEXTURE,
	}
	if p.mipmapped() {
		s.MaxLevel = p.maxLevel
	}
	if p.minFilter != NEAREST {
		s.Anisotropy = p.anisotropy
	}
	for axis, wrap := range p.wrap {
		s.Wrap[axis] = texels.Wrap(slices.Index(wrapModes[:], wrap))
	}
	for i := range s.Passes { // from NEVER on, the functions have a bit each for less, equal and greater
		s.Passes[i] = (p.compareFunc-NEVER)>>i&1 != 0
	}
	return s
}
