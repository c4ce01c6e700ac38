package texels

import (
	"slices"
	"testing"
)

func TestRowsCountFromTheBottomWhicheverComesFirst(t *testing.T) {
	words := []uint32{0, 1, 2, 3, 4, 5}
	up := Plane{Words: words, Stride: 3, Width: 3, Height: 2}
	down := Plane{Words: words, Origin: 3, Stride: -3, Width: 3, Height: 2}
	for _, c := range []struct{ got, want []uint32 }{
		{up.Row(1), []uint32{3, 4, 5}},
		{down.Row(1), []uint32{0, 1, 2}},
		{up.Sub(1, 1, 2, 1).Row(0), []uint32{4, 5}},
		{down.Sub(1, 1, 1, 1).Row(0), []uint32{1}},
	} {
		if !slices.Equal(c.got, c.want) {
			t.Errorf("the row is %v, want %v", c.got, c.want)
		}
	}
}
