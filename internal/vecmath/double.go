package vecmath

import "math"

// A Vec3d is a Vec3 in float64, whose range holds the fourth power of any float32. The length of a
// cross product therefore neither overflows nor vanishes, whatever a model's scale.
type Vec3d struct{ X, Y, Z float64 }

// Widen converts from the array form that the public packages use.
func Widen(a [3]float32) Vec3d { return Vec3d{float64(a[0]), float64(a[1]), float64(a[2])} }

// Vec3d converts to float64.
func (a Vec3) Vec3d() Vec3d { return Vec3d{float64(a.X), float64(a.Y), float64(a.Z)} }

// Vec3 rounds to float32.
func (a Vec3d) Vec3() Vec3 { return Vec3{float32(a.X), float32(a.Y), float32(a.Z)} }

// Fit rounds to float32. A vector that is too long for that is shortened, and keeps its direction.
func (a Vec3d) Fit() Vec3 {
	if size := max(math.Abs(a.X), math.Abs(a.Y), math.Abs(a.Z)); size > math.MaxFloat32 {
		a = a.Scale(0x1p127 / size)
	}
	return a.Vec3()
}

// Narrow rounds to the array form that the public packages use.
func (a Vec3d) Narrow() [3]float32 { return [3]float32{float32(a.X), float32(a.Y), float32(a.Z)} }

// Store narrows a into place. Returning an array and copying it would make the processor wait.
func (a Vec3d) Store(to *[3]float32) { to[0], to[1], to[2] = float32(a.X), float32(a.Y), float32(a.Z) }

// Array returns the components, to be indexed by axis.
func (a Vec3d) Array() [3]float64 { return [3]float64{a.X, a.Y, a.Z} }

// Add returns a + b.
func (a Vec3d) Add(b Vec3d) Vec3d { return Vec3d{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Sub returns a − b.
func (a Vec3d) Sub(b Vec3d) Vec3d { return Vec3d{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }

// Neg returns −a.
func (a Vec3d) Neg() Vec3d { return Vec3d{-a.X, -a.Y, -a.Z} }

// Scale returns s·a.
func (a Vec3d) Scale(s float64) Vec3d {
	return Vec3d{float64(a.X * s), float64(a.Y * s), float64(a.Z * s)}
}

// Dot returns a·b.
func (a Vec3d) Dot(b Vec3d) float64 { return float64(a.X*b.X) + float64(a.Y*b.Y) + float64(a.Z*b.Z) }

// Cross returns a × b.
func (a Vec3d) Cross(b Vec3d) Vec3d {
	return Vec3d{
		float64(a.Y*b.Z) - float64(a.Z*b.Y),
		float64(a.Z*b.X) - float64(a.X*b.Z),
		float64(a.X*b.Y) - float64(a.Y*b.X),
	}
}

// Min returns the lesser of each pair of components, by Go's rule: a NaN in either gives NaN.
func (a Vec3d) Min(b Vec3d) Vec3d { return Vec3d{min(a.X, b.X), min(a.Y, b.Y), min(a.Z, b.Z)} }

// Max returns the greater of each pair of components, by the same rule.
func (a Vec3d) Max(b Vec3d) Vec3d { return Vec3d{max(a.X, b.X), max(a.Y, b.Y), max(a.Z, b.Z)} }

// Length returns |a|.
func (a Vec3d) Length() float64 { return math.Sqrt(a.Dot(a)) }

// Manhattan returns |x| + |y| + |z|, a cheap stand-in for Length that is at most √3 times as large.
func (a Vec3d) Manhattan() float64 { return math.Abs(a.X) + math.Abs(a.Y) + math.Abs(a.Z) }

// Finite reports whether no component is NaN or infinite.
func (a Vec3d) Finite() bool {
	return math.Abs(a.X) <= math.MaxFloat64 && math.Abs(a.Y) <= math.MaxFloat64 && math.Abs(a.Z) <= math.MaxFloat64
}

// Unit returns a divided by its length, or zero if it has no direction.
func (a Vec3d) Unit() Vec3d {
	length := a.Length()
	if !(length > 0 && length <= math.MaxFloat64) {
		return Vec3d{}
	}
	return Vec3d{a.X / length, a.Y / length, a.Z / length}
}

// QuickUnit returns a times the reciprocal of its length. The zero vector stays zero. It rounds once
// more than Unit does, so putting either in the other's place moves pixels.
func (a Vec3d) QuickUnit() Vec3d { return a.Scale(1 / math.Sqrt(a.Dot(a)+0x1p-1022)) }

// Along returns a or −a, whichever points the way b does.
func (a Vec3d) Along(b Vec3d) Vec3d {
	if a.Dot(b) < 0 {
		return a.Neg()
	}
	return a
}
