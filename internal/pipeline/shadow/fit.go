package shadow

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
)

const (
	// widest is the tangent of the widest angle from a Cone's axis. Beyond it a Cube is sharper.
	widest = 2
	// deepest is the greatest ratio of a perspective view's far plane to its near one. It keeps a step
	// of the depth buffer well under the width of a texel.
	deepest = 2048
)

// Fit lays m out for a light, with at most size texels along a side, and a filter of the given
// radius. It returns the Solid triangles that belong in the map, which are valid until the next
// call, and false if nothing can shadow anything.
func (s *Scene) Fit(m *Map, l *light.Light, size int, radius float32) (triangles []uint32, ok bool) {
	position := vecmath.V4(l.Position)
	if position.W != 0 {
		position = position.XYZ().Scale(1 / position.W).WithW(1)
	}
	covers := s.choose(position)
	m.setFilter(radius)

	if position.W == 0 {
		m.aim(Parallel, s.middle(), position.XYZ().Neg())
		view := m.bounds(s.fitted)
		view.low.Z = vecmath.Min(view.low.Z, m.bounds(covers).low.Z)
		return s.drawn, m.frame(view, size)
	}

	view, found := m.aimCone(position.XYZ(), s.middle().Sub(position.XYZ()), s.fitted)
	if sin, cos := vecmath.SinCos(float64(l.SpotCutoff)); l.SpotCutoff < 90 && sin <= widest*cos {
		spread := float32(sin / cos)
		if !found || max(view.high.X-view.low.X, view.high.Y-view.low.Y) > 2*spread {
			view, _ = m.aimCone(position.XYZ(), vecmath.V3(l.SpotDirection), s.fitted)
			view.low.X, view.low.Y, view.high.X, view.high.Y, found = -spread, -spread, spread, spread, true
		}
	}
	if found {
		view.low.Z = vecmath.Max(vecmath.Min(view.low.Z, m.bounds(covers).low.Z), view.high.Z/deepest)
		return s.drawn, view.high.Z > 0 && m.frame(view, size)
	}

	m.aim(Cube, position.XYZ(), vecmath.Vec3{Z: 1})
	far := m.bounds(s.fitted).reach()
	return s.drawn, far > 0 && m.frame(box{vecmath.Vec3{X: -1, Y: -1, Z: far / deepest}, vecmath.Vec3{X: 1, Y: 1, Z: far}}, size/2)
}

// choose puts the points that a light's map must take in into s.fitted, and the triangles that must
// be drawn in it into s.drawn. It returns the corners of the flats that shadow only detail, and so
// matter only where the map is anyway.
func (s *Scene) choose(light vecmath.Vec4) (covers [][]vecmath.Vec3) {
	s.fitted, s.drawn = append(s.fitted[:0], s.detail), s.drawn[:0]
	next := 0
	for i := range s.flats {
		switch f, dark := &s.flats[i], s.flats[i].darkSide(light); {
		case f.hasOther[dark]:
			s.fitted = append(s.fitted, f.corners)
		case f.hasDetail[dark]:
			covers = append(covers, f.corners)
		case f.role == Solid:
			s.drawn, next = append(s.drawn, s.triangles[Solid][next:f.first]...), f.end
		}
	}
	s.drawn = append(s.drawn, s.triangles[Solid][next:]...)
	return covers
}

func (s *Scene) middle() vecmath.Vec3 {
	bounds := emptyBox()
	for _, points := range s.fitted {
		for _, p := range points {
			bounds = bounds.with(p)
		}
	}
	return bounds.low.Add(bounds.high).Scale(0.5)
}

func (m *Map) aim(kind Kind, origin, forward vecmath.Vec3) {
	m.Kind, m.Origin, m.Z = kind, origin, forward.Unit()
	if m.Z == (vecmath.Vec3{}) {
		m.Z.Z = 1
	}
	up := vecmath.Vec3{Y: 1}
	if vecmath.Abs(m.Z.Y) > 0.9 {
		up = vecmath.Vec3{Z: 1}
	}
	m.X = up.Cross(m.Z).Unit()
	m.Y = m.Z.Cross(m.X)
}

// aimCone returns the bounds of x/z, y/z and z, and whether one view can take them in.
func (m *Map) aimCone(origin, forward vecmath.Vec3, groups [][]vecmath.Vec3) (view box, fits bool) {
	m.aim(Cone, origin, forward)
	view = emptyBox()
	for _, points := range groups {
		for _, p := range points {
			p = m.Turn(p.Sub(origin))
			view = view.with(vecmath.Vec3{X: p.X / p.Z, Y: p.Y / p.Z, Z: p.Z})
		}
	}
	return view, view.low.Z > 0 && max(-view.low.X, -view.low.Y, view.high.X, view.high.Y) <= widest
}

// bounds returns the bounds of some points in the light's space.
func (m *Map) bounds(groups [][]vecmath.Vec3) box {
	bounds := emptyBox()
	for _, points := range groups {
		for _, p := range points {
			bounds = bounds.with(m.Turn(p.Sub(m.Origin)))
		}
	}
	return bounds
}

// frame sizes the map to hold a view in square texels, and reports whether it has any extent.
func (m *Map) frame(view box, size int) bool {
	extent := view.high.Sub(view.low)
	side := vecmath.Max(extent.X, extent.Y)
	margin := float32(2*m.Radius) + 2 // for the blur to fade out in, and for the filter beyond that
	if m.Kind == Cube {
		margin = m.Radius + 2
	}
	scale := (float32(size) - float32(2*margin)) / side
	if view.empty() || !(scale > 0 && scale < 0x1p100) {
		return false
	}
	texels := func(length float32) int { return min(int(float32(length*scale)+float32(2*margin))+1, size) }
	m.Resize(texels(extent.X), texels(extent.Y))
	m.Lift = vecmath.Max(m.Radius/2, 1) / scale

	// The slack keeps the nearest and the farthest caster clear of the ends of the depth range.
	const slack = 1.0 / 64
	var near, far float32
	if m.Kind == Parallel {
		room := float32(vecmath.Max(side, extent.Z) * slack)
		near, far = view.low.Z-room, view.high.Z+room
	} else {
		near, far = (1+slack)/view.low.Z, (1-slack)/view.high.Z
	}
	m.Scale = vecmath.Vec3{X: scale, Y: scale, Z: batch.MaxDepth / (far - near)}
	m.Offset = vecmath.Vec3{X: margin, Y: margin}.Sub(vecmath.Vec3{X: view.low.X, Y: view.low.Y, Z: near}.Mul(m.Scale))
	return true
}
