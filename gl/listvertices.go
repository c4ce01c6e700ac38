package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/vecmath"
)

// A vertexCompiler turns the vertices of the open list into models. Each run of blocks and array
// draws with no other call between them becomes one model, followed by a step that leaves the current
// attributes as the list last set them.
//
// A block that cannot be a model is replayed vertex by vertex: one that another call interrupts,
// that the list does not both begin and end, or that sets an attribute only after a vertex has
// taken it from the caller.
type vertexCompiler struct {
	current geometry.Vertex
	known   geometry.Attributes // those that have their value in current, whoever calls the list
	pending geometry.Attributes // those of them that no step stores yet

	model *geometry.Model // not yet a step

	place     place
	primitive Enum

	// The vertices that are in no model or step yet.
	vertices     []geometry.Attributes // what each brings; it takes the rest from the context
	vectors      []vecmath.Vec4        // all that they bring, packed
	atFirst      geometry.Vertex       // current, as it was at the first of them
	knownAtFirst geometry.Attributes
}

// A place says where the list stands among Begin and End, as far as its own calls show.
type place uint8

const (
	outside     place = iota
	wholeBlock        // no step has made this block's Begin
	brokenBlock       // one has
)

// forgetAttributes follows a call that may change the current attributes.
func (v *vertexCompiler) forgetAttributes() { v.known = 0 }

func (c *Context) recordAttribute(a geometry.Attribute, x, y, z, w float32) {
	r := &c.recorder
	r.current[a] = vecmath.Vec4{X: x, Y: y, Z: z, W: w}
	r.known |= 1 << a
	r.pending |= 1 << a
	if c.executing() {
		c.queue.Current[a] = r.current[a]
	}
}

func (c *Context) recordVertex(x, y, z, w float32) {
	r := &c.recorder
	if len(r.vertices) == 0 {
		r.atFirst, r.knownAtFirst = r.current, r.known
	}
	brought := r.pending | 1<<geometry.Position
	r.current[geometry.Position] = vecmath.Vec4{X: x, Y: y, Z: z, W: w}
	r.vertices, r.vectors = append(r.vertices, brought), r.current.Pack(r.vectors, brought)
	c.executeToo(func(c *Context) { c.Vertex4f(x, y, z, w) })
}

func (c *Context) recordBegin(mode Enum) {
	r := &c.recorder
	if r.place != outside || mode > POLYGON {
		c.record(func(c *Context) { c.Begin(mode) })
		return
	}
	if len(r.vertices) > 0 {
		c.emitVertices()
	}
	r.place, r.primitive = wholeBlock, mode
	c.executeToo(func(c *Context) { c.Begin(mode) })
}

func (c *Context) recordEnd() {
	r := &c.recorder
	switch n := len(r.vertices); {
	case r.place != wholeBlock || n > 0 && r.vertices[n-1]&^r.knownAtFirst != 1<<geometry.Position:
		c.record((*Context).End)
	case n > 0:
		rest := r.vectors
		c.modelWith(r.vertices[n-1]).Add(primitiveModes[r.primitive], n, func(i int) *geometry.Vertex {
			rest = r.atFirst.Unpack(rest, r.vertices[i])
			return &r.atFirst
		})
		r.vertices, r.vectors = r.vertices[:0], r.vectors[:0]
		fallthrough
	default:
		c.executeToo((*Context).End)
	}
	r.place = outside
}

// recordArrays copies the vertices that indices name or, if that is nil, count of them from first on.
func (c *Context) recordArrays(mode geometry.Mode, arrays *geometry.Arrays, first, count int, indices []uint32) {
	r := &c.recorder
	if len(r.vertices) > 0 {
		c.emitVertices()
	}
	model, v := c.modelWith(r.pending|arrays.Enabled), r.current
	vertex := func(i int) *geometry.Vertex {
		arrays.Read(&v, first+i)
		return &v
	}
	if indices != nil {
		model.AddElements(mode, indices, vertex)
	} else {
		model.Add(mode, count, vertex)
	}
}

// modelWith returns the model for vertices that bring the attributes in own.
func (c *Context) modelWith(own geometry.Attributes) *geometry.Model {
	r := &c.recorder
	if r.model == nil || r.model.Own != own {
		c.emitModel()
		r.model = &geometry.Model{Own: own}
	}
	return r.model
}

func (c *Context) emitModel() {
	model := c.recorder.model
	if model == nil {
		return
	}
	c.recorder.model = nil
	c.recorder.add(func(c *Context) {
		if c.refuseDrawInBlock(); !c.inBlock && c.readyToDraw("CallList") {
			c.queue.DrawModel(model)
		}
	})
}

// emitVertices turns all that the compiler holds into steps, so that another call can follow.
func (c *Context) emitVertices() {
	r := &c.recorder
	c.emitModel()
	if r.place == wholeBlock {
		mode := r.primitive
		r.add(func(c *Context) { c.Begin(mode) })
		r.place = brokenBlock
	}
	if len(r.vertices) > 0 {
		vertices, vectors := slices.Clone(r.vertices), slices.Clone(r.vectors)
		r.add(func(c *Context) {
			rest := vectors
			for _, brought := range vertices {
				rest = c.queue.Current.Unpack(rest, brought)
				p := c.queue.Current[geometry.Position]
				c.Vertex4f(p.X, p.Y, p.Z, p.W)
			}
		})
		r.vertices, r.vectors = r.vertices[:0], r.vectors[:0]
	}
	if which := r.pending; which != 0 {
		last := r.current.Pack(nil, which)
		r.add(func(c *Context) { c.queue.Current.Unpack(last, which) })
		r.pending = 0
	}
}
