package raster

import "github.com/limn/limn/internal/lanes"

// A Binner lists the numbers of its primitives by tile. All the lists lie in one slice, where a tile takes
// room a piece at a time.

// A segment is a run of primitives that have one pass and touch one tile.
type segment struct {
	pass       *Pass
	tile       int32
	first, end int32      // in the binner's lists
	cells      cells      // no pixel of theirs lies outside them
	depths     depthRange // see hidden.go
}

// A tally is a tile's latest piece, and the segment that is open in it.
type tally struct {
	first, next int32 // of the segment
	stop        int32 // where note must call open: the piece's end, or next if no segment is open
	end, size   int32 // of the piece
	cells       cells
}

// note adds a primitive to a tile's list.
func (b *Binner) note(tile uint32, primitive int, covered cells) {
	t := &b.tallies[tile]
	if t.next == t.stop {
		b.open(int32(tile))
	}
	b.lists[t.next] = uint32(primitive)
	t.next++
	t.cells |= covered
}

// open starts a segment, in a new piece if the last is full.
func (b *Binner) open(tile int32) {
	const smallest, largest = stampCount, 16 * stampCount
	t := &b.tallies[tile]
	if t.first == t.next {
		b.touched = append(b.touched, tile)
	} else {
		b.close(tile)
	}
	if t.next == t.end {
		t.size = min(max(4*t.size, smallest), largest)
		t.first, t.next = int32(len(b.lists)), int32(len(b.lists))
		t.end = t.next + t.size
		b.lists = lanes.Resize(b.lists, int(t.end))
	}
	t.stop = t.end
}

func (b *Binner) close(tile int32) {
	t := &b.tallies[tile]
	b.segments = append(b.segments, segment{b.pass, tile, t.first, t.next, t.cells, anyDepth})
	t.first, t.stop, t.cells = t.next, t.next, 0
}

// closeAll ends the segments of the present pass.
func (b *Binner) closeAll() {
	for _, tile := range b.touched {
		b.close(tile)
	}
	for i := b.closed; i < len(b.segments); i++ {
		b.segments[i].depths = b.depths
	}
	b.touched, b.closed, b.depths, b.noted = b.touched[:0], len(b.segments), noDepth, 0
}

func (b *Binner) forgetLists() {
	if len(b.lists) > 0 {
		clear(b.tallies)
	}
	clear(b.segments)
	b.segments, b.lists, b.closed = b.segments[:0], b.lists[:0], 0
}
