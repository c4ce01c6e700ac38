package texture

import "github.com/limn/limn/internal/vecmath"

// Checkerboard returns the flat pattern of 8×8 squares, coloured by whether ⌊8s⌋ + ⌊8t⌋ is even or odd.
func Checkerboard(even, odd [4]float32) func(s, t float32) [4]float32 {
	return func(s, t float32) [4]float32 {
		if half := float32((vecmath.Floor(8*s) + vecmath.Floor(8*t)) / 2); half == vecmath.Floor(half) {
			return even
		}
		return odd
	}
}

// Wood returns a solid pattern of growth rings around the line s = t = ½. Each darkens from its
// early wood to its late wood, and noise bends the rings and streaks them along the trunk.
func Wood(seed uint32, early, late [4]float32) func(s, t, r float32) [4]float32 {
	const ringsPerUnit = 14
	bends, fibres := Noise{Seed: seed}, Noise{Seed: ^seed}
	return func(s, t, r float32) [4]float32 {
		radius := vecmath.Vec3{X: s - 0.5, Y: t - 0.5}.Length()
		years := float32(ringsPerUnit*radius) + float32(0.9*bends.At(4*s, 4*t, 1.5*r))
		season := years - vecmath.Floor(years)
		dark := vecmath.Min(float32(season*season)*1.4, (1-season)*5)
		dark = float32(0.8*dark) + float32(0.3*fibres.At(48*s, 48*t, 3*r)) + 0.1
		return vecmath.V4(early).Lerp(vecmath.V4(late), vecmath.Saturate(dark)).Array()
	}
}

// Marble returns a solid pattern of veins: slanting layers, folded by turbulence. It repeats
// without a seam in each direction.
func Marble(seed uint32, stone, vein [4]float32) func(s, t, r float32) [4]float32 {
	folds := Noise{Seed: seed, Period: 3}
	return func(s, t, r float32) [4]float32 {
		layers := float32(2*s) + t + r + float32(1.6*folds.Turbulence(3*s, 3*t, 3*r, 5))
		sin, _ := vecmath.SinCos(180 * float64(layers))
		nearness := 1 - vecmath.Abs(float32(sin))
		return vecmath.V4(stone).Lerp(vecmath.V4(vein), nearness*nearness*nearness).Array()
	}
}
