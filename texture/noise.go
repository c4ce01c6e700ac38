package texture

import "github.com/limn/limn/internal/vecmath"

// Noise is Perlin's gradient noise: a smooth random function of space, with features about one unit
// across. The same seed gives the same values on every machine.
type Noise struct {
	Seed   uint32
	Period uint32 // the noise repeats after this many units along each axis; 0 for never
}

// At returns the noise at a point, from −1 to 1. It is 0 where all three coordinates are whole.
func (n Noise) At(x, y, z float32) float32 {
	i, x := n.cell(x)
	j, y := n.cell(y)
	k, z := n.cell(z)
	easedX, easedY := ease(x), ease(y)
	row := func(dj, dk int) float32 {
		seed := scramble(scramble(scramble(n.Seed)+k[dk]) + j[dj])
		y, z := y-float32(dj), z-float32(dk)
		return lerp(slope(scramble(seed+i[0]), x, y, z), slope(scramble(seed+i[1]), x-1, y, z), easedX)
	}
	return vecmath.Clamp(lerp(lerp(row(0, 0), row(1, 0), easedY), lerp(row(0, 1), row(1, 1), easedY), ease(z)), -1, 1)
}

// Turbulence returns Σ |noise(2ⁱ·p)| / 2ⁱ over a number of octaves, from 0 to under 2. Octaves
// past the 24th are too faint for a float32, and are left out.
func (n Noise) Turbulence(x, y, z float32, octaves int) float32 {
	sum, scale := float32(0), float32(1)
	for i := range min(octaves, 24) {
		octave := Noise{Seed: n.Seed, Period: n.Period << i}
		sum += vecmath.Abs(octave.At(x*scale, y*scale, z*scale)) / scale
		scale *= 2
	}
	return sum
}

// cell returns the lattice lines on either side of a coordinate, and how far it is past the first.
func (n Noise) cell(x float32) (lines [2]uint32, fraction float32) {
	x = vecmath.Clamp(x, -1<<30, 1<<30)
	whole := vecmath.Floor(x)
	for side := range lines {
		line := int64(whole) + int64(side)
		if period := int64(n.Period); period > 0 {
			line = (line%period + period) % period
		}
		lines[side] = uint32(line)
	}
	return lines, x - whole
}

// scramble lets every bit of h change about half the bits of the result. The constants are those
// of MurmurHash3's finalizer.
func scramble(h uint32) uint32 {
	h = (h ^ h>>16) * 0x85EBCA6B
	h = (h ^ h>>13) * 0xC2B2AE35
	return h ^ h>>16
}

// slope returns the dot product of an offset with one of the twelve vectors from a cube's centre
// to the middles of its edges.
func slope(hash uint32, x, y, z float32) float32 {
	pair := [3][2]float32{{x, y}, {y, z}, {z, x}}[hash>>2%3]
	if hash&1 != 0 {
		pair[0] = -pair[0]
	}
	if hash&2 != 0 {
		pair[1] = -pair[1]
	}
	return pair[0] + pair[1]
}

// ease is 6t⁵ − 15t⁴ + 10t³, whose first two derivatives are 0 at both ends.
func ease(t float32) float32 { return t * t * t * (float32(t*(float32(6*t)-15)) + 10) }

func lerp(a, b, t float32) float32 { return a + float32((b-a)*t) }
