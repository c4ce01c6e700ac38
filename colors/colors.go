// Package colors adds the HSV and CMY colour models to those of image/color, which has CMYK, and
// turns any colour into the four floats that a material or a light is made of.
package colors

import "image/color"

// Array returns red, green, blue and straight alpha, each from 0 to 1, as the fields of
// material.Material and light.Light hold them. A nil colour is transparent.
func Array(c color.Color) [4]float32 {
	switch c := c.(type) {
	case nil:
		return [4]float32{}
	case HSV:
		return c.array()
	case CMY:
		return c.array()
	case color.NRGBA: // RGBA would premultiply it, and lose the colour of what is nearly transparent
		return [4]float32{float32(c.R) / 0xFF, float32(c.G) / 0xFF, float32(c.B) / 0xFF, float32(c.A) / 0xFF}
	case color.NRGBA64:
		return [4]float32{float32(c.R) / 0xFFFF, float32(c.G) / 0xFFFF, float32(c.B) / 0xFFFF, float32(c.A) / 0xFFFF}
	}
	r, g, b, a := c.RGBA()
	if a == 0 {
		return [4]float32{}
	}
	straight := func(x uint32) float32 { return float32(min(x, a)) / float32(a) }
	return [4]float32{straight(r), straight(g), straight(b), float32(a) / 0xFFFF}
}

// Slice returns the same four numbers as Array, as Materialfv and Lightfv take them.
func Slice(c color.Color) []float32 {
	a := Array(c)
	return a[:]
}

// overBlack drops a colour's alpha, as the opaque models of image/color do.
func overBlack(c color.Color) (r, g, b float32) {
	a := Array(c)
	return float32(a[0] * a[3]), float32(a[1] * a[3]), float32(a[2] * a[3])
}

// opaque16 rounds an opaque colour to the 16 bits of color.Color.
func opaque16(c [4]float32) (r, g, b, a uint32) {
	round := func(x float32) uint32 { return uint32(float32(x*0xFFFF) + 0.5) }
	return round(c[0]), round(c[1]), round(c[2]), 0xFFFF
}
