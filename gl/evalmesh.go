package gl

import "fmt"

// maxMeshPoints bounds the work of one EvalMesh call, which no slice's length does.
const maxMeshPoints = 1 << 22

var meshTooLarge = fault{OUT_OF_MEMORY, fmt.Sprintf("a mesh has at most %d points", maxMeshPoints)}

// A gridAxis cuts a parameter's range into equal steps.
type gridAxis struct {
	steps    int
	from, to float32
}

// at returns the parameter after i steps. The last is exact, so that patches meet with no crack.
func (g gridAxis) at(i int) float32 {
	if i == g.steps {
		return g.to
	}
	return float32(float64(g.from) + (float64(g.to)-float64(g.from))*float64(i)/float64(g.steps))
}

// evaluatorGrids holds the grid for curves, and the two axes of that for patches.
type evaluatorGrids struct{ curve, u, v gridAxis }

func init() {
	unit := gridAxis{steps: 1, to: 1}
	declare(EVAL_BIT, 0,
		stored(evaluatorGrids{unit, unit, unit}, func(a *attributes) *evaluatorGrids { return &a.grids }),
		computed(MAP1_GRID_SEGMENTS, func(c *Context) answer { return numbers(c.grids.curve.steps) }),
		computed(MAP1_GRID_DOMAIN, func(c *Context) answer { return numbers(c.grids.curve.from, c.grids.curve.to) }),
		computed(MAP2_GRID_SEGMENTS, func(c *Context) answer { return numbers(c.grids.u.steps, c.grids.v.steps) }),
		computed(MAP2_GRID_DOMAIN, func(c *Context) answer { return numbers(c.grids.u.from, c.grids.u.to, c.grids.v.from, c.grids.v.to) }),
	)
}

var noGridSteps = badValue("a grid must have at least one step")

// MapGrid1f sets the grid of [Context.EvalMesh1] and [Context.EvalPoint1]: n equal steps from u1 to
// u2. Initially it is one step from 0 to 1.
func (c *Context) MapGrid1f(n int, u1, u2 float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.MapGrid1f(n, u1, u2) })
	case c.inBlock || n < 1:
		c.reject(noGridSteps, "MapGrid1f", n, u1, u2)
	default:
		c.grids.curve = gridAxis{n, u1, u2}
	}
}

// MapGrid2f is [Context.MapGrid1f] for the two parameters of patches.
func (c *Context) MapGrid2f(un int, u1, u2 float32, vn int, v1, v2 float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.MapGrid2f(un, u1, u2, vn, v1, v2) })
	case c.inBlock || un < 1 || vn < 1:
		c.reject(noGridSteps, "MapGrid2f", un, u1, u2, vn, v1, v2)
	default:
		c.grids.u, c.grids.v = gridAxis{un, u1, u2}, gridAxis{vn, v1, v2}
	}
}

// EvalPoint1 is [Context.EvalCoord1f] at step i of the grid.
func (c *Context) EvalPoint1(i int) {
	if c.recording {
		c.record(func(c *Context) { c.EvalPoint1(i) })
	} else {
		c.EvalCoord1f(c.grids.curve.at(i))
	}
}

// EvalPoint2 is [Context.EvalCoord2f] at steps i and j of the grid.
func (c *Context) EvalPoint2(i, j int) {
	if c.recording {
		c.record(func(c *Context) { c.EvalPoint2(i, j) })
	} else {
		c.EvalCoord2f(c.grids.u.at(i), c.grids.v.at(j))
	}
}

// gridPoints counts the steps from first to last, as far as one more than a mesh may have.
func gridPoints(first, last int) int {
	if last < first {
		return 0
	}
	return int(min(uint(last-first), maxMeshPoints)) + 1
}

// EvalMesh1 draws the enabled curve from step i1 of the grid to step i2, as a LINE or as a POINT at
// each step.
func (c *Context) EvalMesh1(mode Enum, i1, i2 int) {
	switch n := gridPoints(i1, i2); {
	case c.recording:
		c.record(func(c *Context) { c.EvalMesh1(mode, i1, i2) })
	case c.inBlock || mode != POINT && mode != LINE:
		c.reject(badEnum("the mode must be POINT or LINE"), "EvalMesh1", mode, i1, i2)
	case n > maxMeshPoints:
		c.reject(meshTooLarge, "EvalMesh1", mode, i1, i2)
	default:
		e := c.evaluator(1)
		c.evaluateBlock(&e, c.meshPrimitive(mode), n, func(i int) (u, v float32) { return c.grids.curve.at(i1 + i), 0 })
	}
}

// EvalMesh2 draws the enabled patch between steps i1 and i2 of the grid in u, and j1 and j2 in v.
// The mode is FILL for a surface, LINE for the grid's lines, or POINT for their crossings.
func (c *Context) EvalMesh2(mode Enum, i1, i2, j1, j2 int) {
	switch columns, rows := gridPoints(i1, i2), gridPoints(j1, j2); {
	case c.recording:
		c.record(func(c *Context) { c.EvalMesh2(mode, i1, i2, j1, j2) })
	case c.inBlock || mode != POINT && mode != LINE && mode != FILL:
		c.reject(badEnum("the mode must be POINT, LINE or FILL"), "EvalMesh2", mode, i1, i2, j1, j2)
	case int64(columns)*int64(rows) > maxMeshPoints:
		c.reject(meshTooLarge, "EvalMesh2", mode, i1, i2, j1, j2)
	case columns > 0 && rows > 0:
		c.evaluateMesh(mode, box{i1, j1, columns, rows})
	}
}

// evaluateMesh draws a rectangle of the grid's points (OpenGL 1.5, section 5.1).
func (c *Context) evaluateMesh(mode Enum, points box) {
	e, primitive := c.evaluator(2), c.meshPrimitive(mode)
	at := func(i, j int) (u, v float32) { return c.grids.u.at(points.x + i), c.grids.v.at(points.y + j) }
	switch mode {
	case POINT:
		c.evaluateBlock(&e, primitive, points.width*points.height, func(k int) (u, v float32) { return at(k%points.width, k/points.width) })
	case LINE:
		for j := range points.height {
			c.evaluateBlock(&e, primitive, points.width, func(i int) (u, v float32) { return at(i, j) })
		}
		for i := range points.width {
			c.evaluateBlock(&e, primitive, points.height, func(j int) (u, v float32) { return at(i, j) })
		}
	default:
		for j := range points.height - 1 {
			c.evaluateBlock(&e, primitive, 2*points.width, func(k int) (u, v float32) { return at(k/2, j+k%2) })
		}
	}
}

// meshPrimitive returns what a mesh's points are joined into. A surface is quads. Mesa cuts them as
// a strip of triangles does, and so does limn wherever that shows neither the diagonal nor a second
// flat colour.
func (c *Context) meshPrimitive(mode Enum) Enum {
	switch {
	case mode == POINT:
		return POINTS
	case mode == LINE:
		return LINE_STRIP
	case c.lighting.shadeModel != FLAT && c.polygon.modes == [2]Enum{FILL, FILL}:
		return TRIANGLE_STRIP
	}
	return QUAD_STRIP
}

// evaluateBlock draws n vertices, whose parameters at gives.
func (c *Context) evaluateBlock(e *evaluator, primitive Enum, n int, at func(int) (u, v float32)) {
	if e.vertex == nil {
		return
	}
	if c.Begin(primitive); c.inBlock {
		for i := range n {
			u, v := at(i)
			c.evaluate(e, u, v)
		}
		c.End()
	}
}
