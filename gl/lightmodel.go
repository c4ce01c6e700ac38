package gl

import "github.com/limn/limn/light"

func init() {
	declare(LIGHTING_BIT, dirtyLights,
		stored(light.DefaultModel(), func(a *attributes) *light.Model { return &a.lighting.model }),
		computed(LIGHT_MODEL_AMBIENT, func(c *Context) answer { return fractions(c.lighting.model.Ambient[:]...) }),
		computed(LIGHT_MODEL_LOCAL_VIEWER, func(c *Context) answer { return truths(c.lighting.model.LocalViewer) }),
		computed(LIGHT_MODEL_TWO_SIDE, func(c *Context) answer { return truths(c.lighting.model.TwoSide) }),
		computed(LIGHT_MODEL_COLOR_CONTROL, func(c *Context) answer {
			return numbers(SINGLE_COLOR + truth(c.lighting.model.SeparateSpecular))
		}),
		computed(LIGHT_MODEL_SPECULAR, func(c *Context) answer {
			return numbers(SPECULAR_HALFWAY + truth(c.lighting.model.Highlight == light.Reflect))
		}),
	)
}

// LightModelfv sets LIGHT_MODEL_AMBIENT, the colour of light that comes from everywhere, or any
// parameter of [Context.LightModeli].
func (c *Context) LightModelfv(pname Enum, params []float32) {
	c.setLightModel("LightModelfv", pname, floats(params))
}

// LightModeli sets a parameter that belongs to no one light:
//
//   - LIGHT_MODEL_LOCAL_VIEWER: if not 0, highlights are seen from the eye, not from along +z.
//   - LIGHT_MODEL_TWO_SIDE: if not 0, back faces take the back material and a reversed normal.
//   - LIGHT_MODEL_COLOR_CONTROL: SINGLE_COLOR (initially), or SEPARATE_SPECULAR_COLOR to add
//     highlights after texturing.
//   - LIGHT_MODEL_SPECULAR: SPECULAR_HALFWAY (initially) for Blinn's (N·H)ⁿ, or SPECULAR_REFLECT
//     for Phong's (R·V)ⁿ.
func (c *Context) LightModeli(pname Enum, param int) {
	c.setLightModel("LightModeli", pname, scalar(param))
}

// LightModelf is [Context.LightModeli] with a float.
func (c *Context) LightModelf(pname Enum, param float32) {
	c.setLightModel("LightModelf", pname, scalar(param))
}

// LightModeliv is [Context.LightModelfv] with integers. In a colour, math.MaxInt32 stands for 1.
func (c *Context) LightModeliv(pname Enum, params []int) {
	c.setLightModel("LightModeliv", pname, integers(pname, params))
}

func (c *Context) setLightModel(call string, pname Enum, a argument) {
	if c.recording {
		c.record(func(c *Context) { c.setLightModel(call, pname, a) })
	} else if model, f := editLightModel(c.lighting.model, pname, a); c.inBlock || f.failed() {
		c.reject(f, call, pname, a)
	} else {
		if model.SeparateSpecular != c.lighting.model.SeparateSpecular {
			c.dirty |= dirtyState
		}
		change(c, dirtyLights, &c.lighting.model, model)
	}
}

func editLightModel(m light.Model, pname Enum, a argument) (light.Model, fault) {
	switch pname {
	case LIGHT_MODEL_AMBIENT:
		m.Ambient = a.values
		return m, a.need(4)
	case LIGHT_MODEL_LOCAL_VIEWER:
		m.LocalViewer = a.values[0] != 0
		return m, a.need(1)
	case LIGHT_MODEL_TWO_SIDE:
		m.TwoSide = a.values[0] != 0
		return m, a.need(1)
	case LIGHT_MODEL_COLOR_CONTROL:
		m.SeparateSpecular = a.enum() == SEPARATE_SPECULAR_COLOR
		return m, a.oneOf(SINGLE_COLOR, SEPARATE_SPECULAR_COLOR)
	case LIGHT_MODEL_SPECULAR:
		if m.Highlight = light.Halfway; a.enum() == SPECULAR_REFLECT {
			m.Highlight = light.Reflect
		}
		return m, a.oneOf(SPECULAR_HALFWAY, SPECULAR_REFLECT)
	}
	return m, unknownParameter
}
