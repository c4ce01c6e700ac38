// Package vec is the arithmetic that the examples build their shapes with. Its results have the same
// bits on every processor, which their golden images depend on. Where that does not matter, package
// math and any vector library serve as well.
package vec

import "github.com/limn/limn/internal/vecmath"

// SinCos returns the sine and cosine of an angle in degrees.
func SinCos(degrees float64) (sin, cos float64) { return vecmath.SinCos(degrees) }

// A Vec3 is a point or a direction. It can be passed to Vertex3fv and Normal3fv as it is.
type Vec3 [3]float32

// Add returns a + b.
func (a Vec3) Add(b Vec3) Vec3 { return vecmath.V3(a).Add(vecmath.V3(b)).Array() }

// Sub returns a − b.
func (a Vec3) Sub(b Vec3) Vec3 { return vecmath.V3(a).Sub(vecmath.V3(b)).Array() }

// Scale returns s·a.
func (a Vec3) Scale(s float32) Vec3 { return vecmath.V3(a).Scale(s).Array() }

// Cross returns a × b.
func (a Vec3) Cross(b Vec3) Vec3 { return vecmath.V3(a).Cross(vecmath.V3(b)).Array() }

// Length returns |a|.
func (a Vec3) Length() float32 { return vecmath.V3(a).Length() }

// Unit returns a scaled to length 1. The zero vector stays zero.
func (a Vec3) Unit() Vec3 { return vecmath.V3(a).Unit().Array() }
