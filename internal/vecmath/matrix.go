package vecmath

import "math"

// A Mat4 is a 4×4 matrix in OpenGL's column-major order: element 4·column + row.
type Mat4 [16]float32

// Identity returns the matrix that changes nothing.
func Identity() Mat4 { return Mat4{0: 1, 5: 1, 10: 1, 15: 1} }

// Narrow rounds a float64 matrix.
func Narrow(m [16]float64) (n Mat4) {
	for i, x := range m {
		n[i] = float32(x)
	}
	return n
}

// Column returns column i.
func (m *Mat4) Column(i int) Vec4 { return Vec4{m[4*i], m[4*i+1], m[4*i+2], m[4*i+3]} }

// Row returns row i.
func (m *Mat4) Row(i int) Vec4 { return Vec4{m[i], m[4+i], m[8+i], m[12+i]} }

// Apply returns m·v.
func (m *Mat4) Apply(v Vec4) Vec4 {
	return Vec4{
		float32(m[0]*v.X) + float32(m[4]*v.Y) + float32(m[8]*v.Z) + float32(m[12]*v.W),
		float32(m[1]*v.X) + float32(m[5]*v.Y) + float32(m[9]*v.Z) + float32(m[13]*v.W),
		float32(m[2]*v.X) + float32(m[6]*v.Y) + float32(m[10]*v.Z) + float32(m[14]*v.W),
		float32(m[3]*v.X) + float32(m[7]*v.Y) + float32(m[11]*v.Z) + float32(m[15]*v.W),
	}
}

// ApplyDirection transforms v by the upper left 3×3 part of m.
func (m *Mat4) ApplyDirection(v Vec3) Vec3 {
	return Vec3{
		float32(m[0]*v.X) + float32(m[4]*v.Y) + float32(m[8]*v.Z),
		float32(m[1]*v.X) + float32(m[5]*v.Y) + float32(m[9]*v.Z),
		float32(m[2]*v.X) + float32(m[6]*v.Y) + float32(m[10]*v.Z),
	}
}

// Mul returns m·n, which applies n first.
func (m *Mat4) Mul(n *Mat4) (product Mat4) {
	for i := 0; i < 16; i += 4 {
		c := m.Apply(Vec4{n[i], n[i+1], n[i+2], n[i+3]})
		product[i], product[i+1], product[i+2], product[i+3] = c.X, c.Y, c.Z, c.W
	}
	return product
}

// Transpose swaps rows and columns.
func (m *Mat4) Transpose() (t Mat4) {
	for i, x := range m {
		t[i%4*4+i/4] = x
	}
	return t
}

// Inverse returns the inverse of m, or the identity and false if there is none.
func (m *Mat4) Inverse() (Mat4, bool) {
	var wide [16]float64
	for i, x := range m {
		wide[i] = float64(x)
	}
	inverse, ok := Invert(wide)
	return Narrow(inverse), ok
}

// Invert returns the inverse of m, or the identity and false if there is none. It uses Gauss and
// Jordan's elimination, with partial pivoting.
func Invert(m [16]float64) ([16]float64, bool) {
	identity := [16]float64{0: 1, 5: 1, 10: 1, 15: 1}
	inverse := identity
	for i := range 4 {
		pivot := i
		for j := i + 1; j < 4; j++ {
			if math.Abs(m[4*j+i]) > math.Abs(m[4*pivot+i]) {
				pivot = j
			}
		}
		divisor := m[4*pivot+i]
		if divisor == 0 || math.IsNaN(divisor) {
			return identity, false
		}
		for k := range 4 {
			m[4*pivot+k], m[4*i+k] = m[4*i+k], m[4*pivot+k]/divisor
			inverse[4*pivot+k], inverse[4*i+k] = inverse[4*i+k], inverse[4*pivot+k]/divisor
		}
		for j := range 4 {
			if factor := m[4*j+i]; j != i {
				for k := range 4 {
					m[4*j+k] -= float64(factor * m[4*i+k])
					inverse[4*j+k] -= float64(factor * inverse[4*i+k])
				}
			}
		}
	}
	return inverse, true
}

// NormalMatrix returns the inverse transpose of m's upper left 3×3 part, which keeps a normal at
// right angles to its surface. If that part has no inverse, it returns the identity.
func (m *Mat4) NormalMatrix() Mat4 {
	minor := func(a, b, c, d int) float64 {
		return float64(float64(m[a])*float64(m[b])) - float64(float64(m[c])*float64(m[d]))
	}
	a, b, c := minor(5, 10, 6, 9), minor(6, 8, 4, 10), minor(4, 9, 5, 8)
	determinant := float64(float64(m[0])*a) + float64(float64(m[1])*b) + float64(float64(m[2])*c)
	if determinant == 0 {
		return Identity()
	}
	s := 1 / determinant
	return Mat4{
		float32(a * s), float32(b * s), float32(c * s), 0,
		float32(minor(9, 2, 10, 1) * s), float32(minor(10, 0, 8, 2) * s), float32(minor(8, 1, 9, 0) * s), 0,
		float32(minor(1, 6, 2, 5) * s), float32(minor(2, 4, 0, 6) * s), float32(minor(0, 5, 1, 4) * s), 0,
		0, 0, 0, 1,
	}
}
