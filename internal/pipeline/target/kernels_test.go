package target

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/test/kerneltest"
)

// rows is Memory whose rows each end at a guard page.
type rows [][]uint32

func (r rows) Row(y int) []uint32 { return r[y] }

func randomRow(r *rand.Rand, arena *kerneltest.Arena, n int) []uint32 {
	row := kerneltest.Slice[uint32](arena, n, 0, true)
	for i := range row {
		row[i] = r.Uint32()
	}
	return row
}

func TestKernelsAgreeWithPortableGoAtEveryLength(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, TileWidth+40, func(r *rand.Rand, n int) (words []uint32) {
		n = max(n, 1)
		for format := range Stencil + 1 {
			arena.Reuse()
			memory, plane := rows{randomRow(r, arena, n), randomRow(r, arena, n)}, make([]uint32, PlaneSize)
			for _, b := range []*Buffer{NewView(format, n, 2, memory), NewBuffer(format, n, 2, 1), NewBuffer(format, n, 2, MaxSamples)} {
				row := randomRow(r, arena, n)
				b.ReadRow(0, 0, row)
				words = append(words, row...)
				b.WriteRow(0, 1, randomRow(r, arena, n), r.Uint32())
				if b.samples == 1 {
					b.Load(image.Point{}, plane)
					plane[0] = r.Uint32() & StencilBits
					b.Store(image.Point{}, plane)
				} else {
					copy(b.Planes(image.Point{})[PlaneSize+TileWidth:], randomRow(r, arena, n))
				}
				b.ReadRow(0, 1, row)
				words = append(words, row...)
				if format == Depth && !b.IsView() {
					depths := kerneltest.Slice[float32](arena, n, 0, true)
					b.ReadDepths(1, depths)
					words = kerneltest.Bits(words, depths...)
					b.Clear(5)
					b.ReadDepths(1, depths)
					words = kerneltest.Bits(words, depths...)
				}
			}
			words = slices.Concat(words, memory[0], memory[1])
		}
		return words
	})
}

func TestDepthAndStencilShareTheWordsOfAView(t *testing.T) {
	memory, scratch := rows{{0x12345678, 0x9ABCDEF0}}, make([]uint32, PlaneSize)
	depth, stencil := NewView(Depth, 2, 1, memory), NewView(Stencil, 2, 1, memory)
	depth.Load(image.Point{}, scratch)
	scratch[1]++
	depth.Store(image.Point{}, scratch)
	stencil.Clear(3)
	stencil.Settle(image.Point{}, scratch)
	if want := []uint32{0x12345603, 0x9ABCDF03}; !slices.Equal(memory[0], want) {
		t.Errorf("the words are %#x, want %#x", memory[0], want)
	}
}

func TestAClearIsWrittenAgainOnlyAfterAChange(t *testing.T) {
	memory, scratch := rows{{0}}, make([]uint32, PlaneSize)
	b := NewView(RGBA, 1, 1, memory)
	cleared := func() bool {
		memory[0][0] = 0
		b.Clear(9)
		b.Settle(image.Point{}, scratch)
		return memory[0][0] == 9
	}
	first, again := cleared(), cleared()
	b.Invalidate()
	invalidated := cleared()
	b.WriteRow(0, 0, []uint32{1}, AllBits)
	if written := cleared(); !first || again || !invalidated || !written {
		t.Errorf("the clears were written: %v, want all but the second", []bool{first, again, invalidated, written})
	}
}

func TestRowsOfSamplesAreReadAsTheyWereWritten(t *testing.T) {
	const width, height = TileWidth + 7, TileHeight + 6
	colors, depths := NewBuffer(RGBA, width, height, MaxSamples), NewBuffer(Depth, width, height, MaxSamples)
	row, floats := make([]uint32, width-3), make([]float32, width)
	for y := range height {
		for sample := range MaxSamples {
			for x := range row {
				row[x] = uint32(x<<24 | y<<16 | 2*sample<<8)
			}
			colors.writeSamples(3, y, row, AllBits, sample)
			depths.writeSamples(3, y, row, AllBits, sample)
		}
	}
	for y := range height {
		colors.ReadRow(3, y, row)
		depths.ReadDepths(y, floats)
		for x, color := range row {
			if mean, first := uint32(x<<24|y<<16|3<<8), float32(x<<16|y<<8); color != mean || floats[3+x] != first {
				t.Fatalf("(%d, %d) is %#x at depth %v, want %#x at %v", 3+x, y, color, floats[3+x], mean, first)
			}
		}
	}
}
