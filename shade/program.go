package shade

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/shadow"
	"github.com/limn/limn/light"
)

// A Program is a State boiled down to the stages that it needs, so that a feature costs nothing
// while it is off. It is a raster.Shader, and any number of goroutines may run it at once. The zero
// value, like nil, gives a primitive the colour of its last vertex.
type Program struct {
	stages [16]stage
	count  int
	needs  batch.Needs

	draw      batch.Shading
	lighting  *light.Equation
	texturing texturing
	units     unitPlan
	maps      Maps
	shadows   *shadow.Set
	fog       fog
}

// A stage does one step for all n fragments of a batch.
type stage func(p *Program, f *batch.Fragments, n int)

// Set is for limn's pipeline only. It prepares p for a draw. lighting is nil if that is not lit, and
// shadows if it receives none. Shadows need lighting at each pixel under any model.
func (p *Program) Set(s *State, lighting *light.Equation, shadows *shadow.Set, draw *batch.Shading) {
	*p = Program{draw: *draw, lighting: lighting, shadows: shadows}
	perPixel := lighting != nil && (s.Model == Phong || shadows != nil)
	separate := draw.Separate
	textured, fogged := s.Texturing.Texture != nil || draw.Units != nil, s.Fog.Mode != NoFog
	partial := draw.Shape != batch.Aliased || draw.Stippled
	p.needs.KeepsOpaque = draw.Shape == batch.Aliased
	if s.Model == Flat {
		p.needs.Flat = 1<<batch.Color | 1<<batch.Specular | 1<<batch.Normal | batch.Materials
	}

	if !perPixel && !separate && !textured && !fogged && !partial && draw.Picture == nil {
		p.needs.Solid = s.Model == Flat || draw.Uniform
		p.needs.Gouraud, p.needs.Opaque = true, draw.Opaque
		p.add(gouraudStage, batch.Color)
		return
	}

	p.add(locateStage)
	if !perPixel && !separate && !partial && p.addModulated(s) {
		return
	}
	if fogged && !draw.FogCoords || perPixel && (draw.Positional || shadows != nil) {
		p.addPosition()
	}
	if perPixel {
		p.addLighting(s)
	} else {
		p.addColor()
		if separate {
			p.add(specularStage, batch.Specular)
		}
	}
	if draw.Units != nil {
		p.addUnits(draw.Units)
	} else if textured {
		p.addTexture(&s.Texturing)
	}
	if separate {
		p.add(sumStage)
	}
	if fogged {
		p.addFog(&s.Fog)
	}
	if partial {
		p.addCoverage()
	}
	p.add(packStage)
}

// addLighting adds Phong shading: the lighting equation at each pixel.
func (p *Program) addLighting(s *State) {
	surface := &p.draw.Surface
	surface.Normalize = true // interpolation shortens a normal
	p.add(normalStage, batch.Normal)
	if surface.Varying {
		p.needs.Varyings |= batch.Materials
		p.add(materialStage)
	} else if surface.Tracking != (batch.Tracking{}) {
		p.add(colorStage, batch.Color)
	}
	if s.Model == Phong {
		p.addMaps(&s.Maps)
	}
	if p.shadows != nil {
		surface.Shadowed = true
		p.add(shadowStage)
	}
	p.add(lightStage)
}

func lightStage(p *Program, f *batch.Fragments, n int) {
	p.lighting.Batch(&p.draw.Surface, &f.Points, n)
}

func (p *Program) add(s stage, reads ...batch.Varying) {
	p.stages[p.count] = s
	p.count++
	for _, v := range reads {
		p.needs.Varyings |= 1 << v
	}
}

// Needs is for limn's pipeline only. It tells the rasterizer what to set up.
func (p *Program) Needs() batch.Needs {
	if p == nil || p.count == 0 {
		return batch.Needs{Solid: true}
	}
	return p.needs
}

// Shade is for limn's pipeline only. It colours a batch of fragments.
func (p *Program) Shade(f *batch.Fragments) {
	for _, s := range p.stages[:p.count] {
		s(p, f, len(f.Primitive))
	}
}
