package vecmath

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAtan2sIsAtan2(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	ys, xs := []float64{0, 0, 0, 1, -1, 2, 1e-300}, []float64{0, 1, -1, 0, 0, 2, 1e300}
	for range 1000 {
		ys, xs = append(ys, random.NormFloat64()), append(xs, random.NormFloat64())
	}
	got := slices.Clone(ys)
	Atan2s(got, xs)
	for i := range got {
		if want := Atan2(ys[i], xs[i]); math.Float64bits(got[i]) != math.Float64bits(want) {
			t.Errorf("of %v and %v: got %v, want %v", ys[i], xs[i], got[i], want)
		}
	}
}
