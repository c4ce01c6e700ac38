// Package target holds what the rasterizer draws into. A [Buffer] is one attachment: the colours,
// depths or stencil values of a rectangle of pixels. A [Target] is a set of them, and a [Picture] is a
// target whose colours a program sees as an image.
package target

import (
	"image"
	"sync"

	"github.com/limn/limn/internal/lanes"
)

// Buffers are drawn a tile at a time. A tile is small enough for its colours, depths and tags to stay
// in the cache while all its primitives are drawn.
const (
	TileWidthBits  = 7
	TileHeightBits = 6

	TileWidth  = 1 << TileWidthBits
	TileHeight = 1 << TileHeightBits
	TileArea   = TileWidth * TileHeight

	// PlaneSize is the length of a plane: one word for each pixel of a tile, bottom row first, and a
	// kernel's padding. For samples, see samples.go.
	PlaneSize = TileArea + lanes.Width
)

// MaxSamples is the number of samples in a multisampled pixel. Any other pixel has one.
const MaxSamples = 4

// A Target is a view of the buffers that are drawn into together. Any of them may be nil. Each is at
// least as large as the target, and has as many samples.
type Target struct {
	Width, Height, Samples int

	Color, Depth, Stencil *Buffer
	Resolved              *Buffer // a view that is kept equal to the mean of Color's samples

	// Guard, unless it is nil, is held while the buffers are read or changed, since other goroutines
	// may use them too.
	Guard sync.Locker
}

// Bounds returns the rectangle of all the pixels.
func (t *Target) Bounds() image.Rectangle { return image.Rect(0, 0, t.Width, t.Height) }

// Buffers returns all four, nil or not.
func (t *Target) Buffers() [4]*Buffer { return [...]*Buffer{t.Color, t.Depth, t.Stencil, t.Resolved} }

// Acquire takes the guard, if there is one.
func (t *Target) Acquire() {
	if t.Guard != nil {
		t.Guard.Lock()
	}
}

// Release gives the guard back.
func (t *Target) Release() {
	if t.Guard != nil {
		t.Guard.Unlock()
	}
}

// WriteColors is [Buffer.WriteRow] for the colours, resolved ones too.
func (t *Target) WriteColors(x, y int, row []uint32, mask uint32) {
	for _, b := range [...]*Buffer{t.Color, t.Resolved} {
		if b != nil {
			b.WriteRow(x, y, row, mask)
		}
	}
}
