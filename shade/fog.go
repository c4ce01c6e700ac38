package shade

import (
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

type fog struct {
	mode                  FogMode
	color                 vecmath.Vec3
	density, end, perUnit float32
}

func newFog(f *Fog) fog {
	prepared := fog{mode: f.Mode, color: vecmath.V4(f.Color).XYZ(), density: f.Density, end: f.End, perUnit: 1}
	if f.End != f.Start {
		prepared.perUnit = 1 / (f.End - f.Start)
	}
	return prepared
}

func (p *Program) addFog(f *Fog) {
	p.fog = newFog(f)
	if p.draw.FogCoords {
		p.add(fogCoordStage, batch.FogCoord)
	} else {
		p.add(fogStage)
	}
}

func fogStage(p *Program, f *batch.Fragments, n int) { fogByDepth(&p.fog, &f.Points, n) }

func fogByDepthKernel(f *fog, b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		b.Color.SetXYZ(i, f.over(b.Color.XYZ(i), vecmath.Abs(b.Position.Z[i])))
	}
}

func fogCoordStage(p *Program, f *batch.Fragments, n int) {
	fetch(f, batch.FogCoord)
	fogByCoord(&p.fog, f, n)
}

func fogByCoordKernel(fog *fog, f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		distance := f.Runs.Plane.X.At(lanes.Near(f.Runs.Of[i]), f.U[i], f.V[i])
		f.Points.Color.SetXYZ(i, fog.over(f.Points.Color.XYZ(i), distance))
	}
}

// over returns a colour as it looks from a distance (OpenGL 1.5, section 3.10).
func (f *fog) over(color vecmath.Vec3, distance float32) vecmath.Vec3 {
	clearness := (f.end - distance) * f.perUnit
	if f.mode != LinearFog {
		thickness := float32(f.density * distance)
		if f.mode == Exp2Fog {
			thickness *= thickness
		}
		clearness = vecmath.Exp2(thickness * -math.Log2E)
	}
	return f.color.Lerp(color, vecmath.Saturate(clearness))
}
