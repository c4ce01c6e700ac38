package bvh

import (
	"math"
	"math/bits"

	"github.com/limn/limn/internal/vecmath"
)

// PacketSize is the most rays that walk together.
const PacketSize = 16

// A Packet is a few rays that walk a tree together. If they run side by side, they share nearly all
// of the work: one test rules a box out for all of them, and one ray that meets it takes them all in.
// The zero value is empty. Each goroutine needs its own.
type Packet struct {
	rays    [PacketSize]ray
	octants [8]uint16 // for each pattern of signs, the set of rays that point that way
	pending [maxDepth + 1]branch

	// Of the rays that are walking, none enters any box before earliest, or leaves it after latest.
	earliest, latest ray
}

// A branch is a node, and the set of rays that may still meet it.
type branch struct {
	node uint32
	rays uint16
}

// A ray is mirrored along each axis on which it would run backwards, so it meets the low side of a
// mirrored box first.
type ray struct {
	origin vecmath.Vec3d
	slope  vecmath.Vec3d // t per unit of each axis
	limit  int64         // the greatest t, as ordered
}

// Add makes ray i the points origin + t·direction, for t from 0 to limit.
func (p *Packet) Add(i int, origin, direction *[3]float64, limit float64) {
	mirror := func(axis int) (at, slope float64, backwards uint64) {
		sign := math.Float64bits(direction[axis]) & (1 << 63)
		// A slope that is huge but finite cannot make a NaN.
		return flip(origin[axis], sign), 1 / (math.Abs(direction[axis]) + 0x1p-600), sign >> 63
	}
	r := &p.rays[i]
	var x, y, z uint64
	r.origin.X, r.slope.X, x = mirror(0)
	r.origin.Y, r.slope.Y, y = mirror(1)
	r.origin.Z, r.slope.Z, z = mirror(2)
	r.limit = ordered(limit)
	p.octants[(x|y<<1|z<<2)&7] |= 1 << i
}

func flip(x float64, sign uint64) float64 { return math.Float64frombits(math.Float64bits(x) ^ sign) }

// Walk calls visit for each ray and each run of items whose box it meets, nearer boxes mostly first.
// Visit returns that ray's limit from then on, or a negative one to stop it. Walk empties the packet.
//
// The test is conservative: rounding may add a box, but never loses one.
func (p *Packet) Walk(t *Tree, visit func(ray int, first, end uint32) float64) {
	for octant, rays := range p.octants {
		if rays != 0 && len(t.nodes) > 0 {
			p.walk(t, uint(octant), rays, visit)
		}
	}
	p.octants = [8]uint16{}
}

func (p *Packet) walk(t *Tree, octant uint, alive uint16, visit func(ray int, first, end uint32) float64) {
	earliest, latest := &p.earliest, &p.latest
	p.findExtremes(alive)
	// Widening every box outweighs the rounding both here and in the test of an item, and catches a
	// ray that runs along a face.
	slack := float64((t.reach+earliest.origin.Manhattan()+latest.origin.Manhattan())*rounding) + 0x1p-400
	inX, inY, inZ := 3*(octant&1), 1+3*(octant>>1&1), 2+3*(octant>>2&1)
	outX, outY, outZ := 3-inX, 5-inY, 7-inZ
	sign := vecmath.Vec3d{X: 1 - float64(2*(octant&1)), Y: 1 - float64(octant&2), Z: 1 - float64(octant>>1&2)}

	p.pending[0] = branch{0, alive}
	for waiting := 1; waiting > 0; {
		waiting--
		n, rays := &t.nodes[p.pending[waiting].node], p.pending[waiting].rays&alive
		low := vecmath.Vec3d{X: float64(n.box[inX]*sign.X) - slack, Y: float64(n.box[inY]*sign.Y) - slack, Z: float64(n.box[inZ]*sign.Z) - slack}
		high := vecmath.Vec3d{X: float64(n.box[outX]*sign.X) + slack, Y: float64(n.box[outY]*sign.Y) + slack, Z: float64(n.box[outZ]*sign.Z) + slack}
		// The first ray settles most boxes that are met, and the extremes most that are not.
		if rays == 0 {
			continue
		}
		if r := &p.rays[lowest(rays)]; r.entry(low) > r.exit(high) {
			if rays &= rays - 1; rays == 0 || earliest.entry(low) > latest.exit(high) {
				continue
			}
			for n.count == 0 && rays != 0 && p.rays[lowest(rays)].entry(low) > p.rays[lowest(rays)].exit(high) {
				rays &= rays - 1
			}
		}
		if n.count == 0 {
			if rays != 0 {
				nearer := uint32(octant >> (n.axis & 3) & 1)
				p.pending[waiting], p.pending[waiting+1] = branch{n.first + 1 - nearer, rays}, branch{n.first + nearer, rays}
				waiting += 2
			}
			continue
		}

		var meeting uint16
		for ; rays != 0; rays &= rays - 1 {
			// Collecting the rays with no branch is faster than guessing wrong at every other one.
			r, bit := &p.rays[lowest(rays)], rays&-rays
			if r.entry(low) > r.exit(high) {
				bit = 0
			}
			meeting |= bit
		}
		shortened := false
		for ; meeting != 0; meeting &= meeting - 1 {
			i := lowest(meeting)
			limit := ordered(visit(i, n.first, n.first+uint32(n.count)))
			shortened = shortened || limit < p.rays[i].limit && p.rays[i].limit == latest.limit
			if p.rays[i].limit = limit; limit < 0 {
				alive &^= 1 << i
			}
		}
		if alive == 0 {
			return
		}
		if !shortened {
			continue
		}
		latest.limit = 0
		for rays := alive; rays != 0; rays &= rays - 1 {
			latest.limit = max(latest.limit, p.rays[lowest(rays)].limit)
		}
	}
}

func (p *Packet) findExtremes(rays uint16) {
	earliest, latest := &p.earliest, &p.latest
	first := &p.rays[lowest(rays)]
	earliest.origin, earliest.slope = first.origin, first.slope
	latest.origin, latest.slope, latest.limit = first.origin, first.slope, first.limit
	for rays &= rays - 1; rays != 0; rays &= rays - 1 {
		r := &p.rays[lowest(rays)]
		earliest.origin, earliest.slope = earliest.origin.Max(r.origin), earliest.slope.Min(r.slope)
		latest.origin, latest.slope = latest.origin.Min(r.origin), latest.slope.Max(r.slope)
		latest.limit = max(latest.limit, r.limit)
	}
}

func (r *ray) entry(low vecmath.Vec3d) int64 {
	return max(0, ordered((low.X-r.origin.X)*r.slope.X), ordered((low.Y-r.origin.Y)*r.slope.Y), ordered((low.Z-r.origin.Z)*r.slope.Z))
}

func (r *ray) exit(high vecmath.Vec3d) int64 {
	return min(r.limit, ordered((high.X-r.origin.X)*r.slope.X), ordered((high.Y-r.origin.Y)*r.slope.Y), ordered((high.Z-r.origin.Z)*r.slope.Z))
}

// ordered returns an integer that sorts as t does, unless both are negative. The least and greatest
// of integers need no branch and no care for NaN, and are faster than those of floats.
func ordered(t float64) int64 { return int64(math.Float64bits(t)) }

func lowest(rays uint16) int { return bits.TrailingZeros16(rays) % PacketSize }
