package gl

import (
	"cmp"

	"github.com/limn/limn/internal/pipeline/target"
)

// BlitFramebuffer copies a rectangle of the read framebuffer to one of the draw framebuffer. Each is
// given by two corners, so the picture may be stretched or mirrored. mask names the buffers, as for
// [Context.Clear], and those that either framebuffer lacks are skipped. The filter is NEAREST, or for
// colours alone LINEAR. Only the scissor test applies.
//
// It also resolves a multisampled framebuffer: a colour is the mean of a pixel's samples, and a depth
// or a stencil value that of the first. If either is multisampled, the rectangles must have one size.
func (c *Context) BlitFramebuffer(srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1 int, mask, filter Enum) {
	if c.recording {
		c.record(func(c *Context) {
			c.BlitFramebuffer(srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1, mask, filter)
		})
		return
	}
	across, up := target.NewMapping(srcX0, srcX1, dstX0, dstX1), target.NewMapping(srcY0, srcY1, dstY0, dstY1)
	if f := c.blit(across, up, mask, filter); f.failed() {
		c.reject(f, "BlitFramebuffer", srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1, hexadecimal(mask), filter)
	}
}

func (c *Context) blit(across, up target.Mapping, mask, filter Enum) fault {
	from, to := c.readSurface(), c.drawSurface()
	switch {
	case c.inBlock:
		return insideBlock
	case to.incomplete.failed():
		return to.incomplete
	case from.incomplete.failed():
		return from.incomplete
	case filter != NEAREST && filter != LINEAR:
		return badEnum("the filter must be NEAREST or LINEAR")
	case mask&^(COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT) != 0:
		return badValue("the mask has a bit that names no buffer")
	case filter == LINEAR && mask&^COLOR_BUFFER_BIT != 0:
		return badOperation("depths and stencil values need the filter NEAREST")
	case max(from.Samples, to.Samples) > 1 && (across.Stretches() || up.Stretches()):
		return badOperation("with multisampling, the rectangles must have the same size")
	case !c.drawsPixels():
		return noFault
	}
	c.flushQueue()
	from.hold()
	to.claim()
	if guard := cmp.Or(from.Guard, to.Guard); guard != nil { // there is just one
		guard.Lock()
		defer guard.Unlock()
	}
	job := target.Blit{Across: across, Up: up, Linear: filter == LINEAR, Source: from.Bounds(), Within: to.Bounds()}
	if c.on(SCISSOR_TEST) {
		job.Within = c.scissor.within(job.Within)
	}
	for _, bit := range bufferBits {
		if job.From, job.To, job.Resolved = from.buffer(bit), to.buffer(bit), nil; mask&bit != 0 && job.From != nil && job.To != nil {
			if bit == COLOR_BUFFER_BIT {
				job.Resolved = to.Resolved
			}
			c.blitter.Run(&job, c.rasterizer.Workers())
		}
	}
	return noFault
}
