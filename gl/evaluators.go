package gl

import (
	"fmt"

	"github.com/limn/limn/internal/pipeline/bezier"
	"github.com/limn/limn/internal/vecmath"
)

// The things that a map can generate, in the order of their constants from MAP1_COLOR_4 on.
const (
	colorMap = iota
	indexMap
	normalMap
	texCoord1Map
	texCoord2Map
	texCoord3Map
	texCoord4Map
	vertex3Map
	vertex4Map
	evaluatedKinds
)

// mapSizes gives the number of values in each kind's control points.
var mapSizes = [evaluatedKinds]int{4, 1, 3, 1, 2, 3, 4, 3, 4}

// firstMapTargets has the first target of the curves, and of the patches.
var firstMapTargets = [2]Enum{MAP1_COLOR_4, MAP2_COLOR_4}

// evaluatorMaps holds the curves and the patches. A map is replaced whole and never changed, so lists
// and saved states may share it.
type evaluatorMaps [2][evaluatedKinds]*bezier.Patch

// initialMaps have one control point each (OpenGL 1.5, section 5.1).
var initialMaps = func() (maps evaluatorMaps) {
	for kind := range evaluatedKinds {
		point := vecmath.Vec4{W: 1}
		switch kind {
		case colorMap, indexMap:
			point = vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1}
		case normalMap:
			point.Z = 1
		}
		maps[0][kind] = &bezier.Patch{U: constantAxis, V: constantAxis, Points: []vecmath.Vec4{point}}
	}
	maps[1] = maps[0]
	return maps
}()

var constantAxis = bezier.Axis{Order: 1, To: 1}

func init() {
	declare(EVAL_BIT, 0, capability(AUTO_NORMAL, false), constant(MAX_EVAL_ORDER, bezier.MaxOrder))
	declare(EVAL_BIT, 0, capabilityRange(MAP1_COLOR_4, MAP1_VERTEX_4)...)
	declare(EVAL_BIT, 0, capabilityRange(MAP2_COLOR_4, MAP2_VERTEX_4)...)
}

// findMap returns the kind of a target that has one or two dimensions.
func findMap(dimensions int, target Enum) (kind int, ok bool) {
	offset := target - firstMapTargets[dimensions-1]
	return int(offset), offset < evaluatedKinds
}

// Map1f gives a Bézier curve of order control points, up to 30, which start stride values apart in
// points. Its parameter runs from u1 to u2. Once its target is enabled, [Context.EvalCoord1f] and
// [Context.EvalMesh1] take from it what the target names: MAP1_VERTEX_3, MAP1_VERTEX_4, MAP1_NORMAL,
// MAP1_COLOR_4, or one of MAP1_TEXTURE_COORD_1 to MAP1_TEXTURE_COORD_4.
func (c *Context) Map1f(target Enum, u1, u2 float32, stride, order int, points []float32) {
	setMap(c, "Map1f", 1, target, newMapAxis(u1, u2, stride, order), mapAxis{Axis: constantAxis}, points)
}

// Map1d is [Context.Map1f], after rounding to float32.
func (c *Context) Map1d(target Enum, u1, u2 float64, stride, order int, points []float64) {
	setMap(c, "Map1d", 1, target, newMapAxis(u1, u2, stride, order), mapAxis{Axis: constantAxis}, points)
}

// Map2f is [Context.Map1f] for a Bézier patch, with a target such as MAP2_VERTEX_3. Control point
// (i, j) starts at points[i*uStride + j*vStride]. While AUTO_NORMAL is enabled, normals come from the
// patch of vertices itself.
func (c *Context) Map2f(target Enum, u1, u2 float32, uStride, uOrder int, v1, v2 float32, vStride, vOrder int, points []float32) {
	setMap(c, "Map2f", 2, target, newMapAxis(u1, u2, uStride, uOrder), newMapAxis(v1, v2, vStride, vOrder), points)
}

// Map2d is [Context.Map2f], after rounding to float32.
func (c *Context) Map2d(target Enum, u1, u2 float64, uStride, uOrder int, v1, v2 float64, vStride, vOrder int, points []float64) {
	setMap(c, "Map2d", 2, target, newMapAxis(u1, u2, uStride, uOrder), newMapAxis(v1, v2, vStride, vOrder), points)
}

// A mapAxis is the arguments that describe one direction of a map.
type mapAxis struct {
	bezier.Axis
	stride int
}

func newMapAxis[T float32 | float64](from, to T, stride, order int) mapAxis {
	return mapAxis{bezier.Axis{Order: order, From: float32(from), To: float32(to)}, stride}
}

func (a mapAxis) String() string {
	return fmt.Sprintf("%v, %v, %d, %d", a.From, a.To, a.stride, a.Order)
}

func (a mapAxis) check(size int) fault {
	switch {
	case a.From == a.To:
		return badValue("the two ends of the parameter must differ")
	case a.Order < 1 || a.Order > bezier.MaxOrder:
		return badValue(fmt.Sprintf("the order must be from 1 to %d", bezier.MaxOrder))
	case a.stride < size:
		return badValue(fmt.Sprintf("the stride must be at least %d, the size of a control point", size))
	}
	return noFault
}

// span returns the distance from the first control point to the last. A float64 cannot overflow.
func (a mapAxis) span() float64 { return float64(float64(a.Order-1) * float64(a.stride)) }

func setMap[T float32 | float64](c *Context, call string, dimensions int, target Enum, u, v mapAxis, points []T) {
	length := sliceLength(len(points))
	refuse := func(c *Context, f fault) {
		if dimensions == 1 {
			c.refuse(f, call, target, u, length)
		} else {
			c.refuse(f, call, target, u, v, length)
		}
	}
	kind, ok := findMap(dimensions, target)
	if !ok {
		refuse(c, badEnum(fmt.Sprintf("the target must be one such as MAP%d_VERTEX_3", dimensions)))
		return
	}
	size := mapSizes[kind]
	f := u.check(size)
	if !f.failed() && dimensions == 2 {
		f = v.check(size)
	}
	if need := u.span() + v.span() + float64(size); !f.failed() && need > float64(len(points)) {
		f = badValue(fmt.Sprintf("the control points take %.0f values", need))
	}
	if f.failed() {
		refuse(c, f)
		return
	}
	patch := newPatch(u, v, size, points)
	c.perform(func(c *Context) {
		if c.inBlock || c.texturing.active != 0 {
			refuse(c, badOperation("the active texture unit must be TEXTURE0"))
		} else {
			c.evaluators[dimensions-1][kind] = patch
		}
	})
}

// newPatch copies control points of size values each, and fills them up from (0, 0, 0, 1).
func newPatch[T float32 | float64](u, v mapAxis, size int, points []T) *bezier.Patch {
	patch := &bezier.Patch{U: u.Axis, V: v.Axis, Points: make([]vecmath.Vec4, 0, u.Order*v.Order)}
	for i := range u.Order {
		for j := range v.Order {
			point := [4]float32{3: 1}
			for k, value := range points[i*u.stride+j*v.stride:][:size] {
				point[k] = float32(value)
			}
			patch.Points = append(patch.Points, vecmath.V4(point))
		}
	}
	return patch
}

// GetMapfv reads a map into the start of values: its ORDER (one number, or two for a patch), its
// DOMAIN (two or four) or its COEFF, which are the control points with nothing between them.
func (c *Context) GetMapfv(target, query Enum, values []float32) {
	getMap(c, "GetMapfv", target, query, values, func(x float32) float32 { return x })
}

// GetMapdv is [Context.GetMapfv] with float64.
func (c *Context) GetMapdv(target, query Enum, values []float64) {
	getMap(c, "GetMapdv", target, query, values, func(x float32) float64 { return float64(x) })
}

// GetMapiv is [Context.GetMapfv], rounded.
func (c *Context) GetMapiv(target, query Enum, values []int) {
	getMap(c, "GetMapiv", target, query, values, func(x float32) int { return nearestInteger(float64(x)) })
}

func getMap[T number](c *Context, call string, target, query Enum, values []T, convert func(float32) T) {
	found, f := c.queryMap(target, query)
	if !f.failed() && len(values) < len(found) {
		f = tooShort(len(found))
	}
	if c.inBlock || f.failed() {
		c.reject(f, call, target, query, sliceLength(len(values)))
		return
	}
	for i, x := range found {
		values[i] = convert(x)
	}
}

func (c *Context) queryMap(target, query Enum) (values []float32, f fault) {
	dimensions := 1 + truth(target >= MAP2_COLOR_4)
	kind, ok := findMap(dimensions, target)
	if !ok {
		return nil, badEnum("the target must be one such as MAP1_VERTEX_3 or MAP2_VERTEX_3")
	}
	switch p := c.evaluators[dimensions-1][kind]; query {
	case ORDER:
		return []float32{float32(p.U.Order), float32(p.V.Order)}[:dimensions], noFault
	case DOMAIN:
		return []float32{p.U.From, p.U.To, p.V.From, p.V.To}[:2*dimensions], noFault
	case COEFF:
		for _, point := range p.Points {
			all := point.Array()
			values = append(values, all[:mapSizes[kind]]...)
		}
		return values, noFault
	}
	return nil, badEnum("the query must be ORDER, DOMAIN or COEFF")
}
