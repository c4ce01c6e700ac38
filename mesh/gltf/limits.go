package gltf

import (
	"fmt"
	"math"

	"github.com/limn/limn/internal/model/builder"
)

// maxBlends bounds the work of posing: a vertex counts once for each morph target with a weight,
// and once for each of its attributes if it is skinned.
const maxBlends = 200_000_000

// A few bytes can stand for much: an accessor of zeros, a compressed view, a mesh that is used many
// times. So what a model may grow to depends on its size, with an allowance added to that.
const (
	allowance         = 16 << 10 // bytes
	primitivesPerByte = 256
)

// allocate returns room for data that the file does not spell out.
func (r *reader) allocate(size integer) ([]byte, error) {
	limit := r.allowance<<12 + 64*r.read
	if int64(size) > min(limit-r.unpacked, math.MaxInt) {
		return nil, fmt.Errorf("%d more bytes would exceed the limit of %d MiB that a model of this size may unpack to", size, limit>>20)
	}
	r.unpacked += int64(size)
	return make([]byte, size), nil
}

// A group is the shapes of one of glTF's meshes, and their totals. Those are float64s, so that no
// multiple of them overflows.
type group struct {
	shapes               []*shape
	primitives, vertices float64
	posed, skinned       float64 // vertices in use, and their attributes
}

// survey returns the meshes that the scene uses, by number, with their shapes prepared. A small file
// can describe a vast scene, so it is measured before it is given any memory.
func (r *reader) survey(placements []placement) (groups []*group, vertices int, err error) {
	groups = make([]*group, len(r.Meshes))
	primitives := 0.0
	for _, at := range placements {
		if groups[at.mesh] == nil && at.instances.count > 0 {
			if groups[at.mesh], err = r.group(at.mesh); err != nil {
				return nil, 0, err
			}
		}
		if g := groups[at.mesh]; g != nil {
			primitives += float64(g.primitives * float64(at.instances.count))
		}
	}
	const tooMany = "with its instances the scene has %.0f triangles, lines and points, which is more than the limit of %d"
	switch credible := primitivesPerByte * (r.allowance + r.read); {
	case primitives == 0:
		return nil, 0, builder.ErrNoGeometry
	case primitives > builder.MaxTriangles:
		return nil, 0, fmt.Errorf(tooMany, primitives, builder.MaxTriangles)
	case primitives > float64(credible):
		return nil, 0, fmt.Errorf(tooMany+" for a model of %d bytes", primitives, credible, r.read)
	}

	for _, g := range groups {
		for i := 0; g != nil && i < len(g.shapes); i++ {
			s := g.shapes[i]
			if err := r.prepare(s); err != nil {
				return nil, 0, fmt.Errorf("%s: %w", s.name, err)
			}
			g.vertices += float64(s.size())
			g.posed += float64(len(s.used))
			g.skinned += float64(float64(len(s.used)) * float64(len(s.Attributes)))
		}
	}
	blends := 0.0
	for _, at := range placements {
		if g := groups[at.mesh]; g != nil {
			vertices += int(g.vertices) * at.instances.count // at most three for each primitive
			blends += float64(g.posed * float64(len(at.morphs)))
			if at.joints != nil {
				blends += g.skinned
			}
		}
	}
	if blends > maxBlends {
		return nil, 0, fmt.Errorf("morph targets and skins move vertices %.0f times, which is more than the limit of %d", blends, maxBlends)
	}
	return groups, vertices, nil
}

func (r *reader) group(number integer) (*group, error) {
	g := &group{}
	for i := range r.Meshes[number].Primitives {
		name := fmt.Sprintf("mesh %d, primitive %d", number, i)
		s, err := r.outline(&r.Meshes[number].Primitives[i], name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		if s != nil {
			g.shapes = append(g.shapes, s)
			g.primitives += float64(s.count)
		}
	}
	return g, nil
}
