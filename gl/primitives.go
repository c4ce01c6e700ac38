package gl

import (
	"math"

	"github.com/limn/limn/internal/pipeline/geometry"
)

type lineGroup struct {
	width   float32
	factor  int
	pattern uint16
}

type polygonGroup struct {
	cullFace, frontFace       Enum
	modes                     [2]Enum // by face
	offsetFactor, offsetUnits float32
}

func init() {
	declare(LINE_BIT, dirtyState,
		capability(LINE_SMOOTH, false),
		capability(LINE_STIPPLE, false),
		storedNumber(LINE_WIDTH, 1, func(a *attributes) *float32 { return &a.line.width }),
		storedNumber(LINE_STIPPLE_PATTERN, math.MaxUint16, func(a *attributes) *uint16 { return &a.line.pattern }),
		storedNumber(LINE_STIPPLE_REPEAT, 1, func(a *attributes) *int { return &a.line.factor }),
		constant(LINE_WIDTH_RANGE, 1, geometry.MaxLineWidth),
		constant(ALIASED_LINE_WIDTH_RANGE, 1, geometry.MaxLineWidth),
		constant(LINE_WIDTH_GRANULARITY, 1.0/256),
	)
	declare(LIGHTING_BIT, dirtyState,
		storedNumber(PROVOKING_VERTEX, LAST_VERTEX_CONVENTION, func(a *attributes) *Enum { return &a.provoking }),
		constant(QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION, FALSE),
	)
	declare(POLYGON_BIT, dirtyState,
		capability(CULL_FACE, false),
		capability(POLYGON_OFFSET_FILL, false),
		capability(POLYGON_OFFSET_LINE, false),
		capability(POLYGON_OFFSET_POINT, false),
		storedNumber(CULL_FACE_MODE, BACK, func(a *attributes) *Enum { return &a.polygon.cullFace }),
		storedNumber(FRONT_FACE, CCW, func(a *attributes) *Enum { return &a.polygon.frontFace }),
		stored([2]Enum{FILL, FILL}, func(a *attributes) *[2]Enum { return &a.polygon.modes }),
		computed(POLYGON_MODE, func(c *Context) answer { return numbers(c.polygon.modes[:]...) }),
		storedNumber(POLYGON_OFFSET_FACTOR, 0, func(a *attributes) *float32 { return &a.polygon.offsetFactor }),
		storedNumber(POLYGON_OFFSET_UNITS, 0, func(a *attributes) *float32 { return &a.polygon.offsetUnits }),
	)
}

// LineWidth sets the width of lines in pixels, initially 1. It is drawn as at most 255, and
// rounded unless LINE_SMOOTH is enabled.
func (c *Context) LineWidth(width float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.LineWidth(width) })
	case c.inBlock || !(width > 0):
		c.reject(badValue("the width must be positive"), "LineWidth", width)
	default:
		change(c, dirtyState, &c.line.width, width)
	}
}

// LineStipple sets the dashes that lines have while LINE_STIPPLE is enabled. Each bit of the
// pattern, from the lowest, decides factor pixels. The factor is clamped to [1, 256].
func (c *Context) LineStipple(factor int, pattern uint16) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.LineStipple(factor, pattern) })
	case c.inBlock:
		c.reject(insideBlock, "LineStipple", factor, hexadecimal(pattern))
	default:
		change(c, dirtyState, &c.line, lineGroup{c.line.width, clamp(factor, 1, 256), pattern})
	}
}

func (c *Context) lineSettings() geometry.Lines {
	return geometry.Lines{
		Width: c.line.width, Smooth: c.on(LINE_SMOOTH),
		Stippled: c.on(LINE_STIPPLE), Factor: c.line.factor, Pattern: c.line.pattern,
	}
}

// ProvokingVertex chooses the vertex whose colour a line or a triangle has under the shade model
// FLAT: LAST_VERTEX_CONVENTION (initially) or FIRST_VERTEX_CONVENTION. The hub of a fan does not count
// as first. Either way a quad has the colour of its last vertex, and a POLYGON that of its first.
func (c *Context) ProvokingVertex(mode Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ProvokingVertex(mode) })
	case c.inBlock || mode != FIRST_VERTEX_CONVENTION && mode != LAST_VERTEX_CONVENTION:
		c.reject(badEnum("the mode must be FIRST_VERTEX_CONVENTION or LAST_VERTEX_CONVENTION"), "ProvokingVertex", mode)
	default:
		change(c, dirtyState, &c.provoking, mode)
	}
}

var unknownFace = badEnum("the face must be FRONT, BACK or FRONT_AND_BACK")

func isFace(face Enum) bool { return face == FRONT || face == BACK || face == FRONT_AND_BACK }

// CullFace chooses which polygons are discarded while CULL_FACE is enabled: FRONT, BACK
// (initially) or FRONT_AND_BACK.
func (c *Context) CullFace(face Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.CullFace(face) })
	case c.inBlock || !isFace(face):
		c.reject(unknownFace, "CullFace", face)
	default:
		change(c, dirtyState, &c.polygon.cullFace, face)
	}
}

// FrontFace says which way a polygon's vertices run on the screen when it faces the viewer: CCW
// (anticlockwise, initially) or CW.
func (c *Context) FrontFace(winding Enum) {
	switch {
	case c.recording:
		c.recordSetting(frontFaceSetting, [4]float32{float32(winding)}, func(c *Context) { c.FrontFace(winding) })
	case c.inBlock || winding != CW && winding != CCW:
		c.reject(badEnum("the winding must be CW or CCW"), "FrontFace", winding)
	default:
		change(c, dirtyState, &c.polygon.frontFace, winding)
	}
}

// PolygonMode says how the polygons that show a face are drawn: FILL (initially), LINE for their
// outlines or POINT for their corners.
func (c *Context) PolygonMode(face, mode Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.PolygonMode(face, mode) })
	case c.inBlock || !isFace(face):
		c.reject(unknownFace, "PolygonMode", face, mode)
	case mode < POINT || mode > FILL:
		c.reject(badEnum("the mode must be FILL, LINE or POINT"), "PolygonMode", face, mode)
	default:
		if face != BACK {
			change(c, dirtyState, &c.polygon.modes[geometry.Front], mode)
		}
		if face != FRONT {
			change(c, dirtyState, &c.polygon.modes[geometry.Back], mode)
		}
	}
}

// PolygonOffset adds to a polygon's depth factor times its steepest slope, plus units times the
// least difference that the depth buffer resolves. It applies while POLYGON_OFFSET_FILL,
// POLYGON_OFFSET_LINE or POLYGON_OFFSET_POINT, whichever matches the polygon mode, is enabled.
func (c *Context) PolygonOffset(factor, units float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.PolygonOffset(factor, units) })
	case c.inBlock:
		c.reject(insideBlock, "PolygonOffset", factor, units)
	default:
		change(c, dirtyState, &c.polygon.offsetFactor, factor)
		change(c, dirtyState, &c.polygon.offsetUnits, units)
	}
}

func (c *Context) polygonSettings() geometry.Polygons {
	styles := [...]geometry.Style{geometry.Dotted, geometry.Outlined, geometry.Filled} // POINT, LINE and FILL
	p, cull := &c.polygon, c.on(CULL_FACE)
	return geometry.Polygons{
		Clockwise: p.frontFace == CW,
		Cull:      [2]bool{geometry.Front: cull && p.cullFace != BACK, geometry.Back: cull && p.cullFace != FRONT},
		Style:     [2]geometry.Style{styles[p.modes[geometry.Front]-POINT], styles[p.modes[geometry.Back]-POINT]},
		Offset: [3]bool{
			geometry.Filled: c.on(POLYGON_OFFSET_FILL), geometry.Outlined: c.on(POLYGON_OFFSET_LINE), geometry.Dotted: c.on(POLYGON_OFFSET_POINT),
		},
		OffsetFactor: p.offsetFactor,
		OffsetUnits:  p.offsetUnits,
	}
}
