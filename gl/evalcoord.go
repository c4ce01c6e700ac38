package gl

import "github.com/limn/limn/internal/pipeline/bezier"

// An evaluator is the maps that are in use. Those that are not are nil.
type evaluator struct {
	vertex, color, normal, texCoord *bezier.Patch
	rational, autoNormal            bool
}

// evaluator chooses among the enabled maps of one or two dimensions. Where several generate the same
// thing, the one with the most values wins.
func (c *Context) evaluator(dimensions int) evaluator {
	first := firstMapTargets[dimensions-1]
	enabled := func(low, high int) *bezier.Patch {
		for kind := high; kind >= low; kind-- {
			if c.on(first + Enum(kind)) {
				return c.evaluators[dimensions-1][kind]
			}
		}
		return nil
	}
	return evaluator{
		vertex: enabled(vertex3Map, vertex4Map), color: enabled(colorMap, colorMap),
		normal: enabled(normalMap, normalMap), texCoord: enabled(texCoord1Map, texCoord4Map),
		rational: c.on(first + vertex4Map), autoNormal: dimensions == 2 && c.on(AUTO_NORMAL),
	}
}

// evaluate adds the vertex at (u, v), and leaves the current attributes as they were.
func (c *Context) evaluate(e *evaluator, u, v float32) {
	if e.vertex == nil || !c.inBlock {
		return
	}
	current := c.queue.Current
	if e.color != nil {
		c.Color4fv(e.color.At(u, v).Array())
	}
	if e.texCoord != nil {
		t := e.texCoord.At(u, v)
		c.TexCoord4f(t.X, t.Y, t.Z, t.W)
	}
	if e.autoNormal {
		c.Normal3fv(e.vertex.Normal(u, v, e.rational).Array())
	} else if e.normal != nil {
		c.Normal3fv(e.normal.At(u, v).XYZ().Array())
	}
	p := e.vertex.At(u, v)
	c.Vertex4f(p.X, p.Y, p.Z, p.W)
	c.queue.Current = current
}

// EvalCoord1f adds a vertex between Begin and End, with all that the enabled curves of
// [Context.Map1f] give at u. The current colour, normal and texture coordinates supply the rest, and
// are not changed. With no curve of vertices enabled, it does nothing.
func (c *Context) EvalCoord1f(u float32) {
	if c.recording {
		c.record(func(c *Context) { c.EvalCoord1f(u) })
		return
	}
	e := c.evaluator(1)
	c.evaluate(&e, u, 0)
}

// EvalCoord2f is [Context.EvalCoord1f] for the patches of [Context.Map2f].
func (c *Context) EvalCoord2f(u, v float32) {
	if c.recording {
		c.record(func(c *Context) { c.EvalCoord2f(u, v) })
		return
	}
	e := c.evaluator(2)
	c.evaluate(&e, u, v)
}
