package vecmath

import "math"

// Atan2s sets each y to [Atan2] of it and its x, to the bit. One angle is a long chain of steps that
// each wait for the last. Taking a step for many angles at a time lets the processor overlap them.
func Atan2s(ys, xs []float64) {
	var tangents [64]float64
	for len(ys) > 0 {
		n := min(len(ys), len(tangents))
		ts := tangents[:n]
		for i := range ts {
			// The bits of numbers that are not negative are in their order, and compare without a branch.
			ax, ay := math.Float64bits(xs[i])&^(1<<63), math.Float64bits(ys[i])&^(1<<63)
			ts[i] = math.Float64frombits(min(ax, ay)) / math.Float64frombits(max(ax, ay, 1))
		}
		for range 2 {
			for i, t := range ts {
				ts[i] = t / (1 + math.Sqrt(1+float64(t*t)))
			}
		}
		for i, t := range ts {
			square := float64(t * t)
			sum := 1.0/19 - float64(square*(1.0/21))
			sum = 1.0/15 - float64(square*(1.0/17-float64(square*sum)))
			sum = 1.0/11 - float64(square*(1.0/13-float64(square*sum)))
			sum = 1.0/7 - float64(square*(1.0/9-float64(square*sum)))
			sum = 1.0/3 - float64(square*(1.0/5-float64(square*sum)))
			ts[i] = float64(float64(t*(1-float64(square*sum))) * (4 * 180 / math.Pi))
		}
		for i, degrees := range ts {
			if math.Abs(ys[i]) > math.Abs(xs[i]) {
				degrees = 90 - degrees
			}
			if xs[i] < 0 {
				degrees = 180 - degrees
			}
			if ys[i] < 0 {
				degrees = -degrees
			}
			ys[i] = degrees
		}
		ys, xs = ys[n:], xs[n:]
	}
}
