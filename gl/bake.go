package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
)

// A baker turns the vertices of the open list into models. Each run of blocks and array draws with
// no other call between them becomes one model, followed by a step that leaves the current
// attributes as the list last set them.
//
// A block that cannot be a model is replayed vertex by vertex: one that another call interrupts,
// that the list does not both begin and end, or that sets an attribute only after a vertex has
// taken it from the caller.
type baker struct {
	current geometry.Vertex
	known   geometry.Attributes // those that have their value in current, whoever calls the list
	pending geometry.Attributes // those of them that no step stores yet

	model *geometry.Model // not yet a step

	place        place
	primitive    Enum
	vertices     []geometry.Vertex     // in no model or step yet
	brought      []geometry.Attributes // by each of them; it takes the rest from the context
	knownAtFirst geometry.Attributes   // known, as it was at the first of them
}

// A place says where the list stands among Begin and End, as far as its own calls show.
type place uint8

const (
	outside     place = iota
	wholeBlock        // no step has made this block's Begin
	brokenBlock       // one has
)

// forgetAttributes follows a call that may change the current attributes.
func (b *baker) forgetAttributes() { b.known = 0 }

func (c *Context) recordAttribute(which geometry.Attributes, x, y, z, w float32) {
	b := &c.recorder.baker
	value := vecmath.Vec4{X: x, Y: y, Z: z, W: w}
	given := geometry.Vertex{Color: value, TexCoord: value, Normal: value.XYZ(), Interior: x == 0}
	copyAttributes(&b.current, &given, which)
	b.known |= which
	b.pending |= which
	c.executeToo(func(c *Context) { copyAttributes(&c.queue.Current, &given, which) })
}

func copyAttributes(to, from *geometry.Vertex, which geometry.Attributes) {
	if which&geometry.Color != 0 {
		to.Color = from.Color
	}
	if which&geometry.TexCoord != 0 {
		to.TexCoord = from.TexCoord
	}
	if which&geometry.Normal != 0 {
		to.Normal = from.Normal
	}
	if which&geometry.EdgeFlag != 0 {
		to.Interior = from.Interior
	}
}

func (c *Context) recordVertex(x, y, z, w float32) {
	b := &c.recorder.baker
	if len(b.vertices) == 0 {
		b.knownAtFirst = b.known
	}
	b.current.Position = vecmath.Vec4{X: x, Y: y, Z: z, W: w}
	b.vertices, b.brought = append(b.vertices, b.current), append(b.brought, b.pending)
	c.executeToo(func(c *Context) { c.Vertex4f(x, y, z, w) })
}

func (c *Context) recordBegin(mode Enum) {
	b := &c.recorder.baker
	if b.place != outside || mode > POLYGON {
		c.record(func(c *Context) { c.Begin(mode) })
		return
	}
	if len(b.vertices) > 0 {
		c.emitVertices()
	}
	b.place, b.primitive = wholeBlock, mode
	c.executeToo(func(c *Context) { c.Begin(mode) })
}

func (c *Context) recordEnd() {
	b := &c.recorder.baker
	own := b.pending
	if len(b.brought) > 0 {
		own = b.brought[len(b.brought)-1]
	}
	if b.place == wholeBlock && (len(b.vertices) == 0 || own&^b.knownAtFirst == 0) {
		c.addToModel(b.primitive, own)
		c.executeToo((*Context).End)
	} else {
		c.record(func(c *Context) { c.End() })
	}
	b.place = outside
}

// recordArrays copies the count vertices that index names.
func (c *Context) recordArrays(mode Enum, arrays *geometry.Arrays, count int, index func(int) int) {
	b := &c.recorder.baker
	if b.place != outside || len(b.vertices) > 0 {
		c.emitVertices()
	}
	own := b.pending
	if arrays.Color.Size > 0 {
		own |= geometry.Color
	}
	if arrays.TexCoord.Size > 0 {
		own |= geometry.TexCoord
	}
	if arrays.Normal.Size > 0 {
		own |= geometry.Normal
	}
	b.vertices = slices.Grow(b.vertices, count)
	for i := range count {
		at := index(i)
		b.vertices = append(b.vertices, geometry.Vertex{
			Position: element(&arrays.Position, at, b.current.Position),
			Color:    element(&arrays.Color, at, b.current.Color),
			TexCoord: element(&arrays.TexCoord, at, b.current.TexCoord),
			Normal:   element(&arrays.Normal, at, b.current.Normal.WithW(0)).XYZ(),
			Interior: b.current.Interior,
		})
	}
	c.addToModel(mode, own)
}

// addToModel moves the gathered vertices, which bring the attributes in own, into a model.
func (c *Context) addToModel(mode Enum, own geometry.Attributes) {
	b := &c.recorder.baker
	if len(b.vertices) == 0 {
		return
	}
	if b.model == nil || b.model.Own != own {
		c.emitModel()
		b.model = &geometry.Model{Own: own}
	}
	b.model.Add(geometry.Mode(mode), b.vertices)
	b.vertices, b.brought = b.vertices[:0], b.brought[:0]
}

func (c *Context) emitModel() {
	model := c.recorder.model
	if model == nil {
		return
	}
	c.recorder.model = nil
	c.recorder.add(func(c *Context) {
		if c.inBlock {
			c.report(badOperation("a list that draws whole primitives may not be called between Begin and End"), "CallList")
			return
		}
		c.sync()
		c.queue.DrawModel(model)
	})
}

// emitVertices turns all that the baker holds into steps, so that another call can follow.
func (c *Context) emitVertices() {
	r := &c.recorder
	c.emitModel()
	if r.place == wholeBlock {
		mode := r.primitive
		r.add(func(c *Context) { c.Begin(mode) })
		r.place = brokenBlock
	}
	if len(r.vertices) > 0 {
		vertices, brought := slices.Clone(r.vertices), slices.Clone(r.brought)
		r.add(func(c *Context) {
			for i := range vertices {
				copyAttributes(&c.queue.Current, &vertices[i], brought[i])
				p := &vertices[i].Position
				c.Vertex4f(p.X, p.Y, p.Z, p.W)
			}
		})
		r.vertices, r.brought = r.vertices[:0], r.brought[:0]
	}
	if r.pending != 0 {
		last, which := r.current, r.pending
		r.add(func(c *Context) { copyAttributes(&c.queue.Current, &last, which) })
		r.pending = 0
	}
}
