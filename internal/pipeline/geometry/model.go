package geometry

import (
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// A Model is static geometry, assembled once and drawn many times. It must not be added to once it
// has been drawn.
type Model struct {
	// Own holds the attributes that its vertices bring, Position among them. They take the rest from
	// Queue.Current.
	Own Attributes

	parts []modelPart
}

// A modelPart holds blocks that are all points, all lines or all polygons.
type modelPart struct {
	mode    Mode
	vectors []vecmath.Vec4 // for each vertex, its own attributes
	primitiveList
}

// Add appends a block of n vertices, which it gets from vertex in turn. Blocks of any modes may be
// mixed.
func (m *Model) Add(mode Mode, n int, vertex func(i int) *Vertex) { m.add(mode, n, vertex, nil) }

// AddElements appends a block of the vertices that indices name. Each is kept once.
func (m *Model) AddElements(mode Mode, indices []uint32, vertex func(i int) *Vertex) {
	if len(indices) > 0 {
		used, elements := distinct(indices)
		m.add(mode, len(used), func(i int) *Vertex { return vertex(int(used[i])) }, elements)
	}
}

func (m *Model) add(mode Mode, vertices int, vertex func(i int) *Vertex, elements []uint32) {
	count, stride := vertices, m.Own.Count()
	if elements != nil {
		count = len(elements)
	}
	if mode.primitives(count) == 0 {
		return
	}
	if n := len(m.parts); n == 0 || m.parts[n-1].mode != mode.list() {
		m.parts = append(m.parts, modelPart{mode: mode.list()})
	}
	p := &m.parts[len(m.parts)-1]
	first := len(p.vectors) / stride
	p.vectors = slices.Grow(p.vectors, vertices*stride)
	for i := range vertices {
		p.vectors = vertex(i).Pack(p.vectors, m.Own)
	}

	for from, n := range mode.intact(positionsOf(p.vectors[first*stride:], stride), count, elements) {
		start := len(p.indices)
		p.add(mode, from, n, true)
		for i, at := range p.indices[start:] {
			if elements != nil {
				at = elements[at]
			}
			p.indices[start+i] = uint32(first) + at
		}
	}
}

// distinct returns the indices that occur, in rising order, and where each of indices is among them.
func distinct(indices []uint32) (used, places []uint32) {
	places = make([]uint32, len(indices))
	low, high := indexRange(indices)
	if uint64(high-low) > sparse*uint64(len(indices)) {
		used = slices.Compact(slices.Sorted(slices.Values(indices)))
		for i, index := range indices {
			place, _ := slices.BinarySearch(used, index)
			places[i] = uint32(place)
		}
		return used, places
	}
	table := make([]uint32, high-low+1)
	for _, index := range indices {
		table[index-low] = 1
	}
	for i, occurs := range table {
		if table[i] = uint32(len(used)); occurs != 0 {
			used = append(used, low+uint32(i))
		}
	}
	for i, index := range indices {
		places[i] = table[index-low]
	}
	return used, places
}

// DrawModel draws a model, without copying it. It does not change Current.
func (q *Queue) DrawModel(m *Model) {
	q.seal()
	for i := range m.parts {
		if p := &m.parts[i]; len(p.indices) > 0 {
			q.keepInBounds()
			d := q.add(p.mode, len(p.indices), nil)
			d.readVectors(p.vectors, m.Own)
			d.elements, d.marks, d.vertices = p.indices, p.marks, len(p.vectors)/m.Own.Count()
		}
	}
}
