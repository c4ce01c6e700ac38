package gl

import (
	"github.com/limn/limn/internal/pipeline/accum"
	"github.com/limn/limn/internal/vecmath"
)

// WithAccumulation gives the framebuffer an accumulation buffer, for [Context.Accum]. It takes 8 bytes
// a pixel from its first use on.
func WithAccumulation() Option { return func(c *config) { c.accumulation = new(accum.Buffer) } }

func init() {
	declare(ACCUM_BUFFER_BIT, 0, storedColor(ACCUM_CLEAR_VALUE, [4]float32{}, func(a *attributes) *[4]float32 { return &a.accumClear }))
	for name := Enum(ACCUM_RED_BITS); name <= ACCUM_ALPHA_BITS; name++ {
		declare(0, 0, computed(name, func(c *Context) answer { return numbers(accum.Bits * truth(c.hasAccumulation())) }))
	}
}

func (c *Context) hasAccumulation() bool { return c.accumulation != nil && c.drawSurface().own }

// ClearAccum sets the colour that [Context.Clear] fills the accumulation buffer with. Its channels are
// clamped to [−1, 1], and initially 0.
func (c *Context) ClearAccum(r, g, b, a float32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ClearAccum(r, g, b, a) })
	case c.inBlock:
		c.reject(insideBlock, "ClearAccum", r, g, b, a)
	default:
		for i, x := range [4]float32{r, g, b, a} {
			c.accumClear[i] = vecmath.Saturate(x) - vecmath.Saturate(-x)
		}
	}
}

// Accum works on the accumulation buffer of a context that was made [WithAccumulation], within the
// scissor box. Averaging several pictures in it gives motion blur or depth of field.
//
//   - LOAD sets it to value times the picture, and ACCUM adds that to it.
//   - MULT multiplies it by value, and ADD adds value to it.
//   - RETURN sets the picture to value times it, under [Context.ColorMask].
func (c *Context) Accum(op Enum, value float32) {
	if c.recording {
		c.record(func(c *Context) { c.Accum(op, value) })
	} else if f := c.accumulate(op, value); f.failed() {
		c.reject(f, "Accum", op, value)
	}
}

func (c *Context) accumulate(op Enum, value float32) fault {
	switch {
	case c.inBlock || op < ACCUM || op > ADD:
		return badEnum("the operation must be ACCUM, LOAD, RETURN, MULT or ADD")
	case !c.hasAccumulation():
		return badOperation("the framebuffer has no accumulation buffer: only a context's own has one, if it is made WithAccumulation")
	case !c.readSurface().own:
		return badOperation("the same framebuffer must be bound for reading and for drawing")
	case !c.drawsPixels():
	case op == RETURN:
		c.returnAccumulation(value)
	case op == LOAD:
		c.updateAccumulation(accum.Sum{Added: value})
	case op == ACCUM:
		c.updateAccumulation(accum.Sum{Kept: 1, Added: value})
	case op == MULT:
		c.updateAccumulation(accum.Sum{Kept: value})
	default:
		c.updateAccumulation(accum.Sum{Kept: 1, Bias: vecmath.Vec4{X: value, Y: value, Z: value, W: value}})
	}
	return noFault
}

func (c *Context) clearAccumulation() {
	if c.hasAccumulation() {
		c.updateAccumulation(accum.Sum{Bias: vecmath.V4(c.accumClear)})
	}
}

// accumulationBuffer returns the buffer, once it has the picture's size.
func (c *Context) accumulationBuffer() *accum.Buffer {
	if b, size := c.accumulation, c.bounds.Max; b.Width != size.X || b.Height != size.Y {
		*b = accum.New(size.X, size.Y)
	}
	return c.accumulation
}

func (c *Context) updateAccumulation(sum accum.Sum) {
	buffer, area := c.accumulationBuffer(), c.writableArea()
	row, reads := c.scratchRow(area.Dx()), sum.Added != 0 && c.readSurface().has(COLOR_BUFFER_BIT)
	if clear(row); reads {
		c.flushQueue()
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		if reads {
			c.readSurface().readRow(COLOR_BUFFER_BIT, area.Min.X, y, row)
		}
		buffer.Update(area.Min.X, y, row, &sum)
	}
}

func (c *Context) returnAccumulation(scale float32) {
	var mask uint32
	for i, write := range c.color.write {
		mask |= uint32(0xFF*truth(write)) << (8 * i)
	}
	c.flushQueue()
	buffer, area := c.accumulationBuffer(), c.writableArea()
	row := c.scratchRow(area.Dx())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		buffer.Read(area.Min.X, y, row, scale)
		c.drawSurface().writeRow(COLOR_BUFFER_BIT, area.Min.X, y, row, mask)
	}
}
