package shadow

import (
	"cmp"
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// A flat is a large run of triangles in one plane, such as a floor or a wall. Most have nothing
// behind them to shadow, and a map that was stretched over them would have few texels left for what
// stands on them.
type flat struct {
	role       Role
	first, end int // in the role's triangles
	corners    []vecmath.Vec3

	area   vecmath.Vec3d // the sum of the triangles' normals, each twice as long as its triangle is large
	normal vecmath.Vec3

	// By side, with 1 for the one that the normal points to: whether any of the scene's detail lies
	// there, and whether anything else does.
	hasDetail, hasOther [2]bool
}

const (
	maxFlats = 16
	// smallestFlat is the least side of a square flat, as a share of the whole scene's diagonal.
	smallestFlat = 1.0 / 16
)

// findFlats leaves the largest flats in s.flats, in the order of their triangles.
func (s *Scene) findFlats() {
	bounds := emptyBox()
	for _, p := range s.points {
		if finite(p) {
			bounds = bounds.with(p)
		}
	}
	side := bounds.high.Sub(bounds.low).Scale(smallestFlat).Vec3d()
	least := 2 * side.Dot(side)

	s.flats = s.flats[:0]
	for role := range Receiver {
		triangles := s.triangles[role]
		for first := 0; first < len(triangles); {
			length, area := s.run(triangles[first:])
			if area.Dot(area) > least*least {
				s.flats = append(s.flats, flat{role: role, first: first, end: first + length, area: area})
			}
			first += length
		}
	}
	slices.SortStableFunc(s.flats, func(a, b flat) int { return cmp.Compare(b.area.Dot(b.area), a.area.Dot(a.area)) })
	s.flats = s.flats[:min(len(s.flats), maxFlats)]
	slices.SortFunc(s.flats, func(a, b flat) int { return cmp.Or(cmp.Compare(a.role, b.role), cmp.Compare(a.first, b.first)) })
}

// run returns how many of the indices belong to triangles in the plane of the first, and their area.
func (s *Scene) run(triangles []uint32) (length int, sum vecmath.Vec3d) {
	const bend = 1e-6 // the square of an angle that counts as none
	for ; length < len(triangles); length += 3 {
		t := triangles[length : length+3]
		a := s.points[t[0]]
		area := s.points[t[1]].Sub(a).Cross(s.points[t[2]].Sub(a)).Vec3d()
		if along, square := area.Dot(sum), sum.Dot(sum); square > 0 {
			step := a.Sub(s.points[triangles[0]]).Vec3d()
			rise := step.Dot(sum)
			if along*along < (1-bend)*square*area.Dot(area) || rise*rise > bend*square*step.Dot(step) {
				break
			}
			if along < 0 {
				area = area.Neg()
			}
		}
		sum = sum.Add(area)
	}
	return length, sum
}

// measure finds what lies on each side of a flat.
func (f *flat) measure(s *Scene) {
	length := f.area.Length()
	f.normal = vecmath.Vec3d{X: f.area.X / length, Y: f.area.Y / length, Z: f.area.Z / length}.Vec3()

	bounds := emptyBox()
	for _, p := range f.corners {
		bounds = bounds.with(p)
	}
	rounding := float32(bounds.reach() * 0x1p-19)
	look := func(sides *[2]bool, points []vecmath.Vec3) {
		for i := 0; i < len(points) && *sides != [2]bool{true, true}; i++ {
			if height := f.normal.Dot(points[i].Sub(f.corners[0])); height > rounding {
				sides[1] = true
			} else if height < -rounding {
				sides[0] = true
			}
		}
	}
	look(&f.hasDetail, s.detail)
	look(&f.hasOther, s.receivers)
	for i := range s.flats { // its own corners too, in case it is not quite flat
		look(&f.hasOther, s.flats[i].corners)
	}
}

// darkSide returns the side that faces away from a light.
func (f *flat) darkSide(light vecmath.Vec4) int {
	if f.normal.Dot(light.XYZ().Sub(f.corners[0].Scale(light.W))) < 0 {
		return 1
	}
	return 0
}
