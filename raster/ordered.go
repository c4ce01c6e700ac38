package raster

import "github.com/limn/limn/internal/lanes"

// When fragments are blended, masked or discarded, each must reach its pixel in its turn. They are
// still shaded many spans at a time, since a colour does not depend on the framebuffer.

// drawInOrder draws n spans.
func (w *painter) drawInOrder(p *Pass, n int) {
	switch {
	case p.needs.Solid:
		mergeSolid(w, p, n)
	case p.needs.Gouraud && !p.tests.late:
		w.drawDirectly(p, n)
	case p.tests.none:
		w.drawWhole(p, n)
	default:
		w.drawQueued(p, n)
	}
}

func (w *painter) drawQueued(p *Pass, n int) {
	for from := 0; from < n; {
		count, room := 0, queueSize
		for ; from+count < n && room >= tileWidth; count++ {
			_, length := w.spans.at(from + count)
			room -= length
		}
		if p.tests.ranked {
			w.drawRanked(p, from, count)
		} else if queued := enqueue(w, &p.tests, from, count); queued > 0 {
			w.shade(p, queued)
			merge(w, p, from, count)
		}
		from += count
	}
}

// enqueueKernel queues the fragments of n spans, and returns how many there are. Where it can, it
// tests them first and leaves out those that fail.
func enqueueKernel(w *painter, t *tests, from, n int) int {
	count, seen := 0, 0
	lanes.Usually(!t.late && !t.stencilOn)
	lanes.Usually(t.late && t.pretest && t.depthLess)
	for j := range n {
		first, length := w.spans.at(from + j)
		depths := w.spans.ramp(from + j)
		pixel := w.pixelAt(first)
		for i := range lanes.Each(length) {
			passed := true
			if !t.late {
				passed = t.admit(w, first+i, depths.at(i))
			} else if t.pretest {
				passed = t.passesDepth(w, first+i, depths.at(i))
			}
			var mark uint32
			if passed {
				w.queue.primitive[count], w.queue.pixel[count], mark = w.spans.tag[from+j], pixel+uint32(i), 1
				count++
			}
			w.queue.passed[seen+i] = mark
		}
		seen += length
	}
	return count
}

// pixelAt returns the window's pixel at an index of the tile.
func (w *painter) pixelAt(at int) uint32 {
	column, row := w.inWindow(at)
	return uint32(column + row<<16)
}

// mergeKernel blends the fragments that enqueueKernel queued into the tile.
func mergeKernel(w *painter, p *Pass, from, n int) {
	b := &p.blend
	lanes.Usually(!p.tests.late && b.on && b.over && !b.masked)
	lanes.Usually(!p.tests.late && b.on && !b.over && b.adds && !b.masked)
	count, seen := 0, 0
	for j := range n {
		first, length := w.spans.at(from + j)
		depths := w.spans.ramp(from + j)
		for i := range lanes.Each(length) {
			if w.queue.passed[seen+i] != 0 {
				color, passed := w.queue.color[count], true
				if p.tests.late {
					passed = p.tests.admitLate(w, first+i, depths.at(i), color, w.queue.covered[count])
				}
				if passed {
					w.colors[first+i] = b.blend(color, w.colors[first+i])
				}
				count++
			}
		}
		seen += length
	}
}

// mergeSolidKernel blends n spans whose tags are their colours.
func mergeSolidKernel(w *painter, p *Pass, n int) {
	lanes.Usually(!p.tests.alphaOn && !p.tests.coveredOn && !p.tests.stencilOn && p.blend.on && p.blend.over && !p.blend.masked)
	lanes.Usually(!p.tests.alphaOn && !p.tests.coveredOn && !p.tests.stencilOn && p.blend.on && !p.blend.over && p.blend.adds && !p.blend.masked)
	for j := range n {
		first, length := w.spans.at(j)
		depths := w.spans.ramp(j)
		for i := range lanes.Each(length) {
			color := w.spans.tag[j]
			if p.tests.admitLate(w, first+i, depths.at(i), color, 1) {
				w.colors[first+i] = p.blend.blend(color, w.colors[first+i])
			}
		}
	}
}
