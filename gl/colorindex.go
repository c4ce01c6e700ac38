package gl

import "math"

// No framebuffer holds colour indices. OpenGL still has a context keep their state, and report it.

type indexGroup struct {
	clear     float32
	writeMask uint32
}

func init() {
	declare(COLOR_BUFFER_BIT, 0,
		storedNumber(INDEX_CLEAR_VALUE, 0, func(a *attributes) *float32 { return &a.color.index.clear }),
		storedNumber(INDEX_WRITEMASK, math.MaxUint32, func(a *attributes) *uint32 { return &a.color.index.writeMask }),
	)
}

// ClearIndex sets INDEX_CLEAR_VALUE, initially 0. It is only stored, since the framebuffer holds colours.
func (c *Context) ClearIndex(index float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ClearIndex(index) })
	case c.inBlock:
		c.reject(insideBlock, "ClearIndex", index)
	default:
		c.color.index.clear = index
	}
}

// IndexMask sets INDEX_WRITEMASK, initially all ones. It is only stored, since the framebuffer holds colours.
func (c *Context) IndexMask(mask uint32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.IndexMask(mask) })
	case c.inBlock:
		c.reject(insideBlock, "IndexMask", hexadecimal(mask))
	default:
		c.color.index.writeMask = mask
	}
}
