package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/geometry"
)

const maxAttribDepth = 16

func init() {
	declare(0, 0,
		computed(ATTRIB_STACK_DEPTH, func(c *Context) answer { return numbers(len(c.attributeStack)) }),
		constant(MAX_ATTRIB_STACK_DEPTH, maxAttribDepth),
	)
}

// savedAttributes is an entry of the attribute stack. Some things that it saves lie outside the
// attributes: the current vertex in the queue, and what belongs to the bound textures and framebuffers.
type savedAttributes struct {
	attributes
	mask     Enum
	current  geometry.Vertex
	textures savedTextures
	buffers  savedBuffers
}

// PushAttrib saves the groups of state whose bits are in mask, such as ENABLE_BIT|LIGHTING_BIT,
// for [Context.PopAttrib] to restore. The stack is 16 deep.
func (c *Context) PushAttrib(mask Enum) {
	switch depth := len(c.attributeStack); {
	case c.recording:
		c.record(func(c *Context) { c.PushAttrib(mask) })
	case c.inBlock || depth == maxAttribDepth:
		c.reject(fault{STACK_OVERFLOW, "the attribute stack is full"}, "PushAttrib", hexadecimal(mask))
	default:
		c.settleMaterials()
		c.attributeStack = slices.Grow(c.attributeStack, 1)[:depth+1]
		saved := &c.attributeStack[depth]
		saved.attributes, saved.mask, saved.current = c.attributes, mask, c.queue.Current
		saved.buffers = c.saveBuffers()
		if mask&TEXTURE_BIT != 0 {
			c.saveTextures(&saved.textures)
		}
	}
}

// PopAttrib restores what the last [Context.PushAttrib] saved.
func (c *Context) PopAttrib() {
	switch depth := len(c.attributeStack); {
	case c.recording:
		c.record(func(c *Context) { c.PopAttrib() })
		c.recorder.forgetAttributes()
	case c.inBlock || depth == 0:
		c.reject(fault{STACK_UNDERFLOW, "there is no PushAttrib to match it"}, "PopAttrib")
	default:
		c.settleMaterials()
		c.restore(&c.attributeStack[depth-1])
		c.attributeStack = c.attributeStack[:depth-1]
	}
}

func (c *Context) restore(saved *savedAttributes) {
	for slot := 1; slot <= capabilities.count; slot++ {
		if v := capabilities.bySlot[slot]; c.enabled[slot] != saved.enabled[slot] && saved.mask&(ENABLE_BIT|v.group) != 0 {
			change(c, v.affects, &c.enabled[slot], saved.enabled[slot])
		}
	}
	for _, group := range table.saved {
		if saved.mask&group.bit == 0 {
			continue
		}
		for _, v := range group.rows {
			if v.restore(&c.attributes, &saved.attributes) {
				c.dirty |= v.affects
			}
		}
	}
	if saved.mask&CURRENT_BIT != 0 {
		c.queue.Current = saved.current
	}
	c.restoreBuffers(saved.buffers, saved.mask)
	if saved.mask&TEXTURE_BIT != 0 {
		c.restoreTextures(&saved.textures)
	}
}
