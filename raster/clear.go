package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/vecmath"
)

// Clear sets the buffers that c names. Nil names none.
func (f *Framebuffer) Clear(c *Clear) {
	if c == nil || f.Bounds().Empty() {
		return
	}
	rest := *c
	color := vecmath.PackColor(vecmath.V4(c.Color))
	depth := float32(int32(float32(vecmath.Saturate(c.Depth) * batch.MaxDepth)))

	// A whole buffer is cleared by leaving a note in each tile. The pixels are written when the
	// tile is next drawn on, and are then in the cache.
	if t := &f.target; !c.Scissored || f.Bounds().In(c.Scissor) {
		f.Finish()
		t.Acquire()
		if channelBits(c.ColorMask)|f.opaque() == target.AllBits && f.clearWhole(t.Color, color) {
			f.clearWhole(t.Resolved, color)
			rest.ColorMask = [4]bool{}
		}
		if c.DepthMask && f.clearWhole(t.Depth, uint32(depth)) {
			rest.DepthMask = false
		}
		if c.StencilMask == 0xFF && f.clearWhole(t.Stencil, uint32(c.Stencil)) {
			rest.StencilMask = 0
		}
		t.Release()
	}
	if rest.DepthMask || rest.StencilMask != 0 || rest.ColorMask != [4]bool{} {
		f.clearByDrawing(rest, color, depth)
	}
}

// clearWhole clears a buffer, which may be nil, unless it reaches beyond the target.
func (f *Framebuffer) clearWhole(b *target.Buffer, value uint32) (done bool) {
	if b != nil && b.Bounds() == f.Bounds() {
		b.Clear(value)
		f.cleared = true
		return true
	}
	return b == nil
}

// opaque returns the bits of the target's colours that always read as 1.
func (f *Framebuffer) opaque() uint32 {
	if f.target.Color == nil {
		return target.AllBits
	}
	return f.target.Color.Format().Opaque()
}

func (f *Framebuffer) clearByDrawing(c Clear, color uint32, depth float32) {
	state := State{
		Scissor: c.Scissor, Scissored: c.Scissored,
		Depth:   DepthTest{On: c.DepthMask, Pass: Always, Write: true},
		Stencil: StencilTest{On: c.StencilMask != 0, Pass: Always, Reference: c.Stencil, WriteMask: c.StencilMask, OnPass: Replace},
	}
	for i, set := range c.ColorMask {
		state.Protect[i] = !set
	}
	pass := new(Pass)
	pass.Set(f, &state, nil)
	f.Draw(batch.Jobs{Count: 1, Wave: 1}, func(_, _ int, b *Binner) {
		b.use(pass, 0)
		if first, ok := b.reserve(1); ok && !pass.scissor.Empty() {
			p := &f.store.primitives[first]
			*p = boxOf(extentOf(pass.scissor))
			p.depth, p.color = depth, color
			b.setup.columns[0], b.setup.rows[0], b.setup.size[0] = p.columns, p.rows, MaxSize
			b.bin(first, 1, anyDepth)
		}
	})
}

// channelBits returns the bits of a packed colour that belong to the chosen channels.
func channelBits(channels [4]bool) (bits uint32) {
	for i, chosen := range channels {
		if chosen {
			bits |= 0xFF << (8 * i)
		}
	}
	return bits
}
