package gltf

import (
	"fmt"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/vecmath"
)

// A pose is the vertices that a shape uses, after one node's morph weights and skin.
type pose struct {
	positions, normals []vecmath.Vec3d // no normals if the shape has none
	texCoords          [][]float32     // for each of the shape's mappings
	colors             []float32       // none if the shape has none
	skinned            bool            // so that it is in the world's space, and not the node's
	mirrored           bool            // by the skin
}

func (r *reader) pose(s *shape, at *placement) (*pose, error) {
	p := &pose{positions: make([]vecmath.Vec3d, 0, len(s.used))}
	err := r.each(s, at, "POSITION", []string{"VEC3"}, func(v [4]float64) { p.positions = append(p.positions, vector([3]float64(v[:]))) })
	if err == nil {
		err = r.each(s, at, "NORMAL", []string{"VEC3"}, func(v [4]float64) { p.normals = append(p.normals, vector([3]float64(v[:]))) })
	}
	if err == nil {
		err = r.each(s, at, "COLOR_0", []string{"VEC3", "VEC4"}, func(v [4]float64) {
			c := s.surface.tint(v)
			p.colors = append(p.colors, c[:]...)
		})
	}
	if err != nil {
		return nil, err
	}
	for _, m := range s.mappings {
		coords := make([]float32, 0, 2*len(s.used))
		if err := r.each(s, at, m.attribute(), []string{"VEC2"}, func(v [4]float64) {
			uv := vecmath.Vec3d{X: v[0], Y: v[1], Z: 1}
			coords = append(coords, builder.Narrow(m.s.Dot(uv)), builder.Narrow(m.t.Dot(uv)))
		}); err != nil {
			return nil, err
		}
		p.texCoords = append(p.texCoords, coords)
	}
	if at.joints != nil && s.has("JOINTS_0") && s.has("WEIGHTS_0") {
		return p, r.skin(p, s, at.joints)
	}
	return p, nil
}

// attribute returns an array that has an element for each of a shape's vertices.
func (r *reader) attribute(s *shape, i integer, name string, types ...string) (*array, error) {
	a, err := r.array(i, name, types...)
	if err == nil && a.count < s.vertices {
		return nil, fmt.Errorf("%s has a count of only %d, but there are %d positions", name, a.count, s.vertices)
	}
	return a, err
}

// each yields an attribute, if the shape has it, at each vertex in use, with the morph targets added.
// A missing fourth component is 1.
func (r *reader) each(s *shape, at *placement, name string, types []string, yield func([4]float64)) error {
	i, ok := s.Attributes[name]
	if !ok {
		return nil
	}
	base, err := r.attribute(s, i, name, types...)
	if err != nil {
		return err
	}
	if name == "COLOR_0" { // Integers can mean nothing else there, and exporters forget to say so.
		base = new(*base)
		base.normalized = true
	}
	var targets []*array
	var weights []float64
	for _, m := range at.morphs {
		if m.target >= len(s.Targets) {
			break
		}
		if i, ok := s.Targets[m.target][name]; ok {
			target, err := r.attribute(s, i, "a morph target's "+name, types...)
			if err != nil {
				return err
			}
			targets, weights = append(targets, target), append(weights, m.weight)
		}
	}
	for _, v := range s.used {
		value := [4]float64{3: 1}
		for k := range base.width {
			value[k] = base.at(int(v), k)
		}
		for t, target := range targets {
			for k := range target.width {
				value[k] += float64(weights[t] * target.at(int(v), k))
			}
		}
		yield(value)
	}
	return nil
}

// An influence is four joints for each vertex, and their weights.
type influence struct{ joints, weights *array }

func (r *reader) influences(s *shape) (sets []influence, err error) {
	for n := 0; ; n++ {
		joints, weights := fmt.Sprint("JOINTS_", n), fmt.Sprint("WEIGHTS_", n)
		if !s.has(joints) || !s.has(weights) {
			return sets, nil
		}
		var set influence
		if set.joints, err = r.attribute(s, s.Attributes[joints], joints, "VEC4"); err != nil {
			return nil, err
		}
		if set.weights, err = r.attribute(s, s.Attributes[weights], weights, "VEC4"); err != nil {
			return nil, err
		}
		sets = append(sets, set)
	}
}

// skin moves each vertex by the weighted mean of its joints' transforms.
func (r *reader) skin(p *pose, s *shape, joints []affine) error {
	sets, err := r.influences(s)
	if err != nil {
		return err
	}
	mirrored := 0
	for i, v := range s.used {
		var sum, mean affine
		total := 0.0
		for _, set := range sets {
			for k := range 4 {
				weight := set.weights.at(int(v), k)
				if weight == 0 {
					continue
				}
				joint, ok := set.joints.index(int(v), k, len(joints))
				if !ok {
					return fmt.Errorf("joint %.0f is out of range: the skin has %d", set.joints.raw(int(v), k), len(joints))
				}
				sum.add(&joints[joint], weight)
				total += weight
			}
		}
		if total != 0 {
			mean.add(&sum, 1/total)
		} else if joint, ok := sets[0].joints.index(int(v), 0, len(joints)); ok { // It was never painted.
			mean = joints[joint]
		}
		p.positions[i] = mean.point(p.positions[i])
		if p.normals != nil {
			forNormals := mean.forNormals()
			p.normals[i] = forNormals.direction(p.normals[i])
		}
		if mean.mirrors() {
			mirrored++
		}
	}
	p.skinned, p.mirrored = true, mirrored > len(s.used)/2
	return nil
}
