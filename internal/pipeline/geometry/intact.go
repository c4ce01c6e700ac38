package geometry

import (
	"iter"
	"math"

	"github.com/limn/limn/internal/lanes"
)

// A primitive with a position that is not finite is dropped. The clipper does that for points, lines
// and triangles. It would leave part of a quad or a polygon, which reach it as several triangles,
// so those are left out before they are assembled.

// compound reports whether a mode's primitives are cut into triangles.
func (m Mode) compound() bool { return m == QuadList || m == QuadStrip || m == Polygon }

// intact yields the start and the length of each run of n vertices that is left once the broken
// quads and polygons are gone. The vertices are those of positions, in order, or those that
// elements names.
func (m Mode) intact(positions Array, n int, elements []uint32) iter.Seq2[int, int] {
	together := [...]int{QuadList: 4, QuadStrip: 2, Polygon: n}[m] // vertices that share one fate
	return func(yield func(from, count int) bool) {
		from := 0
		for i := 0; m.compound() && i < n; i++ {
			vertex := i
			if elements != nil {
				vertex = int(elements[i])
			}
			if positions.finite(vertex, 1) {
				continue
			}
			to := i - i%together
			if m.primitives(to-from) > 0 && !yield(from, to-from) {
				return
			}
			from = to + together
			i = from - 1
		}
		if from < n && m.primitives(n-from) > 0 {
			yield(from, n-from)
		}
	}
}

// finite reports whether n vertices from first on are finite. It may say no because of what lies
// between them.
func (a Array) finite(first, n int) bool {
	if !a.alignedFloats() {
		for i := first; i < first+n && (a.Type == Float32 || a.Type == Float64); i++ {
			if value := a.At(i).Array(); countNonFiniteKernel(value[:]) > 0 {
				return false
			}
		}
		return true
	}
	data := wordsOf[float32](a.span(first, n))
	whole := len(data) &^ (lanes.Width - 1) // a caller's array has no padding
	return countNonFiniteKernel(data[whole:]) == 0 && (whole == 0 || countNonFinite(data[:whole]) == 0)
}

// exponent masks the bits of a float32 that are all ones in infinity and NaN.
const exponent = 0x7F800000

func countNonFiniteKernel(data []float32) int {
	count := 0
	for i := range lanes.Each(len(data)) {
		if math.Float32bits(data[i])&exponent == exponent {
			count++
		}
	}
	return count
}
