package target

import (
	"image"

	"github.com/limn/limn/internal/lanes"
)

// Rows are how pixels go in and out without being drawn. A row must lie within its buffer, all drawing
// must have finished, and a view must be settled.

// piece returns the tile that holds a pixel, the pixel's index in a plane, and how many of the n pixels
// from there on lie in that tile.
func piece(x, y, n int) (at image.Point, index, count int) {
	return image.Pt(x/TileWidth, y/TileHeight), y%TileHeight*TileWidth + x%TileWidth, min(n, TileWidth-x%TileWidth)
}

// ReadRow fills row from the pixel (x, y) on. A colour is the mean of a pixel's samples. A depth or a
// stencil value is that of the first, and leaves the other bits of its word as they were.
func (b *Buffer) ReadRow(x, y int, row []uint32) { b.readSamples(x, y, row, everySample) }

// everySample stands for all of a pixel's samples, where the number of one could be given.
const everySample = -1

func (b *Buffer) readSamples(x, y int, row []uint32, sample int) {
	f := b.format.field()
	switch {
	case b.memory != nil && b.format < Depth:
		b.copyColors(row, b.memory.Row(y)[x:])
	case b.memory != nil:
		insertRow(row, b.memory.Row(y)[x:], field{0, f.bits})
	default:
		for done := 0; done < len(row); {
			at, index, n := piece(x+done, y, len(row)-done)
			b.readPiece(at, index, row[done:done+n], f, sample)
			done += n
		}
	}
	b.format.normalize(row)
}

func (b *Buffer) readPiece(at image.Point, index int, words []uint32, f field, sample int) {
	switch t := b.tile(at); {
	case t.cleared:
		n := whole(len(words))
		repeat(words[:n], int(t.value<<f.shift), int(f.bits))
		repeatKernel(words[n:], int(t.value<<f.shift), int(f.bits))
	case b.samples > 1 && b.format < Depth && sample == everySample:
		var band [bandSize]uint32
		t.resolveBand(index/bandSize*SquareSide, band[:], TileWidth)
		copy(words, band[index%bandSize:])
	case b.samples > 1:
		var row tileRow
		b.sampleRow(at, &row, index/TileWidth, max(sample, 0))
		insertRow(words, row[index%TileWidth:], f)
	case b.format >= Depth:
		insertRow(words, t.words[index:], f)
	default:
		copy(words, t.words[index:])
	}
}

func repeatKernel(words []uint32, value, bits int) {
	for i := range lanes.Padded(len(words)) {
		words[i] = words[i]&^uint32(bits) | uint32(value)
	}
}

// WriteRow sets the bits in mask of every sample, from the pixel (x, y) on.
func (b *Buffer) WriteRow(x, y int, row []uint32, mask uint32) {
	b.writeSamples(x, y, row, mask, everySample)
}

func (b *Buffer) writeSamples(x, y int, row []uint32, mask uint32, sample int) {
	f := b.format.field()
	if f.bits &= mask; f.bits == 0 {
		return
	}
	for done := 0; done < len(row); {
		at, index, n := piece(x+done, y, len(row)-done)
		switch words := row[done : done+n]; {
		case b.memory != nil:
			b.tile(at).uniform = false
			b.writeMemory(b.memory.Row(y)[x+done:][:n], words, f.bits)
		case b.samples == 1:
			b.writePlane(b.Planes(at)[index:][:n], words, f)
		default:
			planes := b.Planes(at)
			for s := range b.samples {
				if s == sample || sample == everySample {
					var row tileRow
					b.sampleRow(at, &row, index/TileWidth, s)
					b.writePlane(row[index%TileWidth:][:n], words, f)
					scatterRow(planes[s*PlaneSize:], &row, index/TileWidth)
				}
			}
		}
		done += n
	}
}

func (b *Buffer) writeMemory(to, words []uint32, mask uint32) {
	if b.swapped {
		b.copyColors(to, to)
		defer b.copyColors(to, to)
	}
	insertRow(to, words, field{0, mask})
	b.format.normalize(to)
}

func (b *Buffer) writePlane(to, words []uint32, f field) {
	if b.format == Depth {
		extractRow(to, words, f)
		return
	}
	insertRow(to, words, f)
	b.format.normalize(to)
}

// ReadDepths fills row with the first depths of row y, from 0 to 2²⁴ − 1. It is not for a view.
func (b *Buffer) ReadDepths(y int, row []float32) {
	for x := 0; x < len(row); x += TileWidth {
		at, index, count := piece(x, y, len(row)-x)
		if t, out, n := b.tile(at), row[x:x+count], whole(count); t.cleared {
			repeatDepth(out[:n], int(t.value))
			repeatDepthKernel(out[n:], int(t.value))
		} else {
			depths := t.words[index:]
			if b.samples > 1 {
				var first tileRow
				b.sampleRow(at, &first, y%TileHeight, 0)
				depths = first[:]
			}
			convertDepths(out[:n], depths)
			convertDepthsKernel(out[n:], depths[n:])
		}
	}
}

func repeatDepthKernel(out []float32, depth int) {
	for i := range lanes.Padded(len(out)) {
		out[i] = float32(int32(depth))
	}
}

func convertDepthsKernel(out []float32, depths []uint32) {
	for i := range lanes.Padded(len(out)) {
		out[i] = float32(int32(depths[i]))
	}
}
