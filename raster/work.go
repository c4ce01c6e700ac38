package raster

import "github.com/limn/limn/internal/lanes"

// A tile could simply draw its segments one after another. This file gives the same pixels sooner.

// listed is a segment with its list.
type listed struct {
	*segment
	list []uint32
}

// A joinedList holds the lists of several segments.
type joinedList = [maxJoined + lanes.Width]uint32

const maxJoined = 1 << 12

// plan returns a tile's segments, in the order in which to draw them.
func (w *painter) plan(t *tile) []listed {
	w.work = w.work[:0]
	for next := t.first; next != 0; next = w.f.segments[next-1].next {
		link := &w.f.segments[next-1]
		s := &link.binner.segments[link.segment]
		list := link.binner.lists[s.first:s.end]
		if s.cells&large != 0 || len(list) < ahead && s.cells&boxed == 0 {
			prefetchFirst(w.f.store.primitives, list)
		}
		w.work = append(w.work, listed{s, list})
	}
	nearerFirst(w.work)
	w.early, w.alone = 0, w.isOneLayer(w.work)
	return w.work
}

// join takes the first segment, and any after it that are best drawn as one with it. It returns that one, its
// list, and how many were taken. Those that are hidden add nothing to the list.
func (w *painter) join(work []listed) (joined segment, list []uint32, taken int) {
	if w.hidden(work[0].segment) {
		return joined, nil, 1
	}
	joined, list = *work[0].segment, work[0].list
	for taken = 1; taken < len(work); taken++ {
		s := work[taken]
		if len(list)+len(s.list) > maxJoined || !w.belongTogether(&joined, s.segment) {
			break
		}
		if w.hidden(s.segment) {
			continue
		}
		if &list[0] != &w.joined[0] {
			list = append(w.joined[:0], list...)
		}
		list = append(list, s.list...)
		joined.cells |= s.cells
	}
	return joined, list, taken
}

func (w *painter) belongTogether(a, b *segment) bool {
	switch {
	case a.pass != b.pass || a.cells&boxed != b.cells&boxed:
		return false
	case w.alone || a.pass.tests.ranked: // These ways need to see all the primitives.
		return true
	}
	// A short list of small primitives gives no time to fetch them from another core's cache. But if
	// a is all in front, it may hide b.
	return (a.cells|b.cells)&large == 0 && b.depths.near <= a.depths.far
}
