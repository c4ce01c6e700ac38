package normals

import (
	"math"
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// An edge has two triangles, or four if the surface is doubled. Comparing each with no more than
// this many others keeps the time linear when an edge has thousands.
const maxTrianglesAtEdge = 8

// A smoother is one worker. It goes from place to place.
type smoother struct {
	problem
	split

	gathered       []wedge   // of several places
	sines, cosines []float64 // of their angles, times the lengths of both edges

	// The triangles at one place, and two tables that find them.
	wedges  []wedge
	atEdge  table // by the place at an edge's far end: 2·wedge + side + 1
	inGroup table // by group: wedge + 1
	totals  []groupTotal
}

// A wedge is one corner of a triangle. Wedges that are smoothed together form a fan, kept as a
// union-find tree.
type wedge struct {
	corner  uint32    // an index into triangles
	vertex  uint32    // what is there
	group   uint32    // that of its triangle
	far     [2]uint32 // the vertices at the ends of its two edges, and then their places
	earlier [2]int32  // the next entries in those edges' lists
	parent  int32
	normal  vecmath.Vec3d // of its triangle, with length 1, or 0 if it has no area
	sum     vecmath.Vec3d // its weighted normal; at a root, the whole fan's

	// At a root, the vertex last given the fan's normal, and the one that it stands in for.
	original, standIn uint32
	finished          bool // whether sum has been given length 1
}

// smooth settles the normals at a range of places.
func (s *smoother) smooth(first, end int) split {
	const together = 32 // places, whose wedges fit in the fastest cache
	s.copies, s.moves = s.copies[:0], s.moves[:0]
	for ; first < end; first += together {
		starts := s.starts[first : min(first+together, end)+1]
		s.gather(s.corners[starts[0]:starts[len(starts)-1]])
		for i := range len(starts) - 1 {
			all := s.gathered[starts[i]-starts[0] : starts[i+1]-starts[0]]
			if s.keepThoseWithArea(all); len(s.wedges) == 0 {
				continue
			}
			s.ungroupDoubled()
			s.join()
			s.assign(s.LastOnly && len(s.wedges) == len(all) && s.inOnePart())
		}
	}
	return split{slices.Clone(s.copies), slices.Clone(s.moves)}
}

// gather makes a wedge of each corner. Its loops are short, so that the processor can work on several
// wedges while it waits for memory or for a division.
func (s *smoother) gather(corners []uint32) {
	n := len(corners)
	if n > cap(s.gathered) {
		size := n + min(n, 1024)
		s.gathered, s.sines, s.cosines = make([]wedge, size), make([]float64, size), make([]float64, size)
	}
	wedges, sines, cosines := s.gathered[:n], s.sines[:n], s.cosines[:n]
	for i, corner := range corners {
		w, k := &wedges[i], corner%3
		t := s.triangles[corner-k:][:3]
		w.corner, w.vertex, w.far[0], w.far[1] = corner, t[k], t[following[k]], t[following[k+1]]
		w.group, w.original, w.finished = 0, math.MaxUint32, false
		if s.Groups != nil {
			w.group = s.Groups[corner/3]
		}
	}
	for i := range wedges {
		w := &wedges[i]
		t := s.triangles[w.corner-w.corner%3:][:3]
		a := At(s.positions, t[0])
		w.sum = At(s.positions, t[1]).Sub(a).Cross(At(s.positions, t[2]).Sub(a))
		if s.Weighting == ByAngle {
			p := At(s.positions, w.vertex)
			cosines[i] = At(s.positions, w.far[0]).Sub(p).Dot(At(s.positions, w.far[1]).Sub(p))
		}
		w.far[0], w.far[1] = s.place[w.far[0]], s.place[w.far[1]]
	}
	for i := range wedges {
		w := &wedges[i]
		sines[i], w.normal = w.sum.Length(), w.sum.Unit()
	}
	switch s.Weighting {
	case ByAngle:
		vecmath.Atan2s(sines, cosines)
		for i, angle := range sines {
			wedges[i].sum = wedges[i].normal.Scale(angle)
		}
	case Equally:
		for i := range wedges {
			wedges[i].sum = wedges[i].normal
		}
	case ByArea:
	}
}

// following gives the corner of a triangle that comes after each.
var following = [4]uint32{1, 2, 0, 1}

func (s *smoother) keepThoseWithArea(wedges []wedge) {
	kept := 0
	for i := range wedges {
		if wedges[i].normal == (vecmath.Vec3d{}) {
			continue
		}
		if kept < i {
			wedges[kept] = wedges[i]
		}
		wedges[kept].parent = int32(kept)
		kept++
	}
	s.wedges = wedges[:kept]
}

func (s *smoother) inOnePart() bool {
	next, _ := slices.BinarySearch(s.PartStarts, s.wedges[0].corner+1)
	return next == len(s.PartStarts) || s.PartStarts[next] > s.wedges[len(s.wedges)-1].corner
}

// A groupTotal sums the weighted normals of one group's wedges, and their lengths.
type groupTotal struct {
	sum    vecmath.Vec3d
	weight float64
}

// ungroupDoubled leaves to the crease angle the wedges of a group whose normals cancel, as they do
// where each face is there twice, once for each side.
func (s *smoother) ungroupDoubled() {
	if s.Groups == nil {
		return
	}
	s.totals = s.totals[:0]
	s.inGroup.reset(len(s.wedges))
	for i := range s.wedges {
		w := &s.wedges[i]
		total := s.inGroup.at(w.group)
		if *total == 0 {
			s.totals = append(s.totals, groupTotal{})
			*total = int32(len(s.totals))
		}
		t := &s.totals[*total-1]
		t.sum, t.weight = t.sum.Add(w.sum), t.weight+w.sum.Length()
	}
	const cancelled = 0.05
	for i := range s.wedges {
		w := &s.wedges[i]
		if t := &s.totals[*s.inGroup.at(w.group)-1]; t.sum.Length() < cancelled*t.weight {
			w.group = 0
		}
	}
}

// join gathers the wedges into fans.
func (s *smoother) join() {
	wedges := s.wedges
	s.atEdge.reset(2 * len(wedges))
	if s.Groups != nil || s.Crease >= 180 {
		s.inGroup.reset(len(wedges))
	}
	for i := range int32(len(wedges)) {
		w := &wedges[i]
		if w.group != 0 || s.Crease >= 180 {
			last := s.inGroup.at(w.group)
			if *last != 0 {
				unite(wedges, i, *last-1)
			}
			*last = i + 1
			continue
		}
		for side := range int32(2) {
			last := s.atEdge.at(w.far[side])
			entry := *last
			w.earlier[side], *last = entry, 2*i+side+1
			for n := 0; entry != 0 && n < maxTrianglesAtEdge; n++ {
				other := (entry - 1) >> 1
				if w.normal.Dot(wedges[other].normal) >= s.minCos {
					unite(wedges, i, other)
				}
				entry = wedges[other].earlier[(entry-1)&1]
			}
		}
	}
}

func root(w []wedge, i int32) int32 {
	for ; w[i].parent != i; i = w[i].parent {
		w[i].parent = w[w[i].parent].parent
	}
	return i
}

func unite(w []wedge, a, b int32) {
	if a, b = root(w, a), root(w, b); a != b {
		root, child := &w[min(a, b)], &w[max(a, b)]
		child.parent, root.sum = root.parent, root.sum.Add(child.sum)
	}
}

// assign gives each wedge's corner a vertex that has its fan's normal.
func (s *smoother) assign(lastOnly bool) {
	wedges := s.wedges
	for i := range wedges {
		// A parent comes before its children, so by now it points at its root.
		w := &wedges[i]
		w.parent = wedges[w.parent].parent
		if lastOnly && w.corner%3 != 2 || s.Given != nil && At(s.Given, w.vertex) != (vecmath.Vec3d{}) {
			continue
		}
		fan := &wedges[w.parent]
		if !fan.finished {
			fan.sum, fan.finished = fan.sum.Unit(), true
		}
		v := fan.standIn
		switch {
		case fan.sum == vecmath.Vec3d{} || w.group == 0 && fan.sum.Dot(w.normal) < s.minCos:
			// At the tip of a cone every edge is gentle, yet the average suits no triangle.
			v = s.vertexWith(w.vertex, w.normal)
		case fan.original != w.vertex:
			v = s.vertexWith(w.vertex, fan.sum)
			fan.original, fan.standIn = w.vertex, v
		}
		if v != w.vertex {
			s.moves = append(s.moves, move{w.corner, v - uint32(len(s.place))})
		}
	}
}

// vertexWith returns v, if it has this normal or none yet, and otherwise a copy. Each task numbers its
// copies as if they were the first.
func (s *smoother) vertexWith(v uint32, normal vecmath.Vec3d) uint32 {
	n := normal.Vec3()
	has := s.normals[3*int(v):][:3]
	if old := (vecmath.Vec3{X: has[0], Y: has[1], Z: has[2]}); old == n || old == (vecmath.Vec3{}) {
		has[0], has[1], has[2] = n.X, n.Y, n.Z
		return v
	}
	s.copies = append(s.copies, vertexCopy{v, n})
	return uint32(len(s.place) + len(s.copies) - 1)
}
