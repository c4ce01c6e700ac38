package vecmath

import "math"

// Tiny is a positive number, just above the denormals, that stands in for zero in a divisor or a
// logarithm.
const Tiny = 0x1p-126

// Min returns the smaller of a and b, and b if either is NaN. That is the rule of the vector
// instruction, which Go's own min does not follow.
func Min(a, b float32) float32 {
	if a < b {
		return a
	}
	return b
}

// Max returns the larger of a and b, and b if either is NaN.
func Max(a, b float32) float32 {
	if a > b {
		return a
	}
	return b
}

// Clamp limits x to [low, high], and turns NaN into low. A value must be clamped before it is
// converted to an integer, because processors disagree on what an overflow gives.
func Clamp(x, low, high float32) float32 { return Min(Max(x, low), high) }

// Saturate limits x to [0, 1], and turns NaN into 0.
func Saturate(x float32) float32 { return Min(Max(x, 0), 1) }

// Abs returns |x|.
func Abs(x float32) float32 { return math.Float32frombits(math.Float32bits(x) & 0x7FFFFFFF) }

// Sqrt returns √x, correctly rounded.
func Sqrt(x float32) float32 { return float32(math.Sqrt(float64(x))) }

// Floor returns the greatest whole number that does not exceed x.
func Floor(x float32) float32 { return float32(math.Floor(float64(x))) }

// Round returns the nearest whole number, and the even one of two equally near.
func Round(x float32) float32 { return float32(math.RoundToEven(float64(x))) }

// Log2 returns log₂ x, for positive x, with a relative error under 0.00003. The error is relative
// even near 1, which a power of 2048 depends on.
func Log2(x float32) float32 {
	// Split x into 2^exponent · m, with m in [√½, √2).
	const sqrtHalf = 0x3F3504F3
	bits := int32(math.Float32bits(x))
	exponent := (bits - sqrtHalf) >> 23
	m := math.Float32frombits(uint32(bits - exponent<<23))
	// log m = 2·atanh s, whose series is fitted here with two terms.
	s := (m - 1) / (m + 1)
	return float32(exponent) + float32(s*(2.8853259+float32(0.9791499*float32(s*s))))
}

// Exp2 returns 2^x, for x up to 127, with a relative error under 0.00015. Results under 2^−40 are
// 0, which keeps slow denormals out of later products.
func Exp2(x float32) float32 {
	var power float32
	if x >= -40 {
		x = Min(x, 127)
		whole := Floor(x)
		f := x - whole
		p := 1 + float32(f*(0.695117+float32(f*(0.227645+float32(f*0.077067)))))
		power = math.Float32frombits(math.Float32bits(p) + uint32(int32(whole)<<23))
	}
	return power
}

// Pow returns x^n for n ≥ 0, with a relative error under 0.001. A negative x counts as 0, and 0^0
// is 1.
func Pow(x, n float32) float32 { return Exp2(float32(n * Log2(Max(x, Tiny)))) }

// PackColor rounds a colour to four bytes, with red in the lowest.
func PackColor(c Vec4) uint32 {
	return Byte(c.X) | Byte(c.Y)<<8 | Byte(c.Z)<<16 | Byte(c.W)<<24
}

// Byte maps [0, 1] to the nearest of 0 to 255.
func Byte(x float32) uint32 { return uint32(int32(float32(Saturate(x)*255) + 0.5)) }

// UnpackColor undoes PackColor.
func UnpackColor(c uint32) Vec4 {
	bytes := Vec4{float32(int32(c & 255)), float32(int32(c >> 8 & 255)), float32(int32(c >> 16 & 255)), float32(int32(c >> 24))}
	return bytes.Scale(1.0 / 255)
}
