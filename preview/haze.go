package preview

import (
	"cmp"
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// Points may have an opacity of their own, as Gaussian splats do.

func (s *subject) alpha(vertex uint32) float32 { return s.Colors[4*int(vertex)+3] }

// dropUnseenPoints leaves out the points that are too faint to change a pixel, unless they are all
// that there is. They would still hide what is drawn after them, and widen the frame.
func (s *subject) dropUnseenPoints() {
	if len(s.Colors) == 0 {
		return
	}
	unseen := func(v uint32) bool { return s.alpha(v) < 0.5/255 }
	parts, left := slices.Clone(s.Parts), 0
	for i, part := range parts {
		if slices.ContainsFunc(part.Points, unseen) {
			parts[i].Points = slices.DeleteFunc(slices.Clone(part.Points), unseen)
		}
		left += len(parts[i].Points)
	}
	if left+s.triangles+s.lines > 0 {
		s.Parts, s.points = parts, left
	}
}

// orderPoints returns each part's points in an order that blends rightly: from back to front, if any
// is translucent.
func (s *subject) orderPoints(toViewer vecmath.Vec3) [][]uint32 {
	type dot struct {
		nearness float32
		vertex   uint32
	}
	ordered := make([][]uint32, len(s.Parts))
	for i, part := range s.Parts {
		if len(s.Colors) == 0 || !slices.ContainsFunc(part.Points, func(v uint32) bool { return s.alpha(v) < 1 }) {
			ordered[i] = part.Points
			continue
		}
		dots := make([]dot, len(part.Points))
		for k, v := range part.Points {
			dots[k] = dot{s.position(v).Dot(toViewer), v}
		}
		slices.SortFunc(dots, func(a, b dot) int {
			return cmp.Or(cmp.Compare(a.nearness, b.nearness), cmp.Compare(a.vertex, b.vertex))
		})
		ordered[i] = make([]uint32, len(dots))
		for k, d := range dots {
			ordered[i][k] = d.vertex
		}
	}
	return ordered
}
