package ray

import (
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/ray/internal/bvh"
)

// attributes holds what a mesh has at each vertex besides a position. Each array may be empty.
type attributes struct {
	first      uint32 // the number of the mesh's first vertex among the scene's
	normals    []vecmath.Vec3
	texCoords  [][]float32 // by set
	colors     []float32
	seeThrough bool // some colour has an alpha under 1
}

func (s Mesh) addTo(b *builder, o *placed) error {
	m := s.Mesh
	if err := m.Validate(); err != nil {
		return err
	}
	triangles := 0
	for _, part := range m.Parts {
		triangles += len(part.Triangles) / 3
	}
	if triangles > bvh.MaxItems-len(b.items) || len(m.Positions)/3 > bvh.MaxItems-len(b.vertices) {
		return fmt.Errorf("the scene has more than %d triangles or vertices", bvh.MaxItems)
	}
	b.items, b.primitives = slices.Grow(b.items, triangles), slices.Grow(b.primitives, triangles)

	at := &attributes{
		first: uint32(len(b.vertices)), normals: make([]vecmath.Vec3, len(m.Normals)/3),
		texCoords: [][]float32{slices.Clone(m.TexCoords)}, colors: slices.Clone(m.Colors),
	}
	for _, set := range m.MoreTexCoords {
		at.texCoords = append(at.texCoords, slices.Clone(set))
	}
	b.vertices = slices.Grow(b.vertices, len(m.Positions)/3)
	for p := range slices.Chunk(m.Positions, 3) {
		b.vertices = append(b.vertices, o.transform.point(vecmath.Widen([3]float32(p))).Array())
	}
	for c := range slices.Chunk(m.Colors, 4) {
		at.seeThrough = at.seeThrough || c[3] < 1
	}
	for i := range at.normals {
		at.normals[i] = o.transform.normal(vecmath.Widen([3]float32(m.Normals[3*i:]))).Vec3()
	}

	for _, part := range m.Parts {
		if len(part.Triangles) == 0 {
			continue
		}
		surface, err := b.addSurface(o, part.Material, at)
		if err != nil {
			return err
		}
		for t := range slices.Chunk(part.Triangles, 3) {
			corners := [3]uint32{at.first + t[0], at.first + t[1], at.first + t[2]}
			if o.transform.volume < 0 {
				corners[1], corners[2] = corners[2], corners[1]
			}
			p, q, r := &b.vertices[corners[0]], &b.vertices[corners[1]], &b.vertices[corners[2]]
			b.addPrimitive(primitive{corners, surface}, bvh.Box{
				min(p[0], q[0], r[0]), min(p[1], q[1], r[1]), min(p[2], q[2], r[2]),
				max(p[0], q[0], r[0]), max(p[1], q[1], r[1]), max(p[2], q[2], r[2]),
			})
		}
	}
	return nil
}

// A shear is the change of coordinates that lays a ray along the third axis, after Woop, Benthin
// and Wald's "Watertight Ray/Triangle Intersection" (2013). A vertex lands in the same place for
// every triangle that shares it, so both sides of an edge compute the same number with opposite
// signs, and no ray slips between them.
type shear struct {
	x, y, z uint // the axes, with the one that the ray runs most nearly along last
	origin  vec
	slope   vec
}

func (s *shear) aim(origin, direction *[3]float64) {
	z := uint(0)
	if math.Abs(direction[1]) > math.Abs(direction[0]) {
		z = 1
	}
	if math.Abs(direction[2]) > math.Abs(direction[z]) {
		z = 2
	}
	x, y := [3]uint{1, 2, 0}[z], [3]uint{2, 0, 1}[z]
	inverse := 1 / direction[z]
	s.x, s.y, s.z = x, y, z
	s.origin, s.slope = vec{X: origin[x], Y: origin[y], Z: origin[z]}, vec{X: direction[x] * inverse, Y: direction[y] * inverse, Z: inverse}
}

func (s *shear) apply(v *[3]float64) vec {
	z := v[s.z] - s.origin.Z
	return vec{X: v[s.x] - s.origin.X - float64(s.slope.X*z), Y: v[s.y] - s.origin.Y - float64(s.slope.Y*z), Z: z}
}

// meet returns how far along the ray it meets a triangle, or −1, and the weight of each corner there.
func (s *shear) meet(p, q, r *[3]float64) (distance float64, weights vec) {
	a, b, c := s.apply(p), s.apply(q), s.apply(r)
	u := float64(c.X*b.Y) - float64(c.Y*b.X)
	v := float64(a.X*c.Y) - float64(a.Y*c.X)
	w := float64(b.X*a.Y) - float64(b.Y*a.X)
	// Most tests end at the first branch, which asks once whether the three signs differ.
	signs := (math.Float64bits(u) ^ math.Float64bits(v)) | (math.Float64bits(u) ^ math.Float64bits(w))
	if int64(signs) < 0 && (u*v*w != 0 || min(u, v, w) < 0 && max(u, v, w) > 0) || u+v+w == 0 {
		return -1, vec{}
	}
	weights = vec{X: u, Y: v, Z: w}.Scale(1 / (u + v + w))
	return float64(weights.Dot(vec{X: a.Z, Y: b.Z, Z: c.Z}) * s.slope.Z), weights
}

// A facet is the triangle under a hit.
type facet struct {
	corners, normals basis // with these, apply blends by weight
	weights          vec
	numbers          [3]uint32 // of the corners, within their mesh
	smooth           bool
}

func (t *Tracer) corner(p *primitive, i int) vec {
	v := &t.vertices[p.corners[i]]
	return vec{X: v[0], Y: v[1], Z: v[2]}
}

func (t *Tracer) describeTriangle(h *hit, p *primitive, weights vec) {
	at, f := h.surface.attributes, &h.facet
	a, b, c := t.corner(p, 0), t.corner(p, 1), t.corner(p, 2)
	f.corners.x, f.corners.y, f.corners.z, f.weights, f.smooth = a, b, c, weights, len(at.normals) > 0
	for i := range f.numbers {
		f.numbers[i] = p.corners[i] - at.first
	}

	h.position = f.corners.apply(weights)
	h.margin = float64(clearance * (a.Manhattan() + b.Manhattan() + c.Manhattan()))
	h.front = b.Sub(a).Cross(c.Sub(a)).QuickUnit()
	h.normal = h.front
	if f.smooth {
		normal := func(i int) vec { return at.normals[f.numbers[i]].Vec3d() }
		a, b, c = normal(0), normal(1), normal(2)
		f.normals.x, f.normals.y, f.normals.z = a, b, c
		h.normal = f.normals.apply(weights).QuickUnit()
	}
}

// weightsAt returns the corners' weights a step away from the hit, in the triangle's plane.
func (f *facet) weightsAt(step vec) vec {
	toB, toC := f.corners.y.Sub(f.corners.x), f.corners.z.Sub(f.corners.x)
	n := toB.Cross(toC)
	n = n.Scale(1 / n.Dot(n))
	b, c := step.Cross(toC).Dot(n), toB.Cross(step).Dot(n)
	return f.weights.Add(vec{X: -b - c, Y: b, Z: c})
}

func (f *facet) texCoord(at *attributes, set int, weights vec) vec {
	if set >= len(at.texCoords) || len(at.texCoords[set]) == 0 {
		return vec{}
	}
	corner := func(i int) vec {
		st := at.texCoords[set][2*int(f.numbers[i]):]
		return vec{X: float64(st[0]), Y: float64(st[1]), Z: 0}
	}
	return (&basis{corner(0), corner(1), corner(2)}).apply(weights)
}

func (f *facet) color(at *attributes) (sum vecmath.Vec4) {
	corner := func(i int) vecmath.Vec4 { return vecmath.V4([4]float32(at.colors[4*int(f.numbers[i]):])) }
	// Working from differences keeps an alpha of 1 exact.
	a := corner(0)
	return a.Add(corner(1).Sub(a).Scale(float32(f.weights.Y))).Add(corner(2).Sub(a).Scale(float32(f.weights.Z)))
}

// bulge returns the step from the hit out to the curved surface that the normals describe, on the
// side that they point to when multiplied by sign. A shadow ray that starts there clears the
// neighbouring triangles, whose edges would otherwise show as steps where the light grazes them
// (Hanika, "Hacking the Shadow Terminator", 2021).
func (f *facet) bulge(position vec, sign float64) vec {
	lift := func(corner, normal vec) vec {
		if depth := corner.Sub(position).Dot(normal); depth*sign > 0 {
			return normal.Scale(depth)
		}
		return vec{}
	}
	lifts := basis{lift(f.corners.x, f.normals.x), lift(f.corners.y, f.normals.y), lift(f.corners.z, f.normals.z)}
	return lifts.apply(f.weights)
}
