package gl_test

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

// OpenGL 1.5, table 2.12.
func TestFlatShadingTakesTheProvokingVertex(t *testing.T) {
	ring, zigzag := values{0, 0, side, 0, side, side, 0, side}, values{0, 0, side, 0, 0, side, side, side}
	for _, test := range []struct {
		mode         gl.Enum
		xy           values
		x, y, vertex int
	}{
		{gl.TRIANGLES, ring, 12, 2, 2}, {gl.TRIANGLE_FAN, ring, 12, 2, 2}, {gl.TRIANGLE_FAN, ring, 2, 12, 3},
		{gl.TRIANGLE_STRIP, zigzag, 2, 2, 2}, {gl.TRIANGLE_STRIP, zigzag, 12, 12, 3},
		{gl.QUADS, ring, 2, 2, 3}, {gl.QUADS, ring, 12, 12, 3}, {gl.QUAD_STRIP, zigzag, 12, 2, 3}, {gl.QUAD_STRIP, zigzag, 2, 12, 3},
		{gl.POLYGON, ring, 12, 2, 0}, {gl.POLYGON, ring, 2, 12, 0},
		{gl.LINE_STRIP, values{1.5, 1.5, 9.5, 1.5, 9.5, 9.5}, 5, 1, 1}, {gl.LINE_LOOP, values{1.5, 1.5, 9.5, 1.5, 1.5, 9.5}, 1, 5, 0},
	} {
		t.Run(test.mode.String(), func(t *testing.T) {
			c := newCanvas(t)
			c.ShadeModel(gl.FLAT)
			c.EnableClientState(gl.VERTEX_ARRAY)
			c.EnableClientState(gl.COLOR_ARRAY)
			c.VertexPointer(2, 0, test.xy)
			c.ColorPointer(3, 4, values{1, 0, 0, 9, 0, 1, 0, 9, 0, 0, 1, 9, 1, 1, 1})
			c.Translatef(0, 0, -0.5)
			c.DrawArrays(test.mode, 0, len(test.xy)/2)
			c.wantPixel(test.x, test.y, []rgba{red, green, blue, white}[test.vertex])
		})
	}
}

func TestLightingFollowsLambertInEveryShadeModel(t *testing.T) {
	for _, model := range []gl.Enum{gl.FLAT, gl.SMOOTH, gl.PHONG} {
		c := newCanvas(t)
		c.ShadeModel(model)
		c.Enable(gl.LIGHTING)
		c.Enable(gl.LIGHT0)
		c.Normal3f(0.8, 0, 0.6)
		c.cover()
		c.wantPixel(8, 8, rgba{133, 133, 133, 255}) // 0.2·0.2 + 0.8·0.6
		c.Enable(gl.COLOR_MATERIAL)
		c.Color4f(1, 0.5, 0, 0.2)
		c.cover()
		c.wantPixel(8, 8, rgba{204, 102, 0, 51}) // (0.2 + 0.6)·colour
	}
}

func TestFogFollowsItsFormula(t *testing.T) {
	for mode, left := range map[int]float64{gl.LINEAR: (0.9 - 0.3) / (0.9 - 0.1), gl.EXP: math.Exp(-0.6), gl.EXP2: math.Exp(-0.36)} {
		c := newCanvas(t)
		c.Enable(gl.FOG)
		c.Fogi(gl.FOG_MODE, mode)
		c.Fogf(gl.FOG_DENSITY, 2)
		c.Fogf(gl.FOG_START, 0.1)
		c.Fogf(gl.FOG_END, 0.9)
		c.Fogfv(gl.FOG_COLOR, values{0, 0, 1, 0})
		c.color(red)
		c.fill(0.3, 0, 1)
		c.wantPixel(3, 9, rgba{uint8(255*left + 0.5), 0, uint8(255*(1-left) + 0.5), 255})
	}
}

// OpenGL 1.5, table 4.2.
func TestBlendFactorsWeighTheSource(t *testing.T) {
	source, destination, constant := [4]float64{0.8, 0.6, 0.4, 0.8}, [4]float64{0.2, 0.4, 1, 0.6}, [4]float64{1, 0.2, 0, 0.4}
	all := func(x float64) [4]float64 { return [4]float64{x, x, x, x} }
	factors := map[gl.Enum][4]float64{gl.ZERO: all(0), gl.ONE: all(1), gl.SRC_ALPHA_SATURATE: {0.4, 0.4, 0.4, 1}}
	for name, f := range map[gl.Enum][4]float64{
		gl.SRC_COLOR: source, gl.DST_COLOR: destination, gl.CONSTANT_COLOR: constant,
		gl.SRC_ALPHA: all(source[3]), gl.DST_ALPHA: all(destination[3]), gl.CONSTANT_ALPHA: all(constant[3]),
	} {
		factors[name], factors[name+1] = f, [4]float64{1 - f[0], 1 - f[1], 1 - f[2], 1 - f[3]}
	}
	for name, f := range factors {
		t.Run(name.String(), func(t *testing.T) {
			c := newCanvas(t)
			c.ClearColor(0.2, 0.4, 1, 0.6)
			c.Clear(gl.COLOR_BUFFER_BIT)
			c.Enable(gl.BLEND)
			c.BlendColor(1, 0.2, 0, 0.4)
			c.BlendFuncSeparate(name, gl.ONE_MINUS_SRC_ALPHA, name, gl.ZERO)
			c.Color4f(0.8, 0.6, 0.4, 0.8)
			c.cover()
			var want rgba
			for i, behind := range [4]float64{0.2, 0.2, 0.2, 0} {
				want[i] = uint8(255*(source[i]*f[i]+destination[i]*behind) + 0.5)
			}
			c.wantPixel(4, 4, want)
		})
	}
}

func TestComparisonsDecideEachTest(t *testing.T) {
	for fn, passes := range map[gl.Enum][3]bool{ // when the left side is less, equal and greater
		gl.NEVER: {}, gl.LESS: {0: true}, gl.EQUAL: {1: true}, gl.GREATER: {2: true}, gl.ALWAYS: {true, true, true},
		gl.LEQUAL: {true, true, false}, gl.NOTEQUAL: {true, false, true}, gl.GEQUAL: {false, true, true},
	} {
		for i, pass := range passes {
			for _, test := range []gl.Enum{gl.ALPHA_TEST, gl.DEPTH_TEST, gl.STENCIL_TEST} {
				c, left := newCanvas(t), float32(i+1)/4
				c.ClearDepth(0.5)
				c.ClearStencil(2)
				c.Clear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
				c.AlphaFunc(fn, 0.5)
				c.DepthFunc(fn)
				c.StencilFunc(fn, 0x10+i+1, 0x0F)
				c.Enable(test)
				c.Color4f(1, 1, 1, left)
				c.fill(left, 0, 1)
				if got := c.at(7, 9) != blank; got != pass {
					t.Errorf("%v with %v, case %d: drawn is %v", test, fn, i, got)
				}
			}
		}
	}
}

func (c canvas) stencilAt(x, y int) uint8 {
	var value [1]byte
	c.ReadPixels(x, y, 1, 1, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, value[:])
	return value[0]
}

func TestStencilOperationsApplyAtEachOutcome(t *testing.T) {
	for op, results := range map[gl.Enum][2]uint8{ // from 0 and from 255
		gl.KEEP: {0, 255}, gl.ZERO: {0, 0}, gl.REPLACE: {7, 7}, gl.INVERT: {255, 0},
		gl.INCR: {1, 255}, gl.DECR: {0, 254}, gl.INCR_WRAP: {1, 0}, gl.DECR_WRAP: {255, 254},
	} {
		for i, want := range results {
			for outcome, tests := range [3][2]gl.Enum{{gl.NEVER, gl.ALWAYS}, {gl.ALWAYS, gl.NEVER}, {gl.ALWAYS, gl.ALWAYS}} {
				c, ops := newCanvas(t), [3]gl.Enum{gl.KEEP, gl.KEEP, gl.KEEP}
				ops[outcome] = op
				c.ClearStencil(-i)
				c.Clear(gl.STENCIL_BUFFER_BIT)
				c.Enable(gl.STENCIL_TEST)
				c.Enable(gl.DEPTH_TEST)
				c.StencilFunc(tests[0], 7, 255)
				c.DepthFunc(tests[1])
				c.StencilOp(ops[0], ops[1], ops[2])
				c.cover()
				if got := c.stencilAt(3, 3); got != want {
					t.Errorf("%v at outcome %d, from %d: got %d, want %d", op, outcome, 255*i, got, want)
				}
			}
		}
	}
}

func TestScissorAndMasksLimitClearsAndDraws(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.SCISSOR_TEST)
	c.Scissor(-3, 12, 5, math.MaxInt)
	c.ColorMask(true, false, false, true)
	c.StencilMask(0x0F)
	c.ClearColor(1, 1, 1, 1)
	c.ClearStencil(255)
	c.Clear(gl.COLOR_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
	c.wantCoverage(2*4, 0)
	c.wantPixel(1, 12, red)
	if inside, outside := c.stencilAt(1, 12), c.stencilAt(2, 12); inside != 0x0F || outside != 0 {
		t.Errorf("the stencil is %d inside and %d outside", inside, outside)
	}
	c.Scissor(5, 1, 3, 2)
	c.ColorMask(false, true, false, true)
	c.cover()
	c.wantCoverage(2*4+3*2, 0)
	c.wantPixel(5, 1, green)
}

func TestClipPlanesCutWhereTheirEquationsAreNegative(t *testing.T) {
	c := newCanvas(t)
	c.ClipPlane(gl.CLIP_PLANE2, [4]float64{1, 0, 0, -4})
	c.ClipPlane(gl.CLIP_PLANE5, [4]float64{0, -1, 0, 10})
	c.Enable(gl.CLIP_PLANE2)
	c.Enable(gl.CLIP_PLANE5)
	c.cover()
	c.shape(gl.POINTS, 1.5, 1.5)
	c.wantCoverage(12*10, 0)
	c.wantPixel(4, 9, white)
}

func TestPolygonModesCullingAndEdgeFlags(t *testing.T) {
	for name, test := range map[string]struct {
		set    func(canvas)
		pixels float64
	}{
		"filled":        {func(c canvas) { c.PolygonMode(gl.BACK, gl.LINE) }, 64},
		"outlined":      {func(c canvas) { c.PolygonMode(gl.FRONT, gl.LINE) }, 32},
		"dotted":        {func(c canvas) { c.PolygonMode(gl.BACK, gl.POINT); c.FrontFace(gl.CW) }, 4},
		"no boundaries": {func(c canvas) { c.PolygonMode(gl.FRONT, gl.LINE); c.EdgeFlag(false) }, 0},
		"not culled":    {func(c canvas) { c.Enable(gl.CULL_FACE) }, 64},
		"culled":        {func(c canvas) { c.Enable(gl.CULL_FACE); c.CullFace(gl.FRONT) }, 0},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCanvas(t)
			test.set(c)
			c.shape(gl.QUADS, 2.5, 2.5, 10.5, 2.5, 10.5, 10.5, 2.5, 10.5)
			c.wantCoverage(test.pixels, 0)
		})
	}
}

func TestPolygonOffsetSeparatesEqualDepths(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.DEPTH_TEST)
	c.PolygonOffset(0, -2)
	c.cover()
	c.color(red)
	c.cover()
	c.wantPixel(8, 8, white)
	c.Enable(gl.POLYGON_OFFSET_FILL)
	c.cover()
	c.wantPixel(8, 8, red)
}

func TestStippleRunsOnAlongAStripAndRestartsForEachLine(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.LINE_STIPPLE)
	c.LineStipple(2, 0b01101)
	c.shape(gl.LINE_STRIP, 0.5, 0.5, 3.5, 0.5, 10.5, 0.5)
	c.shape(gl.LINES, 0.5, 1.5, 3.5, 1.5, 3.5, 1.5, 10.5, 1.5)
	for y, want := range []string{"##..####..", "##.##..###"} {
		got := []byte("..........")
		for x := range got {
			if c.at(x, y) != blank {
				got[x] = '#'
			}
		}
		if string(got) != want {
			t.Errorf("row %d is %s, want %s", y, got, want)
		}
	}
}

func TestPointsAndLinesCoverTheirArea(t *testing.T) {
	for _, test := range []struct {
		mode, capability gl.Enum
		size             float32
		area, tolerance  float64
	}{
		{gl.POINTS, gl.DITHER, 2.5, 4, 0}, {gl.POINTS, gl.DITHER, 0.2, 1, 0}, {gl.POINTS, gl.POINT_SMOOTH, 7, math.Pi * 3.5 * 3.5, 1.5},
		{gl.LINES, gl.DITHER, 3.2, 3 * 8, 0}, {gl.LINES, gl.LINE_SMOOTH, 2.5, 2.5 * 10, 1.5},
	} {
		t.Run(fmt.Sprint(test.capability, test.size), func(t *testing.T) {
			c := newCanvas(t)
			c.Enable(test.capability)
			c.PointSize(test.size)
			c.LineWidth(test.size)
			if test.mode == gl.POINTS {
				c.shape(gl.POINTS, 8.25, 7.75)
			} else {
				c.shape(gl.LINES, 3.5, 4.5, 11.5, 10.5)
			}
			c.wantCoverage(test.area, test.tolerance)
		})
	}
}

func TestReadPixelsConvertsAndPacks(t *testing.T) {
	c := newCanvas(t)
	c.Color4ub(255, 51, 0, 102)
	c.shape(gl.POINTS, 0.5, 0.5)
	const old = 9
	for _, test := range []struct {
		x, width, height int
		format, typ      gl.Enum
		want             []byte
	}{
		{0, 2, 1, gl.RGBA, gl.UNSIGNED_BYTE, []byte{255, 51, 0, 102, 0, 0, 0, 0}},
		{0, 1, 2, gl.BGR, gl.UNSIGNED_BYTE, []byte{0, 51, 255, old, 0, 0, 0}},
		{-1, 2, 1, gl.LUMINANCE_ALPHA, gl.UNSIGNED_BYTE, []byte{old, old, 255, 102}},
		{0, 1, 1, gl.GREEN, gl.UNSIGNED_SHORT, []byte{51, 51}},
		{0, 1, 1, gl.RED, gl.SHORT, []byte{0xFF, 0x7F}},
		{0, 1, 1, gl.RED, gl.FLOAT, []byte{0, 0, 0x80, 0x3F}},
		{0, 1, 1, gl.RGBA, gl.UNSIGNED_SHORT_4_4_4_4, []byte{0x06, 0xF3}},
		{math.MaxInt, 1, 1, gl.RED, gl.UNSIGNED_BYTE, []byte{old}},
	} {
		got := slices.Repeat([]byte{old}, len(test.want))
		if c.ReadPixels(test.x, 0, test.width, test.height, test.format, test.typ, got); !slices.Equal(got, test.want) {
			t.Errorf("%v as %v: got %v, want %v", test.format, test.typ, got, test.want)
		}
	}
}

func TestDepthIsReadThroughItsRange(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.DEPTH_TEST)
	c.DepthRange(0, 0.5)
	c.shape(gl.POINTS, 2.5, 0.5)
	var raw [4]byte
	c.ReadPixels(2, 0, 1, 1, gl.DEPTH_COMPONENT, gl.FLOAT, raw[:])
	if got := math.Float32frombits(binary.LittleEndian.Uint32(raw[:])); math.Abs(float64(got)-0.25) > 1e-6 {
		t.Errorf("the depth is %v, want 0.25", got)
	}
	depths := c.DepthImage()
	if bottom, top := depths.Gray16At(2, side-1).Y, depths.Gray16At(2, 0).Y; bottom != 0x4000 || top != 0xFFFF {
		t.Errorf("the depth image has %#x at the bottom and %#x at the top", bottom, top)
	}
}

func TestAlphaReadsOneWithoutAlphaPlanes(t *testing.T) {
	ctx, err := gl.NewContext(1, 1)
	if err != nil {
		t.Fatal(err)
	}
	ctx.Clear(gl.COLOR_BUFFER_BIT)
	if got := ctx.Image().NRGBAAt(0, 0).A; got != 255 {
		t.Errorf("alpha is %d", got)
	}
}
