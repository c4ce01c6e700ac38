package gl_test

import (
	"image"
	"math"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/texture"
)

// paint makes a texture of 32×32 texels, and leaves none bound.
func (c canvas) paint(name uint32, pattern func(s, t float32) [4]float32) {
	m, err := texture.FromFunc(32, 32, pattern)
	if err != nil {
		c.t.Fatal(err)
	}
	c.BindTexture(gl.TEXTURE_2D, name)
	c.TexImage(m.NRGBA())
	c.BindTexture(gl.TEXTURE_2D, 0)
}

func plain(r, g, b float32) func(_, _ float32) [4]float32 {
	return func(_, _ float32) [4]float32 { return [4]float32{r, g, b, 1} }
}

// tilted is (0.6, −0.2, 1) as a normal map stores it.
var tilted = plain(0.8, 0.4, 1)

// slope rises by 6/255 with each texel in s, and falls by 2/255 in t.
func slope(s, t float32) [4]float32 { return [4]float32{(62 + 6*32*s - 2*32*t) / 255, 0, 0, 1} }

func (c canvas) chalkUnder(toLight xyz) {
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, grey(0))
	c.Materialfv(gl.FRONT_AND_BACK, gl.DIFFUSE, grey(1))
	c.Lightfv(gl.LIGHT0, gl.POSITION, toLight.withW(0))
}

func wantMiddle(t *testing.T, picture *image.NRGBA, want xyz) {
	t.Helper()
	got := picture.NRGBAAt(side/2, side/2)
	for i, level := range []uint8{got.R, got.G, got.B} {
		if math.Abs(float64(level)-255*want[i]) > 1 {
			t.Errorf("the middle is %v, want %.1f", got, xyz{}.plus(255, want))
			return
		}
	}
}

func TestBumpsFollowTheirFormula(t *testing.T) {
	L := xyz{1, 2, 2}.unit()
	normals := func(c canvas) { c.SurfaceMap(gl.NORMAL_MAP, 1) }
	heights := func(c canvas) { c.SurfaceMap(gl.HEIGHT_MAP, 2) }
	coordinates := func(m [16]float32) func(canvas) {
		return func(c canvas) { normals(c); c.MatrixMode(gl.TEXTURE); c.LoadMatrixf(m) }
	}
	const rise = 8.0 / 255
	for name, test := range map[string]struct {
		set    func(canvas)
		bumped xyz
		factor float64
	}{
		"normal map":    {normals, xyz{0.6, -0.2, 1}, 1},
		"height map":    {heights, xyz{-6 * rise, 2 * rise, 1}, 1},
		"both":          {func(c canvas) { normals(c); heights(c) }, xyz{0.6 - 6*rise, -0.2 + 2*rise, 1}, 1},
		"scaled normal": {func(c canvas) { normals(c); c.BumpScale(gl.NORMAL_MAP, -0.5) }, xyz{-0.3, 0.1, 1}, 1},
		"scaled height": {func(c canvas) { heights(c); c.BumpScale(gl.HEIGHT_MAP, 3) }, xyz{-18 * rise, 6 * rise, 1}, 1},
		"product":       {func(c canvas) { normals(c); c.Enable(gl.BUMP_PRODUCT) }, xyz{0.6, -0.2, 1}, L[2]},
		"s mirrored":    {coordinates([16]float32{0: -1, 5: 1, 15: 1}), xyz{-0.6, -0.2, 1}, 1},
		"t mirrored":    {coordinates([16]float32{0: 1, 5: -3, 15: 1}), xyz{0.6, 0.2, 1}, 1},
		"s along y":     {coordinates([16]float32{1: -1, 4: 1, 15: 1}), xyz{0.2, 0.6, 1}, 1},
		"negative q":    {coordinates([16]float32{0: -2, 5: -2, 15: -2}), xyz{0.6, -0.2, 1}, 1},
		"one point":     {coordinates([16]float32{15: 1}), xyz{0, 0, 1}, 1},
		"one line":      {coordinates([16]float32{0: 1, 1: 0.3, 4: 2, 5: 0.6, 15: 1}), xyz{0, 0, 1}, 1},
		"not PHONG":     {func(c canvas) { normals(c); c.ShadeModel(gl.SMOOTH) }, xyz{0, 0, 1}, 1},
		"taken off":     {func(c canvas) { normals(c); c.SurfaceMap(gl.NORMAL_MAP, 0) }, xyz{0, 0, 1}, 1},
		// Turned about y, the bumped normal is (−0.6, −0.2, −1), and the back is lit with its reverse.
		"back face": {func(c canvas) { normals(c); c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, 1); c.Rotatef(180, 0, 1, 0) }, xyz{0.6, 0.2, 1}, 1},
		// The bumps face this light, but the surface does not.
		"light behind": {func(c canvas) { normals(c); c.chalkUnder(xyz{9, 0, -1}) }, xyz{0, 0, 1}, 0},
	} {
		t.Run(name, func(t *testing.T) {
			level := test.bumped.unit().dot(L) * test.factor
			wantMiddle(t, onEveryPath(t, side, func(c canvas) {
				c.paint(1, tilted)
				c.paint(2, slope)
				c.chalkUnder(L)
				test.set(c)
				c.square(2, 0)
			}), xyz{level, level, level})
		})
	}
}

func TestAllTheMapsWorkTogetherAndWithAColourTexture(t *testing.T) {
	L, N := xyz{1, 0, 2}.unit(), xyz{0.6, -0.2, 1}.unit()
	highlight := math.Pow(N.dot(L.plus(1, xyz{0, 0, 1}).unit()), 4)
	gloss, color, want := xyz{1, 0.6, 0}, xyz{0.8, 1, 0.6}, xyz{}
	for i := range want {
		want[i] = (0.1 + 0.4*(0.2+0.3)*0.5 + 0.3*N.dot(L) + gloss[i]*0.4*highlight) * color[i]
	}
	wantMiddle(t, onEveryPath(t, side, func(c canvas) {
		c.paint(1, tilted)
		c.paint(2, plain(1, 0.6, 0))
		c.paint(3, plain(0.4, 1, 0))
		c.paint(4, plain(0.8, 1, 0.6))
		c.compile(1, func() {
			c.SurfaceMap(gl.NORMAL_MAP, 1)
			c.SurfaceMap(gl.SPECULAR_MAP, 2)
			c.SurfaceMap(gl.OCCLUSION_MAP, 3)
		})
		c.wantState(gl.SPECULAR_MAP_BINDING, 0)
		c.CallList(1)
		c.BindTexture(gl.TEXTURE_2D, 4)
		c.Enable(gl.TEXTURE_2D)
		c.Lightfv(gl.LIGHT0, gl.POSITION, L.withW(0))
		c.Lightfv(gl.LIGHT0, gl.AMBIENT, grey(0.3))
		for pname, level := range map[gl.Enum]float32{gl.EMISSION: 0.1, gl.AMBIENT: 0.5, gl.DIFFUSE: 0.3, gl.SPECULAR: 0.4} {
			c.Materialfv(gl.FRONT, pname, grey(level))
		}
		c.Materialf(gl.FRONT, gl.SHININESS, 4)
		c.square(1, 0)
	}), want)
}

func TestAMapFollowsItsTexture(t *testing.T) {
	drawLit(t, side, func(c canvas) {
		want := func(level uint8) {
			t.Helper()
			c.square(1, 0)
			c.wantPixel(3, 3, rgba{level, level, level, 255})
		}
		c.Disable(gl.DEPTH_TEST)
		c.Disable(gl.LIGHT0)
		c.Materialfv(gl.FRONT, gl.AMBIENT, grey(5)) // times the light model's 0.2
		c.paint(1, plain(0.4, 0, 0))
		c.SurfaceMap(gl.OCCLUSION_MAP, 1)
		want(102)
		c.paint(1, plain(0.2, 0, 0))
		want(51)
		c.BindTexture(gl.TEXTURE_2D, 1)
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 12) // incomplete
		want(255)
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 0)
		c.BindTexture(gl.TEXTURE_2D, 0)
		want(51)
		c.DeleteTextures([]uint32{1})
		want(255)
		c.wantState(gl.OCCLUSION_MAP_BINDING, 0)
	})
}

func TestMapSettingsAreCheckedSavedAndReported(t *testing.T) {
	c := newContext(t)
	c.paint(7, tilted)
	c.BindTexture(gl.TEXTURE_3D, 8)
	c.PushAttrib(gl.TEXTURE_BIT | gl.LIGHTING_BIT)
	c.SurfaceMap(gl.HEIGHT_MAP, 7)
	c.BumpScale(gl.HEIGHT_MAP, 3)
	c.Enable(gl.BUMP_PRODUCT)

	c.SurfaceMap(gl.TEXTURE_2D, 7)
	c.wantError(gl.INVALID_ENUM)
	c.BumpScale(gl.SPECULAR_MAP, 2)
	c.wantError(gl.INVALID_ENUM)
	c.BumpScale(gl.HEIGHT_MAP, float32(math.NaN()))
	c.wantError(gl.INVALID_VALUE)
	for _, name := range []uint32{8, 9} {
		c.SurfaceMap(gl.HEIGHT_MAP, name)
		c.wantError(gl.INVALID_OPERATION)
	}

	c.wantState(gl.HEIGHT_MAP_BINDING, 7)
	c.wantState(gl.HEIGHT_MAP_SCALE, 3)
	c.wantState(gl.NORMAL_MAP_SCALE, 1)
	c.wantState(gl.BUMP_PRODUCT, 1)
	c.PopAttrib()
	c.wantState(gl.HEIGHT_MAP_BINDING, 0)
	c.wantState(gl.HEIGHT_MAP_SCALE, 1)
	c.wantState(gl.BUMP_PRODUCT, 0)
}
