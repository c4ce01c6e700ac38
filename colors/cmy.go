package colors

import (
	"image/color"

	"github.com/limn/limn/internal/vecmath"
)

// CMY is an opaque colour, as the cyan, magenta and yellow inks that take red, green and blue out
// of white. Each is from 0 to 1. For a fourth, black ink, use color.CMYK.
type CMY struct{ C, M, Y float32 }

// CMYModel converts any colour to CMY. A translucent colour is laid over black.
var CMYModel = color.ModelFunc(toCMY)

// RGBA makes CMY a color.Color. The inks are clamped to their range.
func (c CMY) RGBA() (r, g, b, a uint32) { return opaque16(c.array()) }

func (c CMY) array() [4]float32 {
	return [4]float32{1 - vecmath.Saturate(c.C), 1 - vecmath.Saturate(c.M), 1 - vecmath.Saturate(c.Y), 1}
}

func toCMY(c color.Color) color.Color {
	if _, ok := c.(CMY); ok {
		return c
	}
	r, g, b := overBlack(c)
	return CMY{C: 1 - r, M: 1 - g, Y: 1 - b}
}
