package gl_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/limn/limn/gl"
)

// plainUnit turns a unit on with a texture of one colour, and leaves it active.
func (c canvas) plainUnit(unit int, format gl.Enum, color rgba) {
	c.ActiveTexture(gl.TEXTURE0 + gl.Enum(unit))
	c.BindTexture(gl.TEXTURE_2D, uint32(unit+1))
	c.Enable(gl.TEXTURE_2D)
	c.TexImage2D(gl.TEXTURE_2D, 0, format, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, color[:])
}

func (c canvas) env(pairs ...gl.Enum) {
	for ; len(pairs) > 0; pairs = pairs[2:] {
		c.TexEnvi(gl.TEXTURE_ENV, pairs[0], int(pairs[1]))
	}
}

// eachChannel returns the colour whose channels, from 0 to 1, a formula gives.
func eachChannel(formula func(i int) float64) (color rgba) {
	for i := range color {
		color[i] = uint8(math.Round(255 * min(max(formula(i), 0), 1)))
	}
	return color
}

func unitRange(c rgba) (v [4]float64) {
	for i := range v {
		v[i] = float64(c[i]) / 255
	}
	return v
}

func TestUnitsApplyInOrderAndThoseThatAreOffAreSkipped(t *testing.T) {
	c := newCanvas(t)
	c.plainUnit(1, gl.RGB, rgba{100, 200, 50})
	c.plainUnit(3, gl.RGB, white)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 2, 2, gl.RGB, gl.UNSIGNED_BYTE, nil) // incomplete
	c.plainUnit(4, gl.RGB, rgba{100, 0, 10})
	c.env(gl.TEXTURE_ENV_MODE, gl.ADD)
	c.plainUnit(7, gl.RGBA, rgba{51, 102, 255, 51})
	c.cover()
	c.wantPixel(3, 3, rgba{40, 80, 60, 51})
}

func TestEachUnitHasItsOwnCoordinates(t *testing.T) {
	c := newCanvas(t)
	for unit := range 8 {
		c.plainUnit(unit, gl.RGBA, white)
		c.texels(0, 2, blank, rgba{1 << unit}, blank, blank)
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
		c.env(gl.TEXTURE_ENV_MODE, gl.ADD)
		c.MultiTexCoord2f(gl.TEXTURE0+gl.Enum(unit), 0.25+0.5*float32(uint(0xB5)>>unit&1), 0.25)
	}
	c.color(blank)
	c.shape(gl.TRIANGLES, 0, 0, side, 0, 0, side)
	if got := c.at(2, 2)[0]; got != 0xB5 {
		t.Errorf("red is %#x, want a bit from each unit whose coordinates are on its texel: 0xb5", got)
	}
}

// TestTextureFunctionsUseWhatTheFormatHolds holds unit 0 to the specification's tables.
func TestTextureFunctionsAreTheSameOnEveryUnit(t *testing.T) {
	for _, format := range []gl.Enum{gl.ALPHA, gl.LUMINANCE, gl.LUMINANCE_ALPHA, gl.INTENSITY, gl.RGB, gl.RGBA} {
		for _, mode := range []gl.Enum{gl.MODULATE, gl.REPLACE, gl.DECAL, gl.BLEND, gl.ADD} {
			draw := func(t *testing.T, unit int) canvas {
				c := newCanvas(t)
				c.plainUnit(unit, format, rgba{40, 130, 220, 90})
				c.env(gl.TEXTURE_ENV_MODE, mode)
				c.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, []float32{0.9, 0.1, 0.5, 0.3})
				c.color(rgba{180, 70, 120, 200})
				c.cover()
				return c
			}
			t.Run(fmt.Sprint(format, mode), func(t *testing.T) { draw(t, 5).wantPixel(1, 1, draw(t, 0).at(1, 1)) })
		}
	}
}

// OpenGL 1.5, tables 3.24 to 3.26.
func TestCombinersFollowTheirFormulas(t *testing.T) {
	primary, first, second, constant := rgba{180, 70, 120, 200}, rgba{40, 230, 220, 90}, rgba{250, 100, 30, 160}, rgba{51, 102, 204, 153}
	p, t0, t1, k := unitRange(primary), unitRange(first), unitRange(second), unitRange(constant)
	previous := func(i int) float64 { return p[i] * t0[i] }
	dot := 4 * ((t1[0]-0.5)*(p[0]-0.5) + (t1[1]-0.5)*(p[1]-0.5) + (t1[2]-0.5)*(p[2]-0.5))
	both := func(function gl.Enum, more ...gl.Enum) []gl.Enum {
		return append(more, gl.COMBINE_RGB, function, gl.COMBINE_ALPHA, function)
	}
	for name, test := range map[string]struct {
		settings []gl.Enum
		want     func(i int) float64
	}{
		"initially":   {nil, func(i int) float64 { return t1[i] * previous(i) }},
		"add":         {both(gl.ADD), func(i int) float64 { return t1[i] + previous(i) }},
		"add signed":  {both(gl.ADD_SIGNED), func(i int) float64 { return t1[i] + previous(i) - 0.5 }},
		"subtract":    {both(gl.SUBTRACT), func(i int) float64 { return t1[i] - previous(i) }},
		"interpolate": {both(gl.INTERPOLATE), func(i int) float64 { return t1[i]*k[3] + previous(i)*(1-k[3]) }},
		"crossbar":    {both(gl.REPLACE, gl.SRC0_RGB, gl.TEXTURE0, gl.SRC0_ALPHA, gl.TEXTURE0), func(i int) float64 { return t0[i] }},
		"missing":     {both(gl.ADD, gl.SRC1_ALPHA, gl.TEXTURE6), previous},
		"unused":      {both(gl.REPLACE, gl.SRC1_ALPHA, gl.TEXTURE6), func(i int) float64 { return t1[i] }},
		"scales": {[]gl.Enum{gl.RGB_SCALE, 2, gl.ALPHA_SCALE, 4}, func(i int) float64 {
			return t1[i] * previous(i) * [4]float64{2, 2, 2, 4}[i]
		}},
		"operands": {
			[]gl.Enum{
				gl.SRC0_RGB, gl.PRIMARY_COLOR, gl.OPERAND0_RGB, gl.ONE_MINUS_SRC_ALPHA, gl.SRC1_RGB, gl.CONSTANT, gl.OPERAND1_RGB, gl.ONE_MINUS_SRC_COLOR,
				gl.OPERAND0_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.SRC1_ALPHA, gl.PRIMARY_COLOR,
			},
			func(i int) float64 {
				if i == 3 {
					return (1 - t1[3]) * p[3]
				}
				return (1 - p[3]) * (1 - k[i])
			},
		},
		"dot3": {[]gl.Enum{gl.COMBINE_RGB, gl.DOT3_RGB, gl.SRC1_RGB, gl.PRIMARY_COLOR}, func(i int) float64 {
			return [4]float64{dot, dot, dot, t1[3] * previous(3)}[i]
		}},
		"dot3 in alpha": {[]gl.Enum{gl.COMBINE_RGB, gl.DOT3_RGBA, gl.SRC1_RGB, gl.PRIMARY_COLOR}, func(int) float64 { return dot }},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCanvas(t)
			c.plainUnit(0, gl.RGBA, first)
			c.plainUnit(1, gl.RGBA, second)
			c.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, []float32{0.2, 0.4, 0.8, 0.6})
			c.env(gl.TEXTURE_ENV_MODE, gl.COMBINE)
			c.env(test.settings...)
			c.color(primary)
			c.cover()
			c.wantPixel(1, 1, eachChannel(test.want))
		})
	}
}

func TestAlphaThatACombinerLowersIsBlended(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.BLEND)
	c.BlendFunc(gl.SRC_ALPHA, gl.ZERO)
	c.plainUnit(0, gl.RGB, white)
	c.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, []float32{0, 0, 0, 0.2})
	c.env(gl.TEXTURE_ENV_MODE, gl.COMBINE, gl.SRC1_ALPHA, gl.CONSTANT)
	c.cover()
	c.wantPixel(1, 1, rgba{51, 51, 51, 10})
}

func TestQueuedDrawsKeepTheUnitsThatTheyHad(t *testing.T) {
	c := newCanvas(t)
	c.plainUnit(2, gl.RGB, white)
	c.env(gl.TEXTURE_ENV_MODE, gl.BLEND)
	for i := range 3000 {
		x := float32(i % side)
		c.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, []float32{x / 255, float32(i/side) / 255, 0, 0})
		c.shape(gl.POINTS, x+0.5, float32(min(i/side, side-1))+0.5)
	}
	for x := range side {
		c.wantPixel(x, 9, rgba{uint8(x), 9, 0, 255})
	}
}

func TestTextureBitSavesEveryUnitAndItsTexturesParameters(t *testing.T) {
	c := newCanvas(t)
	c.plainUnit(6, gl.RGB, red)
	c.PushAttrib(gl.TEXTURE_BIT)
	c.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_LOD, 3)
	c.env(gl.TEXTURE_ENV_MODE, gl.ADD, gl.RGB_SCALE, 2)
	c.BindTexture(gl.TEXTURE_2D, 0)
	c.Disable(gl.TEXTURE_2D)
	c.plainUnit(1, gl.RGB, green)
	c.PopAttrib()

	c.wantState(gl.ACTIVE_TEXTURE, gl.TEXTURE6)
	c.wantState(gl.TEXTURE_BINDING_2D, 7)
	c.wantValues(gl.RGB_SCALE, func(v []float32) { c.GetTexEnvfv(gl.TEXTURE_ENV, gl.RGB_SCALE, v) }, 1)
	c.wantValues(gl.TEXTURE_MAX_LOD, func(v []float32) { c.GetTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_MAX_LOD, v) }, 1000)
	c.cover()
	c.wantPixel(1, 1, red)

	c.ActiveTexture(gl.TEXTURE0)
	c.DeleteTextures([]uint32{7})
	c.ActiveTexture(gl.TEXTURE6)
	c.wantState(gl.TEXTURE_BINDING_2D, 0)
}

func TestIntegersSpanAColoursRange(t *testing.T) {
	c, got := newContext(t), make([]int, 4)
	given := []int{math.MaxInt32, math.MaxInt32 / 4, 0, -5}
	c.TexParameteriv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, given)
	c.TexEnviv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, given)
	c.wantValues(gl.TEXTURE_BORDER_COLOR, func(v []float32) { c.GetTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_BORDER_COLOR, v) }, 1, 0.25, 0, 0)
	if c.GetTexEnviv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, got); got[0] != given[0] || got[1] != given[1] || got[3] != 0 {
		t.Errorf("TEXTURE_ENV_COLOR is %v, want %v clamped", got, given)
	}
	c.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_MIN_LOD, 2.7)
	if c.GetTexParameteriv(gl.TEXTURE_2D, gl.TEXTURE_MIN_LOD, got); got[0] != 3 {
		t.Errorf("TEXTURE_MIN_LOD is %d, want 3", got[0])
	}
}

func TestTexturesAreResidentAndHavePriorities(t *testing.T) {
	c := newContext(t)
	c.BindTexture(gl.TEXTURE_2D, 4)
	priorities := []float32{0.9, 0.5, 0.25}
	c.compile(1, func() { c.PrioritizeTextures([]uint32{0, 77, 4}, priorities) })
	priorities[2] = 0
	c.CallList(1)
	c.wantValues(gl.TEXTURE_PRIORITY, func(v []float32) { c.GetTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_PRIORITY, v) }, 0.25)
	if !c.AreTexturesResident([]uint32{4}, make([]bool, 1)) || c.AreTexturesResident([]uint32{4, 0}, make([]bool, 2)) {
		t.Error("texture 4 must be resident, and texture 0 must be refused")
	}
	c.wantError(gl.INVALID_VALUE)
}

func TestBadTextureSettingsAreRefused(t *testing.T) {
	const rectangle = gl.TEXTURE_RECTANGLE
	for name, test := range map[string]struct {
		call func(c canvas)
		want gl.Enum
	}{
		"a ninth unit":          {func(c canvas) { c.ActiveTexture(gl.TEXTURE8) }, gl.INVALID_ENUM},
		"a ninth source":        {func(c canvas) { c.env(gl.SRC0_RGB, gl.TEXTURE8) }, gl.INVALID_ENUM},
		"dot3 of alphas":        {func(c canvas) { c.env(gl.COMBINE_ALPHA, gl.DOT3_RGB) }, gl.INVALID_ENUM},
		"a scale of 3":          {func(c canvas) { c.env(gl.ALPHA_SCALE, 3) }, gl.INVALID_VALUE},
		"half a sample":         {func(c canvas) { c.TexParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY, 0.5) }, gl.INVALID_VALUE},
		"a face's parameter":    {func(c canvas) { c.TexParameteri(gl.TEXTURE_CUBE_MAP_POSITIVE_X, gl.TEXTURE_MAX_LEVEL, 0) }, gl.INVALID_ENUM},
		"a repeated rectangle":  {func(c canvas) { c.TexParameteri(rectangle, gl.TEXTURE_WRAP_T, gl.REPEAT) }, gl.INVALID_ENUM},
		"a rectangle's filter":  {func(c canvas) { c.TexParameteri(rectangle, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR) }, gl.INVALID_ENUM},
		"a rectangle's base":    {func(c canvas) { c.TexParameteri(rectangle, gl.TEXTURE_BASE_LEVEL, 1) }, gl.INVALID_VALUE},
		"a rectangle's mipmaps": {func(c canvas) { c.GenerateMipmap(rectangle) }, gl.INVALID_ENUM},
		"a cube with no faces":  {func(c canvas) { c.GenerateMipmap(gl.TEXTURE_CUBE_MAP) }, gl.INVALID_OPERATION},
	} {
		t.Run(name, func(t *testing.T) {
			c := newContext(t)
			test.call(c)
			c.wantError(test.want)
		})
	}
}
