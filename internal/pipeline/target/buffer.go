package target

import (
	"image"
	"math/bits"

	"github.com/limn/limn/internal/lanes"
)

// A Buffer holds a colour, a depth or a stencil value for each sample of each pixel. It either owns
// its memory, a tile at a time and only once that is used, or is a view of rows that something else owns.
//
// Clearing touches no memory: it leaves a note in each tile. A view's memory is behind until each of
// its tiles has been stored or settled. Different tiles may be used by different goroutines.
type Buffer struct {
	format                 Format
	width, height, samples int
	columns                int // of tiles
	tiles                  []tile

	memory  Memory // of a view
	swapped bool   // its words have their bytes in reverse
	exposed bool   // a program may write to it whenever it is not being drawn on
}

// Memory is what a view shows. A texels.Plane is one.
type Memory interface {
	// Row returns the words of a row, counting from the bottom, as [Format] describes them.
	Row(y int) []uint32
}

type tile struct {
	words  []uint32
	staged bool // they are a view's, and ahead of its memory

	fold   *folding
	folded bool // see folded.go

	cleared bool // every sample has the value, whatever the memory says
	value   uint32

	// A view's memory is known to hold heldValue all over. The empty parts of a shadow map are then
	// not written again for each frame.
	uniform   bool
	heldValue uint32
}

// NewBuffer returns a buffer that owns its memory. It is transparent black, at depth 1 or stencil 0.
func NewBuffer(format Format, width, height, samples int) *Buffer {
	columns, rows := (width+TileWidth-1)/TileWidth, (height+TileHeight-1)/TileHeight
	b := &Buffer{format: format, width: width, height: height, samples: samples, columns: columns, tiles: make([]tile, columns*rows)}
	if format == Depth {
		b.Clear(DepthBits >> depthShift)
	} else {
		b.Clear(0)
	}
	return b
}

// NewView returns a buffer that shows memory.
func NewView(format Format, width, height int, memory Memory) *Buffer {
	b := NewBuffer(format, width, height, 1)
	b.memory = memory
	clear(b.tiles)
	return b
}

// Format returns what b holds.
func (b *Buffer) Format() Format { return b.format }

// Bounds returns the rectangle of all the pixels.
func (b *Buffer) Bounds() image.Rectangle { return image.Rect(0, 0, b.width, b.height) }

// Samples returns the number of samples in a pixel.
func (b *Buffer) Samples() int { return b.samples }

// IsView reports whether something else owns the memory.
func (b *Buffer) IsView() bool { return b.memory != nil }

// Clear gives every sample a value.
func (b *Buffer) Clear(value uint32) {
	value = b.format.layout().apply(value)
	for i := range b.tiles {
		t := &b.tiles[i]
		t.cleared, t.staged, t.folded, t.value = true, false, false, value
	}
}

// Invalidate tells a view that something else may have written to its memory.
func (b *Buffer) Invalidate() {
	for i := range b.tiles {
		b.tiles[i].uniform = false
	}
}

// tile returns the tile at a column and a row of tiles.
func (b *Buffer) tile(at image.Point) *tile { return &b.tiles[at.Y*b.columns+at.X] }

// Cleared reports whether nothing has been drawn on a tile since the buffer was cleared.
func (b *Buffer) Cleared(at image.Point) bool { return b.tile(at).cleared }

// ClearedTo returns the value that such a tile has.
func (b *Buffer) ClearedTo(at image.Point) uint32 { return b.tile(at).value }

// Planes returns the memory of a tile, to be changed in place. It is not for a view.
func (b *Buffer) Planes(at image.Point) []uint32 {
	t := b.tile(at)
	if t.folded {
		b.unfold(at)
	}
	if t.cleared {
		t.cleared = false
		wipe(b.wordsOf(t), t.value)
	}
	return b.wordsOf(t)
}

func (b *Buffer) wordsOf(t *tile) []uint32 {
	if t.words == nil {
		t.words = make([]uint32, b.samples*PlaneSize)
	}
	return t.words
}

// Load copies a tile of a buffer that has one sample into a plane.
func (b *Buffer) Load(at image.Point, plane []uint32) {
	switch t := b.tile(at); {
	case t.cleared:
		wipe(plane[:TileArea], t.value)
	case b.memory == nil || t.staged:
		copy(plane, t.words[:TileArea])
	default:
		if k, ok := b.block(at); ok {
			k.load(plane)
			return
		}
		for y := range b.rowsIn(at) {
			if words, to := b.memoryRow(at, y), plane[y*TileWidth:]; b.format < Depth {
				b.copyColors(to, words)
			} else {
				extractRow(to[:len(words)], words, b.format.field())
			}
		}
	}
}

// Store undoes Load. It may change the plane.
func (b *Buffer) Store(at image.Point, plane []uint32) {
	b.format.normalize(plane[:TileArea])
	t := b.tile(at)
	t.cleared, t.staged, t.uniform = false, false, false
	if b.memory == nil {
		copy(b.Planes(at), plane)
		return
	}
	b.storeRows(at, plane, TileWidth)
}

// storeRows copies a tile to a view's memory. With a stride of 0, every row is the first.
func (b *Buffer) storeRows(at image.Point, plane []uint32, stride int) {
	if k, ok := b.block(at); ok {
		k.store(plane, stride)
		return
	}
	for y := b.rowsIn(at) - 1; y >= 0; y-- {
		if y >= rowsAhead && b.format >= Depth {
			prefetch(b.memoryRow(at, y-rowsAhead))
		}
		if words, from := b.memoryRow(at, y), plane[y*stride:]; b.format < Depth {
			b.copyColors(words, from)
		} else {
			insertRow(words, from, b.format.field())
		}
	}
}

// Unsettled reports whether a tile is a view's, and has been cleared or staged but not settled.
func (b *Buffer) Unsettled(at image.Point) bool {
	return b.memory != nil && (b.tile(at).cleared || b.tile(at).staged)
}

// Settle brings a view's memory up to date. scratch is a plane.
func (b *Buffer) Settle(at image.Point, scratch []uint32) {
	if !b.Unsettled(at) {
		return
	}
	t := b.tile(at)
	if t.staged {
		b.Store(at, t.words)
		return
	}
	if !t.uniform || t.heldValue != t.value {
		fill(scratch[:TileWidth], int(t.value))
		b.storeRows(at, scratch, 0)
	}
	t.cleared, t.uniform, t.heldValue = false, !b.exposed, t.value
}

func (b *Buffer) rowsIn(at image.Point) int { return min(TileHeight, b.height-at.Y*TileHeight) }

// memoryRow returns a view's words for a row of a tile.
func (b *Buffer) memoryRow(at image.Point, y int) []uint32 {
	left := at.X * TileWidth
	return b.memory.Row(at.Y*TileHeight + y)[left:min(left+TileWidth, b.width)]
}

// copyColors copies to or from a view's memory.
func (b *Buffer) copyColors(to, from []uint32) {
	if n := copy(to, from); b.swapped {
		for i, c := range to[:n] {
			to[i] = bits.ReverseBytes32(c)
		}
	}
}

func fillKernel(words []uint32, value int) {
	for i := range lanes.Padded(len(words)) {
		words[i] = uint32(value)
	}
}

// A tile's rows lie too far apart in a view for the processor to guess which is next. That holds
// up depths and stencil values, whose words are read before they are written.
const rowsAhead = 4

func prefetchKernel(words []uint32) {
	const line = 16 // words
	for i := range (len(words) + line - 1) >> 4 {
		lanes.Prefetch(&words[i*line])
	}
}
