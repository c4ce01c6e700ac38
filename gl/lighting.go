package gl

import (
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/shade"
)

type lightingGroup struct {
	shadeModel Enum
	model      light.Model
	lights     [light.MaxLights]light.Light // in eye space
	shadows    [light.MaxLights]shadowParams

	// A colour that COLOR_MATERIAL tracks is out of date here until settleMaterials.
	materials                [2]material.Material
	colorIndexes             [2][3]float32
	trackedFace, trackedMode Enum
}

func init() {
	declare(LIGHTING_BIT, dirtyState,
		capability(LIGHTING, false),
		storedNumber(SHADE_MODEL, SMOOTH, func(a *attributes) *Enum { return &a.lighting.shadeModel }),
		constant(MAX_LIGHTS, light.MaxLights),
	)
	for i := range light.MaxLights {
		initial := light.Default()
		if i > 0 {
			initial.Diffuse, initial.Specular = [4]float32{3: 1}, [4]float32{3: 1}
		}
		declare(LIGHTING_BIT, dirtyLights,
			capability(LIGHT0+Enum(i), false),
			stored(initial, func(a *attributes) *light.Light { return &a.lighting.lights[i] }),
			stored(shadowParams{size: 2048, softness: 2}, func(a *attributes) *shadowParams { return &a.lighting.shadows[i] }),
		)
	}
}

// ShadeModel chooses where colours are computed. FLAT gives a primitive the colour of its last
// vertex, or a POLYGON that of its first. SMOOTH (initially) interpolates the colours of the
// vertices. PHONG interpolates their normals and lights every pixel; without LIGHTING it is SMOOTH.
func (c *Context) ShadeModel(mode Enum) {
	switch {
	case c.recording:
		c.recordSetting(shadeModelSetting, [4]float32{float32(mode)}, func(c *Context) { c.ShadeModel(mode) })
	case c.inBlock || mode != FLAT && mode != SMOOTH && mode != PHONG:
		c.reject(badEnum("the mode must be FLAT, SMOOTH or PHONG"), "ShadeModel", mode)
	default:
		change(c, dirtyState, &c.lighting.shadeModel, mode)
	}
}

func (c *Context) shadeSettings() shade.Model {
	switch {
	case c.lighting.shadeModel == FLAT:
		return shade.Flat
	case c.lighting.shadeModel == PHONG && c.on(LIGHTING):
		return shade.Phong
	}
	return shade.Gouraud
}

// Lightfv sets a parameter of one of LIGHT0 to LIGHT7:
//
//   - AMBIENT, DIFFUSE, SPECULAR: a colour of four values.
//   - POSITION: x, y, z and w. With w = 0 it is the direction towards a distant light.
//   - SPOT_DIRECTION: x, y and z.
//   - any parameter of [Context.Lightf].
//
// The position and the direction are transformed by the modelview matrix as it is now.
func (c *Context) Lightfv(light, pname Enum, params []float32) {
	c.setLight("Lightfv", light, pname, floats(params))
}

// Lightf sets a parameter of a light that has one value:
//
//   - SPOT_EXPONENT: from 0 (initially) to 128.
//   - SPOT_CUTOFF: the degrees from the beam's axis to its edge, up to 90, or 180 (initially) for no spot.
//   - SPOT_INNER_CUTOFF: likewise. If it is the smaller, the beam fades from there to its edge.
//   - CONSTANT_ATTENUATION, LINEAR_ATTENUATION, QUADRATIC_ATTENUATION: initially 1, 0 and 0.
//   - SHADOW_MAP_SIZE, SHADOW_SOFTNESS: the size and the blur of its map in [Context.DrawShadowed].
func (c *Context) Lightf(light, pname Enum, param float32) {
	c.setLight("Lightf", light, pname, scalar(param))
}

// Lighti is [Context.Lightf] with an integer.
func (c *Context) Lighti(light, pname Enum, param int) {
	c.setLight("Lighti", light, pname, scalar(param))
}

// Lightiv is [Context.Lightfv] with integers. In a colour, math.MaxInt32 stands for 1.
func (c *Context) Lightiv(light, pname Enum, params []int) {
	c.setLight("Lightiv", light, pname, integers(pname, params))
}

var unknownLight = badEnum("the light must be from LIGHT0 to LIGHT7")

func (c *Context) setLight(call string, name, pname Enum, a argument) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.setLight(call, name, pname, a) })
	case c.inBlock || name < LIGHT0 || name > LIGHT7:
		c.reject(unknownLight, call, name, pname, a)
	default:
		if f := c.changeLight(int(name-LIGHT0), pname, a); f.failed() {
			c.reject(f, call, name, pname, a)
		}
	}
}

func (c *Context) changeLight(number int, pname Enum, a argument) fault {
	vector, single := c.lighting.parameter(number, pname)
	count := len(vector)
	if single != nil {
		count = 1
	}
	if f := a.need(count); f.failed() {
		return f
	}
	switch x := a.values[0]; pname {
	case POSITION:
		a.values = c.matrices[modelView].top.Apply(vecmath.V4(a.values)).Array()
	case SPOT_DIRECTION:
		a.values = c.matrices[modelView].top.ApplyDirection(vecmath.V4(a.values).XYZ()).WithW(0).Array()
	case SPOT_EXPONENT:
		if !within(x, 0, 128) {
			return badValue("the exponent must be in [0, 128]")
		}
	case SPOT_CUTOFF, SPOT_INNER_CUTOFF:
		if !within(x, 0, 90) && x != 180 {
			return badValue("the cutoff must be in [0, 90] or 180")
		}
	case CONSTANT_ATTENUATION, LINEAR_ATTENUATION, QUADRATIC_ATTENUATION:
		if !(x >= 0) {
			return badValue("the attenuation must be 0 or more")
		}
	case SHADOW_MAP_SIZE:
		if x != 0 && !within(x, minShadowMapSize, maxShadowMapSize) {
			return badValue("the size must be in [64, 8192], or 0 for no shadows")
		}
	case SHADOW_SOFTNESS:
		if !within(x, minSoftness, maxSoftness) {
			return badValue("the softness must be in [1, 8]")
		}
	}
	if single != nil {
		change(c, dirtyLights, single, a.values[0])
	}
	for i := range vector {
		change(c, dirtyLights, &vector[i], a.values[i])
	}
	return noFault
}

func within(x, low, high float32) bool { return x >= low && x <= high }

// parameter finds a light's parameter of several values or of one. Both are nil if there is none.
func (g *lightingGroup) parameter(number int, pname Enum) (vector []float32, single *float32) {
	switch l := &g.lights[number]; pname {
	case AMBIENT:
		vector = l.Ambient[:]
	case DIFFUSE:
		vector = l.Diffuse[:]
	case SPECULAR:
		vector = l.Specular[:]
	case POSITION:
		vector = l.Position[:]
	case SPOT_DIRECTION:
		vector = l.SpotDirection[:]
	case SPOT_EXPONENT:
		single = &l.SpotExponent
	case SPOT_CUTOFF:
		single = &l.SpotCutoff
	case SPOT_INNER_CUTOFF:
		single = &l.SpotInnerCutoff
	case CONSTANT_ATTENUATION:
		single = &l.ConstantAttenuation
	case LINEAR_ATTENUATION:
		single = &l.LinearAttenuation
	case QUADRATIC_ATTENUATION:
		single = &l.QuadraticAttenuation
	case SHADOW_MAP_SIZE:
		single = &g.shadows[number].size
	case SHADOW_SOFTNESS:
		single = &g.shadows[number].softness
	}
	return vector, single
}

// GetLightfv reads a parameter of a light. Its position and direction are in eye coordinates.
func (c *Context) GetLightfv(light, pname Enum, params []float32) {
	a := c.queryLight(light, pname)
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetLightfv", light, pname, sliceLength(len(params)))
	}
}

// GetLightiv is [Context.GetLightfv], rounded. In a colour, math.MaxInt32 stands for 1.
func (c *Context) GetLightiv(light, pname Enum, params []int) {
	a := c.queryLight(light, pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetLightiv", light, pname, sliceLength(len(params)))
	}
}

func (c *Context) queryLight(light, pname Enum) answer {
	if light < LIGHT0 || light > LIGHT7 {
		return answer{fault: unknownLight}
	}
	vector, single := c.lighting.parameter(int(light-LIGHT0), pname)
	switch {
	case single != nil:
		return numbers(*single)
	case pname == POSITION || pname == SPOT_DIRECTION:
		return numbers(vector...)
	}
	return fractions(vector...)
}
