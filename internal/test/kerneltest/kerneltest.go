// Package kerneltest holds the vector paths of kernels against the portable one, and against memory
// that faults when they step outside it.
package kerneltest

import (
	"math"
	"math/rand/v2"
	"runtime"
	"testing"
	"unsafe"

	"github.com/limn/limn/internal/lanes"
	"golang.org/x/sys/cpu"
)

// needVectorPath fails a test that would compare the portable path with nothing, although the build
// and the processor have another.
func needVectorPath(t testing.TB) {
	t.Helper()
	able := runtime.GOARCH == "arm64" || runtime.GOARCH == "amd64" && cpu.X86.HasAVX2 && cpu.X86.HasPOPCNT
	if able && lanes.Assembly && lanes.Best == lanes.Portable {
		t.Fatalf("found only the portable path, but %s should have a vector path too", runtime.GOARCH)
	}
}

// OnEveryPath runs test once on each path that the processor has.
func OnEveryPath(t *testing.T, test func(t *testing.T)) {
	t.Helper()
	needVectorPath(t)
	defer func(path lanes.Path) { lanes.Chosen = path }(lanes.Chosen)
	for path := lanes.Portable; path <= lanes.Best; path++ {
		lanes.Chosen = path
		t.Run(path.String(), test)
	}
}

// AtEveryLength calls run with each n from 1 to most, on every path with the same random numbers,
// and fails unless all the paths return the same words.
func AtEveryLength(t *testing.T, most int, run func(r *rand.Rand, n int) []uint32) {
	t.Helper()
	needVectorPath(t)
	defer func(path lanes.Path) { lanes.Chosen = path }(lanes.Chosen)
	for n := 1; n <= most; n++ {
		lanes.Chosen = lanes.Portable
		want := run(rand.New(rand.NewPCG(uint64(n), 0)), n)
		for lanes.Chosen < lanes.Best {
			lanes.Chosen++
			got := run(rand.New(rand.NewPCG(uint64(n), 0)), n)
			if len(got) != len(want) {
				t.Fatalf("length %d: %v gives %d words, and portable Go %d", n, lanes.Chosen, len(got), len(want))
			}
			for i := range want {
				if got[i] != want[i] {
					t.Fatalf("length %d: word %d is %#x on %v, and %#x in portable Go", n, i, got[i], lanes.Chosen, want[i])
				}
			}
		}
	}
}

// Bits appends the bits of some numbers. All NaNs count as one, since no pixel depends on which.
func Bits(words []uint32, numbers ...float32) []uint32 {
	for _, x := range numbers {
		if math.IsNaN(float64(x)) {
			x = float32(math.NaN())
		}
		words = append(words, math.Float32bits(x))
	}
	return words
}

// An Arena hands out memory that has a guard page on either side, until the test ends.
type Arena struct {
	t       testing.TB
	regions [][]byte
	used    int
}

// regionSize is the most bytes in a slice.
const regionSize = 1 << 20

// NewArena returns an arena for a test.
func NewArena(t testing.TB) *Arena { return &Arena{t: t} }

// Reuse takes back all that has been handed out.
func (a *Arena) Reuse() { a.used = 0 }

// Slice returns n zeros with spare capacity after them. They touch one of the guard pages, which
// atEnd chooses. T must hold no pointer.
func Slice[T any](a *Arena, n, spare int, atEnd bool) []T {
	if a.used == len(a.regions) {
		a.regions = append(a.regions, guardedRegion(a.t, regionSize))
	}
	size := (n + spare) * int(unsafe.Sizeof(*new(T)))
	memory := a.regions[a.used][:size]
	if atEnd {
		memory = a.regions[a.used][regionSize-size:]
	}
	a.used++
	clear(memory)
	return unsafe.Slice((*T)(unsafe.Pointer(&memory[0])), n+spare)[:n]
}
