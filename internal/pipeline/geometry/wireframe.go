package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/shade"
)

// In a plain wireframe, a triangle's edges are lines between its own vertices. To see that once for a
// piece spares making a ring of each triangle, which takes longer than setting up its lines.

// plainWireframe reports whether the piece in hand is one.
func (w *worker) plainWireframe() bool {
	s, p := w.state, &w.state.Polygons
	outlined := (p.Style[Front] == Outlined || p.Cull[Front]) && (p.Style[Back] == Outlined || p.Cull[Back])
	colored := w.out.Sided != 0 || s.Shade.Model == shade.Flat && w.palette&uniform == 0
	return outlined && !colored && !p.Offset[Outlined] && !s.Lines.Stippled && w.clipping.outside == 0
}

// drawWireframe is drawStyled for such a piece.
func (w *worker) drawWireframe(first int) {
	p, window, flags := &w.state.Polygons, w.out.Window, w.input(EdgeFlag)
	hiding := flags.Size != 0 || flags.value.X == 0
	lines, n := lanes.Resize(w.kept[:0], 2*len(w.indices)), 0
	for i := range len(w.indices) / 3 {
		t := (*[3]uint32)(w.indices[3*i:])
		if p.Cull[p.face(batch.Area(window[t[0]], window[t[1]], window[t[2]]))] {
			continue
		}
		m := w.mark(first + i)
		if hiding {
			m = w.withoutHiddenEdges(m, t[:])
		}
		// A polygon's first edge is its first triangle's last.
		edges := (*[6]uint32)(lines[n:])
		edges[0], edges[1] = t[2], t[0]
		k := 2 * (m / thirdEdge & 1)
		edges[k], edges[k+1] = t[0], t[1]
		k += 2 * (m / firstEdge & 1)
		edges[k], edges[k+1] = t[1], t[2]
		n += int(k + 2*(m/secondEdge&1))
	}
	w.kept = lines[:n]
	w.drawKept(Outlined)
}
