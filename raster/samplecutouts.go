package raster

import "github.com/limn/limn/internal/lanes"

// This is cutouts.go for samples, each of which keeps a rank of its own.

// drawRankedSamples draws n patches that fit in the queue. The ranking has the ranks of the prepared primitives.
func (w *painter) drawRankedSamples(p *Pass, colors []uint32, from, n int) {
	s := &w.sampling.patches
	if queued := enqueueRankedSamples(w, s, from, n); queued > 0 {
		w.shade(p, queued)
		mergeRankedSamples(w, s, &p.tests, colors, from, n)
	}
}

// hopefuls returns the mask of the samples that primitive j may win at pixel i of patch k, which is inner if it covers all.
func (w *painter) hopefuls(s *patches, j, k, i int, inner bool) uint32 {
	f, at := s.fragment(j, k, s.spot(j, i)), int(s.at[k])+i
	return w.mayWin(at, 0, inner || s.covers(j, f, 0), f.depths[0]) | w.mayWin(at, 1, inner || s.covers(j, f, 1), f.depths[1]) |
		w.mayWin(at, 2, inner || s.covers(j, f, 2), f.depths[2]) | w.mayWin(at, 3, inner || s.covers(j, f, 3), f.depths[3])
}

// mayWin returns a sample's bit if it is covered, and not behind what is there.
func (w *painter) mayWin(at, sample int, covered bool, depth float32) uint32 {
	bit := uint32(0)
	if covered && int32(depth) <= int32(w.depth[at+sample*planeSize]) {
		bit = 1 << uint32(sample)
	}
	return bit
}

func enqueueRankedSamplesKernel(w *painter, s *patches, from, n int) int {
	count := 0
	for k := range n {
		j := int(s.owner[from+k])
		for i := range lanes.Padded(patchSize()) {
			var mask uint32
			if s.large && from+k >= s.covered[j] {
				mask = w.hopefuls(s, j, from+k, i, true)
			} else {
				mask = w.hopefuls(s, j, from+k, i, false)
			}
			if lanes.Seldom(mask != 0) {
				w.queue.primitive[count], w.queue.pixel[count] = s.tag[j], uint32(s.pixelOf(from+k, i))
				count++
			}
			w.queue.passed[k*patchSize()+i] = mask
		}
	}
	return count
}

func mergeRankedSamplesKernel(w *painter, s *patches, t *tests, colors []uint32, from, n int) {
	lanes.Usually(t.depthLess)
	count := 0
	for k := range n {
		j, first := int(s.owner[from+k]), int(s.at[from+k])
		for i := range lanes.Padded(patchSize()) {
			if mask := w.queue.passed[k*patchSize()+i]; lanes.Seldom(mask != 0) {
				if color := w.queue.color[count]; lanes.Seldom(t.alpha.holds(color>>24, t.alphaReference)) {
					f, rank := s.fragment(j, from+k, s.spot(j, i)), w.ranking.of[j]
					w.contest(t, colors, first+i, mask&1, f.depths[0], color, rank)
					w.contest(t, colors, first+i+planeSize, mask&2, f.depths[1], color, rank)
					w.contest(t, colors, first+i+2*planeSize, mask&4, f.depths[2], color, rank)
					w.contest(t, colors, first+i+3*planeSize, mask&8, f.depths[3], color, rank)
				}
				count++
			}
		}
	}
}

// contest gives a sample to a fragment that has its bit, if that wins it.
func (w *painter) contest(t *tests, colors []uint32, at int, bit uint32, depth float32, color, rank uint32) {
	if stored := uint32(int32(depth)); bit != 0 && t.wins(stored, w.depth[at], rank, w.ranking.samples[at]) {
		colors[at], w.depth[at], w.ranking.samples[at] = color, stored, rank
	}
}
