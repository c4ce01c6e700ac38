// Package normals averages the normals of the triangles that meet at each position of a mesh, and
// splits the vertices that need more than one. Package mesh and the model readers share it.
package normals

import (
	"github.com/limn/limn/internal/model/intern"
	"github.com/limn/limn/internal/vecmath"
)

// A Weighting says how much each triangle counts for.
type Weighting int

// The weightings, in the order of package mesh.
const (
	ByAngle Weighting = iota
	ByArea
	Equally
)

// Options say which triangles are smoothed together.
type Options struct {
	Weighting Weighting
	Crease    float64 // degrees; an edge that bends more stays sharp

	// Groups is nil, or has a small number for each triangle. Triangles with the same number are
	// smoothed together at any angle. Group 0 goes by Crease.
	Groups []uint32

	// Given is nil, or has a normal for each vertex. Those that are not zero are kept.
	Given []float32
}

// An edge has two triangles, or four if the surface is doubled. Comparing each with no more than
// this many others keeps the time linear when an edge has thousands.
const maxTrianglesAtEdge = 8

// Compute returns a unit normal for each vertex. Where a vertex needs several it is copied, and
// triangles is changed to use the copy: vertex len(positions)/3 + i is a copy of copies[i].
// A vertex on no triangle with any area gets (0, 0, 1), OpenGL's initial normal.
func Compute(positions []float32, triangles []uint32, options Options) (normals []float32, copies []uint32) {
	s := smoother{Options: options, positions: positions, triangles: triangles}
	s.normals = make([]float32, len(positions))
	copy(s.normals, s.Given)
	_, cos := vecmath.SinCos(s.Crease)
	s.minCos = cos - 1e-7 // An edge that bends by just the crease angle is smooth, however it rounds.

	var places int
	s.place, places = Places(positions)
	s.atEdge = make([]int32, places)
	groups := uint32(0)
	for _, g := range s.Groups {
		groups = max(groups, g)
	}
	s.inGroup = make([]int32, groups+1)

	corners, ends := s.cornersByPlace(places)
	start := uint32(0)
	for _, end := range ends {
		s.gather(corners[start:end])
		s.ungroupDoubled()
		s.join()
		s.assign()
		start = end
	}
	for i := 0; i < len(s.normals); i += 3 {
		if [3]float32(s.normals[i:]) == [3]float32{} {
			s.normals[i+2] = 1
		}
	}
	return s.normals, s.copies
}

// Places numbers the distinct positions, and returns each vertex's number and how many there are.
func Places(positions []float32) (place []uint32, count int) {
	var table intern.Table
	place = make([]uint32, len(positions)/3)
	for i := range place {
		p := At(positions, uint32(i))
		var added bool
		if place[i], added = table.Number(intern.Point(p.X, p.Y, p.Z)); added {
			count++
		}
	}
	return place, count
}

type smoother struct {
	Options
	positions []float32
	triangles []uint32
	minCos    float64
	place     []uint32 // by vertex

	normals []float32
	copies  []uint32

	// The triangles at one place, and two tables that find them, with 0 for none.
	wedges  []wedge
	atEdge  []int32 // by the place at an edge's far end: 2·wedge + side + 1
	inGroup []int32 // by group: wedge + 1
	totals  []groupTotal
}

// A wedge is one corner of a triangle. Wedges that are smoothed together form a fan, kept as a
// union-find tree.
type wedge struct {
	corner  uint32    // an index into triangles
	group   uint32    // that of its triangle
	far     [2]uint32 // the places at the ends of its two edges
	earlier [2]int32  // the next entries in those edges' lists
	parent  int32
	normal  vecmath.Vec3d // of its triangle, with length 1
	sum     vecmath.Vec3d // its weighted normal; at a root, the whole fan's

	// At a root, the vertex last given the fan's normal, and the one that it stands in for.
	original, vertex uint32
	placed           bool
}

// cornersByPlace sorts the corners by counting. Those at place i end at ends[i].
func (s *smoother) cornersByPlace(places int) (corners, ends []uint32) {
	ends = make([]uint32, places)
	for _, v := range s.triangles {
		ends[s.place[v]]++
	}
	total := uint32(0)
	for i, n := range ends {
		ends[i], total = total, total+n
	}
	corners = make([]uint32, len(s.triangles))
	for i, v := range s.triangles {
		end := &ends[s.place[v]]
		corners[*end] = uint32(i)
		*end++
	}
	return corners, ends
}

// gather makes a wedge of each corner whose triangle has an area.
func (s *smoother) gather(corners []uint32) {
	s.wedges = s.wedges[:0]
	for _, corner := range corners {
		first, k := corner-corner%3, corner%3
		t := [3]uint32{s.source(first), s.source(first + 1), s.source(first + 2)}
		face := Face(s.positions, t[:])
		w := wedge{corner: corner, parent: int32(len(s.wedges)), normal: face.Unit()}
		if w.normal == (vecmath.Vec3d{}) {
			continue
		}
		next, last := t[(k+1)%3], t[(k+2)%3]
		w.far = [2]uint32{s.place[next], s.place[last]}
		switch s.Weighting {
		case ByAngle:
			p := At(s.positions, t[k])
			w.sum = w.normal.Scale(angle(At(s.positions, next).Sub(p), At(s.positions, last).Sub(p), face.Length()))
		case ByArea:
			w.sum = face
		case Equally:
			w.sum = w.normal
		}
		if s.Groups != nil {
			w.group = s.Groups[corner/3]
		}
		s.wedges = append(s.wedges, w)
	}
}

// source returns the vertex that a corner had before any was copied.
func (s *smoother) source(corner uint32) uint32 {
	v := s.triangles[corner]
	if n := uint32(len(s.place)); v >= n {
		return s.copies[v-n]
	}
	return v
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
	for i := range s.wedges {
		w := &s.wedges[i]
		if s.inGroup[w.group] == 0 {
			s.totals = append(s.totals, groupTotal{})
			s.inGroup[w.group] = int32(len(s.totals))
		}
		t := &s.totals[s.inGroup[w.group]-1]
		t.sum, t.weight = t.sum.Add(w.sum), t.weight+w.sum.Length()
	}
	const cancelled = 0.05
	for i := range s.wedges {
		w := &s.wedges[i]
		if t := s.totals[s.inGroup[w.group]-1]; t.sum.Length() < cancelled*t.weight {
			w.group = 0
		}
	}
	for _, w := range s.wedges {
		s.inGroup[s.Groups[w.corner/3]] = 0
	}
}

// join gathers the wedges into fans.
func (s *smoother) join() {
	for i := range int32(len(s.wedges)) {
		w := &s.wedges[i]
		if w.group != 0 || s.Crease >= 180 {
			if other := s.inGroup[w.group]; other != 0 {
				s.unite(i, other-1)
			}
			s.inGroup[w.group] = i + 1
			continue
		}
		for side, far := range w.far {
			w.earlier[side] = s.atEdge[far]
			s.atEdge[far] = 2*i + int32(side) + 1
			for entry, n := w.earlier[side], 0; entry != 0 && n < maxTrianglesAtEdge; n++ {
				other := (entry - 1) / 2
				if w.normal.Dot(s.wedges[other].normal) >= s.minCos {
					s.unite(i, other)
				}
				entry = s.wedges[other].earlier[(entry-1)%2]
			}
		}
	}
	for i := range s.wedges {
		w := &s.wedges[i]
		s.inGroup[w.group], s.atEdge[w.far[0]], s.atEdge[w.far[1]] = 0, 0, 0
	}
}

func (s *smoother) root(i int32) int32 {
	for w := s.wedges; w[i].parent != i; i = w[i].parent {
		w[i].parent = w[w[i].parent].parent
	}
	return i
}

func (s *smoother) unite(a, b int32) {
	if a, b = s.root(a), s.root(b); a != b {
		root, child := &s.wedges[min(a, b)], &s.wedges[max(a, b)]
		child.parent, root.sum = root.parent, root.sum.Add(child.sum)
	}
}

// assign gives each wedge's corner a vertex that has its fan's normal.
func (s *smoother) assign() {
	for i := range s.wedges {
		w := &s.wedges[i]
		v := s.triangles[w.corner]
		if s.Given != nil && At(s.Given, v) != (vecmath.Vec3d{}) {
			continue
		}
		fan := &s.wedges[s.root(int32(i))]
		normal := fan.sum.Unit()
		switch {
		case normal == vecmath.Vec3d{} || w.group == 0 && normal.Dot(w.normal) < s.minCos:
			// At the tip of a cone every edge is gentle, yet the average suits no triangle.
			s.triangles[w.corner] = s.vertexWith(v, w.normal)
		case fan.placed && fan.original == v:
			s.triangles[w.corner] = fan.vertex
		default:
			fan.original, fan.vertex, fan.placed = v, s.vertexWith(v, normal), true
			s.triangles[w.corner] = fan.vertex
		}
	}
}

// vertexWith returns v, if it has this normal or none yet, and otherwise a copy.
func (s *smoother) vertexWith(v uint32, normal vecmath.Vec3d) uint32 {
	n := normal.Narrow()
	if has := (*[3]float32)(s.normals[3*int(v):]); *has == n || *has == [3]float32{} {
		*has = n
		return v
	}
	s.copies = append(s.copies, v)
	s.normals = append(s.normals, n[:]...)
	return uint32(len(s.normals)/3 - 1)
}

// Extend returns a vertex array, of size numbers a vertex, followed by the entries for the copies.
// It never writes to the array that it is given.
func Extend(array []float32, size int, copies []uint32) []float32 {
	if len(array) == 0 || len(copies) == 0 {
		return array
	}
	longer := append(make([]float32, 0, len(array)+size*len(copies)), array...)
	for _, v := range copies {
		longer = append(longer, array[size*int(v):][:size]...)
	}
	return longer
}
