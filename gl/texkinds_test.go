package gl_test

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

// sample draws with the same texture coordinates all over.
func (c canvas) sample(s, t, r float32) {
	c.TexCoord4f(s, t, r, 1)
	c.shape(gl.QUADS, 0, 0, side, 0, side, side, 0, side)
}

func (c canvas) parameters(target gl.Enum, pairs ...gl.Enum) {
	for ; len(pairs) > 0; pairs = pairs[2:] {
		c.TexParameteri(target, pairs[0], int(pairs[1]))
	}
}

// cube gives each face 2×2 texels, whose red, green and blue are a tenth of their face, column and row.
func (c canvas) cube() {
	for _, face := range []uint8{3, 5, 0, 1, 4, 2} {
		f := 10 * face
		c.TexImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X+gl.Enum(face), 0, gl.RGB, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE,
			[]byte{f, 0, 0, 0, f, 10, 0, 0, f, 0, 10, 0, f, 10, 10, 0})
	}
}

// OpenGL 1.5, table 3.19.
func TestDirectionChoosesACubesFaceAndTexel(t *testing.T) {
	c := newTextured(t, gl.TEXTURE_CUBE_MAP)
	c.Enable(gl.TEXTURE_2D) // which a cube map outranks
	c.texels(0, 1, red)
	c.cube()
	for i := range 24 {
		major, sc, tc := float32(7), float32(i&1*6-3), float32(i>>1&1*4-2)
		d := [6][3]float32{{major, -tc, -sc}, {-major, -tc, sc}, {sc, major, tc}, {sc, -major, -tc}, {sc, -tc, major}, {-sc, -tc, -major}}[i/4]
		c.sample(d[0], d[1], d[2])
		c.wantPixel(1, 1, rgba{uint8(i / 4 * 10), uint8(i & 1 * 10), uint8(i >> 1 & 1 * 10), 255})
	}

	c.TexImage2D(gl.TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, gl.RGB, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, nil)
	c.sample(1, 0, 0)
	c.wantPixel(1, 1, white) // it is incomplete
}

func TestCubesLevelFollowsTheCoordinatesOnItsFace(t *testing.T) {
	c := newTextured(t, gl.TEXTURE_CUBE_MAP)
	c.parameters(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_MIN_FILTER, gl.NEAREST_MIPMAP_NEAREST)
	for level := 6; level >= 0; level-- {
		for face := range gl.Enum(6) {
			size := 64 >> level
			c.TexImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X+face, level, gl.RGBA, size, size, gl.RGBA, gl.UNSIGNED_BYTE,
				slices.Repeat([]byte{uint8(10 * level), uint8(10 * face), 0, 255}, size*size))
		}
	}
	c.Begin(gl.QUADS) // a whole face of 64 texels on 16 pixels
	for _, corner := range [4][2]float32{{0, 0}, {1, 0}, {1, 1}, {0, 1}} {
		c.TexCoord4f(10*corner[0]-5, -5, 10*corner[1]-5, 1)
		c.Vertex3f(side*corner[0], side*corner[1], -0.5)
	}
	c.End()
	c.wantPixel(3, 9, rgba{20, 30, 0, 255})
}

func TestRectanglesCoordinatesCountTexels(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.TEXTURE_RECTANGLE)
	c.TexImage2D(gl.TEXTURE_RECTANGLE, 0, gl.LUMINANCE, 3, 2, gl.LUMINANCE, gl.UNSIGNED_BYTE, []byte{0, 100, 200, 0, 40, 140, 240, 0})
	for at, want := range map[[2]float32]uint8{{1.5, 0.5}: 100, {2.25, 0.5}: 175, {0.5, 1}: 20, {9, 9}: 240, {-1, 1.5}: 40} {
		c.sample(at[0], at[1], 0)
		c.wantPixel(1, 1, rgba{want, want, want, 255})
	}
}

func TestBorderColourIsReadAsTheFormatSays(t *testing.T) {
	for format, want := range map[gl.Enum]rgba{
		gl.RGBA: {51, 102, 153, 204}, gl.RGB: {51, 102, 153, 255}, gl.LUMINANCE: {51, 51, 51, 255}, gl.INTENSITY: {51, 51, 51, 51},
		gl.ALPHA: {255, 255, 255, 204}, gl.SRGB8: {51, 102, 153, 255},
	} {
		c := newTextured(t, gl.TEXTURE_2D)
		c.TexImage2D(gl.TEXTURE_2D, 0, format, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, white[:])
		c.TexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, []float32{0.2, 0.4, 0.6, 0.8})
		c.parameters(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_BORDER)
		c.fill(0.5, -1, 3)
		c.wantPixel(5, 3, want)
		c.wantPixel(0, 4, white)
		c.wantPixel(15, 7, white)
		c.wantPixel(5, 8, want)
	}
}

func TestLevelOfDetailIsBiasedAndThenLimited(t *testing.T) {
	for _, test := range []struct{ bias, low, high, want float32 }{{0, -9, 9, 2}, {1, -9, 2.5, 2.5}, {-4, 1.25, 9, 1.25}, {0, -9, -1, 0}} {
		c := newTextured(t, gl.TEXTURE_2D)
		for level := range 7 {
			c.texels(level, 64>>level, rgba{uint8(40 * level), 0, 0, 255})
		}
		c.parameters(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
		c.TexEnvf(gl.TEXTURE_FILTER_CONTROL, gl.TEXTURE_LOD_BIAS, test.bias)
		c.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_MIN_LOD, test.low)
		c.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_LOD, test.high)
		c.cover()
		c.wantPixel(4, 4, rgba{uint8(40 * test.want), 0, 0, 255})
	}
}

func TestAnisotropyBlursOnlyAlongTheLongerSide(t *testing.T) {
	// Red stripes and green ones, a texel wide, cross each other. A pixel spans 1×8 texels.
	var pixels []byte
	for i := range 16 * 128 {
		pixels = append(pixels, uint8(i%2*200), uint8(i/16%2*200), 0, 255)
	}
	for anisotropy, want := range map[float32]uint8{1: 100, 8: 200, 16: 200} {
		c := newCanvas(t)
		c.Enable(gl.TEXTURE_2D)
		c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 16, 128, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
		c.GenerateMipmap(gl.TEXTURE_2D)
		c.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY, anisotropy)
		c.cover()
		c.wantPixel(5, 5, rgba{want, 100, 0, 255})
		c.wantPixel(6, 9, rgba{200 - want, 100, 0, 255})
	}
}

func (c canvas) depths(values ...float32) {
	var pixels []byte
	for _, v := range values {
		pixels = binary.LittleEndian.AppendUint32(pixels, math.Float32bits(v))
	}
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, len(values), 1, gl.DEPTH_COMPONENT, gl.FLOAT, pixels)
}

func TestDepthIsALuminanceAnIntensityOrAnAlpha(t *testing.T) {
	for mode, want := range map[gl.Enum]rgba{gl.LUMINANCE: {102, 102, 102, 255}, gl.INTENSITY: {102, 102, 102, 102}, gl.ALPHA: {255, 255, 255, 102}} {
		c := newCanvas(t)
		c.Enable(gl.TEXTURE_2D)
		c.depths(0.2, 0.6)
		c.GenerateMipmap(gl.TEXTURE_2D)
		c.parameters(gl.TEXTURE_2D, gl.DEPTH_TEXTURE_MODE, mode)
		c.sample(0.5, 0, 0)
		c.wantPixel(1, 1, want)
		c.parameters(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 1)
		c.sample(0.1, 0, 0)
		c.wantPixel(1, 1, want)
	}
}

func TestComparisonTellsDepthsApartTo24Bits(t *testing.T) {
	const depth, step = 0.25, 0x1p-23
	for function, want := range map[gl.Enum][3]uint8{ // where r is less, equal and greater
		gl.NEVER: {}, gl.LESS: {1, 0, 0}, gl.EQUAL: {0, 1, 0}, gl.LEQUAL: {1, 1, 0},
		gl.GREATER: {0, 0, 1}, gl.NOTEQUAL: {1, 0, 1}, gl.GEQUAL: {0, 1, 1}, gl.ALWAYS: {1, 1, 1},
	} {
		c := newTextured(t, gl.TEXTURE_2D)
		c.depths(depth)
		c.parameters(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE, gl.TEXTURE_COMPARE_FUNC, function)
		for i, passes := range want {
			c.sample(0, 0, depth+float32(i-1)*step)
			c.wantPixel(1, 1, rgba{255 * passes, 255 * passes, 255 * passes, 255})
		}
	}
}

func TestCubeOfDepthsIsComparedWithQ(t *testing.T) {
	c := newTextured(t, gl.TEXTURE_CUBE_MAP)
	for face := range gl.Enum(6) {
		c.TexImage2D(gl.TEXTURE_CUBE_MAP_POSITIVE_X+face, 0, gl.DEPTH_COMPONENT, 1, 1, gl.DEPTH_COMPONENT, gl.UNSIGNED_BYTE, []byte{uint8(51 * face)})
	}
	c.parameters(gl.TEXTURE_CUBE_MAP, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE)
	for q, want := range map[float32]rgba{0.59: white, 0.61: {0, 0, 0, 255}} {
		c.TexCoord4f(0, -2, 1, q)
		c.shape(gl.TRIANGLES, 0, 0, side, 0, 0, side)
		c.wantPixel(1, 1, want)
	}
}

func TestLinearFilterComparesFirst(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.TEXTURE_2D)
	c.depths(0.1, 0.9)
	c.parameters(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE)
	c.sample(0.375, 0, 0.8) // a quarter of the way to the texel that passes
	c.wantPixel(1, 1, rgba{64, 64, 64, 255})
}

func linearOf(encoded uint8) float64 {
	x := float64(encoded) / 255
	if x <= 0.04045 {
		return x / 12.92
	}
	return math.Pow((x+0.055)/1.055, 2.4)
}

func TestSRGBIsDecodedBeforeItIsFiltered(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.TEXTURE_2D)
	a, b := rgba{0, 10, 128, 0}, rgba{255, 60, 200, 200}
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.SRGB8_ALPHA8, 2, 1, gl.RGBA, gl.UNSIGNED_BYTE, append(a[:], b[:]...))
	c.GenerateMipmap(gl.TEXTURE_2D)
	mean := eachChannel(func(i int) float64 { return (linearOf(a[i]) + linearOf(b[i])) / 2 })
	mean[3] = 100
	for _, s := range []float32{0.5, 0} { // the second is where the image repeats
		c.sample(s, 0, 0)
		c.wantPixel(1, 1, mean)
	}
	c.parameters(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 1)
	c.sample(0.25, 0, 0)
	c.wantPixel(1, 1, mean)
}

func TestMinifiedCutOutHasNoDarkHalo(t *testing.T) {
	img := image.NewNRGBA(image.Rect(0, 0, 100, 100))
	for i := range 100 * 100 {
		if x, y := i%100, i/100; math.Hypot(float64(x-50), float64(y-50)) < 30 {
			img.SetNRGBA(x, y, color.NRGBA{255, 255, 255, 255})
		}
	}
	c := newCanvas(t)
	c.cover()
	c.Enable(gl.BLEND)
	c.BlendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE)
	c.Enable(gl.TEXTURE_2D)
	c.TexImage(img)
	c.GenerateMipmap(gl.TEXTURE_2D)
	c.parameters(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
	c.cover()
	for i := range side * side {
		c.wantPixel(i%side, i/side, white)
	}
}
