// Package vecmath holds the vectors, matrices and elementary functions that every stage of the
// pipeline computes with, written so that they give the same bits on every processor.
//
// Only operations that IEEE 754 rounds exactly are used. Every product that feeds a sum is wrapped
// in a conversion, as in float32(x*y) + z: without it, Go fuses the two on some processors and
// skips a rounding.
package vecmath

// A Vec3 is a point, a direction or an RGB colour. It is a struct because Go keeps structs in
// registers, and arrays in memory.
type Vec3 struct{ X, Y, Z float32 }

// A Vec4 is a homogeneous point, a plane or an RGBA colour.
type Vec4 struct{ X, Y, Z, W float32 }

// V3 converts from the array form that the public packages use.
func V3(a [3]float32) Vec3 { return Vec3{a[0], a[1], a[2]} }

// V4 converts from the array form that the public packages use.
func V4(a [4]float32) Vec4 { return Vec4{a[0], a[1], a[2], a[3]} }

// Array converts to the form that the public packages use.
func (a Vec3) Array() [3]float32 { return [3]float32{a.X, a.Y, a.Z} }

// Add returns a + b.
func (a Vec3) Add(b Vec3) Vec3 { return Vec3{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Sub returns a − b.
func (a Vec3) Sub(b Vec3) Vec3 { return Vec3{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }

// Neg returns −a.
func (a Vec3) Neg() Vec3 { return Vec3{-a.X, -a.Y, -a.Z} }

// Scale returns s·a.
func (a Vec3) Scale(s float32) Vec3 {
	return Vec3{float32(a.X * s), float32(a.Y * s), float32(a.Z * s)}
}

// Mul multiplies component by component, as a colour filters a light.
func (a Vec3) Mul(b Vec3) Vec3 {
	return Vec3{float32(a.X * b.X), float32(a.Y * b.Y), float32(a.Z * b.Z)}
}

// Dot returns a·b.
func (a Vec3) Dot(b Vec3) float32 { return float32(a.X*b.X) + float32(a.Y*b.Y) + float32(a.Z*b.Z) }

// Cross returns a × b.
func (a Vec3) Cross(b Vec3) Vec3 {
	return Vec3{
		float32(a.Y*b.Z) - float32(a.Z*b.Y),
		float32(a.Z*b.X) - float32(a.X*b.Z),
		float32(a.X*b.Y) - float32(a.Y*b.X),
	}
}

// Length returns |a|.
func (a Vec3) Length() float32 { return Sqrt(a.Dot(a)) }

// Unit returns a scaled to length 1. The zero vector stays zero.
func (a Vec3) Unit() Vec3 { return a.Scale(1 / Sqrt(Max(a.Dot(a), Tiny))) }

// Lerp returns a at t = 0 and b at t = 1.
func (a Vec3) Lerp(b Vec3, t float32) Vec3 { return a.Add(b.Sub(a).Scale(t)) }

// Saturate clamps each component to [0, 1].
func (a Vec3) Saturate() Vec3 { return Vec3{Saturate(a.X), Saturate(a.Y), Saturate(a.Z)} }

// Within limits each component to ±limit, and turns NaN into 0.
func (a Vec3) Within(limit float32) Vec3 {
	return Vec3{within(a.X, limit), within(a.Y, limit), within(a.Z, limit)}
}

func within(x, limit float32) float32 {
	if !(Abs(x) >= 0) {
		x = 0
	}
	return Clamp(x, -limit, limit)
}

// WithW appends a fourth component.
func (a Vec3) WithW(w float32) Vec4 { return Vec4{a.X, a.Y, a.Z, w} }

// Array converts to the form that the public packages use.
func (a Vec4) Array() [4]float32 { return [4]float32{a.X, a.Y, a.Z, a.W} }

// XYZ drops the fourth component.
func (a Vec4) XYZ() Vec3 { return Vec3{a.X, a.Y, a.Z} }

// Add returns a + b.
func (a Vec4) Add(b Vec4) Vec4 { return Vec4{a.X + b.X, a.Y + b.Y, a.Z + b.Z, a.W + b.W} }

// Sub returns a − b.
func (a Vec4) Sub(b Vec4) Vec4 { return Vec4{a.X - b.X, a.Y - b.Y, a.Z - b.Z, a.W - b.W} }

// Scale returns s·a.
func (a Vec4) Scale(s float32) Vec4 {
	return Vec4{float32(a.X * s), float32(a.Y * s), float32(a.Z * s), float32(a.W * s)}
}

// Mul multiplies component by component.
func (a Vec4) Mul(b Vec4) Vec4 {
	return Vec4{float32(a.X * b.X), float32(a.Y * b.Y), float32(a.Z * b.Z), float32(a.W * b.W)}
}

// Dot returns a·b.
func (a Vec4) Dot(b Vec4) float32 {
	return float32(a.X*b.X) + float32(a.Y*b.Y) + float32(a.Z*b.Z) + float32(a.W*b.W)
}

// Lerp returns a at t = 0 and b at t = 1.
func (a Vec4) Lerp(b Vec4, t float32) Vec4 { return a.Add(b.Sub(a).Scale(t)) }

// Saturate clamps each component to [0, 1].
func (a Vec4) Saturate() Vec4 {
	return Vec4{Saturate(a.X), Saturate(a.Y), Saturate(a.Z), Saturate(a.W)}
}
