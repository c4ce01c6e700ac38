package colors_test

import (
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/colors"
)

func near(a, b []float32) bool {
	return slices.EqualFunc(a, b, func(x, y float32) bool { return math.Abs(float64(x-y)) < 1e-4 })
}

func TestHSVFollowsTheHexagonBothWays(t *testing.T) {
	for hsv, rgb := range map[colors.HSV]color.RGBA{
		{H: 0, S: 1, V: 1}: {255, 0, 0, 255}, {H: 60, S: 1, V: 1}: {255, 255, 0, 255}, {H: 120, S: 1, V: 1}: {0, 255, 0, 255},
		{H: 180, S: 1, V: 1}: {0, 255, 255, 255}, {H: 240, S: 1, V: 1}: {0, 0, 255, 255}, {H: 300, S: 1, V: 1}: {255, 0, 255, 255},
		{H: 20, S: 0.75, V: 0.8}: {204, 102, 51, 255}, {H: 210, S: 0.5, V: 0.8}: {102, 153, 204, 255},
		{H: 340, S: 1, V: 0.6}: {153, 0, 51, 255}, {H: 0, S: 0, V: 0.4}: {102, 102, 102, 255}, {}: {0, 0, 0, 255},
	} {
		if got := color.RGBAModel.Convert(hsv); got != rgb {
			t.Errorf("%v is %v, want %v", hsv, got, rgb)
		}
		if got := colors.HSVModel.Convert(rgb).(colors.HSV); !near([]float32{got.H, got.S, got.V}, []float32{hsv.H, hsv.S, hsv.V}) {
			t.Errorf("%v is %v, want %v", rgb, got, hsv)
		}
	}
}

func TestColoursSurviveARoundTrip(t *testing.T) {
	for i := 0; i < 1<<24; i += 997 {
		want := color.RGBA{uint8(i), uint8(i >> 8), uint8(i >> 16), 255}
		for _, model := range []color.Model{colors.HSVModel, colors.CMYModel} {
			if got := color.RGBAModel.Convert(model.Convert(want)); got != want {
				t.Fatalf("%v came back as %v, by way of %v", want, got, model.Convert(want))
			}
		}
	}
}

func TestAnyColourBecomesStraightFloats(t *testing.T) {
	nan, inf := float32(math.NaN()), float32(math.Inf(1))
	for _, c := range []struct {
		color color.Color
		want  []float32
	}{
		{colors.CMY{C: 0.25, M: 0.5, Y: 1}, []float32{0.75, 0.5, 0, 1}},
		{colors.CMY{C: -1, M: 2, Y: nan}, []float32{1, 0, 1, 1}},
		{colors.HSV{H: -120, S: 1, V: 1}, []float32{0, 0, 1, 1}},
		{colors.HSV{H: 840, S: 7, V: 7}, []float32{0, 1, 0, 1}},
		{colors.HSV{H: inf, S: 1, V: 1}, []float32{1, 0, 0, 1}},
		{colors.HSV{H: nan, S: nan, V: nan}, []float32{0, 0, 0, 1}},
		{color.CMYK{255, 0, 51, 51}, []float32{0, 0.8, 0.64, 1}},
		{color.RGBA{51, 0, 102, 102}, []float32{0.5, 0, 1, 0.4}},
		{color.NRGBA{255, 51, 0, 0}, []float32{1, 0.2, 0, 0}},
		{color.NRGBA64{0xFFFF, 0x3333, 0, 0}, []float32{1, 0.2, 0, 0}},
		{color.Gray{51}, []float32{0.2, 0.2, 0.2, 1}},
		{color.Transparent, []float32{0, 0, 0, 0}},
		{nil, []float32{0, 0, 0, 0}},
	} {
		if got := colors.Slice(c.color); !near(got, c.want) {
			t.Errorf("%#v is %v, want %v", c.color, got, c.want)
		}
	}
}

func TestModelsLayTranslucentColoursOverBlack(t *testing.T) {
	got := colors.CMYModel.Convert(color.NRGBA{255, 0, 255, 51}).(colors.CMY)
	if want := []float32{0.8, 1, 0.8}; !near([]float32{got.C, got.M, got.Y}, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
