package gl_test

import (
	"image"
	"math"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

func TestNothingShadowsItself(t *testing.T) {
	for _, l := range []lamp{{at: xyz{1, 2, 3}}, {at: xyz{5, 1, 0.4}}, {at: xyz{3, 2, 6}, w: 1}, {at: xyz{3.2, 0, 1}, w: 1}} {
		for name, shape := range map[string]func(c canvas){
			"ball": func(c canvas) { glut.SolidSphere(c.Context, 3, 128, 64) },
			"cube": func(c canvas) { c.Rotatef(35, 1, 2, 0); glut.SolidCube(c.Context, 3) },
			"slab": func(c canvas) { c.Scalef(1, 1, 0.01); glut.SolidCube(c.Context, 7) },
		} {
			y := yard{lamps: []lamp{l}}
			scene := func(c canvas) { y.setUp(c, 1); shape(c) }
			with := drawLit(t, yardSize, func(c canvas) { c.DrawShadowed(func() { scene(c) }) })
			// At the very edge of the light, a facet may face away from it while its normals do not.
			if gap := furthestApart(with, drawLit(t, yardSize, scene)); gap > 5 || gap > 0 && name != "ball" {
				t.Errorf("%s under %v: shadows change a pixel by %d levels", name, l, gap)
			}
		}
	}
}

func TestAShadowTouchesTheWallThatCastsIt(t *testing.T) {
	const size = 256
	y := yard{lamps: []lamp{{at: xyz{-1, 0, 1}}}}
	picture := drawLit(t, size, func(c canvas) {
		y.setUp(c, 1)
		c.Lightf(gl.LIGHT1, gl.SHADOW_MAP_SIZE, 2048)
		c.DrawShadowed(func() {
			c.square(4, 0)
			c.Translatef(0, 0, 2)
			c.Rotatef(90, 0, 1, 0)
			c.square(2, 0) // as thin as can be, in the plane x = 0
		})
	})
	lit := uint8(math.Round(255 * (lampAmbient + lampDiffuse/math.Sqrt2)))
	if before, behind := picture.NRGBAAt(size/2-1, size/2).R, picture.NRGBAAt(size/2, size/2).R; before != lit || behind != 51 {
		t.Errorf("the pixels beside the wall are %d and %d, want %d and 51", before, behind, lit)
	}
}

func TestSoftnessIsTheRadiusOfTheBlur(t *testing.T) {
	const size = 256
	y := yard{lamps: []lamp{{at: xyz{0, 0, 1}}}}
	for _, radius := range []float64{1, 2.5, 8} {
		picture := onEveryPath(t, size, func(c canvas) {
			y.setUp(c, 1)
			c.Lightf(gl.LIGHT1, gl.SHADOW_MAP_SIZE, 64)
			c.Lightf(gl.LIGHT1, gl.SHADOW_SOFTNESS, float32(radius))
			c.DrawShadowed(func() { c.square(4, 0); c.unseen(func() { c.square(2, 1) }) })
		})
		texel := 4 / (64 - 4*radius - 4) // the caster fills the map, but for its margins
		for x := size / 2; x < size; x++ {
			// The share of a tent that lies beyond the edge at 2.
			past := max(-1, min(1, ((float64(x)+0.5)*8/size-6)/(radius*texel)))
			want := 0.5 + past - past*math.Abs(past)/2
			got := (float64(picture.NRGBAAt(x, size/2).R)/255 - lampAmbient) / lampDiffuse
			if math.Abs(got-want) > 0.13/radius { // the map samples the tent once in each texel
				t.Fatalf("radius %v: %.3f of the light reaches pixel %d, want %.3f", radius, got, x, want)
			}
		}
	}
}

func TestWhatCastsAndWhatReceives(t *testing.T) {
	const dark, lit = 51, 255
	y := yard{lamps: []lamp{{at: xyz{0, 0, 1}}}}
	leftHalf := func(s, _ float32) [4]float32 { return [4]float32{1, 1, 1, 1 - s} }
	for name, test := range map[string]struct {
		caster, ground func(c canvas)
		left, right    uint8
		mapsOnly       bool
	}{
		"plain":         {left: dark, right: dark},
		"culled":        {caster: func(c canvas) { c.Enable(gl.CULL_FACE); c.CullFace(gl.FRONT) }, left: dark, right: dark},
		"all culled":    {caster: func(c canvas) { c.Enable(gl.CULL_FACE); c.CullFace(gl.FRONT_AND_BACK) }, left: lit, right: lit},
		"not casting":   {caster: func(c canvas) { c.Disable(gl.SHADOW_CASTING) }, left: lit, right: lit},
		"not receiving": {ground: func(c canvas) { c.Disable(gl.SHADOW_RECEIVING) }, left: lit, right: lit},
		"unlit":         {caster: func(c canvas) { c.Disable(gl.LIGHTING) }, left: lit, right: lit, mapsOnly: true},
		"no map":        {ground: func(c canvas) { c.Lighti(gl.LIGHT1, gl.SHADOW_MAP_SIZE, 0) }, left: lit, right: lit, mapsOnly: true},
		"outlined":      {caster: func(c canvas) { c.PolygonMode(gl.FRONT_AND_BACK, gl.LINE) }, left: lit, right: lit},
		"clipped": {caster: func(c canvas) {
			c.ClipPlane(gl.CLIP_PLANE2, [4]float64{1, 0, 0, 0})
			c.Enable(gl.CLIP_PLANE2)
		}, left: lit, right: dark},
		"cut out": {caster: func(c canvas) {
			c.paint(1, leftHalf)
			c.BindTexture(gl.TEXTURE_2D, 1)
			c.Enable(gl.TEXTURE_2D)
			c.Enable(gl.ALPHA_TEST)
			c.AlphaFunc(gl.GREATER, 0.5)
		}, left: dark, right: lit},
	} {
		for _, planar := range []bool{false, true} {
			picture := drawLit(t, side, func(c canvas) {
				sheet := func(set func(canvas), half, height float32) {
					if c.PushAttrib(gl.ALL_ATTRIB_BITS); set != nil {
						set(c)
					}
					c.square(half, height)
					c.PopAttrib()
				}
				ground, caster := func() { sheet(test.ground, 4, 0) }, func() { sheet(test.caster, 3, 1) }
				if y.setUp(c, 1); planar && !test.mapsOnly {
					c.DrawPlanarShadows([4]float32{0, 0, 1, 0}, ground, caster)
				} else {
					c.DrawShadowed(func() { c.unseen(caster); ground() })
				}
			})
			if left, right := picture.NRGBAAt(5, 8).R, picture.NRGBAAt(10, 8).R; left != test.left || right != test.right {
				t.Errorf("%s, planar %v: the ground is %d and %d, want %d and %d", name, planar, left, right, test.left, test.right)
			}
		}
	}
}

func TestACasterHasTheAlphaThatItIsDrawnWith(t *testing.T) {
	y := yard{lamps: []lamp{{at: xyz{0, 0, 1}}}}
	for _, model := range []gl.Enum{gl.FLAT, gl.SMOOTH, gl.PHONG} {
		for _, alphas := range [][4]float32{{1, 1, 1, 0}, {0, 0, 0, 1}, {2, 0, 0, 2}} {
			quad := func(c canvas) {
				c.PushAttrib(gl.ALL_ATTRIB_BITS)
				c.ShadeModel(model)
				c.Enable(gl.COLOR_MATERIAL)
				c.Enable(gl.ALPHA_TEST)
				c.AlphaFunc(gl.GREATER, 0.5)
				c.Begin(gl.QUADS)
				for i, corner := range [4][2]float32{{-5, -5}, {5, -5}, {5, 5}, {-5, 5}} {
					c.Color4f(1, 1, 1, alphas[i])
					c.Vertex3f(corner[0], corner[1], 1)
				}
				c.End()
				c.PopAttrib()
			}
			// The light shines along the view, so the shadow has the shape that the quad is drawn with.
			drawn := drawLit(t, side, func(c canvas) { y.setUp(c, 1); c.Normal3f(0, 0, 1); quad(c) })
			mapped := drawLit(t, side, func(c canvas) {
				y.setUp(c, 1)
				c.DrawShadowed(func() { c.square(4, 0); c.unseen(func() { quad(c) }) })
			})
			planar := drawLit(t, side, func(c canvas) {
				y.setUp(c, 1)
				c.DrawPlanarShadows([4]float32{0, 0, 1, 0}, func() { c.square(4, 0) }, func() { quad(c) })
			})
			for name, ground := range map[string]*image.NRGBA{"mapped": mapped, "planar": planar} {
				for i := 0; i < len(drawn.Pix); i += 4 {
					if covered, dark := drawn.Pix[i] > 0, ground.Pix[i] < 153; covered != dark {
						t.Fatalf("%v, alphas %v, %s: pixel %d is covered: %v, but dark: %v", model, alphas, name, i/4, covered, dark)
					}
				}
			}
		}
	}
}

func TestLinesAndPointsReceiveFromAFlatCaster(t *testing.T) {
	for _, l := range []lamp{{at: xyz{0, 0, 1}}, {at: xyz{0, 0, 900}, w: 1}} {
		for _, mode := range []gl.Enum{gl.POINTS, gl.LINES, gl.LINE_LOOP} {
			y := yard{lamps: []lamp{l}}
			picture := drawLit(t, side, func(c canvas) {
				y.setUp(c, 1)
				c.DrawShadowed(func() {
					c.unseen(func() { c.square(2, 1) })
					c.Begin(mode)
					for _, x := range []float32{0.25, 3.9, 3.25, -3} {
						c.Vertex3f(x, 0.25, 0)
					}
					c.End()
				})
			})
			if under, beside := picture.NRGBAAt(8, 7).R, picture.NRGBAAt(14, 7).R; under != 51 || beside != 255 {
				t.Errorf("%v under %v: they are %d under the caster and %d beside it, want 51 and 255", mode, l, under, beside)
			}
		}
	}
}

func TestFlatShadingStaysFlatAmongShadows(t *testing.T) {
	scene := func(c canvas) {
		c.ShadeModel(gl.FLAT)
		c.Translatef(0, 0, -0.2) // so that the ball is clipped
		glut.SolidSphere(c.Context, 0.95, 12, 6)
	}
	with := drawLit(t, 64, func(c canvas) { c.Disable(gl.SHADOW_CASTING); c.DrawShadowed(func() { scene(c) }) })
	if gap := furthestApart(with, drawLit(t, 64, scene)); gap > 1 {
		t.Errorf("lighting each pixel changes one by %d levels", gap)
	}
}

func TestOnlyTheLastCallOfASceneLeavesATrace(t *testing.T) {
	c, calls := newContext(t), 0
	c.ClearColor(0, 0, 1, 1)
	c.Clear(gl.COLOR_BUFFER_BIT)
	c.PushMatrix()
	c.DrawShadowed(func() {
		calls++
		c.wantPixel(0, 0, blue)
		c.wantState(gl.CURRENT_COLOR, 1, 1, 1, 1)
		c.wantState(gl.LIGHTING, 0)
		c.Clear(gl.COLOR_BUFFER_BIT)
		c.PopMatrix()
		c.Translatef(0, 0, 0.25)
		c.PushAttrib(gl.ALL_ATTRIB_BITS)
		c.Enable(gl.LIGHTING)
		c.Enable(gl.LIGHT0)
		c.Color3f(1, 0, 0)
		c.square(1, 0)
	})
	if calls != 2 {
		t.Errorf("the scene was called %d times, want 2", calls)
	}
	c.wantState(gl.ATTRIB_STACK_DEPTH, 1)
	c.wantState(gl.MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0.25, 1)
	c.wantPixel(0, 0, rgba{214, 214, 214, 255}) // 0.2·0.2 + 0.8
}

func TestASecondSceneLeavesTheFirstOnesShadowsAlone(t *testing.T) {
	y := yard{lamps: []lamp{{at: xyz{0, 0, 1}}}}
	picture := drawLit(t, side, func(c canvas) {
		y.setUp(c, 1)
		for i, half := range []float32{3, 1} {
			c.Viewport(i*side/2, 0, side/2, side)
			c.DrawShadowed(func() { c.square(4, 0); c.unseen(func() { c.square(half, 1) }) })
		}
	})
	if left, right := picture.NRGBAAt(2, 8).R, picture.NRGBAAt(10, 8).R; left != 51 || right != 255 {
		t.Errorf("the two grounds are %d and %d, want 51 and 255", left, right)
	}
}

func TestShadowCallsRejectWhatTheyCannotDo(t *testing.T) {
	c, nothing, floor := newContext(t), func() {}, [4]float32{0, 0, 1, 0}
	for _, test := range []struct {
		call func()
		want gl.Enum
	}{
		{func() { c.DrawShadowed(nil) }, gl.INVALID_VALUE},
		{func() { c.DrawPlanarShadows(floor, nothing, nil) }, gl.INVALID_VALUE},
		{func() { c.DrawPlanarShadows([4]float32{3: 1}, nothing, nothing) }, gl.INVALID_VALUE},
		{func() { c.DrawShadowed(func() { c.DrawShadowed(nothing) }) }, gl.INVALID_OPERATION},
		{func() { c.compile(1, func() { c.DrawShadowed(nothing) }) }, gl.INVALID_OPERATION},
		{func() { c.Begin(gl.POINTS); c.DrawShadowed(nothing); c.End() }, gl.INVALID_OPERATION},
		{func() { c.Lightf(gl.LIGHT0, gl.SHADOW_MAP_SIZE, 63) }, gl.INVALID_VALUE},
		{func() { c.Lightf(gl.LIGHT0, gl.SHADOW_SOFTNESS, 9) }, gl.INVALID_VALUE},
		{func() { c.DrawShadowed(func() { c.Begin(gl.POINTS) }); c.End() }, gl.NO_ERROR},
	} {
		test.call()
		c.wantError(test.want)
	}
	c.wantValues(gl.SHADOW_MAP_SIZE, func(got []float32) { c.GetLightfv(gl.LIGHT0, gl.SHADOW_MAP_SIZE, got) }, 2048)
}

func TestShadowsSurviveAnyNumbers(t *testing.T) {
	nan, inf := float32(math.NaN()), float32(math.Inf(1))
	for _, x := range []float32{0, nan, inf, 1e-30, 1e30, 1e18, -1} {
		for _, position := range [][]float32{{x, x, x, 0}, {x, 0, 1, 1}, {0, 0, 1, x}, {0, 0, 0, 1}, {1, 1, 1, 0}} {
			onEveryPath(t, side, func(c canvas) {
				c.Lighti(gl.LIGHT0, gl.SHADOW_MAP_SIZE, 64)
				c.Lightfv(gl.LIGHT0, gl.POSITION, position)
				ground, casters := func() { c.square(1, 0) }, func() { c.square(x, 0.5); c.square(0.2, x) }
				c.DrawShadowed(func() { ground(); casters() })
				c.DrawPlanarShadows([4]float32{0, 0, 1, 0}, ground, casters)
			})
		}
	}
}
