package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// coverageStage stipples lines, and scales alpha by the share of a pixel that a smooth point or
// line covers.
func coverageStage(p *Program, f *batch.Fragments, n int) {
	fetch(f, batch.Footprint)
	coverage(&p.draw, f, n)
}

func coverageKernel(d *batch.Shading, f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		run := lanes.Near(f.Runs.Of[i])
		dx, dy := offset(anchorOf(&f.Runs, run), f.Pixel[i])
		at := valueAt(&f.Runs.Plane, run, dx, dy)

		share := float32(1)
		switch d.Shape {
		case batch.Disc:
			share = discCoverage(vecmath.Sqrt(float32(at.X*at.X)+float32(at.Y*at.Y)), at.Z)
		case batch.Rectangle:
			share = overlap(at.X, at.Z) * overlap(at.Y, d.Radius)
		}
		f.Points.Color.W[i] *= share

		var covered uint32
		if share > 0 {
			covered = 1
		}
		if d.Stippled {
			covered &= d.Pattern >> uint32(int32(vecmath.Clamp(at.W/d.Factor, 0, 1<<30))&15)
		}
		f.Covered[i] = covered
	}
}

// overlap returns how much of a pixel centred at x lies between −half and half.
func overlap(x, half float32) float32 {
	return vecmath.Max(vecmath.Min(x+0.5, half)-vecmath.Max(x-0.5, -half), 0)
}

// discCoverage fades a disc's edge over one pixel. The fade alone would add π/12 to the area, so
// its middle is moved in by as much. A disc that is smaller than a pixel dims instead of shrinking.
func discCoverage(distance, radius float32) float32 {
	const fade = 1.0 / 12
	square := float32(radius * radius)
	drawn := vecmath.Max(square, 0.5)
	return vecmath.Saturate(vecmath.Sqrt(drawn-fade)+0.5-distance) * (square / drawn)
}
