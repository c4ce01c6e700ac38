package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/batch"
)

var blendEquations = [...]Enum{
	batch.Sum: FUNC_ADD, batch.Difference: FUNC_SUBTRACT, batch.ReverseDifference: FUNC_REVERSE_SUBTRACT,
	batch.Minimum: MIN, batch.Maximum: MAX,
}

func init() {
	equation := func(name Enum, part int) variable {
		return storedAs(name, batch.Sum, func(a *attributes) *batch.Equation { return &a.color.equations[part] },
			func(e batch.Equation) answer { return numbers(blendEquations[e]) })
	}
	declare(COLOR_BUFFER_BIT, dirtyState,
		equation(BLEND_EQUATION, 0),
		equation(BLEND_EQUATION_ALPHA, 1),
		capability(COLOR_LOGIC_OP, false),
		storedNumber(LOGIC_OP_MODE, COPY, func(a *attributes) *Enum { return &a.color.logicOp }),
	)
}

// BlendEquation says how BLEND joins the weighted source and destination: FUNC_ADD (initially),
// FUNC_SUBTRACT, which takes the destination from the source, or FUNC_REVERSE_SUBTRACT. MIN and MAX
// take the lesser or the greater in each channel, and use no weights.
func (c *Context) BlendEquation(mode Enum) {
	if c.recording {
		c.record(func(c *Context) { c.BlendEquation(mode) })
	} else if f := c.setBlendEquations(mode, mode); f.failed() {
		c.reject(f, "BlendEquation", mode)
	}
}

// BlendEquationSeparate is [Context.BlendEquation] with another equation for alpha than for colour.
func (c *Context) BlendEquationSeparate(modeRGB, modeAlpha Enum) {
	if c.recording {
		c.record(func(c *Context) { c.BlendEquationSeparate(modeRGB, modeAlpha) })
	} else if f := c.setBlendEquations(modeRGB, modeAlpha); f.failed() {
		c.reject(f, "BlendEquationSeparate", modeRGB, modeAlpha)
	}
}

func (c *Context) setBlendEquations(modeRGB, modeAlpha Enum) fault {
	rgb, alpha := slices.Index(blendEquations[:], modeRGB), slices.Index(blendEquations[:], modeAlpha)
	if c.inBlock || rgb < 0 || alpha < 0 {
		return badEnum("an equation must be FUNC_ADD, FUNC_SUBTRACT, FUNC_REVERSE_SUBTRACT, MIN or MAX")
	}
	change(c, dirtyState, &c.color.equations, [2]batch.Equation{batch.Equation(rgb), batch.Equation(alpha)})
	return noFault
}

// LogicOp says how each bit of a fragment's colour is combined with that of the stored colour while
// COLOR_LOGIC_OP is enabled, in place of blending. It is initially COPY. What is drawn twice with XOR
// leaves the picture as it was.
func (c *Context) LogicOp(opcode Enum) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.LogicOp(opcode) })
	case c.inBlock || opcode < CLEAR || opcode > SET:
		c.reject(badEnum("the operation must be one of the sixteen from CLEAR to SET, such as COPY or XOR"), "LogicOp", opcode)
	default:
		change(c, dirtyState, &c.color.logicOp, opcode)
	}
}

// outputSettings returns the rarer settings for fragments. A shadow pass has none.
func (c *Context) outputSettings() (o batch.Output) {
	if c.shadowPass != nil {
		return o
	}
	o.SmoothPolygons = c.on(POLYGON_SMOOTH)
	if c.on(COLOR_LOGIC_OP) {
		// The constants' low four bits are their truth tables.
		has := func(op Enum) bool { return c.color.logicOp&op == op }
		o.Logic = batch.Logic{On: true, Both: has(AND), SourceOnly: has(AND_REVERSE), DestinationOnly: has(AND_INVERTED), Neither: has(NOR)}
	} else if c.on(BLEND) {
		o.Equations = c.color.equations
	}
	if c.on(POLYGON_STIPPLE) {
		o.Stipple = c.stipple
	}
	if c.surfaces.draw.Samples > 1 && c.on(MULTISAMPLE) {
		c.addMultisampling(&o)
	}
	if c.activeQuery != nil {
		o.Passed = c.activeQuery.passed
	}
	return o
}
