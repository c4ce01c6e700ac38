package texture_test

import (
	"bytes"
	"image"
	"image/draw"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/golden"
	"github.com/limn/limn/texture"
)

var black, white = [4]float32{0, 0, 0, 1}, [4]float32{1, 1, 1, 1}

func TestFunctionIsAskedAtTexelCentres(t *testing.T) {
	m, err := texture.FromSolidFunc(2, 1, 2, func(s, t, r float32) [4]float32 { return [4]float32{s, t, r, 7} })
	want := []byte{64, 128, 64, 255, 191, 128, 64, 255, 64, 128, 191, 255, 191, 128, 191, 255}
	if err != nil || !bytes.Equal(m.Pix, want) {
		t.Errorf("got %v, %v; want %v", m, err, want)
	}
}

func TestCheckerboardHasEightSquaresASide(t *testing.T) {
	board := texture.Checkerboard(black, white)
	for y := -24; y < 24; y++ {
		for x := -24; x < 24; x++ {
			if got, odd := board(float32(x)/16, float32(y)/16), (x>>1+y>>1)&1; got[0] != float32(odd) {
				t.Fatalf("at %d/16, %d/16 the colour is %v", x, y, got)
			}
		}
	}
}

func TestNoiseIsSmoothBalancedAndSeeded(t *testing.T) {
	random, noise := rand.New(rand.NewPCG(1, 2)), texture.Noise{Seed: 5}
	var sum, squares, shared float64
	const n = 5000
	for range n {
		x, y, z := float32(random.IntN(6400)-3200)/64, 50*random.Float32(), -50*random.Float32()
		v := float64(noise.At(x, y, z))
		if step := math.Abs(float64(noise.At(x-0.001, y, z)) - v); step > 0.004 {
			t.Fatalf("it jumps by %v at %v, %v, %v", step, x, y, z)
		}
		sum, squares, shared = sum+v, squares+v*v, shared+v*float64(texture.Noise{Seed: 6}.At(x, y, z))
	}
	if mean, spread := sum/n, math.Sqrt(squares/n); math.Abs(mean) > 0.02 || spread < 0.2 || spread > 0.35 || math.Abs(shared/squares) > 0.06 {
		t.Errorf("the mean is %v, the spread %v, and the correlation with the next seed %v", mean, spread, shared/squares)
	}
	if v := noise.At(3, -7, 0); v != 0 {
		t.Errorf("on the lattice it is %v", v)
	}
	if v := noise.At(float32(math.NaN()), float32(math.Inf(1)), 1e30); v != 0 {
		t.Errorf("out of range it is %v", v)
	}
}

func TestTurbulenceSumsOctavesAndRepeats(t *testing.T) {
	noise := texture.Noise{Seed: 1}
	want := math.Abs(float64(noise.At(0.3, 0.4, 0.7))) + math.Abs(float64(noise.At(0.6, 0.8, 1.4)))/2
	if got := noise.Turbulence(0.3, 0.4, 0.7, 2); math.Abs(float64(got)-want) > 1e-6 {
		t.Errorf("got %v, want %v", got, want)
	}
	noise.Period = 3
	if a, b := noise.Turbulence(0.375, 2.875, 1.25, 4), noise.Turbulence(3.375, -0.125, -4.75, 4); a != b || a == 0 {
		t.Errorf("whole periods apart, it is %v and %v", a, b)
	}
}

func TestSolidPatternsLookAsTheyDid(t *testing.T) {
	const side = 160
	sheet := image.NewNRGBA(image.Rect(0, 0, 4*side, side))
	wood := texture.Wood(1, [4]float32{0.85, 0.64, 0.38, 1}, [4]float32{0.42, 0.22, 0.09, 1})
	marble := texture.Marble(1, [4]float32{0.94, 0.93, 0.9, 1}, [4]float32{0.2, 0.24, 0.3, 1})
	for i, cut := range []func(s, t float32) [4]float32{
		func(s, t float32) [4]float32 { return wood(s, t, 0.5) },
		func(s, t float32) [4]float32 { return wood(s, 0.625, t) },
		func(s, t float32) [4]float32 { return marble(s, t, 0.25) },
		func(s, t float32) [4]float32 {
			v := (1 + texture.Noise{}.At(8*s, 8*t, 0.5)) / 2
			return [4]float32{v, v, v, 1}
		},
	} {
		m, err := texture.FromFunc(side, side, cut)
		if err != nil {
			t.Fatal(err)
		}
		draw.Draw(sheet, sheet.Rect.Add(image.Pt(i*side, 0)), m.NRGBA(), image.Point{}, draw.Src)
	}
	golden.Assert(t, "patterns", sheet)
}
