package gl

import (
	"fmt"

	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
)

func init() {
	row := func(name Enum, a geometry.Attribute, size int, show func(...float32) answer) variable {
		return computed(name, func(c *Context) answer {
			value := c.queue.Current[a].Array()
			if a == geometry.TexCoord {
				value = c.queue.Current[int(a)+c.texturing.active].Array()
			}
			return show(value[:size]...)
		})
	}
	declare(CURRENT_BIT, 0,
		row(CURRENT_NORMAL, geometry.Normal, 3, fractions),
		row(CURRENT_COLOR, geometry.Color, 4, fractions),
		row(CURRENT_TEXTURE_COORDS, geometry.TexCoord, 4, numbers),
		row(CURRENT_SECONDARY_COLOR, geometry.SecondaryColor, 4, fractions),
		row(CURRENT_FOG_COORD, geometry.FogCoord, 1, numbers),
		row(CURRENT_INDEX, geometry.ColorIndex, 1, numbers),
		computed(EDGE_FLAG, func(c *Context) answer { return truths(c.queue.Current[geometry.EdgeFlag].X != 0) }),
	)
}

func initialVertex() (v geometry.Vertex) {
	for a := range v {
		v[a].W = 1
	}
	v[geometry.Normal].Z, v[geometry.EdgeFlag].X, v[geometry.ColorIndex].X = 1, 1, 1
	v[geometry.Color] = vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1}
	return v
}

func (c *Context) setAttribute(a geometry.Attribute, x, y, z, w float32) {
	if c.recording {
		c.recordAttribute(a, x, y, z, w)
		return
	}
	c.queue.Current[a] = vecmath.Vec4{X: x, Y: y, Z: z, W: w}
}

// Normal3f sets the normal of later vertices, initially (0, 0, 1). Lighting expects it to be of
// length 1, unless NORMALIZE is enabled.
func (c *Context) Normal3f(x, y, z float32) {
	// As in Vertex3f, one call fewer is worth these lines.
	if c.recording {
		c.recordAttribute(geometry.Normal, x, y, z, 0)
	} else {
		c.queue.Current[geometry.Normal] = vecmath.Vec4{X: x, Y: y, Z: z}
	}
}

// Normal3d is [Context.Normal3f], after rounding to float32.
func (c *Context) Normal3d(x, y, z float64) { c.Normal3f(float32(x), float32(y), float32(z)) }

// Normal3fv is [Context.Normal3f] with an array.
func (c *Context) Normal3fv(n [3]float32) { c.Normal3f(n[0], n[1], n[2]) }

// Normal3dv is [Context.Normal3d] with an array.
func (c *Context) Normal3dv(n [3]float64) { c.Normal3d(n[0], n[1], n[2]) }

// Color4f sets the colour of later vertices, initially opaque white. Under LIGHTING it counts only
// if COLOR_MATERIAL is enabled.
func (c *Context) Color4f(r, g, b, a float32) { c.setAttribute(geometry.Color, r, g, b, a) }

// Color3f sets an opaque colour.
func (c *Context) Color3f(r, g, b float32) { c.Color4f(r, g, b, 1) }

// Color3fv is [Context.Color3f] with an array.
func (c *Context) Color3fv(rgb [3]float32) { c.Color4f(rgb[0], rgb[1], rgb[2], 1) }

// Color4fv is [Context.Color4f] with an array.
func (c *Context) Color4fv(rgba [4]float32) { c.Color4f(rgba[0], rgba[1], rgba[2], rgba[3]) }

// Color3ub sets an opaque colour, with 255 standing for 1.
func (c *Context) Color3ub(r, g, b uint8) { c.Color4ub(r, g, b, 255) }

// Color4ub sets the colour, with 255 standing for 1.
func (c *Context) Color4ub(r, g, b, a uint8) {
	c.Color4f(float32(r)/255, float32(g)/255, float32(b)/255, float32(a)/255)
}

// TexCoord4f sets the texture coordinates of later vertices, initially (0, 0, 0, 1). At each
// pixel, s, t and r are divided by q.
func (c *Context) TexCoord4f(s, t, r, q float32) { c.setAttribute(geometry.TexCoord, s, t, r, q) }

// TexCoord1f sets the texture coordinates to (s, 0, 0, 1).
func (c *Context) TexCoord1f(s float32) { c.TexCoord4f(s, 0, 0, 1) }

// TexCoord2f sets the texture coordinates to (s, t, 0, 1).
func (c *Context) TexCoord2f(s, t float32) { c.TexCoord4f(s, t, 0, 1) }

// TexCoord3f sets the texture coordinates to (s, t, r, 1).
func (c *Context) TexCoord3f(s, t, r float32) { c.TexCoord4f(s, t, r, 1) }

var noSuchUnit = badEnum(fmt.Sprintf("the unit must be from TEXTURE0 to TEXTURE%d", maxTextureUnits-1))

// MultiTexCoord4f is [Context.TexCoord4f] for any unit, from TEXTURE0 to TEXTURE7.
func (c *Context) MultiTexCoord4f(unit Enum, s, t, r, q float32) {
	if unit-TEXTURE0 >= maxTextureUnits {
		c.refuseAnywhere(noSuchUnit, "MultiTexCoord4f", unit, s, t, r, q)
		return
	}
	c.setAttribute(geometry.TexCoord+geometry.Attribute(unit-TEXTURE0), s, t, r, q)
}

// MultiTexCoord2f sets a unit's texture coordinates to (s, t, 0, 1).
func (c *Context) MultiTexCoord2f(unit Enum, s, t float32) { c.MultiTexCoord4f(unit, s, t, 0, 1) }

// SecondaryColor3f sets the colour, initially black, that is added to later vertices' fragments
// after texturing. It counts only while COLOR_SUM is enabled and LIGHTING is not.
func (c *Context) SecondaryColor3f(r, g, b float32) {
	c.setAttribute(geometry.SecondaryColor, r, g, b, 1)
}

// FogCoordf sets how far away later vertices are for the fog, initially 0. It counts only while
// FOG_COORD_SRC is FOG_COORD: see [Context.Fogi].
func (c *Context) FogCoordf(distance float32) { c.setAttribute(geometry.FogCoord, distance, 0, 0, 1) }

// Indexf sets the colour index, initially 1. It is only stored, since the framebuffer holds colours.
func (c *Context) Indexf(index float32) { c.setAttribute(geometry.ColorIndex, index, 0, 0, 1) }

// EdgeFlag says whether the edges that start at later vertices are drawn when the polygon mode is
// LINE or POINT. They initially are. Strips and fans draw every edge.
func (c *Context) EdgeFlag(boundary bool) {
	c.setAttribute(geometry.EdgeFlag, float32(truth(boundary)), 0, 0, 1)
}
