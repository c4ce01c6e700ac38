package raster

import (
	"cmp"
	"image"
	"sync/atomic"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/vecmath"
)

// A Shader gives fragments their colours. Package shade provides them, and its methods are for limn's
// pipeline only.
type Shader interface {
	Needs() batch.Needs
	Shade(f *batch.Fragments)
}

// A Pass is for limn's pipeline only. It is a State and a Shader, prepared for the kernels, and must
// not change while primitives that use it are waiting.
type Pass struct {
	shader  Shader
	needs   batch.Needs
	scissor image.Rectangle

	tests tests
	blend blender

	// ordered is set if a pixel's colour depends on more than the last fragment to pass the depth
	// test, or if whether a fragment passes depends on its colour.
	ordered   bool
	colored   bool // some channel of the colour is written
	invisible bool // none is, and no test needs the colour
	sortable  bool // see hidden.go

	// See samples.go and general.go.
	sampleCount int // 0 unless the pass is drawn sample by sample
	samples     [len(sampleOffsets)]sample
	dropped     uint8 // a bit for each sample that is never covered
	sampled     bool  // its primitives are triangles, whose edges pass between samples
	general     bool

	alphaToCoverage, alphaToOne, stippled bool
	stipple                               *batch.Stipple
	passed                                *atomic.Uint64
}

var plainOutput batch.Output

// Set prepares p for drawing on f. With no shader, a primitive has the colour of its last vertex.
func (p *Pass) Set(f *Framebuffer, s *State, shader Shader) {
	*p = Pass{shader: shader, needs: batch.Needs{Solid: true}, scissor: f.Bounds()}
	if shader != nil {
		p.needs = shader.Needs()
	}
	if s.Scissored {
		p.scissor = s.Scissor.Intersect(f.Bounds())
	}
	depthOn, stencilOn := s.Depth.On && f.target.Depth != nil, s.Stencil.On && f.target.Stencil != nil
	p.tests = tests{
		alphaOn: s.Alpha.On && s.Alpha.Pass != Always, coveredOn: p.needs.Discards,
		alpha: s.Alpha.Pass.window(), alphaReference: vecmath.Byte(s.Alpha.Reference),

		depthOn: depthOn, depthWrite: depthOn && s.Depth.Write, depth: s.Depth.Pass.window(),
		depthLess: depthOn && s.Depth.Pass == Less,

		stencilOn: stencilOn, stencil: s.Stencil.Pass.window(), stencilReference: uint32(s.Stencil.Reference),
		stencilMask: uint32(s.Stencil.Mask), stencilWriteMask: uint32(s.Stencil.WriteMask),
		onFail: s.Stencil.OnFail, onDepthFail: s.Stencil.OnDepthFail, onPass: s.Stencil.OnPass,
	}
	p.tests.late = p.tests.alphaOn || p.tests.coveredOn
	p.blend = newBlender(s, f.opaque())
	output, multisampled := cmp.Or(p.needs.Output, &plainOutput), f.target.Samples > 1
	p.blend.setUnusual(s, output, f.target.Color)
	if multisampled || p.blend.unusual || output.Stipple != nil || output.Passed != nil {
		p.setOutput(output, multisampled)
	}

	p.tests.none = !p.tests.late && !depthOn && !stencilOn
	p.tests.pretest = p.tests.late && depthOn && !stencilOn && s.Depth.Pass != NotEqual && s.Depth.Pass != Always
	p.colored = p.blend.protect|p.blend.opaque != target.AllBits
	p.invisible = !p.colored && !p.tests.late
	p.tests.marks = !p.invisible
	p.tests.plain = p.tests.marks && p.tests.depthLess && p.tests.depthWrite && !stencilOn
	p.ordered = !p.invisible && (p.blend.on || p.blend.protect != 0 || p.tests.late || p.general)
	p.tests.ranked = p.cutsOut(s.Depth.Pass)
	p.general = p.general || p.ordered && multisampled && (p.tests.late || !p.needs.Solid && !p.needs.Gouraud)
	p.sortable = p.opaqueAndNearestWins(s.Depth.Pass)
	if p.invisible {
		p.needs = batch.Needs{}
	} else if p.needs.Solid {
		p.needs.Varyings = 0
	}
}
