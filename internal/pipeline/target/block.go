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

// storeBlock is storeRows, if the view's memory allows that.
func (b *Buffer) storeBlock(at image.Point, plane []uint32, stride int) (done bool) {
	memory, even := b.memory.(evenMemory)
	width := min(TileWidth, b.width-at.X*TileWidth)
	if !even || b.swapped || b.format >= Depth || width != whole(width) || !lanes.Vectors() {
		return false
	}
	words, origin, step := memory.Rows()
	if words != nil {
		copyBlock(words, plane, origin+at.Y*TileHeight*step+at.X*TileWidth, step, stride, width, b.rowsIn(at))
	}
	return words != nil
}

// copyBlockKernel goes from the top row down, as the picture's memory usually does.
func copyBlockKernel(to, from []uint32, corner, toStride, fromStride, width, height int) {
	for y := range height {
		row := height - 1 - y
		target, source := corner+row*toStride, row*fromStride
		for i := range lanes.Padded(width) {
			to[target+i] = from[source+i]
		}
	}
}
