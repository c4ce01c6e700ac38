package raster

import (
	"image"
	"slices"

	"github.com/limn/limn/internal/batch"
	"github.com/limn/limn/internal/lanes"
)

// A Binner sets primitives up and sorts them into tiles. Each worker has its own.
type Binner struct {
	f         *Framebuffer
	pass      *Pass
	next, end int  // what is left of its block of the store
	full      bool // the store ran out, and the job must be done again

	setup setup

	// The primitives of the present pass, not yet sorted.
	entries []entry
	counts  []int32 // by tile
	touched []int32 // the tiles whose count is not 0
	extent  extent

	segments []segment
	lists    []uint32
}

type entry struct{ tile, primitive uint32 }

// An extent is a rectangle of pixels.
type extent struct{ left, bottom, right, top int32 }

var noExtent = extent{MaxSize, MaxSize, 0, 0}

func extentOf(r image.Rectangle) extent {
	return extent{int32(r.Min.X), int32(r.Min.Y), int32(r.Max.X), int32(r.Max.Y)}
}

func (e extent) union(o extent) extent {
	return extent{min(e.left, o.left), min(e.bottom, o.bottom), max(e.right, o.right), max(e.top, o.top)}
}

func (e extent) intersect(o extent) extent {
	return extent{max(e.left, o.left), max(e.bottom, o.bottom), min(e.right, o.right), min(e.top, o.top)}
}

// A segment is a run of primitives that have one pass and touch one tile.
type segment struct {
	pass       *Pass
	tile       int32
	first, end int32  // in the binner's lists
	extent     extent // no pixel of theirs lies outside it
}

func newBinner(f *Framebuffer) *Binner {
	return &Binner{f: f, counts: make([]int32, len(f.tiles)), extent: noExtent}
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
	if b.next+n+lanes.Width > b.end && !b.full {
		b.end = int(b.f.store.claimed.Add(blockSize))
		b.next = b.end - blockSize
		if b.end > len(b.f.store.primitives) {
			b.full, b.next, b.end = true, 0, 0
		}
	}
	return b.next, !b.full
}

// bin takes the n primitives from first on, and notes each tile that their boxes touch.
func (b *Binner) bin(first, n int) {
	b.next += n
	all := b.extent
	for i := range b.f.store.primitives[first : first+n] {
		p := &b.f.store.primitives[first+i]
		e := extent{int32(p.columns & 0xFFFF), int32(p.rows & 0xFFFF), int32(p.columns >> 16), int32(p.rows >> 16)}
		all = all.union(e)
		left, right := uint32(e.left)/tileWidth, uint32(e.right-1)/tileWidth
		bottom, top := uint32(e.bottom)/tileHeight, uint32(e.top-1)/tileHeight
		if left == right && bottom == top {
			b.note(bottom*uint32(b.f.columns)+left, first+i)
			continue
		}
		for row := bottom; row <= top; row++ {
			from, to := left, right
			if right-left > 1 && top > bottom {
				x0, x1 := p.reach(max(e.bottom, int32(row*tileHeight)), min(e.top, int32(row+1)*tileHeight)-1)
				from, to = uint32(max(x0, e.left))/tileWidth, uint32(max(min(x1, e.right)-1, 0))/tileWidth
			}
			for column := from; column <= to; column++ {
				b.note(row*uint32(b.f.columns)+column, first+i)
			}
		}
	}
	b.extent = all
}

func (b *Binner) note(tile uint32, primitive int) {
	if b.counts[tile] == 0 {
		b.touched = append(b.touched, int32(tile))
	}
	b.counts[tile]++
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
	b.lists = slices.Grow(b.lists, len(b.entries))[:int(at)+len(b.entries)]
	for _, tile := range b.touched {
		end := at + b.counts[tile]
		b.segments = append(b.segments, segment{b.pass, tile, at, end, b.extent})
		b.counts[tile], at = at, end
	}
	counts, lists := b.counts, b.lists
	for _, e := range b.entries {
		lists[counts[e.tile]] = e.primitive
		counts[e.tile]++
	}
	for _, tile := range b.touched {
		b.counts[tile] = 0
	}
	b.entries, b.touched, b.extent = b.entries[:0], b.touched[:0], noExtent
}
