package target

import (
	"image"

	"github.com/limn/limn/internal/lanes"
)

// Every frame stores every tile of the picture. To do that in one kernel spares finding each row's memory,
// which takes as long as copying it.

// evenMemory is Memory whose rows may be evenly spaced in one slice.
type evenMemory interface {
	// Rows returns that, the index of the bottom left word, and the step to the word above. words is nil if they are not.
	Rows() (words []uint32, origin, stride int)
}

// A block is a tile's part of such memory.
type block struct {
	words                         []uint32
	corner, stride, width, height int
}

// block returns that of a view of colours, if a kernel can copy it.
func (b *Buffer) block(at image.Point) (k block, ok bool) {
	memory, even := b.memory.(evenMemory)
	k.width, k.height = min(TileWidth, b.width-at.X*TileWidth), b.rowsIn(at)
	if !even || b.swapped || b.format >= Depth || k.width != whole(k.width) || !lanes.Vectors() {
		return k, false
	}
	k.words, k.corner, k.stride = memory.Rows()
	k.corner += at.Y*TileHeight*k.stride + at.X*TileWidth
	return k, k.words != nil
}

func (k *block) load(plane []uint32) {
	copyBlock(plane, k.words, 0, TileWidth, k.corner, k.stride, k.width, k.height)
}

func (k *block) store(plane []uint32, stride int) {
	copyBlock(k.words, plane, k.corner, k.stride, 0, stride, k.width, k.height)
}

// copyBlockKernel goes from the top row down, as the picture's memory usually does.
func copyBlockKernel(to, from []uint32, toCorner, toStride, fromCorner, fromStride, width, height int) {
	for y := range height {
		row := height - 1 - y
		target, source := toCorner+row*toStride, fromCorner+row*fromStride
		for i := range lanes.Padded(width) {
			to[target+i] = from[source+i]
		}
	}
}
