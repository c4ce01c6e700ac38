package scene

import (
	"math"

	"github.com/limn/limn/texture"
)

// A pattern gives the colour at texture coordinates from 0 to 1.
type pattern = func(s, t float32) [4]float32

func paint(width, height int, p pattern) *texture.Image {
	image, _ := texture.FromFunc(width, height, p) // the scenes' sizes are valid
	return image
}

// wave goes from 0 to 1 and back once in each unit of x.
func wave(x float32) float32 { return float32(2 * math.Abs(float64(x)-math.Round(float64(x)))) }

func ripples(s, t float32) [4]float32 {
	return [4]float32{1 - wave(6*s)/2, 1 - wave(4*t)/2, 1 - wave(5*(s+t))/2, 1}
}

// lattice has crossed slats. Over half of it has an alpha below ½.
func lattice(s, t float32) [4]float32 {
	c := ripples(s, t)
	c[3] = min(max(2.7-8*min(wave(s+t), wave(s-t)), 0), 1)
	return c
}

// puff is a disc that fades towards its rim, in a hue of its own.
func puff(hue float32) pattern {
	return func(s, t float32) [4]float32 {
		x, y := 2*s-1, 2*t-1
		return [4]float32{wave(hue), wave(hue + 0.33), wave(hue + 0.67), max(1-x*x-y*y, 0)}
	}
}
