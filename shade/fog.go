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

func fogStage(p *Program, f *batch.Fragments, n int) { applyFog(&p.fog, &f.Points, n) }

func applyFogKernel(f *fog, b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		distance := vecmath.Abs(b.Position.Z[i])
		clearness := (f.end - distance) * f.perUnit
		if f.mode != LinearFog {
			thickness := float32(f.density * distance)
			if f.mode == Exp2Fog {
				thickness *= thickness
			}
			clearness = vecmath.Exp2(thickness * -math.Log2E)
		}
		b.Color.SetXYZ(i, f.color.Lerp(b.Color.XYZ(i), vecmath.Saturate(clearness)))
	}
}
