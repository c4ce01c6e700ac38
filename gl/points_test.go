package gl_test

import (
	"math"
	"testing"

	"github.com/limn/limn/gl"
)

// point draws one in the middle of the canvas, at a distance straight ahead of the eye.
func (c canvas) point(distance float32) {
	c.MatrixMode(gl.PROJECTION)
	c.LoadIdentity()
	c.Ortho(-1, 1, -1, 1, 0, 100)
	c.Begin(gl.POINTS)
	c.Vertex4f(0, 0, -2*distance, 2)
	c.End()
}

// The sizes follow OpenGL 1.5, section 3.3: clamp(size / √(a + b·d + c·d²)).
func TestPointSizeIsAttenuatedAndThenClamped(t *testing.T) {
	for _, test := range []struct {
		attenuation        []float32
		min, max, distance float32
		want               float64
	}{
		{[]float32{1, 0, 0}, 0, 6, 5, 6},
		{[]float32{1, 0, 0}, 14, 20, 5, 14},
		{[]float32{4, 0, 0}, 0, 99, 5, 6},
		{[]float32{0, 1, 0}, 0, 99, 9, 4},
		{[]float32{1, 2, 1}, 0, 99, 2, 4},
		{[]float32{0, 0, 1}, 4, 99, 6, 4},
		{[]float32{0, 0, 0}, 0, 8, 6, 8},
	} {
		for smooth, area := range map[bool]float64{false: 1, true: math.Pi / 4} {
			c := newContext(t)
			if smooth {
				c.Enable(gl.POINT_SMOOTH)
			}
			c.PointSize(12)
			c.PointParameterfv(gl.POINT_DISTANCE_ATTENUATION, test.attenuation)
			c.PointParameterf(gl.POINT_SIZE_MIN, test.min)
			c.PointParameterf(gl.POINT_SIZE_MAX, test.max)
			c.point(test.distance)
			c.wantCoverage(area*test.want*test.want, 0.5)
		}
	}
}

func TestPointFadesOnlyWhileMultisampled(t *testing.T) {
	for samples, want := range map[int]rgba{1: blank, 4: {255, 255, 255, 64}} {
		ctx, err := gl.NewContext(side, side, gl.WithAlpha(), gl.WithSamples(samples))
		if err != nil {
			t.Fatal(err)
		}
		c := canvas{ctx, t}
		c.PointSize(4)
		c.PointParameteri(gl.POINT_FADE_THRESHOLD_SIZE, 8)
		c.point(1)
		c.wantPixel(side/2+2, side/2, want) // alpha is (4/8)²
	}
}

func TestMultisampledSpriteIsASquareOfSamples(t *testing.T) {
	ctx, err := gl.NewContext(side, side, gl.WithAlpha(), gl.WithSamples(4))
	if err != nil {
		t.Fatal(err)
	}
	c := canvas{ctx, t}
	c.Enable(gl.POINT_SPRITE)
	c.PointSize(9)
	c.point(1)
	c.wantCoverage(81, 0.1)
	c.wantPixel(side/2+4, side/2, rgba{128, 128, 128, 128})
}

func TestSpriteCoordinatesRunAcrossItFromTheOrigin(t *testing.T) {
	for _, test := range []struct {
		replace                   int
		origin                    gl.Enum
		bottomLeft, top, topRight rgba
	}{
		{gl.TRUE, gl.UPPER_LEFT, blue, red, green},
		{gl.TRUE, gl.LOWER_LEFT, red, blue, white},
		{gl.FALSE, gl.UPPER_LEFT, green, green, green},
	} {
		c := newContext(t)
		c.ActiveTexture(gl.TEXTURE1)
		c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, append(append(append(red[:], green[:]...), blue[:]...), white[:]...))
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
		c.Enable(gl.TEXTURE_2D)
		c.MultiTexCoord2f(gl.TEXTURE1, 0.75, 0.25)
		c.TexEnvi(gl.POINT_SPRITE, gl.COORD_REPLACE, test.replace)
		c.wantValues(gl.COORD_REPLACE, func(got []float32) { c.GetTexEnvfv(gl.POINT_SPRITE, gl.COORD_REPLACE, got) }, float32(test.replace))
		c.PointParameteriv(gl.POINT_SPRITE_COORD_ORIGIN, []int{int(test.origin)})
		c.Enable(gl.POINT_SPRITE)
		c.Enable(gl.POINT_SMOOTH) // which a sprite ignores
		c.PointSize(8.6)
		c.point(1)
		c.wantCoverage(8*8, 0)
		c.wantPixel(7, 7, test.bottomLeft)
		c.wantPixel(4, 11, test.top)
		c.wantPixel(8, 8, test.topRight)
	}
}

func TestBadPointParametersAreRejected(t *testing.T) {
	c := newContext(t)
	c.PointParameterf(gl.POINT_SIZE_MIN, -1)
	c.wantError(gl.INVALID_VALUE)
	c.PointParameteri(gl.POINT_SPRITE_COORD_ORIGIN, gl.FRONT)
	c.wantError(gl.INVALID_VALUE)
	c.TexEnvi(gl.POINT_SPRITE, gl.COORD_REPLACE, 2)
	c.wantError(gl.INVALID_VALUE)
	c.PointParameterf(gl.POINT_DISTANCE_ATTENUATION, 1)
	c.wantError(gl.INVALID_ENUM)
	c.PointParameterf(gl.POINT_SIZE, 1)
	c.wantError(gl.INVALID_ENUM)
}
