package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// sumStage adds the highlight that was kept out of the texture's way.
func sumStage(_ *Program, f *batch.Fragments, n int) { sum(&f.Points, n) }

func sumKernel(b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		b.Color.SetXYZ(i, b.Color.XYZ(i).Add(b.Specular.XYZ(i)).Saturate())
	}
}

func packStage(_ *Program, f *batch.Fragments, n int) { pack(f, n) }

func packKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		f.Color[i] = vecmath.PackColor(f.Points.Color.At(i))
	}
}
