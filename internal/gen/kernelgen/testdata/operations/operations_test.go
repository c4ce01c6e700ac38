package operations

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"unsafe"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/test/kerneltest"
)

// awkward holds the bits of numbers at which processors, or instructions, are apt to differ.
var awkward = []uint32{
	0, 1 << 31, 0x7F800000, 0xFF800000, // zeros and infinities
	0x7FC00000, 0xFFC00001, 0x7F800001, 0xFFBFFFFF, // NaNs, quiet and signalling
	1, 0x80000001, 0x007FFFFF, 0x00800000, 0x7F7FFFFF, 0xFF7FFFFF, // denormals, and the ends of the range
	bits(1), bits(-1), bits(0.5), bits(-0.5), bits(1.5), bits(2.5), bits(0.49999997), bits(255.75), bits(1<<23 + 1), bits(1 << 31),
	bits(1 + 0x1p-12), bits(-1 - 0x1p-11), // the first's square is the second's size only once it is rounded
	7, 31, 32, 33, 128, 255, 256, 257, 1<<24 + 1, math.MaxInt32, math.MaxUint32, // counts of shifts, and integers that round
}

// words returns the part of each row that a kernel must get right.
func (r *results) words(n int) (words []uint32) {
	for row := range r {
		words = append(words, r[row][:n]...)
	}
	return words
}

// inputs returns n words at the end of guarded memory, with the padding that kernels may read.
func inputs(arena *kerneltest.Arena, n, spare int, word func(i int) uint32) []uint32 {
	s := kerneltest.Slice[uint32](arena, n, spare, true)
	for i := range s {
		s[i] = word(i)
	}
	return s
}

func TestEveryPairOfAwkwardValues(t *testing.T) {
	arena := kerneltest.NewArena(t)
	for name, kernel := range map[string]func(*results, []uint32, []uint32, int){
		"floats": floats, "product": product, "limits": limits, "signed": signed, "unsigned": unsigned, "halves": halves,
		"crowded": crowded, "crowdedScalars": crowdedScalars,
	} {
		t.Run(name, func(t *testing.T) {
			kerneltest.AtEveryLength(t, len(awkward), func(_ *rand.Rand, turn int) []uint32 {
				arena.Reuse()
				n, out := len(awkward), new(results)
				x := inputs(arena, n, 2*lanes.Width, func(i int) uint32 { return awkward[i] })
				y := inputs(arena, n, 2*lanes.Width, func(i int) uint32 { return awkward[(i+turn)%n] })
				kernel(out, x, y, n)
				return out.words(n)
			})
		})
	}
}

func TestControlFlow(t *testing.T) {
	arena := kerneltest.NewArena(t)
	for name, run := range map[string]func(out *results, s *settings, x, y []uint32, n int){
		"scalars":  func(out *results, s *settings, _, _ []uint32, n int) { scalars(out, s, n) },
		"branches": branches,
		"rows":     func(out *results, _ *settings, x, _ []uint32, n int) { rows(out, x, n) },
		"counting": func(out *results, _ *settings, x, y []uint32, n int) { out[9][0] = uint32(counting(out, x, y, n)) },
		"marks": func(out *results, _ *settings, x, _ []uint32, n int) {
			m := new(markers)
			marks(out, m, append(x[:n:n], awkward...), n)
			for k, both := range m.several {
				out[k%len(out)][2*lanes.Width+k/len(out)] = uint32(both)
			}
		},
		"short": func(out *results, _ *settings, x, _ []uint32, n int) { short(out, x, n); clear(out[0][n:]) },
		"settings": func(out *results, s *settings, x, _ []uint32, n int) {
			scale := kerneltest.Slice[[7]float32](arena, 1, 0, n%2 == 0)
			scale[0] = s.scale
			applySettings(out, &scale[0], x, n)
			for row := range out {
				clear(out[row][n:])
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			kerneltest.AtEveryLength(t, most, func(r *rand.Rand, n int) []uint32 {
				arena.Reuse()
				word := func(int) uint32 { return awkward[r.IntN(len(awkward))] }
				s := &settings{
					on: n%5 != 0, mode: uint8(n % 4), small: uint16(r.Uint32()), signed: int32(word(0)), wide: int(int32(word(0))),
				}
				for i := range s.scale {
					s.scale[i] = r.Float32()
				}
				if s.off = n%7 == 0; s.off {
					s.absent = s
				}
				out := new(results)
				run(out, s, inputs(arena, n, lanes.Width, word), inputs(arena, n, lanes.Width, word), n)
				return out.words(len(out[0])) // Each changes nothing past the end
			})
		})
	}
}

func TestGathers(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, most, func(r *rand.Rand, n int) []uint32 {
		arena.Reuse()
		random, run := func(int) uint32 { return r.Uint32() }, uint32(0)
		table, words := (*[16]uint32)(inputs(arena, 16, 0, random)), inputs(arena, 2*most, 0, random)
		// The idle lanes ask for what is far outside.
		at := inputs(arena, n+2*lanes.Width, 0, random)
		for i := range n {
			at[i] %= uint32(len(words) - 3)
		}
		rising := inputs(arena, n, lanes.Width, func(int) uint32 { run += r.Uint32() & 1; return run })
		out, paired := new(results), new(results)
		gathers(out, table, words, at, rising, n)
		pairedGathers(paired, table, words, at, n)
		return append(out.words(n), paired.words(n)...)
	})
}

// The places mostly creep forwards, as a magnified texture's do, and reach both ends of the memory.
func TestSquares(t *testing.T) {
	const size, longestRow = 90, 20
	arena := kerneltest.NewArena(t)
	for round := range 200 {
		kerneltest.AtEveryLength(t, most, func(r *rand.Rand, n int) []uint32 {
			arena.Reuse()
			r = rand.New(rand.NewPCG(r.Uint64(), uint64(round)))
			words := kerneltest.Slice[uint32](arena, size, 0, round%2 == 0)
			for i := range words {
				words[i] = r.Uint32()
			}
			place, row, stride := r.IntN(size), 3+r.IntN(longestRow-2), 2+r.IntN(2)
			at := inputs(arena, n, 2*lanes.Width, func(int) uint32 {
				if place += r.IntN(stride); r.IntN(16) == 0 {
					place = r.IntN(2*size) - size/2
				}
				return uint32(min(max(place, 0), size-longestRow-4))
			})
			rows := inputs(arena, n, lanes.Width, func(int) uint32 {
				if r.IntN(40) == 0 {
					row = r.IntN(longestRow + 1)
				}
				return uint32(row)
			})
			out := new(results)
			squares(out, words, at, rows, n)
			return out.words(n)
		})
	}
}

// records returns n random records, and the same memory as words.
func records[T any](arena *kerneltest.Arena, r *rand.Rand, n, spare int) ([]T, []uint32) {
	s := kerneltest.Slice[T](arena, n, spare, true)
	words := unsafe.Slice((*uint32)(unsafe.Pointer(&s[0])), n*int(unsafe.Sizeof(s[0]))/4)
	for i := range words {
		words[i] = r.Uint32()
	}
	return s, words
}

func TestRecords(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, most, func(r *rand.Rand, n int) []uint32 {
		arena.Reuse()
		a, wordsOfA := records[quad](arena, r, n, lanes.Width)
		b, wordsOfB := records[double](arena, r, n, lanes.Width)
		c, wordsOfC := records[triple](arena, r, n, lanes.Width)
		d, wordsOfD := records[line](arena, r, n, lanes.Width)
		e, wordsOfE := records[long](arena, r, n, lanes.Width)
		out := new(results)
		gatherRecords(out, a, b, c, d, e, inputs(arena, n, lanes.Width, func(int) uint32 { return r.Uint32N(uint32(n)) }), n)
		turnRecords(a, b, c, d, e, n)
		return slices.Concat(out.words(n), wordsOfA, wordsOfB, wordsOfC, wordsOfD, wordsOfE)
	})
}
