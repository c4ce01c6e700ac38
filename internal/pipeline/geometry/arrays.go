package geometry

import (
	"bytes"
	"unsafe"
)

// The caller may overwrite its arrays as soon as a draw returns. So a small draw is copied, to be
// transformed later with others, and a large one is transformed at once, on all workers.
const (
	largeDraw = 1 << 14 // vertices or elements
	maxCopied = 1 << 20 // words

	// With more vertices than this for each element, a draw's range is not worth reading whole.
	sparse = 8
)

// copies holds the queue's own copies of small draws' arrays.
type copies struct {
	floats   slab[float32]
	elements slab[uint32]
	copied   int

	// One mesh is often drawn many times over, and to compare it is cheaper than to copy it.
	lastFloats   [4][]float32
	lastElements []uint32
}

// DrawArrays draws count vertices from first on. The arrays must hold them.
func (q *Queue) DrawArrays(mode Mode, a *Arrays, first, count int) {
	if a.Position.Size > 0 && mode.primitives(count) > 0 {
		q.drawArrays(mode, a, first, count, nil)
	}
}

// DrawElements draws the vertices that indices name. If one is past the end of the arrays, it
// draws nothing and returns false.
func (q *Queue) DrawElements(mode Mode, a *Arrays, indices []uint32) bool {
	if len(indices) == 0 {
		return true
	}
	low, high := q.validator.indexRange(indices, len(q.workers))
	if uint64(high) >= uint64(a.Count()) {
		return false
	}
	if a.Position.Size > 0 && mode.primitives(len(indices)) > 0 {
		q.drawArrays(mode, a, int(low), int(high-low)+1, indices)
	}
	return true
}

// drawArrays draws the vertices from first on: in order, or as elements names them.
func (q *Queue) drawArrays(mode Mode, a *Arrays, first, vertices int, elements []uint32) {
	switch {
	case !mode.compound() || (elements == nil || vertices <= sparse*len(elements)) && a.Position.finite(first, vertices):
		q.drawRun(mode, a, first, vertices, elements)
	case elements != nil:
		for from, count := range mode.intact(a.Position, len(elements), elements) {
			q.drawRun(mode, a, first, vertices, elements[from:from+count])
		}
	default:
		positions := a.Position
		positions.Data = positions.Data[first*positions.Stride:]
		for from, count := range mode.intact(positions, vertices, nil) {
			q.drawRun(mode, a, first+from, count, nil)
		}
	}
}

func (q *Queue) drawRun(mode Mode, a *Arrays, first, vertices int, elements []uint32) {
	q.seal()
	q.keepInBounds()
	count := vertices
	if elements != nil {
		count = len(elements)
	}
	d := q.add(mode, count, nil)
	d.arrays, d.elements = *a, elements
	if elements != nil {
		d.base = uint32(first)
	}
	if vertices <= count {
		d.vertices = vertices
	}

	const wideStride = 32
	inPlace := count > largeDraw || vertices > sparse*count
	for _, array := range d.arrays.each() {
		if array.Size > 0 {
			array.Data = array.Data[first*array.Stride:]
			inPlace = inPlace || array.Stride > wideStride
		}
	}
	if inPlace {
		q.transform()
		return
	}
	for i, array := range d.arrays.each() {
		if array.Size > 0 {
			array.Data = keep(&q.floats, &q.lastFloats[i], array.Data[:(vertices-1)*array.Stride+array.Size], &q.copied)
		}
	}
	if elements != nil {
		d.elements = keep(&q.elements, &q.lastElements, elements, &q.copied)[:count]
	}
}

// keep returns a copy of data, with room after it to fetch four words from the last.
func keep[T float32 | uint32](from *slab[T], last *[]T, data []T, copied *int) []T {
	const padding = 3
	bytesOf := func(words []T) []byte { return unsafe.Slice((*byte)(unsafe.Pointer(&words[0])), 4*len(data)) }
	if len(*last) != len(data)+padding || !bytes.Equal(bytesOf(*last), bytesOf(data)) {
		*last = from.take(len(data) + padding)
		*copied += copy(*last, data)
	}
	return *last
}

func (c *copies) forgetCopies() {
	*c = copies{floats: slab[float32]{c.floats.items[:0]}, elements: slab[uint32]{c.elements.items[:0]}}
}
