package geometry

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/shade"
)

// In a plain wireframe, the edges of a triangle that is not clipped are lines between its own vertices. To see
// that once for a piece spares making a ring of each triangle, which takes longer than setting up its lines.

// plainWireframe reports whether the piece in hand is one.
func (w *worker) plainWireframe() bool {
	s, p := w.state, &w.state.Polygons
	outlined := (p.Style[Front] == Outlined || p.Cull[Front]) && (p.Style[Back] == Outlined || p.Cull[Back])
	colored := w.out.Sided != 0 || s.Shade.Model == shade.Flat && w.palette&uniform == 0
	return outlined && !colored && !p.Offset[Outlined] && !s.Lines.Stippled
}

// drawWireframe is drawStyled for such a piece.
func (w *worker) drawWireframe(first int) {
	p, flags := &w.state.Polygons, w.input(EdgeFlag)
	hiding := flags.Size != 0 || flags.value.X == 0
	w.kept = w.kept[:0]
	for i := range len(w.indices) / 3 {
		t, m := (*[3]uint32)(w.indices[3*i:]), w.mark(first+i)
		if hiding {
			m = w.withoutHiddenEdges(m, t[:])
		}
		if codes, window := w.clipping.codes, w.out.Window; codes[t[0]]|codes[t[1]]|codes[t[2]] != 0 {
			var r ring
			if w.findRing(&r, t[:], m) && !p.Cull[r.face] {
				w.keepRing(&r, Outlined, t[2])
			}
		} else if !p.Cull[p.face(batch.Area(window[t[0]], window[t[1]], window[t[2]]))] {
			w.keepEdges(t, m)
		}
	}
	w.drawKept(Outlined)
}

// keepEdges adds them to w.kept in the order that keepRing does.
func (w *worker) keepEdges(t *[3]uint32, m mark) {
	if m&thirdEdge != 0 {
		w.kept = append(w.kept, t[2], t[0])
	}
	if m&firstEdge != 0 {
		w.kept = append(w.kept, t[0], t[1])
	}
	if m&secondEdge != 0 {
		w.kept = append(w.kept, t[1], t[2])
	}
}
