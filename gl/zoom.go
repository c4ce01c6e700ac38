package gl

import (
	"image"
	"math"
	"slices"

	"github.com/limn/limn/internal/pipeline/pixel"
)

func init() {
	declare(PIXEL_MODE_BIT, 0,
		storedNumber(ZOOM_X, 1, func(a *attributes) *float32 { return &a.zoom[0] }),
		storedNumber(ZOOM_Y, 1, func(a *attributes) *float32 { return &a.zoom[1] }),
	)
}

// PixelZoom sets the width and height, initially 1, that [Context.DrawPixels] and [Context.CopyPixels]
// give each pixel. A negative factor mirrors the image about the raster position.
func (c *Context) PixelZoom(x, y float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.PixelZoom(x, y) })
	case c.inBlock:
		c.reject(insideBlock, "PixelZoom", x, y)
	default:
		c.zoom = [2]float32{x, y}
	}
}

// A placement lays an image's columns, or its rows, on the window's. Number n of count reaches from
// start + zoom·n to start + zoom·(n+1), and has the pixels whose centres lie there (OpenGL 1.5, section 3.6.4).
type placement struct {
	start, zoom float64
	count       int
}

// cover returns the window's pixels, from low to just before high, that the image covers.
func (p placement) cover(low, high int) (first, end int) {
	a, b := math.Ceil(p.start-0.5), math.Ceil(p.start+float64(p.zoom*float64(p.count))-0.5)
	if !(math.Abs(a-b) < math.Inf(1)) {
		return low, low
	}
	limit := func(x float64) int { return int(min(max(x, float64(low)), float64(high))) }
	return limit(min(a, b)), limit(max(a, b))
}

// source returns the image's column or row under one of the window's that it covers.
func (p placement) source(at int) int {
	n := (float64(at) + 0.5 - p.start) / p.zoom
	if p.zoom < 0 {
		n = math.Ceil(n) - 1
	}
	return int(min(max(n, 0), float64(p.count-1)))
}

// visiblePart returns the pixels of the draw framebuffer that an image covers and the scissor test passes.
func (c *Context) visiblePart(columns, rows placement) (part image.Rectangle) {
	area := c.writableArea()
	part.Min.X, part.Max.X = columns.cover(area.Min.X, area.Max.X)
	part.Min.Y, part.Max.Y = rows.cover(area.Min.Y, area.Max.Y)
	if part.Empty() {
		return image.Rectangle{}
	}
	return part
}

// A zoomedImage is an image as it lies in the window.
type zoomedImage struct {
	pixel.Image
	transfer      pixel.Transfer
	columns, rows placement
	visible       image.Rectangle
}

// zoomImage puts the image's pixel (−offset.X, −offset.Y) at the raster position. As in Mesa, that is
// first rounded to a pixel's corner.
func (c *Context) zoomImage(im *pixel.Image, offset image.Point) zoomedImage {
	place := func(at, zoom float32, offset, count int) placement {
		return placement{math.Round(float64(at)) + float64(float64(zoom)*float64(offset)), float64(zoom), count}
	}
	z := zoomedImage{
		Image: *im, transfer: c.pixelTransfer(),
		columns: place(c.rasterPos.Window.X, c.zoom[0], offset.X, im.Width),
		rows:    place(c.rasterPos.Window.Y, c.zoom[1], offset.Y, im.Height),
	}
	z.visible = c.visiblePart(z.columns, z.rows)
	return z
}

// readRow fills words with the visible pixels of the window's row y.
func (z *zoomedImage) readRow(words []uint32, y int, scratch *[]uint32) {
	left, row := z.visible.Min.X, z.rows.source(y)
	a, b := z.columns.source(left), z.columns.source(left+len(words)-1)
	first, count := min(a, b), max(a, b)-min(a, b)+1
	switch {
	case z.columns.zoom == 1:
		z.Unpack(words, first, row, 0, &z.transfer, pixel.Unchanged)
	case count > 4*len(words): // most of the row is skipped
		for i := range words {
			z.Unpack(words[i:i+1], z.columns.source(left+i), row, 0, &z.transfer, pixel.Unchanged)
		}
	default:
		*scratch = slices.Grow((*scratch)[:0], count)[:count]
		z.Unpack(*scratch, first, row, 0, &z.transfer, pixel.Unchanged)
		for i := range words {
			words[i] = (*scratch)[z.columns.source(left+i)-first]
		}
	}
}
