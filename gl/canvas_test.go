package gl_test

import (
	"bytes"
	"math"
	"testing"

	"github.com/limn/limn/gl"
)

// A canvas is a context whose units are pixels, and that fails its test if an error is left behind.
type canvas struct {
	*gl.Context
	t *testing.T
}

const side = 16

type rgba = [4]uint8

var (
	blank = rgba{}
	red   = rgba{255, 0, 0, 255}
	green = rgba{0, 255, 0, 255}
	blue  = rgba{0, 0, 255, 255}
	white = rgba{255, 255, 255, 255}
)

// newContext returns a canvas in the initial state.
func newContext(t *testing.T) canvas {
	t.Helper()
	ctx, err := gl.NewContext(side, side, gl.WithAlpha())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := ctx.Err(); err != nil {
			t.Error(err)
		}
	})
	return canvas{ctx, t}
}

// newCanvas maps z from 0 to −1 to depths from 0 to 1.
func newCanvas(t *testing.T) canvas {
	t.Helper()
	c := newContext(t)
	c.MatrixMode(gl.PROJECTION)
	c.Ortho(0, side, 0, side, 0, 1)
	c.MatrixMode(gl.MODELVIEW)
	return c
}

func (c canvas) color(v rgba) { c.Color4ub(v[0], v[1], v[2], v[3]) }

// fill covers the canvas at a depth, with texture coordinates from low to high.
func (c canvas) fill(depth, low, high float32) {
	c.Begin(gl.QUADS)
	for _, corner := range [4][2]float32{{0, 0}, {1, 0}, {1, 1}, {0, 1}} {
		c.TexCoord2f(low+corner[0]*(high-low), low+corner[1]*(high-low))
		c.Vertex3f(side*corner[0], side*corner[1], -depth)
	}
	c.End()
}

func (c canvas) cover() { c.fill(0.5, 0, 1) }

// shape draws the vertices whose x and y are given in turn.
func (c canvas) shape(mode gl.Enum, xy ...float32) {
	c.Begin(mode)
	for ; len(xy) > 0; xy = xy[2:] {
		c.Vertex3f(xy[0], xy[1], -0.5)
	}
	c.End()
}

// at returns a pixel, with y counted from the bottom.
func (c canvas) at(x, y int) rgba {
	p := c.Image().NRGBAAt(x, side-1-y)
	return rgba{p.R, p.G, p.B, p.A}
}

// wantPixel allows each channel to be off by one, for rounding.
func (c canvas) wantPixel(x, y int, want rgba) {
	c.t.Helper()
	got := c.at(x, y)
	for i := range got {
		if difference := int(got[i]) - int(want[i]); difference < -1 || difference > 1 {
			c.t.Errorf("pixel (%d, %d) is %v, want %v", x, y, got, want)
			return
		}
	}
}

// coverage returns the sum of alpha over the canvas, in pixels.
func (c canvas) coverage() (sum float64) {
	for i, b := range c.Image().Pix {
		if i%4 == 3 {
			sum += float64(b)
		}
	}
	return sum / 255
}

func (c canvas) wantCoverage(want, tolerance float64) {
	c.t.Helper()
	if got := c.coverage(); math.Abs(got-want) > tolerance {
		c.t.Errorf("%.2f pixels are covered, want %.2f", got, want)
	}
}

func (c canvas) samePicture(other canvas) bool { return bytes.Equal(c.Image().Pix, other.Image().Pix) }

func (c canvas) wantError(want gl.Enum) {
	c.t.Helper()
	if err, got := c.Err(), c.GetError(); got != want {
		c.t.Errorf("the error is %v (%v), want %v", got, err, want)
	}
}

func (c canvas) wantState(pname gl.Enum, want ...float32) {
	c.t.Helper()
	c.wantValues(pname, func(got []float32) { c.GetFloatv(pname, got) }, want...)
}

func (c canvas) wantValues(pname gl.Enum, get func([]float32), want ...float32) {
	c.t.Helper()
	got := make([]float32, len(want))
	for i := range got {
		got[i] = float32(math.NaN())
	}
	get(got)
	for i := range got {
		if !(math.Abs(float64(got[i]-want[i])) < 1e-5) {
			c.t.Errorf("%v is %v, want %v", pname, got, want)
			return
		}
	}
}

func (c canvas) wantMaterial(face, pname gl.Enum, want ...float32) {
	c.t.Helper()
	c.wantValues(pname, func(got []float32) { c.GetMaterialfv(face, pname, got) }, want...)
}

func (c canvas) compile(list uint32, calls func()) {
	c.NewList(list, gl.COMPILE)
	calls()
	c.EndList()
}
