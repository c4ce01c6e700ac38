package ray

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/ray/internal/bvh"
	"github.com/limn/limn/texture"
)

// A Tracer is a scene that is ready to be drawn from any number of cameras, also at once. It keeps
// its own copy of all that it needs.
type Tracer struct {
	tree       *bvh.Tree
	primitives []primitive // in the tree's order
	vertices   [][3]float64
	spheres    []sphere
	planes     []plane // endless, and so outside the tree
	surfaces   []surface
	textured   bool // some surface has a texture, so rays must know their footprints

	lights, headlights []light.Light
	model              light.Model
	background         vecmath.Vec4 // premultiplied
}

// A primitive is a triangle of three vertices, or else the sphere numbered by its first corner.
type primitive struct {
	corners [3]uint32
	surface uint32
}

const noVertex = ^uint32(0)

func (p *primitive) isSphere() bool { return p.corners[1] == noVertex }

// Prepare checks a scene and builds its bounding volume hierarchy, on as many goroutines as there
// are workers, or GOMAXPROCS for 0. If ctx is cancelled, it returns ctx's error.
func Prepare(ctx context.Context, s *Scene, workers int) (*Tracer, error) {
	if s == nil {
		return nil, errors.New("ray: the scene is nil")
	}
	workers, err := workerCount(workers)
	if err != nil {
		return nil, err
	}
	if err := checkLights(s); err != nil {
		return nil, err
	}
	background := vecmath.V4(colors.Array(s.Background))
	b := builder{maps: map[*mesh.Map]*texture.Texture{}, Tracer: &Tracer{
		lights: slices.Clone(s.Lights), headlights: slices.Clone(s.Headlights), model: s.LightModel,
		background: background.XYZ().Scale(background.W).WithW(background.W),
	}}
	for i := range s.Objects {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if err := b.add(&s.Objects[i]); err != nil {
			return nil, fmt.Errorf("ray: object %d: %w", i, err)
		}
	}

	if b.tree, err = bvh.Build(ctx, b.items, workers); err != nil {
		return nil, err
	}
	sorted := make([]primitive, len(b.items))
	for i := range b.items {
		sorted[i] = b.primitives[b.items[i].ID]
	}
	b.primitives = sorted
	return b.Tracer, nil
}

func workerCount(asked int) (int, error) {
	switch {
	case asked < 0:
		return 0, fmt.Errorf("ray: %d workers were asked for, but there must be at least 1, or 0 for all", asked)
	case asked == 0:
		return runtime.GOMAXPROCS(0), nil
	}
	return asked, nil
}

// A builder is a Tracer in the making.
type builder struct {
	*Tracer
	items []bvh.Item
	maps  map[*mesh.Map]*texture.Texture // so that a map which is shared is converted once
}

// placed is an object with its matrices read.
type placed struct {
	*Object
	transform affine
	texGen    *affine // nil if the object has none
}

func (b *builder) add(o *Object) (err error) {
	switch o.Shape {
	case nil, (*Mesh)(nil), (*Sphere)(nil), (*Plane)(nil):
		return errors.New("the shape is nil")
	}
	p := placed{Object: o}
	if p.transform, err = newInvertible(o.Transform); err != nil {
		return fmt.Errorf("the transform %w", err)
	}
	if o.TexGen != [16]float32{} {
		texGen, err := newAffine(o.TexGen)
		if err != nil {
			return fmt.Errorf("TexGen %w", err)
		}
		p.texGen = &texGen
	}
	if err := o.Optics.check(); err != nil {
		return err
	}
	return o.Shape.addTo(b, &p)
}

func (b *builder) addPrimitive(p primitive, box bvh.Box) {
	b.items = append(b.items, bvh.Item{Box: box, ID: uint32(len(b.primitives))})
	b.primitives = append(b.primitives, p)
}

func (o *Optics) check() error {
	for i, share := range [][3]float32{o.Reflect, o.Transmit, o.Scatter} {
		if v := vecmath.V3(share); v.Saturate() != v {
			return fmt.Errorf("%s is %v, but each share must be from 0 to 1", [...]string{"Reflect", "Transmit", "Scatter"}[i], share)
		}
	}
	if !finite(o.Index) || o.Index < 0 {
		return fmt.Errorf("the index of refraction is %v, but it must be positive and finite", o.Index)
	}
	return nil
}
