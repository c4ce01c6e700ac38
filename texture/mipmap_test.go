package texture_test

import (
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/texture"
)

func TestColoursCountInProportionToTheirAlpha(t *testing.T) {
	m := &texture.Image{Width: 2, Height: 2, Depth: 1, Pix: []byte{200, 0, 0, 150, 0, 100, 0, 50, 9, 9, 255, 0, 9, 9, 255, 0}}
	if got, want := m.Mipmaps()[1].Pix, []byte{200 * 3 / 4, 100 / 4, 0, 50}; !slices.Equal(got, want) {
		t.Errorf("the mipmap is %v, want %v", got, want)
	}
}

func TestCutOutOnTransparentBlackHasNoDarkHalo(t *testing.T) {
	for _, side := range []int{64, 45} {
		disc, err := texture.FromFunc(side, side, func(s, t float32) [4]float32 {
			if math.Hypot(float64(s), float64(t-0.5)) < 0.3 { // against one side, where the texture repeats
				return [4]float32{1, 1, 1, 1}
			}
			return [4]float32{}
		})
		if err != nil {
			t.Fatal(err)
		}
		tex, err := texture.New(2, disc.Mipmaps(), texture.Sampling{})
		if err != nil {
			t.Fatal(err)
		}
		for level := float32(1); level < 6; level += 0.5 {
			for i := range 50 * 50 {
				at := [3]float32{float32(i%50) / 50, float32(i/50) / 50}
				// Laid on white, the disc must leave it white.
				if c := tex.At(at, level); (1-c[0])*c[3] > 0.02 {
					t.Fatalf("side %d, level %v, at %v: the colour is %v, want white", side, level, at, c)
				}
			}
		}
	}
}
