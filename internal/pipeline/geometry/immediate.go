package geometry

import (
	"unsafe"

	"github.com/limn/limn/internal/vecmath"
)

// immediate holds the vertices that come one by one. Blocks that follow each other with no change
// of state between them are merged into one draw.
type immediate struct {
	// A vertex takes two to four vectors: its position; its normal, with W set if it is interior; and
	// then its colour and its texture coordinates, if the state has a use for them.
	vectors           []vecmath.Vec4
	colored, textured bool
	stride            int // in vectors

	vertices int
	limit    int // the number of vertices at which Vertex must stop to make room

	list    primitiveList
	changes []materialChange

	inBlock    bool
	mode       Mode // of the latest block
	blockStart int  // in vertices

	// Where the blocks that are not yet part of a draw start.
	firstVertex, firstVector, firstIndex, firstMark, firstChange int
}

// A materialChange gives the materials from a vertex on.
type materialChange struct {
	vertex    uint32
	materials materials
}

const (
	maxVertices = 1 << 16
	// longBlock is the length from which a block is a draw of its own, which the workers assemble.
	longBlock = 512
	// maxBlock is the length at which a block is cut. It is a whole number of any primitive.
	maxBlock = 12 << 12
)

// Begin opens a block of vertices.
func (q *Queue) Begin(mode Mode) {
	if mode.corners() != q.mode.corners() {
		q.seal()
	}
	q.keepInBounds()
	q.inBlock, q.mode, q.blockStart = true, mode, q.vertices
	q.colored, q.textured, q.stride = q.state.colored, q.state.textured, q.state.stride
	q.limit = q.vertices + min((cap(q.vectors)-len(q.vectors))/4, maxBlock)
}

// Vertex adds a vertex to the open block.
func (q *Queue) Vertex(x, y, z, w float32) {
	if q.vertices >= q.limit {
		q.makeRoom()
	}
	at, current := len(q.vectors), &q.Current
	v := (*[4]vecmath.Vec4)(q.vectors[at : at+4])
	q.vectors, q.vertices = q.vectors[:at+q.stride], q.vertices+1
	v[0], v[1] = vecmath.Vec4{X: x, Y: y, Z: z, W: w}, current.Normal.WithW(0)
	if current.Interior {
		v[1].W = 1
	}
	if q.colored {
		v[2] = current.Color
	}
	if q.textured {
		v[(q.stride-1)&3] = current.TexCoord
	}
}

// vectorsOf returns the vectors from a vertex on, which must not be part of a draw yet.
func (q *Queue) vectorsOf(vertex int) []vecmath.Vec4 {
	return q.vectors[q.firstVector+(vertex-q.firstVertex)*q.stride:]
}

// makeRoom cuts a long block in two if that changes nothing, and grows the buffer if it is full.
func (q *Queue) makeRoom() {
	indivisible := q.mode == LineLoop || q.mode == Polygon
	if q.vertices-q.blockStart == maxBlock && !indivisible && !q.state.marked(q.mode) && len(q.changes) == q.firstChange {
		q.cutBlock()
	}
	if cap(q.vectors)-len(q.vectors) < 4*256 {
		// Small steps would touch several times as much fresh memory, which is slow.
		q.vectors = append(make([]vecmath.Vec4, 0, max(2*cap(q.vectors), 1<<14)), q.vectors...)
	}
	q.limit = q.vertices + (cap(q.vectors)-len(q.vectors))/4
	if q.vertices < q.blockStart+maxBlock {
		q.limit = min(q.limit, q.blockStart+maxBlock)
	}
}

// cutBlock ends the block, and begins another with the vertices that its next primitive shares.
func (q *Queue) cutBlock() {
	var buffer [8]vecmath.Vec4
	shared := buffer[:0]
	switch q.mode {
	case LineStrip:
		shared = append(shared, q.vectorsOf(q.vertices-1)...)
	case TriangleStrip, QuadStrip:
		shared = append(shared, q.vectorsOf(q.vertices-2)...)
	case TriangleFan:
		shared = append(append(shared, q.vectorsOf(q.blockStart)[:q.stride]...), q.vectorsOf(q.vertices-1)...)
	}
	q.End()
	q.Begin(q.mode)
	q.vectors, q.vertices = append(q.vectors, shared...), q.vertices+len(shared)/q.stride
}

// End closes the block.
func (q *Queue) End() {
	switch n := q.vertices - q.blockStart; {
	case q.mode.compound() && n > 0 && !q.blockPositions().finite(0, n):
		for from, count := range q.mode.intact(q.blockPositions(), n, nil) {
			q.assembleRun(q.blockStart+from, count)
		}
	case n < longBlock || q.state.marked(q.mode) || len(q.changes) > q.firstChange:
		q.assembleRun(q.blockStart, n)
	default:
		q.seal()
		d := q.add(q.mode, n, nil)
		d.arrays, d.vertices = q.arrays(), n
		q.firstVertex, q.firstVector = q.vertices, len(q.vectors)
	}
	q.inBlock = false
}

// assembleRun adds the primitives of n of the block's vertices to the list.
func (q *Queue) assembleRun(first, n int) {
	if q.state.marked(q.mode) {
		q.list.add(q.mode, first, n, func(vertex uint32) bool { return q.vectorsOf(int(vertex))[1].W != 0 })
	} else {
		q.list.add(q.mode, first, n, nil)
	}
}

// blockPositions describes the open block's positions where they are. It must have a vertex.
func (q *Queue) blockPositions() Array {
	return Array{floatsOf(q.vectorsOf(q.blockStart)), 4, 4 * q.stride}
}

func floatsOf(vectors []vecmath.Vec4) []float32 { return unsafe.Slice(&vectors[0].X, 4*len(vectors)) }

// changeMaterials is called before q.materials changes.
func (q *Queue) changeMaterials(to *materials) {
	at, last := uint32(q.vertices), len(q.changes)-1
	if last < q.firstChange {
		// Only a change within a block needs the slower lighting with a material for each vertex.
		if q.seal(); !q.inBlock || q.vertices == q.blockStart {
			return
		}
		q.changes = append(q.changes, materialChange{0, q.materials})
	} else if q.changes[last].vertex == at {
		q.changes = q.changes[:last]
	}
	q.changes = append(q.changes, materialChange{at, *to})
}

// seal turns the finished blocks into a draw.
func (q *Queue) seal() {
	end := q.vertices
	if q.inBlock {
		end = q.blockStart
	}
	if indices := q.list.indices[q.firstIndex:]; len(indices) > 0 {
		var changes []materialChange
		if len(q.changes) > q.firstChange {
			changes = q.changes[q.firstChange:]
		}
		d := q.add(q.mode.list(), len(indices), changes)
		d.arrays = q.arrays()
		d.elements, d.base, d.vertices = indices, uint32(q.firstVertex), end-q.firstVertex
		d.current.Interior = false // the marks hold the edge flags
		if len(q.list.marks) > q.firstMark {
			d.marks = q.list.marks[q.firstMark:]
		}
	}
	q.firstVector += (end - q.firstVertex) * q.stride
	q.firstVertex, q.firstIndex, q.firstMark = end, len(q.list.indices), len(q.list.marks)
	if !q.inBlock {
		q.firstChange = len(q.changes)
	}
}

// arrays describes the vertices that are not yet part of a draw where they are, so that all draws
// are read in one way.
func (q *Queue) arrays() Arrays {
	floats := floatsOf(q.vectors[q.firstVector:])
	a := Arrays{Position: Array{floats, 4, 4 * q.stride}, Normal: Array{floats[4:], 3, 4 * q.stride}}
	if q.colored {
		a.Color = Array{floats[8:], 4, 4 * q.stride}
	}
	if q.textured {
		a.TexCoord = Array{floats[4*(q.stride-1):], 4, 4 * q.stride}
	}
	return a
}

// forgetVertices reuses the buffers, unless a block is open in them.
func (q *Queue) forgetVertices() {
	if q.inBlock {
		return
	}
	q.immediate = immediate{
		vectors: q.vectors[:0], changes: q.changes[:0], mode: q.mode,
		list: primitiveList{q.list.indices[:0], q.list.marks[:0]},
	}
}
