package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// addCoverage adds the stage that finds how much of its pixel a fragment covers.
func (p *Program) addCoverage() {
	p.needs.Discards, p.needs.Masks = true, p.draw.Sampled
	switch {
	case p.draw.Sampled:
		p.add(samplesStage, batch.Footprint)
	case p.draw.Shape == batch.Triangle:
		p.add(areaStage, batch.Footprint)
	default:
		p.add(coverageStage, batch.Footprint)
	}
}

// samplesStage finds the samples that a point or a line covers when it is multisampled: those inside
// its disc or its rectangle (OpenGL 1.5, sections 3.3.3 and 3.4.4).
func samplesStage(p *Program, f *batch.Fragments, n int) {
	fetch(f, batch.Footprint)
	findSamples(&p.draw, f, n)
	if p.draw.Fading {
		fade(f, n)
	}
}

// fadeKernel dims the points that are drawn larger than their size.
func fadeKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		f.Points.Color.W[i] *= f.Runs.Plane.W.Base[lanes.Near(f.Runs.Of[i])]
	}
}

func findSamplesKernel(d *batch.Shading, f *batch.Fragments, n int) {
	const (
		x0, y0 = float32(batch.FirstSampleX) / batch.Subpixels, float32(batch.FirstSampleY) / batch.Subpixels
		x1, y1 = float32(batch.SecondSampleX) / batch.Subpixels, float32(batch.SecondSampleY) / batch.Subpixels
	)
	for i := range lanes.Padded(n) {
		run, p := lanes.Near(f.Runs.Of[i]), &f.Runs.Plane
		dx, dy := offset(anchorOf(&f.Runs, run), f.Pixel[i])
		f.Covered[i] = sampleAt(d, valueAt(p, run, dx+x0, dy+y0)) | sampleAt(d, valueAt(p, run, dx+x1, dy+y1))<<1 |
			sampleAt(d, valueAt(p, run, dx-x1, dy-y1))<<2 | sampleAt(d, valueAt(p, run, dx-x0, dy-y0))<<3
	}
}

// sampleAt returns 1 if a place in a footprint is covered. Of two opposite sides, one counts as inside.
func sampleAt(d *batch.Shading, at vecmath.Vec4) uint32 {
	inside := -at.Z <= at.X && at.X < at.Z && -d.Radius <= at.Y && at.Y < d.Radius
	switch d.Shape {
	case batch.Disc:
		inside = float32(at.X*at.X)+float32(at.Y*at.Y) < float32(at.Z*at.Z)
	case batch.Square:
		inside = -at.Z <= at.X && at.X < at.Z && -at.Z <= at.Y && at.Y < at.Z
	}
	var covered uint32
	if inside {
		covered = 1
	}
	if d.Stippled {
		covered &= d.Pattern >> uint32(int32(vecmath.Clamp(at.W/d.Factor, 0, 1<<30))&15)
	}
	return covered
}
