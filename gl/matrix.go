package gl

import "github.com/limn/limn/internal/vecmath"

const maxMatrixDepth = 32

// The matrix stacks, in the order of their enums.
const (
	modelView = iota
	projection
	textureMatrix
)

type matrixStack struct {
	top     vecmath.Mat4
	below   []vecmath.Mat4
	affects dirty
}

func init() {
	declare(TRANSFORM_BIT, 0,
		storedNumber(MATRIX_MODE, MODELVIEW, func(a *attributes) *Enum { return &a.transform.matrixMode }),
	)
	declare(TRANSFORM_BIT, dirtyState,
		capability(NORMALIZE, false),
		capability(RESCALE_NORMAL, false),
		capability(DEPTH_CLAMP, false),
	)
	for i, maxDepth := range [...]Enum{MAX_MODELVIEW_STACK_DEPTH, MAX_PROJECTION_STACK_DEPTH, MAX_TEXTURE_STACK_DEPTH} {
		declare(0, 0,
			computed(MODELVIEW_MATRIX+Enum(i), func(c *Context) answer { return numbers(c.stack(i).top[:]...) }),
			computed(TRANSPOSE_MODELVIEW_MATRIX+Enum(i), func(c *Context) answer {
				m := c.stack(i).top.Transpose()
				return numbers(m[:]...)
			}),
			computed(MODELVIEW_STACK_DEPTH+Enum(i), func(c *Context) answer { return numbers(len(c.stack(i).below) + 1) }),
			constant(maxDepth, maxMatrixDepth),
		)
	}
}

// matrixStacks ends with a texture matrix stack for each unit.
type matrixStacks [textureMatrix + maxTextureUnits]matrixStack

func initialMatrices() (stacks matrixStacks) {
	for i := range stacks {
		stacks[i] = matrixStack{top: vecmath.Identity(), affects: dirtyTexMappings}
	}
	stacks[modelView].affects, stacks[projection].affects = dirtyMatrices, dirtyMatrices
	return stacks
}

// stack returns modelView's, projection's, or the active unit's for textureMatrix.
func (c *Context) stack(which int) *matrixStack {
	if which == textureMatrix {
		which += c.texturing.active
	}
	return &c.matrices[which]
}

func (c *Context) currentStack() *matrixStack {
	return c.stack(int(c.transform.matrixMode - MODELVIEW))
}

// editMatrix returns the current matrix, which the caller is about to change.
func (c *Context) editMatrix() *vecmath.Mat4 {
	stack := c.currentStack()
	c.dirty |= stack.affects
	return &stack.top
}

// MatrixMode chooses the stack that later matrix calls work on: MODELVIEW (initially), PROJECTION
// or TEXTURE, of which each texture unit has its own.
func (c *Context) MatrixMode(mode Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.MatrixMode(mode) })
	case c.inBlock || mode < MODELVIEW || mode > TEXTURE:
		c.reject(badEnum("the mode must be MODELVIEW, PROJECTION or TEXTURE"), "MatrixMode", mode)
	default:
		c.transform.matrixMode = mode
	}
}

// PushMatrix saves the current matrix. Each stack holds 32, the current one included.
func (c *Context) PushMatrix() {
	switch stack := c.currentStack(); {
	case c.recording:
		c.record(func(c *Context) { c.PushMatrix() })
	case c.inBlock || len(stack.below) == maxMatrixDepth-1:
		c.reject(fault{STACK_OVERFLOW, "the matrix stack is full"}, "PushMatrix")
	default:
		stack.below = append(stack.below, stack.top)
	}
}

// PopMatrix restores the matrix that the last [Context.PushMatrix] on this stack saved.
func (c *Context) PopMatrix() {
	switch stack := c.currentStack(); {
	case c.recording:
		c.record(func(c *Context) { c.PopMatrix() })
	case c.inBlock || len(stack.below) == 0:
		c.reject(fault{STACK_UNDERFLOW, "there is no PushMatrix to match it"}, "PopMatrix")
	default:
		last := len(stack.below) - 1
		c.replaceMatrix(&stack.below[last])
		stack.below = stack.below[:last]
	}
}

func (c *Context) replaceMatrix(m *vecmath.Mat4) {
	stack := c.currentStack()
	if c.dirty&stack.affects == 0 && stack.top != *m {
		c.dirty |= stack.affects
	}
	stack.top = *m
}

// LoadIdentity replaces the current matrix with the one that changes nothing.
func (c *Context) LoadIdentity() {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.LoadIdentity() })
	case c.inBlock:
		c.reject(insideBlock, "LoadIdentity")
	default:
		identity := vecmath.Identity()
		c.replaceMatrix(&identity)
	}
}

// LoadMatrixf replaces the current matrix with m, which is column-major.
func (c *Context) LoadMatrixf(m [16]float32) { c.loadMatrix("LoadMatrixf", m) }

// LoadMatrixd is [Context.LoadMatrixf], after rounding to float32.
func (c *Context) LoadMatrixd(m [16]float64) { c.loadMatrix("LoadMatrixd", vecmath.Narrow(m)) }

// LoadTransposeMatrixf is [Context.LoadMatrixf] with a row-major matrix.
func (c *Context) LoadTransposeMatrixf(m [16]float32) {
	c.loadMatrix("LoadTransposeMatrixf", transposed(m))
}

// LoadTransposeMatrixd is [Context.LoadMatrixd] with a row-major matrix.
func (c *Context) LoadTransposeMatrixd(m [16]float64) {
	c.loadMatrix("LoadTransposeMatrixd", transposed(vecmath.Narrow(m)))
}

func transposed(m vecmath.Mat4) vecmath.Mat4 { return m.Transpose() }

func (c *Context) loadMatrix(call string, m vecmath.Mat4) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.loadMatrix(call, m) })
	case c.inBlock:
		c.reject(insideBlock, call, m)
	default:
		loaded := m // taking the address of m would move it to the heap, for the closure above
		c.replaceMatrix(&loaded)
	}
}

// MultMatrixf multiplies the current matrix on the right by m, which is column-major. So m is the
// first to be applied to a vertex.
func (c *Context) MultMatrixf(m [16]float32) { c.multMatrix("MultMatrixf", m) }

// MultMatrixd is [Context.MultMatrixf], after rounding to float32.
func (c *Context) MultMatrixd(m [16]float64) { c.multMatrix("MultMatrixd", vecmath.Narrow(m)) }

// MultTransposeMatrixf is [Context.MultMatrixf] with a row-major matrix.
func (c *Context) MultTransposeMatrixf(m [16]float32) {
	c.multMatrix("MultTransposeMatrixf", transposed(m))
}

// MultTransposeMatrixd is [Context.MultMatrixd] with a row-major matrix.
func (c *Context) MultTransposeMatrixd(m [16]float64) {
	c.multMatrix("MultTransposeMatrixd", transposed(vecmath.Narrow(m)))
}

func (c *Context) multMatrix(call string, m vecmath.Mat4) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.multMatrix(call, m) })
	case c.inBlock:
		c.reject(insideBlock, call, m)
	default:
		c.multiply(m)
	}
}

func (c *Context) multiply(n vecmath.Mat4) {
	m := c.editMatrix()
	*m = m.Mul(&n)
}

// Translatef moves what is drawn later by (x, y, z).
func (c *Context) Translatef(x, y, z float32) { c.translate("Translatef", x, y, z) }

// Translated is [Context.Translatef], after rounding to float32.
func (c *Context) Translated(x, y, z float64) {
	c.translate("Translated", float32(x), float32(y), float32(z))
}

func (c *Context) translate(call string, x, y, z float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.translate(call, x, y, z) })
	case c.inBlock:
		c.reject(insideBlock, call, x, y, z)
	default:
		m := c.editMatrix()
		for row := range 4 {
			m[12+row] += float32(m[row]*x) + float32(m[4+row]*y) + float32(m[8+row]*z)
		}
	}
}

// Scalef stretches what is drawn later along each axis. Normals are stretched too, unless
// NORMALIZE or RESCALE_NORMAL is enabled.
func (c *Context) Scalef(x, y, z float32) { c.scale("Scalef", x, y, z) }

// Scaled is [Context.Scalef], after rounding to float32.
func (c *Context) Scaled(x, y, z float64) { c.scale("Scaled", float32(x), float32(y), float32(z)) }

func (c *Context) scale(call string, x, y, z float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.scale(call, x, y, z) })
	case c.inBlock:
		c.reject(insideBlock, call, x, y, z)
	default:
		m := c.editMatrix()
		for row := range 4 {
			m[row] *= x
			m[4+row] *= y
			m[8+row] *= z
		}
	}
}

// Rotatef turns what is drawn later about the axis (x, y, z), anticlockwise as seen from its tip.
func (c *Context) Rotatef(degrees, x, y, z float32) {
	c.rotate("Rotatef", float64(degrees), float64(x), float64(y), float64(z))
}

// Rotated is [Context.Rotatef] with float64 arguments.
func (c *Context) Rotated(degrees, x, y, z float64) { c.rotate("Rotated", degrees, x, y, z) }

func (c *Context) rotate(call string, degrees, x, y, z float64) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.rotate(call, degrees, x, y, z) })
	case c.inBlock:
		c.reject(insideBlock, call, degrees, x, y, z)
	case degrees == 0:
	case x == 1 && y == 0 && z == 0:
		turnColumns(c.editMatrix(), 1, 2, degrees)
	case x == 0 && y == 1 && z == 0:
		turnColumns(c.editMatrix(), 2, 0, degrees)
	case x == 0 && y == 0 && z == 1:
		turnColumns(c.editMatrix(), 0, 1, degrees)
	default:
		c.multiply(vecmath.Rotation(degrees, x, y, z))
	}
}

// turnColumns multiplies m by a rotation about a coordinate axis, which mixes only the columns of
// the other two.
func turnColumns(m *vecmath.Mat4, from, towards int, degrees float64) {
	wideSin, wideCos := vecmath.SinCos(degrees)
	sin, cos := float32(wideSin), float32(wideCos)
	a, b := (*[4]float32)(m[4*from:]), (*[4]float32)(m[4*towards:])
	for row := range 4 {
		a[row], b[row] = float32(a[row]*cos)+float32(b[row]*sin), float32(b[row]*cos)-float32(a[row]*sin)
	}
}

var flatVolume = badValue("left and right, bottom and top, and near and far must differ")

// Frustum multiplies the current matrix by a perspective projection. The first four arguments
// bound the view on the near plane; near and far are positive distances from the eye.
func (c *Context) Frustum(left, right, bottom, top, near, far float64) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.Frustum(left, right, bottom, top, near, far) })
	case c.inBlock || left == right || bottom == top || near == far:
		c.reject(flatVolume, "Frustum", left, right, bottom, top, near, far)
	case near <= 0 || far <= 0:
		c.reject(badValue("near and far must be positive"), "Frustum", left, right, bottom, top, near, far)
	default:
		c.multiply(vecmath.Frustum(left, right, bottom, top, near, far))
	}
}

// Ortho multiplies the current matrix by a parallel projection of the box that its arguments
// bound. The near and far planes are at z = −near and z = −far.
func (c *Context) Ortho(left, right, bottom, top, near, far float64) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.Ortho(left, right, bottom, top, near, far) })
	case c.inBlock || left == right || bottom == top || near == far:
		c.reject(flatVolume, "Ortho", left, right, bottom, top, near, far)
	default:
		c.multiply(vecmath.Ortho(left, right, bottom, top, near, far))
	}
}
