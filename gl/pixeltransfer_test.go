package gl_test

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

func (c canvas) clearTo(color rgba, depth float64, stencil int) {
	c.ClearColor(float32(color[0])/255, float32(color[1])/255, float32(color[2])/255, float32(color[3])/255)
	c.ClearDepth(depth)
	c.ClearStencil(stencil)
	c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
}

// wantRead reads the bottom left pixel, and checks that no byte after it is written.
func (c canvas) wantRead(format, typ gl.Enum, want ...byte) {
	c.t.Helper()
	got := bytes.Repeat([]byte{0xEE}, len(want)+1)
	if c.ReadPixels(0, 0, 1, 1, format, typ, got); !bytes.Equal(got, append(want, 0xEE)) {
		c.t.Errorf("%v of %v is % x, want % x ee", format, typ, got, want)
	}
}

func floatBytes(values ...float32) (out []byte) {
	for _, x := range values {
		out = binary.LittleEndian.AppendUint32(out, math.Float32bits(x))
	}
	return out
}

func TestReadPixelsPutsEachComponentInItsPlace(t *testing.T) {
	c := newContext(t)
	c.clearTo(rgba{0x11, 0x22, 0x44, 0xFF}, 1, 0x93)
	c.wantRead(gl.ABGR, gl.UNSIGNED_BYTE, 0xFF, 0x44, 0x22, 0x11)
	c.wantRead(gl.ABGR, gl.UNSIGNED_INT_8_8_8_8, 0x11, 0x22, 0x44, 0xFF)
	c.wantRead(gl.BGRA, gl.UNSIGNED_INT_8_8_8_8_REV, 0x44, 0x22, 0x11, 0xFF)
	c.wantRead(gl.ABGR, gl.UNSIGNED_SHORT_4_4_4_4, 0x21, 0xF4)
	c.wantRead(gl.BGR, gl.UNSIGNED_BYTE, 0x44, 0x22, 0x11)
	c.wantRead(gl.LUMINANCE_ALPHA, gl.UNSIGNED_BYTE, 0x77, 0xFF)
	c.wantRead(gl.GREEN, gl.FLOAT, floatBytes(0x22/255.0)...)
	c.wantRead(gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, 0x93, 0xFF, 0xFF, 0xFF)
	c.wantRead(gl.STENCIL_INDEX, gl.BYTE, 0x13)
	c.wantRead(gl.STENCIL_INDEX, gl.FLOAT, floatBytes(0x93)...)
	c.PixelStorei(gl.PACK_SWAP_BYTES, 1)
	c.wantRead(gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, 0xFF, 0xFF, 0xFF, 0x93)
	c.wantRead(gl.RGBA, gl.UNSIGNED_INT_8_8_8_8, 0x11, 0x22, 0x44, 0xFF)
}

func TestStencilIsReadAsABitmapAmongOtherBits(t *testing.T) {
	c := newContext(t)
	c.clearTo(blank, 1, 3)
	c.PixelStorei(gl.PACK_SKIP_PIXELS, 6)
	c.PixelStorei(gl.PACK_ALIGNMENT, 2)
	for lsbFirst, want := range [][]byte{{0x03, 0x80, 0x03, 0x80}, {0xC0, 0x01, 0xC0, 0x01}} {
		got := make([]byte, 4)
		c.PixelStoref(gl.PACK_LSB_FIRST, float32(lsbFirst)/4)
		if c.ReadPixels(0, 0, 3, 2, gl.STENCIL_INDEX, gl.BITMAP, got); !bytes.Equal(got, want) {
			t.Errorf("with LSB_FIRST %d the bits are % x, want % x", lsbFirst, got, want)
		}
	}
}

func TestTransferScalesThenBiasesThenMaps(t *testing.T) {
	c := newContext(t)
	c.clearTo(rgba{100, 255, 0, 255}, 1, 5)
	c.PixelTransferf(gl.RED_SCALE, 2)
	c.PixelTransferf(gl.GREEN_BIAS, -0.75)
	c.PixelTransferf(gl.BLUE_BIAS, -1)
	c.wantRead(gl.RGBA, gl.UNSIGNED_BYTE, 200, 64, 0, 255)
	c.wantRead(gl.GREEN, gl.FLOAT, floatBytes(0.25)...) // not rounded to a byte on the way

	c.PixelTransferi(gl.MAP_COLOR, 1)
	c.PixelMapfv(gl.PIXEL_MAP_R_TO_R, 5, []float32{0, 0, 0, 0.2, 0}) // 200/255 × 4 is nearest to 3
	c.PixelMapusv(gl.PIXEL_MAP_B_TO_B, 2, []uint16{0x8080, 0})
	c.wantRead(gl.RGBA, gl.UNSIGNED_BYTE, 51, 0, 128, 0)

	c.PixelTransferf(gl.DEPTH_SCALE, 0.5)
	c.PixelTransferf(gl.DEPTH_BIAS, 0.25)
	c.wantRead(gl.DEPTH_COMPONENT, gl.FLOAT, floatBytes(0.75)...)

	c.PixelTransferi(gl.INDEX_SHIFT, 6)
	c.PixelTransferi(gl.INDEX_OFFSET, 3)
	c.wantRead(gl.STENCIL_INDEX, gl.UNSIGNED_SHORT, 0x43, 0x01)
	c.PixelTransferi(gl.INDEX_SHIFT, -1)
	c.PixelTransferi(gl.MAP_STENCIL, 1)
	c.PixelMapuiv(gl.PIXEL_MAP_S_TO_S, 4, []uint32{10, 20, 30, 40}) // 5>>1 + 3 wraps round to 1
	c.wantRead(gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, 20, 0xFF, 0xFF, 0xBF)
}

func TestPixelModeBitSavesTheTransferButNotTheMaps(t *testing.T) {
	c := newContext(t)
	c.PushAttrib(gl.PIXEL_MODE_BIT)
	c.PixelTransferf(gl.ALPHA_SCALE, 3)
	c.PixelTransferf(gl.INDEX_OFFSET, 2.6)
	c.PixelMapfv(gl.PIXEL_MAP_G_TO_G, 3, []float32{0, 0.5, 1})
	c.wantState(gl.ALPHA_SCALE, 3)
	c.wantState(gl.INDEX_OFFSET, 3)
	c.PopAttrib()
	c.wantState(gl.ALPHA_SCALE, 1)
	c.wantState(gl.INDEX_OFFSET, 0)
	c.wantState(gl.PIXEL_MAP_G_TO_G_SIZE, 3)
	c.wantState(gl.PIXEL_MAP_A_TO_A_SIZE, 1)
}

func TestPixelMapsHoldColoursAsFractionsAndIndicesAsTheyAre(t *testing.T) {
	c := newContext(t)
	values := []float32{-1, 0.2, 7, 1}
	c.compile(1, func() {
		c.PixelMapfv(gl.PIXEL_MAP_I_TO_R, 4, values)
		c.PixelMapfv(gl.PIXEL_MAP_I_TO_I, 4, values)
	})
	clear(values)
	c.CallList(1)
	shorts, longs := make([]uint16, 4), make([]uint32, 4)
	if c.GetPixelMapusv(gl.PIXEL_MAP_I_TO_R, shorts); !slices.Equal(shorts, []uint16{0, 13107, 65535, 65535}) {
		t.Errorf("the colours are %v", shorts)
	}
	if c.GetPixelMapuiv(gl.PIXEL_MAP_I_TO_I, longs); !slices.Equal(longs, []uint32{0, 0, 7, 1}) {
		t.Errorf("the indices are %v", longs)
	}
	c.wantValues(gl.PIXEL_MAP_I_TO_I, func(got []float32) { c.GetPixelMapfv(gl.PIXEL_MAP_I_TO_I, got) }, -1, 0.2, 7, 1)
	c.wantValues(gl.PIXEL_MAP_S_TO_S, func(got []float32) { c.GetPixelMapfv(gl.PIXEL_MAP_S_TO_S, got) }, 0)
}

func TestPixelCallsRejectWhatTheSpecificationDoes(t *testing.T) {
	c, room := newContext(t), make([]byte, 64)
	for _, read := range []struct{ format, typ, want gl.Enum }{
		{gl.RGBA, gl.BITMAP, gl.INVALID_ENUM},
		{gl.DEPTH_STENCIL, gl.UNSIGNED_INT, gl.INVALID_ENUM},
		{gl.DEPTH_COMPONENT, gl.UNSIGNED_INT_24_8, gl.INVALID_OPERATION},
		{gl.BGR, gl.UNSIGNED_SHORT_5_6_5, gl.INVALID_OPERATION},
		{gl.COLOR_INDEX, gl.UNSIGNED_BYTE, gl.INVALID_OPERATION},
	} {
		c.ReadPixels(0, 0, 1, 1, read.format, read.typ, room)
		c.wantError(read.want)
	}
	for _, m := range []struct {
		name gl.Enum
		size int
		want gl.Enum
	}{
		{gl.RED, 1, gl.INVALID_ENUM}, {gl.PIXEL_MAP_R_TO_R, 0, gl.INVALID_VALUE}, {gl.PIXEL_MAP_R_TO_R, 257, gl.INVALID_VALUE},
		{gl.PIXEL_MAP_I_TO_A, 3, gl.INVALID_VALUE}, {gl.PIXEL_MAP_R_TO_R, 5, gl.INVALID_VALUE},
	} {
		c.PixelMapfv(m.name, m.size, make([]float32, 4))
		c.wantError(m.want)
	}
	c.GetPixelMapfv(gl.PIXEL_MAP_R_TO_R, nil)
	c.wantError(gl.INVALID_VALUE)
	c.PixelTransferf(gl.FOG, 1)
	c.wantError(gl.INVALID_ENUM)
}
