package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Lines draws a line for each two indices. A line that starts where the one before it ended goes on
// with its stipple pattern, from the given count, which is in steps of 1/batch.StippleSteps of a pixel.
// The new count is returned.
func (b *Binner) Lines(p *Pass, style *batch.Style, v *batch.Vertices, indices []uint32, stipple int) int {
	s := b.begin(p, style)
	for len(indices) > 0 {
		count := min(len(indices)/2, batch.Size)
		first, ok := b.reserve(count)
		if !ok {
			break
		}
		n := 0
		for i := range count {
			from, to := indices[2*i], indices[2*i+1]
			l := newLine(&v.Window[from], &v.Window[to])
			var shape outline
			if style.Smooth {
				shape = l.smooth(style.Size, stipple)
			} else {
				l.aliased(&shape, int32(style.Size), stipple)
			}
			stipple += int(shape.length)
			if box := s.bounds.intersect(shape.box); box.left < box.right && box.bottom < box.top {
				b.setUpLine(v, &l, &shape, box, from, to, first, n)
				n++
			}
		}
		b.finish(v, first, n)
		indices = indices[2*count:]
	}
	return stipple
}

// A line is a segment, with its axes named by which it moves further along.
type line struct {
	from, to *batch.Window
	steep    bool // y is the major axis
}

func newLine(from, to *batch.Window) line {
	return line{from, to, abs(to.Y-from.Y) > abs(to.X-from.X)}
}

func abs(x int32) int32 { return max(x, -x) }

// axes converts between x and y, and major and minor, in either direction.
func (l *line) axes(x, y int32) (int32, int32) {
	if l.steep {
		return y, x
	}
	return x, y
}

// An outline is the band of pixels that a line may touch.
type outline struct {
	box       extent
	halfWidth int32 // along the minor axis, in subpixels
	length    int32 // in the stipple counter's steps
	footprint batch.Plane
}

// aliased follows OpenGL 1.5, section 3.4.1: a pixel is drawn if the line leaves the diamond inside
// it. That comes to one pixel for each step along the major axis, and only the ends need thought.
func (l *line) aliased(o *outline, width int32, stipple int) {
	major0, minor0 := l.axes(l.from.X, l.from.Y)
	major1, minor1 := l.axes(l.to.X, l.to.Y)
	forward := major1 > major0
	// A wide line is a thin one at its lower edge, repeated.
	shiftX, shiftY := l.axes(0, (width-1)*batch.Subpixels/2)
	step := func(v *batch.Window, major int32) int32 {
		switch inside, pixel := inDiamond(v.X-shiftX, v.Y-shiftY), (major-1)>>8; {
		case inside && forward:
			return pixel
		case inside:
			return pixel + 1
		}
		return firstPixel(major)
	}
	first, end := step(l.from, major0), step(l.to, major1)

	o.halfWidth, o.length = width*batch.Subpixels/2, abs(end-first)*batch.StippleSteps
	low, high := min(minor0, minor1)-o.halfWidth, max(minor0, minor1)+o.halfWidth
	if minor0 != minor1 {
		low, high = low-batch.Subpixels, high+batch.Subpixels // the line runs on to the middle of an end pixel
	}
	o.box.left, o.box.bottom = l.axes(min(first, end), firstPixel(low))
	o.box.right, o.box.top = l.axes(max(first, end), firstPixel(high))

	direction := float32(-1)
	if forward {
		direction = 1
	}
	o.footprint.Base.W = stipplePixels(stipple) + float32(direction*pixels(major1-first*batch.Subpixels))
	if l.steep {
		o.footprint.PerY.W = direction
	} else {
		o.footprint.PerX.W = direction
	}
}

func stipplePixels(count int) float32 { return float32(float32(count) / batch.StippleSteps) }

func pixels(subpixels int32) float32 { return float32(float32(subpixels) / batch.Subpixels) }

// inDiamond reports whether a point lies in its pixel's diamond. As the specification says, ties are
// settled by moving the point a little to the left, and less than that down.
func inDiamond(x, y int32) bool {
	const half = batch.Subpixels / 2
	x, y = (x-1)&(batch.Subpixels-1)+1-half, (y-1)&(batch.Subpixels-1)+1-half
	distance := abs(x) + abs(y)
	return distance < half || distance == half && x > 0
}

// smooth follows section 3.4.2: the line is a rectangle, and the shader finds how much of each pixel
// it covers.
func (l *line) smooth(width float32, stipple int) outline {
	dx, dy := pixels(l.to.X-l.from.X), pixels(l.to.Y-l.from.Y)
	length := vecmath.Sqrt(float32(dx*dx) + float32(dy*dy))
	if length == 0 {
		return outline{}
	}
	dx, dy = dx/length, dy/length
	margin := float32((width + 1) * (batch.Subpixels / 2))
	reach := int32(margin) + batch.Subpixels/2
	return outline{
		box: extent{
			firstPixel(min(l.from.X, l.to.X) - reach), firstPixel(min(l.from.Y, l.to.Y) - reach),
			firstPixel(max(l.from.X, l.to.X) + reach), firstPixel(max(l.from.Y, l.to.Y) + reach),
		},
		halfWidth: int32(margin/vecmath.Max(vecmath.Abs(dx), vecmath.Abs(dy))) + 1,
		length:    int32(vecmath.Round(length * batch.StippleSteps)),
		footprint: batch.Plane{
			Base: vecmath.Vec4{X: length / 2, Z: length / 2, W: stipplePixels(stipple) + length},
			PerX: vecmath.Vec4{X: dx, Y: -dy, W: dx},
			PerY: vecmath.Vec4{X: dy, Y: dx, W: dy},
		},
	}
}

// setUpLine stores a line as primitive first+n.
func (b *Binner) setUpLine(v *batch.Vertices, l *line, o *outline, within extent, from, to uint32, first, n int) {
	p := &b.f.store.primitives[first+n]
	p.setBox(within)
	if along := (xy{l.to.X - l.from.X, l.to.Y - l.from.Y}); along.y != 0 {
		if along.y < 0 {
			along = xy{-along.x, -along.y}
		}
		x, y := l.axes(0, o.halfWidth)
		p.start, p.corner = xy{l.to.X - x, l.to.Y - y}, xy{l.to.X + x, l.to.Y + y}
		p.long, p.lower, p.upper = along, along, along
	} else {
		// The sides are the box's, but depth is measured from the line, wherever the box is cut.
		p.start.x, p.corner.x = min(l.from.X, l.to.X)-o.halfWidth-2*batch.Subpixels, max(l.from.X, l.to.X)+o.halfWidth+2*batch.Subpixels
	}

	// Everything varies along the major axis alone. A line shorter than a pixel counts as one long,
	// or its only pixel could lie many lengths beyond its end.
	major, _ := l.axes(l.from.X-l.to.X, l.from.Y-l.to.Y)
	perPixel := batch.Subpixels / float32(max(abs(major), batch.Subpixels))
	if major < 0 {
		perPixel = -perPixel
	}
	perX, perY := perPixel, float32(0)
	if l.steep {
		perX, perY = 0, perPixel
	}
	rise := l.from.Depth - l.to.Depth
	p.depthPerX, p.depthPerY = float32(rise*perX), float32(rise*perY)
	p.depth = l.to.Depth + float32(p.depthPerX*pixels(p.start.x-l.to.X)) + float32(p.depthPerY*pixels(p.start.y-l.to.Y))

	b.setup.size[n] = max(o.box.right-o.box.left, o.box.top-o.box.bottom)
	near := nearness(*l.from, *l.to)
	b.setup.aPerX[n], b.setup.aPerY[n] = perX*near, perY*near
	b.keep(v, anchorAt(*l.to, perX*(near-1), perY*(near-1)), &o.footprint, from, to, first, n)
}

// keep completes primitive first+n, which is a line or a point.
func (b *Binner) keep(v *batch.Vertices, anchor batch.Anchor, footprint *batch.Plane, from, to uint32, first, n int) {
	s, store, p := &b.setup, &b.f.store, &b.f.store.primitives[first+n]
	if s.solid {
		p.color = vecmath.PackColor(v.Front[batch.Color][to])
	}
	s.columns[n], s.rows[n] = p.columns, p.rows
	if s.smooth {
		store.planes.Anchors[first+n] = anchor
		s.a[n], s.b[n], s.c[n] = int32(from), int32(to), int32(to)
		s.area[n], s.bPerX[n], s.bPerY[n] = 1, 0, 0
		if b.pass.needs.Varyings.Has(batch.Footprint) {
			store.planes.Of[batch.Footprint][first+n] = *footprint
		}
	}
}
