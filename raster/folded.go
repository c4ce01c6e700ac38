package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/target"
)

// If all that a multisampled tile has is one layer of large, opaque triangles, it is folded: see target/folded.go.
// That spares clearing, testing and averaging the samples inside them.

// paintedFolded draws a tile's work so, if it is of that kind.
func (w *painter) paintedFolded(work []listed) bool {
	list := w.foldableList(work)
	if len(list) == 0 {
		return false
	}
	p, t, m := work[0].pass, &w.f.target, w.samples()
	s := &m.patches
	w.begin(p)
	w.direct, s.deferred = p.needs.Gouraud && !p.needs.Solid, false
	if w.takePrimitives(work[0].segment, list); s.fitting(0, len(list)) < len(list) {
		return false
	}
	if s.list(0, len(list)); !m.planFold(len(list)) {
		return false
	}

	colors, pixels := t.Color.Fold(w.place, &m.fold)
	if p.tests.depthOn {
		m.fold.Slopes = m.fold.Slopes[:0]
		for j := range list {
			m.fold.Slopes = append(m.fold.Slopes, s.slope(j))
		}
		w.depth, _ = t.Depth.Fold(w.place, &m.fold)
	}
	if w.loaded = true; w.direct || w.solid {
		paintInsides(w, s, p, pixels, len(list))
		s.folded = true
		paintPatches(w, s, p, colors, 0, len(list))
		s.folded = false
	} else {
		for j := range list {
			w.drawGeneral(p, colors, s.starts[j], s.covered[j])
			w.shadeInside(p, pixels, j)
		}
	}
	t.Color.Average(w.place, &m.fold)
	return true
}

// foldableList returns the triangles of a tile's work, if they are opaque and would pass the tests by themselves.
func (w *painter) foldableList(work []listed) []uint32 {
	if len(work) == 0 {
		return nil
	}
	p, t := work[0].pass, &w.f.target
	plain := p.sampled && p.colored && !p.ordered && (p.sortable || p.tests.none)
	if !plain || w.f.staging || !t.Color.Foldable(w.place) || p.tests.depthOn && !t.Depth.Foldable(w.place) {
		return nil
	}
	list := w.joined[:0]
	for _, s := range work {
		if s.pass != p || s.cells&large == 0 || len(list)+len(s.list) > stampCount {
			return nil
		}
		list = append(list, s.list...)
	}
	if p.tests.depthOn {
		for _, number := range list {
			if _, far := w.f.store.primitives[number].depthBounds(2 * MaxSize); !(far < float32(t.Depth.ClearedTo(w.place))) {
				return nil
			}
		}
	}
	return list
}

// planFold notes what each patch holds, given the list of n triangles, and moves those on their edges to the
// start of the planes. It reports whether enough are inside one, and none of those is touched by another.
func (m *sampling) planFold(n int) bool {
	s, f := &m.patches, &m.fold
	bits := (s.widthBits + s.heightBits) & 7
	notes := lanes.Resize(f.Notes, target.TileArea>>bits)
	clear(notes)
	f.PatchBits, f.Notes, f.Split = bits, notes, f.Split[:0]

	inside, clashes := 0, target.Untouched
	for j := range n {
		for _, at := range s.at[s.covered[j]:s.starts[j+1]] {
			note := &notes[at>>bits]
			clashes, *note = clashes|*note, target.Inside+target.Note(j)
		}
		inside += s.starts[j+1] - s.covered[j]
	}
	if clashes != target.Untouched || 4*inside < s.starts[n] {
		return false
	}

	split, count := lanes.Resize(f.Split, len(notes)+1), 0
	for j := range n {
		edges := s.at[s.starts[j]:s.covered[j]]
		for k, at := range edges {
			note, next := notes[at>>bits], count+1
			if split[count] = at; note == target.Untouched {
				note, count = target.Split+target.Note(count), next
			}
			clashes |= ^note & target.Split
			notes[at>>bits], edges[k] = note, int32(note-target.Split)<<bits
		}
	}
	f.Split = split[:count]
	return clashes == target.Untouched
}

func (s *patches) slope(j int) target.Slope {
	return target.Slope{
		Depth: s.depth[j], PerX: s.depthPerX[j], PerY: s.depthPerY[j], X: s.across[j], Y: s.rise[j],
		Samples: [...]float32{s.rises[0][j], s.rises[1][j], s.rises[2][j], s.rises[3][j]},
	}
}

// paintInsidesKernel colours the pixels of the patches that n triangles cover.
func paintInsidesKernel(w *painter, s *patches, p *Pass, pixels []uint32, n int) {
	lanes.Usually(w.direct && p.needs.Opaque)
	for j := range n {
		first := s.covered[j]
		count := s.starts[j+1] - first
		for i := range lanes.Padded(patchSize()) {
			for k := range count {
				pixels[int(s.at[first+k])+i] = w.sampleColor(s, p, j, first+k, i)
			}
		}
	}
}

// shadeInside does that for triangle j with the pass's shader.
func (w *painter) shadeInside(p *Pass, pixels []uint32, j int) {
	s := &w.sampling.patches
	w.fragments.Large = true
	for from, step := s.covered[j], queueSize/patchSize(); from < s.starts[j+1]; from += step {
		count := min(step, s.starts[j+1]-from)
		enqueueInside(w, s, j, from, count)
		w.shade(p, count*patchSize())
		depositInside(w, s, pixels, from, count)
	}
}

func enqueueInsideKernel(w *painter, s *patches, j, from, n int) {
	for k := range n {
		for i := range lanes.Padded(patchSize()) {
			w.queue.primitive[k*patchSize()+i], w.queue.pixel[k*patchSize()+i] = s.tag[j], uint32(s.pixelOf(from+k, i))
		}
	}
}

func depositInsideKernel(w *painter, s *patches, pixels []uint32, from, n int) {
	for k := range n {
		for i := range lanes.Padded(patchSize()) {
			pixels[int(s.at[from+k])+i] = w.queue.color[k*patchSize()+i]
		}
	}
}
