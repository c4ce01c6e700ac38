package preview

import (
	"image/color"
	"math"
	"testing"

	"github.com/limn/limn/mesh"
)

// plate is a level square, whose corners are at x and z from low to high.
func plate(low, high float32) *mesh.Mesh {
	return &mesh.Mesh{
		Positions: []float32{low, 0, low, low, 0, high, high, 0, high, high, 0, low},
		Parts:     []mesh.Part{{Triangles: []uint32{0, 1, 2, 0, 2, 3}}},
	}
}

func TestSquaresHaveARoundSide(t *testing.T) {
	for x, want := range map[float64]float64{1: 1, 1.99: 1, 2: 2, 49: 20, 0.0071: 0.005, 9.9e30: 5e30} {
		if got := roundDown(x); got != want {
			t.Errorf("%v: got %v, want %v", x, got, want)
		}
	}
}

func TestGridLinesLieAtRoundCoordinates(t *testing.T) {
	// The plate's diameter is 113, so a square is 10. Seen from above, its 80 units take 88% of 400 pixels.
	o := Options{Width: 400, Height: 400, View: &View{0, 90}, Orthographic: true, Grid: true, Color: color.Transparent, Background: color.White}
	picture := render(t, plate(-27, 53), o)
	at := func(x, z float64) color.NRGBA {
		return picture.NRGBAAt(int(math.Floor(200+(x-13)*4.4)), int(math.Floor(200+(z-13)*4.4)))
	}
	white := color.NRGBA{255, 255, 255, 255}
	for _, c := range [...]float64{-20, -10, 10, 20, 30, 40} {
		if at(c, 15) == white || at(15, c) == white || at(c+1, 15) != white || at(15, c-1) != white {
			t.Errorf("there are not lines just at %v", c)
		}
	}
	if x, z := at(15, 0), at(0, 15); x.R < x.B+50 || z.B < z.R+50 {
		t.Errorf("the x axis is %v and the z axis %v, but they should be red and blue", x, z)
	}
}

func TestOutlineSurroundsTheModelAndLeavesItAlone(t *testing.T) {
	for _, background := range []color.Color{color.White, color.Black, color.Transparent} {
		// The plate covers the pixels from 6 to 93.
		o := Options{Width: 100, Height: 100, View: &View{0, 90}, Orthographic: true, Background: background}
		plain := render(t, plate(0, 1), o)
		o.Outline = true
		outlined := render(t, plate(0, 1), o)
		for x := range 100 {
			before, after := plain.NRGBAAt(x, 50), outlined.NRGBAAt(x, 50)
			contrast := math.Abs(float64(after.G)-float64(before.G)) + float64(after.A-before.A)
			if band := x == 4 || x == 5 || x == 94 || x == 95; band && contrast < 100 || !band && contrast != 0 {
				t.Errorf("on %v, pixel %d goes from %v to %v", background, x, before, after)
			}
		}
	}
}
