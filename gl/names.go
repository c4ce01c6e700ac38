package gl

import (
	"maps"
	"math"
	"slices"
	"sort"
)

// denseNames is how many names are looked up in a slice. Larger ones, which a program would have
// to choose for itself, go in a map.
const denseNames = 1 << 18

// A namespace holds the lists or the textures of a context. A name may be in use with no object.
type namespace[T any] struct {
	dense  []*T
	sparse map[uint32]*T
	used   []span // in order, with gaps between them, so that a billion names cost as much as one
}

// A span is the names from first to just before end.
type span struct{ first, end uint64 }

func (n *namespace[T]) get(name uint32) *T {
	if name < uint32(len(n.dense)) {
		return n.dense[name]
	}
	return n.sparse[name]
}

func (n *namespace[T]) put(name uint32, object *T) {
	n.mark(span{uint64(name), uint64(name) + 1}, true)
	if name >= denseNames {
		if n.sparse == nil {
			n.sparse = map[uint32]*T{}
		}
		n.sparse[name] = object
		return
	}
	n.dense = append(n.dense, make([]*T, max(int(name)+1-len(n.dense), 0))...)
	n.dense[name] = object
}

func (n *namespace[T]) inUse(name uint32) bool {
	i := sort.Search(len(n.used), func(i int) bool { return n.used[i].end > uint64(name) })
	return i < len(n.used) && n.used[i].first <= uint64(name)
}

// reserve takes count consecutive names and returns the first, or 0 if there is no room.
func (n *namespace[T]) reserve(count uint64) uint32 {
	first := uint64(1)
	for _, s := range n.used {
		if s.first-first >= count {
			break
		}
		first = s.end
	}
	if count == 0 || first+count-1 > math.MaxUint32 {
		return 0
	}
	n.mark(span{first, first + count}, true)
	return uint32(first)
}

// release frees count names from first on, and drops their objects.
func (n *namespace[T]) release(first uint32, count uint64) {
	s := span{uint64(first), uint64(first) + count}
	n.mark(s, false)
	size := uint64(len(n.dense))
	clear(n.dense[min(s.first, size):min(s.end, size)])
	if count == 1 {
		delete(n.sparse, first)
	} else {
		maps.DeleteFunc(n.sparse, func(name uint32, _ *T) bool { return name >= first && uint64(name) < s.end })
	}
}

// mark records that the names of s are in use, or are not.
func (n *namespace[T]) mark(s span, used bool) {
	if s.first == s.end {
		return
	}
	// The spans from i to just before j overlap or touch s.
	i := sort.Search(len(n.used), func(i int) bool { return n.used[i].end >= s.first })
	j := sort.Search(len(n.used), func(j int) bool { return n.used[j].first > s.end })
	whole := s
	if i < j {
		whole = span{min(s.first, n.used[i].first), max(s.end, n.used[j-1].end)}
	}
	if used {
		n.used = slices.Replace(n.used, i, j, whole)
		return
	}
	left := []span{{whole.first, s.first}, {s.end, whole.end}}
	n.used = slices.Replace(n.used, i, j, slices.DeleteFunc(left, func(s span) bool { return s.first == s.end })...)
}
