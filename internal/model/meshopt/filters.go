package meshopt

import (
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// unfilter turns decoded elements into the values that accessors read.
func unfilter(data []byte, stride int, filter string) error {
	var undo func(quad)
	switch small := stride <= 8; {
	case filter == "" || filter == "NONE":
		return nil
	case filter == "EXPONENTIAL":
		for word := range slices.Chunk(data, 4) {
			v := int32(load(word))
			store(word, math.Float32bits(float32(math.Ldexp(float64(v<<8>>8), int(v>>24)))))
		}
		return nil
	case filter == "OCTAHEDRAL" && small:
		undo = octahedral
	case filter == "QUATERNION" && stride == 8:
		undo = quaternion
	case filter == "COLOR" && small:
		undo = color
	default:
		return fmt.Errorf("there is no filter %.40q for a stride of %d", filter, stride)
	}
	for element := range slices.Chunk(data, stride) {
		undo(element)
	}
	return nil
}

// A quad is four integers, of one byte each or of two.
type quad []byte

func (q quad) part(k int) []byte     { return q[k*len(q)/4:][:len(q)/4] }
func (q quad) bits() int             { return 2 * len(q) }
func (q quad) unsigned(k int) uint32 { return load(q.part(k)) }
func (q quad) signed(k int) float64 {
	return float64(int32(q.unsigned(k)) << (32 - q.bits()) >> (32 - q.bits()))
}

// set stores a value from −1 to 1, where 1 becomes the given integer.
func (q quad) set(k int, x float64, one int) {
	if !(math.Abs(x) <= 1) { // Processors differ on what does not fit an integer.
		x = math.Copysign(1, x)
	}
	store(q.part(k), uint32(int32(math.Round(x*float64(one)))))
}

// octahedral unfolds a square into the sphere of unit vectors.
func octahedral(q quad) {
	one := max(q.signed(2), 1)
	x, y := q.signed(0)/one, q.signed(1)/one
	z := 1 - math.Abs(x) - math.Abs(y)
	fold := min(z, 0)
	for k, c := range (vecmath.Vec3d{X: x - math.Copysign(fold, x), Y: y - math.Copysign(fold, y), Z: z}).Unit().Array() {
		q.set(k, c, 1<<(q.bits()-1)-1)
	}
}

// quaternion restores the largest component of a unit quaternion from the other three.
func quaternion(q quad) {
	largest, one := int(q.unsigned(3)&3), float64(q.unsigned(3)|3)
	v := vecmath.Vec3d{X: q.signed(0), Y: q.signed(1), Z: q.signed(2)}.Scale(1 / (one * math.Sqrt2))
	for k, c := range [4]float64{math.Sqrt(max(1-v.Dot(v), 0)), v.X, v.Y, v.Z} {
		q.set((largest+k)%4, c, math.MaxInt16)
	}
}

// color converts from YCoCg. The alpha's highest bit tells how many bits each component has.
func color(q quad) {
	one := uint32(1)<<bits.Len32(q.unsigned(3)|1) - 1
	y, orange, green, alpha := float64(q.unsigned(0)), q.signed(1), q.signed(2), q.unsigned(3)&(one>>1)
	for k, c := range [4]float64{y + orange - green, y + green, y - orange - green, float64(alpha<<1 | alpha&1)} {
		q.set(k, max(c, 0)/float64(one), 1<<q.bits()-1)
	}
}
