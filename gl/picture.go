package gl

import (
	"errors"
	"fmt"
	"image"
	"math"

	"github.com/limn/limn/raster"
)

// WithAlpha gives the framebuffer alpha planes. Without them alpha reads 1, as in a window.
func WithAlpha() Option { return func(c *config) { c.picture.Alpha = true } }

// WithoutDepth leaves the depth buffer out of the framebuffer. The depth test then always passes.
// It saves nothing, since a buffer takes no memory until it is drawn into.
func WithoutDepth() Option { return func(c *config) { c.picture.Depth = false } }

// WithoutStencil does the same for the stencil buffer and its test.
func WithoutStencil() Option { return func(c *config) { c.picture.Stencil = false } }

// Image finishes drawing and returns the context's own picture, with the top row first, whichever
// framebuffer is bound. It is the colour buffer itself, not a copy, and is valid until the next call
// that draws or clears.
func (c *Context) Image() *image.NRGBA {
	c.flushQueue()
	return c.picture.Image()
}

// Resize changes the size of the context's own framebuffer, which is then as it was in a new context.
// As when a window is resized, the viewport and the scissor box stay as they are.
func (c *Context) Resize(width, height int) error {
	if err := c.checkResize(width, height); err != nil {
		return fmt.Errorf("gl: Resize: %w", err)
	}
	c.flushQueue()
	c.setPicture(width, height, c.picture.Config())
	return nil
}

// DrawInto makes pixels the colour buffer of the context's own framebuffer, as they stand: red, green,
// blue and alpha for each pixel, and stride bytes from one row to the next. The context keeps the
// slice, and drawing shows in it after [Context.Finish]. If the size changes, the depth and stencil
// buffers start afresh, and the viewport stays as it is.
//
// The first row is the top one, as in an [image.NRGBA], unless bottomFirst is set. [Context.Image] then
// returns a copy.
func (c *Context) DrawInto(pixels []byte, width, height, stride int, bottomFirst bool) error {
	if err := c.checkResize(width, height); err != nil {
		return fmt.Errorf("gl: DrawInto: %w", err)
	}
	if stride < 4*width || stride > math.MaxInt/height || len(pixels) < (height-1)*stride+4*width {
		return fmt.Errorf("gl: DrawInto: %d bytes with a stride of %d do not hold %dx%d pixels", len(pixels), stride, width, height)
	}
	c.flushQueue()
	c.picture.Adopt(&image.NRGBA{Pix: pixels, Stride: stride, Rect: image.Rect(0, 0, width, height)}, bottomFirst)
	c.retarget()
	return nil
}

func (c *Context) checkResize(width, height int) error {
	if c.inBlock || c.shadowPass != nil || c.shadows.active {
		return errors.New("it may not be called between Begin and End, or while shadows are drawn")
	}
	return checkPictureSize(width, height)
}

func checkPictureSize(width, height int) error {
	if min(width, height) < 1 || max(width, height) > raster.MaxSize {
		return fmt.Errorf("the size is %dx%d, but each side must be from 1 to %d", width, height, raster.MaxSize)
	}
	return nil
}
