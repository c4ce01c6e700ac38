package target

import (
	"image"

	"github.com/limn/limn/internal/lanes"
)

// A multisampled tile is a plane for each sample, one after another. Such a plane is not in rows but in squares
// of 4×4 pixels, so that a few whole vectors hold a small triangle. A band is a row of squares.
const (
	SquareBits = 2
	SquareSide = 1 << SquareBits

	bandSize = TileWidth * SquareSide
)

// Index returns that of a pixel in a plane whose bands are 1<<bits rows high: SquareBits, or 0 for plain rows.
func Index(x, y int32, bits uint32) int32 {
	band := y >> bits << bits
	return band*TileWidth + x&^(SquareSide-1)<<bits + (y-band)*SquareSide + x&(SquareSide-1)
}

type (
	side    = [SquareSide]uint32 // one row of a square
	tileRow = [TileWidth]uint32
)

// sampleRow copies one sample of each pixel in a row of a tile that has been drawn on.
func (b *Buffer) sampleRow(at image.Point, row *tileRow, y, sample int) {
	t := b.tile(at)
	if t.folded {
		b.foldedRow(at, row, y, sample)
		return
	}
	from := (*[bandSize]uint32)(t.words[sample*PlaneSize+int(Index(0, int32(y), SquareBits)):])
	for x := 0; x < TileWidth; x += SquareSide {
		*(*side)(row[x:]) = side(from[x*SquareSide:])
	}
}

// scatterRow copies a row into a plane of squares.
func scatterRow(plane []uint32, row *tileRow, y int) {
	to := (*[bandSize]uint32)(plane[Index(0, int32(y), SquareBits):])
	for x := 0; x < TileWidth; x += SquareSide {
		*(*side)(to[x*SquareSide:]) = side(row[x:])
	}
}

// Resolve fills a plane of rows with the mean colours of a tile.
func (b *Buffer) Resolve(at image.Point, plane []uint32) {
	for y := 0; y < TileHeight; y += SquareSide {
		b.tile(at).resolveBand(y, plane[y*TileWidth:], TileWidth)
	}
}

// resolveBand does that for the band from row y on, into rows that lie stride apart.
func (t *tile) resolveBand(y int, rows []uint32, stride int) {
	var means *[bandSize]uint32
	switch {
	case t.folded:
		means = (*[bandSize]uint32)(t.fold.means[y*TileWidth:])
	case t.cleared:
		means = new([bandSize]uint32)
		fill(means[:], int(t.value))
	default:
		means = new([bandSize]uint32)
		average(means[:], t.words[y*TileWidth:])
	}
	first, second, third, fourth := (*tileRow)(rows), (*tileRow)(rows[stride:]), (*tileRow)(rows[2*stride:]), (*tileRow)(rows[3*stride:])
	for x := 0; x < TileWidth; x += SquareSide {
		square := (*[SquareSide * SquareSide]uint32)(means[x*SquareSide:])
		*(*side)(first[x:]) = side(square[:])
		*(*side)(second[x:]) = side(square[SquareSide:])
		*(*side)(third[x:]) = side(square[2*SquareSide:])
		*(*side)(fourth[x:]) = side(square[3*SquareSide:])
	}
}

// Colours are worked on two channels at a time, so that each has 16 bits to grow into.
const evenBytes = 0x00FF00FF

func averageKernel(colors, planes []uint32) {
	for i := range lanes.Padded(len(colors)) {
		colors[i] = meanAt(planes, i)
	}
}

func meanAt(planes []uint32, i int) uint32 {
	const half = 0x00020002
	a, b, c, d := planes[i], planes[PlaneSize+i], planes[2*PlaneSize+i], planes[3*PlaneSize+i]
	even := a&evenBytes + b&evenBytes + c&evenBytes + d&evenBytes + half
	odd := lanes.OddBytes(a) + lanes.OddBytes(b) + lanes.OddBytes(c) + lanes.OddBytes(d) + half
	return even>>2&evenBytes | odd<<6&(evenBytes<<8)
}

// A resolver reads rows of mean colours. It keeps the last band that it resolved, for the other rows in that.
type resolver struct {
	rows   []uint32
	bottom int // of the band
}

// read is [Buffer.ReadRow] for multisampled colours. Until forget is called, only y may differ from the last time.
func (r *resolver) read(b *Buffer, x, y int, row []uint32) {
	first := x / TileWidth
	width := ((x+len(row)-1)/TileWidth + 1 - first) * TileWidth
	if bottom := y &^ (SquareSide - 1); len(r.rows) == 0 || bottom != r.bottom {
		r.rows, r.bottom = lanes.Resize(r.rows, SquareSide*width), bottom
		for left := 0; left < width; left += TileWidth {
			b.tile(image.Pt(first+left/TileWidth, y/TileHeight)).resolveBand(bottom%TileHeight, r.rows[left:], width)
		}
	}
	copy(row, r.rows[(y-r.bottom)*width+x%TileWidth:])
	b.format.normalize(row)
}

func (r *resolver) forget() { r.rows = r.rows[:0] }
