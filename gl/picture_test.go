package gl_test

import (
	"bytes"
	"image"
	"math"
	"testing"

	"github.com/limn/limn/gl"
)

// newCanvasWith is newCanvas with options of the caller's.
func newCanvasWith(t *testing.T, options ...gl.Option) canvas {
	t.Helper()
	ctx, err := gl.NewContext(side, side, options...)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := ctx.Err(); err != nil {
			t.Error(err)
		}
	})
	ctx.MatrixMode(gl.PROJECTION)
	ctx.Ortho(0, side, 0, side, 0, 1)
	ctx.MatrixMode(gl.MODELVIEW)
	return canvas{ctx, t}
}

// read returns a pixel of the framebuffer that is bound for reading.
func (c canvas) read(x, y int) (pixel rgba) {
	c.ReadPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel[:])
	return pixel
}

func TestWhatIsDoneToAnImageHarmsNoLaterPicture(t *testing.T) {
	for name, harm := range map[string]func(*image.NRGBA){
		"moved":      func(m *image.NRGBA) { m.Rect = m.Rect.Add(image.Pt(100, 100)) },
		"emptied":    func(m *image.NRGBA) { *m = image.NRGBA{} },
		"cut":        func(m *image.NRGBA) { m.Pix = m.Pix[:5] },
		"replaced":   func(m *image.NRGBA) { m.Pix = make([]byte, len(m.Pix)) },
		"new stride": func(m *image.NRGBA) { m.Stride = -7 },
		"painted":    func(m *image.NRGBA) { clear(m.Pix) },
	} {
		t.Run(name, func(t *testing.T) {
			c := newCanvas(t)
			c.ClearColor(0, 0, 1, 1)
			c.Clear(gl.COLOR_BUFFER_BIT)
			harm(c.Image())
			c.Clear(gl.COLOR_BUFFER_BIT)
			c.wantPixel(9, 9, blue)
			c.color(red)
			c.shape(gl.POINTS, 2.5, 3.5)
			harm(c.Image())
			c.shape(gl.POINTS, 2.5, 3.5)
			c.wantPixel(2, 3, red)
			if got := c.read(2, 3); got != red {
				t.Errorf("ReadPixels gives %v, want %v", got, red)
			}
		})
	}
}

func TestATestWithoutItsBufferPasses(t *testing.T) {
	c := newCanvasWith(t, gl.WithoutDepth(), gl.WithoutStencil())
	c.wantState(gl.DEPTH_BITS, 0)
	c.wantState(gl.STENCIL_BITS, 0)
	c.Enable(gl.DEPTH_TEST)
	c.DepthFunc(gl.NEVER)
	c.Enable(gl.STENCIL_TEST)
	c.StencilFunc(gl.NEVER, 0, 0)
	c.Clear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
	c.cover()
	c.wantPixel(1, 1, white)
}

func TestResizeStartsAfreshAndKeepsTheViewport(t *testing.T) {
	c := newCanvas(t)
	c.cover()
	if err := c.Resize(200, 70); err != nil {
		t.Fatal(err)
	}
	c.wantCoverage(0, 0)
	c.cover()
	c.wantCoverage(side*side, 0)
	if got := c.Image().Rect; got != image.Rect(0, 0, 200, 70) {
		t.Errorf("the picture is %v", got)
	}
	if c.Resize(0, 1) == nil || c.Resize(1, 16385) == nil {
		t.Error("an impossible size is accepted")
	}
}

func TestDrawIntoUsesTheCallersRows(t *testing.T) {
	const stride = 4*side + 3
	for _, bottomFirst := range []bool{false, true} {
		c, pixels := newCanvas(t), bytes.Repeat([]byte{7}, stride*side)
		want := bytes.Clone(pixels)
		if err := c.DrawInto(pixels, side, side, stride, bottomFirst); err != nil {
			t.Fatal(err)
		}
		c.color(red)
		c.shape(gl.POINTS, 2.5, 3.5)
		c.Finish()
		row := side - 1 - 3
		if bottomFirst {
			row = 3
		}
		if copy(want[row*stride+4*2:], red[:]); !bytes.Equal(pixels, want) {
			t.Errorf("with bottomFirst %v, the wrong bytes have changed", bottomFirst)
		}
		c.wantPixel(2, 3, red)
		c.wantPixel(3, 3, rgba{7, 7, 7, 7})

		for _, bad := range []int{4*side - 1, stride + 1, -stride, math.MaxInt} {
			if c.DrawInto(pixels, side, side, bad, bottomFirst) == nil {
				t.Errorf("the stride %d is accepted", bad)
			}
		}
	}
}
