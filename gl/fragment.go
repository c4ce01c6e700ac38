package gl

import (
	"image"
	"math"
	"slices"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/raster"
)

type stencilGroup struct {
	fn              Enum
	ref, clear      int
	mask, writeMask uint32
	ops             [3]Enum // on failing, on failing the depth test, on passing
}

type depthGroup struct {
	fn    Enum
	write bool
	clear float64
}

type colorGroup struct {
	alphaFunc         Enum
	alphaRef          float32
	factors           [4]Enum // source and destination, of colour and then of alpha
	blendColor, clear [4]float32
	write             [4]bool
	equations         [2]batch.Equation // of colour and of alpha
	logicOp           Enum
	coverage          sampleCoverage
	index             indexGroup
}

func init() {
	declare(SCISSOR_BIT, dirtyState,
		capability(SCISSOR_TEST, false),
		storedAs(SCISSOR_BOX, box{}, func(a *attributes) *box { return &a.scissor }, box.answer),
	)
	declare(COLOR_BUFFER_BIT, dirtyState,
		capability(ALPHA_TEST, false),
		storedNumber(ALPHA_TEST_FUNC, ALWAYS, func(a *attributes) *Enum { return &a.color.alphaFunc }),
		storedFraction(ALPHA_TEST_REF, 0, func(a *attributes) *float32 { return &a.color.alphaRef }),
	)
	declare(STENCIL_BUFFER_BIT, dirtyState,
		capability(STENCIL_TEST, false),
		storedNumber(STENCIL_FUNC, ALWAYS, func(a *attributes) *Enum { return &a.stencil.fn }),
		storedNumber(STENCIL_REF, 0, func(a *attributes) *int { return &a.stencil.ref }),
		storedNumber(STENCIL_VALUE_MASK, math.MaxUint32, func(a *attributes) *uint32 { return &a.stencil.mask }),
		storedNumber(STENCIL_FAIL, KEEP, func(a *attributes) *Enum { return &a.stencil.ops[0] }),
		storedNumber(STENCIL_PASS_DEPTH_FAIL, KEEP, func(a *attributes) *Enum { return &a.stencil.ops[1] }),
		storedNumber(STENCIL_PASS_DEPTH_PASS, KEEP, func(a *attributes) *Enum { return &a.stencil.ops[2] }),
	)
	declare(DEPTH_BUFFER_BIT, dirtyState,
		capability(DEPTH_TEST, false),
		storedNumber(DEPTH_FUNC, LESS, func(a *attributes) *Enum { return &a.depth.fn }),
	)
}

// Scissor sets the rectangle, from its bottom left corner, outside which nothing is drawn or
// cleared while SCISSOR_TEST is enabled.
func (c *Context) Scissor(x, y, width, height int) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.Scissor(x, y, width, height) })
	case c.inBlock || width < 0 || height < 0:
		c.reject(negativeSize, "Scissor", x, y, width, height)
	default:
		change(c, dirtyState, &c.scissor, box{x, y, width, height})
	}
}

// within returns the part of b that lies in bounds, which start at the origin.
func (b box) within(bounds image.Rectangle) image.Rectangle {
	end := func(start, size, limit int) int {
		if start > 0 && size > math.MaxInt-start {
			return limit
		}
		return start + size
	}
	far := image.Pt(end(b.x, b.width, bounds.Max.X), end(b.y, b.height, bounds.Max.Y))
	return image.Rectangle{Min: image.Pt(b.x, b.y), Max: far}.Intersect(bounds)
}

var unknownComparison = badEnum("the function must be NEVER, LESS, EQUAL, LEQUAL, GREATER, NOTEQUAL, GEQUAL or ALWAYS")

func isComparison(fn Enum) bool { return fn >= NEVER && fn <= ALWAYS }

func comparison(fn Enum) raster.Comparison { return raster.Comparison(fn - NEVER) }

// AlphaFunc sets the comparison with ref that a fragment's alpha must pass while ALPHA_TEST is
// enabled. It is initially ALWAYS.
func (c *Context) AlphaFunc(fn Enum, ref float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.AlphaFunc(fn, ref) })
	case c.inBlock || !isComparison(fn):
		c.reject(unknownComparison, "AlphaFunc", fn, ref)
	default:
		change(c, dirtyState, &c.color.alphaFunc, fn)
		change(c, dirtyState, &c.color.alphaRef, vecmath.Saturate(ref))
	}
}

// StencilFunc sets the test that a fragment must pass while STENCIL_TEST is enabled: fn compares
// ref&mask, on its left, with the stored value&mask. The reference is clamped to [0, 255].
func (c *Context) StencilFunc(fn Enum, ref int, mask uint32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.StencilFunc(fn, ref, mask) })
	case c.inBlock || !isComparison(fn):
		c.reject(unknownComparison, "StencilFunc", fn, ref, hexadecimal(mask))
	default:
		change(c, dirtyState, &c.stencil.fn, fn)
		change(c, dirtyState, &c.stencil.ref, clamp(ref, 0, math.MaxUint8))
		change(c, dirtyState, &c.stencil.mask, mask)
	}
}

var stencilOps = [...]Enum{
	raster.Keep: KEEP, raster.Reset: ZERO, raster.Replace: REPLACE, raster.Increment: INCR, raster.Decrement: DECR,
	raster.Invert: INVERT, raster.IncrementWrap: INCR_WRAP, raster.DecrementWrap: DECR_WRAP,
}

// StencilOp says what happens to the stencil value when a fragment fails the stencil test, fails
// the depth test, or passes both: KEEP (initially), ZERO, REPLACE, INCR, DECR, INCR_WRAP, DECR_WRAP
// or INVERT.
func (c *Context) StencilOp(fail, depthFail, depthPass Enum) {
	switch ops := [3]Enum{fail, depthFail, depthPass}; {
	case c.recording:
		c.record(func(c *Context) { c.StencilOp(fail, depthFail, depthPass) })
	case c.inBlock || !allAmong(ops[:], stencilOps[:]):
		c.reject(badEnum("each operation must be KEEP, ZERO, REPLACE, INCR, DECR, INCR_WRAP, DECR_WRAP or INVERT"),
			"StencilOp", fail, depthFail, depthPass)
	default:
		change(c, dirtyState, &c.stencil.ops, ops)
	}
}

func allAmong(values, choices []Enum) bool {
	return !slices.ContainsFunc(values, func(value Enum) bool { return !slices.Contains(choices, value) })
}

// DepthFunc sets the comparison with the stored depth that a fragment must pass while DEPTH_TEST is
// enabled. It is initially LESS.
func (c *Context) DepthFunc(fn Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.DepthFunc(fn) })
	case c.inBlock || !isComparison(fn):
		c.reject(unknownComparison, "DepthFunc", fn)
	default:
		change(c, dirtyState, &c.depth.fn, fn)
	}
}

func (c *Context) fragmentSettings() raster.State {
	color, stencil := &c.color, &c.stencil
	s := raster.State{Protect: [4]bool{!color.write[0], !color.write[1], !color.write[2], !color.write[3]}}
	if c.on(SCISSOR_TEST) {
		s.Scissor, s.Scissored = c.scissor.within(c.bounds), true
	}
	if c.on(ALPHA_TEST) {
		s.Alpha = raster.AlphaTest{On: true, Pass: comparison(color.alphaFunc), Reference: color.alphaRef}
	}
	if c.on(STENCIL_TEST) {
		op := func(i int) raster.StencilOp { return raster.StencilOp(slices.Index(stencilOps[:], stencil.ops[i])) }
		s.Stencil = raster.StencilTest{
			On: true, Pass: comparison(stencil.fn),
			Reference: uint8(stencil.ref), Mask: uint8(stencil.mask), WriteMask: uint8(stencil.writeMask),
			OnFail: op(0), OnDepthFail: op(1), OnPass: op(2),
		}
	}
	if c.on(DEPTH_TEST) {
		s.Depth = raster.DepthTest{On: true, Pass: comparison(c.depth.fn), Write: c.depth.write}
	}
	if c.on(BLEND) {
		factor := func(i int) raster.Factor { return raster.Factor(slices.Index(blendFactors[:], color.factors[i])) }
		s.Blend = raster.Blend{
			On: true, Constant: color.blendColor,
			Source: factor(0), Destination: factor(1), SourceAlpha: factor(2), DestinationAlpha: factor(3),
		}
	}
	return s
}
