package gl

import (
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

const maxLODBias = 16

type textureParams struct {
	minFilter, magFilter Enum
	wrap                 [3]Enum
	border               [4]float32
	baseLevel, maxLevel  int
	lodBias              float32
	generateMipmap       bool

	// These change no pixel.
	minLOD, maxLOD, priority            float32
	depthMode, compareMode, compareFunc Enum
}

func initialTextureParams() textureParams {
	return textureParams{
		minFilter: NEAREST_MIPMAP_LINEAR, magFilter: LINEAR, wrap: [3]Enum{REPEAT, REPEAT, REPEAT}, maxLevel: 1000,
		minLOD: -1000, maxLOD: 1000, priority: 1, depthMode: LUMINANCE, compareMode: NONE, compareFunc: LEQUAL,
	}
}

// TexParameteri says how the texture bound to target is sampled:
//
//   - TEXTURE_MAG_FILTER: NEAREST or LINEAR (initially).
//   - TEXTURE_MIN_FILTER: one of those, or one of the four such as LINEAR_MIPMAP_LINEAR that need
//     mipmaps. It is initially NEAREST_MIPMAP_LINEAR.
//   - TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R: REPEAT (initially), MIRRORED_REPEAT,
//     CLAMP_TO_EDGE or CLAMP.
//   - TEXTURE_BASE_LEVEL, TEXTURE_MAX_LEVEL: the mipmaps that are used.
//   - TEXTURE_LOD_BIAS: added to the level of detail.
//   - GENERATE_MIPMAP: if not 0, the mipmaps follow each change to the base level.
func (c *Context) TexParameteri(target, pname Enum, param int) {
	c.setTexParameter("TexParameteri", target, pname, scalar(param))
}

// TexParameterf is [Context.TexParameteri] with a float.
func (c *Context) TexParameterf(target, pname Enum, param float32) {
	c.setTexParameter("TexParameterf", target, pname, scalar(param))
}

// TexParameterfv sets TEXTURE_BORDER_COLOR, which a linear filter blends in under CLAMP, or any
// parameter of [Context.TexParameteri].
func (c *Context) TexParameterfv(target, pname Enum, params []float32) {
	c.setTexParameter("TexParameterfv", target, pname, floats(params))
}

func (c *Context) setTexParameter(call string, target, pname Enum, a argument) {
	switch object := c.boundTexture(target); {
	case c.recording:
		c.record(func(c *Context) { c.setTexParameter(call, target, pname, a) })
	case c.inBlock || object == nil:
		c.reject(unknownTarget, call, target, pname, a)
	default:
		if params, f := object.params.with(pname, a); f.failed() {
			c.reject(f, call, target, pname, a)
		} else {
			change(c, c.ifUsed(object), &object.params, params)
		}
	}
}

func (p textureParams) with(pname Enum, a argument) (textureParams, fault) {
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
	return p, f
}

func wrapAxis(pname Enum) Enum { return min(pname-TEXTURE_WRAP_S, 2) }

// GetTexParameterfv reads a parameter of the texture bound to target.
func (c *Context) GetTexParameterfv(target, pname Enum, params []float32) {
	a := answer{fault: unknownTarget}
	if object := c.boundTexture(target); object != nil {
		a = object.params.query(pname)
	}
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetTexParameterfv", target, pname, sliceLength(len(params)))
	}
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
		return numbers(p.border[:]...)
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
		return numbers(p.priority)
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

func (p *textureParams) recipe(environmentBias float32) recipe {
	r := recipe{baseLevel: p.baseLevel, maxLevel: p.maxLevel, mipmapped: p.minFilter != NEAREST && p.minFilter != LINEAR}
	s := &r.sampling
	s.Border, s.Bias = p.border, vecmath.Clamp(p.lodBias+environmentBias, -maxLODBias, maxLODBias)
	if p.magFilter == NEAREST {
		s.Magnify = texture.Nearest
	}
	if p.minFilter == NEAREST || p.minFilter == NEAREST_MIPMAP_NEAREST || p.minFilter == NEAREST_MIPMAP_LINEAR {
		s.Minify = texture.Nearest
	}
	if p.minFilter == NEAREST_MIPMAP_NEAREST || p.minFilter == LINEAR_MIPMAP_NEAREST {
		s.Mipmap = texture.Nearest
	}
	for axis, wrap := range p.wrap {
		switch wrap {
		case MIRRORED_REPEAT:
			s.Wrap[axis] = texture.Mirror
		case CLAMP_TO_EDGE:
			s.Wrap[axis] = texture.ClampToEdge
		case CLAMP, CLAMP_TO_BORDER:
			s.Wrap[axis] = texture.Clamp
		}
	}
	return r
}
