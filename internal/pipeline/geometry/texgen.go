package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A TexMapping says how one texture unit's coordinates follow from a vertex.
type TexMapping struct {
	Gen    [4]TexGen // of s, t, r and q
	Matrix vecmath.Mat4

	generated  bool // some coordinate is not Given
	reflective bool // some depends on the normal
}

// plainMapping leaves the coordinates as they are.
var plainMapping = TexMapping{Matrix: vecmath.Identity()}

// A TexGen computes one texture coordinate.
type TexGen struct {
	Mode  TexGenMode
	Plane vecmath.Vec4 // in object space or eye space, as the mode asks
}

// A TexGenMode is a formula for a texture coordinate (OpenGL 1.5, section 2.11.4).
type TexGenMode uint8

// The modes. Given takes the coordinate that came with the vertex.
const (
	Given TexGenMode = iota
	ObjectLinear
	EyeLinear
	SphereMap
	ReflectionMap
	NormalMap
)

// SetTexMappings applies to later draws. It takes those of the first units, and the others leave
// their coordinates as they are.
func (q *Queue) SetTexMappings(units []TexMapping) {
	q.seal()
	s := &q.state
	s.mappings, s.generated, q.latest.state = append(s.mappings[:0], units...), 0, nil
	for unit := range s.mappings {
		m := &s.mappings[unit]
		m.reflective = max(m.Gen[0].Mode, m.Gen[1].Mode, m.Gen[2].Mode, m.Gen[3].Mode) >= SphereMap
		if m.generated = m.Gen[0].Mode|m.Gen[1].Mode|m.Gen[2].Mode|m.Gen[3].Mode != Given; m.generated {
			s.generated |= 1 << (batch.TexCoord + batch.Varying(unit))
		}
	}
}

// mapTextures gives a batch of vertices the coordinates of the units that are in use.
func (w *worker) mapTextures(sources []uint32, first int) {
	b, n := &w.points, len(sources)
	for v := range (w.shading.varyings & batch.TexCoords).All() {
		unit, mapping := int(v-batch.TexCoord), &plainMapping
		if unit < len(w.state.mappings) {
			mapping = &w.state.mappings[unit]
		}
		w.fetch(TexCoord+Attribute(unit), sources, &b.TexCoord)
		placeTexture(mapping, &w.matrices, &w.object, b, n)
		emit(&b.TexCoord, &w.out.Front[v], first, n)
	}
}

// placeTextureKernel generates texture coordinates where the mapping asks for that, and applies the
// texture matrix (OpenGL 1.5, section 2.11.4).
func placeTextureKernel(t *TexMapping, m *matrices, object *batch.Vec4s, b *batch.Points, n int) {
	lanes.Usually(t.generated && !t.reflective)
	for i := range lanes.Padded(n) {
		at := b.TexCoord.At(i)
		if t.generated {
			position := object.At(i)
			eye := m.toEye.Apply(position)
			var normal, reflected, sphere vecmath.Vec3
			if t.reflective {
				ray := b.Position.XYZ(i).Unit()
				normal = b.Normal.XYZ(i)
				reflected = ray.Sub(normal.Scale(2 * normal.Dot(ray)))
				sphere = reflected.Add(vecmath.Vec3{Z: 1}).Unit().Scale(0.5).Add(vecmath.Vec3{X: 0.5, Y: 0.5})
			}
			at = vecmath.Vec4{
				X: t.Gen[0].generate(at.X, position, eye, sphere.X, reflected.X, normal.X),
				Y: t.Gen[1].generate(at.Y, position, eye, sphere.Y, reflected.Y, normal.Y),
				Z: t.Gen[2].generate(at.Z, position, eye, 0, reflected.Z, normal.Z),
				W: t.Gen[3].generate(at.W, position, eye, 0, 0, 0),
			}
		}
		b.TexCoord.Set(i, t.Matrix.Apply(at))
	}
}

func (g *TexGen) generate(given float32, object, eye vecmath.Vec4, sphere, reflected, normal float32) float32 {
	switch g.Mode {
	case ObjectLinear:
		given = g.Plane.Dot(object)
	case EyeLinear:
		given = g.Plane.Dot(eye)
	case SphereMap:
		given = sphere
	case ReflectionMap:
		given = reflected
	case NormalMap:
		given = normal
	}
	return given
}
