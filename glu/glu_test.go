package glu_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
)

var identity = [16]float64{0: 1, 5: 1, 10: 1, 15: 1}

// matrixOf returns the matrix that set leaves in a new context.
func matrixOf(t *testing.T, set func(*gl.Context)) (m [16]float64, err error) {
	t.Helper()
	ctx, err := gl.NewContext(1, 1)
	if err != nil {
		t.Fatal(err)
	}
	set(ctx)
	ctx.GetDoublev(gl.MODELVIEW_MATRIX, m[:])
	return m, ctx.Err()
}

func near(a, b []float64) bool {
	for i := range a {
		if !(math.Abs(a[i]-b[i]) < 1e-5) {
			return false
		}
	}
	return true
}

func TestCamerasGiveTheTextbookMatrices(t *testing.T) {
	for name, test := range map[string]struct {
		set  func(*gl.Context)
		want [16]float64
	}{
		"Perspective": {
			func(c *gl.Context) { glu.Perspective(c, 60, 2, 1, 3) },
			[16]float64{0: math.Sqrt(3) / 2, 5: math.Sqrt(3), 10: -2, 11: -1, 14: -3},
		},
		"Ortho2D": {
			func(c *gl.Context) { glu.Ortho2D(c, 0, 4, 0, 8) },
			[16]float64{0: 0.5, 5: 0.25, 10: -1, 12: -1, 13: -1, 15: 1},
		},
		"LookAt from +x, with an up that leans": {
			func(c *gl.Context) { glu.LookAt(c, 5, 1, 0, 0, 1, 0, 3, 2, 0) },
			[16]float64{2: 1, 5: 1, 8: -1, 13: -1, 14: -5, 15: 1},
		},
	} {
		if got, err := matrixOf(t, test.set); err != nil || !near(got[:], test.want[:]) {
			t.Errorf("%s: got %v and %v, want %v", name, got, err, test.want)
		}
	}
}

func TestPerspectiveWithNoVolumeIsRejected(t *testing.T) {
	for _, a := range [][4]float64{{0, 1, 1, 2}, {60, 0, 1, 2}, {60, 1, 2, 2}} {
		got, err := matrixOf(t, func(c *gl.Context) { glu.Perspective(c, a[0], a[1], a[2], a[3]) })
		if err == nil || got != identity {
			t.Errorf("Perspective%v gave %v and error %v", a, got, err)
		}
	}
}

func TestProjectAndUnProjectAreInverses(t *testing.T) {
	projection, _ := matrixOf(t, func(c *gl.Context) { glu.Perspective(c, 90, 1, 1, 3) })
	modelView, _ := matrixOf(t, func(c *gl.Context) { c.Translated(0, 0, -2) })
	viewport := [4]int{10, 20, 100, 200}
	point, want := [3]float64{1, -1, 0}, [3]float64{85, 70, 0.75}
	if got, ok := glu.Project(point, modelView, projection, viewport); !ok || !near(got[:], want[:]) {
		t.Errorf("Project gave %v, want %v", got, want)
	}
	if got, ok := glu.UnProject(want, modelView, projection, viewport); !ok || !near(got[:], point[:]) {
		t.Errorf("UnProject gave %v, want %v", got, point)
	}
	if _, ok := glu.Project([3]float64{1, 1, 2}, modelView, projection, viewport); ok {
		t.Error("a point in the plane of the eye was projected")
	}
	if _, ok := glu.UnProject(want, [16]float64{}, projection, viewport); ok {
		t.Error("a singular matrix was inverted")
	}
	if _, ok := glu.UnProject(want, modelView, projection, [4]int{}); ok {
		t.Error("an empty viewport was inverted")
	}
}

func TestShadowFallsWhereTheRayMeetsThePlane(t *testing.T) {
	point := [4]float32{1, 3, 2, 1}
	for _, test := range []struct {
		plane, light [4]float32
		want         [3]float32
	}{
		{[4]float32{0, 1, 0, -1}, [4]float32{0, 5, 0, 1}, [3]float32{2, 1, 4}},
		{[4]float32{0, -2, 0, 2}, [4]float32{0, 5, 0, 1}, [3]float32{2, 1, 4}},
		{[4]float32{0, 1, 0, 0}, [4]float32{1, 1, 0, 0}, [3]float32{-2, 0, 2}},
	} {
		var p [4]float32
		for i, entry := range glu.ShadowMatrix(test.plane, test.light) {
			p[i%4] += entry * point[i/4]
		}
		if got := [3]float32{p[0] / p[3], p[1] / p[3], p[2] / p[3]}; got != test.want || p[3] <= 0 {
			t.Errorf("plane %v, light %v: got %v with w = %v, want %v", test.plane, test.light, got, p[3], test.want)
		}
	}
}

func Example() {
	ctx, err := gl.NewContext(640, 480)
	if err != nil {
		panic(err)
	}
	ctx.MatrixMode(gl.PROJECTION)
	glu.Perspective(ctx, 90, 640.0/480, 1, 10)
	ctx.MatrixMode(gl.MODELVIEW)
	glu.LookAt(ctx, 0, 0, 4, 0, 0, 0, 0, 1, 0)

	var modelView, projection [16]float64
	var viewport [4]int
	ctx.GetDoublev(gl.MODELVIEW_MATRIX, modelView[:])
	ctx.GetDoublev(gl.PROJECTION_MATRIX, projection[:])
	ctx.GetIntegerv(gl.VIEWPORT, viewport[:])
	window, _ := glu.Project([3]float64{0, 2, 0}, modelView, projection, viewport)
	fmt.Printf("%.0f, %.0f\n", window[0], window[1])
	// Output: 320, 360
}
