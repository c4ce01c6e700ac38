// Package polygon splits the faces of a model file into triangles. A face may be concave, slightly
// bent, or have holes that are joined to its outline by a doubled edge.
package polygon

import (
	"math"

	"github.com/limn/limn/internal/vecmath"
)

// A Splitter clips ears, and keeps its memory from one face to the next. The zero value is ready.
type Splitter struct {
	ring      []corner
	left      int // corners not yet clipped
	queue     []int32
	blockers  blockerTree
	triangles []int32
}

type point struct{ x, y float64 }

type corner struct {
	point
	number     int32 // in the face as it was given
	prev, next int32
	leaf       int32 // its node in the tree
	clipped    bool
	blocks     bool // whether it is counted in the tree
}

// turn is twice the area of a, b, c: positive if they run anticlockwise.
func turn(a, b, c point) float64 {
	return float64((b.x-a.x)*(c.y-a.y)) - float64((b.y-a.y)*(c.x-a.x))
}

// Split returns the triangles of a face, as three corner numbers each, wound as the face is.
// A corner that repeats the one before is left out. The result is valid until the next call.
func (s *Splitter) Split(face []vecmath.Vec3d) []int32 {
	s.triangles = s.triangles[:0]
	s.flatten(face)
	if len(s.ring) < 3 {
		return s.triangles
	}
	if s.convex() {
		for i := 2; i < len(s.ring); i++ {
			s.triangles = append(s.triangles, s.ring[0].number, s.ring[i-1].number, s.ring[i].number)
		}
		return s.triangles
	}

	s.left = len(s.ring)
	s.blockers.build(s.ring)
	for i := range int32(len(s.ring)) {
		s.classify(i)
	}
	// One sweep finishes a simple polygon, and one that touches itself may need a few. One that
	// crosses itself has no right answer, and is finished by asking less and less of an ear.
	for range 8 {
		if !s.sweep(s.isEar) {
			break
		}
	}
	s.sweep(func(a, b, c point) bool { return turn(a, b, c) > 0 })
	s.sweep(func(_, _, _ point) bool { return true })
	return s.triangles
}

// flatten drops the axis along which the face looks largest, so that it runs anticlockwise.
func (s *Splitter) flatten(face []vecmath.Vec3d) {
	var n vecmath.Vec3d
	for i := 2; i < len(face); i++ {
		n = n.Add(face[i-1].Sub(face[0]).Cross(face[i].Sub(face[0])))
	}
	ax, ay, az := math.Abs(n.X), math.Abs(n.Y), math.Abs(n.Z)
	s.ring = s.ring[:0]
	for len(face) > 1 && face[len(face)-1] == face[0] {
		face = face[:len(face)-1]
	}
	for i, p := range face {
		if i > 0 && p == face[i-1] {
			continue
		}
		q, facing := point{p.X, p.Y}, n.Z
		if ax > az && ax >= ay {
			q, facing = point{p.Y, p.Z}, n.X
		} else if ay > az {
			q, facing = point{p.Z, p.X}, n.Y
		}
		if facing < 0 {
			q.x = -q.x
		}
		at := int32(len(s.ring))
		s.ring = append(s.ring, corner{point: q, number: int32(i), prev: at - 1, next: at + 1})
	}
	if last := len(s.ring) - 1; last >= 0 {
		s.ring[0].prev, s.ring[last].next = int32(last), 0
	}
}

// convex reports whether every corner turns left, and the fan from the first never turns back.
func (s *Splitter) convex() bool {
	for i := range int32(len(s.ring)) {
		a, b, c := s.around(i)
		if turn(a, b, c) <= 0 || i > 1 && turn(s.ring[0].point, a, b) <= 0 {
			return false
		}
	}
	return true
}

func (s *Splitter) around(i int32) (a, b, c point) {
	at := &s.ring[i]
	return s.ring[at.prev].point, at.point, s.ring[at.next].point
}

// classify keeps the tree up to date. If any corner lies in a would-be ear, so does one that is not
// convex, so only those are counted.
func (s *Splitter) classify(i int32) {
	at := &s.ring[i]
	if blocks := !at.clipped && turn(s.around(i)) <= 0; blocks != at.blocks {
		at.blocks = blocks
		s.blockers.count(at.leaf, blocks)
	}
}

func (s *Splitter) isEar(a, b, c point) bool {
	return turn(a, b, c) > 0 && !s.blockers.anyWithin(s.ring, a, b, c)
}

// isSpike reports whether the outline doubles back at b, as it does at a doubled edge once the
// triangles on one side are gone.
func isSpike(a, b, c point) bool {
	return turn(a, b, c) == 0 && float64((a.x-b.x)*(c.x-b.x))+float64((a.y-b.y)*(c.y-b.y)) >= 0
}

// sweep tries every corner, and again each neighbour of one that is clipped: no other can have
// become an ear. It reports whether it clipped any.
func (s *Splitter) sweep(ear func(a, b, c point) bool) bool {
	before := s.left
	s.queue = s.queue[:0]
	// Taking every other corner first gives fewer long thin triangles than going round in order.
	for start := range 2 {
		for i := 1 - start; i < len(s.ring) && s.left > 2; i += 2 {
			s.queue = append(s.queue, int32(i))
		}
	}
	for head := 0; head < len(s.queue) && s.left > 2; head++ {
		if i := s.queue[head]; !s.ring[i].clipped && (isSpike(s.around(i)) || ear(s.around(i))) {
			s.clip(i)
		}
	}
	return s.left < before
}

// clip cuts off a corner, and at once any spikes that this leaves, which would mislead isEar.
func (s *Splitter) clip(i int32) {
	for {
		at := &s.ring[i]
		prev, next := &s.ring[at.prev], &s.ring[at.next]
		s.triangles = append(s.triangles, prev.number, at.number, next.number)
		prev.next, next.prev, at.clipped = at.next, at.prev, true
		s.left--
		s.classify(i)
		s.classify(at.prev)
		s.classify(at.next)
		s.queue = append(s.queue, at.prev, at.next)
		switch {
		case s.left > 2 && isSpike(s.around(at.prev)):
			i = at.prev
		case s.left > 2 && isSpike(s.around(at.next)):
			i = at.next
		default:
			return
		}
	}
}
