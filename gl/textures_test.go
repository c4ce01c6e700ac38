package gl_test

import (
	"fmt"
	"image"
	"image/color"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

// newTextured returns a canvas that shows the nearest texel as it is.
func newTextured(t *testing.T, target gl.Enum) canvas {
	c := newCanvas(t)
	c.Enable(target)
	c.TexParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
	c.TexParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
	return c
}

func (c canvas) texels(level, size int, colors ...rgba) {
	var pixels []byte
	for i := range size * size {
		pixels = append(pixels, colors[i%len(colors)][:]...)
	}
	c.TexImage2D(gl.TEXTURE_2D, level, gl.RGBA, size, size, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
}

// OpenGL 1.5, tables 3.22 and 3.23.
func TestTextureFunctionsUseWhatTheFormatHolds(t *testing.T) {
	fragment, constant, texel := [4]float64{0.2, 0.4, 0.6, 0.6}, [4]float64{1, 0, 0.4, 0.2}, [4]float64{0.8, 0.2, 0.4, 0.4}
	const none = -1
	for format, from := range map[gl.Enum][4]int{ // the channel of the texel that each takes
		gl.ALPHA8: {none, none, none, 3}, 1: {0, 0, 0, none}, gl.LUMINANCE4_ALPHA4: {0, 0, 0, 3},
		gl.INTENSITY: {0, 0, 0, 0}, gl.RGB: {0, 1, 2, none}, 4: {0, 1, 2, 3},
	} {
		for _, function := range []int{gl.REPLACE, gl.MODULATE, gl.DECAL, gl.BLEND, gl.ADD} {
			if function == gl.DECAL && from[1] != 1 {
				continue // undefined
			}
			var want rgba
			for i, f := range fragment {
				if from[i] != none {
					switch s, plainAlpha := texel[from[i]], from[i] == 3; {
					case function == gl.REPLACE, function == gl.DECAL && from[3] == none:
						f = s
					case function == gl.DECAL && plainAlpha:
					case function == gl.DECAL:
						f += (s - f) * texel[3]
					case function == gl.MODULATE, plainAlpha:
						f *= s
					case function == gl.BLEND:
						f += (constant[i] - f) * s
					default:
						f = min(f+s, 1)
					}
				}
				want[i] = uint8(255*f + 0.5)
			}
			t.Run(fmt.Sprint(format, gl.Enum(function)), func(t *testing.T) {
				c := newTextured(t, gl.TEXTURE_2D)
				c.TexImage2D(gl.TEXTURE_2D, 0, format, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, []byte{204, 51, 102, 102})
				c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, function)
				c.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, values{1, 0, 0.4, 0.2})
				c.Color4f(0.2, 0.4, 0.6, 0.6)
				c.cover()
				c.wantPixel(8, 8, want)
			})
		}
	}
}

func TestPixelFormatsAndTypesAreDecoded(t *testing.T) {
	for _, test := range []struct {
		format, typ gl.Enum
		swap        int
		pixel       []byte
		want        rgba
	}{
		{gl.BGR, gl.UNSIGNED_BYTE, 0, []byte{10, 20, 30}, rgba{30, 20, 10, 255}},
		{gl.BGRA, gl.UNSIGNED_INT_8_8_8_8_REV, 0, []byte{10, 20, 30, 40}, rgba{30, 20, 10, 40}},
		{gl.RGBA, gl.UNSIGNED_INT_8_8_8_8, 0, []byte{10, 20, 30, 40}, rgba{40, 30, 20, 10}},
		{gl.LUMINANCE_ALPHA, gl.BYTE, 0, []byte{127, 0x80}, rgba{255, 255, 255, 0}},
		{gl.GREEN, gl.UNSIGNED_SHORT, 1, []byte{0x40, 0}, rgba{0, 64, 0, 255}},
		{gl.ALPHA, gl.FLOAT, 0, []byte{0, 0, 0x80, 0x3E}, rgba{0, 0, 0, 64}},
		{gl.RGB, gl.UNSIGNED_SHORT_5_6_5, 0, []byte{0xE0, 0x07}, green},
		{gl.RGB, gl.UNSIGNED_BYTE_2_3_3_REV, 0, []byte{0xC0}, blue},
	} {
		c := newTextured(t, gl.TEXTURE_1D)
		c.PixelStorei(gl.UNPACK_SWAP_BYTES, test.swap)
		c.TexImage1D(gl.TEXTURE_1D, 0, gl.RGBA, 1, test.format, test.typ, test.pixel)
		c.cover()
		c.wantPixel(8, 8, test.want)
	}
}

func TestPixelStorePicksABlockFromALargerOne(t *testing.T) {
	c := newTextured(t, gl.TEXTURE_3D)
	pixels := make([]byte, 200)
	for i := range pixels {
		pixels[i] = byte(i)
	}
	for pname, value := range map[gl.Enum]int{
		gl.UNPACK_ROW_LENGTH: 5, gl.UNPACK_ALIGNMENT: 8, gl.UNPACK_IMAGE_HEIGHT: 4,
		gl.UNPACK_SKIP_PIXELS: 3, gl.UNPACK_SKIP_ROWS: 1, gl.UNPACK_SKIP_IMAGES: 2,
	} {
		c.PixelStorei(pname, value)
	}
	c.TexImage3D(gl.TEXTURE_3D, 0, gl.LUMINANCE, 2, 2, 2, gl.LUMINANCE, gl.UNSIGNED_BYTE, pixels)
	c.MatrixMode(gl.TEXTURE)
	c.Translatef(0, 0, 0.75)
	c.cover()
	const first = (2+1)*4*8 + 1*8 + 3
	c.wantPixel(2, 2, rgba{first, first, first, 255})
	c.wantPixel(12, 12, rgba{first + 9, first + 9, first + 9, 255})
}

func TestWrapModesAndLinearFiltering(t *testing.T) {
	// The texels are 100 and 200, and the border is 0. Each pair is at s = 1.25 and at s = 0.5.
	for wrap, want := range map[int][2]uint8{
		gl.REPEAT: {100, 150}, gl.MIRRORED_REPEAT: {200, 150}, gl.CLAMP_TO_EDGE: {200, 150}, gl.CLAMP: {100, 150},
	} {
		c := newCanvas(t)
		c.Enable(gl.TEXTURE_1D)
		c.TexParameteri(gl.TEXTURE_1D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
		c.TexParameteri(gl.TEXTURE_1D, gl.TEXTURE_WRAP_S, wrap)
		c.TexImage1D(gl.TEXTURE_1D, 0, gl.LUMINANCE, 2, gl.LUMINANCE, gl.UNSIGNED_BYTE, []byte{100, 200})
		for i, s := range []float32{1.25, 0.5} {
			c.fill(0.5, s, s)
			c.wantPixel(8, 8, rgba{want[i], want[i], want[i], 255})
		}
	}
}

func TestMinifyingFiltersChooseTheirLevels(t *testing.T) {
	between := rgba{0, 191, 64, 255} // a quarter of the way from level 1 to level 2
	for filter, want := range map[int]rgba{
		gl.NEAREST: red, gl.LINEAR: red, gl.NEAREST_MIPMAP_NEAREST: green, gl.LINEAR_MIPMAP_NEAREST: green,
		gl.NEAREST_MIPMAP_LINEAR: between, gl.LINEAR_MIPMAP_LINEAR: between,
	} {
		c := newTextured(t, gl.TEXTURE_2D)
		for level, color := range []rgba{red, green, blue} {
			c.texels(level, 4>>level, color)
		}
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter)
		c.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_LOD_BIAS, 0.25)
		c.fill(0.5, 0, 8) // two texels to a pixel
		c.wantPixel(8, 8, want)
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 2)
		c.cover()
		c.wantPixel(8, 8, blue)
	}
}

func TestIncompleteTextureIsNotApplied(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.TEXTURE_2D)
	for _, step := range []struct {
		change func()
		want   rgba
	}{
		{func() {}, white},
		{func() { c.texels(0, 2, red) }, white},
		{func() { c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, 0) }, red},
		{func() { c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, 5); c.texels(1, 2, red) }, white},
		{func() { c.TexImage2D(gl.TEXTURE_2D, 1, gl.RGB, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, nil) }, white},
		{func() { c.GenerateMipmap(gl.TEXTURE_2D) }, red},
		{func() { c.Enable(gl.TEXTURE_3D) }, white},
	} {
		step.change()
		c.cover()
		c.wantPixel(8, 8, step.want)
	}
}

func TestGeneratedMipmapsFollowTheBaseLevel(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.TEXTURE_2D)
	c.TexParameteri(gl.TEXTURE_2D, gl.GENERATE_MIPMAP, gl.TRUE)
	c.texels(0, 2, red)
	c.TexSubImage2D(gl.TEXTURE_2D, 0, 1, 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, blue[:])
	c.fill(0.5, 0, 100)
	c.wantPixel(8, 8, rgba{191, 0, 64, 255})
}

func TestQueuedDrawKeepsTheTextureThatItHad(t *testing.T) {
	c := newTextured(t, gl.TEXTURE_2D)
	c.texels(0, 1, red)
	c.cover()
	c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, green[:])
	c.shape(gl.POINTS, 0.5, 0.5)
	c.texels(0, 1, blue)
	c.wantPixel(8, 8, red)
	c.wantPixel(0, 0, green)
}

func TestGoImageIsUprightCompleteAndStraight(t *testing.T) {
	c := newCanvas(t)
	img := image.NewRGBA(image.Rect(3, 3, 4, 5))
	img.Set(3, 3, color.RGBA{R: 102, A: 102})
	img.Set(3, 4, color.RGBA{B: 255, A: 255})
	c.Enable(gl.TEXTURE_2D)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
	c.TexImage(img)
	c.cover()
	c.wantPixel(8, 12, rgba{255, 0, 0, 102})
	c.wantPixel(8, 2, blue)
}

func TestGeneratedCoordinates(t *testing.T) {
	for mode, want := range map[int]rgba{gl.OBJECT_LINEAR: red, gl.EYE_LINEAR: green, gl.NORMAL_MAP: blue, gl.SPHERE_MAP: white} {
		c := newTextured(t, gl.TEXTURE_1D)
		c.TexImage1D(gl.TEXTURE_1D, 0, gl.RGBA, 4, gl.RGBA, gl.UNSIGNED_BYTE, slices.Concat(red[:], green[:], blue[:], white[:]))
		c.Enable(gl.TEXTURE_GEN_S)
		c.TexGeni(gl.S, gl.TEXTURE_GEN_MODE, mode)
		c.LoadIdentity()
		c.MatrixMode(gl.PROJECTION)
		c.Translatef(8.5, 8.5, 0)
		c.MatrixMode(gl.MODELVIEW)
		c.TexGenfv(gl.S, gl.OBJECT_PLANE, values{0, 0, -1, 0})
		c.TexGenfv(gl.S, gl.EYE_PLANE, values{0, 0, -1, 0})
		c.Translatef(0, 0, -0.3)
		c.Normal3f(0.6, 0, 0.8) // on the axis, the sphere map gives s = 0.5 + 0.6/2
		c.Begin(gl.POINTS)
		c.Vertex3f(0, 0, -0.1)
		c.End()
		c.wantPixel(8, 8, want)
	}
}

func TestProxyTellsWhetherAnImageFits(t *testing.T) {
	c := newContext(t)
	for width, want := range map[int]int{16384: 16384, 16385: 0} {
		var got [1]int
		c.TexImage2D(gl.PROXY_TEXTURE_2D, 0, gl.RGB, width, 1, gl.RGB, gl.UNSIGNED_BYTE, nil)
		if c.GetTexLevelParameteriv(gl.PROXY_TEXTURE_2D, 0, gl.TEXTURE_WIDTH, got[:]); got[0] != want {
			t.Errorf("a proxy of %d has the width %d", width, got[0])
		}
	}
}

func TestGenTexturesSkipsNamesInUse(t *testing.T) {
	c := newContext(t)
	c.BindTexture(gl.TEXTURE_2D, 2)
	names := make([]uint32, 3)
	if c.GenTextures(names); !slices.Equal(names, []uint32{1, 3, 4}) || c.IsTexture(1) || !c.IsTexture(2) {
		t.Errorf("got names %v", names)
	}
}
