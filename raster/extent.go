package raster

import (
	"image"
	"math/bits"
)

// An extent is a rectangle of pixels.
type extent struct{ left, bottom, right, top int32 }

func extentOf(r image.Rectangle) extent {
	return extent{int32(r.Min.X), int32(r.Min.Y), int32(r.Max.X), int32(r.Max.Y)}
}

func (e extent) intersect(o extent) extent {
	return extent{max(e.left, o.left), max(e.bottom, o.bottom), min(e.right, o.right), min(e.top, o.top)}
}

// pair packs two numbers into a word.
func pair(low, high int32) uint32 { return uint32(low | high<<16) }

// unpair returns the extent whose left and right make one pair, and whose bottom and top another.
func unpair(columns, rows uint32) extent {
	return extent{int32(columns & 0xFFFF), int32(rows & 0xFFFF), int32(columns >> 16), int32(rows >> 16)}
}

// cells is a rough extent within a tile, in a form that joins with another by a single OR. It has
// a bit for each column of cells, and then one for each row.
type cells uint32

const (
	cellWidthBits, cellHeightBits = 4, 2
	cellColumns                   = tileWidth >> cellWidthBits

	large cells = 1 << 31 // some primitive is larger than stampSize, or in patches than smallInPatches
	boxed cells = 1 << 30 // all are kept as boxes: see boxes.go
	kinds       = large | boxed
)

// cellsOf returns the cells that e touches in the tile at a column and a row, which it must overlap.
func cellsOf(e extent, column, row int32) cells {
	left, bottom := column*tileWidth, row*tileHeight
	across := bitsBetween(max(e.left-left, 0)>>cellWidthBits, (min(e.right-left, tileWidth)-1)>>cellWidthBits)
	up := bitsBetween(max(e.bottom-bottom, 0)>>cellHeightBits, (min(e.top-bottom, tileHeight)-1)>>cellHeightBits)
	return cells(across | up<<cellColumns)
}

func bitsBetween(first, last int32) uint32 { return 2<<uint32(last&31) - 1<<uint32(first&31) }

// extent returns the pixels that the cells span, counted from the tile's corner.
func (c cells) extent() extent {
	across, up := uint32(c)&(1<<cellColumns-1), uint32(c&^kinds)>>cellColumns
	return extent{
		int32(bits.TrailingZeros32(across) << cellWidthBits), int32(bits.TrailingZeros32(up) << cellHeightBits),
		int32(bits.Len32(across) << cellWidthBits), int32(bits.Len32(up) << cellHeightBits),
	}
}
