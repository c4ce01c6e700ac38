package gl_test

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

func TestTheRasterPositionIsAVertex(t *testing.T) {
	c := newCanvas(t)
	c.wantState(gl.CURRENT_RASTER_POSITION, 0, 0, 0, 1)
	c.wantState(gl.CURRENT_RASTER_COLOR, 1, 1, 1, 1)
	c.DepthRange(0.5, 1)
	c.Translatef(1, 0, 0)
	c.Enable(gl.LIGHTING)
	c.Enable(gl.LIGHT0)
	c.ShadeModel(gl.PHONG)
	c.TexCoord2f(0.25, 0.75)
	c.RasterPos4f(2.002, 12, -1, 2)
	c.wantState(gl.CURRENT_RASTER_POSITION, 2.001, 6, 0.75, 2)
	c.wantState(gl.CURRENT_RASTER_COLOR, 0.84, 0.84, 0.84, 1) // 0.2·0.2 + 0.8
	c.wantState(gl.CURRENT_RASTER_TEXTURE_COORDS, 0.25, 0.75, 0, 1)
	c.wantState(gl.CURRENT_RASTER_DISTANCE, float32(math.Sqrt(2.001*2.001+36+0.25)))

	c.PushAttrib(gl.CURRENT_BIT)
	c.RasterPos2f(-2, 0)
	c.wantState(gl.CURRENT_RASTER_POSITION_VALID, 0)
	c.Bitmap(8, 1, 0, 0, 1, 1, []byte{255})
	c.DrawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, white[:])
	c.wantCoverage(0, 0)

	c.Color4f(2, 0.5, 0, 1)
	c.WindowPos3f(-20, 3, 7)
	c.wantState(gl.CURRENT_RASTER_POSITION, -20, 3, 1, 1)
	c.wantState(gl.CURRENT_RASTER_COLOR, 1, 0.5, 0, 1)
	c.PopAttrib()
	c.wantState(gl.CURRENT_RASTER_POSITION, 2.001, 6, 0.75, 2)
}

func TestBitmapDrawsItsBitsAndMovesOn(t *testing.T) {
	c, glyph := newCanvas(t), []byte{0b1010_0000, 0b1000_0000, 0, 0, 0b0110_0000, 0, 0, 0}
	c.compile(1, func() { c.Bitmap(9, 2, 1, 0, 0, 5, glyph) })
	clear(glyph)
	c.color(red)
	c.RasterPos2f(3, 2)
	c.color(blue) // too late for the raster colour
	c.CallLists([]uint32{1, 1})
	c.shape(gl.POINTS, 0.5, 0.5)
	for _, y := range []int{2, 7} {
		for _, at := range [][2]int{{2, y}, {4, y}, {10, y}, {3, y + 1}, {4, y + 1}} {
			c.wantPixel(at[0], at[1], red)
		}
	}
	c.wantPixel(0, 0, blue)
	c.wantCoverage(11, 0)
	c.wantState(gl.CURRENT_RASTER_POSITION, 3, 12, 0, 1)
}

func TestZoomGivesEachPixelTheCentresInItsRectangle(t *testing.T) {
	const width, height = 40, 5
	var pixels []byte
	for i := range width * height {
		pixels = append(pixels, byte(i%width*6), byte(i/width*50), 0, 255)
	}
	for _, zoom := range [][2]float32{{1, 1}, {2, 3}, {-1, 1}, {1.25, -0.75}, {-0.11, 2.5}, {0, 1}} {
		c := newCanvas(t)
		c.WindowPos2f(7, 6)
		c.PixelZoom(zoom[0], zoom[1])
		c.DrawPixels(width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
		// A centre on the left or the bottom side is inside.
		under := func(at, start int, zoom float32) int {
			return int(math.Floor(max(min((float64(at-start)+0.5+1e-4)/float64(zoom), 1e6), -1e6)))
		}
		for i := range side * side {
			want, n, m := blank, under(i%side, 7, zoom[0]), under(i/side, 6, zoom[1])
			if n >= 0 && n < width && m >= 0 && m < height {
				want = rgba(pixels[4*(m*width+n):])
			}
			if got := c.at(i%side, i/side); got != want {
				t.Fatalf("zoom %v: pixel (%d, %d) is %v, want %v", zoom, i%side, i/side, got, want)
			}
		}
	}
}

func TestAnImagesFragmentsAreTexturedFoggedTestedAndBlended(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.DEPTH_TEST)
	c.color(blue)
	c.cover()
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 2, 1, gl.RGB, gl.UNSIGNED_BYTE, []byte{0, 0, 0, 255, 0, 255})
	c.TexCoord2f(0.75, 0.5)
	c.Fogi(gl.FOG_MODE, gl.LINEAR)
	c.Fogfv(gl.FOG_COLOR, []float32{0, 1, 0, 0})
	c.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
	c.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
	c.CullFace(gl.FRONT_AND_BACK)
	for _, capability := range []gl.Enum{gl.TEXTURE_2D, gl.FOG, gl.BLEND, gl.CULL_FACE, gl.LIGHTING} {
		c.Enable(capability)
	}
	for _, z := range []float32{-0.75, -0.25} { // the first is hidden
		c.RasterPos3f(0, 0, z)
		c.DrawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, []byte{255, 255, 0, 51})
	}
	c.wantPixel(0, 0, rgba{38, 13, 204, 214}) // a fifth of (0.75, 0.25, 0), over blue
}

func TestDepthsAndStencilValuesAreDrawnAndCopied(t *testing.T) {
	c, depths := newCanvas(t), []uint32{0x123456, 0x123456, 0xFFFFFE, 0}
	var data []byte
	for _, depth := range depths {
		data = binary.LittleEndian.AppendUint32(data, depth<<8|depth>>16)
	}
	c.ClearDepth(0.4)
	c.Clear(gl.DEPTH_BUFFER_BIT)
	c.Enable(gl.DEPTH_TEST)
	c.color(green)
	c.WindowPos2f(0, 0)
	c.DrawPixels(4, 1, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, data)
	c.StencilMask(0x0F)
	c.DrawPixels(4, 1, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, []byte{0x11, 0x22, 0x33, 0x44})
	c.wantPixel(1, 0, green)
	c.wantCoverage(3, 0)

	c.WindowPos2f(1, 0)
	c.CopyPixels(0, 0, 4, 1, gl.DEPTH_STENCIL)
	c.ReadPixels(1, 0, 4, 1, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, data)
	for i, want := range []uint32{0x12345601, 0x12345602, 0x66666603, 4} {
		if got := binary.LittleEndian.Uint32(data[4*i:]); got != want {
			t.Errorf("pixel %d holds %#x, want %#x", i, got, want)
		}
	}
}

func TestCopyPixelsReadsAllBeforeItDraws(t *testing.T) {
	c := newCanvas(t)
	c.WindowPos2f(0, 0)
	c.DrawPixels(1, 3, gl.RGBA, gl.UNSIGNED_BYTE, slices.Concat(red[:], green[:], blue[:]))
	c.WindowPos2f(-2, 0)
	c.CopyPixels(-2, -1, 3, 4, gl.COLOR) // only its last column and rows exist
	for y, want := range []rgba{red, red, green, blue, blank} {
		c.wantPixel(0, y, want)
	}
}

func TestALargeImageIsDrawnWhole(t *testing.T) {
	const size = 2200
	ctx, err := gl.NewContext(size, size, gl.WithAlpha())
	if err != nil {
		t.Fatal(err)
	}
	want, got := make([]byte, 4*size*size), make([]byte, 4*size*size)
	for i := range want {
		want[i] = byte(i % 251)
	}
	ctx.DrawPixels(size, size, gl.RGBA, gl.UNSIGNED_BYTE, want)
	if ctx.ReadPixels(0, 0, size, size, gl.RGBA, gl.UNSIGNED_BYTE, got); !bytes.Equal(got, want) {
		t.Error("it comes back changed")
	}
}

func TestAccumulationFollowsItsFormulas(t *testing.T) {
	c := newContext(t)
	c.Accum(gl.LOAD, 1)
	c.wantError(gl.INVALID_OPERATION)
	c.wantState(gl.ACCUM_RED_BITS, 0)

	c.Context, _ = gl.NewContext(side, side, gl.WithAlpha(), gl.WithAccumulation())
	c.wantState(gl.ACCUM_ALPHA_BITS, 16)
	paint := func(r, g, b, a float32) { c.ClearColor(r, g, b, a); c.Clear(gl.COLOR_BUFFER_BIT) }
	c.ClearAccum(-3, 0.1, 0, 0)
	c.wantState(gl.ACCUM_CLEAR_VALUE, -1, 0.1, 0, 0)
	c.Clear(gl.ACCUM_BUFFER_BIT)
	paint(1, 1, 0.4, 1)
	c.Accum(gl.ACCUM, 0.5) // −0.5, 0.6, 0.2, 0.5
	c.Accum(gl.MULT, -1)
	c.Accum(gl.ADD, 0.3) // 0.8, −0.3, 0.1, −0.2

	c.Enable(gl.SCISSOR_TEST)
	c.Scissor(1, 0, 1, 1)
	c.Accum(gl.LOAD, 0.2)
	c.Scissor(0, 0, 2, 1)
	c.ColorMask(true, true, true, false)
	c.Accum(gl.RETURN, 2)
	c.wantPixel(0, 0, rgba{255, 0, 51, 255})
	c.wantPixel(1, 0, rgba{102, 102, 41, 255})
	c.wantPixel(2, 0, rgba{255, 255, 102, 255})
	c.wantError(gl.NO_ERROR)
}
