package gltf

import (
	"image/color"

	"github.com/limn/limn/internal/vecmath"
)

// glTF's factors and vertex colours are linear, while limn lights colours as they are displayed, in
// sRGB. That curve is near enough to a power for products to carry over.

// A factor is the components of a linear colour that a file gives.
type factor []float64

// or returns the colour, with a default for each component that is missing.
func (f factor) or(otherwise float64) vecmath.Vec4 {
	c := [4]float32{}
	for k := range c {
		if c[k] = fraction(otherwise); k < len(f) {
			c[k] = fraction(f[k])
		}
	}
	return vecmath.V4(c)
}

// fraction clamps a number to [0, 1], and makes NaN 0.
func fraction(x float64) float32 {
	if !(x > 0) {
		return 0
	}
	return float32(min(x, 1))
}

func encode(linear float32) float32 {
	switch {
	case linear >= 1:
		return 1
	case linear <= 0.0031308:
		return float32(12.92 * linear)
	}
	return float32(1.055*vecmath.Pow(linear, 1/2.4)) - 0.055
}

func toSRGB(c vecmath.Vec3) vecmath.Vec3 {
	return vecmath.Vec3{X: encode(c.X), Y: encode(c.Y), Z: encode(c.Z)}
}

// decoded holds the linear value of each byte of sRGB.
var decoded = func() (table [256]float32) {
	for i := range table {
		x := float32(i) / 255
		if table[i] = x / 12.92; x > 0.04045 {
			table[i] = vecmath.Pow((x+0.055)/1.055, 2.4)
		}
	}
	return table
}()

func toLinear(c color.NRGBA) vecmath.Vec3 {
	return vecmath.Vec3{X: decoded[c.R], Y: decoded[c.G], Z: decoded[c.B]}
}

// texel rounds a colour to bytes.
func texel(c vecmath.Vec3, alpha uint8) color.NRGBA {
	return color.NRGBA{uint8(vecmath.Byte(c.X)), uint8(vecmath.Byte(c.Y)), uint8(vecmath.Byte(c.Z)), alpha}
}

func unit(b uint8) float32 { return float32(b) / 255 }

func grey(x float32) vecmath.Vec3 { return vecmath.Vec3{X: x, Y: x, Z: x} }

func brightest(c vecmath.Vec3) float32 { return max(c.X, c.Y, c.Z) }
