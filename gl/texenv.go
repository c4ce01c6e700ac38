package gl

import "github.com/limn/limn/shade"

// An environment says how a unit's texture changes a fragment.
type environment struct {
	mode       Enum
	color      [4]float32
	rgb, alpha combiner
	lodBias    float32
}

func init() {
	var initial [maxTextureUnits]environment
	for i := range initial {
		initial[i] = environment{mode: MODULATE, rgb: initialCombiner(SRC_COLOR), alpha: initialCombiner(SRC_ALPHA)}
	}
	declare(TEXTURE_BIT, dirtyState,
		stored(initial, func(a *attributes) *[maxTextureUnits]environment { return &a.texturing.environments }),
	)
	declare(POINT_BIT, dirtyState,
		stored([maxTextureUnits]bool{}, func(a *attributes) *[maxTextureUnits]bool { return &a.texturing.coordReplace }),
	)
}

// TexEnvi sets the TEXTURE_ENV_MODE of the target TEXTURE_ENV, which says how a texel changes a
// fragment's colour: MODULATE (initially) multiplies it, REPLACE replaces it, DECAL lays the texel
// over it, BLEND moves it towards TEXTURE_ENV_COLOR, and ADD adds to it. Each unit has its own.
//
// Under COMBINE, COMBINE_RGB chooses a formula of up to three arguments: REPLACE, MODULATE, ADD,
// ADD_SIGNED, SUBTRACT, INTERPOLATE, DOT3_RGB or DOT3_RGBA. SRC0_RGB says where the first comes from:
// TEXTURE, another unit's such as TEXTURE1, CONSTANT, PRIMARY_COLOR or PREVIOUS. OPERAND0_RGB says
// which part of that it is, and RGB_SCALE multiplies the result. Alpha has the like.
//
// With the target POINT_SPRITE, COORD_REPLACE lays the unit's texture once across each point.
func (c *Context) TexEnvi(target, pname Enum, param int) {
	c.setTexEnv("TexEnvi", target, pname, scalar(param))
}

// TexEnvf is [Context.TexEnvi] with a float. With the target TEXTURE_FILTER_CONTROL, it sets a
// TEXTURE_LOD_BIAS that is added to each texture's own.
func (c *Context) TexEnvf(target, pname Enum, param float32) {
	c.setTexEnv("TexEnvf", target, pname, scalar(param))
}

// TexEnvfv sets TEXTURE_ENV_COLOR, or any parameter of [Context.TexEnvf].
func (c *Context) TexEnvfv(target, pname Enum, params []float32) {
	c.setTexEnv("TexEnvfv", target, pname, floats(params))
}

// TexEnviv is [Context.TexEnvfv] with integers. In a colour, math.MaxInt32 stands for 1.
func (c *Context) TexEnviv(target, pname Enum, params []int) {
	c.setTexEnv("TexEnviv", target, pname, integers(pname, params))
}

func (c *Context) setTexEnv(call string, target, pname Enum, a argument) {
	switch unit := c.texturing.active; {
	case c.recording:
		c.record(func(c *Context) { c.setTexEnv(call, target, pname, a) })
	case target == POINT_SPRITE && pname == COORD_REPLACE:
		if x := a.values[0]; c.inBlock || a.count == 0 || x != TRUE && x != FALSE {
			c.reject(badValue("the value must be TRUE or FALSE"), call, target, pname, a)
		} else {
			change(c, dirtyState, &c.texturing.coordReplace[unit], x == TRUE)
		}
	default:
		env := c.texturing.environments[unit]
		if f := env.set(target, pname, a); c.inBlock || f.failed() {
			c.reject(f, call, target, pname, a)
		} else {
			change(c, dirtyState, &c.texturing.environments[unit], env)
		}
	}
}

var unknownEnvironment = badEnum("the target must be TEXTURE_ENV, TEXTURE_FILTER_CONTROL for TEXTURE_LOD_BIAS, or POINT_SPRITE for COORD_REPLACE")

func (e *environment) set(target, pname Enum, a argument) fault {
	switch x := a.values[0]; {
	case target == TEXTURE_FILTER_CONTROL && pname == TEXTURE_LOD_BIAS:
		e.lodBias = x
		return a.need(1)
	case target != TEXTURE_ENV:
		return unknownEnvironment
	case pname == TEXTURE_ENV_MODE:
		e.mode = a.enum()
		return a.oneOf(MODULATE, REPLACE, DECAL, BLEND, ADD, COMBINE)
	case pname == TEXTURE_ENV_COLOR:
		e.color = saturate(a.values)
		return a.need(4)
	case pname == RGB_SCALE || pname == ALPHA_SCALE:
		if *e.scale(pname) = x; x != 1 && x != 2 && x != 4 {
			return badValue("the scale must be 1, 2 or 4")
		}
		return noFault
	}
	field, choices := e.choice(pname)
	if field == nil {
		return unknownParameter
	}
	*field = a.enum()
	return a.oneOf(choices...)
}

func (e *environment) scale(pname Enum) *float32 {
	if pname == RGB_SCALE {
		return &e.rgb.scale
	}
	return &e.alpha.scale
}

// GetTexEnvfv reads a parameter of the active unit's environment.
func (c *Context) GetTexEnvfv(target, pname Enum, params []float32) {
	a := c.queryTexEnv(target, pname)
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetTexEnvfv", target, pname, sliceLength(len(params)))
	}
}

// GetTexEnviv is [Context.GetTexEnvfv], rounded. In a colour, math.MaxInt32 stands for 1.
func (c *Context) GetTexEnviv(target, pname Enum, params []int) {
	a := c.queryTexEnv(target, pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetTexEnviv", target, pname, sliceLength(len(params)))
	}
}

func (c *Context) queryTexEnv(target, pname Enum) answer {
	e := &c.texturing.environments[c.texturing.active]
	switch field, _ := e.choice(pname); {
	case target == TEXTURE_FILTER_CONTROL && pname == TEXTURE_LOD_BIAS:
		return numbers(e.lodBias)
	case target == POINT_SPRITE && pname == COORD_REPLACE:
		return truths(c.texturing.coordReplace[c.texturing.active])
	case target != TEXTURE_ENV:
		return answer{fault: unknownEnvironment}
	case pname == TEXTURE_ENV_MODE:
		return numbers(e.mode)
	case pname == TEXTURE_ENV_COLOR:
		return fractions(e.color[:]...)
	case pname == RGB_SCALE || pname == ALPHA_SCALE:
		return numbers(*e.scale(pname))
	case field != nil:
		return numbers(*field)
	}
	return answer{}
}

func (e *environment) function() shade.Function {
	switch e.mode {
	case REPLACE:
		return shade.Replace
	case DECAL:
		return shade.Decal
	case BLEND:
		return shade.Blend
	case ADD:
		return shade.Add
	}
	return shade.Modulate
}
