package raster

import "github.com/limn/limn/internal/lanes"

// A point fills its box, at one depth. To know that spares it two thirds of a stamp's work.

func prepareBoxesKernel(w *painter, s *stamps, primitives []primitive, list []uint32) {
	for j := range lanes.Padded(len(list)) {
		p := primitives[int32(list[j])]
		s.place(w, j, p, list[j])
		s.stored[j] = stored(p.depth)
	}
}

func fillBoxesKernel(w *painter, s *stamps, t *tests, out, next []uint32) {
	lanes.Usually(t.plain)
	for j := range len(next) {
		lanes.Prefetch(&w.f.store.primitives[int(next[j])])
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
