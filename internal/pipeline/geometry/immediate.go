package geometry

import "github.com/limn/limn/internal/vecmath"

// immediate holds the vertices that come one by one. Blocks that follow each other with no change
// of state between them are merged into one draw.
type immediate struct {
	vectors  []vecmath.Vec4 // laid out as the state says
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

// A layout says which attributes a vertex from Begin and End is stored with, a vector for each: the
// position, the normal with the edge flag as its W, and any others that the state has a use for.
type layout struct {
	stored Attributes
	stride int

	// The common ones are stored without a loop.
	colored, textured bool
	texCoordAt        uint8
	rare              Attributes
}

func layoutFor(reads Attributes) layout {
	stored := reads&^(1<<EdgeFlag) | 1<<Normal
	return layout{
		stored: stored, stride: stored.Count(),
		colored: stored.Has(Color), textured: stored.Has(TexCoord), texCoordAt: uint8(stored.place(TexCoord)),
		rare: stored &^ (1<<(TexCoord+1) - 1),
	}
}

// A materialChange gives the materials from a vertex on.
type materialChange struct {
	vertex    uint32
	materials materials
}

const (
	maxVertices = 1 << 18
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
	q.limit = q.vertices + min(q.room(), maxBlock)
}

// room returns a number of vertices that are sure to fit in the buffer.
func (q *Queue) room() int {
	if q.state.rare != 0 {
		return (cap(q.vectors) - len(q.vectors)) / int(AttributeCount)
	}
	return (cap(q.vectors) - len(q.vectors)) / 4
}

// Vertex adds a vertex to the open block.
func (q *Queue) Vertex(x, y, z, w float32) {
	if q.vertices >= q.limit {
		q.makeRoom()
	}
	at, current, l := len(q.vectors), &q.Current, &q.state.layout
	v := (*[4]vecmath.Vec4)(q.vectors[at : at+4])
	q.vectors, q.vertices = q.vectors[:at+l.stride], q.vertices+1
	v[0] = vecmath.Vec4{X: x, Y: y, Z: z, W: w}
	copyFresh(&v[1], &current[Normal], current[EdgeFlag].X)
	if l.colored {
		copyFresh(&v[2], &current[Color], current[Color].W)
	}
	if l.textured {
		copyFresh(&v[l.texCoordAt&3], &current[TexCoord], current[TexCoord].W)
	}
	if l.rare != 0 {
		q.storeRare()
	}
}

// copyFresh copies a vector that has just been stored number by number, and gives it a W. Go would load
// two neighbours at once, which makes the processor wait until both have reached the cache.
func copyFresh(to, from *vecmath.Vec4, w float32) {
	to.X = from.X
	to.Z = from.Z
	to.Y = from.Y
	to.W = w
}

// storeRare completes the last vertex.
func (q *Queue) storeRare() {
	q.vectors = q.Current.Pack(q.vectors[:len(q.vectors)-q.state.rare.Count()], q.state.rare)
}

// vectorsOf returns the vectors from a vertex on, which must not be part of a draw yet.
func (q *Queue) vectorsOf(vertex int) []vecmath.Vec4 {
	return q.vectors[q.firstVector+(vertex-q.firstVertex)*q.state.stride:]
}

// makeRoom cuts a long block in two if that changes nothing, and grows the buffer if it is full.
func (q *Queue) makeRoom() {
	indivisible := q.mode == LineLoop || q.mode == Polygon
	if q.vertices-q.blockStart == maxBlock && !indivisible && !q.state.marked(q.mode) && len(q.changes) == q.firstChange {
		q.cutBlock()
	}
	if q.room() < 256 {
		// Small steps would touch several times as much fresh memory, which is slow.
		q.vectors = append(make([]vecmath.Vec4, 0, max(2*cap(q.vectors), 1<<14)), q.vectors...)
	}
	q.limit = q.vertices + q.room()
	if q.vertices < q.blockStart+maxBlock {
		q.limit = min(q.limit, q.blockStart+maxBlock)
	}
}

// cutBlock ends the block, and begins another with the vertices that its next primitive shares.
func (q *Queue) cutBlock() {
	var buffer [2 * AttributeCount]vecmath.Vec4
	shared := buffer[:0]
	switch q.mode {
	case LineStrip:
		shared = append(shared, q.vectorsOf(q.vertices-1)...)
	case TriangleStrip, QuadStrip:
		shared = append(shared, q.vectorsOf(q.vertices-2)...)
	case TriangleFan:
		shared = append(append(shared, q.vectorsOf(q.blockStart)[:q.state.stride]...), q.vectorsOf(q.vertices-1)...)
	}
	q.End()
	q.Begin(q.mode)
	q.vectors, q.vertices = append(q.vectors, shared...), q.vertices+len(shared)/q.state.stride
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
		q.readStored(d)
		d.vertices = n
		q.firstVertex, q.firstVector = q.vertices, len(q.vectors)
	}
	q.inBlock = false
}

// assembleRun adds the primitives of n of the block's vertices to the list.
func (q *Queue) assembleRun(first, n int) {
	q.list.add(q.mode, first, n, q.state.marked(q.mode))
}

// blockPositions describes the open block's positions where they are.
func (q *Queue) blockPositions() Array { return positionsOf(q.vectorsOf(q.blockStart), q.state.stride) }

// positionsOf describes the first vectors of vertices that have stride of them.
func positionsOf(vectors []vecmath.Vec4, stride int) Array {
	return Array{Data: bytesOf(vectors), Stride: 16 * stride, Size: 4}
}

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
		q.readStored(d)
		d.elements, d.base, d.vertices = indices, uint32(q.firstVertex), end-q.firstVertex
		if len(q.list.marks) > q.firstMark {
			d.marks = q.list.marks[q.firstMark:]
		}
	}
	q.firstVector += (end - q.firstVertex) * q.state.stride
	q.firstVertex, q.firstIndex, q.firstMark = end, len(q.list.indices), len(q.list.marks)
	if !q.inBlock {
		q.firstChange = len(q.changes)
	}
}

// readStored makes d read the vertices that are not yet part of a draw.
func (q *Queue) readStored(d *draw) {
	vectors := q.vectors[q.firstVector:]
	if d.readVectors(vectors, q.state.stored); d.state.reads.Has(EdgeFlag) {
		const normalW = 16 + 12
		d.input(EdgeFlag).Array = Array{Data: bytesOf(vectors)[normalW:], Stride: 16 * q.state.stride, Size: 1}
	}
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
