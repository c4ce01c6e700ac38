package gl

import (
	"image"
	"slices"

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
	s, buffers := c.readSurface(), kindBuffers[layout.format.Kind()]
	if f := s.checkRead(buffers); f.failed() {
		return f
	}
	return c.withPackImage(layout, extent{area.width, area.height, 1}, false, pixels, func(out pixel.Image) {
		c.flushQueue()
		var buffer [1024]uint32
		inside, transfer := area.within(s.Bounds()), c.pixelTransfer()
		for y := inside.Min.Y; y < inside.Max.Y; y++ {
			if row := out.Words(inside.Min.X-area.x, y-area.y, inside.Dx(), &transfer); row != nil {
				s.readRow(buffers, inside.Min.X, y, row)
				continue
			}
			for x := inside.Min.X; x < inside.Max.X; x += len(buffer) {
				row := buffer[:min(inside.Max.X-x, len(buffer))]
				s.readRow(buffers, x, y, row)
				out.Pack(row, x-area.x, y-area.y, 0, &transfer)
			}
		}
	})
}

// kindBuffers gives the buffers that hold each kind of pixel.
var kindBuffers = [...]Enum{
	pixel.Colors: COLOR_BUFFER_BIT, pixel.Depths: DEPTH_BUFFER_BIT, pixel.Stencils: STENCIL_BUFFER_BIT,
	pixel.DepthsAndStencils: DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT,
}

// readArea finishes drawing and returns a copy of the part of area that lies in the read framebuffer,
// with the place in area of that part's bottom left corner. The copy lasts until the next one.
func (c *Context) readArea(kind pixel.Kind, area box) (texels.Plane, image.Point, fault) {
	s := c.readSurface()
	f, inside := s.checkRead(kindBuffers[kind]), area.within(s.Bounds())
	if f.failed() || inside.Empty() {
		return texels.Plane{}, image.Point{}, f
	}
	c.flushQueue()
	plane := c.scratchPlane(inside.Dx(), inside.Dy())
	for y := range plane.Height {
		s.readRow(kindBuffers[kind], inside.Min.X, inside.Min.Y+y, plane.Row(y))
	}
	return plane, inside.Min.Sub(image.Pt(area.x, area.y)), noFault
}

// scratchPlane returns a plane of any contents. Its memory is used again, unless it is vast.
func (c *Context) scratchPlane(width, height int) texels.Plane {
	const mostKept = 8 << 20
	if width*height > mostKept {
		return texels.NewPlane(width, height)
	}
	c.scratch.area = slices.Grow(c.scratch.area[:0], width*height)[:width*height]
	return texels.Plane{Words: c.scratch.area, Stride: width, Width: width, Height: height}
}

// DepthImage finishes drawing and returns a copy of the depth buffer, with the top row first. Depth
// 0, the near plane, is black and depth 1 is white. For more than 16 bits, use [Context.ReadPixels].
func (c *Context) DepthImage() *image.Gray16 {
	c.flushQueue()
	own := surface{Target: c.picture.Target}
	depths, row := image.NewGray16(own.Bounds()), make([]uint32, own.Width)
	if own.Depth == nil {
		return depths
	}
	store := pixel.Store{SwapBytes: true, Alignment: 1}
	out, _ := store.Place(pixel.Depth, pixel.Uint16, own.Width, own.Height, 1, depths.Pix)
	for y := range own.Height {
		own.readRow(DEPTH_BUFFER_BIT, 0, y, row)
		out.Pack(row, 0, own.Height-1-y, 0, nil)
	}
	return depths
}
