package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Clear sets the buffers that c names. Nil names none.
func (f *Framebuffer) Clear(c *Clear) {
	if c == nil || f.bounds.Empty() {
		return
	}
	rest := *c
	color := vecmath.PackColor(vecmath.V4(c.Color)) | f.opaque
	depth := float32(int32(float32(vecmath.Saturate(c.Depth) * batch.MaxDepth)))

	// A whole buffer is cleared by leaving a note in each tile. The pixels are written when the
	// tile is next drawn on, and are then in the cache.
	if !c.Scissored || f.bounds.In(c.Scissor) {
		wholeColor := channelBits(c.ColorMask)|f.opaque == 0xFFFFFFFF
		wholeStencil := c.StencilMask == 0xFF
		f.Finish()
		for i := range f.tiles {
			t := &f.tiles[i]
			if wholeColor {
				t.clearColor, t.color = true, color
			}
			if c.DepthMask {
				t.depth.clear(uint32(depth))
			}
			if wholeStencil {
				t.stencil.clear(uint32(c.Stencil))
			}
		}
		rest.DepthMask = false
		if wholeColor {
			f.cleared, rest.ColorMask = true, [4]bool{}
		}
		if wholeStencil {
			rest.StencilMask = 0
		}
	}
	if rest.DepthMask || rest.StencilMask != 0 || rest.ColorMask != [4]bool{} {
		f.clearByDrawing(rest, color, depth)
	}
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
		b.use(pass)
		if first, ok := b.reserve(1); ok && !pass.scissor.Empty() {
			p := &f.store.primitives[first]
			p.setBox(extentOf(pass.scissor))
			p.depth, p.color = depth, color
			b.setup.columns[0], b.setup.rows[0], b.setup.size[0] = p.columns, p.rows, MaxSize
			b.bin(first, 1)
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
