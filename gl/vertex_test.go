package gl_test

import (
	"testing"

	"github.com/limn/limn/gl"
)

// The vertices are those of EXT_provoking_vertex's table, for the primitive that covers the probe.
func TestProvokingVertexGivesTheFlatColour(t *testing.T) {
	zigzag := []float32{-4, 0, -4, side, 4, 0, 4, side, 3 * side, 0, 3 * side, side}
	for _, test := range []struct {
		mode        gl.Enum
		xy          []float32
		x, y        int
		first, last uint8
	}{
		{gl.LINES, []float32{0, 1.5, side, 1.5, -9, 5.5, 99, 5.5}, 8, 5, 2, 3},
		{gl.LINE_STRIP, []float32{0, 1.5, 9.5, 1.5, 9.5, side}, 9, 8, 1, 2},
		{gl.LINE_LOOP, []float32{0.5, 1.5, 9.5, 1.5, 0.5, side}, 0, 8, 2, 0},
		{gl.TRIANGLES, []float32{0, 0, 0, 0, 0, 0, 0, 0, 1e6, 0, 0, side}, 4, 4, 3, 5},
		{gl.TRIANGLE_STRIP, zigzag, 2, 14, 1, 3},
		{gl.TRIANGLE_STRIP, zigzag, 8, 2, 2, 4},
		{gl.TRIANGLE_FAN, []float32{0, 0, side, 0, side, side, 0, side}, 2, 12, 2, 3},
		{gl.QUADS, squareCorners, 2, 2, 3, 3},
		{gl.QUAD_STRIP, zigzag, 8, 2, 5, 5},
		{gl.POLYGON, squareCorners, 2, 12, 0, 0},
	} {
		for convention, want := range map[gl.Enum]uint8{gl.FIRST_VERTEX_CONVENTION: test.first, gl.LAST_VERTEX_CONVENTION: test.last} {
			for way := range 3 {
				c := newCanvas(t)
				c.ShadeModel(gl.FLAT)
				c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, gl.TRUE)
				c.ColorMaterial(gl.FRONT_AND_BACK, gl.EMISSION)
				c.LightModelfv(gl.LIGHT_MODEL_AMBIENT, make([]float32, 4))
				c.Enable(gl.COLOR_MATERIAL)
				c.Enable(gl.LIGHTING)
				colors := []byte{0, 9, 9, 40, 9, 9, 80, 9, 9, 120, 9, 9, 160, 9, 9, 200, 9, 9}
				c.EnableClientState(gl.VERTEX_ARRAY)
				c.VertexPointer(2, 0, test.xy)
				c.EnableClientState(gl.COLOR_ARRAY)
				c.ArrayPointer(gl.COLOR_ARRAY, 3, gl.UNSIGNED_BYTE, 0, colors)
				c.compile(1, func() { c.DrawArrays(test.mode, 0, len(test.xy)/2) })
				c.ProvokingVertex(convention)
				switch way {
				case 0:
					c.DrawArrays(test.mode, 0, len(test.xy)/2)
				case 1:
					c.CallList(1)
				case 2:
					c.Begin(test.mode)
					for i := range len(test.xy) / 2 {
						c.ArrayElement(i)
					}
					c.End()
				}
				if got := c.at(test.x, test.y); got != (rgba{40 * want, 9, 9, 255}) {
					t.Errorf("%v under %v, way %d: got %v, want the colour of vertex %d", test.mode, convention, way, got, want)
				}
			}
		}
	}
}

func TestRectIsAQuadThatRunsFromItsFirstCornerAlongX(t *testing.T) {
	c := newCanvas(t)
	c.Enable(gl.CULL_FACE)
	c.compile(1, func() { c.Rectf(1, 2, 4, 7) })
	c.CallList(1)
	c.Rectf(12, 2, 8, 7) // clockwise
	c.wantCoverage(3*5, 0)
}

func TestTransposedMatricesAreRowMajor(t *testing.T) {
	c := newContext(t)
	c.LoadTransposeMatrixf([16]float32{0: 2, 3: 5, 5: 1, 10: 1, 15: 1})
	c.MultTransposeMatrixd([16]float64{0: 1, 3: 1, 5: 1, 7: 3, 10: 1, 15: 1})
	c.wantState(gl.MODELVIEW_MATRIX, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 7, 3, 0, 1)
}

func TestSecondaryColourIsAddedAfterTexturingUnlessLit(t *testing.T) {
	c := newCanvas(t)
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 1, 1, gl.RGB, gl.UNSIGNED_BYTE, []byte{100, 0, 200, 0})
	c.Enable(gl.TEXTURE_2D)
	c.SecondaryColor3f(-1, 0.2, 0.4)
	c.cover()
	c.wantPixel(3, 3, rgba{100, 0, 200, 255})
	c.Enable(gl.COLOR_SUM)
	c.cover()
	c.wantPixel(3, 3, rgba{100, 51, 255, 255})

	c.Disable(gl.TEXTURE_2D)
	c.Color3f(0, 0, 0)
	for model, want := range map[gl.Enum]uint8{gl.SMOOTH: 136, gl.PHONG: 136, gl.FLAT: 255} {
		c.ShadeModel(model)
		c.Begin(gl.LINES)
		c.SecondaryColor3f(0, 0, 0)
		c.Vertex2f(0, 3.5)
		c.SecondaryColor3f(7, 0, 0) // clamped before it is interpolated
		c.Vertex2f(side, 3.5)
		c.End()
		c.wantPixel(8, 3, rgba{want, 0, 0, 255})
	}

	c.Enable(gl.LIGHTING)
	c.cover()
	c.wantPixel(3, 3, rgba{10, 10, 10, 255}) // ambient light alone
}

func TestFogCoordinateTakesThePlaceOfTheDistance(t *testing.T) {
	for _, model := range []gl.Enum{gl.FLAT, gl.SMOOTH, gl.PHONG} {
		c := newCanvas(t)
		c.ShadeModel(model)
		c.Enable(gl.LIGHTING)
		c.Materialfv(gl.FRONT, gl.EMISSION, []float32{1, 1, 1, 1})
		c.Enable(gl.FOG)
		c.Fogi(gl.FOG_MODE, gl.LINEAR)
		c.Fogf(gl.FOG_END, side)
		c.Fogi(gl.FOG_COORD_SRC, gl.FOG_COORD)
		c.useSquare()
		c.EnableClientState(gl.FOG_COORD_ARRAY)
		c.ArrayPointer(gl.FOG_COORD_ARRAY, 1, gl.DOUBLE, 0, packed[float64](0, side, side, 0))
		c.DrawArrays(gl.QUADS, 0, 4)
		c.wantPixel(3, 9, rgba{199, 199, 199, 255}) // 1 − 3.5/16
		c.FogCoordf(12)
		c.cover()
		c.wantPixel(3, 9, rgba{64, 64, 64, 255})
	}
}

func TestEachUnitHasItsOwnCoordinatesGeneratorsAndMatrix(t *testing.T) {
	c := newCanvas(t)
	ramp := make([]byte, 4*side)
	for unit := range 3 {
		c.ActiveTexture(gl.TEXTURE5 + gl.Enum(unit))
		c.BindTexture(gl.TEXTURE_1D, uint32(1+unit))
		clear(ramp)
		for i := range side {
			ramp[4*i+unit] = uint8(10 * i)
		}
		c.TexImage1D(gl.TEXTURE_1D, 0, gl.RGB, side, gl.RGBA, gl.UNSIGNED_BYTE, ramp)
		c.TexParameteri(gl.TEXTURE_1D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
		c.TexParameteri(gl.TEXTURE_1D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
		c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.ADD)
		c.Enable(gl.TEXTURE_1D)
		c.MultiTexCoord2f(gl.TEXTURE5+gl.Enum(unit), 2.5/side, 0)
	}
	c.MatrixMode(gl.TEXTURE)
	c.Scalef(1.0/side, 1, 1)
	c.TexGenf(gl.S, gl.TEXTURE_GEN_MODE, gl.OBJECT_LINEAR)
	c.TexGeniv(gl.S, gl.OBJECT_PLANE, []int{0, 1, 0, 3})
	c.Enable(gl.TEXTURE_GEN_S)
	c.ActiveTexture(gl.TEXTURE6)
	c.PushMatrix()
	c.Translatef(4.0/side, 0, 0)
	c.wantState(gl.TEXTURE_STACK_DEPTH, 2)
	c.wantState(gl.CURRENT_TEXTURE_COORDS, 2.5/side, 0, 0, 1)
	mode := []int{0}
	if c.GetTexGeniv(gl.S, gl.TEXTURE_GEN_MODE, mode); mode[0] != gl.EYE_LINEAR {
		t.Errorf("another unit's generator has the mode %#x, want EYE_LINEAR", mode[0])
	}
	c.Color3f(0, 0, 0)
	c.compile(1, c.cover)
	c.cover()
	c.wantPixel(1, 9, rgba{20, 60, 120, 255})
	c.PopMatrix()
	c.MultiTexCoord4f(gl.TEXTURE5, 11.0/side, 0, 0, 2)
	c.CallList(1)
	c.wantPixel(1, 9, rgba{50, 20, 120, 255})
}

func TestDepthClampDrawsWhatIsBeyondTheNearAndFarPlanes(t *testing.T) {
	// Depth runs from −1 to 3 across the canvas, and red from 0 to 1.
	vertex := func(c canvas, x, y float32) {
		c.Color3f(x/side, 0, 0)
		c.Vertex3f(x, y, 1-x/4)
	}
	for name, draw := range map[string]func(c canvas){
		"quad": func(c canvas) {
			c.Begin(gl.QUADS)
			for i := 0; i < 8; i += 2 {
				vertex(c, squareCorners[i], squareCorners[i+1])
			}
		},
		"line": func(c canvas) { c.Begin(gl.LINES); vertex(c, side, 5.5); vertex(c, 0, 5.5) },
		"points": func(c canvas) {
			c.Begin(gl.POINTS)
			for x := range side {
				vertex(c, float32(x)+0.5, 5.5)
			}
		},
	} {
		for _, ends := range [][2]float64{{0, 1}, {0.75, 0.25}} {
			t.Run(name, func(t *testing.T) {
				c := newCanvas(t)
				c.Enable(gl.DEPTH_CLAMP)
				c.Enable(gl.DEPTH_TEST)
				c.DepthFunc(gl.ALWAYS)
				c.DepthRange(ends[0], ends[1])
				draw(c)
				c.End()
				for x := range side {
					c.wantPixel(x, 5, rgba{uint8((float64(x)+0.5)/side*255 + 0.5), 0, 0, 255})
					want := ends[0] + (ends[1]-ends[0])*min(max((float64(x)+0.5)/4-1, 0), 1)
					if got := float64(c.DepthImage().Gray16At(x, side-1-5).Y) / 65535; got < want-1e-3 || got > want+1e-3 {
						t.Errorf("the depth at %d is %v, want %v", x, got, want)
					}
				}
			})
		}
	}
}

func TestDepthClampStillClipsWhatIsBehindTheEye(t *testing.T) {
	floor := func(clamp bool, near, far float64) canvas {
		c := newContext(t)
		if clamp {
			c.Enable(gl.DEPTH_CLAMP)
		}
		c.Frustum(-near, near, -near, near, near, far)
		c.Begin(gl.TRIANGLES)
		for i, p := range [][3]float32{{-30, -1, 9}, {30, -1, 9}, {0, -1, -12}} {
			c.color([]rgba{red, green, blue}[i])
			c.Vertex3fv(p)
		}
		c.End()
		return c
	}
	got, want := floor(true, 2, 4), floor(false, 0.1, 100)
	for i := range side * side {
		got.wantPixel(i%side, i/side, want.at(i%side, i/side))
	}
}
