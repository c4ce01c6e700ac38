package gltf

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// An assembly is the model, as copies of shapes are added to it.
type assembly struct {
	*mesh.Model
	coords    [][]float32 // the sets of texture coordinates
	parts     map[*mesh.Material]int
	next      int // the first vertex that has not been filled in
	low, high vecmath.Vec3d
	dropped   int // primitives that use a vertex which float32 cannot hold

	sound []bool // scratch space: for each vertex of a pose, whether it can be held
}

func (r *reader) flatten(placements []placement) (*mesh.Model, error) {
	groups, vertices, err := r.survey(placements)
	if err != nil {
		return nil, err
	}
	a := newAssembly(groups, vertices)
	if err := r.fill(a, groups, placements); err != nil {
		return nil, err
	}
	if origin := builder.Origin(a.low, a.high); origin != (vecmath.Vec3d{}) {
		a.Origin = origin.Array()
		if err := r.fill(a, groups, placements); err != nil {
			return nil, err
		}
	}

	a.Parts = slices.DeleteFunc(a.Parts, func(p mesh.Part) bool { return len(p.Triangles)+len(p.Lines)+len(p.Points) == 0 })
	const bad = "a coordinate that is not a finite number, or is beyond the range of float32"
	if len(a.Parts) == 0 {
		return nil, errors.New("every triangle, line and point has " + bad)
	}
	if a.dropped > 0 {
		r.Warnf(0, "left out the triangles, lines and points that have %s, %d in all", bad, a.dropped)
	}
	if len(a.coords) > 0 {
		a.TexCoords = a.coords[0]
		a.MoreTexCoords = append(a.MoreTexCoords, a.coords[1:]...)
	}
	return a.Model, nil
}

// newAssembly makes the arrays that any shape has a use for.
func newAssembly(groups []*group, vertices int) *assembly {
	a := &assembly{Model: &mesh.Model{Format: "gltf"}}
	a.Positions = make([]float32, 3*vertices)
	for _, g := range groups {
		for i := 0; g != nil && i < len(g.shapes); i++ {
			s := g.shapes[i]
			if a.Normals == nil && (s.flat || s.has("NORMAL")) {
				a.Normals = make([]float32, 3*vertices)
			}
			if a.Colors == nil && s.has("COLOR_0") {
				a.Colors = make([]float32, 4*vertices)
			}
			for len(a.coords) < len(s.mappings) {
				a.coords = append(a.coords, make([]float32, 2*vertices))
			}
		}
	}
	return a
}

// fill writes the whole scene into an assembly, over whatever it held.
func (r *reader) fill(a *assembly, groups []*group, placements []placement) error {
	inf := math.Inf(1)
	a.low, a.high = vecmath.Vec3d{X: inf, Y: inf, Z: inf}, vecmath.Vec3d{X: -inf, Y: -inf, Z: -inf}
	a.Parts, a.parts, a.Vertices, a.next, a.dropped = nil, map[*mesh.Material]int{}, 0, 0, 0
	for _, at := range placements {
		if at.instances.count == 0 {
			continue
		}
		for _, s := range groups[at.mesh].shapes {
			p, err := r.pose(s, &at)
			if err != nil {
				return fmt.Errorf("%s: %w", s.name, err)
			}
			world := at.world
			if p.skinned {
				world = identity
			}
			for i := range at.instances.count {
				a.add(s, p, world.after(at.instances.at(i)))
			}
		}
	}
	return nil
}

// add adds one copy of a shape.
func (a *assembly) add(s *shape, p *pose, world affine) {
	first, forNormals := a.next, world.forNormals()
	a.Vertices += len(s.used)
	a.sound = a.sound[:0]
	for i := range s.size() {
		if s.flat {
			i = int(s.list[i])
		}
		a.addVertex(s, p, i, &world, &forNormals)
	}

	list, mirrored := a.listFor(s), world.mirrors() != p.mirrored
	*list = slices.Grow(*list, len(s.list))
	for i := 0; i < len(s.list); i += s.corners {
		var room [3]uint32
		corners, sound := room[:s.corners], true
		for k := range corners {
			v := int(s.list[i+k])
			if s.flat {
				v = i + k
			}
			corners[k], sound = uint32(first+v), sound && a.sound[v]
		}
		if !sound {
			a.dropped++
			continue
		}
		if s.corners == 3 {
			if mirrored {
				corners[1], corners[2] = corners[2], corners[1]
			}
			a.lendNormal(corners)
		}
		*list = append(*list, corners...)
	}
	for v := first; a.Normals != nil && v < a.next; v++ {
		if n := (*[3]float32)(a.Normals[3*v:]); *n == [3]float32{} {
			n[2] = 1 // OpenGL's initial normal
		}
	}
}

// addVertex adds vertex i of a pose. Its normal is zero if the file has none that will do.
func (a *assembly) addVertex(s *shape, p *pose, i int, world, forNormals *affine) {
	v, position := a.next, world.point(p.positions[i])
	a.next++
	sound := max(math.Abs(position.X), math.Abs(position.Y), math.Abs(position.Z)) <= math.MaxFloat32
	a.sound = append(a.sound, sound)
	if sound {
		a.low, a.high = a.low.Min(position), a.high.Max(position)
		position.Sub(vector(a.Origin)).Store((*[3]float32)(a.Positions[3*v:]))
	}
	if a.Normals != nil {
		var normal vecmath.Vec3d
		if p.normals != nil {
			if n := forNormals.direction(p.normals[i]).Unit(); n.Finite() {
				normal = n
			}
		}
		normal.Store((*[3]float32)(a.Normals[3*v:]))
	}
	for set, coords := range p.texCoords {
		copy(a.coords[set][2*v:], coords[2*i:][:2])
	}
	if p.colors != nil {
		copy(a.Colors[4*v:], p.colors[4*i:][:4])
	} else if a.Colors != nil {
		copy(a.Colors[4*v:], s.surface.untinted[:])
	}
}

// lendNormal gives a triangle's normal to those of its corners that have none.
func (a *assembly) lendNormal(corners []uint32) {
	for _, v := range corners {
		if n := (*[3]float32)(a.Normals[3*int(v):]); *n == [3]float32{} {
			normals.Face(a.Positions, corners).Unit().Store(n)
		}
	}
}

// listFor returns the list that a shape's points, lines or triangles go in.
func (a *assembly) listFor(s *shape) *[]uint32 {
	m := s.surface.material
	if _, ok := a.parts[m]; !ok {
		a.parts[m] = len(a.Parts)
		a.Parts = append(a.Parts, mesh.Part{Material: m})
	}
	part := &a.Parts[a.parts[m]]
	return [...]*[]uint32{&part.Points, &part.Lines, &part.Triangles}[s.corners-1]
}
