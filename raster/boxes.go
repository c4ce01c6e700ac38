package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// A point fills its box, at one depth. To keep no more than that of a small one spares three quarters of a
// primitive's memory, and two thirds of a stamp's work.

// A box takes the place of a primitive. Its fields are as they are there.
type box struct {
	columns, rows uint32
	depth         float32
	color         uint32
}

// pointKind returns boxed for points that are sure to be stamped, and otherwise 0.
func pointKind(p *Pass, style *batch.Style) cells {
	if p.ordered || p.sampleCount > 0 || style.Derived || int(squareSide(style, style.Size)) > stampSize()*batch.Subpixels {
		return 0
	}
	return boxed
}

func prepareBoxesKernel(w *painter, s *stamps, boxes []box, list []uint32) {
	for j := range lanes.Padded(len(list)) {
		b := boxes[int32(list[j])]
		s.place(w, j, unpair(b.columns, b.rows), w.tagOf(b.color, list[j]))
		s.stored[j] = stored(b.depth)
	}
}

func fillBoxesKernel(w *painter, s *stamps, t *tests, out, next []uint32) {
	lanes.Usually(t.plain)
	for j := range len(next) {
		lanes.Prefetch(&w.f.store.boxes[int(next[j])])
		for i := range lanes.Each(int(s.width[j])) {
			at := int(s.first[j]) + i
			for range int(s.height[j]) {
				if t.plain {
					w.markIfNearer(out, at, s.stored[j], s.tag[j])
				} else {
					t.mark(w, out, at, s.stored[j], s.tag[j])
				}
				at += tileWidth
			}
		}
	}
}
