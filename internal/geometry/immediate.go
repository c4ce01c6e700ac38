package geometry

import "slices"

// immediate holds the vertices that come one by one. Blocks that follow each other with no change
// of state between them are merged into one draw.
type immediate struct {
	vertices []Vertex
	list     primitiveList
	changes  []materialChange

	limit int // the number of vertices at which Vertex must stop to make room

	inBlock    bool
	mode       Mode // of the latest block
	blockStart int  // in vertices

	// Where the blocks that are not yet part of a draw start.
	firstVertex, firstIndex, firstMark, firstChange int
}

// A materialChange gives the materials from a vertex on.
type materialChange struct {
	vertex    uint32
	materials materials
}

const (
	maxVertices = 1 << 16
	// maxBlock is the length at which a block is cut. It is a whole number of any primitive.
	maxBlock = 12 << 12
)

// Begin opens a block of vertices.
func (q *Queue) Begin(mode Mode) {
	if mode.corners() != q.mode.corners() {
		q.seal()
	}
	q.keepInBounds()
	q.inBlock, q.mode, q.blockStart = true, mode, len(q.vertices)
	q.limit = min(cap(q.vertices), q.blockStart+maxBlock)
}

// Vertex adds a vertex to the open block.
func (q *Queue) Vertex(x, y, z, w float32) {
	if len(q.vertices) >= q.limit {
		q.makeRoom()
	}
	q.vertices = q.vertices[:len(q.vertices)+1]
	v, current := &q.vertices[len(q.vertices)-1], &q.Current
	v.Position.X, v.Position.Y, v.Position.Z, v.Position.W = x, y, z, w
	// The processor stalls if it must read in one piece what has just been written in several.
	v.Normal.X, v.Normal.Y, v.Normal.Z, v.Interior = current.Normal.X, current.Normal.Y, current.Normal.Z, current.Interior
	v.Color, v.TexCoord = current.Color, current.TexCoord
}

// makeRoom cuts a long block in two if that changes nothing, and otherwise grows the buffer.
func (q *Queue) makeRoom() {
	block := q.vertices[q.blockStart:]
	if len(block) == maxBlock && q.mode != LineLoop && !q.state.marked(q.mode) && len(q.changes) == q.firstChange {
		shared, n := [2]Vertex(block[len(block)-2:]), 0
		switch q.mode {
		case LineStrip:
			n = 1
		case TriangleStrip, QuadStrip:
			n = 2
		case TriangleFan, Polygon:
			shared[0], n = block[0], 2
		}
		q.End()
		q.Begin(q.mode)
		q.vertices = append(q.vertices, shared[2-n:]...)
	}
	q.vertices = slices.Grow(q.vertices, 256)
	if q.limit = cap(q.vertices); len(q.vertices) < q.blockStart+maxBlock {
		q.limit = min(q.limit, q.blockStart+maxBlock)
	}
}

// End closes the block.
func (q *Queue) End() {
	q.list.add(q.mode, q.vertices, q.blockStart, q.state.marked(q.mode))
	q.inBlock = false
}

// changeMaterials is called before q.materials changes.
func (q *Queue) changeMaterials(to *materials) {
	at, last := uint32(len(q.vertices)), len(q.changes)-1
	if last < q.firstChange {
		// Only a change within a block needs the slower lighting with a material for each vertex.
		if q.seal(); !q.inBlock || len(q.vertices) == q.blockStart {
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
	end := len(q.vertices)
	if q.inBlock {
		end = q.blockStart
	}
	if indices := q.list.indices[q.firstIndex:]; len(indices) > 0 {
		var changes []materialChange
		if len(q.changes) > q.firstChange {
			changes = q.changes[q.firstChange:]
		}
		d := q.add(q.mode.list(), len(indices), changes)
		d.arrays.view(q.vertices[q.firstVertex:end], Color|TexCoord|Normal)
		d.elements, d.base, d.vertices = indices, uint32(q.firstVertex), end-q.firstVertex
		d.current.Interior = false // the marks hold the edge flags
		if len(q.list.marks) > q.firstMark {
			d.marks = q.list.marks[q.firstMark:]
		}
	}
	q.firstVertex, q.firstIndex, q.firstMark = end, len(q.list.indices), len(q.list.marks)
	if !q.inBlock {
		q.firstChange = len(q.changes)
	}
}

// forgetVertices reuses the buffers, unless a block is open in them.
func (q *Queue) forgetVertices() {
	if q.inBlock {
		return
	}
	q.immediate = immediate{
		vertices: q.vertices[:0], changes: q.changes[:0], mode: q.mode,
		list: primitiveList{q.list.indices[:0], q.list.marks[:0]},
	}
}
