package gl

import (
	"image"

	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/internal/pipeline/texels"
)

// CopyTexImage2D is [Context.TexImage2DBorder] with the pixels of the read framebuffer, from their
// bottom left corner (x, y). An internal format of depth takes depths, and any other colours. Texels
// whose pixels lie outside the framebuffer are blank.
func (c *Context) CopyTexImage2D(target Enum, level int, internalFormat Enum, x, y, width, height, border int) {
	c.uploadCopy(upload{
		call: "CopyTexImage2D", dimensions: 2, target: target, level: level,
		defines: true, internal: internalFormat, size: extent{width, height, 1}, bordered: true, border: border,
	}, x, y)
}

// CopyTexImage1D is [Context.CopyTexImage2D] for the single row of TEXTURE_1D.
func (c *Context) CopyTexImage1D(target Enum, level int, internalFormat Enum, x, y, width, border int) {
	c.uploadCopy(upload{
		call: "CopyTexImage1D", dimensions: 1, target: target, level: level,
		defines: true, internal: internalFormat, size: extent{width, 1, 1}, bordered: true, border: border,
	}, x, y)
}

// CopyTexSubImage2D is [Context.TexSubImage2D] with the pixels of the read framebuffer from (x, y) on.
// They go to the texels from (toX, toY) on. Texels whose pixels lie outside the framebuffer are left
// as they are.
func (c *Context) CopyTexSubImage2D(target Enum, level, toX, toY, x, y, width, height int) {
	c.uploadCopy(upload{
		call: "CopyTexSubImage2D", dimensions: 2, target: target, level: level, offset: [3]int{toX, toY}, size: extent{width, height, 1},
	}, x, y)
}

// CopyTexSubImage1D is [Context.CopyTexSubImage2D] for a run of the texels of TEXTURE_1D.
func (c *Context) CopyTexSubImage1D(target Enum, level, toX, x, y, width int) {
	c.uploadCopy(upload{
		call: "CopyTexSubImage1D", dimensions: 1, target: target, level: level, offset: [3]int{toX}, size: extent{width, 1, 1},
	}, x, y)
}

// CopyTexSubImage3D is [Context.CopyTexSubImage2D] for layer toZ of TEXTURE_3D.
func (c *Context) CopyTexSubImage3D(target Enum, level, toX, toY, toZ, x, y, width, height int) {
	c.uploadCopy(upload{
		call: "CopyTexSubImage3D", dimensions: 3, target: target, level: level, offset: [3]int{toX, toY, toZ}, size: extent{width, height, 1},
	}, x, y)
}

// uploadCopy does or records an upload from the framebuffer.
func (c *Context) uploadCopy(u upload, x, y int) {
	if c.recording {
		kept := u
		c.record(func(c *Context) { c.uploadCopy(kept, x, y) })
		return
	}
	u.copies, u.from = true, image.Pt(x, y)
	if f := c.copyTexels(&u); f.failed() {
		c.reject(f, u.call, u.arguments()...)
	}
}

func (c *Context) copyTexels(u *upload) fault {
	f := u.check()
	if c.inBlock {
		return insideBlock
	}
	if !f.failed() && !u.defines {
		f = c.findPart(u)
	}
	if f.failed() {
		return f
	}
	kind := pixel.Colors
	switch u.keeps.texels {
	case texels.Depth:
		kind = pixel.Depths
	case texels.DepthStencil:
		kind = pixel.DepthsAndStencils
	}
	plane, corner, f := c.readArea(kind, box{u.from.X, u.from.Y, u.size.width, u.size.height})
	if f.failed() {
		return f
	}
	source := pixel.FromPlane(kind, plane)
	return c.storeTexels(u, &source, corner)
}
