package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Lines draws a line for each two indices. A line that starts where the one before it ended goes on
// with its stipple pattern, from the given count, which is in steps of 1/batch.StippleSteps of a pixel.
// The new count is returned, if the lines are stippled.
func (b *Binner) Lines(p *Pass, style *batch.Style, v *batch.Vertices, indices []uint32, stipple int) int {
	s := b.begin(p, style, 0)
	for len(indices) > 0 {
		count := min(len(indices)/2, batch.Size)
		first, ok := b.reserve(count)
		if !ok {
			break
		}
		var n int
		if copy(s.indices[:], indices[:2*count]); style.Smooth || p.needs.Varyings.Has(batch.Footprint) {
			n, stipple = b.outlineLines(v, first, count, stipple)
		} else {
			n = cullLines(s, s.indices[:], v.Window, int(style.Size), count)
		}
		setUpLines(s, v, b.f.store.primitives[first:], b.anchorsFrom(first), n)
		b.finish(v, first, n)
		indices = indices[2*count:]
	}
	return stipple
}

// cullLinesKernel keeps the aliased lines that might cover a pixel.
func cullLinesKernel(s *setup, indices []uint32, window []batch.Window, width, n int) int {
	kept := 0
	for i := range lanes.Each(n) {
		from, to, _, _ := lanes.Four(indices, int32(i)*2)
		o := newLine(window[from], window[to]).aliased(int32(width))
		if box := s.bounds.intersect(o.box); box.left < box.right && box.bottom < box.top {
			s.keepLine(kept, from, to, o, box)
			kept++
		}
	}
	return kept
}

// keepLine makes a line number n of the batch, given the part of its box that is drawn.
func (s *setup) keepLine(n int, from, to uint32, o outline, box extent) {
	s.a[n], s.c[n], s.widths[n] = int32(from), int32(to), o.halfWidth
	s.columns[n], s.rows[n] = pair(box.left, box.right), pair(box.bottom, box.top)
	s.size[n] = max(o.box.right-o.box.left, o.box.top-o.box.bottom)
}

// A line is a segment, with its axes named by which it moves further along.
type line struct {
	from, to batch.Window
	steep    bool // y is the major axis
}

func newLine(from, to batch.Window) line {
	return line{from, to, abs(to.Y-from.Y) > abs(to.X-from.X)}
}

func abs(x int32) int32 { return max(x, -x) }

// axes converts between x and y, and major and minor, in either direction.
func axes(steep bool, x, y int32) (int32, int32) {
	if steep {
		x, y = y, x
	}
	return x, y
}

// An outline is the band of pixels that a line may touch.
type outline struct {
	box        extent
	halfWidth  int32 // along the minor axis, in subpixels
	first, end int32 // of an aliased line's steps along the major axis
}

// aliased follows OpenGL 1.5, section 3.4.1: a pixel is drawn if the line leaves the diamond inside
// it. That comes to one pixel for each step along the major axis, and only the ends need thought.
func (l line) aliased(width int32) outline {
	major0, minor0 := axes(l.steep, l.from.X, l.from.Y)
	major1, minor1 := axes(l.steep, l.to.X, l.to.Y)
	// A wide line is a thin one at its lower edge, repeated.
	shiftX, shiftY := axes(l.steep, 0, (width-1)*(batch.Subpixels/2))
	first := step(major0, inDiamond(l.from.X-shiftX, l.from.Y-shiftY), major1 > major0)
	end := step(major1, inDiamond(l.to.X-shiftX, l.to.Y-shiftY), major1 > major0)

	halfWidth := width * (batch.Subpixels / 2)
	low, high := min(minor0, minor1)-halfWidth, max(minor0, minor1)+halfWidth
	if minor0 != minor1 {
		low, high = low-batch.Subpixels, high+batch.Subpixels // the line runs on to the middle of an end pixel
	}
	left, bottom := axes(l.steep, min(first, end), firstPixel(low))
	right, top := axes(l.steep, max(first, end), firstPixel(high))
	return outline{extent{left, bottom, right, top}, halfWidth, first, end}
}

// step returns where along the major axis a line's pixels begin or end, given an end of the line.
func step(major int32, inDiamond, forward bool) int32 {
	at := firstPixel(major)
	if inDiamond {
		if at = (major - 1) >> 8; !forward {
			at++
		}
	}
	return at
}

func pixels(subpixels int32) float32 { return float32(float32(subpixels) * (1.0 / batch.Subpixels)) }

// inDiamond reports whether a point lies in its pixel's diamond. As the specification says, ties are
// settled by moving the point a little to the left, and less than that down.
func inDiamond(x, y int32) bool {
	const half = batch.Subpixels / 2
	x, y = (x-1)&(batch.Subpixels-1)+1-half, (y-1)&(batch.Subpixels-1)+1-half
	distance := abs(x) + abs(y)
	return distance < half || distance == half && x > 0
}

func setUpLinesKernel(s *setup, v *batch.Vertices, out []primitive, anchors []batch.Anchor, n int) {
	for i := range lanes.Padded(n) {
		l, p := newLine(v.Window[s.a[i]], v.Window[s.c[i]]), boxOf(unpair(s.columns[i], s.rows[i]))
		if along, half := (xy{l.to.X - l.from.X, l.to.Y - l.from.Y}), s.widths[i]; along.y != 0 {
			if along.y < 0 {
				along = xy{-along.x, -along.y}
			}
			x, y := axes(l.steep, 0, half)
			p.start, p.corner = xy{l.to.X - x, l.to.Y - y}, xy{l.to.X + x, l.to.Y + y}
			p.long, p.lower, p.upper = along, along, along
		} else {
			// The sides are the box's, but depth is measured from the line, wherever the box is cut.
			p.start.x, p.corner.x = min(l.from.X, l.to.X)-half-2*batch.Subpixels, max(l.from.X, l.to.X)+half+2*batch.Subpixels
		}

		perX, perY := l.gradient()
		rise := l.from.Depth - l.to.Depth
		p.depthPerX, p.depthPerY = float32(rise*perX), float32(rise*perY)
		p.depth = l.to.Depth + float32(p.depthPerX*pixels(p.start.x-l.to.X)) + float32(p.depthPerY*pixels(p.start.y-l.to.Y))
		if s.solid {
			p.color = vecmath.PackColor(v.Front[batch.Color][s.c[i]])
		}
		if out[i] = p; s.smooth {
			near := nearness(l.from, l.to)
			anchors[i], s.b[i], s.area[i] = anchorAt(l.to, perX*(near-1), perY*(near-1)), s.c[i], 1
			s.aPerX[i], s.aPerY[i], s.bPerX[i], s.bPerY[i] = perX*near, perY*near, 0, 0
		}
	}
}

// gradient returns how much of the way from its end to its start a line goes with each pixel in x and in y.
// Everything varies along the major axis alone. A line shorter than a pixel counts as one long, or its
// only pixel could lie many lengths beyond its end.
func (l line) gradient() (float32, float32) {
	major, _ := axes(l.steep, l.from.X-l.to.X, l.from.Y-l.to.Y)
	perX, perY := batch.Subpixels/float32(max(abs(major), batch.Subpixels)), float32(0)
	if major < 0 {
		perX = -perX
	}
	if l.steep {
		perX, perY = 0, perX
	}
	return perX, perY
}
