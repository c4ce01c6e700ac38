package vecmath

import "math"

// SinCos returns the sine and cosine of an angle in degrees, exactly at multiples of 90. The
// functions of package math will not do: their last bit differs between processors.
func SinCos(degrees float64) (sin, cos float64) {
	if math.IsNaN(degrees) || math.IsInf(degrees, 0) {
		return math.NaN(), math.NaN()
	}
	if math.Abs(degrees) > 720 {
		degrees = math.Mod(degrees, 360)
	}
	quarters := math.RoundToEven(degrees / 90)
	x := float64((degrees - float64(quarters*90)) * (math.Pi / 180))

	// Taylor's series, summed from the smallest term. Eight terms are enough for |x| ≤ π/4.
	square := float64(x * x)
	sin, cos = 1, 1
	for _, term := range taylorTerms {
		sin = 1 - float64(sin*float64(square*term.sin))
		cos = 1 - float64(cos*float64(square*term.cos))
	}
	sin = float64(sin * x)

	switch int(quarters) & 3 {
	case 1:
		return cos, 0 - sin
	case 2:
		return 0 - sin, -cos
	case 3:
		return -cos, sin
	}
	return sin, cos
}

// taylorTerms holds the ratio of each term to the one before it, without the factor −x².
var taylorTerms = [...]struct{ sin, cos float64 }{
	{1.0 / (16 * 17), 1.0 / (15 * 16)},
	{1.0 / (14 * 15), 1.0 / (13 * 14)},
	{1.0 / (12 * 13), 1.0 / (11 * 12)},
	{1.0 / (10 * 11), 1.0 / (9 * 10)},
	{1.0 / (8 * 9), 1.0 / (7 * 8)},
	{1.0 / (6 * 7), 1.0 / (5 * 6)},
	{1.0 / (4 * 5), 1.0 / (3 * 4)},
	{1.0 / (2 * 3), 1.0 / (1 * 2)},
}

// Atan2 returns the angle of the point (x, y) from the x axis, in degrees from −180 to 180.
func Atan2(y, x float64) float64 {
	ax, ay := math.Abs(x), math.Abs(y)
	if ax == 0 && ay == 0 {
		return 0
	}
	// Halving the angle twice brings its tangent under 0.2, where the series converges fast.
	t := min(ax, ay) / max(ax, ay)
	for range 2 {
		t /= 1 + math.Sqrt(1+float64(t*t))
	}
	square, sum := float64(t*t), 0.0
	for k := 21.0; k > 0; k -= 2 {
		sum = 1/k - float64(square*sum)
	}
	degrees := float64(float64(t*sum) * (4 * 180 / math.Pi))
	if ay > ax {
		degrees = 90 - degrees
	}
	if x < 0 {
		degrees = 180 - degrees
	}
	if y < 0 {
		return -degrees
	}
	return degrees
}
