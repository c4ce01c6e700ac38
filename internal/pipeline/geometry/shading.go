package geometry

import (
	"sync/atomic"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/light"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/shade"
)

// A shading is the part of the settings that fragments depend on. Draws that share one are shaded
// together, whatever their matrices and, unless lighting is per pixel, their materials.
type shading struct {
	state    *preparedState
	lighting *light.Equation // nil if it is off
	draw     batch.Shading
	changing bool      // the material changes between vertices
	varyings batch.Set // all that any of its passes needs

	// The workers make the passes, since the best one depends on the vertices' colours.
	passes [3][16]atomic.Pointer[raster.Pass] // by corners − 1, and by palette
}

// A palette says what is known of all the vertices in a piece of a draw.
type palette uint8

const (
	uniform     palette = 1 << iota // their colours are the same
	opaque                          // their alpha is 1
	white                           // every channel is 1
	homogeneous                     // their positions in eye space may have any w
)

type pass struct {
	raster.Pass
	program shader
}

func (s *shading) prepare(from *snapshots, changing bool) {
	state, lights := from.state, from.lights
	s.state, s.changing, s.draw.Units = state, changing, state.Units
	s.draw.Separate, s.draw.FogCoords = state.ColorSum, state.FogCoords
	if state.Lighting {
		s.lighting, s.draw.Separate = &lights.equation, lights.equation.Model().SeparateSpecular
	}
	if state.perPixel {
		m := from.materials
		s.draw.Positional = lights.positional
		if changing || lights.equation.Model().TwoSide && (m[Front] != m[Back] || state.Tracking[Front] != state.Tracking[Back]) {
			s.draw.Surface.Varying = true
		} else {
			s.draw.Surface.Material, s.draw.Surface.Tracking = m[Front], state.Tracking[Front]
		}
	}
	var program shade.Program
	program.Set(&state.Shade, s.lighting, state.Shadows, &s.draw)
	s.varyings = program.Needs().Varyings
	if state.Points.Derived {
		s.varyings |= 1<<batch.Position | 1<<batch.Footprint
	}
	if state.styles[1].Smooth || state.styles[2].Smooth || state.styles[3].Smooth || state.Lines.Stippled {
		s.varyings |= 1 << batch.Footprint
	}
	if state.Feedback != nil {
		s.varyings = state.Feedback.varyingsUnder(s)
	}
}

// pass returns the pass for primitives with so many corners and such colours.
func (w *worker) pass(s *shading, corners int, colors palette) *raster.Pass {
	slot := &s.passes[corners-1][colors]
	if p := slot.Load(); p != nil {
		return p
	}

	draw, tests, lines := s.draw, s.state.Raster, &s.state.Lines
	draw.Uniform, draw.White, draw.Opaque = colors&uniform != 0 || corners == 1, colors&white != 0, colors&opaque != 0
	draw.Homogeneous = colors&homogeneous != 0
	if style := &s.state.styles[corners]; style.Smooth {
		draw.Shape, draw.Radius = [...]batch.Shape{1: batch.Disc, 2: batch.Rectangle, 3: batch.Triangle}[corners], style.Size/2
		draw.Sampled, draw.Fading = s.state.Output.Multisample, style.Derived && s.state.Points.Fade > 0
		if style.Sprite {
			draw.Shape = batch.Square
		}
	}
	if corners == 2 && lines.Stippled {
		draw.Stippled, draw.Pattern, draw.Factor = true, uint32(lines.Pattern), float32(lines.Factor)
	}

	p := w.passes.new()
	p.program.output, p.program.triangles = &s.state.Output, corners == 3
	p.program.Set(&s.state.Shade, s.lighting, s.state.Shadows, &draw)
	if colors&opaque != 0 && p.program.Needs().KeepsOpaque {
		tests.Blend = withOpaqueSource(tests.Blend)
	}
	p.Set(w.target, &tests, &p.program)
	slot.CompareAndSwap(nil, &p.Pass)
	return slot.Load()
}

// withOpaqueSource simplifies blending for fragments whose alpha is 1. Many programs leave blending
// on for good, and would otherwise have all their hidden pixels shaded.
func withOpaqueSource(b raster.Blend) raster.Blend {
	for _, f := range [...]*raster.Factor{&b.Source, &b.Destination, &b.SourceAlpha, &b.DestinationAlpha} {
		switch *f {
		case raster.SourceAlpha:
			*f = raster.One
		case raster.OneMinusSourceAlpha:
			*f = raster.Zero
		}
	}
	return b
}
