package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// A Binner is for limn's pipeline only. It sets primitives up and sorts them into tiles. Each worker
// has its own.
type Binner struct {
	setup setup // comes first, where it is aligned to cache lines

	f         *Framebuffer
	pass      *Pass
	worker    int32
	blocks    []int // of the store, which it keeps from frame to frame because they are in its cache
	used      int   // of those
	next, end int   // what is left of the last
	full      bool  // the store ran out, and the job must be done again

	// The primitives of the present pass, not yet sorted.
	entries []entry
	tallies []tally // by tile
	touched []int32 // the tiles whose count is not 0

	segments []segment
	lists    []uint32
}

type entry struct{ tile, primitive uint32 }

type tally struct {
	count int32
	cells cells
}

// A segment is a run of primitives that have one pass and touch one tile.
type segment struct {
	pass       *Pass
	tile       int32
	first, end int32 // in the binner's lists
	cells      cells // no pixel of theirs lies outside them
}

func newBinner(f *Framebuffer, worker int) *Binner {
	return &Binner{f: f, worker: int32(worker), entries: make([]entry, 0, 1<<12), lists: make([]uint32, 0, 1<<13)}
}

// overBudget reports whether large primitives, or many passes, have filled the lists.
func (b *Binner) overBudget() bool { return len(b.lists)+8*len(b.segments) > 8*storeBudget }

// use starts on the primitives of a pass.
func (b *Binner) use(p *Pass) {
	if p != b.pass || len(b.entries) > 1<<16 {
		b.sort()
		b.pass = p
	}
}

// reserve returns the number of the first of n new primitives, with a kernel's padding after them.
func (b *Binner) reserve(n int) (first int, ok bool) {
	if b.next+n+lanes.Width <= b.end || b.full {
		return b.next, !b.full
	}
	if b.used == len(b.blocks) {
		end := int(b.f.store.claimed.Add(blockSize))
		if b.full = end > len(b.f.store.primitives); b.full {
			return 0, false
		}
		b.blocks = append(b.blocks, end-blockSize)
	}
	b.next, b.end = b.blocks[b.used], b.blocks[b.used]+blockSize
	b.used++
	return b.next, true
}

// bin takes the n primitives from first on, and notes each tile that their boxes touch.
func (b *Binner) bin(first, n int) {
	b.next += n
	s := &b.setup
	findTiles(s, b.f.columns, stampSize(), n)
	for i, tile := range s.tile[:n] {
		if tile != severalTiles {
			b.note(tile, first+i, s.cells[i])
		} else {
			b.noteSeveral(first+i, unpair(s.columns[i], s.rows[i]), s.cells[i]&large)
		}
	}
}

const severalTiles = 1<<32 - 1

// findTilesKernel finds the tile that each primitive lies in, and the part of it.
func findTilesKernel(s *setup, columns, stampSize, n int) {
	for i := range lanes.Padded(n) {
		e := unpair(s.columns[i], s.rows[i])
		column, row := e.left>>tileWidthBits, e.bottom>>tileHeightBits
		tile := uint32(row*int32(columns) + column)
		if e.right > (column+1)*tileWidth || e.top > (row+1)*tileHeight {
			tile = severalTiles
		}
		covered := cellsOf(e, column, row)
		if s.size[i] > int32(stampSize) {
			covered |= large
		}
		s.tile[i], s.cells[i] = tile, covered
	}
}

func (b *Binner) noteSeveral(primitive int, e extent, size cells) {
	left, right := e.left>>tileWidthBits, (e.right-1)>>tileWidthBits
	bottom, top := e.bottom>>tileHeightBits, (e.top-1)>>tileHeightBits
	var margin int32 // for samples, which lie off their pixels' centres
	if b.pass.sampled {
		margin = 1
	}
	for row := bottom; row <= top; row++ {
		from, to := left, right
		if right-left > 1 && top > bottom {
			x0, x1 := b.f.store.primitives[primitive].reach(max(e.bottom, row*tileHeight)-margin, min(e.top, (row+1)*tileHeight)-1+margin)
			from, to = max(x0-2*margin, e.left)>>tileWidthBits, max(min(x1+2*margin, e.right)-1, 0)>>tileWidthBits
		}
		for column := from; column <= to; column++ {
			b.note(uint32(row*int32(b.f.columns)+column), primitive, cellsOf(e, column, row)|size)
		}
	}
}

func (b *Binner) note(tile uint32, primitive int, covered cells) {
	t := &b.tallies[tile]
	if t.count == 0 {
		b.touched = append(b.touched, int32(tile))
	}
	t.count++
	t.cells |= covered
	b.entries = append(b.entries, entry{tile, uint32(primitive)})
}

// reach bounds the columns that p covers from one row to another, inclusive. A long, thin primitive
// misses most of the tiles in its box.
func (p *primitive) reach(bottom, top int32) (left, right int32) {
	left0, right0 := p.span(bottom)
	left1, right1 := p.span(top)
	left, right = min(left0, left1), max(right0, right1)
	if row := p.corner.y / batch.Subpixels; bottom <= row && row <= top {
		column := p.corner.x / batch.Subpixels
		left, right = min(left, column), max(right, column+1)
	}
	return left, right
}

// sort groups the entries by tile, keeping their order, and makes a segment of each group.
func (b *Binner) sort() {
	at := int32(len(b.lists))
	b.lists = lanes.Resize(b.lists, int(at)+len(b.entries))
	for _, tile := range b.touched {
		t := &b.tallies[tile]
		b.segments = append(b.segments, segment{b.pass, tile, at, at + t.count, t.cells})
		t.count, at = at, at+t.count
	}
	tallies, lists := b.tallies, b.lists
	for _, e := range b.entries {
		lists[tallies[e.tile].count] = e.primitive
		tallies[e.tile].count++
	}
	for _, tile := range b.touched {
		b.tallies[tile] = tally{}
	}
	b.entries, b.touched = b.entries[:0], b.touched[:0]
}
