package gl_test

import (
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

// flatPatch maps u from 0 to 1 to x, and v to y, over the whole canvas.
func (c canvas) flatPatch() {
	c.Map2f(gl.MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, []float32{0, 0, -0.5, side, 0, -0.5, 0, side, -0.5, side, side, -0.5})
	c.Enable(gl.MAP2_VERTEX_3)
}

func TestCurveGivesPositionAndColourButLeavesTheCurrentColour(t *testing.T) {
	c := newCanvas(t)
	// Half way along, the weights are ¼, ½ and ¼.
	c.Map1f(gl.MAP1_VERTEX_3, 2, 6, 4, 3, []float32{0, 0, -0.5, 99, 9, 12, -0.5, 99, 12, 2, -0.5})
	c.Map1d(gl.MAP1_COLOR_4, 0, 16, 4, 2, []float64{1, 0, 0, 1, 0, 0, 1, 1})
	c.Enable(gl.MAP1_COLOR_4)
	draw := func() {
		c.Begin(gl.POINTS)
		c.EvalCoord1f(4)
		c.Vertex3f(0.5, 0.5, -0.5)
		c.End()
	}
	draw()
	c.wantCoverage(1, 0) // the map of vertices is not enabled yet
	c.Enable(gl.MAP1_VERTEX_3)
	c.color(green)
	draw()
	c.wantPixel(7, 6, rgba{191, 0, 64, 255})
	c.wantPixel(0, 0, green)
	c.wantState(gl.CURRENT_COLOR, 0, 1, 0, 1)
}

func TestMapWithTheMostValuesWins(t *testing.T) {
	c := newCanvas(t)
	c.Map1f(gl.MAP1_VERTEX_3, 0, 1, 3, 1, []float32{1.5, 1.5, -0.5})
	c.Map1f(gl.MAP1_VERTEX_4, 0, 1, 4, 1, []float32{9, 5, -1, 2})
	c.Enable(gl.MAP1_VERTEX_3)
	c.Enable(gl.MAP1_VERTEX_4)
	c.EvalMesh1(gl.POINT, 0, 0)
	c.wantPixel(4, 2, white)
	c.wantCoverage(1, 0)
}

func TestMeshIsTheBlocksThatTheSpecificationLists(t *testing.T) {
	for _, mode := range []gl.Enum{gl.POINT, gl.LINE, gl.FILL} {
		got, want := newCanvas(t), newCanvas(t)
		for _, c := range []canvas{got, want} {
			c.flatPatch()
			c.Map2f(gl.MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 8, 2, []float32{1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, 1, 1, 1})
			c.Enable(gl.MAP2_COLOR_4)
			c.ShadeModel(gl.FLAT)
		}
		got.compile(1, func() { got.EvalMesh2(mode, 1, 3, 0, 1) })
		got.MapGrid2f(4, 0.03125, 1.03125, 2, 0.78125, 0.03125) // read when the list runs
		got.CallList(1)

		block := func(primitive gl.Enum, steps ...float32) {
			want.Begin(primitive)
			for ij := range slices.Chunk(steps, 2) {
				want.EvalCoord2f(0.03125+ij[0]/4, 0.78125-0.375*ij[1])
			}
			want.End()
		}
		switch mode {
		case gl.POINT:
			block(gl.POINTS, 1, 0, 2, 0, 3, 0, 1, 1, 2, 1, 3, 1)
		case gl.LINE:
			block(gl.LINE_STRIP, 1, 0, 2, 0, 3, 0)
			block(gl.LINE_STRIP, 1, 1, 2, 1, 3, 1)
			block(gl.LINES, 1, 0, 1, 1, 2, 0, 2, 1, 3, 0, 3, 1)
		default:
			block(gl.QUAD_STRIP, 1, 0, 1, 1, 2, 0, 2, 1, 3, 0, 3, 1)
		}
		if !got.samePicture(want) || got.coverage() < 6 {
			t.Errorf("the mesh of mode %v differs from its blocks", mode)
		}
	}
}

func TestAutoNormalReplacesTheMapOfNormals(t *testing.T) {
	c := newCanvas(t)
	c.flatPatch()
	c.Map2f(gl.MAP2_NORMAL, 0, 1, 3, 1, 0, 1, 3, 1, []float32{0.8, 0, 0.6})
	c.Enable(gl.MAP2_NORMAL)
	c.Enable(gl.LIGHTING)
	c.Enable(gl.LIGHT0)
	c.EvalMesh2(gl.FILL, 0, 1, 0, 1)
	c.wantPixel(8, 8, rgba{133, 133, 133, 255}) // 0.04 + 0.8 × 0.6
	c.Enable(gl.AUTO_NORMAL)
	c.EvalMesh2(gl.FILL, 0, 1, 0, 1)
	c.wantPixel(8, 8, rgba{214, 214, 214, 255}) // 0.04 + 0.8
	c.wantCoverage(side*side, 0)
}

func TestMapsAndGridsAreReported(t *testing.T) {
	c := newContext(t)
	wantMap := func(target, query gl.Enum, want ...float32) {
		t.Helper()
		c.wantValues(query, func(got []float32) { c.GetMapfv(target, query, got) }, want...)
	}
	wantMap(gl.MAP1_COLOR_4, gl.COEFF, 1, 1, 1, 1)
	wantMap(gl.MAP2_NORMAL, gl.COEFF, 0, 0, 1)
	wantMap(gl.MAP2_VERTEX_4, gl.COEFF, 0, 0, 0, 1)
	wantMap(gl.MAP1_INDEX, gl.DOMAIN, 0, 1)

	c.PushAttrib(gl.EVAL_BIT)
	c.Map2d(gl.MAP2_TEXTURE_COORD_1, -1, 2, 1, 2, 3, 4.6, 3, 3, []float64{0, 1, 99, 2, 3, 99, 4, 5})
	c.MapGrid2f(3, 1, 2, 4, 5, 6)
	c.wantState(gl.MAP2_GRID_DOMAIN, 1, 2, 5, 6)
	c.wantState(gl.MAP2_GRID_SEGMENTS, 3, 4)
	c.PopAttrib()
	c.wantState(gl.MAP2_GRID_SEGMENTS, 1, 1)
	wantMap(gl.MAP2_TEXTURE_COORD_1, gl.ORDER, 2, 3)
	wantMap(gl.MAP2_TEXTURE_COORD_1, gl.COEFF, 0, 2, 4, 1, 3, 5)
	domain := make([]int, 4)
	if c.GetMapiv(gl.MAP2_TEXTURE_COORD_1, gl.DOMAIN, domain); !slices.Equal(domain, []int{-1, 2, 3, 5}) {
		t.Errorf("the domain rounds to %v", domain)
	}
}

func TestEvaluatorsRejectBadArguments(t *testing.T) {
	c, points := newContext(t), make([]float32, 200)
	for want, calls := range map[gl.Enum][]func(){
		gl.INVALID_ENUM: {
			func() { c.Map1f(gl.MAP2_VERTEX_3, 0, 1, 3, 2, points) },
			func() { c.EvalMesh1(gl.FILL, 0, 1) },
			func() { c.GetMapfv(gl.MAP1_NORMAL, gl.RED, points) },
		},
		gl.INVALID_VALUE: {
			func() { c.Map1f(gl.MAP1_VERTEX_3, 1, 1, 3, 2, points) },
			func() { c.Map1f(gl.MAP1_VERTEX_3, 0, 1, 2, 2, points) },
			func() { c.Map1f(gl.MAP1_VERTEX_3, 0, 1, 3, 31, points) },
			func() { c.Map1f(gl.MAP1_VERTEX_3, 0, 1, math.MaxInt, 3, points) },
			func() { c.Map2f(gl.MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 0, points) },
			func() { c.Map2f(gl.MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, points[:11]) },
			func() { c.MapGrid1f(0, 0, 1) },
			func() { c.GetMapfv(gl.MAP1_NORMAL, gl.COEFF, points[:2]) },
		},
		gl.OUT_OF_MEMORY: {
			func() { c.EvalMesh1(gl.LINE, math.MinInt, math.MaxInt) },
			func() { c.EvalMesh2(gl.FILL, 0, 1<<20, 0, 1<<20) },
		},
	} {
		for _, call := range calls {
			call()
			c.wantError(want)
		}
	}
}
