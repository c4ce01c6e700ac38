package ray

import (
	"math"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/ray/internal/bvh"
)

// faint is the share of a pixel's colour that is too small to trace a ray for.
const faint = 1.0 / 512

// A worker traces rays for one picture, on one goroutine.
type worker struct {
	searcher
	*lighting
	lens          *lens
	shadows, hall bool
	opaqueMirrors bool

	samples [bvh.PacketSize]sample // the rays from the camera
	feelers [bvh.PacketSize]ray    // shadow rays
	deeper  []sample               // for each bounce, the ray that is being followed
}

// A path is a ray's history.
type path struct {
	bounces int
	weight  float32 // about how much of the pixel's colour the ray decides
}

// A sample is a ray that sees a colour, and the surface that it has reached.
type sample struct {
	ray    ray
	beside fringe
	hit    hit
	under  stack // what is left of the one that the hit is in, once that has been looked into
}

// advance takes each of a packet of samples to the next surface on its way.
func (w *worker) advance(samples ...*sample) {
	var rays [bvh.PacketSize]*ray
	for i, s := range samples {
		rays[i], s.under.depth = &s.ray, 0
	}
	w.search(false, rays[:len(samples)]...)
	for _, s := range samples {
		if s.ray.found() {
			w.describe(&s.ray, &s.hit)
		}
	}
	w.arrive(samples...)
}

// arrive casts the shadows at the surfaces that a packet of samples have reached. Those on a polished
// surface are left for shade, since few of them make any difference.
func (w *worker) arrive(samples ...*sample) {
	hits := make([]*hit, 0, bvh.PacketSize)
	for _, s := range samples {
		if !s.ray.found() {
			continue
		}
		for l := range w.lamps {
			s.hit.arriving[l] = white
		}
		if !s.hit.surface.polished {
			hits = append(hits, &s.hit)
		}
	}
	w.castShadows(hits...)
}

// goOn takes a sample to the surface that it has just been given from its stack, or else to the next.
func (w *worker) goOn(s *sample, stacked bool) {
	if stacked {
		w.arrive(s)
	} else {
		w.advance(s)
	}
}

// color returns what a sample sees, once it has been advanced, with premultiplied alpha. Where a
// surface has opacity a, that is a·I(surface) + (1 − a)·I(behind).
func (w *worker) color(s *sample, p path) (sum vecmath.Vec4) {
	left := float32(1)
	for h := &s.hit; s.ray.found(); w.goOn(s, w.pass(&s.ray, h, &s.under)) {
		var f finish
		var steps footprint
		if h.surface.textured {
			steps = s.beside.land(h)
		}
		h.paint(&steps, &f)
		share := float32(left * f.opacity())
		if share > 0 {
			h.applyMaps(&steps, &f)
			sum = sum.Add(w.shade(s, &f, path{p.bounces, p.weight * share}).Scale(share))
		}
		if left -= share; left*p.weight < faint {
			return sum.Add(vecmath.Vec4{W: left})
		}
	}
	return sum.Add(w.background.Scale(left))
}

// shade is Whitted's sum: local lighting + Ks′·I(reflected) + Kt′·I(refracted).
func (w *worker) shade(from *sample, f *finish, p path) vecmath.Vec4 {
	r, h := &from.ray, &from.hit
	s := h.surface
	color := w.local(r, h, f, p.bounces == 0)
	if s.polished && w.shadows && p.weight*brightest(color) >= faint {
		w.castShadows(h)
		color = w.local(r, h, f, p.bounces == 0)
	}
	if s.reflect == black && s.transmit == black || p.bounces == len(w.deeper) {
		return color.WithW(1)
	}

	// Near an outline, a smoothed or bumped normal can send a ray to the wrong side of the true
	// surface. There the true normal takes over.
	face := h.front.Along(r.direction).Neg()
	normal := f.normal.Along(face)
	if mirror(r.direction, normal).Dot(face) <= 0 || r.direction.Dot(normal) >= 0 {
		normal = face
	}
	ratio := s.indexRatio(h.behind)
	bend := func(direction, normal vec) vec { bent, _ := refract(direction, normal, ratio); return bent }

	reflect, transmit := s.reflect, s.transmit
	bent, ok := refract(r.direction, normal, ratio)
	if ok && bent.Dot(face) >= 0 {
		bent, ok = refract(r.direction, face, ratio)
	}
	if !ok { // total internal reflection
		reflect, transmit = reflect.Add(transmit), black
	}

	// The two weights never sum to more than their parent's, which bounds the rays of a pixel.
	perShare := p.weight / max(1, brightest(reflect)+brightest(transmit))
	follow := func(share vecmath.Vec3, direction vec, law func(direction, normal vec) vec) vecmath.Vec4 {
		next := path{p.bounces + 1, perShare * brightest(share)}
		if next.weight < faint {
			return vecmath.Vec4{W: 1}
		}
		onward := &w.deeper[p.bounces]
		onward.ray = h.leave(direction)
		if w.textured {
			onward.beside = from.beside.turn(h, normal, law)
		}
		if direction.Dot(face) < 0 { // through the surface, and on to any that it lies on
			if onward.under = from.under; onward.under.empty() {
				onward.under.pile(r, h)
			}
			w.goOn(onward, w.take(&onward.under, &onward.ray, &onward.hit))
		} else {
			w.advance(onward)
		}
		return w.color(onward, next)
	}
	mirrored, behind := follow(reflect, mirror(r.direction, normal), mirror), follow(transmit, bent, bend)
	color = color.Add(mirrored.XYZ().Mul(reflect)).Add(behind.XYZ().Mul(transmit))

	// A transparent background shows wherever a coloured one would. There is one alpha for three
	// channels, so it goes by the one that gets least.
	if w.opaqueMirrors {
		reflect = reflect.Sub(s.reflect)
	}
	shown := reflect.Scale(1 - mirrored.W).Add(transmit.Scale(1 - behind.W))
	return color.WithW(1 - min(shown.X, shown.Y, shown.Z))
}

// indexRatio returns the index of refraction that light comes from, over that which it goes into.
func (s *surface) indexRatio(fromBehind bool) float64 {
	if fromBehind {
		return s.index
	}
	return 1 / s.index
}

func mirror(direction, normal vec) vec { return direction.Sub(normal.Scale(2 * direction.Dot(normal))) }

// refract bends a direction by Snell's law, sin θ₂ = ratio·sin θ₁, at a surface whose normal faces
// it. Beyond the critical angle it returns false, and a direction along the surface.
func refract(direction, normal vec, ratio float64) (vec, bool) {
	across := direction.Sub(normal.Scale(direction.Dot(normal))).Scale(ratio)
	cosSquared := 1 - across.Dot(across)
	if cosSquared < 0 {
		return across.QuickUnit(), false
	}
	return across.Sub(normal.Scale(math.Sqrt(cosSquared))), true
}

func brightest(c vecmath.Vec3) float32 { return vecmath.Max(vecmath.Max(c.X, c.Y), c.Z) }
