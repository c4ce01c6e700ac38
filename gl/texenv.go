package gl

import (
	"slices"

	"github.com/limn/limn/shade"
)

type environment struct {
	mode     Enum
	color    [4]float32
	lodBias  float32
	combiner [len(combinerParameters)]Enum // stored only
}

var (
	combinerSources = []Enum{TEXTURE, TEXTURE0, CONSTANT, PRIMARY_COLOR, PREVIOUS}
	colorOperands   = []Enum{SRC_COLOR, ONE_MINUS_SRC_COLOR, SRC_ALPHA, ONE_MINUS_SRC_ALPHA}
	alphaOperands   = []Enum{SRC_ALPHA, ONE_MINUS_SRC_ALPHA}
)

// A combinerParameter is one of COMBINE's. One with no choices is a scale.
type combinerParameter struct {
	name, initial Enum
	choices       []Enum
}

var combinerParameters = [...]combinerParameter{
	{COMBINE_RGB, MODULATE, []Enum{REPLACE, MODULATE, ADD, ADD_SIGNED, INTERPOLATE, SUBTRACT, DOT3_RGB, DOT3_RGBA}},
	{COMBINE_ALPHA, MODULATE, []Enum{REPLACE, MODULATE, ADD, ADD_SIGNED, INTERPOLATE, SUBTRACT}},
	{SRC0_RGB, TEXTURE, combinerSources}, {SRC1_RGB, PREVIOUS, combinerSources}, {SRC2_RGB, CONSTANT, combinerSources},
	{SRC0_ALPHA, TEXTURE, combinerSources}, {SRC1_ALPHA, PREVIOUS, combinerSources}, {SRC2_ALPHA, CONSTANT, combinerSources},
	{OPERAND0_RGB, SRC_COLOR, colorOperands}, {OPERAND1_RGB, SRC_COLOR, colorOperands}, {OPERAND2_RGB, SRC_ALPHA, colorOperands},
	{OPERAND0_ALPHA, SRC_ALPHA, alphaOperands}, {OPERAND1_ALPHA, SRC_ALPHA, alphaOperands}, {OPERAND2_ALPHA, SRC_ALPHA, alphaOperands},
	{RGB_SCALE, 1, nil}, {ALPHA_SCALE, 1, nil},
}

func findCombinerParameter(pname Enum) int {
	return slices.IndexFunc(combinerParameters[:], func(p combinerParameter) bool { return p.name == pname })
}

func initialEnvironment() environment {
	e := environment{mode: MODULATE}
	for i, p := range combinerParameters {
		e.combiner[i] = p.initial
	}
	return e
}

func init() {
	declare(TEXTURE_BIT, dirtyState,
		stored(initialEnvironment(), func(a *attributes) *environment { return &a.texturing.environment }),
	)
}

// TexEnvi sets the TEXTURE_ENV_MODE of the target TEXTURE_ENV, which says how a texel changes a
// fragment's colour: MODULATE (initially) multiplies it, REPLACE replaces it, DECAL lays the texel
// over it, BLEND moves it towards TEXTURE_ENV_COLOR, and ADD adds to it.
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

func (c *Context) setTexEnv(call string, target, pname Enum, a argument) {
	if c.recording {
		c.record(func(c *Context) { c.setTexEnv(call, target, pname, a) })
	} else if env, f := c.texturing.environment.with(target, pname, a); c.inBlock || f.failed() {
		c.reject(f, call, target, pname, a)
	} else {
		change(c, dirtyState, &c.texturing.environment, env)
	}
}

var unknownEnvironment = badEnum("the target must be TEXTURE_ENV, or TEXTURE_FILTER_CONTROL for TEXTURE_LOD_BIAS")

func (e environment) with(target, pname Enum, a argument) (environment, fault) {
	switch {
	case target == TEXTURE_FILTER_CONTROL && pname == TEXTURE_LOD_BIAS:
		e.lodBias = a.values[0]
		return e, a.need(1)
	case target != TEXTURE_ENV:
		return e, unknownEnvironment
	case pname == TEXTURE_ENV_MODE:
		e.mode = a.enum()
		return e, a.oneOf(MODULATE, REPLACE, DECAL, BLEND, ADD, COMBINE)
	case pname == TEXTURE_ENV_COLOR:
		e.color = saturate(a.values)
		return e, a.need(4)
	}
	i := findCombinerParameter(pname)
	if i < 0 {
		return e, unknownParameter
	}
	e.combiner[i] = a.enum()
	if choices := combinerParameters[i].choices; choices != nil {
		return e, a.oneOf(choices...)
	}
	if x := a.values[0]; x != 1 && x != 2 && x != 4 {
		return e, badValue("the scale must be 1, 2 or 4")
	}
	return e, noFault
}

// GetTexEnvfv reads a parameter of the texture environment.
func (c *Context) GetTexEnvfv(target, pname Enum, params []float32) {
	var a answer
	switch e, i := &c.texturing.environment, findCombinerParameter(pname); {
	case target == TEXTURE_FILTER_CONTROL && pname == TEXTURE_LOD_BIAS:
		a = numbers(e.lodBias)
	case target != TEXTURE_ENV:
		a.fault = unknownEnvironment
	case pname == TEXTURE_ENV_MODE:
		a = numbers(e.mode)
	case pname == TEXTURE_ENV_COLOR:
		a = numbers(e.color[:]...)
	case i >= 0:
		a = numbers(e.combiner[i])
	}
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetTexEnvfv", target, pname, sliceLength(len(params)))
	}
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
	return shade.Modulate // which is also what COMBINE initially does
}
