package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// Where no test is on, as for sprites and text, or where one layer is all that a tile has, hardly a
// fragment fails. To shade whole spans then spares packing the fragments together, finding out which are of
// one primitive, and dealing them out again.

// isOneLayer reports whether a tile's work may be that: a few large primitives of one pass, with nothing in front.
func (w *painter) isOneLayer(work []listed) bool {
	count := 0
	for _, s := range work {
		if count += len(s.list); count > scanCount || s.pass != work[0].pass || s.cells&large == 0 {
			return false
		}
	}
	if count == 0 || work[0].pass.needs.Gouraud { // which direct.go does better
		return false
	}
	t := &work[0].pass.tests
	return !t.stencilOn && (!t.depthOn || w.f.target.Depth.Cleared(w.place))
}

// paintedWhole draws such a tile's opaque primitives so, if they hardly overlap.
func (w *painter) paintedWhole(p *Pass, list []uint32) bool {
	const shortest, budget = 24, tileWidth * tileHeight * 17 / 16
	n := scan(w, w.f.store.primitives, list)
	if pixels := w.spans.pixels(n); pixels > budget || pixels < n*shortest {
		return false
	}
	w.drawWhole(p, n)
	return true
}

// drawWhole draws n spans, a batch at a time.
func (w *painter) drawWhole(p *Pass, n int) {
	r, s := &w.fragments.Runs, &w.spans
	r.Given = true
	for from, to := 0, 0; from < n; from = to {
		size, runs := uint32(0), 0
		for ; to < n && size+s.place[to]>>16 <= batch.Size; to++ {
			if to == from || s.tag[to] != s.tag[to-1] {
				r.First[runs] = size
				runs++
			}
			size += s.place[to] >> 16
		}
		r.Count = runs
		enqueueAll(w, from, to-from)
		w.shade(p, int(size))
		mergeAll(w, p, from, to-from)
	}
	r.Given = false
}

func enqueueAllKernel(w *painter, from, n int) {
	count := 0
	for j := range n {
		first, length := w.spans.at(from + j)
		pixel := w.pixelAt(first)
		for i := range lanes.Padded(length) {
			w.queue.primitive[count+i], w.queue.pixel[count+i] = w.spans.tag[from+j], pixel+uint32(i)
		}
		count += length
	}
}

func mergeAllKernel(w *painter, p *Pass, from, n int) {
	t, b := &p.tests, &p.blend
	lanes.Usually(t.none && b.on && b.over && !b.masked)
	lanes.Usually(t.none && b.on && !b.over && b.adds && !b.masked)
	lanes.Usually(t.none && !b.on && !b.masked)
	lanes.Usually(!t.none && t.depthLess && t.depthWrite && !t.stencilOn && !b.on && !b.masked)
	count := 0
	for j := range n {
		first, length := w.spans.at(from + j)
		depths := w.spans.ramp(from + j)
		for i := range lanes.Each(length) {
			passed := true
			if !t.none {
				passed = t.admit(w, first+i, depths.at(i))
			}
			if passed {
				w.colors[first+i] = b.blend(w.queue.color[count+i], w.colors[first+i])
			}
		}
		count += length
	}
}
