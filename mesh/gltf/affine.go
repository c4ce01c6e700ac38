package gltf

import "github.com/limn/limn/internal/vecmath"

// An affine is a transform, as the images of the three axes and of the origin. It is in float64, for
// the scenes that are placed on the globe.
type affine struct{ x, y, z, origin vecmath.Vec3d }

var identity = affine{x: vecmath.Vec3d{X: 1}, y: vecmath.Vec3d{Y: 1}, z: vecmath.Vec3d{Z: 1}}

func vector(v [3]float64) vecmath.Vec3d { return vecmath.Vec3d{X: v[0], Y: v[1], Z: v[2]} }

// fromMatrix takes a column-major matrix.
func fromMatrix(m *[16]float64) affine {
	column := func(i int) vecmath.Vec3d { return vector([3]float64(m[4*i:])) }
	return affine{column(0), column(1), column(2), column(3)}
}

// compose scales, rotates by a unit quaternion, and then translates.
func compose(translation vecmath.Vec3d, rotation [4]float64, scale vecmath.Vec3d) affine {
	axis := vector([3]float64(rotation[:]))
	turn := func(v vecmath.Vec3d) vecmath.Vec3d {
		t := axis.Cross(v).Scale(2)
		return v.Add(t.Scale(rotation[3])).Add(axis.Cross(t))
	}
	return affine{turn(identity.x).Scale(scale.X), turn(identity.y).Scale(scale.Y), turn(identity.z).Scale(scale.Z), translation}
}

func (a *affine) direction(v vecmath.Vec3d) vecmath.Vec3d {
	return a.x.Scale(v.X).Add(a.y.Scale(v.Y)).Add(a.z.Scale(v.Z))
}

func (a *affine) point(p vecmath.Vec3d) vecmath.Vec3d { return a.direction(p).Add(a.origin) }

// after returns the transform that applies b, and then a.
func (a *affine) after(b affine) affine {
	return affine{a.direction(b.x), a.direction(b.y), a.direction(b.z), a.point(b.origin)}
}

// add adds a share of b to a.
func (a *affine) add(b *affine, share float64) {
	*a = affine{a.x.Add(b.x.Scale(share)), a.y.Add(b.y.Scale(share)), a.z.Add(b.z.Scale(share)), a.origin.Add(b.origin.Scale(share))}
}

func (a *affine) mirrors() bool { return a.x.Cross(a.y).Dot(a.z) < 0 }

// forNormals returns a positive multiple of the inverse transpose. Made of cofactors, it exists even
// for a transform that flattens.
func (a *affine) forNormals() affine {
	if a.mirrors() {
		return affine{x: a.z.Cross(a.y), y: a.x.Cross(a.z), z: a.y.Cross(a.x)}
	}
	return affine{x: a.y.Cross(a.z), y: a.z.Cross(a.x), z: a.x.Cross(a.y)}
}
