package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// outlineLines takes the place of cullLinesKernel for lines that are smooth or stippled. It gives each a
// footprint, which tells the shader where along it and across it a pixel is. It also returns the stipple
// counter, which runs on from line to line.
func (b *Binner) outlineLines(v *batch.Vertices, first, count, stipple int) (kept, _ int) {
	s := b.setup
	for i := range count {
		from, to := s.indices[2*i], s.indices[2*i+1]
		var o outline
		var footprint batch.Plane
		var length int32 // in the counter's steps
		if l := newLine(v.Window[from], v.Window[to]); s.style.Smooth {
			o, footprint, length = l.smooth(s.style.Size, stipple)
		} else {
			o = l.aliased(int32(s.style.Size))
			footprint, length = l.counter(o.first, stipple), abs(o.end-o.first)*batch.StippleSteps
		}
		stipple += int(length)
		if box := s.bounds.intersect(o.box); box.left < box.right && box.bottom < box.top {
			if s.keepLine(kept, from, to, o, box); b.pass.needs.Varyings.Has(batch.Footprint) {
				b.f.store.planes.Of[batch.Footprint][first+kept] = footprint
			}
			kept++
		}
	}
	return kept, stipple
}

func stipplePixels(count int) float32 { return float32(float32(count) / batch.StippleSteps) }

// counter returns the footprint of an aliased line, whose pixels begin at a place along its major axis.
func (l line) counter(first int32, stipple int) (footprint batch.Plane) {
	major0, _ := axes(l.steep, l.from.X, l.from.Y)
	major1, _ := axes(l.steep, l.to.X, l.to.Y)
	direction := float32(-1)
	if major1 > major0 {
		direction = 1
	}
	footprint.Base.W = stipplePixels(stipple) + float32(direction*pixels(major1-first*batch.Subpixels))
	if l.steep {
		footprint.PerY.W = direction
	} else {
		footprint.PerX.W = direction
	}
	return footprint
}

// smooth follows OpenGL 1.5, section 3.4.2: the line is a rectangle, and the shader finds how much of each
// pixel it covers.
func (l line) smooth(width float32, stipple int) (o outline, footprint batch.Plane, steps int32) {
	dx, dy := pixels(l.to.X-l.from.X), pixels(l.to.Y-l.from.Y)
	length := vecmath.Sqrt(float32(dx*dx) + float32(dy*dy))
	if length == 0 {
		return o, footprint, 0
	}
	dx, dy = dx/length, dy/length
	margin := float32((width + 1) * (batch.Subpixels / 2))
	reach := int32(margin) + batch.Subpixels/2
	o.box = extent{
		firstPixel(min(l.from.X, l.to.X) - reach), firstPixel(min(l.from.Y, l.to.Y) - reach),
		firstPixel(max(l.from.X, l.to.X) + reach), firstPixel(max(l.from.Y, l.to.Y) + reach),
	}
	o.halfWidth = int32(margin/vecmath.Max(vecmath.Abs(dx), vecmath.Abs(dy))) + 1
	return o, batch.Plane{
		Base: vecmath.Vec4{X: length / 2, Z: length / 2, W: stipplePixels(stipple) + length},
		PerX: vecmath.Vec4{X: dx, Y: -dy, W: dx},
		PerY: vecmath.Vec4{X: dy, Y: dx, W: dy},
	}, int32(vecmath.Round(length * batch.StippleSteps))
}
