package intern

import (
	"math"
	"testing"
)

func TestKeysKeepTheirNumbersAsTheTableGrows(t *testing.T) {
	var table Table
	for pass := range 2 {
		for i := range 5000 {
			n, added := table.Number(Point(float64(i%10), float64(i/10), 1))
			if int(n) != i || added != (pass == 0) {
				t.Fatalf("pass %d, key %d: number %d, added %v", pass, i, n, added)
			}
		}
	}
}

func TestBothZerosAreOnePoint(t *testing.T) {
	if z := math.Copysign(0, -1); Point(z, z, z) != Point(0, 0, 0) {
		t.Error("−0 and 0 have different keys")
	}
}
