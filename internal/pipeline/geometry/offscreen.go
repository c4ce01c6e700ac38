package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// Most of a sky or a floor is out of view. To drop such triangles first costs the others a second
// projection, and spares lighting and mapping all the vertices that only they use.

// dropOffscreen does that for the piece in hand, if a sample of its vertices shows that it will pay.
func (w *worker) dropOffscreen() {
	const fewest, sampled = 192, 16
	s := w.state
	if len(w.sources) < fewest || w.view != &s.guarded || s.firstLeads || s.styles[3].Smooth || !s.Lighting && s.generated == 0 {
		return
	}
	sample := lanes.Resize(w.kept[:0], sampled)
	for i := range sample {
		sample[i] = w.sources[i*(len(w.sources)-1)/(sampled-1)]
	}
	if w.kept = sample; w.countOffscreen(sample) <= sampled/2 {
		return
	}
	w.countOffscreen(w.sources)

	const unused = 1<<32 - 1
	codes, places, sources, kept := w.clipping.codes, lanes.Resize(w.places[:0], len(w.sources)), w.kept[:0], w.indices[:0]
	for i := range places {
		places[i] = unused
	}
	for t := w.indices; len(t) >= 3; t = t[3:] {
		if codes[t[0]]&codes[t[1]]&codes[t[2]] != 0 {
			continue
		}
		for _, vertex := range t[:3] {
			if places[vertex] == unused {
				places[vertex], sources = uint32(len(sources)), append(sources, w.sources[vertex])
			}
			kept = append(kept, places[vertex])
		}
	}
	w.indices, w.sources, w.places, w.kept = kept, append(w.sources[:0], sources...), places, sources
}

// countOffscreen returns how many of some vertices lie outside the viewport, and leaves their outcodes.
func (w *worker) countOffscreen(all []uint32) (count int) {
	w.out.Window = lanes.Resize(w.out.Window[:0], len(all))
	w.clipping.reset(len(all), 0)
	for first := 0; first < len(all); first += batch.Size {
		sources := all[first:min(first+batch.Size, len(all))]
		w.fetch(Position, sources, &w.object)
		count += project(&w.matrices, &w.state.exact, &w.object, w.out.Window, &w.clipping, first, len(sources))
	}
	return count
}
