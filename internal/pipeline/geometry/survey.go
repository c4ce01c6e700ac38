package geometry

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A Surveyor is shown a piece of a draw: its state, its vertices in eye space, and three indices
// into them for each triangle. A piece of lines or points has no triangles. It must copy what it keeps.
type Surveyor func(s *State, points []vecmath.Vec3, triangles []uint32)

// survey shows the queued draws to q.Surveyor, in order, instead of drawing them.
func (q *Queue) survey() {
	w := q.worker(0)
	for i := range q.draws {
		d := &q.draws[i]
		if d.state.Viewport.Empty() {
			continue
		}
		w.draw = d
		w.prepareMatrices()
		for from := 0; from < d.primitives; from += d.pieceSize() {
			w.assemble(from, min(d.primitives-from, d.pieceSize()))
			q.surveyed = q.surveyed[:0]
			for first := 0; first < len(w.sources); first += batch.Size {
				sources := w.sources[first:min(first+batch.Size, len(w.sources))]
				w.fetch(Position, sources, &w.object)
				if toEye(&w.matrices, &w.object, &w.points.Position, len(sources)) > 0 {
					divide(&w.points.Position, len(sources))
				}
				for j := range sources {
					q.surveyed = append(q.surveyed, w.points.Position.XYZ(j))
				}
			}
			if d.mode.corners() == 3 {
				q.Surveyor(&d.state.State, q.surveyed, w.indices)
			} else {
				q.Surveyor(&d.state.State, q.surveyed, nil)
			}
		}
	}
	w.draw = nil
}
