package gl

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
)

type pointGroup struct {
	size, min, max, fade float32
	attenuation          [3]float32
	origin               Enum
}

var noAttenuation = [3]float32{1, 0, 0}

func init() {
	declare(POINT_BIT, dirtyState,
		capability(POINT_SMOOTH, false),
		capability(POINT_SPRITE, false),
		storedNumber(POINT_SIZE, 1, func(a *attributes) *float32 { return &a.point.size }),
		storedNumber(POINT_SIZE_MIN, 0, func(a *attributes) *float32 { return &a.point.min }),
		storedNumber(POINT_SIZE_MAX, geometry.MaxPointSize, func(a *attributes) *float32 { return &a.point.max }),
		storedNumber(POINT_FADE_THRESHOLD_SIZE, 1, func(a *attributes) *float32 { return &a.point.fade }),
		storedAs(POINT_DISTANCE_ATTENUATION, noAttenuation, func(a *attributes) *[3]float32 { return &a.point.attenuation },
			func(x [3]float32) answer { return numbers(x[:]...) }),
		storedNumber(POINT_SPRITE_COORD_ORIGIN, UPPER_LEFT, func(a *attributes) *Enum { return &a.point.origin }),
		constant(POINT_SIZE_RANGE, 1, geometry.MaxPointSize),
		constant(ALIASED_POINT_SIZE_RANGE, 1, geometry.MaxPointSize),
		constant(POINT_SIZE_GRANULARITY, 1.0/256),
	)
}

// PointSize sets the diameter of points in pixels, initially 1. It is drawn as at most 255, and
// rounded unless POINT_SMOOTH or POINT_SPRITE is enabled.
func (c *Context) PointSize(size float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.PointSize(size) })
	case c.inBlock || !(size > 0):
		c.reject(badValue("the size must be positive"), "PointSize", size)
	default:
		change(c, dirtyState, &c.point.size, size)
	}
}

// PointParameterf sets POINT_SIZE_MIN or POINT_SIZE_MAX (initially 0 and 255), which bound the size
// that a point is drawn with, or POINT_FADE_THRESHOLD_SIZE (1). While multisampling is on, a point that
// would be smaller than that keeps that size, and has its alpha scaled instead.
func (c *Context) PointParameterf(pname Enum, param float32) {
	c.setPointParameter("PointParameterf", pname, scalar(param))
}

// PointParameteri sets any parameter of [Context.PointParameterf], or POINT_SPRITE_COORD_ORIGIN to
// UPPER_LEFT (initially) or LOWER_LEFT. While POINT_SPRITE is enabled a point is a square, and in each
// texture unit that has had TexEnvi(POINT_SPRITE, COORD_REPLACE, TRUE), s and t run across it from that
// corner.
func (c *Context) PointParameteri(pname Enum, param int) {
	c.setPointParameter("PointParameteri", pname, scalar(param))
}

// PointParameterfv sets any parameter of [Context.PointParameteri], or POINT_DISTANCE_ATTENUATION to
// a, b and c, initially 1, 0 and 0. They divide the size of a point at the distance d along the eye's z axis
// by √(a + b·d + c·d²).
func (c *Context) PointParameterfv(pname Enum, params []float32) {
	c.setPointParameter("PointParameterfv", pname, floats(params[:min(len(params), pointValues(pname))]))
}

// PointParameteriv is [Context.PointParameterfv] with integers.
func (c *Context) PointParameteriv(pname Enum, params []int) {
	c.setPointParameter("PointParameteriv", pname, integers(pname, params[:min(len(params), pointValues(pname))]))
}

func pointValues(pname Enum) int {
	if pname == POINT_DISTANCE_ATTENUATION {
		return 3
	}
	return 1
}

func (c *Context) setPointParameter(call string, pname Enum, a argument) {
	if c.recording {
		c.record(func(c *Context) { c.setPointParameter(call, pname, a) })
	} else if point, f := c.point.with(pname, a); c.inBlock || f.failed() {
		c.reject(f, call, pname, a)
	} else {
		change(c, dirtyState, &c.point, point)
	}
}

func (g pointGroup) with(pname Enum, a argument) (pointGroup, fault) {
	switch pname {
	case POINT_DISTANCE_ATTENUATION:
		g.attenuation = [3]float32(a.values[:])
		return g, a.need(3)
	case POINT_SPRITE_COORD_ORIGIN:
		g.origin = a.enum()
		if f := a.oneOf(UPPER_LEFT, LOWER_LEFT); f.failed() {
			return g, badValue(f.cause)
		}
		return g, noFault
	case POINT_SIZE_MIN:
		g.min = a.values[0]
	case POINT_SIZE_MAX:
		g.max = a.values[0]
	case POINT_FADE_THRESHOLD_SIZE:
		g.fade = a.values[0]
	default:
		return g, unknownParameter
	}
	if !(a.values[0] >= 0) {
		return g, badValue("the size must be 0 or more")
	}
	return g, a.need(1)
}

func (c *Context) pointSettings() geometry.Points {
	g, multisampled := &c.point, c.drawSurface().Samples > 1 && c.on(MULTISAMPLE)
	p := geometry.Points{Size: vecmath.Clamp(g.size, g.min, g.max), Smooth: c.on(POINT_SMOOTH)}
	if c.on(POINT_SPRITE) {
		p.Smooth, p.Sprite, p.Upwards = false, true, g.origin == LOWER_LEFT
		for unit, replace := range c.texturing.coordReplace {
			p.Replaced |= batch.Set(truth(replace)) << (int(batch.TexCoord) + unit)
		}
	}
	if g.attenuation != noAttenuation || multisampled && p.Size < g.fade {
		p.Derived, p.Size, p.Attenuation, p.Min, p.Max = true, g.size, vecmath.V3(g.attenuation), g.min, g.max
		if multisampled {
			p.Fade = g.fade
		}
	}
	return p
}
