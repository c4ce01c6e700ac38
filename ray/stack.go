package ray

// A stack is the surfaces that lie on one another where a ray hits, as a decal does on a wall, or the
// foot of a glass on a table. A ray that goes on from there starts beyond them all, so those under
// the top one are taken from the stack first. The zero value is empty.
type stack struct {
	ray   ray     // as it reached the top surface
	depth float64 // how much further along it a surface is still in the stack
	front vec     // the top surface's normal
	next  int     // the planes, and then the primitives, are taken in the order of their numbers
}

func (k *stack) empty() bool { return k.depth == 0 }

// pile makes k the stack whose top is the hit that r has found.
func (k *stack) pile(r *ray, h *hit) {
	k.ray, k.depth, k.front, k.next = *r, float64(r.distance*clearance)+h.margin, h.front, 0
}

// pass takes r through the surface that it has hit. It returns true if h is then the next surface of
// the same stack. Otherwise r is ready to search beyond it.
func (s *searcher) pass(r *ray, h *hit, k *stack) bool {
	if k.empty() {
		k.pile(r, h)
		r.near = r.distance + float64(r.distance*clearance) + h.margin
	}
	return s.take(k, r, h)
}

// take moves r to the next surface of a stack, and describes it in h. It returns false if none is left.
func (s *searcher) take(k *stack, r *ray, h *hit) bool {
	for under := s.nextUnder(k); under.found(); under = s.nextUnder(k) {
		through := k.ray
		through.contact = under
		s.describe(&through, h)
		if !s.isBackOfTop(k, h) {
			r.contact = under
			return true
		}
	}
	k.depth = 0
	return false
}

// isBackOfTop reports whether a hit is the other side of a translucent sheet. Models often have each
// face twice, once for either side, and that is one sheet.
func (s *searcher) isBackOfTop(k *stack, h *hit) bool {
	if h.surface != s.surfaceAt(&k.ray.contact) || h.front.Dot(k.front) >= 0 {
		return false
	}
	var f finish
	h.paint(&footprint{}, &f)
	return f.opacity() < 1 || h.surface.transmit != black
}

// nextUnder returns the contact with the lowest number that k has not given yet.
func (s *searcher) nextUnder(k *stack) (under contact) {
	r := &k.ray
	inStack := func(d float64) bool { return d >= r.distance && d <= r.distance+k.depth && d < r.far }
	for k.next < len(s.planes) {
		p := &s.planes[k.next]
		k.next++
		if d := p.meet(r); p != r.plane && inStack(d) {
			return contact{distance: d, plane: p}
		}
	}

	var aimed shear
	origin, direction, start := r.origin.Array(), r.direction.Array(), r.at(r.distance-k.depth).Array()
	aimed.aim(&origin, &direction)
	least, lowest := uint32(k.next-len(s.planes)), uint32(len(s.primitives))
	s.packet.Add(0, &start, &direction, 3*k.depth)
	s.packet.Walk(s.tree, func(_ int, first, end uint32) float64 {
		for j := max(first, least); j < min(end, lowest); j++ {
			c := contact{primitive: &s.primitives[j]}
			if c.primitive == r.primitive || c.primitive == r.leaves {
				continue
			}
			c.distance, c.weights = s.meet(c.primitive, r, &aimed)
			if inStack(c.distance) && !s.culled(c.primitive, r) && s.overlaps(r, &c) {
				under, lowest = c, j
			}
		}
		return 3 * k.depth
	})
	k.next = len(s.planes) + int(lowest) + 1
	return under
}

// meet returns how far along r it meets a primitive, or −1. The shear must be r's.
func (s *searcher) meet(p *primitive, r *ray, aimed *shear) (distance float64, weights vec) {
	if p.isSphere() {
		return s.spheres[p.corners[0]].meet(r), vec{}
	}
	return aimed.meet(&s.vertices[p.corners[0]], &s.vertices[p.corners[1]], &s.vertices[p.corners[2]])
}

// onEdge is the weight under which a corner counts for nothing, so that a point is on the opposite edge.
const onEdge = 0x1p-30

// overlaps reports whether a contact is under r's, and not beside it. That is in doubt on an edge,
// where a ray meets the triangles on both sides. A ray that is moved a little way into the top surface
// meets only one of them, in each layer.
func (s *searcher) overlaps(r *ray, c *contact) bool {
	if c.primitive.isSphere() || min(c.weights.X, c.weights.Y, c.weights.Z) > onEdge {
		return true
	}
	// No edge of a mesh is likely to run through this point, or along this direction.
	uneven := vec{X: 0.2718281828, Y: 0.3141592654, Z: 0.4140125518}
	step := uneven.Scale(r.origin.Manhattan() + r.distance)
	if r.primitive != nil && !r.primitive.isSphere() {
		top := basis{s.corner(r.primitive, 0), s.corner(r.primitive, 1), s.corner(r.primitive, 2)}
		step = top.apply(uneven.Sub(r.weights))
	}
	var moved shear
	origin, direction := r.origin.Add(step.Scale(0x1p-20)).Array(), r.direction.Array()
	moved.aim(&origin, &direction)
	_, weights := s.meet(c.primitive, r, &moved)
	return weights != vec{}
}
