package gl

import (
	"image"
	"image/color"
	"math"
)

// ReadPixels finishes drawing and copies a rectangle of the framebuffer into pixels, bottom row
// first. The format is one of colour, such as RGBA, or DEPTH_COMPONENT or STENCIL_INDEX. Types of
// several bytes are little-endian, and rows are aligned as [Context.PixelStorei] says: initially to
// 4 bytes. The bytes for pixels outside the framebuffer are left as they are.
func (c *Context) ReadPixels(x, y, width, height int, format, typ Enum, pixels []byte) {
	if f := c.readPixels(box{x, y, width, height}, format, typ, pixels); f.failed() {
		c.reject(f, "ReadPixels", x, y, width, height, format, typ, sliceLength(len(pixels)))
	}
}

func (c *Context) readPixels(area box, format, typ Enum, pixels []byte) fault {
	codec, f := newPixelCodec(format, typ, &c.pack)
	switch {
	case c.inBlock || area.width < 0 || area.height < 0:
		return negativeSize
	case f.failed() || area.width == 0 || area.height == 0:
		return f
	}
	step := codec.pixelSize()
	rows, f := c.pack.layOut(extent{area.width, area.height, 1}, false, step, len(pixels))
	if f.failed() {
		return f
	}
	picture, inside := c.Image(), area.within(c.bounds)
	for y := inside.Min.Y; y < inside.Max.Y; y++ {
		out := pixels[rows.at(y-area.y, 0)+(inside.Min.X-area.x)*step:]
		colors := picture.Pix[picture.PixOffset(inside.Min.X, c.bounds.Max.Y-1-y):][:4*inside.Dx()]
		if format == RGBA && codec.plainBytes() {
			copy(out, colors)
			continue
		}
		for i := range inside.Dx() {
			var value [4]float64
			switch format {
			case DEPTH_COMPONENT:
				value[0] = c.depthAt(inside.Min.X+i, y)
			case STENCIL_INDEX:
				value[0] = float64(c.framebuffer.Stencil(inside.Min.X+i, y))
			default:
				for channel := range value {
					value[channel] = float64(colors[4*i+channel]) / 255
				}
			}
			codec.encode(out[i*step:], value)
		}
	}
	return noFault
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
