package gl

import (
	"math"

	"github.com/limn/limn/raster"
)

func init() {
	declare(COLOR_BUFFER_BIT, 0,
		storedColor(COLOR_CLEAR_VALUE, [4]float32{}, func(a *attributes) *[4]float32 { return &a.color.clear }),
	)
	declare(DEPTH_BUFFER_BIT, 0,
		storedFraction(DEPTH_CLEAR_VALUE, 1, func(a *attributes) *float64 { return &a.depth.clear }),
	)
	declare(STENCIL_BUFFER_BIT, 0,
		storedNumber(STENCIL_CLEAR_VALUE, 0, func(a *attributes) *int { return &a.stencil.clear }),
	)
	declare(COLOR_BUFFER_BIT, dirtyState,
		stored([4]bool{true, true, true, true}, func(a *attributes) *[4]bool { return &a.color.write }),
		computed(COLOR_WRITEMASK, func(c *Context) answer { return truths(c.color.write[:]...) }),
	)
	declare(DEPTH_BUFFER_BIT, dirtyState,
		storedFlag(DEPTH_WRITEMASK, true, func(a *attributes) *bool { return &a.depth.write }),
	)
	declare(STENCIL_BUFFER_BIT, dirtyState,
		storedNumber(STENCIL_WRITEMASK, math.MaxUint32, func(a *attributes) *uint32 { return &a.stencil.writeMask }),
	)
}

// Clear sets the buffers named in mask to their clear values: any of COLOR_BUFFER_BIT,
// DEPTH_BUFFER_BIT, STENCIL_BUFFER_BIT and ACCUM_BUFFER_BIT. It obeys the scissor test and the write masks.
func (c *Context) Clear(mask Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.Clear(mask) })
	case c.inBlock || mask&^(COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT|ACCUM_BUFFER_BIT) != 0:
		c.reject(badValue("the mask has a bit that names no buffer"), "Clear", hexadecimal(mask))
	case c.drawSurface().incomplete.failed():
		c.reject(c.drawSurface().incomplete, "Clear", hexadecimal(mask))
	case c.drawsPixels():
		if mask&ACCUM_BUFFER_BIT != 0 {
			c.clearAccumulation()
		}
		job := &c.scratch.clear
		*job = raster.Clear{
			Scissor: c.scissor.within(c.bounds), Scissored: c.on(SCISSOR_TEST),
			Color: c.color.clear, Depth: float32(c.depth.clear), Stencil: uint8(c.stencil.clear),
			DepthMask: mask&DEPTH_BUFFER_BIT != 0 && c.depth.write,
		}
		if mask&COLOR_BUFFER_BIT != 0 {
			job.ColorMask = c.color.write
		}
		if mask&STENCIL_BUFFER_BIT != 0 {
			job.StencilMask = uint8(c.stencil.writeMask)
		}
		c.claimDrawnTextures()
		c.queue.Clear(job)
	}
}

// ClearColor sets the colour that [Context.Clear] fills with, initially transparent black.
func (c *Context) ClearColor(r, g, b, a float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ClearColor(r, g, b, a) })
	case c.inBlock:
		c.reject(insideBlock, "ClearColor", r, g, b, a)
	default:
		c.color.clear = saturate([4]float32{r, g, b, a})
	}
}

// ClearDepth sets the depth that [Context.Clear] fills with, from 0 to 1 (initially).
func (c *Context) ClearDepth(depth float64) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ClearDepth(depth) })
	case c.inBlock:
		c.reject(insideBlock, "ClearDepth", depth)
	default:
		c.depth.clear = saturateDepth(depth)
	}
}

// ClearStencil sets the value whose low 8 bits [Context.Clear] fills the stencil buffer with,
// initially 0.
func (c *Context) ClearStencil(s int) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ClearStencil(s) })
	case c.inBlock:
		c.reject(insideBlock, "ClearStencil", s)
	default:
		c.stencil.clear = s
	}
}

// ColorMask says which channels drawing and clearing may change. Initially they may change all.
func (c *Context) ColorMask(r, g, b, a bool) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ColorMask(r, g, b, a) })
	case c.inBlock:
		c.reject(insideBlock, "ColorMask", r, g, b, a)
	default:
		change(c, dirtyState, &c.color.write, [4]bool{r, g, b, a})
	}
}

// DepthMask says whether drawing and clearing may change the depth buffer. Initially they may, but
// drawing does so only while DEPTH_TEST is enabled.
func (c *Context) DepthMask(write bool) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.DepthMask(write) })
	case c.inBlock:
		c.reject(insideBlock, "DepthMask", write)
	default:
		change(c, dirtyState, &c.depth.write, write)
	}
}

// StencilMask says which bits of the stencil buffer drawing and clearing may change. Initially they
// may change all.
func (c *Context) StencilMask(mask uint32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.StencilMask(mask) })
	case c.inBlock:
		c.reject(insideBlock, "StencilMask", hexadecimal(mask))
	default:
		change(c, dirtyState, &c.stencil.writeMask, mask)
	}
}
