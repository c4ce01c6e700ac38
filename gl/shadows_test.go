package gl_test

import (
	"fmt"
	"image"
	"math"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

// A yard is balls over the ground z = 0, which is seen from above for x and y from −4 to 4. The
// balls cast shadows but are not drawn, so that all of the ground shows.
type yard struct {
	lamps []lamp
	balls []xyz // of radius ½
}

// A lamp shines in one channel of its own: the first in red.
type lamp struct {
	at     xyz
	w      float32
	cutoff float32 // of a spot that is aimed at the origin, or 0
}

const (
	yardSize    = 96
	lampAmbient = 0.2
	lampDiffuse = 0.8
)

func (y *yard) setUp(c canvas, scale float64) {
	c.MatrixMode(gl.PROJECTION)
	c.LoadIdentity()
	c.Ortho(-4*scale, 4*scale, -4*scale, 4*scale, 0, 20*scale)
	c.MatrixMode(gl.MODELVIEW)
	c.LoadIdentity()
	c.Scaled(scale, scale, scale)
	c.Translatef(0, 0, -10)
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, grey(0))
	c.Materialfv(gl.FRONT, gl.AMBIENT_AND_DIFFUSE, grey(1))
	for i, l := range y.lamps {
		name, ambient, diffuse := gl.LIGHT1+gl.Enum(2*i), grey(0), grey(0)
		ambient[i], diffuse[i] = lampAmbient, lampDiffuse
		c.Enable(name)
		c.Lightfv(name, gl.AMBIENT, ambient)
		c.Lightfv(name, gl.DIFFUSE, diffuse)
		c.Lightfv(name, gl.POSITION, l.at.withW(l.w))
		c.Lightf(name, gl.SHADOW_MAP_SIZE, 512)
		if l.cutoff != 0 {
			c.Lightf(name, gl.SPOT_CUTOFF, l.cutoff)
			c.Lightfv(name, gl.SPOT_DIRECTION, xyz{}.plus(-1, l.at).withW(0))
		}
	}
	c.Disable(gl.LIGHT0)
}

// square draws in the plane z = height, facing up.
func (c canvas) square(half, height float32) {
	c.Normal3f(0, 0, 1)
	c.Begin(gl.QUADS)
	for _, corner := range [4][2]float32{{0, 0}, {1, 0}, {1, 1}, {0, 1}} {
		c.TexCoord2f(corner[0], corner[1])
		c.Vertex3f((2*corner[0]-1)*half, (2*corner[1]-1)*half, height)
	}
	c.End()
}

// unseen draws casters that change no pixel.
func (c canvas) unseen(casters func()) {
	c.PushAttrib(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
	c.ColorMask(false, false, false, false)
	c.DepthMask(false)
	casters()
	c.PopAttrib()
}

func (y *yard) drawBalls(c canvas) {
	for _, at := range y.balls {
		c.PushMatrix()
		c.Translated(at[0], at[1], at[2])
		glut.SolidSphere(c.Context, 0.5, 32, 16)
		c.PopMatrix()
	}
}

// check holds each pixel that is at least blur from a shadow's edge to the lighting equation.
func (y *yard) check(t *testing.T, picture *image.NRGBA, blur float64) {
	t.Helper()
	for channel, l := range y.lamps {
		wrong, dark := 0, 0
		for i := range yardSize * yardSize {
			p := xyz{(float64(i%yardSize)+0.5)*8/yardSize - 4, 4 - (float64(i/yardSize)+0.5)*8/yardSize}
			toLight := l.at.plus(-float64(l.w), p)
			L, miss := toLight.unit(), math.Inf(1)
			for _, ball := range y.balls {
				toBall := ball.plus(-1, p)
				if along := toBall.dot(L); along > 0 && (l.w == 0 || along < toLight.length()) {
					miss = min(miss, toBall.plus(-along, L).length()-0.5)
				}
			}
			want := lampAmbient + lampDiffuse*L[2]
			offAxis := math.Acos(L.dot(l.at.unit()))*180/math.Pi - float64(l.cutoff)
			switch {
			case math.Abs(miss) < blur || l.cutoff != 0 && math.Abs(offAxis) < 0.1:
				continue
			case l.cutoff != 0 && offAxis > 0:
				want = 0
			case miss < 0:
				want = lampAmbient
				dark++
			}
			if math.Abs(float64(picture.Pix[4*i+channel])-255*want) > 1 {
				wrong++
			}
		}
		if wrong > 0 || dark < 20 {
			t.Errorf("lamp %d: %d pixels are wrong, and %d should be in shadow", channel, wrong, dark)
		}
	}
}

var (
	// The first ball rests on the ground, and the shadows of the first two overlap.
	heap = []xyz{{0, 0, 0.5}, {0.4, 0.5, 1.5}, {-2, 1, 0.8}}
	ring = []xyz{{1.5, 0, 0.6}, {-1.5, 0.2, 0.6}, {0, 1.4, 0.5}, {0.9, -0.9, 0.6}, {-0.5, -0.5, 0.7}, {0, 0, 3}}

	yards = map[string]yard{
		"sun":                {[]lamp{{at: xyz{1, 1, 2}}}, heap},
		"low sun":            {[]lamp{{at: xyz{-6, 1, 1}}}, heap},
		"point":              {[]lamp{{at: xyz{1, 2, 5}, w: 1}}, heap},
		"point among balls":  {[]lamp{{at: xyz{0, 0, 1.6}, w: 1}}, ring},
		"narrow spot":        {[]lamp{{xyz{1, 2, 6}, 1, 9}}, heap},
		"spot among balls":   {[]lamp{{xyz{0.1, 0, 1.8}, 1, 55}}, ring},
		"one of each, mixed": {[]lamp{{at: xyz{1, -1, 2}}, {at: xyz{-1, 0, 2}, w: 1}, {xyz{3, 0, 6}, 1, 30}}, heap},
	}
)

func TestShadowMapsLeaveOnlyTheAmbientTerm(t *testing.T) {
	for name, y := range yards {
		t.Run(name, func(t *testing.T) {
			y.check(t, onEveryPath(t, yardSize, func(c canvas) {
				c.DrawShadowed(func() {
					c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
					y.setUp(c, 1)
					c.square(500, 0) // a map that took this in would be far too coarse
					c.unseen(func() { y.drawBalls(c) })
				})
			}), 0.05)
		})
	}
}

func TestShadowsAreTheSameAtAnyScaleAndUnderAnyShadeModel(t *testing.T) {
	y := yards["one of each, mixed"]
	for scale, model := range map[float64]gl.Enum{1e-6: gl.PHONG, 1e-2: gl.FLAT, 1e3: gl.SMOOTH, 1e7: gl.PHONG} {
		t.Run(fmt.Sprint(scale, model), func(t *testing.T) {
			y.check(t, drawLit(t, yardSize, func(c canvas) {
				y.setUp(c, scale)
				c.ShadeModel(model)
				c.compile(1, func() { c.unseen(func() { y.drawBalls(c) }); c.square(5, 0) })
				c.DrawShadowed(func() { c.CallList(1) })
			}), 0.05)
		})
	}
}

func TestPlanarShadowsAreExactAndDarkenOnce(t *testing.T) {
	for name, y := range yards {
		y.balls = append([]xyz{{2, 2, -1}}, y.balls...) // one under the ground casts nothing
		t.Run(name, func(t *testing.T) {
			y.check(t, onEveryPath(t, yardSize, func(c canvas) {
				y.setUp(c, 1)
				c.ShadeModel(gl.SMOOTH)
				c.DrawPlanarShadows([4]float32{0, 0, -2, 0}, func() { c.square(5, 0) }, func() { y.drawBalls(c) })
			}), 0.006) // the balls' facets are that far inside them
		})
	}
}

func TestLinesAndPointsReceiveShadows(t *testing.T) {
	y := yard{lamps: []lamp{{at: xyz{0, 0, 1}}}}
	picture := onEveryPath(t, side, func(c canvas) {
		y.setUp(c, 1)
		c.DrawShadowed(func() {
			c.unseen(func() { c.square(2, 1); c.square(4, -0.5) })
			c.shape(gl.LINES, -4, 0.25, 4, 0.25) // on the lower square
			c.shape(gl.POINTS, 0.25, 1.25, 3.25, 1.25)
		})
	})
	for at, want := range map[image.Point]uint8{{8, 7}: 51, {14, 7}: 255, {8, 5}: 51, {14, 5}: 255} {
		if got := picture.NRGBAAt(at.X, at.Y).R; got != want {
			t.Errorf("pixel %v is %d, want %d", at, got, want)
		}
	}
}

func TestLinesAndPointsCastNoShadowEvenAmongCutouts(t *testing.T) {
	y := yard{lamps: []lamp{{at: xyz{0, 0, 1}}}}
	picture := drawLit(t, side, func(c canvas) {
		y.setUp(c, 1)
		c.Enable(gl.ALPHA_TEST)
		c.PointSize(255)
		c.LineWidth(255)
		c.DrawShadowed(func() {
			c.square(4, -2)
			c.unseen(func() {
				c.square(0.5, 1)
				c.square(3, -3) // widens the map
				c.square(3.5, -4)
				c.shape(gl.LINES, -4, 0, 4, 0)
				c.shape(gl.POINTS, 0, 0)
			})
		})
	})
	for at, want := range map[image.Point]uint8{{8, 7}: 51, {9, 7}: 255, {12, 7}: 255} {
		if got := picture.NRGBAAt(at.X, at.Y).R; got != want {
			t.Errorf("pixel %v is %d, want %d", at, got, want)
		}
	}
}

func BenchmarkShadows(b *testing.B) {
	for _, name := range []string{"sun", "point", "point among balls"} {
		ctx, err := gl.NewContext(1024, 1024)
		if err != nil {
			b.Fatal(err)
		}
		c, y := canvas{Context: ctx}, yards[name]
		y.setUp(c, 1)
		c.Lightf(gl.LIGHT1, gl.SHADOW_MAP_SIZE, 2048)
		for _, capability := range []gl.Enum{gl.LIGHTING, gl.DEPTH_TEST} {
			c.Enable(capability)
		}
		c.ShadeModel(gl.PHONG)
		ground, balls := func() { c.square(5, 0) }, func() { y.drawBalls(c) }
		for _, way := range []struct {
			name string
			draw func()
		}{
			{"none", func() { ground(); balls() }},
			{"map", func() { c.DrawShadowed(func() { ground(); balls() }) }},
			{"planar", func() { c.DrawPlanarShadows([4]float32{0, 0, 1, 0}, ground, balls); balls() }},
		} {
			b.Run("light="+name+"/shadows="+way.name, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
					way.draw()
					c.Finish()
				}
			})
		}
	}
}
