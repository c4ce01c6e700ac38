package gl

import (
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
)

func initialVertex() geometry.Vertex {
	return geometry.Vertex{
		Color:    vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1},
		TexCoord: vecmath.Vec4{W: 1},
		Normal:   vecmath.Vec3{Z: 1},
	}
}

func init() {
	declare(CURRENT_BIT, 0,
		computed(CURRENT_COLOR, func(c *Context) answer {
			v := c.queue.Current.Color
			return fractions(v.X, v.Y, v.Z, v.W)
		}),
		computed(CURRENT_NORMAL, func(c *Context) answer {
			v := c.queue.Current.Normal
			return fractions(v.X, v.Y, v.Z)
		}),
		computed(CURRENT_TEXTURE_COORDS, func(c *Context) answer {
			v := c.queue.Current.TexCoord
			return numbers(v.X, v.Y, v.Z, v.W)
		}),
		computed(EDGE_FLAG, func(c *Context) answer { return truths(!c.queue.Current.Interior) }),
	)
}

var unknownPrimitive = badEnum("the mode must be a primitive, such as TRIANGLES")

// primitiveName names a mode in an error, where a small enum would stand as a number.
func primitiveName(mode Enum) string {
	if mode == POINTS {
		return "POINTS"
	}
	return mode.String()
}

// Begin opens a block of vertices, which mode joins into POINTS, LINES, a LINE_STRIP, a LINE_LOOP,
// TRIANGLES, a TRIANGLE_STRIP, a TRIANGLE_FAN, QUADS, a QUAD_STRIP or a convex POLYGON. Until
// [Context.End], only vertices, their attributes, materials and CallList are allowed.
func (c *Context) Begin(mode Enum) {
	switch {
	case c.recording:
		c.recordBegin(mode)
	case c.inBlock || mode > POLYGON:
		c.reject(unknownPrimitive, "Begin", primitiveName(mode))
	default:
		c.sync()
		c.inBlock = true
		c.queue.Begin(geometry.Mode(mode))
	}
}

// End closes the block that [Context.Begin] opened. Vertices that complete no primitive are dropped.
func (c *Context) End() {
	switch {
	case c.recording:
		c.recordEnd()
	case !c.inBlock:
		c.report(badOperation("there is no Begin to match it"), "End")
	default:
		c.inBlock = false
		c.queue.End()
	}
}

// Vertex4f adds a vertex in homogeneous coordinates, with the current colour, normal, texture
// coordinates and edge flag. Outside Begin and End it does nothing.
func (c *Context) Vertex4f(x, y, z, w float32) {
	if c.recording {
		c.recordVertex(x, y, z, w)
	} else if c.inBlock {
		c.queue.Vertex(x, y, z, w)
	}
}

// Vertex2f adds the vertex (x, y, 0).
func (c *Context) Vertex2f(x, y float32) { c.Vertex4f(x, y, 0, 1) }

// Vertex3f adds the vertex (x, y, z).
func (c *Context) Vertex3f(x, y, z float32) {
	// This is the commonest call of all, and Vertex4f is too large to be inlined.
	if c.recording {
		c.recordVertex(x, y, z, 1)
	} else if c.inBlock {
		c.queue.Vertex(x, y, z, 1)
	}
}

// Vertex3d is [Context.Vertex3f], after rounding to float32.
func (c *Context) Vertex3d(x, y, z float64) { c.Vertex4f(float32(x), float32(y), float32(z), 1) }

// Vertex3fv is [Context.Vertex3f] with an array.
func (c *Context) Vertex3fv(v [3]float32) { c.Vertex4f(v[0], v[1], v[2], 1) }

// Vertex3dv is [Context.Vertex3d] with an array.
func (c *Context) Vertex3dv(v [3]float64) { c.Vertex3d(v[0], v[1], v[2]) }

// Normal3f sets the normal of later vertices, initially (0, 0, 1). Lighting expects it to be of
// length 1, unless NORMALIZE is enabled.
func (c *Context) Normal3f(x, y, z float32) {
	if c.recording {
		c.recordAttribute(geometry.Normal, x, y, z, 0)
		return
	}
	c.queue.Current.Normal = vecmath.Vec3{X: x, Y: y, Z: z}
}

// Normal3d is [Context.Normal3f], after rounding to float32.
func (c *Context) Normal3d(x, y, z float64) { c.Normal3f(float32(x), float32(y), float32(z)) }

// Normal3fv is [Context.Normal3f] with an array.
func (c *Context) Normal3fv(n [3]float32) { c.Normal3f(n[0], n[1], n[2]) }

// Normal3dv is [Context.Normal3d] with an array.
func (c *Context) Normal3dv(n [3]float64) { c.Normal3d(n[0], n[1], n[2]) }

// Color4f sets the colour of later vertices, initially opaque white. Under LIGHTING it counts only
// if COLOR_MATERIAL is enabled.
func (c *Context) Color4f(r, g, b, a float32) {
	if c.recording {
		c.recordAttribute(geometry.Color, r, g, b, a)
		return
	}
	c.queue.Current.Color = vecmath.Vec4{X: r, Y: g, Z: b, W: a}
}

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
func (c *Context) TexCoord4f(s, t, r, q float32) {
	if c.recording {
		c.recordAttribute(geometry.TexCoord, s, t, r, q)
		return
	}
	c.queue.Current.TexCoord = vecmath.Vec4{X: s, Y: t, Z: r, W: q}
}

// TexCoord1f sets the texture coordinates to (s, 0, 0, 1).
func (c *Context) TexCoord1f(s float32) { c.TexCoord4f(s, 0, 0, 1) }

// TexCoord2f sets the texture coordinates to (s, t, 0, 1).
func (c *Context) TexCoord2f(s, t float32) { c.TexCoord4f(s, t, 0, 1) }

// TexCoord3f sets the texture coordinates to (s, t, r, 1).
func (c *Context) TexCoord3f(s, t, r float32) { c.TexCoord4f(s, t, r, 1) }

// EdgeFlag says whether the edges that start at later vertices are drawn when the polygon mode is
// LINE or POINT. They initially are. Strips and fans draw every edge.
func (c *Context) EdgeFlag(boundary bool) {
	if c.recording {
		c.recordAttribute(geometry.EdgeFlag, float32(truth(boundary)), 0, 0, 0)
		return
	}
	c.queue.Current.Interior = !boundary
}
