package intern

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestPointsAreNumberedAsByAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	positions := make([]float32, 3*20_000)
	for i := range positions {
		positions[i] = float32(math.Copysign(float64(random.IntN(10)), random.NormFloat64())) // with both zeros
	}
	var table Points
	numbers, want := make([]uint32, len(positions)/3), map[[3]float32]uint32{}
	table.Number(positions, numbers)
	for i, got := range numbers {
		p := [3]float32(positions[3*i:])
		if _, ok := want[p]; !ok {
			want[p] = uint32(len(want))
		}
		if got != want[p] {
			t.Fatalf("position %d, %v, has the number %d, want %d", i, p, got, want[p])
		}
	}
}
