// Package bvh is the ray tracer's bounding volume hierarchy: a tree of boxes that tells a ray which
// few of a scene's many items it might hit. It knows nothing of the items but their boxes.
package bvh

import "math"

// A Box holds its least x, y and z, and then its greatest.
type Box [6]float64

// A Tree never changes once built, so any number of goroutines may walk it.
type Tree struct {
	nodes []node  // the root comes first
	reach float64 // the largest coordinate of any box, without its sign
}

// A node is a leaf of count items from first. If count is 0, it has two children, the nodes numbered
// first and first + 1, which lie in that order along an axis.
type node struct {
	box         Box
	first       uint32
	count, axis uint8
}

// A HalfSpace (a, b, c, d) is the points where ax + by + cz + d ≥ 0.
type HalfSpace [4]float64

// Outside reports whether every item is sure to lie wholly outside one half-space or another.
func (t *Tree) Outside(sides []HalfSpace) bool { return len(t.nodes) == 0 || t.outside(0, sides) }

func (t *Tree) outside(number uint32, sides []HalfSpace) bool {
	n := &t.nodes[number]
	for _, side := range sides {
		deepest, size := side[3], math.Abs(side[3])
		for axis := range 3 {
			term := float64(side[axis] * n.box[axis])
			if side[axis] > 0 {
				term = float64(side[axis] * n.box[axis+3])
			}
			deepest, size = deepest+term, size+math.Abs(term)
		}
		if deepest < -size*rounding {
			return true
		}
	}
	return n.count == 0 && t.outside(n.first, sides) && t.outside(n.first+1, sides)
}

// rounding is some dozens of units in the last place of a float64.
const rounding = 0x1p-46
