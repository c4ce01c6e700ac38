package gl

import (
	"image"
	"image/color"
	"math"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/internal/pipeline/texels"
)

// ReadPixels finishes drawing and copies a rectangle of the framebuffer into pixels, bottom row
// first. The format is one of colour, such as RGBA, or DEPTH_COMPONENT, STENCIL_INDEX or
// DEPTH_STENCIL. Types of several bytes are little-endian, and rows are aligned as
// [Context.PixelStorei] says: initially to 4 bytes. The bytes for pixels outside the framebuffer are
// left as they are.
func (c *Context) ReadPixels(x, y, width, height int, format, typ Enum, pixels []byte) {
	if f := c.readPixels(box{x, y, width, height}, format, typ, pixels); f.failed() {
		c.reject(f, "ReadPixels", x, y, width, height, format, typ, sliceLength(len(pixels)))
	}
}

func (c *Context) readPixels(area box, format, typ Enum, pixels []byte) fault {
	layout, f := findPixelLayout(format, typ)
	switch {
	case c.inBlock || area.width < 0 || area.height < 0:
		return negativeSize
	case f.failed():
		return f
	case format == COLOR_INDEX:
		return badOperation("the framebuffer holds colours, not colour indices")
	}
	plane, corner, f := c.readArea(layout.format.Kind(), area)
	if f.failed() {
		return f
	}
	return c.withPackImage(layout, extent{area.width, area.height, 1}, false, pixels, func(out pixel.Image) {
		transfer := c.pixelTransfer()
		for y := range plane.Height {
			out.Pack(plane.Row(y), corner.X, corner.Y+y, 0, &transfer)
		}
	})
}

// readArea finishes drawing and returns the part of area that lies in the read framebuffer, with
// the place in area of that part's bottom left corner.
func (c *Context) readArea(kind pixel.Kind, area box) (texels.Plane, image.Point, fault) {
	picture, inside := c.Image(), area.within(c.bounds)
	if inside.Empty() {
		return texels.Plane{}, image.Point{}, noFault
	}
	corner := inside.Min.Sub(image.Pt(area.x, area.y))
	if kind == pixel.Colors {
		width, height := c.bounds.Dx(), c.bounds.Dy()
		whole := texels.Plane{Words: pixel.AsWords(picture.Pix), Origin: (height - 1) * width, Stride: -width, Width: width, Height: height}
		return whole.Sub(inside.Min.X, inside.Min.Y, inside.Dx(), inside.Dy()), corner, noFault
	}
	plane := texels.NewPlane(inside.Dx(), inside.Dy())
	for y := range plane.Height {
		for x := range plane.Width {
			at := inside.Min.Add(image.Pt(x, y))
			plane.Row(y)[x] = uint32(math.Round(c.depthAt(at.X, at.Y)*batch.MaxDepth))<<8 | uint32(c.framebuffer.Stencil(at.X, at.Y))
		}
	}
	return plane, corner, noFault
}

func (c *Context) depthAt(x, y int) float64 { return saturateDepth(float64(c.framebuffer.Depth(x, y))) }

// DepthImage finishes drawing and returns a copy of the depth buffer, with the top row first. Depth
// 0, the near plane, is black and depth 1 is white. For more than 16 bits, use [Context.ReadPixels].
func (c *Context) DepthImage() *image.Gray16 {
	c.flushQueue()
	depths := image.NewGray16(c.bounds)
	for y := range c.bounds.Max.Y {
		for x := range c.bounds.Max.X {
			depths.SetGray16(x, c.bounds.Max.Y-1-y, color.Gray16{Y: uint16(math.Round(c.depthAt(x, y) * math.MaxUint16))})
		}
	}
	return depths
}
