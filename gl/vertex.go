package gl

import "github.com/limn/limn/internal/pipeline/geometry"

var primitiveModes = [...]geometry.Mode{
	POINTS: geometry.PointList, LINES: geometry.LineList, LINE_LOOP: geometry.LineLoop, LINE_STRIP: geometry.LineStrip,
	TRIANGLES: geometry.TriangleList, TRIANGLE_STRIP: geometry.TriangleStrip, TRIANGLE_FAN: geometry.TriangleFan,
	QUADS: geometry.QuadList, QUAD_STRIP: geometry.QuadStrip, POLYGON: geometry.Polygon,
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
// [Context.End], only vertices, their attributes, materials and CallList are allowed. A POLYGON or a
// LINE_LOOP is held whole until End.
func (c *Context) Begin(mode Enum) {
	switch {
	case c.recording:
		c.recordBegin(mode)
	case c.inBlock || mode > POLYGON:
		c.reject(unknownPrimitive, "Begin", primitiveName(mode))
	case c.readyToDraw("Begin"):
		c.inBlock = true
		c.queue.Begin(primitiveModes[mode])
	}
}

// readyToDraw brings the queue up to date, or reports that the framebuffer cannot be drawn into.
func (c *Context) readyToDraw(call string) bool {
	if f := c.drawSurface().incomplete; f.failed() {
		c.report(f, call)
		return false
	}
	c.sync()
	return true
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
// coordinates and other attributes. Outside Begin and End it does nothing.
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

// Rectf draws the rectangle that has the opposite corners (x1, y1, 0) and (x2, y2, 0).
func (c *Context) Rectf(x1, y1, x2, y2 float32) {
	switch {
	case c.recording && (c.inBlock || c.recorder.place != outside):
		c.record(func(c *Context) { c.Rectf(x1, y1, x2, y2) })
	case c.inBlock:
		c.reject(insideBlock, "Rectf", x1, y1, x2, y2)
	default:
		c.Begin(QUADS)
		c.Vertex2f(x1, y1)
		c.Vertex2f(x2, y1)
		c.Vertex2f(x2, y2)
		c.Vertex2f(x1, y2)
		c.End()
	}
}
