package target

import (
	"image"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

// Inside a large triangle, a pixel's samples have one colour, and depths that follow from the triangle's slope.
// A folded tile holds samples only where triangles meet. That spares writing three quarters of the
// memory, which takes longer than drawing does.

// A Fold says how a tile is folded. It cuts a plane into patches of 1<<PatchBits words.
type Fold struct {
	PatchBits uint32
	Notes     []Note  // for each patch
	Slopes    []Slope // for depths
	Split     []int32 // the index in a plane of each patch that has samples of its own
}

// A Note says what a patch holds: what the buffer was cleared to, the inside of a triangle, or samples of its own.
type Note uint16

// The notes from Inside on count slopes. Those from Split on count patches, which lie first in the planes.
const (
	Untouched Note = 0
	Inside    Note = 1
	Split     Note = 1 << 15
)

// A Slope gives a triangle's depths by the rasterizer's arithmetic.
type Slope struct {
	Depth, PerX, PerY float32             // at a point, and from pixel to pixel
	X, Y              float32             // from that point to the window's first pixel
	Samples           [MaxSamples]float32 // from a pixel's centre
}

func (s *Slope) at(x, y, sample int) uint32 {
	row := s.Depth + float32(s.PerY*(s.Y+float32(y)))
	return uint32(int32(vecmath.Clamp(row+s.Samples[sample]+float32(s.PerX*(s.X+float32(x))), 0, DepthBits>>depthShift)))
}

// folding is what a tile has once it has been folded.
type folding struct {
	patchBits uint32
	notes     []Note
	slopes    []Slope
	means     []uint32 // a plane of each pixel's mean colour
	undone    bool     // it was drawn on again, as it probably will be in later frames
}

// Foldable reports whether a multisampled tile may be folded.
func (b *Buffer) Foldable(at image.Point) bool {
	t := b.tile(at)
	return t.cleared && (t.fold == nil || !t.fold.undone)
}

// Fold folds such a tile. It returns the planes of the split patches, and for colours a plane for the pixels
// of the others. Call [Buffer.Average] when those have been drawn.
func (b *Buffer) Fold(at image.Point, f *Fold) (planes, pixels []uint32) {
	t := b.tile(at)
	if t.fold == nil {
		t.fold = new(folding)
	}
	kept := t.fold
	t.cleared, t.folded, kept.patchBits, kept.notes = false, true, f.PatchBits, append(kept.notes[:0], f.Notes...)
	if b.format == Depth {
		kept.slopes = append(kept.slopes[:0], f.Slopes...)
	} else {
		kept.means = lanes.Resize(kept.means, TileArea)
		wipe(kept.means, t.value)
	}
	for sample := range MaxSamples {
		wipe(b.wordsOf(t)[sample*PlaneSize:][:len(f.Split)<<f.PatchBits], t.value)
	}
	return t.words, kept.means
}

// Average gives the pixels of a folded tile's split patches their mean colours.
func (b *Buffer) Average(at image.Point, f *Fold) {
	t := b.tile(at)
	averageSplit(t.fold.means, t.words, f.Split, 1<<f.PatchBits)
}

func averageSplitKernel(means, planes []uint32, split []int32, size int) {
	for k := range len(split) {
		to, from := int(split[k]), k*size
		for i := range lanes.Each(size) {
			means[to+i] = meanAt(planes, from+i)
		}
	}
}

// foldedRow is sampleRow for a folded tile.
func (b *Buffer) foldedRow(at image.Point, row *tileRow, y, sample int) {
	t := b.tile(at)
	f := t.fold
	for x := 0; x < TileWidth; x += SquareSide {
		index, to := int(Index(int32(x), int32(y), SquareBits)), (*side)(row[x:])
		switch note := f.notes[index>>f.patchBits]; {
		case note >= Split:
			*to = side(t.words[sample*PlaneSize+int(note-Split)<<f.patchBits+index&(1<<f.patchBits-1):])
		case b.format < Depth:
			*to = side(f.means[index:])
		case note == Untouched:
			*to = side{t.value, t.value, t.value, t.value}
		default:
			for i := range to {
				to[i] = f.slopes[note-Inside].at(at.X*TileWidth+x+i, at.Y*TileHeight+y, sample)
			}
		}
	}
}

// unfold gives a folded tile all its samples.
func (b *Buffer) unfold(at image.Point) {
	t, words := b.tile(at), make([]uint32, MaxSamples*PlaneSize)
	for sample := range MaxSamples {
		for y := range TileHeight {
			var row tileRow
			b.foldedRow(at, &row, y, sample)
			scatterRow(words[sample*PlaneSize:], &row, y)
		}
	}
	t.words, t.folded, *t.fold = words, false, folding{undone: true}
}
