package gl

import (
	"math"

	"github.com/limn/limn/internal/pipeline/pixel"
)

// Bitmap draws a pixel in the raster colour for each bit that is set, and then moves the raster position
// by (xMove, yMove). It is how text is drawn. The bitmap's point (xOrigin, yOrigin) lies at the raster
// position. Its bottom row comes first, with the highest bit of a byte on the left, and rows are aligned as
// [Context.PixelStorei] says: initially to 4 bytes. With a nil bitmap it only moves.
func (c *Context) Bitmap(width, height int, xOrigin, yOrigin, xMove, yMove float32, bitmap []byte) {
	size, length := extent{width, height, 1}, sliceLength(len(bitmap))
	if !size.negative() && !c.givesPixels(bitmap) {
		size = extent{}
	}
	f := c.withUnpackImage(bitmapLayout, size, false, bitmap, func(bits pixel.Image) fault {
		if !c.recording {
			return c.bitmap(&bits, xOrigin, yOrigin, xMove, yMove)
		}
		kept := bits
		c.record(func(c *Context) {
			if f := c.bitmap(&kept, xOrigin, yOrigin, xMove, yMove); f.failed() {
				c.reject(f, "Bitmap", width, height, xOrigin, yOrigin, xMove, yMove, length)
			}
		})
		return noFault
	})
	if f.failed() {
		c.refuse(f, "Bitmap", width, height, xOrigin, yOrigin, xMove, yMove, length)
	}
}

func (c *Context) bitmap(bits *pixel.Image, xOrigin, yOrigin, xMove, yMove float32) fault {
	at := &c.rasterPos
	if f := c.checkPixelDraw(); f.failed() || !at.valid {
		return f
	}
	if c.reportRasterPos(BITMAP_TOKEN); c.drawsPixels() && !bits.Empty() {
		// As in Mesa, a position that rounding has left just short of a pixel counts as in it.
		const slack = 0.0001
		left, bottom := math.Floor(float64(at.Window.X+slack-xOrigin)), math.Floor(float64(at.Window.Y+slack-yOrigin))
		c.drawBits(bits, placement{left, 1, bits.Width}, placement{bottom, 1, bits.Height})
	}
	at.Window.X, at.Window.Y = at.Window.X+xMove, at.Window.Y+yMove
	return noFault
}

// drawBits draws each run of set bits as a rectangle.
func (c *Context) drawBits(bits *pixel.Image, columns, rows placement) {
	visible, depth := c.visiblePart(columns, rows), c.rasterDepth()
	for y := visible.Min.Y; y < visible.Max.Y; y++ {
		row, first := rows.source(y), columns.source(visible.Min.X)-visible.Min.X
		for x := visible.Min.X; x < visible.Max.X; x++ {
			start := x
			for x < visible.Max.X && bits.Bit(first+x, row) {
				x++
			}
			if x > start {
				c.addRectangle(rectangle(start, y, x, y+1, depth))
			}
		}
	}
	c.drawRectangles()
}
