package light

import (
	"math"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// An infinity does harm in the equation: times 0 it is NaN, which is clamped to black, and as a length
// it leaves a vector no direction. What is here keeps the numbers finite, and changes none that is of
// an ordinary size.

const (
	brightestColor = 0x1p104 // of a light
	brightestShare = 0x1p123 // that one light adds to a term, so that the sum over MaxLights is finite
)

// lightColor returns a light's colour, with no infinity or NaN.
func lightColor(c [4]float32) vecmath.Vec3 { return vecmath.V4(c).XYZ().Within(brightestColor) }

// greatestFactor returns the most that a source's colours may be multiplied by.
func (s *source) greatestFactor() float32 {
	return brightestShare / max(1, largest(s.ambient), largest(s.diffuse), largest(s.specular))
}

func largest(v vecmath.Vec3) float32 {
	return vecmath.Max(vecmath.Max(vecmath.Abs(v.X), vecmath.Abs(v.Y)), vecmath.Abs(v.Z))
}

func overflowed(x float32) bool { return !(vecmath.Abs(x) <= math.MaxFloat32) }

// measure returns the direction and the length of a vector of any size. The zero vector stays zero.
func measure(v vecmath.Vec3) (vecmath.Vec3, float32) {
	square := v.Dot(v)
	length := vecmath.Sqrt(vecmath.Max(square, vecmath.Tiny))
	direction := v.Scale(1 / length)
	if square < vecmath.Tiny || square > math.MaxFloat32 {
		v = v.Within(math.MaxFloat32)
		size := vecmath.Max(largest(v), vecmath.Tiny)
		v = vecmath.Vec3{X: v.X / size, Y: v.Y / size, Z: v.Z / size}
		direction, length = v.Unit(), vecmath.Min(v.Length()*size, math.MaxFloat32)
	}
	return direction, length
}

// unit is Vec3.Unit for a vector of any size.
func unit(v vecmath.Vec3) vecmath.Vec3 {
	direction, _ := measure(v)
	return direction
}

// place divides a homogeneous point by its w. One too far for a float32 is brought nearer.
func place(p vecmath.Vec4) vecmath.Vec3 {
	position := p.XYZ().Scale(1 / p.W)
	if overflowed(position.X + position.Y + position.Z) {
		position = p.XYZ().Within(math.MaxFloat32).Vec3d().Scale(1 / float64(p.W)).Fit()
	}
	return position
}

// finite returns a material's colour with +Inf as bright as can be, and 0 for −Inf and NaN. That takes
// half the work of Vec3.Within. The fourth number is left alone.
func finite(c vecmath.Vec4) vecmath.Vec4 {
	return vecmath.Vec4{X: finiteChannel(c.X), Y: finiteChannel(c.Y), Z: finiteChannel(c.Z), W: c.W}
}

func finiteChannel(x float32) float32 {
	var kept float32
	if x >= -math.MaxFloat32 {
		kept = vecmath.Min(x, math.MaxFloat32)
	}
	return kept
}

func finiteMaterial(m batch.Material) batch.Material {
	m.Ambient, m.Diffuse, m.Specular, m.Emission = finite(m.Ambient), finite(m.Diffuse), finite(m.Specular), finite(m.Emission)
	return m
}
