package target

import "image"

// Stage is Store, but a view keeps the tile to itself until that is stored or settled.
func (b *Buffer) Stage(at image.Point, plane []uint32) {
	if b.memory == nil {
		b.Store(at, plane)
		return
	}
	b.format.normalize(plane[:TileArea])
	t := b.tile(at)
	t.words, t.staged, t.cleared = append(t.words[:0], plane[:TileArea]...), true, false
}

// Shows reports whether a tile is a view's, and has to be loaded from its memory.
func (b *Buffer) Shows(at image.Point) bool { return b.memory != nil && !b.Unsettled(at) }
