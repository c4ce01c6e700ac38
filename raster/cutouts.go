package raster

import (
	"math"
	"slices"

	"github.com/limn/limn/internal/lanes"
)

// The alpha test can cut a fragment only once it has been shaded. But if what passes is opaque, a pixel ends
// with its nearest fragment in whatever order they come. So such cut-outs are drawn from front to back, which
// spares shading most of what they hide. Only equal depths depend on the order. To settle those, each
// primitive has a rank, which it leaves as the tag of the pixels that it wins.

// A ranking is what a painter needs for that.
type ranking struct {
	last uint32   // the highest rank that a tag may hold
	keys []uint64 // a depth, and in the low half a place in the list
	list [scanCount]uint32
	of   [maxSpans]uint32 // each span's rank, or with samples each primitive's

	samples [maxSamples * planeSize]uint32 // take the place of tags: see samplecutouts.go
}

// cutsOut reports whether a pass is of that kind.
func (p *Pass) cutsOut(depth Comparison) bool {
	t := &p.tests
	return t.alphaOn && !t.coveredOn && t.pretest && t.depthWrite && (depth == Less || depth == LessOrEqual) &&
		!p.blend.on && !p.blend.masked && !p.needs.Solid && !p.general &&
		(p.sampleCount == 0 || p.colored && !p.needs.Masks && !p.alphaToCoverage && !p.alphaToOne)
}

// drawFrontToBack draws a list of cut-outs. No pixel may have the tag of a run.
func (w *painter) drawFrontToBack(s *segment, list []uint32) {
	if w.ranking == nil {
		w.ranking = new(ranking)
	}
	r, primitives := w.ranking, w.f.store.primitives
	if r.last+uint32(len(list)) >= 1<<numberBits { // A rank must not look like a run's tag.
		r.last, w.tags = 0, plane{}
		clear(r.samples[:])
	}
	r.keys = r.keys[:0]
	for i, number := range list {
		r.keys = append(r.keys, uint64(math.Float32bits(primitives[number].depth))<<32|uint64(i))
	}
	slices.Sort(r.keys)

	for keys := range slices.Chunk(r.keys, scanCount) {
		for i, key := range keys {
			r.list[i] = list[uint32(key)]
		}
		if s.pass.sampleCount > 0 {
			for i, key := range keys {
				r.of[i] = r.last + 1 + uint32(key)
			}
			w.drawPatches(s, r.list[:len(keys)])
			continue
		}
		n, i := scan(w, primitives, r.list[:len(keys)]), 0
		for j, number := range w.spans.tag[:n] {
			for r.list[i] != number {
				i++
			}
			r.of[j] = r.last + 1 + uint32(keys[i])
		}
		w.drawInOrder(s.pass, n)
	}
	r.last += uint32(len(list))
}

// drawRanked draws n spans that fit in the queue.
func (w *painter) drawRanked(p *Pass, from, n int) {
	if queued := enqueueRanked(w, from, n); queued > 0 {
		w.shade(p, queued)
		mergeRanked(w, &p.tests, from, n)
	}
}

// enqueueRankedKernel is enqueueKernel for cut-outs. It marks a fragment with its depth, plus 1.
func enqueueRankedKernel(w *painter, from, n int) int {
	count, seen := 0, 0
	for j := range n {
		first, length := w.spans.at(from + j)
		depths, pixel := w.spans.ramp(from+j), w.pixelAt(first)
		for i := range lanes.Each(length) {
			mark := uint32(0)
			if depth := depths.at(i); lanes.Seldom(int32(depth) <= int32(w.depth[first+i])) {
				w.queue.primitive[count], w.queue.pixel[count], mark = w.spans.tag[from+j], pixel+uint32(i), depth+1
				count++
			}
			w.queue.passed[seen+i] = mark
		}
		seen += length
	}
	return count
}

// mergeRankedKernel is mergeKernel for cut-outs.
func mergeRankedKernel(w *painter, t *tests, from, n int) {
	lanes.Usually(t.depthLess)
	count, seen := 0, 0
	for j := range n {
		first, length := w.spans.at(from + j)
		for i := range lanes.Each(length) {
			if mark, at := w.queue.passed[seen+i], first+i; lanes.Seldom(mark != 0) {
				color, depth, rank := w.queue.color[count], mark-1, w.ranking.of[from+j]
				if t.wins(depth, w.depth[at], rank, w.tags[at]) && t.alpha.holds(color>>24, t.alphaReference) {
					w.colors[at], w.depth[at], w.tags[at] = color, depth, rank
				}
				count++
			}
		}
		seen += length
	}
}

// wins reports whether a fragment would take a pixel from another, were they drawn in the order of their ranks.
func (t *tests) wins(depth, otherDepth, rank, otherRank uint32) bool {
	winsTie := int32(rank) > int32(otherRank)
	if t.depthLess {
		winsTie = int32(rank) < int32(otherRank)
	}
	return int32(depth) < int32(otherDepth) || depth == otherDepth && winsTie
}
