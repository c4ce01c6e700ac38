// Package inexact breaks each rule once, to show that the test can fail.
package inexact

import "math"

func Single(x, y, z float32) float32 { return x*y + z }
func Double(x, y, z float64) float64 { return x*y + z }
func Sine(x float64) float64         { return math.Sin(x) }
func Wrapped(x, y, z float32) float32 {
	return float32(x*y) + z
}
