package gl

import (
	"image"
	"slices"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/internal/vecmath"
)

// pixelScratch is memory that drawing bitmaps and images reuses.
type pixelScratch struct {
	row, source []uint32
	rectangles  []geometry.Rectangle
}

// DrawPixels draws an image with its bottom left corner at the raster position. The pixels lie as for
// [Context.TexImage2D], and pass through [Context.PixelTransferf] and [Context.PixelZoom].
//
// Colours, or depths in the raster colour, become fragments that are textured, fogged, tested and blended
// like any others. STENCIL_INDEX and DEPTH_STENCIL are written as they are, under the scissor test and the
// write masks.
func (c *Context) DrawPixels(width, height int, format, typ Enum, pixels []byte) {
	length := sliceLength(len(pixels))
	layout, f := findPixelLayout(format, typ)
	if size := (extent{width, height, 1}); size.negative() {
		f = negativeSize
	} else if !f.failed() {
		f = c.withUnpackImage(layout, size, false, pixels, func(im pixel.Image) fault {
			if !c.recording {
				return c.drawPixels(&im, image.Point{}, DRAW_PIXEL_TOKEN)
			}
			kept := im
			c.record(func(c *Context) {
				if f := c.drawPixels(&kept, image.Point{}, DRAW_PIXEL_TOKEN); f.failed() {
					c.reject(f, "DrawPixels", width, height, format, typ, length)
				}
			})
			return noFault
		})
	}
	if f.failed() {
		c.refuse(f, "DrawPixels", width, height, format, typ, length)
	}
}

// CopyPixels draws a rectangle of the read framebuffer at the raster position, as [Context.ReadPixels]
// and then [Context.DrawPixels] would. The type is COLOR, DEPTH, STENCIL or DEPTH_STENCIL. The two
// rectangles may overlap, and pixels outside the read framebuffer are not drawn.
func (c *Context) CopyPixels(x, y, width, height int, typ Enum) {
	if c.recording {
		c.record(func(c *Context) { c.CopyPixels(x, y, width, height, typ) })
	} else if f := c.copyPixels(box{x, y, width, height}, typ); f.failed() {
		c.reject(f, "CopyPixels", x, y, width, height, typ)
	}
}

var copiedKinds = [...]Enum{pixel.Colors: COLOR, pixel.Depths: DEPTH, pixel.Stencils: STENCIL, pixel.DepthsAndStencils: DEPTH_STENCIL}

func (c *Context) copyPixels(area box, typ Enum) fault {
	kind := slices.Index(copiedKinds[:], typ)
	switch {
	case c.inBlock || area.width < 0 || area.height < 0:
		return negativeSize
	case kind < 0:
		return badEnum("the type must be COLOR, DEPTH, STENCIL or DEPTH_STENCIL")
	}
	plane, corner, f := c.readArea(pixel.Kind(kind), area)
	if f.failed() {
		return f
	}
	source := pixel.FromPlane(pixel.Kind(kind), plane)
	return c.drawPixels(&source, corner, COPY_PIXEL_TOKEN)
}

func (c *Context) checkPixelDraw() fault {
	if c.inBlock {
		return insideBlock
	}
	return c.drawSurface().incomplete
}

// drawPixels draws an image whose corner is offset pixels, before zooming, from the raster position.
func (c *Context) drawPixels(im *pixel.Image, offset image.Point, token float32) fault {
	kind := im.Format.Kind()
	needed := kindBuffers[kind] &^ COLOR_BUFFER_BIT
	switch f := c.checkPixelDraw(); {
	case f.failed():
		return f
	case !c.drawSurface().has(needed):
		return badOperation("the framebuffer has no such buffer to draw into")
	case !c.rasterPos.valid:
		return noFault
	}
	c.reportRasterPos(token)
	switch z := c.zoomImage(im, offset); {
	case !c.drawsPixels() || z.visible.Empty():
	case kind == pixel.Colors:
		c.drawColors(&z)
	case kind == pixel.Depths:
		c.drawDepths(&z)
	default:
		c.writeStencils(&z, needed)
	}
	return noFault
}

// drawColors queues an image in bands, which bound the memory that it takes.
func (c *Context) drawColors(z *zoomedImage) {
	const bandSize = 1 << 20
	c.syncForPixels()
	width := z.visible.Dx()
	for bottom := z.visible.Min.Y; bottom < z.visible.Max.Y; bottom += bandSize / width {
		top := min(bottom+bandSize/width, z.visible.Max.Y)
		band := rectangle(z.visible.Min.X, bottom, z.visible.Max.X, top, c.rasterDepth())
		words := c.queue.DrawPicture(band, &c.rasterPos.Varyings)
		for y := bottom; y < top; y++ {
			z.readRow(words[(y-bottom)*width:][:width], y, &c.scratch.pixels.source)
		}
	}
}

// drawDepths draws each run of equal depths as a rectangle.
func (c *Context) drawDepths(z *zoomedImage) {
	for y := z.visible.Min.Y; y < z.visible.Max.Y; y++ {
		row := c.zoomedRow(z, y)
		for start, end := 0, 0; start < len(row); start = end {
			for end < len(row) && row[end]>>8 == row[start]>>8 {
				end++
			}
			c.addRectangle(rectangle(z.visible.Min.X+start, y, z.visible.Min.X+end, y+1, float32(row[start]>>8)))
		}
	}
	c.drawRectangles()
}

func (c *Context) writeStencils(z *zoomedImage, buffers Enum) {
	mask := c.stencil.writeMask & 0xFF
	if c.depth.write {
		mask |= batch.MaxDepth << 8
	}
	c.flushQueue()
	for y := z.visible.Min.Y; y < z.visible.Max.Y; y++ {
		c.drawSurface().writeRow(buffers, z.visible.Min.X, y, c.zoomedRow(z, y), mask)
	}
}

func (c *Context) zoomedRow(z *zoomedImage, y int) []uint32 {
	row := c.scratchRow(z.visible.Dx())
	z.readRow(row, y, &c.scratch.pixels.source)
	return row
}

func (c *Context) scratchRow(width int) []uint32 {
	s := &c.scratch.pixels
	s.row = lanes.Resize(s.row[:0], width)
	return s.row
}

// writableArea returns the pixels of the draw framebuffer that pass the scissor test.
func (c *Context) writableArea() image.Rectangle {
	if c.on(SCISSOR_TEST) {
		return c.scissor.within(c.bounds)
	}
	return c.bounds
}

func (c *Context) rasterDepth() float32 { return vecmath.Round(c.rasterPos.Window.Z * batch.MaxDepth) }

func rectangle(left, bottom, right, top int, depth float32) geometry.Rectangle {
	return geometry.Rectangle{Left: int16(left), Bottom: int16(bottom), Right: int16(right), Top: int16(top), Depth: depth}
}

// addRectangle gathers one for drawRectangles.
func (c *Context) addRectangle(r geometry.Rectangle) {
	const most = 1 << 12
	s := &c.scratch.pixels
	if s.rectangles = append(s.rectangles, r); len(s.rectangles) == most {
		c.drawRectangles()
	}
}

func (c *Context) drawRectangles() {
	if s := &c.scratch.pixels; len(s.rectangles) > 0 {
		c.syncForPixels()
		c.queue.DrawRectangles(s.rectangles, &c.rasterPos.Varyings)
		s.rectangles = s.rectangles[:0]
	}
}

// syncForPixels is sync for rectangles, to which nothing before rasterization applies.
func (c *Context) syncForPixels() {
	if c.dirty == dirtyAfterPixels {
		return
	}
	c.dirty &^= dirtyState | dirtyAfterPixels
	c.sync()
	s := c.pipelineState()
	s.ForRectangles()
	c.queue.SetState(s)
	c.dirty = dirtyAfterPixels
}
