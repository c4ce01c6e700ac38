package gl_test

import (
	"bytes"
	"encoding/binary"
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

// counting returns the bytes 1, 2, 3 and so on.
func counting(n int) []byte {
	out := make([]byte, n)
	for i := range out {
		out[i] = byte(i + 1)
	}
	return out
}

func wordBytes(words ...uint32) (out []byte) {
	for _, word := range words {
		out = binary.LittleEndian.AppendUint32(out, word)
	}
	return out
}

// newTight returns a canvas whose rows of pixels have no padding.
func newTight(t *testing.T) canvas {
	c := newCanvas(t)
	c.PixelStorei(gl.UNPACK_ALIGNMENT, 1)
	c.PixelStorei(gl.PACK_ALIGNMENT, 1)
	return c
}

// wantTexels reads level 0, and checks that no byte after it is written.
func (c canvas) wantTexels(target, format, typ gl.Enum, want ...byte) {
	c.t.Helper()
	got := bytes.Repeat([]byte{0xEE}, len(want)+1)
	if c.GetTexImage(target, 0, format, typ, got); !bytes.Equal(got, append(slices.Clone(want), 0xEE)) {
		c.t.Errorf("%v as %v is % x, want % x ee", target, format, got, want)
	}
}

func (c canvas) wantLevel(target, pname gl.Enum, want float32) {
	c.t.Helper()
	c.wantValues(pname, func(got []float32) { c.GetTexLevelParameterfv(target, 0, pname, got) }, want)
}

// OpenGL 1.5, tables 3.15 and 6.1.
func TestGetTexImageGivesLuminanceAndIntensityAsRed(t *testing.T) {
	c := newTight(t)
	for internal, want := range map[gl.Enum][]byte{
		gl.RGBA: {1, 2, 3, 4}, gl.RGB: {1, 2, 3, 255}, gl.ALPHA: {0, 0, 0, 4}, gl.SRGB8_ALPHA8: {1, 2, 3, 4},
		gl.LUMINANCE: {1, 0, 0, 255}, gl.LUMINANCE_ALPHA: {1, 0, 0, 4}, gl.INTENSITY: {1, 0, 0, 255},
	} {
		c.TexImage1D(gl.TEXTURE_1D, 0, internal, 1, gl.RGBA, gl.UNSIGNED_BYTE, counting(4))
		c.wantTexels(gl.TEXTURE_1D, gl.RGBA, gl.UNSIGNED_BYTE, want...)
		c.wantTexels(gl.TEXTURE_1D, gl.LUMINANCE_ALPHA, gl.UNSIGNED_BYTE, want[0], want[3])
	}
}

func TestSubImagesReachTheBorderAndEveryLayer(t *testing.T) {
	c := newTight(t)
	c.TexImage1DBorder(gl.TEXTURE_1D, 0, gl.ALPHA, 4, 1, gl.ALPHA, gl.UNSIGNED_BYTE, counting(4))
	c.TexSubImage1D(gl.TEXTURE_1D, 0, -1, 2, gl.ALPHA, gl.UNSIGNED_BYTE, []byte{8, 9})
	c.wantTexels(gl.TEXTURE_1D, gl.ALPHA, gl.UNSIGNED_BYTE, 8, 9, 3, 4)

	c.TexImage2DBorder(gl.TEXTURE_2D, 0, gl.ALPHA, 3, 3, 1, gl.ALPHA, gl.UNSIGNED_BYTE, counting(9))
	c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 2, 1, gl.ALPHA, gl.UNSIGNED_BYTE, []byte{50, 60})
	c.wantTexels(gl.TEXTURE_2D, gl.ALPHA, gl.UNSIGNED_BYTE, 1, 2, 3, 4, 50, 60, 7, 8, 9)
	c.wantLevel(gl.TEXTURE_2D, gl.TEXTURE_WIDTH, 3)
	c.wantLevel(gl.TEXTURE_2D, gl.TEXTURE_DEPTH, 1)
	c.wantLevel(gl.TEXTURE_2D, gl.TEXTURE_BORDER, 1)

	c.TexImage3D(gl.TEXTURE_3D, 0, gl.ALPHA, 2, 1, 3, gl.ALPHA, gl.UNSIGNED_BYTE, nil)
	c.PixelStorei(gl.UNPACK_IMAGE_HEIGHT, 2)
	c.PixelStorei(gl.UNPACK_SKIP_IMAGES, 1)
	c.TexSubImage3D(gl.TEXTURE_3D, 0, 1, 0, 1, 1, 1, 2, gl.ALPHA, gl.UNSIGNED_BYTE, counting(5))
	c.wantTexels(gl.TEXTURE_3D, gl.ALPHA, gl.UNSIGNED_BYTE, 0, 0, 0, 3, 0, 5)
}

func TestEachCubeFaceAndTheRectangleHaveTheirOwnImage(t *testing.T) {
	c := newTight(t)
	targets := []gl.Enum{gl.TEXTURE_RECTANGLE, gl.TEXTURE_2D}
	for face := range gl.Enum(6) {
		targets = append(targets, gl.TEXTURE_CUBE_MAP_POSITIVE_X+face)
	}
	for i, target := range targets {
		c.TexImage2D(target, 0, gl.ALPHA, 1, 1, gl.ALPHA, gl.UNSIGNED_BYTE, []byte{byte(i)})
	}
	for i, target := range targets {
		c.wantTexels(target, gl.ALPHA, gl.UNSIGNED_BYTE, byte(i))
	}
}

func TestDepthAloneLeavesATexturesStencil(t *testing.T) {
	c := newTight(t)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH24_STENCIL8, 2, 1, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, wordBytes(0x12345678, 0x9ABCDEF1))
	c.TexSubImage2D(gl.TEXTURE_2D, 0, 1, 0, 1, 1, gl.DEPTH_COMPONENT, gl.FLOAT, floatBytes(0.2))
	c.wantTexels(gl.TEXTURE_2D, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, wordBytes(0x12345678, 0x333333F1)...)
	c.wantTexels(gl.TEXTURE_2D, gl.DEPTH_COMPONENT, gl.UNSIGNED_BYTE, 0x12, 0x33)

	c.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH24_STENCIL8, 2, 1, gl.DEPTH_COMPONENT, gl.UNSIGNED_BYTE, []byte{0x11, 0xFF})
	c.wantTexels(gl.TEXTURE_2D, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, wordBytes(0x11111100, 0xFFFFFF00)...)
}

func TestColourIndicesGoThroughThePalette(t *testing.T) {
	c := newTight(t)
	c.PixelMapfv(gl.PIXEL_MAP_I_TO_R, 2, []float32{0.2, 1})
	c.PixelMapfv(gl.PIXEL_MAP_I_TO_G, 4, []float32{0, 0.4, 0.6, 0.8})
	c.PixelTransferf(gl.RED_SCALE, 0) // not for indices
	c.TexImage1D(gl.TEXTURE_1D, 0, gl.RGB, 2, gl.COLOR_INDEX, gl.BYTE, []byte{6, 0xFF})
	c.wantTexels(gl.TEXTURE_1D, gl.RGB, gl.UNSIGNED_BYTE, 51, 153, 0, 255, 204, 0)

	c.PixelStorei(gl.UNPACK_LSB_FIRST, 1)
	c.PixelStorei(gl.UNPACK_SKIP_PIXELS, 7)
	c.PixelTransferi(gl.INDEX_SHIFT, 1)
	c.compile(1, func() { c.TexImage1D(gl.TEXTURE_1D, 0, gl.RGB, 3, gl.COLOR_INDEX, gl.BITMAP, []byte{0x80, 0x02}) })
	c.CallList(1)
	c.wantTexels(gl.TEXTURE_1D, gl.GREEN, gl.UNSIGNED_BYTE, 153, 0, 153)
}

func TestAListUnpacksWhenCompiledAndTransfersWhenRun(t *testing.T) {
	c := newTight(t)
	pixels := []byte{0, 0, 1, 0} // 1/65535, which a byte could not hold
	c.PixelStorei(gl.UNPACK_SKIP_PIXELS, 1)
	c.compile(1, func() {
		c.TexImage1D(gl.TEXTURE_1D, 0, gl.ALPHA, 1, gl.ALPHA, gl.UNSIGNED_SHORT, pixels)
		c.TexImage1D(gl.PROXY_TEXTURE_1D, 0, gl.ALPHA, 8, gl.ALPHA, gl.UNSIGNED_SHORT, nil)
	})
	c.wantLevel(gl.TEXTURE_1D, gl.TEXTURE_WIDTH, 0)
	c.wantLevel(gl.PROXY_TEXTURE_1D, gl.TEXTURE_WIDTH, 8)
	clear(pixels)
	c.PixelStorei(gl.UNPACK_SKIP_PIXELS, 0)
	c.PixelTransferf(gl.ALPHA_SCALE, 257*40)
	c.CallList(1)
	c.wantTexels(gl.TEXTURE_1D, gl.ALPHA, gl.UNSIGNED_BYTE, 40)
}

func TestCopiesTakeWhatLiesInTheFramebuffer(t *testing.T) {
	c := newTight(t)
	c.clearTo(rgba{10, 20, 30, 40}, 0.2, 7)
	c.color(rgba{50, 60, 70, 80})
	c.shape(gl.POINTS, 0.5, 1.5)

	c.CopyTexImage2D(gl.TEXTURE_2D, 0, gl.LUMINANCE, -1, 0, 3, 2, 0)
	c.wantTexels(gl.TEXTURE_2D, gl.LUMINANCE, gl.UNSIGNED_BYTE, 0, 10, 10, 0, 50, 10)
	c.PixelTransferf(gl.RED_SCALE, 2)
	c.CopyTexSubImage2D(gl.TEXTURE_2D, 0, 1, 0, -1, 1, 2, 1)
	c.wantTexels(gl.TEXTURE_2D, gl.LUMINANCE, gl.UNSIGNED_BYTE, 0, 10, 100, 0, 50, 10)

	c.CopyTexImage1D(gl.TEXTURE_1D, 0, gl.ALPHA, 0, 1, 3, 1)
	c.CopyTexSubImage1D(gl.TEXTURE_1D, 0, 1, 0, 1, 1)
	c.wantTexels(gl.TEXTURE_1D, gl.ALPHA, gl.UNSIGNED_BYTE, 80, 40, 80)

	c.TexImage3D(gl.TEXTURE_3D, 0, gl.RGB, 1, 1, 2, gl.RGB, gl.UNSIGNED_BYTE, nil)
	c.CopyTexSubImage3D(gl.TEXTURE_3D, 0, 0, 0, 1, 0, 1, 1, 1)
	c.wantTexels(gl.TEXTURE_3D, gl.RGB, gl.UNSIGNED_BYTE, 0, 0, 0, 100, 60, 70)

	c.CopyTexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_STENCIL, 5, 5, 1, 1, 0)
	c.wantTexels(gl.TEXTURE_2D, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, wordBytes(0x33333307)...)
}

func TestPixelBuffersStandInForSlices(t *testing.T) {
	c := newTight(t)
	c.clearTo(rgba{10, 20, 30, 40}, 1, 0)
	for _, target := range []gl.Enum{gl.PIXEL_PACK_BUFFER, gl.PIXEL_UNPACK_BUFFER} {
		c.BindBuffer(target, 1)
	}
	c.BufferData(gl.PIXEL_PACK_BUFFER, 8, counting(8), gl.STREAM_COPY)
	c.PixelStorei(gl.PACK_BUFFER_OFFSET, 3)
	c.ReadPixels(0, 0, 1, 1, gl.BGR, gl.UNSIGNED_BYTE, nil)
	c.PixelStorei(gl.UNPACK_BUFFER_OFFSET, 2)
	c.TexImage1D(gl.TEXTURE_1D, 0, gl.ALPHA, 5, gl.ALPHA, gl.UNSIGNED_BYTE, nil)
	c.PixelMapusv(gl.PIXEL_MAP_I_TO_I, 1, nil)
	c.PixelStorei(gl.PACK_BUFFER_OFFSET, 0)
	c.GetTexImage(gl.TEXTURE_1D, 0, gl.ALPHA, gl.UNSIGNED_BYTE, nil)
	c.PixelStorei(gl.PACK_BUFFER_OFFSET, 6)
	c.GetPixelMapusv(gl.PIXEL_MAP_I_TO_I, nil)
	got := make([]byte, 8)
	if c.GetBufferSubData(gl.PIXEL_PACK_BUFFER, 0, 8, got); !bytes.Equal(got, []byte{3, 30, 20, 10, 7, 10, 3, 30}) {
		t.Errorf("the buffer holds %v", got)
	}

	for _, call := range []func(){
		func() { c.ReadPixels(0, 0, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, nil) },
		func() { c.ReadPixels(0, 0, 1, 1, gl.RED, gl.UNSIGNED_BYTE, got) },
		func() { c.GetPixelMapfv(gl.PIXEL_MAP_I_TO_I, nil) },
		func() { c.TexImage1D(gl.TEXTURE_1D, 0, gl.ALPHA, 7, gl.ALPHA, gl.UNSIGNED_BYTE, nil) },
		func() { c.TexImage1D(gl.TEXTURE_1D, 0, gl.ALPHA, 1, gl.ALPHA, gl.FLOAT, nil) }, // not aligned
		func() {
			c.MapBuffer(gl.PIXEL_UNPACK_BUFFER, gl.READ_ONLY)
			c.TexImage1D(gl.TEXTURE_1D, 0, gl.ALPHA, 1, gl.ALPHA, gl.UNSIGNED_BYTE, nil)
		},
	} {
		call()
		c.wantError(gl.INVALID_OPERATION)
	}
	c.wantLevel(gl.TEXTURE_1D, gl.TEXTURE_WIDTH, 5)
}

func TestLevelsReportTheSizesThatTheyHave(t *testing.T) {
	c := newContext(t)
	names := []gl.Enum{
		gl.TEXTURE_RED_SIZE, gl.TEXTURE_GREEN_SIZE, gl.TEXTURE_BLUE_SIZE, gl.TEXTURE_ALPHA_SIZE,
		gl.TEXTURE_LUMINANCE_SIZE, gl.TEXTURE_INTENSITY_SIZE, gl.TEXTURE_DEPTH_SIZE, gl.TEXTURE_STENCIL_SIZE, gl.TEXTURE_COMPRESSED,
	}
	for _, level := range []struct {
		internal, reported, format gl.Enum
		sizes                      [9]float32
	}{
		{gl.RGBA4, gl.RGBA4, gl.RED, [9]float32{8, 8, 8, 8}},
		{3, 3, gl.RED, [9]float32{8, 8, 8}},
		{gl.COMPRESSED_ALPHA, gl.ALPHA, gl.RED, [9]float32{3: 8}},
		{gl.COMPRESSED_SLUMINANCE_ALPHA, gl.SLUMINANCE_ALPHA, gl.RED, [9]float32{3: 8, 4: 8}},
		{gl.INTENSITY16, gl.INTENSITY16, gl.RED, [9]float32{5: 8}},
		{gl.DEPTH_COMPONENT16, gl.DEPTH_COMPONENT16, gl.DEPTH_COMPONENT, [9]float32{6: 24}},
		{gl.DEPTH_STENCIL, gl.DEPTH_STENCIL, gl.DEPTH_COMPONENT, [9]float32{6: 24, 7: 8}},
	} {
		for _, target := range []gl.Enum{gl.TEXTURE_2D, gl.PROXY_TEXTURE_2D, gl.PROXY_TEXTURE_RECTANGLE} {
			c.TexImage2D(target, 0, level.internal, 2, 2, level.format, gl.FLOAT, nil)
			c.wantLevel(target, gl.TEXTURE_INTERNAL_FORMAT, float32(level.reported))
			for i, name := range names {
				c.wantLevel(target, name, level.sizes[i])
			}
		}
	}
	c.TexImage2D(gl.PROXY_TEXTURE_2D, 0, gl.RGBA, 1<<15, 1, gl.RED, gl.FLOAT, nil)
	for _, name := range append(names, gl.TEXTURE_WIDTH, gl.TEXTURE_HEIGHT, gl.TEXTURE_DEPTH) {
		c.wantLevel(gl.PROXY_TEXTURE_2D, name, 0)
		c.wantLevel(gl.TEXTURE_1D, name, 0)
	}
	c.wantLevel(gl.TEXTURE_1D, gl.TEXTURE_INTERNAL_FORMAT, 1)
	c.wantState(gl.NUM_COMPRESSED_TEXTURE_FORMATS, 0)
	c.GetIntegerv(gl.COMPRESSED_TEXTURE_FORMATS, nil)
}

func TestTexelCallsRejectWhatTheSpecificationDoes(t *testing.T) {
	c, room := newTight(t), make([]byte, 256)
	const flat, face, plain = gl.TEXTURE_2D, gl.TEXTURE_CUBE_MAP_NEGATIVE_Z, gl.UNSIGNED_BYTE
	c.TexImage2D(flat, 0, gl.ALPHA, 2, 2, gl.ALPHA, plain, counting(4))
	for want, calls := range map[gl.Enum][]func(){
		gl.INVALID_ENUM: {
			func() { c.TexImage2D(gl.TEXTURE_CUBE_MAP, 0, gl.RGB, 1, 1, gl.RGB, plain, nil) },
			func() { c.TexSubImage2D(gl.PROXY_TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGB, plain, room) },
			func() { c.CopyTexImage1D(flat, 0, gl.RGB, 0, 0, 1, 0) },
			func() { c.CopyTexImage2D(flat, 0, 3, 0, 0, 1, 1, 0) },
			func() { c.GetTexImage(gl.PROXY_TEXTURE_2D, 0, gl.RGB, plain, room) },
			func() { c.GetTexImage(flat, 0, gl.STENCIL_INDEX, plain, room) },
			func() { c.GetTexLevelParameteriv(gl.TEXTURE_CUBE_MAP, 0, gl.TEXTURE_WIDTH, []int{0}) },
			func() { c.CompressedTexImage2D(flat, 0, gl.COMPRESSED_RGB, 4, 4, 0, 8, room) },
			func() { c.CompressedTexSubImage2D(flat, 0, 0, 0, 2, 2, gl.COMPRESSED_RGB, 8, room) },
		},
		gl.INVALID_VALUE: {
			func() { c.TexImage2D(face, 0, gl.RGB, 1, 2, gl.RGB, plain, nil) },
			func() { c.TexImage2D(gl.TEXTURE_RECTANGLE, 1, gl.RGB, 1, 1, gl.RGB, plain, nil) },
			func() { c.TexImage2DBorder(gl.TEXTURE_RECTANGLE, 0, gl.RGB, 3, 3, 1, gl.RGB, plain, nil) },
			func() { c.TexImage2DBorder(flat, 0, gl.RGB, 6, 6, 2, gl.RGB, plain, nil) },
			func() { c.TexImage2DBorder(flat, 0, gl.RGB, 1, 3, 1, gl.RGB, plain, nil) },
			func() { c.TexImage2D(flat, 0, gl.RGB, 9, 9, gl.RGBA, plain, room) },
			func() { c.TexSubImage2D(flat, 0, -1, 0, 1, 1, gl.RGB, plain, room) },
			func() { c.TexSubImage2D(flat, 0, math.MaxInt, 0, 2, 1, gl.RGB, plain, room) },
			func() { c.CopyTexSubImage2D(flat, 0, 0, 1, 0, 0, 2, 2) },
			func() { c.CopyTexImage2D(flat, 0, gl.RGB, 0, 0, 1<<28, 1, 0) },
			func() { c.GetTexImage(flat, 15, gl.RGB, plain, room) },
			func() { c.GetTexImage(flat, 0, gl.RGB, plain, room[:11]) },
		},
		gl.INVALID_OPERATION: {
			func() { c.TexImage2D(flat, 0, gl.DEPTH_COMPONENT, 1, 1, gl.STENCIL_INDEX, plain, nil) },
			func() { c.TexImage2D(flat, 0, gl.RGBA, 1, 1, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8, nil) },
			func() { c.TexImage3D(gl.TEXTURE_3D, 0, gl.DEPTH_COMPONENT, 1, 1, 1, gl.DEPTH_COMPONENT, plain, nil) },
			func() { c.TexSubImage2D(flat, 0, 0, 0, 1, 1, gl.DEPTH_COMPONENT, plain, room) },
			func() { c.TexSubImage2D(flat, 1, 0, 0, 1, 1, gl.RGB, plain, nil) },
			func() { c.CopyTexSubImage2D(flat, 1, 0, 0, 0, 0, 1, 1) },
			func() { c.GetTexImage(flat, 0, gl.DEPTH_COMPONENT, plain, room) },
			func() { c.GetCompressedTexImage(flat, 0, room) },
			func() { c.GetTexLevelParameteriv(flat, 0, gl.TEXTURE_COMPRESSED_IMAGE_SIZE, []int{0}) },
		},
	} {
		for _, call := range calls {
			call()
			c.wantError(want)
		}
	}
	c.wantTexels(flat, gl.ALPHA, plain, 1, 2, 3, 4)
}

func TestChangingTexelsAllocatesNoImage(t *testing.T) {
	const size = 512
	c, frame := newCanvas(t), make([]byte, 3*size*size)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
	c.Enable(gl.TEXTURE_2D)
	frames := func() {
		for i := range 5 {
			c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, size, size, gl.BGR, gl.UNSIGNED_BYTE, frame)
			c.cover()
			c.TexSubImage2D(gl.TEXTURE_2D, 0, 8*i, 0, 8, 8, gl.LUMINANCE, gl.UNSIGNED_BYTE, frame)
			c.cover()
			c.CopyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, side, side)
		}
	}
	frames()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	frames()
	runtime.ReadMemStats(&after)
	if took := after.TotalAlloc - before.TotalAlloc; took > size*size/4 {
		t.Errorf("five frames took %d bytes", took)
	}
}
