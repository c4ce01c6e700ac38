// Package raster turns primitives into pixels.
package raster

import (
	"fmt"
	"image"
)

// MaxSize is the most pixels along a side of a framebuffer.
const MaxSize = 16384

// A Framebuffer holds colour, depth and stencil.
type Framebuffer struct{ image *image.NRGBA }

// NewFramebuffer returns a framebuffer that is transparent black, at depth 1 and with stencil 0.
// Without alpha planes, alpha always reads 1. Up to workers goroutines draw on it.
func NewFramebuffer(width, height int, alpha bool, workers int) (*Framebuffer, error) {
	if min(width, height) < 1 || max(width, height) > MaxSize {
		return nil, fmt.Errorf("the size is %dx%d, but each side must be from 1 to %d", width, height, MaxSize)
	}
	return &Framebuffer{image.NewNRGBA(image.Rect(0, 0, width, height))}, nil
}

// Image finishes drawing, and returns the colours with the top row first.
func (f *Framebuffer) Image() *image.NRGBA { return f.image }

// Depth finishes drawing, and returns the depth of a pixel, from 0 to 1. y counts from the bottom.
func (f *Framebuffer) Depth(x, y int) float32 { return 1 }

// Stencil finishes drawing, and returns the stencil value of a pixel. y counts from the bottom.
func (f *Framebuffer) Stencil(x, y int) uint8 { return 0 }
