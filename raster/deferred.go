package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// Opaque primitives are not shaded as they come. Each leaves only a tag in the pixels that it wins:
// its own number, and that of its run. Later, each run's pixels are packed together, across
// primitives, and shaded. So a pixel is shaded once however often it was covered, and the vectors
// are full however small the triangles are.

// A run is a series of segments that have one pass.
type run struct {
	pass   *Pass
	cells  cells
	claims int // see claims.go
}

const maxRuns = 1<<(32-numberBits) - 1

// openRun returns the part of a tag that names a segment's run.
func (w *painter) openRun(s *segment) uint32 {
	if n := len(w.runs); n == 0 || w.runs[n-1].pass != s.pass {
		if n == maxRuns {
			w.resolve()
		}
		w.runs = append(w.runs, run{pass: s.pass})
	}
	w.runs[len(w.runs)-1].cells |= s.cells
	return uint32(len(w.runs)) << numberBits
}

// coverKernel stores the tags of n spans in the pixels that pass the tests.
func coverKernel(w *painter, t *tests, out []uint32, n int) {
	lanes.Usually(t.plain)
	lanes.Usually(!t.depthLess && t.depthOn && t.depthWrite && !t.stencilOn)
	lanes.Usually(!t.depthLess && !t.depthOn && !t.depthWrite && !t.stencilOn && t.marks)
	for j := range n {
		first, length := w.spans.at(j)
		depths, tag := w.spans.ramp(j), w.spans.tag[j]
		for i := range lanes.Each(length) {
			if depth := depths.at(i); t.plain {
				w.markIfNearer(out, first+i, depth, tag)
			} else {
				t.mark(w, out, first+i, depth, tag)
			}
		}
	}
}

// mark stores a tag at an index of the tile, if its fragment passes the tests.
func (t *tests) mark(w *painter, out []uint32, at int, depth, tag uint32) {
	if t.admit(w, at, depth) {
		if t.marks {
			out[at] = tag
		}
	}
}

// markIfNearer is mark for the plain tests. Unlike mark, it is short enough for Go to inline.
func (w *painter) markIfNearer(out []uint32, at int, depth, tag uint32) {
	if int32(depth) < int32(w.depth[at]) {
		w.depth[at], out[at] = depth, tag
	}
}

// resolve shades the tagged pixels, and leaves none tagged.
func (w *painter) resolve() {
	if w.f.target.Samples == 1 {
		w.shadeTags()
	} else if len(w.runs) > 0 {
		w.shadeClaims()
	}
	clear(w.runs)
	w.runs = w.runs[:0]
}

func (w *painter) shadeTags() {
	for i, r := range w.runs {
		w.fragments.Large = r.cells&large != 0
		e := r.cells.extent()
		left, width := int(e.left), int(e.right-e.left)
		// A few rows at a time keep the fragments in the first-level cache.
		step := queueSize / width
		for row, top := int(e.bottom), int(e.top); row < top; row += step {
			rows := min(step, top-row)
			if n := collect(w, &w.tags, i+1, left, row, width, rows); n > 0 {
				w.shade(r.pass, n)
				deposit(w, i+1, left, row, width, rows)
			}
		}
	}
}

// collectKernel queues the pixels of a rectangle of the tile that belong to a run.
func collectKernel(w *painter, tags *plane, run, left, bottom, width, height int) int {
	count := 0
	for row := range height {
		first := (bottom+row)*tileWidth + left
		pixel := pair(w.area.left+int32(left), w.area.bottom+int32(bottom+row))
		for i := range lanes.Padded(width) {
			if tag := tags[first+i]; tag>>numberBits == uint32(run) {
				w.queue.primitive[count], w.queue.pixel[count] = tag&(1<<numberBits-1), pixel+uint32(i)
				count++
			}
		}
	}
	return count
}

// depositKernel puts the colours of the pixels that collectKernel queued in their places.
func depositKernel(w *painter, run, left, bottom, width, height int) {
	count := 0
	for row := range height {
		first := (bottom+row)*tileWidth + left
		for i := range lanes.Padded(width) {
			if w.tags[first+i]>>numberBits == uint32(run) {
				w.colors[first+i], w.tags[first+i] = w.queue.color[count], 0
				count++
			}
		}
	}
}

const queueSize = 8 * batch.Size

// A fragmentQueue holds fragments on their way through the shader.
type fragmentQueue struct {
	primitive, pixel, color, covered [queueSize + lanes.Width]uint32

	passed [queueSize + lanes.Width]uint32 // see ordered.go
}

// shade colours the first n fragments of the queue.
func (w *painter) shade(p *Pass, n int) {
	f, q := &w.fragments, &w.queue
	for from := 0; from < n; from += batch.Size {
		to := min(from+batch.Size, n)
		f.Primitive, f.Pixel, f.Color, f.Covered = q.primitive[from:to], q.pixel[from:to], q.color[from:to], q.covered[from:to]
		p.shader.Shade(f)
	}
}
