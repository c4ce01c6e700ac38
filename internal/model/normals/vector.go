package normals

import (
	"math"

	"github.com/limn/limn/internal/vecmath"
)

// A Vector is in float64, whose range holds the fourth power of any float32. The length of a cross
// product therefore neither overflows nor vanishes, whatever the model's scale.
type Vector struct{ X, Y, Z float64 }

// At returns entry i of an array of x, y, z.
func At(array []float32, i uint32) Vector {
	p := array[3*int(i):][:3]
	return Vector{float64(p[0]), float64(p[1]), float64(p[2])}
}

// Add returns a + b.
func (a Vector) Add(b Vector) Vector { return Vector{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Sub returns a − b.
func (a Vector) Sub(b Vector) Vector { return Vector{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }

// Scale returns s·a.
func (a Vector) Scale(s float64) Vector {
	return Vector{float64(a.X * s), float64(a.Y * s), float64(a.Z * s)}
}

// Dot returns a·b.
func (a Vector) Dot(b Vector) float64 {
	return float64(a.X*b.X) + float64(a.Y*b.Y) + float64(a.Z*b.Z)
}

// Cross returns a × b.
func (a Vector) Cross(b Vector) Vector {
	return Vector{
		float64(a.Y*b.Z) - float64(a.Z*b.Y),
		float64(a.Z*b.X) - float64(a.X*b.Z),
		float64(a.X*b.Y) - float64(a.Y*b.X),
	}
}

// Length returns |a|.
func (a Vector) Length() float64 { return math.Sqrt(a.Dot(a)) }

// Finite reports whether no component is NaN or infinite.
func (a Vector) Finite() bool {
	return math.Abs(a.X) <= math.MaxFloat64 && math.Abs(a.Y) <= math.MaxFloat64 && math.Abs(a.Z) <= math.MaxFloat64
}

// Unit returns a scaled to length 1, or zero if it has no direction.
func (a Vector) Unit() Vector {
	length := a.Length()
	if !(length > 0 && length <= math.MaxFloat64) {
		return Vector{}
	}
	return Vector{a.X / length, a.Y / length, a.Z / length}
}

// Narrow rounds to float32.
func (a Vector) Narrow() [3]float32 { return [3]float32{float32(a.X), float32(a.Y), float32(a.Z)} }

// Face returns a triangle's normal, with a length of twice its area.
func Face(positions []float32, corners []uint32) Vector {
	a := At(positions, corners[0])
	return At(positions, corners[1]).Sub(a).Cross(At(positions, corners[2]).Sub(a))
}

// angle returns the angle between two edges, in degrees, given the length of their cross product.
func angle(u, v Vector, cross float64) float64 { return vecmath.Atan2(cross, u.Dot(v)) }
