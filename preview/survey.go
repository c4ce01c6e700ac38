package preview

import (
	"slices"

	"github.com/limn/limn/internal/parallel"
	"github.com/limn/limn/mesh"
)

// stretch is the most entries of a part's Triangles that one task takes.
const stretch = 3 << 14

// survey returns what a function makes of each stretch of the parts' triangles, in their order. It is
// also given the triangle before the stretch, if there is one.
func survey[T any](parts []mesh.Part, workers int, measure func(before, triangles []uint32) T) []T {
	var stretches [][]uint32
	size := 0
	for _, part := range parts {
		stretches, size = slices.AppendSeq(stretches, slices.Chunk(part.Triangles, stretch)), size+len(part.Triangles)
	}
	results := make([]T, len(stretches))
	var team parallel.Team
	team.Run(min(workers, size/stretch+1), len(stretches), func(_, i int) bool {
		var before []uint32
		if i > 0 {
			before = stretches[i-1][len(stretches[i-1])-3:]
		}
		results[i] = measure(before, stretches[i])
		return true
	})
	return results
}

// count adds up what survey returns.
func (s *subject) count(parts []mesh.Part, measure func(before, triangles []uint32) int) (sum int) {
	for _, n := range survey(parts, s.workers, measure) {
		sum += n
	}
	return sum
}

// countIf returns how many of the parts' triangles pass a test.
func (s *subject) countIf(parts []mesh.Part, test func(triangle []uint32) bool) int {
	return s.count(parts, func(_, triangles []uint32) (count int) {
		for t := triangles; len(t) > 0; t = t[3:] {
			if test(t) {
				count++
			}
		}
		return count
	})
}
