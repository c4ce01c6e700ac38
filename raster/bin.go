package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// A Binner is for limn's pipeline only. It sets primitives up and sorts them into tiles. Each worker
// has its own.
type Binner struct {
	setup *setup // apart, since Go aligns memory to cache lines only if it holds no pointer

	f         *Framebuffer
	pass      *Pass
	worker    int32
	blocks    []int // of the store, which it keeps from frame to frame because they are in its cache
	used      int   // of those
	next, end int   // what is left of the last
	full      bool  // the store ran out, and the job must be done again

	// See list.go.
	tallies  []tally // by tile
	touched  []int32 // the tiles that have a segment open
	segments []segment
	lists    []uint32

	// Since closeAll.
	closed int // the first of the segments
	noted  int // the number of primitives
	depths depthRange
}

func newBinner(f *Framebuffer, worker int) *Binner {
	return &Binner{setup: new(setup), f: f, worker: int32(worker), depths: noDepth, lists: make([]uint32, 0, 1<<13)}
}

// overBudget reports whether large primitives, or many passes, have filled the lists.
func (b *Binner) overBudget() bool { return len(b.lists)+8*len(b.segments) > 8*storeBudget }

// use starts on the primitives of a pass, which are boxed or of no special kind.
func (b *Binner) use(p *Pass, kind cells) {
	if p != b.pass || kind != b.setup.kind {
		b.closeAll()
		b.pass, b.setup.kind = p, kind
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
func (b *Binner) bin(first, n int, depths depthRange) {
	b.next, b.noted, b.depths = b.next+n, b.noted+n, b.depths.with(depths)
	s := b.setup
	small := stampSize()
	if b.pass.sampleCount > 0 {
		small = smallInPatches
	}
	findTiles(s, b.f.columns, small, n)
	for i := b.noteSingle(first, 0, n); i < n; i = b.noteSingle(first, i+1, n) {
		switch tile, spread := s.tile[i]&0xFFFF, s.tile[i]>>16; spread {
		case 0:
			b.note(tile, first+i, s.cells[i])
		case intoNextColumn:
			b.note(tile, first+i, s.cells[i])
			b.note(tile+1, first+i, s.farCells[i])
		case intoNextRow:
			b.note(tile, first+i, s.cells[i])
			b.note(tile+uint32(b.f.columns), first+i, s.farCells[i])
		default:
			b.noteSeveral(first+i, unpair(s.columns[i], s.rows[i]), s.cells[i]&kinds)
		}
	}
}

// noteSingle notes primitives i to n−1 of the batch, as long as each lies in one tile whose list has room.
// It returns the first that does not. With no call in it, Go keeps the loop in registers.
func (b *Binner) noteSingle(first, i, n int) int {
	tallies, lists, tiles, covered := b.tallies, b.lists, b.setup.tile[:n], b.setup.cells[:n]
	for ; uint(i) < uint(len(tiles)) && uint(tiles[i]) < uint(len(tallies)); i++ {
		t := &tallies[tiles[i]]
		if t.next == t.stop {
			break
		}
		lists[t.next] = uint32(first + i)
		t.next++
		t.cells |= covered[i]
	}
	return i
}

// A box's spread is how many columns of tiles it reaches beyond its first, and in the next byte how many rows.
const intoNextColumn, intoNextRow = 1, 1 << 8

// findTilesKernel finds the first and the last tile that each primitive lies in, and the parts of them.
func findTilesKernel(s *setup, columns, small, n int) {
	for i := range lanes.Padded(n) {
		e, kind := unpair(s.columns[i], s.rows[i]), s.kind
		if s.size[i] > int32(small) {
			kind |= large
		}
		column, row := e.left>>tileWidthBits, e.bottom>>tileHeightBits
		lastColumn, lastRow := (e.right-1)>>tileWidthBits, (e.top-1)>>tileHeightBits
		s.tile[i] = pair(row*int32(columns)+column, (lastColumn-column)*intoNextColumn+(lastRow-row)*intoNextRow)
		s.cells[i], s.farCells[i] = cellsOf(e, column, row)|kind, cellsOf(e, lastColumn, lastRow)|kind
	}
}

func (b *Binner) noteSeveral(primitive int, e extent, kind cells) {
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
			b.note(uint32(row*int32(b.f.columns)+column), primitive, cellsOf(e, column, row)|kind)
		}
	}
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
