package geometry

import "bytes"

// Arrays holds the vertices of an array draw. An attribute that is not enabled has the current value.
type Arrays struct {
	Enabled Attributes
	Of      [AttributeCount]Array
}

// Count returns the number of vertices that every enabled array has.
func (a *Arrays) Count() int {
	count := 1<<31 - 1
	for attribute := range a.Enabled.All() {
		count = min(count, a.Of[attribute].Count())
	}
	return count
}

// Read sets the enabled attributes of v to those of one vertex.
func (a *Arrays) Read(v *Vertex, vertex int) {
	for attribute := range a.Enabled.All() {
		v[attribute] = a.Of[attribute].At(vertex)
	}
}

// The caller may overwrite its arrays as soon as a draw returns. So a small draw is copied, to be
// transformed later with others, and a large one is transformed at once, on all workers.
const (
	largeDraw  = 1 << 14 // vertices or elements
	wideStride = 128     // bytes
	maxCopied  = 1 << 22 // bytes

	// With more vertices than this for each element, a draw's range is not worth reading whole.
	sparse = 8
)

// copies holds the queue's own copies of small draws' arrays.
type copies struct {
	words  slab[uint32]
	copied int

	// One mesh is often drawn many times over, and to compare it is cheaper than to copy it.
	lastArrays   [AttributeCount][]byte
	lastElements []byte
}

// DrawArrays draws count vertices from first on. The arrays must hold them.
func (q *Queue) DrawArrays(mode Mode, a *Arrays, first, count int) {
	if a.Enabled.Has(Position) && mode.primitives(count) > 0 {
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
	if a.Enabled.Has(Position) && mode.primitives(len(indices)) > 0 {
		q.drawArrays(mode, a, int(low), int(high-low)+1, indices)
	}
	return true
}

// drawArrays draws the vertices from first on: in order, or as elements names them.
func (q *Queue) drawArrays(mode Mode, a *Arrays, first, vertices int, elements []uint32) {
	switch positions := a.Of[Position]; {
	case !mode.compound() || (elements == nil || vertices <= sparse*len(elements)) && positions.finite(first, vertices):
		q.drawRun(mode, a, first, vertices, elements)
	case elements != nil:
		for from, count := range mode.intact(positions, len(elements), elements) {
			q.drawRun(mode, a, first, vertices, elements[from:from+count])
		}
	default:
		positions.Data = positions.span(first, vertices)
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
	if d.elements = elements; elements != nil {
		d.base = uint32(first)
	}
	if vertices <= count {
		d.vertices = vertices
	}

	var callers Attributes // the arrays that are the caller's to overwrite
	atOnce := len(elements) > largeDraw
	for attribute := range (a.Enabled & d.state.reads).All() {
		array := &d.input(attribute).Array
		if *array = a.Of[attribute]; array.Lasting {
			array.Data = array.Data[first*array.Stride:]
			continue
		}
		array.Data, callers = array.span(first, vertices), callers|1<<attribute
		atOnce = atOnce || count > largeDraw || vertices > sparse*count || array.Stride > wideStride
	}
	if atOnce {
		q.transform()
		return
	}
	for attribute := range callers.All() {
		array := d.input(attribute)
		array.Data = q.keep(&q.lastArrays[attribute], array.Data)
	}
	if elements != nil {
		d.elements = wordsOf[uint32](q.keep(&q.lastElements, bytesOf(elements)))[:count]
	}
}

// keep returns a copy of data, with room after it to fetch four words from the last.
func (c *copies) keep(last *[]byte, data []byte) []byte {
	const padding = 20
	if len(*last) != len(data)+padding || !bytes.Equal((*last)[:len(data)], data) {
		*last = bytesOf(c.words.take((len(data) + padding + 3) / 4))[:len(data)+padding]
		c.copied += copy(*last, data)
	}
	return *last
}

func (c *copies) forgetCopies() {
	if c.copied > 0 {
		*c = copies{words: slab[uint32]{c.words.items[:0]}}
	}
}
