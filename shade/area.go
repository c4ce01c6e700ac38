package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// areaStage scales alpha by the share of a pixel that a smooth triangle covers (OpenGL 1.5, section
// 3.5.6). It is the true area, so the shares of triangles that meet in a pixel add up to 1.
func areaStage(_ *Program, f *batch.Fragments, n int) {
	fetch(f, batch.Footprint)
	findAreas(f, n)
}

func findAreasKernel(f *batch.Fragments, n int) {
	const least = 1.0 / 1024 // more than rounding leaves outside a triangle, and less than shows
	for i := range lanes.Padded(n) {
		run, p := lanes.Near(f.Runs.Of[i]), &f.Runs.Plane
		// The corners are measured from the pixel's bottom left one.
		dx, dy := offset(anchorOf(&f.Runs, run), f.Pixel[i])
		ax, ay, bx, by := p.X.Base[run]-dx, p.Y.Base[run]-dy, p.Z.Base[run]-dx, p.W.Base[run]-dy
		cx, cy := p.X.PerX[run]-dx, p.Y.PerX[run]-dy
		share := vecmath.Abs(areaLeftOf(ax, ay, bx, by) + areaLeftOf(bx, by, cx, cy) + areaLeftOf(cx, cy, ax, ay))
		f.Points.Color.W[i] *= vecmath.Min(share, 1)

		var covered uint32
		if share > least {
			covered = 1
		}
		f.Covered[i] = covered
	}
}

// areaLeftOf returns the area of the unit square that is level with an edge and to its left. It is
// negative if the edge runs down.
func areaLeftOf(x0, y0, x1, y1 float32) float32 {
	const thin = 0x1p-16
	from, to := vecmath.Saturate(y0), vecmath.Saturate(y1)
	var slope float32
	if from != to {
		slope = (x1 - x0) / (y1 - y0)
	}
	start, end := x0+float32(slope*(from-y0)), x0+float32(slope*(to-y0))
	low, high := vecmath.Min(start, end), vecmath.Max(start, end)

	// The mean width is that of x clamped to [0, 1], as x goes from low to high.
	left, right := vecmath.Saturate(low), vecmath.Saturate(high)
	width := left
	if high-low > thin {
		width = (float32(float32((right-left)*(right+left))*0.5) + vecmath.Max(high-vecmath.Max(low, 1), 0)) / (high - low)
	}
	return float32(width * (to - from))
}
