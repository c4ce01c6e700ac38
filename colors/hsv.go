package colors

import (
	"image/color"
	"math"

	"github.com/limn/limn/internal/vecmath"
)

// HSV is an opaque colour, as hue, saturation and value.
type HSV struct {
	H float32 // degrees around the colour wheel: red at 0, green at 120, blue at 240; any angle will do
	S float32 // from 0, grey, to 1, the pure hue
	V float32 // from 0, black, to 1, as bright as can be
}

// HSVModel converts any colour to HSV, with H in [0, 360). A grey has H = 0, and a translucent
// colour is laid over black.
var HSVModel = color.ModelFunc(toHSV)

// RGBA makes HSV a color.Color. S and V are clamped to their range.
func (c HSV) RGBA() (r, g, b, a uint32) { return opaque16(c.array()) }

func (c HSV) array() [4]float32 {
	sixths := float32(math.Mod(float64(c.H), 360)) / 60
	if sixths < 0 {
		sixths += 6
	}
	sixths = vecmath.Max(sixths, 0) // an angle that is not finite counts as 0
	value := vecmath.Saturate(c.V)
	chroma := float32(value * vecmath.Saturate(c.S))

	// A primary is whole within 60° of its own hue, and fades out over the next 60°.
	primary := func(own float32) float32 {
		away := vecmath.Abs(sixths - own)
		return value - float32(chroma*vecmath.Saturate(min(away, 6-away)-1))
	}
	return [4]float32{primary(0), primary(2), primary(4), 1}
}

func toHSV(c color.Color) color.Color {
	if _, ok := c.(HSV); ok {
		return c
	}
	r, g, b := overBlack(c)
	value := max(r, g, b)
	chroma := value - min(r, g, b)
	var sixths float32
	switch {
	case chroma == 0:
		return HSV{V: value}
	case value == r:
		sixths = (g - b) / chroma
	case value == g:
		sixths = 2 + (b-r)/chroma
	default:
		sixths = 4 + (r-g)/chroma
	}
	hue := float32(60 * sixths)
	if hue < 0 {
		hue += 360
	}
	if hue >= 360 { // a hair under 0 rounds to a whole turn
		hue = 0
	}
	return HSV{H: hue, S: chroma / value, V: value}
}
