package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// placeTextureKernel generates texture coordinates where the state asks for that, and applies the
// texture matrix (OpenGL 1.5, section 2.11.4).
func placeTextureKernel(s *preparedState, m *matrices, object *batch.Vec4s, b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		at := b.TexCoord.At(i)
		if s.generated {
			position, normal, ray := object.At(i), b.Normal.XYZ(i), b.Position.XYZ(i).Unit()
			eye := m.toEye.Apply(position)
			reflected := ray.Sub(normal.Scale(2 * normal.Dot(ray)))
			halfway := reflected.Add(vecmath.Vec3{Z: 1}).Unit()
			sphere := halfway.Scale(0.5).Add(vecmath.Vec3{X: 0.5, Y: 0.5})
			at = vecmath.Vec4{
				X: s.TexGen[0].generate(at.X, position, eye, sphere.X, reflected.X, normal.X),
				Y: s.TexGen[1].generate(at.Y, position, eye, sphere.Y, reflected.Y, normal.Y),
				Z: s.TexGen[2].generate(at.Z, position, eye, 0, reflected.Z, normal.Z),
				W: s.TexGen[3].generate(at.W, position, eye, 0, 0, 0),
			}
		}
		b.TexCoord.Set(i, s.TextureMatrix.Apply(at))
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
