package raster_test

import (
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/shade"
)

// The framebuffer spans several tiles, and ends within one.
const width, height = 150, 70

var white = [4]float32{1, 1, 1, 1}

// fataler is what *testing.T and *rapid.T have in common.
type fataler interface {
	Fatalf(format string, args ...any)
}

func newFramebuffer(t fataler) *raster.Framebuffer {
	f, err := raster.NewFramebuffer(width, height, true, 1)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return f
}

func fill(t fataler, f *raster.Framebuffer, s *raster.State, shader raster.Shader, a, b, c raster.Vertex) {
	if err := f.Fill(s, shader, a, b, c); err != nil {
		t.Fatalf("%v", err)
	}
}

// A point is in 256ths of a pixel.
type point struct{ x, y int64 }

func (p point) vertex() raster.Vertex {
	return raster.Vertex{X: float32(p.x) / 256, Y: float32(p.y) / 256, Color: white}
}

func cross(a, b, p point) int64 { return (b.x-a.x)*(p.y-a.y) - (b.y-a.y)*(p.x-a.x) }

// covers is the rule itself, in 64 bits: a centre counts if it is inside, or on a left or a bottom edge.
func covers(corners [3]point, x, y int) bool {
	if cross(corners[0], corners[1], corners[2]) < 0 {
		corners[0], corners[1] = corners[1], corners[0]
	}
	for i, a := range corners {
		b := corners[(i+1)%3]
		side := cross(a, b, point{int64(x)*256 + 128, int64(y)*256 + 128})
		if leftOrBottom := b.y < a.y || b.y == a.y && b.x > a.x; side < 0 || side == 0 && !leftOrBottom {
			return false
		}
	}
	return true
}

// triangles draws them of every size up to the guard band's, with many corners on pixels' centres.
var triangles = rapid.Custom(func(t *rapid.T) (corners [3]point) {
	reach := 256 * rapid.SampledFrom([]int64{1, 4, 12, 24, 32, 100, 7800}).Draw(t, "reach")
	grid := rapid.SampledFrom([]int64{1, 128}).Draw(t, "grid")
	middle := point{rapid.Int64Range(0, width*256).Draw(t, "x"), rapid.Int64Range(0, height*256).Draw(t, "y")}
	for i := range corners {
		near := rapid.Int64Range(-reach, reach)
		corners[i] = point{(middle.x + near.Draw(t, "dx")) &^ (grid - 1), (middle.y + near.Draw(t, "dy")) &^ (grid - 1)}
	}
	return corners
})

func TestATriangleCoversThePixelsThatTheRuleGivesIt(t *testing.T) {
	kerneltest.OnEveryPath(t, rapid.MakeCheck(func(t *rapid.T) {
		f, corners := newFramebuffer(t), triangles.Draw(t, "triangle")
		fill(t, f, &raster.State{}, nil, corners[0].vertex(), corners[1].vertex(), corners[2].vertex())
		picture := f.Image()
		for y := range height {
			for x := range width {
				if got, want := picture.NRGBAAt(x, height-1-y).A != 0, covers(corners, x, y); got != want {
					t.Fatalf("pixel (%d, %d) drawn: %v, want %v", x, y, got, want)
				}
			}
		}
	}))
}

func TestAMeshIsWatertight(t *testing.T) {
	count := &raster.State{Stencil: raster.StencilTest{On: true, Pass: raster.Always, WriteMask: 0xFF, OnPass: raster.Increment}}
	kerneltest.OnEveryPath(t, rapid.MakeCheck(func(t *rapid.T) {
		// A grid over the whole framebuffer, whose points are shaken too little for any cell to fold.
		cell := 256 * rapid.SampledFrom([]int64{20, 45, 90}).Draw(t, "cell")
		grid := rapid.SampledFrom([]int64{1, 128}).Draw(t, "grid")
		shake := rapid.Int64Range(-cell/5, 0)
		rows := make([][]raster.Vertex, height*256/cell+3)
		for j := range rows {
			for i := range width*256/cell + 3 {
				p := point{i*cell + shake.Draw(t, "dx"), int64(j)*cell + shake.Draw(t, "dy")}
				rows[j] = append(rows[j], point{p.x &^ (grid - 1), p.y &^ (grid - 1)}.vertex())
			}
		}
		f := newFramebuffer(t)
		for j, row := range rows[1:] {
			for i := range row[1:] {
				fill(t, f, count, nil, rows[j][i], rows[j][i+1], row[i+1])
				fill(t, f, count, nil, rows[j][i], row[i], row[i+1])
			}
		}
		for y := range height {
			for x := range width {
				if times := f.Stencil(x, y); times != 1 {
					t.Fatalf("pixel (%d, %d) is drawn %d times", x, y, times)
				}
			}
		}
	}))
}

// Equations 3.5 and 3.6 of OpenGL 1.5: depth is linear in the window, and colour is so over w.
func TestDepthAndColorAreInterpolatedAsTheSpecificationSays(t *testing.T) {
	state := &raster.State{Depth: raster.DepthTest{On: true, Pass: raster.Always, Write: true}}
	kerneltest.OnEveryPath(t, func(t *testing.T) {
		for _, scale := range []int64{1, 4, 30, 300} {
			corners := [3]point{{30000 - 300*scale, 9000 - 200*scale}, {30000 + 700*scale, 9000}, {30000, 9000 + 500*scale}}
			v := [3]raster.Vertex{corners[0].vertex(), corners[1].vertex(), corners[2].vertex()}
			for i := range v {
				v[i].Depth, v[i].W, v[i].Color = 0.1+0.35*float32(i), []float32{1, 9, 2.5}[i], [4]float32{3: 1}
				v[i].Color[i] = 1
			}
			f := newFramebuffer(t)
			fill(t, f, state, gouraud(t), v[0], v[1], v[2])
			for at := range width * height {
				x, y := at%width, at/width
				if !covers(corners, x, y) {
					continue
				}
				var overW [3]float64
				var depth, sum float64
				for i := range v {
					centre := point{int64(x)*256 + 128, int64(y)*256 + 128}
					weight := float64(cross(corners[(i+1)%3], corners[(i+2)%3], centre)) / float64(cross(corners[0], corners[1], corners[2]))
					overW[i] = weight / float64(v[i].W)
					depth, sum = depth+weight*float64(v[i].Depth), sum+overW[i]
				}
				if got := f.Depth(x, y); math.Abs(float64(got)-depth) > 1e-6 {
					t.Fatalf("scale %d: the depth at (%d, %d) is %v, want %v", scale, x, y, got, depth)
				}
				for i, got := range f.Image().Pix[f.Image().PixOffset(x, height-1-y):][:3] {
					if want := 255 * overW[i] / sum; math.Abs(float64(got)-want) > 0.51 {
						t.Fatalf("scale %d: channel %d at (%d, %d) is %d, want %.2f", scale, i, x, y, got, want)
					}
				}
			}
		}
	})
}

func TestFillRefusesAVertexThatNeedsClipping(t *testing.T) {
	nan := float32(math.NaN())
	for _, c := range []struct {
		vertex raster.Vertex
		cause  string
	}{{raster.Vertex{X: 1e6}, "x and y"}, {raster.Vertex{Y: nan}, "x and y"}, {raster.Vertex{W: -1}, "W"}, {raster.Vertex{W: nan}, "W"}} {
		err := newFramebuffer(t).Fill(&raster.State{}, nil, raster.Vertex{X: 9}, raster.Vertex{Y: 9}, c.vertex)
		if err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%+v: the error is %v, want one about %s", c.vertex, err, c.cause)
		}
	}
}

func gouraud(t *testing.T) *shade.Program {
	t.Helper()
	p, err := shade.New(&shade.State{Model: shade.Gouraud}, nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p
}
