package gltf

import (
	"fmt"

	"github.com/limn/limn/internal/vecmath"
)

// A placement is one node's use of a mesh.
type placement struct {
	mesh      integer
	world     affine
	morphs    []morph
	joints    []affine // from the mesh to the world, for each joint of its skin
	instances instances
}

// A morph is a morph target whose weight is not zero.
type morph struct {
	target int
	weight float64
}

func morphs(weights []float64) (active []morph) {
	for target, weight := range weights {
		if weight != 0 {
			active = append(active, morph{target, weight})
		}
	}
	return active
}

// A tree is the hierarchy of all the nodes.
type tree struct {
	parents []int // −1 for a root
	order   []int // each node after its parent
	world   []affine
}

func (r *reader) tree() (*tree, error) {
	t := &tree{parents: make([]int, len(r.Nodes)), world: make([]affine, len(r.Nodes))}
	for i := range t.parents {
		t.parents[i] = -1
	}
	for i := range r.Nodes {
		for _, child := range r.Nodes[i].Children {
			parent, err := pick(t.parents, child, "node")
			switch {
			case err != nil:
				return nil, fmt.Errorf("the children of node %d: %w", i, err)
			case *parent >= 0:
				return nil, fmt.Errorf("node %d is a child more than once, of nodes %d and %d: nodes must form a tree, with no cycle or sharing", child, *parent, i)
			}
			*parent = i
		}
	}
	var pending []int
	for i := len(r.Nodes) - 1; i >= 0; i-- {
		if t.parents[i] < 0 {
			pending = append(pending, i)
		}
	}
	reached := make([]bool, len(r.Nodes))
	for len(pending) > 0 {
		i := pending[len(pending)-1]
		pending, t.order, reached[i] = pending[:len(pending)-1], append(t.order, i), true
		if t.world[i] = r.Nodes[i].local(); t.parents[i] >= 0 {
			t.world[i] = t.world[t.parents[i]].after(t.world[i])
		}
		for k := len(r.Nodes[i].Children) - 1; k >= 0; k-- {
			pending = append(pending, int(r.Nodes[i].Children[k]))
		}
	}
	for i := range reached {
		if reached[i] {
			continue
		}
		for ; !reached[i]; i = t.parents[i] { // It has no root, so its ancestors come round again.
			reached[i] = true
		}
		return nil, fmt.Errorf("the nodes form a cycle: node %d is its own ancestor", i)
	}
	return t, nil
}

func (n *node) local() affine {
	if n.Matrix != nil && fromMatrix(n.Matrix) != identity { // Some exporters write that beside the other three.
		return fromMatrix(n.Matrix)
	}
	return compose(vector(or(n.Translation, [3]float64{})), or(n.Rotation, [4]float64{3: 1}), vector(or(n.Scale, [3]float64{1, 1, 1})))
}

// roots marks the nodes that the default scene lists. In a file with no scene, that is all of them.
func (r *reader) roots() ([]bool, error) {
	listed := make([]bool, len(r.Nodes))
	if len(r.Scenes) == 0 {
		for i := range listed {
			listed[i] = true
		}
		return listed, nil
	}
	scene, err := pick(r.Scenes, or(r.Scene, 0), "scene")
	if err != nil {
		return nil, err
	}
	for _, i := range scene.Nodes {
		root, err := pick(listed, i, "node")
		if err != nil {
			return nil, fmt.Errorf("the scene: %w", err)
		}
		*root = true
	}
	return listed, nil
}

// placements lists what the default scene draws.
func (r *reader) placements() (all []placement, err error) {
	if len(r.Nodes)+len(r.Scenes) == 0 { // a library of meshes
		for i := range r.Meshes {
			r.Nodes = append(r.Nodes, node{Mesh: new(integer(i))})
		}
	}
	t, err := r.tree()
	if err != nil {
		return nil, err
	}
	inScene, err := r.roots()
	if err != nil {
		return nil, err
	}
	defaults := make([][]morph, len(r.Meshes))
	for i := range r.Meshes {
		defaults[i] = morphs(r.Meshes[i].Weights)
	}
	hidden := make([]bool, len(r.Nodes))
	for _, i := range t.order {
		n := &r.Nodes[i]
		hidden[i] = !or(n.Extensions.Visibility.Visible, true)
		if parent := t.parents[i]; parent >= 0 {
			inScene[i], hidden[i] = inScene[i] || inScene[parent], hidden[i] || hidden[parent]
		}
		if !inScene[i] || hidden[i] || n.Mesh == nil {
			continue
		}
		p, err := r.place(i, t, defaults)
		if err != nil {
			return nil, fmt.Errorf("node %d: %w", i, err)
		}
		all = append(all, p)
	}
	return all, nil
}

func (r *reader) place(i int, t *tree, defaults [][]morph) (p placement, err error) {
	n := &r.Nodes[i]
	weights, err := pick(defaults, *n.Mesh, "mesh")
	if err != nil {
		return p, err
	}
	p = placement{mesh: *n.Mesh, world: t.world[i], morphs: *weights}
	if len(n.Weights) > 0 {
		p.morphs = morphs(n.Weights)
	}
	if n.Skin != nil {
		if p.joints, err = r.joints(*n.Skin, t); err != nil {
			return p, err
		}
	}
	p.instances, err = r.instances(n)
	return p, err
}

// joints returns the transform that each of a skin's joints gives the vertices that are bound to it.
func (r *reader) joints(i integer, t *tree) ([]affine, error) {
	skin, err := pick(r.Skins, i, "skin")
	if joints, ok := r.skins[i]; ok || err != nil {
		return joints, err
	}
	var inverses *array
	if skin.InverseBindMatrices != nil {
		if inverses, err = r.array(*skin.InverseBindMatrices, "the inverse bind matrices", "MAT4"); err != nil {
			return nil, err
		}
		if inverses.count < len(skin.Joints) {
			return nil, fmt.Errorf("skin %d has %d joints, but only %d inverse bind matrices", i, len(skin.Joints), inverses.count)
		}
	}
	joints := make([]affine, len(skin.Joints))
	for j, number := range skin.Joints {
		world, err := pick(t.world, number, "node")
		if err != nil {
			return nil, fmt.Errorf("the joints of skin %d: %w", i, err)
		}
		if joints[j] = *world; inverses != nil {
			var m [16]float64
			for k := range m {
				m[k] = inverses.at(j, k)
			}
			joints[j] = world.after(fromMatrix(&m))
		}
	}
	r.skins[i] = joints
	return joints, nil
}

// instances are the copies of a mesh within its node. Any of the arrays may be nil.
type instances struct {
	count                           int
	translations, rotations, scales *array
}

func (r *reader) instances(n *node) (all instances, err error) {
	all.count = 1
	if n.Extensions.Instancing == nil {
		return all, nil
	}
	counted := false
	for _, slot := range []struct {
		name, kind string
		to         **array
	}{{"TRANSLATION", "VEC3", &all.translations}, {"ROTATION", "VEC4", &all.rotations}, {"SCALE", "VEC3", &all.scales}} {
		i, ok := n.Extensions.Instancing.Attributes[slot.name]
		if !ok {
			continue
		}
		a, err := r.array(i, "the instances' "+slot.name, slot.kind)
		if err != nil {
			return all, err
		}
		if counted && a.count != all.count {
			return all, fmt.Errorf("there are %d instances, but their %s has a count of %d", all.count, slot.name, a.count)
		}
		*slot.to, all.count, counted = a, a.count, true
	}
	return all, nil
}

func (all *instances) at(i int) affine {
	translation, rotation, scale := vecmath.Vec3d{}, [4]float64{3: 1}, vecmath.Vec3d{X: 1, Y: 1, Z: 1}
	if all.translations != nil {
		translation = all.translations.vector(i)
	}
	for k := 0; all.rotations != nil && k < 4; k++ {
		rotation[k] = all.rotations.at(i, k)
	}
	if all.scales != nil {
		scale = all.scales.vector(i)
	}
	return compose(translation, rotation, scale)
}
