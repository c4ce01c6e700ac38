package polygon

import (
	"cmp"
	"math"
	"slices"
)

const cornersPerLeaf = 8

// A blockerTree finds the corners that may spoil an ear without looking at all of them. It is a
// complete binary tree of boxes, with its root at 1, each split at the median of its longer side.
type blockerTree struct {
	nodes []node
	order []int32 // the corners, leaf by leaf
}

type node struct {
	box
	blockers int32
}

type box struct{ low, high point }

func (b box) union(c box) box {
	return box{point{min(b.low.x, c.low.x), min(b.low.y, c.low.y)}, point{max(b.high.x, c.high.x), max(b.high.y, c.high.y)}}
}

// rightOf reports whether the whole box is to the right of the line from p to q.
func (b box) rightOf(p, q point) bool {
	leftmost := b.low
	if q.y < p.y {
		leftmost.x = b.high.x
	}
	if q.x > p.x {
		leftmost.y = b.high.y
	}
	return turn(p, q, leftmost) < 0
}

func (t *blockerTree) build(ring []corner) {
	leaves := 1
	for leaves*cornersPerLeaf < len(ring) {
		leaves *= 2
	}
	t.nodes = slices.Grow(t.nodes[:0], 2*leaves)[:2*leaves]
	t.order = t.order[:0]
	for i := range int32(len(ring)) {
		t.order = append(t.order, i)
	}
	t.divide(ring, 1, t.order, leaves*cornersPerLeaf)
}

// divide makes node i of some corners. The node has room for a fixed number, and fills from the left.
func (t *blockerTree) divide(ring []corner, i int, corners []int32, room int) {
	inf := math.Inf(1)
	b := box{point{inf, inf}, point{-inf, -inf}}
	for _, c := range corners {
		b = b.union(box{ring[c].point, ring[c].point})
		ring[c].leaf = int32(i)
	}
	t.nodes[i] = node{box: b}
	if room == cornersPerLeaf {
		return
	}
	if b.high.x-b.low.x > b.high.y-b.low.y {
		slices.SortFunc(corners, func(p, q int32) int { return cmp.Compare(ring[p].x, ring[q].x) })
	} else {
		slices.SortFunc(corners, func(p, q int32) int { return cmp.Compare(ring[p].y, ring[q].y) })
	}
	half := min(room/2, len(corners))
	t.divide(ring, 2*i, corners[:half], room/2)
	t.divide(ring, 2*i+1, corners[half:], room/2)
}

// count adds a blocker to a leaf, or removes one.
func (t *blockerTree) count(leaf int32, add bool) {
	for i := leaf; i > 0; i /= 2 {
		if add {
			t.nodes[i].blockers++
		} else {
			t.nodes[i].blockers--
		}
	}
}

// anyWithin reports whether a blocker lies in or on the triangle a, b, c. One that coincides with a
// corner of the triangle is the other end of a doubled edge, and does not count.
func (t *blockerTree) anyWithin(ring []corner, a, b, c point) bool {
	ear := box{a, a}.union(box{b, b}).union(box{c, c})
	var stack [32]int
	for pending := append(stack[:0], 1); len(pending) > 0; {
		i := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		n := &t.nodes[i]
		if n.blockers == 0 || n.low.x > ear.high.x || n.high.x < ear.low.x || n.low.y > ear.high.y || n.high.y < ear.low.y ||
			n.rightOf(a, b) || n.rightOf(b, c) || n.rightOf(c, a) {
			continue
		}
		if i < len(t.nodes)/2 {
			pending = append(pending, 2*i, 2*i+1)
			continue
		}
		first := (i - len(t.nodes)/2) * cornersPerLeaf
		for _, other := range t.order[first:min(first+cornersPerLeaf, len(ring))] {
			if p := ring[other].point; ring[other].blocks && p != a && p != b && p != c &&
				turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0 {
				return true
			}
		}
	}
	return false
}
