package glut_test

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
	"github.com/limn/limn/golden"
)

type context = *gl.Context

var shapes = []struct {
	name        string
	solid, wire func(context)
	volume      float64 // 0 if it is not closed
}{
	{"sphere", func(c context) { glut.SolidSphere(c, 1.5, 48, 32) }, func(c context) { glut.WireSphere(c, 1.5, 12, 8) }, 4.5 * math.Pi},
	{"cube", func(c context) { glut.SolidCube(c, 2) }, func(c context) { glut.WireCube(c, 2) }, 8},
	{"cone", func(c context) { glut.SolidCone(c, 1, 1.8, 48, 3) }, func(c context) { glut.WireCone(c, 1, 1.8, 12, 3) }, 0.6 * math.Pi},
	{"cylinder", func(c context) { glut.SolidCylinder(c, 1, 1.5, 48, 2) }, func(c context) { glut.WireCylinder(c, 1, 1.5, 12, 2) }, 1.5 * math.Pi},
	{"torus", func(c context) { glut.SolidTorus(c, 0.5, 1.2, 40, 48) }, func(c context) { glut.WireTorus(c, 0.5, 1.2, 6, 12) }, 0.6 * math.Pi * math.Pi},
	{"tetrahedron", glut.SolidTetrahedron, glut.WireTetrahedron, 8.0 / 3},
	{"octahedron", glut.SolidOctahedron, glut.WireOctahedron, 4.0 / 3},
	{"dodecahedron", glut.SolidDodecahedron, glut.WireDodecahedron, 10 + 2*math.Sqrt(5)},
	{"icosahedron", glut.SolidIcosahedron, glut.WireIcosahedron, 2.53615},
	{"teapot", func(c context) { glut.SolidTeapot(c, 1.15) }, func(c context) { glut.WireTeapot(c, 1.15) }, 0},
}

const side = 128

// newView looks at the cube from −2 to 2, askew.
func newView(t *testing.T, width, height int) context {
	t.Helper()
	ctx, err := gl.NewContext(width, height)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := ctx.Err(); err != nil {
			t.Error(err)
		}
	})
	ctx.MatrixMode(gl.PROJECTION)
	ctx.Ortho(-2, 2, -2, 2, -2, 2)
	ctx.MatrixMode(gl.MODELVIEW)
	ctx.Rotatef(25, 1, 0, 0)
	ctx.Rotatef(-35, 0, 1, 0)
	return ctx
}

func TestSolidsAreClosed(t *testing.T) {
	for _, shape := range shapes[:len(shapes)-1] {
		ctx := newView(t, side, side)
		ctx.Enable(gl.CULL_FACE)
		ctx.Enable(gl.STENCIL_TEST)
		for culled, op := range map[gl.Enum]gl.Enum{gl.BACK: gl.INCR_WRAP, gl.FRONT: gl.DECR_WRAP} {
			ctx.CullFace(culled)
			ctx.StencilOp(gl.KEEP, gl.KEEP, op)
			shape.solid(ctx)
		}
		counts := make([]byte, side*side)
		if ctx.ReadPixels(0, 0, side, side, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, counts); slices.Max(counts) != 0 {
			t.Errorf("a ray enters the %s more often than it leaves, or less", shape.name)
		}
	}
}

// The distance from front faces to back faces sums to the volume only if they are wound the right way.
func TestSolidsEncloseTheirVolume(t *testing.T) {
	for _, shape := range shapes[:len(shapes)-1] {
		ctx := newView(t, side, side)
		ctx.LoadIdentity()
		ctx.Rotatef(10, 1, 2, 0) // little enough that no ray passes through the torus twice
		ctx.Enable(gl.CULL_FACE)
		ctx.Enable(gl.DEPTH_TEST)
		var volume float64
		for culled, sign := range map[gl.Enum]float64{gl.BACK: -1, gl.FRONT: 1} {
			ctx.Clear(gl.DEPTH_BUFFER_BIT)
			ctx.CullFace(culled)
			shape.solid(ctx)
			depths := ctx.DepthImage()
			for i := range side * side {
				volume += sign * float64(depths.Gray16At(i%side, i/side).Y) / math.MaxUint16 * 4 * 4 * 4 / (side * side)
			}
		}
		if math.Abs(volume/shape.volume-1) > 0.015 {
			t.Errorf("the %s holds %.3f, want %.3f", shape.name, volume, shape.volume)
		}
	}
}

func drawLit(ctx context, draw func(context)) []byte {
	for _, capability := range []gl.Enum{gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0} {
		ctx.Enable(capability)
	}
	draw(ctx)
	return ctx.Image().Pix
}

func TestShapesAreTheSameInAList(t *testing.T) {
	for _, shape := range shapes {
		for _, draw := range []func(context){shape.solid, shape.wire} {
			listed := newView(t, side, side)
			listed.NewList(1, gl.COMPILE)
			draw(listed)
			listed.EndList()
			if !bytes.Equal(drawLit(newView(t, side, side), draw), drawLit(listed, func(c context) { c.CallList(1) })) {
				t.Errorf("the %s differs", shape.name)
			}
		}
	}
}

func TestNormalizingChangesNothing(t *testing.T) {
	for _, shape := range shapes {
		normalized := newView(t, side, side)
		normalized.Enable(gl.NORMALIZE)
		want := drawLit(normalized, shape.solid)
		for i, got := range drawLit(newView(t, side, side), shape.solid) {
			if math.Abs(float64(got)-float64(want[i])) > 1 {
				t.Fatalf("the normals of the %s are not of length 1", shape.name)
			}
		}
	}
}

func TestTooFewDivisionsAreRaised(t *testing.T) {
	got := drawLit(newView(t, side, side), func(c context) { glut.SolidSphere(c, 1, math.MinInt, 0) })
	if !bytes.Equal(got, drawLit(newView(t, side, side), func(c context) { glut.SolidSphere(c, 1, 3, 2) })) {
		t.Error("the sphere is not that of 3 slices and 2 stacks")
	}
}

func TestShapesLookAsApproved(t *testing.T) {
	ctx := newView(t, 5*side, 4*side)
	ctx.Enable(gl.CULL_FACE)
	ctx.ShadeModel(gl.PHONG)
	for i, shape := range shapes {
		ctx.Viewport(i%5*side, (3-i/5*2)*side, side, side)
		drawLit(ctx, shape.solid)
		ctx.Viewport(i%5*side, (2-i/5*2)*side, side, side)
		ctx.Disable(gl.LIGHTING)
		shape.wire(ctx)
	}
	golden.Assert(t, "shapes", ctx.Image())
}

func Example() {
	ctx, err := gl.NewContext(65, 65)
	if err != nil {
		panic(err)
	}
	ctx.Enable(gl.CULL_FACE)
	ctx.Enable(gl.LIGHTING)
	ctx.Enable(gl.LIGHT0)
	glut.SolidSphere(ctx, 0.9, 32, 16)
	fmt.Println(ctx.Image().At(32, 32)) // 0.2·0.2 of ambient light and 0.8 of diffuse
	// Output: {214 214 214 255}
}
