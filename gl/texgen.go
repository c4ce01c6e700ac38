package gl

import (
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
)

// A generator computes one texture coordinate.
type generator struct {
	mode                  Enum
	objectPlane, eyePlane [4]float32
}

func initialGenerators() [4]generator {
	s, t := [4]float32{0: 1}, [4]float32{1: 1}
	return [4]generator{{EYE_LINEAR, s, s}, {EYE_LINEAR, t, t}, {mode: EYE_LINEAR}, {mode: EYE_LINEAR}}
}

func init() {
	declare(TEXTURE_BIT, dirtyState,
		unitCapability(TEXTURE_GEN_S), unitCapability(TEXTURE_GEN_T), unitCapability(TEXTURE_GEN_R), unitCapability(TEXTURE_GEN_Q),
		stored(initialGenerators(), func(a *attributes) *[4]generator { return &a.texturing.generators }),
	)
}

// TexGeni sets TEXTURE_GEN_MODE, which says how the coordinate S, T, R or Q is computed
// while TEXTURE_GEN_S or its like is enabled. OBJECT_LINEAR and EYE_LINEAR (initially) take the
// distance from a plane. SPHERE_MAP is for S and T; REFLECTION_MAP and NORMAL_MAP are for R too.
func (c *Context) TexGeni(coord, pname Enum, param int) {
	c.setTexGen("TexGeni", coord, pname, scalar(param))
}

// TexGenfv sets a coordinate's OBJECT_PLANE, EYE_PLANE or TEXTURE_GEN_MODE. The eye plane is taken
// in the coordinates that the modelview matrix gives now.
func (c *Context) TexGenfv(coord, pname Enum, params []float32) {
	c.setTexGen("TexGenfv", coord, pname, floats(params))
}

var unknownCoordinate = badEnum("the coordinate must be S, T, R or Q")

func (c *Context) setTexGen(call string, coord, pname Enum, a argument) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.setTexGen(call, coord, pname, a) })
	case c.inBlock || coord < S || coord > Q:
		c.reject(unknownCoordinate, call, coord, pname, a)
	default:
		if g, f := c.editGenerator(coord, pname, a); f.failed() {
			c.reject(f, call, coord, pname, a)
		} else {
			change(c, dirtyState, &c.texturing.generators[coord-S], g)
		}
	}
}

func (c *Context) editGenerator(coord, pname Enum, a argument) (generator, fault) {
	g := c.texturing.generators[coord-S]
	switch pname {
	case TEXTURE_GEN_MODE:
		modes := [...]Enum{OBJECT_LINEAR, EYE_LINEAR, REFLECTION_MAP, NORMAL_MAP, SPHERE_MAP}
		allowed := [...]int{5, 5, 4, 2} // how many of them S, T, R and Q may have
		g.mode = a.enum()
		return g, a.oneOf(modes[:allowed[coord-S]]...)
	case OBJECT_PLANE:
		g.objectPlane = a.values
	case EYE_PLANE:
		g.eyePlane = c.planeInEyeSpace(a.values).Array()
	default:
		return g, unknownParameter
	}
	return g, a.need(4)
}

// GetTexGenfv reads a parameter of a generated coordinate. The eye plane is in eye coordinates.
func (c *Context) GetTexGenfv(coord, pname Enum, params []float32) {
	var a answer
	switch {
	case coord < S || coord > Q:
		a.fault = unknownCoordinate
	case pname == TEXTURE_GEN_MODE:
		a = numbers(c.texturing.generators[coord-S].mode)
	case pname == OBJECT_PLANE:
		a = numbers(c.texturing.generators[coord-S].objectPlane[:]...)
	case pname == EYE_PLANE:
		a = numbers(c.texturing.generators[coord-S].eyePlane[:]...)
	}
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetTexGenfv", coord, pname, sliceLength(len(params)))
	}
}

func (g *generator) settings() geometry.TexGen {
	switch g.mode {
	case OBJECT_LINEAR:
		return geometry.TexGen{Mode: geometry.ObjectLinear, Plane: vecmath.V4(g.objectPlane)}
	case SPHERE_MAP:
		return geometry.TexGen{Mode: geometry.SphereMap}
	case REFLECTION_MAP:
		return geometry.TexGen{Mode: geometry.ReflectionMap}
	case NORMAL_MAP:
		return geometry.TexGen{Mode: geometry.NormalMap}
	}
	return geometry.TexGen{Mode: geometry.EyeLinear, Plane: vecmath.V4(g.eyePlane)}
}
