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

// generators holds a unit's, for s, t, r and q.
type generators [4]generator

func init() {
	declare(TEXTURE_BIT, dirtyTexMappings,
		unitCapability(TEXTURE_GEN_S), unitCapability(TEXTURE_GEN_T), unitCapability(TEXTURE_GEN_R), unitCapability(TEXTURE_GEN_Q),
	)
	s, t := [4]float32{0: 1}, [4]float32{1: 1}
	initial := generators{{EYE_LINEAR, s, s}, {EYE_LINEAR, t, t}, {mode: EYE_LINEAR}, {mode: EYE_LINEAR}}
	for unit := range maxTextureUnits {
		declare(TEXTURE_BIT, dirtyTexMappings, stored(initial, func(a *attributes) *generators { return &a.texGen[unit] }))
	}
}

func (c *Context) generatorOf(coord Enum) *generator { return &c.texGen[c.texturing.active][coord-S] }

// TexGeni sets TEXTURE_GEN_MODE, which says how the active unit's coordinate S, T, R or Q is computed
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

// TexGenf is [Context.TexGeni] with a float32.
func (c *Context) TexGenf(coord, pname Enum, param float32) {
	c.setTexGen("TexGenf", coord, pname, scalar(param))
}

// TexGeniv is [Context.TexGenfv] with integers.
func (c *Context) TexGeniv(coord, pname Enum, params []int) {
	c.setTexGen("TexGeniv", coord, pname, integers(pname, params))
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
			change(c, dirtyTexMappings, c.generatorOf(coord), g)
		}
	}
}

func (c *Context) editGenerator(coord, pname Enum, a argument) (generator, fault) {
	g := *c.generatorOf(coord)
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
	a := c.queryTexGen(coord, pname)
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetTexGenfv", coord, pname, sliceLength(len(params)))
	}
}

// GetTexGeniv is [Context.GetTexGenfv], rounded.
func (c *Context) GetTexGeniv(coord, pname Enum, params []int) {
	a := c.queryTexGen(coord, pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetTexGeniv", coord, pname, sliceLength(len(params)))
	}
}

func (c *Context) queryTexGen(coord, pname Enum) answer {
	switch {
	case coord < S || coord > Q:
		return answer{fault: unknownCoordinate}
	case pname == TEXTURE_GEN_MODE:
		return numbers(c.generatorOf(coord).mode)
	case pname == OBJECT_PLANE:
		return numbers(c.generatorOf(coord).objectPlane[:]...)
	case pname == EYE_PLANE:
		return numbers(c.generatorOf(coord).eyePlane[:]...)
	}
	return answer{}
}

// texMappings returns those of the units up to the last that changes its coordinates.
func (c *Context) texMappings() []geometry.TexMapping {
	mappings, count, plain := &c.scratch.mappings, 0, geometry.TexMapping{Matrix: vecmath.Identity()}
	for unit := range mappings {
		m := &mappings[unit]
		*m = geometry.TexMapping{Matrix: c.matrices[textureMatrix+unit].top}
		for i := range m.Gen {
			if c.onUnit(unit, TEXTURE_GEN_S+Enum(i)) {
				m.Gen[i] = c.texGen[unit][i].settings()
			}
		}
		if *m != plain {
			count = unit + 1
		}
	}
	return mappings[:count]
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
