package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
)

// A multisampled pixel has four samples, each with its own coverage, depth, stencil value and colour
// (OpenGL 1.5, section 3.2.1). A tile has a plane for each. This file and samplestamps.go find the
// samples that primitives cover, as scan.go and stamp.go find pixels. A pixel is still shaded just once for each
// primitive in it, at its centre: see sampletags.go and general.go.

const (
	planeSize  = target.PlaneSize
	maxSamples = target.MaxSamples
)

// A sampling is what a painter needs beyond its own to work sample by sample.
type sampling struct {
	tags   [maxSamples * planeSize]uint32
	spans  [maxSamples]sampleSpans
	stamps sampleStamps
	edges  edges

	colors []uint32 // the tile's planes
}

// sampleSpans holds what each of the painter's spans is for one sample.
type sampleSpans struct {
	from, to [maxSpans]int32 // the pixels of the span whose sample is covered
	rowDepth [maxSpans]float32
}

// A sample is how a pass treats one of a pixel's samples.
type sample struct {
	at     xy      // where coverage is decided, in subpixels from the centre
	dx, dy float32 // where the depth is taken, in pixels
	limit  int32   // no column from this on is covered
}

var sampleOffsets = [maxSamples]xy{
	{batch.FirstSampleX, batch.FirstSampleY}, {batch.SecondSampleX, batch.SecondSampleY},
	{-batch.SecondSampleX, -batch.SecondSampleY}, {-batch.FirstSampleX, -batch.FirstSampleY},
}

// drawSamples is draw for a multisampled target, and for any pass that is general.
func (w *painter) drawSamples(s *segment, list []uint32) {
	p, m := s.pass, w.sampling
	out := m.colors
	w.direct = p.needs.Gouraud && !p.needs.Solid && !p.ordered && len(w.runs) == 0
	switch {
	case p.invisible, w.direct:
	case p.ordered || p.needs.Solid:
		w.resolve()
	default:
		w.run, out = w.openRun(s), m.tags[:]
	}
	if s.cells&large == 0 && p.sampled && !p.general {
		w.stampAll(s, out, list)
		return
	}
	for len(list) > 0 {
		some := list[:min(len(list), scanCount)]
		list = list[len(some):]
		if n := scanSamples(w, m, p, w.f.store.primitives, some); p.general {
			w.drawGeneral(p, n)
		} else {
			coverSamples(w, m, p, out, n)
		}
	}
}

// A stretch is the columns from left to just before right.
type stretch struct{ left, right int32 }

// covered returns the columns of a row, within bounds, where p covers a sample. If there are none,
// the stretch is one that adds nothing to a union.
func (s *sample) covered(p *primitive, pass *Pass, row int32, bounds stretch) stretch {
	left, right := p.spanAt(centre(row)+s.at.y, s.at.x)
	left, right = max(left, bounds.left), min(right, bounds.right, s.limit)
	if pass.sampled { // the box holds rows where only some samples are level with the triangle
		if y := centre(row) + s.at.y - p.start.y; y < 0 || y >= p.long.y {
			right = 0
		}
	}
	if left >= right {
		left, right = MaxSize, 0
	}
	return stretch{left, right}
}

// keep stores a sample's part of span j, which starts at a column and has a depth at its pixels' centres.
func (s *sampleSpans) keep(j int, covered stretch, left int32, rowDepth float32) {
	s.from[j], s.to[j], s.rowDepth[j] = covered.left-left, covered.right-left, rowDepth
}

// rise returns how much deeper a primitive is at a distance from a pixel's centre.
func rise(perX, perY, dx, dy float32) float32 { return float32(perX*dx) + float32(perY*dy) }

// scanSamplesKernel is scanKernel for samples. A span holds the pixels that have any covered.
func scanSamplesKernel(w *painter, m *sampling, pass *Pass, primitives []primitive, list []uint32) int {
	count := 0
	for j := range len(list) {
		p := fetch(primitives, list, j)
		bottom, top := max(int(p.rows)&0xFFFF, int(w.area.bottom)), min(int(p.rows)>>16, int(w.area.top))
		tag := w.tagOf(p.color, list[j])
		for i := range lanes.Each(top - bottom) {
			row, at := int32(bottom+i), &pass.samples
			bounds := stretch{max(int32(p.columns&0xFFFF), w.area.left), min(int32(p.columns>>16), w.area.right)}
			a, b := at[0].covered(p, pass, row, bounds), at[1].covered(p, pass, row, bounds)
			c, d := at[2].covered(p, pass, row, bounds), at[3].covered(p, pass, row, bounds)
			if left, right := min(a.left, b.left, c.left, d.left), max(a.right, b.right, c.right, d.right); left < right {
				s, depth := &w.spans, p.depth+float32(p.depthPerY*fromCentre(row, p.start.y))
				s.place[count] = pair((row-w.area.bottom)*tileWidth+left-w.area.left, right-left)
				s.tag[count], s.depthPerX[count], s.firstX[count] = tag, p.depthPerX, fromCentre(left, p.start.x)
				m.spans[0].keep(count, a, left, depth+rise(p.depthPerX, p.depthPerY, at[0].dx, at[0].dy))
				m.spans[1].keep(count, b, left, depth+rise(p.depthPerX, p.depthPerY, at[1].dx, at[1].dy))
				m.spans[2].keep(count, c, left, depth+rise(p.depthPerX, p.depthPerY, at[2].dx, at[2].dy))
				m.spans[3].keep(count, d, left, depth+rise(p.depthPerX, p.depthPerY, at[3].dx, at[3].dy))
				count++
			}
		}
	}
	return count
}

// covers reports whether the sample of pixel i of span j is covered.
func (s *sampleSpans) covers(j int, i int32) bool { return s.to[j] > i && s.from[j] <= i }

// tag stores a tag in the sample of pixel i of span j, if that is covered and passes the tests.
func (s *sampleSpans) tag(w *painter, t *tests, out []uint32, at, j int, i int32, across float32, tag uint32) {
	if s.covers(j, i) {
		t.mark(w, out, at, stored(s.rowDepth[j]+across), tag)
	}
}

// coverSamplesKernel is coverKernel for samples.
func coverSamplesKernel(w *painter, m *sampling, p *Pass, out []uint32, n int) {
	t := &p.tests
	lanes.Usually(t.depthLess && t.depthWrite && !t.stencilOn && t.marks && w.direct && p.needs.Opaque)
	lanes.Usually(t.depthLess && t.depthWrite && !t.stencilOn && t.marks && !w.direct)
	lanes.Usually(!t.depthLess && t.depthOn && t.depthWrite && !t.stencilOn && t.marks)
	for j := range n {
		first, length := w.spans.at(j)
		depths := w.spans.ramp(j)
		left, row := w.inWindow(first)
		for i := range lanes.Padded(length) {
			pixel, across, tag := int32(i), depths.across(i), w.sampleValue(p, &w.spans.tag[j], int32(left+i), int32(row))
			m.spans[0].tag(w, t, out, first+i, j, pixel, across, tag)
			m.spans[1].tag(w, t, out, first+i+planeSize, j, pixel, across, tag)
			m.spans[2].tag(w, t, out, first+i+2*planeSize, j, pixel, across, tag)
			m.spans[3].tag(w, t, out, first+i+3*planeSize, j, pixel, across, tag)
		}
	}
}
