package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// The commonest textured program multiplies the vertices' colour by one texel, perhaps adds fog, and
// packs the result. To do that in one step spares storing the colour and loading it again three times.

// addModulated adds that step, if it is all that the state asks for.
func (p *Program) addModulated(s *State) bool {
	t, draw, fogged := &s.Texturing, &p.draw, s.Fog.Mode != NoFog
	if t.Texture == nil || draw.Units != nil || draw.Picture != nil || fogged && (draw.FogCoords || draw.Homogeneous) ||
		t.Function != Modulate && (t.Function != Replace || !draw.Opaque) ||
		t.Channels == AlphaOnly || t.Channels == ColorOnly && !t.Texture.Traits().Opaque {
		return false
	}
	p.setTexture(t)
	p.fog = newFog(&s.Fog)
	p.texturing.uniform = draw.Uniform || s.Model == Flat
	switch white := draw.White || t.Function == Replace; {
	case white && !fogged:
		p.add(texelStage, batch.TexCoord)
	case t.Function == Replace:
		return false
	case fogged:
		p.add(modulatedStage, batch.TexCoord, batch.Color, batch.Position)
	default:
		p.add(modulatedStage, batch.TexCoord, batch.Color)
	}
	return true
}

// texelStage is for when the colour is the texel as it is.
func texelStage(p *Program, f *batch.Fragments, n int) {
	lookUp(p.texturing.texture, 0, f, n)
	copy(f.Color, f.Texel[:n])
}

func modulatedStage(p *Program, f *batch.Fragments, n int) {
	lookUp(p.texturing.texture, 0, f, n)
	if f.Runs.Long {
		modulateRuns(p, f, f.Planes.Of[batch.Color], f.Planes.Of[batch.Position])
		return
	}
	if p.fog.mode != NoFog {
		positionStage(p, f, n)
	}
	fetch(f, batch.Color)
	modulateAndPack(p, f, n)
}

func modulateAndPackKernel(p *Program, f *batch.Fragments, n int) {
	lanes.Usually(p.fog.mode == NoFog)
	for i := range lanes.Padded(n) {
		color := valueAt(&f.Runs.Plane, lanes.Near(f.Runs.Of[i]), f.U[i], f.V[i]).Mul(vecmath.UnpackColor(f.Texel[i]))
		if p.fog.mode != NoFog {
			color = p.fog.over(color.XYZ(), vecmath.Abs(f.Position.Z[i])).WithW(color.W)
		}
		f.Color[i] = vecmath.PackColor(color)
	}
}

func modulateRunsKernel(p *Program, f *batch.Fragments, colors, positions []batch.Plane) {
	lanes.Usually(p.fog.mode == NoFog && p.texturing.uniform)
	lanes.Usually(p.fog.mode == NoFog && !p.texturing.uniform)
	for run := range f.Runs.Count {
		first, length, primitive := runAt(f, run)
		c := &colors[primitive]
		for i := range lanes.Padded(length) {
			u, v, color := f.U[first+i], f.V[first+i], c.Base
			if !p.texturing.uniform {
				color = vecmath.Vec4{X: c.X(u, v), Y: c.Y(u, v), Z: c.Z(u, v), W: c.W(u, v)}
			}
			color = color.Mul(vecmath.UnpackColor(f.Texel[first+i]))
			if p.fog.mode != NoFog {
				color = p.fog.over(color.XYZ(), vecmath.Abs(positions[primitive].Z(u, v))).WithW(color.W)
			}
			f.Color[first+i] = vecmath.PackColor(color)
		}
	}
}
