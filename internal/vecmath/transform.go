package vecmath

import "math"

// Translation returns the matrix that moves by (x, y, z).
func Translation(x, y, z float32) Mat4 { return Mat4{0: 1, 5: 1, 10: 1, 12: x, 13: y, 14: z, 15: 1} }

// Scaling returns the matrix that stretches each axis.
func Scaling(x, y, z float32) Mat4 { return Mat4{0: x, 5: y, 10: z, 15: 1} }

// Rotation returns the matrix that turns anticlockwise about the axis (x, y, z), as seen from its
// tip. An axis of no length gives the identity.
func Rotation(degrees, x, y, z float64) Mat4 {
	length := math.Sqrt(float64(x*x) + float64(y*y) + float64(z*z))
	if length == 0 {
		return Identity()
	}
	x, y, z = x/length, y/length, z/length
	sin, cos := SinCos(degrees)
	entry := func(a, b, rest float64) float32 { return float32(float64(float64(a*b)*(1-cos)) + rest) }
	xs, ys, zs := float64(x*sin), float64(y*sin), float64(z*sin)
	return Mat4{
		entry(x, x, cos), entry(x, y, zs), entry(x, z, -ys), 0,
		entry(x, y, -zs), entry(y, y, cos), entry(y, z, xs), 0,
		entry(x, z, ys), entry(y, z, -xs), entry(z, z, cos), 0,
		0, 0, 0, 1,
	}
}

// Frustum returns OpenGL's perspective projection.
func Frustum(left, right, bottom, top, near, far float64) Mat4 {
	width, height, depth := right-left, top-bottom, far-near
	return Narrow([16]float64{
		0: 2 * near / width, 5: 2 * near / height,
		8: (right + left) / width, 9: (top + bottom) / height, 10: -(far + near) / depth, 11: -1,
		14: -2 * far * near / depth,
	})
}

// Ortho returns OpenGL's parallel projection.
func Ortho(left, right, bottom, top, near, far float64) Mat4 {
	width, height, depth := right-left, top-bottom, far-near
	return Narrow([16]float64{
		0: 2 / width, 5: 2 / height, 10: -2 / depth,
		12: -(right + left) / width, 13: -(top + bottom) / height, 14: -(far + near) / depth, 15: 1,
	})
}

// LookAt returns the view from eye along forward, turned so that up points up the picture.
func LookAt(eye, forward, up Vec3) Mat4 {
	f := forward.Unit()
	s := f.Cross(up).Unit()
	u := s.Cross(f)
	return Mat4{
		s.X, u.X, -f.X, 0,
		s.Y, u.Y, -f.Y, 0,
		s.Z, u.Z, -f.Z, 0,
		-s.Dot(eye), -u.Dot(eye), f.Dot(eye), 1,
	}
}
