package ray

import (
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/ray/internal/bvh"
)

// castShadows takes what is blocked out of the light that arrives at each of a packet of hits.
func (w *worker) castShadows(hits ...*hit) {
	if !w.shadows || len(hits) == 0 {
		return
	}
	for l := range w.lamps {
		var rays [bvh.PacketSize]*ray
		var from [bvh.PacketSize]*hit
		n := 0
		for _, h := range hits {
			if w.aimAtLamp(h, l, &w.feelers[n]) {
				rays[n], from[n] = &w.feelers[n], h
				n++
			}
		}
		if n == 0 {
			continue
		}
		w.search(true, rays[:n]...)
		for i, r := range rays[:n] {
			if r.found() {
				from[i].arriving[l] = w.transmittance(r)
			}
		}
	}
}

// grazing is the cosine between a triangle and a light under which shadow rays begin to start from
// the smooth surface instead. Elsewhere they start from the triangle, to keep shadows in place.
const grazing = 0.25

// aimAtLamp makes r the shadow ray from a hit to lamp l. It returns false if the hit would get no
// light from there anyway.
func (w *worker) aimAtLamp(h *hit, l int, r *ray) bool {
	lamp, sign := &w.lamps[l], w.litSide(h)
	if toLight, _ := lamp.from(h.position); sign*h.normal.Dot(toLight) <= 0 {
		if !w.litFromBehind(h.surface) {
			return false
		}
		sign = -sign
	}
	if lamp.spot {
		if _, strength := w.equation.Incident(l, w.lens.view.point(h.position).Narrow()); strength == 0 {
			return false
		}
	}
	side := h.front.Along(h.normal).Scale(sign)
	r.origin, r.near, r.leaves, r.toLamp = h.position.Add(side.Scale(h.margin)), 0, h.triangle, true
	r.direction, r.far = lamp.from(r.origin)
	if cosine := side.Dot(r.direction); cosine < grazing && h.triangle != nil && h.facet.smooth {
		r.origin = r.origin.Add(h.facet.bulge(h.position, sign).Scale(min(1-float64(cosine/grazing), 1)))
		r.direction, r.far = lamp.from(r.origin)
	}
	r.far = float64(r.far*(1-clearance)) - float64(2*h.margin) // a lamp that lies in a surface is not behind it
	return true
}

// transmittance returns the share of light that gets along r, from its first contact on. Glass tints
// and dims the light, but does not bend it.
func (w *worker) transmittance(r *ray) vecmath.Vec3 {
	left := white
	for ; r.found(); w.search(true, r) {
		if w.surfaceAt(&r.contact).opaque {
			return black
		}
		var h hit
		var under stack
		w.describe(r, &h)
		for more := true; more; more = w.pass(r, &h, &under) {
			var f finish
			h.paint(&footprint{}, &f)
			if left = left.Mul(white.Lerp(h.surface.transmit, f.opacity())); brightest(left) < faint {
				return black
			}
		}
	}
	return left
}
