package gl

import (
	"math"

	"github.com/limn/limn/internal/pipeline/geometry"
)

const maxNameDepth = 64

// selection finds which named things a view holds (OpenGL 1.5, section 5.2).
type selection struct {
	report[uint32]
	hits  int
	names [maxNameDepth]uint32
	depth int

	// Since the name stack last changed.
	hit               bool
	nearest, farthest float32
}

func init() {
	declare(0, 0,
		computed(NAME_STACK_DEPTH, func(c *Context) answer { return numbers(c.render.selection.depth) }),
		computed(SELECTION_BUFFER_SIZE, func(c *Context) answer { return numbers(len(c.render.selection.data)) }),
		constant(MAX_NAME_STACK_DEPTH, maxNameDepth),
	)
}

// SelectBuffer gives the slice that [Context.RenderMode] SELECT fills, and the context keeps it. If
// anything is drawn inside the view between two changes of the name stack, that is a hit. Its record is the
// number of names on the stack, the least and the greatest depth, with 2³²−1 standing for 1, and the
// names from the bottom up. For picking, narrow the view to a few pixels with glu.PickMatrix.
func (c *Context) SelectBuffer(buffer []uint32) {
	if c.inBlock || c.render.mode == SELECT {
		c.reject(badOperation("the buffer is in use: leave the mode SELECT first"), "SelectBuffer", sliceLength(len(buffer)))
		return
	}
	c.render.selection.report = report[uint32]{data: buffer, given: true}
}

func (s *selection) take(vertices []geometry.Result, _ bool) {
	for i := range vertices {
		s.note(vertices[i].Window.Z)
	}
}

func (s *selection) note(depth float32) {
	if !s.hit {
		s.hit, s.nearest, s.farthest = true, depth, depth
	}
	s.nearest, s.farthest = min(s.nearest, depth), max(s.farthest, depth)
}

func (s *selection) recordHit() {
	if !s.hit {
		return
	}
	scale := func(depth float32) uint32 { return uint32(math.Round(float64(depth) * math.MaxUint32)) }
	s.write(uint32(s.depth), scale(s.nearest), scale(s.farthest))
	s.write(s.names[:s.depth]...)
	s.hit = false
	s.hits++
}

// editNames returns the selection, once what was drawn under its present names has been recorded.
func (c *Context) editNames() *selection {
	c.queue.Release()
	c.render.selection.recordHit()
	return &c.render.selection
}

// InitNames empties the name stack. Like the other calls on it, it is ignored outside the mode SELECT.
func (c *Context) InitNames() {
	switch {
	case c.recording:
		c.record((*Context).InitNames)
	case c.inBlock:
		c.reject(insideBlock, "InitNames")
	case c.render.mode == SELECT:
		c.editNames().depth = 0
	}
}

// PushName puts a name on the name stack, which is 64 deep.
func (c *Context) PushName(name uint32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.PushName(name) })
	case c.inBlock || c.render.selection.depth == maxNameDepth:
		c.reject(fault{STACK_OVERFLOW, "the name stack is full"}, "PushName", name)
	case c.render.mode == SELECT:
		s := c.editNames()
		s.names[s.depth] = name
		s.depth++
	}
}

// PopName takes the top name off the name stack.
func (c *Context) PopName() {
	switch selecting := c.render.mode == SELECT; {
	case c.recording:
		c.record((*Context).PopName)
	case c.inBlock || selecting && c.render.selection.depth == 0:
		c.reject(fault{STACK_UNDERFLOW, "there is no PushName to match it"}, "PopName")
	case selecting:
		c.editNames().depth--
	}
}

// LoadName replaces the top name of the name stack.
func (c *Context) LoadName(name uint32) {
	switch selecting := c.render.mode == SELECT; {
	case c.recording:
		c.record(func(c *Context) { c.LoadName(name) })
	case c.inBlock || selecting && c.render.selection.depth == 0:
		c.reject(badOperation("the name stack is empty: call PushName first"), "LoadName", name)
	case selecting:
		s := c.editNames()
		s.names[s.depth-1] = name
	}
}
