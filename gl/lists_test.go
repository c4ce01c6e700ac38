package gl_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

func TestListNamesFillTheFirstGapThatFits(t *testing.T) {
	c := newContext(t)
	c.compile(3, func() {})
	got := []uint32{c.GenLists(3), c.GenLists(2), c.GenLists(0), c.GenLists(math.MaxInt32), c.GenLists(math.MaxInt)}
	if want := []uint32{4, 1, 0, 7, 0}; !slices.Equal(got, want) {
		t.Errorf("got names %v, want %v", got, want)
	}
	c.DeleteLists(2, 3)
	for name, want := range []bool{false, true, false, false, false, true} {
		if c.IsList(uint32(name)) != want {
			t.Errorf("IsList(%d) is not %v", name, want)
		}
	}
	c.compile(1<<30, func() { c.PointSize(2) })
	c.DeleteLists(0, math.MaxInt)
	c.CallList(1 << 30)
	c.wantState(gl.POINT_SIZE, 1)
}

func TestListIsReplacedOnlyAtEndList(t *testing.T) {
	c := newContext(t)
	c.compile(1, func() { c.PointSize(2) })
	c.NewList(1, gl.COMPILE_AND_EXECUTE)
	c.CallList(1)
	c.EndList()
	c.wantState(gl.POINT_SIZE, 2)
}

func TestNestingStopsAt64(t *testing.T) {
	c := newContext(t)
	c.compile(1, func() { c.Translatef(1, 0, 0); c.CallList(1) })
	c.CallList(1)
	c.wantState(gl.MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 64, 0, 0, 1)
}

func TestListsThatWouldNeverEndAreRefused(t *testing.T) {
	c := newContext(t)
	for list := uint32(1); list < 50; list++ {
		c.compile(list, func() { c.CallList(list + 1); c.CallList(list + 1) })
	}
	c.compile(99, func() { c.CallList(99); c.CallList(99) })
	for _, list := range []uint32{1, 99} {
		c.CallList(list)
		c.wantError(gl.OUT_OF_MEMORY)
	}
	c.compile(10, func() { c.PointSize(3) })
	c.CallList(1)
	c.wantState(gl.POINT_SIZE, 3)
}

func TestErrorInAListWaitsUntilItRuns(t *testing.T) {
	c := newContext(t)
	for _, call := range []func(){
		func() { c.LineWidth(-1) },
		func() { c.Materialfv(gl.FRONT, gl.DIFFUSE, nil) },
		func() { c.DrawArrays(gl.POINTS, -1, 1) },
		func() { c.TexImage1D(gl.TEXTURE_1D, 0, gl.RGB, 2, gl.RGB, gl.UNSIGNED_BYTE, []byte{1}) },
	} {
		c.compile(1, call)
		c.wantError(gl.NO_ERROR)
		c.CallList(1)
		c.wantError(gl.INVALID_VALUE)
	}
}

func TestListOwnsItsData(t *testing.T) {
	c := newCanvas(t)
	corners, emission, texel := values{0, 0, 40, 0, 0, 40}, values{1, 1, 0, 1}, []byte{0, 255, 255}
	c.EnableClientState(gl.VERTEX_ARRAY)
	c.VertexPointer(2, 0, corners)
	c.compile(1, func() {
		c.Materialfv(gl.FRONT, gl.EMISSION, emission)
		c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, texel)
		c.DrawArrays(gl.TRIANGLES, 0, 3)
	})
	clear(corners)
	clear(emission)
	clear(texel)
	c.DisableClientState(gl.VERTEX_ARRAY)
	c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, emission)
	c.Enable(gl.LIGHTING)
	c.Enable(gl.TEXTURE_2D)
	for range 2 {
		c.CallList(1)
		c.wantPixel(5, 5, green)
		c.TexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, texel)
	}
}

// randomCalls makes the calls that a list merges, drops or must replay, in any order. Blocks are
// left open or unopened now and then.
func randomCalls(c canvas, seed uint64) {
	r := rand.New(rand.NewPCG(seed, 1))
	attribute := func() {
		switch x := float32(r.IntN(3)) / 2; r.IntN(14) {
		case 0, 1:
			c.Color3f(x, 1-x, 0.5)
		case 2:
			c.Normal3f(0, x, 1-x)
		case 3:
			c.EdgeFlag(x > 0)
		case 4:
			c.Materialfv([]gl.Enum{gl.FRONT, gl.FRONT_AND_BACK}[r.IntN(2)], gl.EMISSION, values{x / 2, 0, 0, 1})
		case 5:
			if x == 0 {
				c.CallList(2)
			}
		}
	}
	for range 12 {
		attribute()
		switch r.IntN(12) {
		case 0:
			c.ShadeModel([]gl.Enum{gl.FLAT, gl.SMOOTH}[r.IntN(2)])
		case 1:
			c.FrontFace(gl.CW + gl.Enum(r.IntN(2)))
		case 2:
			[]func(gl.Enum){c.Enable, c.Disable}[r.IntN(2)](gl.COLOR_MATERIAL)
		case 3:
			c.DrawElements(gl.TRIANGLES, []uint32{0, 1, 2})
		default:
			c.Begin(gl.Enum(r.IntN(10)))
			for range r.IntN(7) {
				attribute()
				c.Vertex3f(side*r.Float32(), side*r.Float32(), -0.5)
			}
			attribute()
			c.End()
		}
	}
}

func TestListDrawsWhatItsCallsWould(t *testing.T) {
	for seed := range uint64(150) {
		var canvases [3]canvas
		var state [3][12]float32
		for i := range canvases {
			c := newCanvas(t)
			c.compile(2, func() { c.Color3f(0, 0, 1) })
			c.EnableClientState(gl.VERTEX_ARRAY)
			c.VertexPointer(2, 0, values{1, 1, 9, 2, 3, 8})
			if i == 1 {
				c.compile(1, func() { randomCalls(c, seed) })
			}
			c.Color3f(0.9, 0.6, 0.3)
			c.Normal3f(0.6, 0, 0.8)
			c.PolygonMode(gl.BACK, gl.LINE)
			c.Enable(gl.LIGHT0)
			if seed%2 == 0 {
				c.Enable(gl.LIGHTING)
			}
			switch i {
			case 0:
				randomCalls(c, seed)
			case 1:
				c.CallList(1)
			case 2:
				c.NewList(1, gl.COMPILE_AND_EXECUTE)
				randomCalls(c, seed)
				c.EndList()
			}
			c.GetFloatv(gl.CURRENT_COLOR, state[i][:])
			c.GetFloatv(gl.CURRENT_NORMAL, state[i][4:])
			c.GetFloatv(gl.EDGE_FLAG, state[i][7:])
			c.GetMaterialfv(gl.BACK, gl.EMISSION, state[i][8:])
			canvases[i] = c
			if state[i] != state[0] || !c.samePicture(canvases[0]) {
				t.Fatalf("seed %d: way %d differs from the direct calls; the state is %v, want %v", seed, i, state[i], state[0])
			}
		}
	}
}

func TestBlockMaySpanLists(t *testing.T) {
	c := newCanvas(t)
	c.compile(1, func() { c.Begin(gl.TRIANGLES); c.Vertex2f(0, 0) })
	c.compile(2, func() { c.color(green); c.Vertex2f(40, 0) })
	c.compile(3, func() { c.Vertex2f(0, 40); c.End() })
	c.ShadeModel(gl.FLAT)
	for list := range uint32(4) {
		c.CallList(list)
	}
	c.wantPixel(8, 8, green)
}
