package gl

import (
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/material"
)

// The highest SHININESS, without and with EXTENDED_SHININESS.
const (
	maxShininess         = 128
	maxExtendedShininess = 2048
)

func init() {
	declare(LIGHTING_BIT, dirtyMaterials,
		stored(material.Default(), func(a *attributes) *material.Material { return &a.lighting.materials[geometry.Front] }),
		stored(material.Default(), func(a *attributes) *material.Material { return &a.lighting.materials[geometry.Back] }),
		stored([2][3]float32{{0, 1, 1}, {0, 1, 1}}, func(a *attributes) *[2][3]float32 { return &a.lighting.colorIndexes }),
	)
	declare(LIGHTING_BIT, dirtyState,
		capability(COLOR_MATERIAL, false),
		storedNumber(COLOR_MATERIAL_FACE, FRONT_AND_BACK, func(a *attributes) *Enum { return &a.lighting.trackedFace }),
		storedNumber(COLOR_MATERIAL_PARAMETER, AMBIENT_AND_DIFFUSE, func(a *attributes) *Enum { return &a.lighting.trackedMode }),
	)
	declare(LIGHTING_BIT, 0, capability(EXTENDED_SHININESS, false))
}

// properties is a set of material properties. The front's are in the low bits, and the back's
// above them.
type properties uint16

const (
	ambient properties = 1 << iota
	diffuse
	specular
	emission
	shininess
	colorIndexes

	propertiesPerFace = iota
)

// of returns the properties of one face, in the low bits.
func (p properties) of(face int) properties {
	return p >> (face * propertiesPerFace) & (1<<propertiesPerFace - 1)
}

// findProperties returns what a face and a parameter name, and the number of values that it takes.
// That is 0 if there is no such parameter.
func findProperties(face, pname Enum) (p properties, count int) {
	switch pname {
	case AMBIENT:
		p, count = ambient, 4
	case DIFFUSE:
		p, count = diffuse, 4
	case AMBIENT_AND_DIFFUSE:
		p, count = ambient|diffuse, 4
	case SPECULAR:
		p, count = specular, 4
	case EMISSION:
		p, count = emission, 4
	case SHININESS:
		p, count = shininess, 1
	case COLOR_INDEXES:
		p, count = colorIndexes, 3
	}
	switch face {
	case BACK:
		p <<= propertiesPerFace
	case FRONT_AND_BACK:
		p |= p << propertiesPerFace
	}
	return p, count
}

// Materialfv sets a colour of the FRONT, BACK or FRONT_AND_BACK material: AMBIENT, DIFFUSE (whose
// alpha is the surface's), AMBIENT_AND_DIFFUSE, SPECULAR or EMISSION. It also takes SHININESS, and
// may be called between vertices.
func (c *Context) Materialfv(face, pname Enum, params []float32) {
	c.setMaterial("Materialfv", face, pname, floats(params))
}

// Materialf sets SHININESS, the exponent of highlights. It is from 0 (initially) to 128, or to 2048
// while EXTENDED_SHININESS is enabled.
func (c *Context) Materialf(face, pname Enum, param float32) {
	c.setMaterial("Materialf", face, pname, scalar(param))
}

// Materiali is [Context.Materialf] with an integer.
func (c *Context) Materiali(face, pname Enum, param int) {
	c.setMaterial("Materiali", face, pname, scalar(param))
}

// Materialiv is [Context.Materialfv] with integers. In a colour, math.MaxInt32 stands for 1.
func (c *Context) Materialiv(face, pname Enum, params []int) {
	c.setMaterial("Materialiv", face, pname, integers(pname, params))
}

func (c *Context) setMaterial(call string, face, pname Enum, a argument) {
	p, count := findProperties(face, pname)
	f := a.need(count)
	if !isFace(face) {
		f = unknownFace
	}
	switch {
	case c.recording && f.failed():
		c.record(func(c *Context) { c.setMaterial(call, face, pname, a) })
	case c.recording:
		c.recordSetting(settings(p), a.values, func(c *Context) { c.setMaterial(call, face, pname, a) })
	case f.failed():
		c.report(f, call, face, pname, a)
	case pname == SHININESS && !c.allowsShininess(a.values[0]):
		c.report(badValue("the shininess must be in [0, 128], or in [0, 2048] with EXTENDED_SHININESS enabled"), call, face, pname, a)
	default:
		c.changeMaterials(p&^c.trackedProperties(), a.values)
		if c.inBlock {
			c.sync()
		}
	}
}

func (c *Context) allowsShininess(x float32) bool {
	return within(x, 0, maxShininess) || c.on(EXTENDED_SHININESS) && within(x, 0, maxExtendedShininess)
}

func (c *Context) changeMaterials(both properties, value [4]float32) {
	for face := range c.lighting.materials {
		m, p := &c.lighting.materials[face], both.of(face)
		if p&ambient != 0 {
			change(c, dirtyMaterials, &m.Ambient, value)
		}
		if p&diffuse != 0 {
			change(c, dirtyMaterials, &m.Diffuse, value)
		}
		if p&specular != 0 {
			change(c, dirtyMaterials, &m.Specular, value)
		}
		if p&emission != 0 {
			change(c, dirtyMaterials, &m.Emission, value)
		}
		if p&shininess != 0 {
			change(c, dirtyMaterials, &m.Shininess, value[0])
		}
		if p&colorIndexes != 0 {
			c.lighting.colorIndexes[face] = [3]float32(value[:])
		}
	}
}

// GetMaterialfv reads a parameter of the FRONT or the BACK material.
func (c *Context) GetMaterialfv(face, pname Enum, params []float32) {
	a := c.queryMaterial(face, pname)
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetMaterialfv", face, pname, sliceLength(len(params)))
	}
}

// GetMaterialiv is [Context.GetMaterialfv], rounded. In a colour, math.MaxInt32 stands for 1.
func (c *Context) GetMaterialiv(face, pname Enum, params []int) {
	a := c.queryMaterial(face, pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetMaterialiv", face, pname, sliceLength(len(params)))
	}
}

func (c *Context) queryMaterial(side, pname Enum) answer {
	face := geometry.Front
	if side == BACK {
		face = geometry.Back
	} else if side != FRONT {
		return answer{fault: badEnum("the face must be FRONT or BACK")}
	}
	c.settleMaterials()
	switch m := &c.lighting.materials[face]; pname {
	case AMBIENT:
		return fractions(m.Ambient[:]...)
	case DIFFUSE:
		return fractions(m.Diffuse[:]...)
	case SPECULAR:
		return fractions(m.Specular[:]...)
	case EMISSION:
		return fractions(m.Emission[:]...)
	case SHININESS:
		return numbers(m.Shininess)
	case COLOR_INDEXES:
		return numbers(c.lighting.colorIndexes[face][:]...)
	}
	return answer{}
}

// ColorMaterial chooses the material colours that follow the current colour while COLOR_MATERIAL
// is enabled: AMBIENT, DIFFUSE, SPECULAR, EMISSION or AMBIENT_AND_DIFFUSE, of FRONT, BACK or
// FRONT_AND_BACK. The last of each is the initial one. They keep the last colour that they had.
func (c *Context) ColorMaterial(face, mode Enum) {
	switch _, count := findProperties(face, mode); {
	case c.recording:
		c.record(func(c *Context) { c.ColorMaterial(face, mode) })
	case c.inBlock || !isFace(face):
		c.reject(unknownFace, "ColorMaterial", face, mode)
	case count != 4:
		c.reject(badEnum("the mode must be AMBIENT, DIFFUSE, AMBIENT_AND_DIFFUSE, SPECULAR or EMISSION"), "ColorMaterial", face, mode)
	case face != c.lighting.trackedFace || mode != c.lighting.trackedMode:
		c.settleMaterials()
		c.lighting.trackedFace, c.lighting.trackedMode = face, mode
		c.dirty |= dirtyState
	}
}

func (c *Context) trackedProperties() properties {
	if !c.on(COLOR_MATERIAL) {
		return 0
	}
	p, _ := findProperties(c.lighting.trackedFace, c.lighting.trackedMode)
	return p
}

// settleMaterials stores the current colour in the properties that track it. The pipeline puts each
// vertex's colour in their place by itself, so this is needed only before they are read or let go.
func (c *Context) settleMaterials() {
	if tracked := c.trackedProperties(); tracked != 0 {
		c.changeMaterials(tracked, c.queue.Current[geometry.Color].Array())
	}
}
