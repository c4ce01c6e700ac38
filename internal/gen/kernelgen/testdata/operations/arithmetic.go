// Package operations has a kernel for everything that the generator can translate. Its tests run in a
// copy, once the assembly has been written.
package operations

import (
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

const most = 3*lanes.Width + 1

// results has a row for each operation of a kernel.
type results [24][most + 2*lanes.Width]uint32

func bits(x float32) uint32 { return math.Float32bits(x) }

// number makes all NaNs one, since processors differ in which they pass on.
func number(x float32) uint32 {
	word := bits(x)
	if word&0x7FFFFFFF > 0x7F800000 {
		word = 0x7FC00000
	}
	return word
}

func flag(holds bool) uint32 {
	var one uint32
	if holds {
		one = 1
	}
	return one
}

func floatsKernel(out *results, x, y []uint32, n int) {
	for i := range lanes.Each(n) {
		a, b := math.Float32frombits(x[i]), math.Float32frombits(y[i])
		out[0][i], out[1][i], out[2][i], out[3][i] = number(a+b), number(a-b), number(a*b), number(a/b)
		out[4][i], out[5][i], out[6][i] = number(vecmath.Sqrt(a)), number(vecmath.Floor(a)), number(vecmath.Round(a))
		out[7][i], out[8][i], out[9][i] = bits(-a), bits(+a), bits(vecmath.Abs(a))
		out[10][i], out[11][i], out[12][i] = flag(a == b), flag(a != b), flag(a < b)
		out[13][i], out[14][i], out[15][i] = flag(a <= b), flag(a > b), flag(a >= b)
		out[16][i], out[17][i] = flag(!(a < b)), flag(a != 0)
	}
}

// productKernel is the sum of a product, which must be rounded twice.
func productKernel(out *results, x, y []uint32, n int) {
	for i := range lanes.Each(n) {
		a, b := math.Float32frombits(x[i]), math.Float32frombits(y[i])
		out[0][i] = number(float32(a*a) + b)
	}
}

// limitsKernel tries Min and Max in each of the cases that a back end may tell apart.
func limitsKernel(out *results, x, y []uint32, n int) {
	for i := range lanes.Each(n) {
		a, b := math.Float32frombits(x[i]), math.Float32frombits(y[i])
		product := a * b
		out[0][i], out[1][i] = bits(vecmath.Min(a, b)), bits(vecmath.Max(a, b))
		out[2][i], out[3][i], out[4][i] = bits(vecmath.Min(a, 0)), bits(vecmath.Max(a, 0)), bits(vecmath.Saturate(a))
		out[5][i], out[6][i] = bits(vecmath.Min(a, 1)), bits(vecmath.Max(a, -1))
		out[7][i], out[8][i] = bits(vecmath.Min(product, 0)), bits(vecmath.Max(product, 0))
		out[9][i], out[10][i] = bits(vecmath.Min(product, 1)), bits(vecmath.Max(product, -1))
		out[11][i], out[12][i] = number(vecmath.Min(1, product)), number(vecmath.Max(0, product))
		out[13][i] = bits(vecmath.Max(product, math.Float32frombits(1<<31)))
		out[14][i] = bits(vecmath.Min(vecmath.Max(product, b), 2))
		out[15][i] = uint32(int32(vecmath.Clamp(product, 0, 255.5)))
		out[16][i] = uint32(int32(vecmath.Clamp(a, 0, 1<<24-1)))
		out[17][i] = uint32(int32(vecmath.Clamp(product, -1<<31, 1<<30)))
		out[18][i] = vecmath.PackColor(vecmath.Vec4{X: a, Y: b, Z: product, W: a + b})
		out[19][i] = uint32(int32(vecmath.Clamp(a, -1000, 1000) * 256))
		out[20][i] = uint32(int32(float32(vecmath.Saturate(a)*255) + 1.5))
		out[21][i] = uint32(int32(float32(vecmath.Saturate(a)*-255) + 0.5))
		out[22][i] = uint32(int32(vecmath.Min(vecmath.Max(a, 0)+0.75, 0.5) * 3))
		out[23][i] = uint32(int32(vecmath.Min(vecmath.Max(a, 0)*0x1p100, 1000) + 0.25))
	}
}

func signedKernel(out *results, x, y []uint32, n int) {
	for i := range lanes.Each(n) {
		a, b := int32(x[i]), int32(y[i])
		out[0][i], out[1][i], out[2][i], out[3][i] = uint32(a+b), uint32(a-b), uint32(a*b), uint32(-a)
		out[4][i], out[5][i], out[6][i] = uint32(min(a, b)), uint32(max(a, b)), bits(float32(a))
		out[7][i], out[8][i], out[9][i] = uint32(a>>7), uint32(a>>31), uint32(a>>y[i])
		out[10][i], out[11][i], out[12][i] = flag(a == b), flag(a != b), flag(a < b)
		out[13][i], out[14][i], out[15][i] = flag(a <= b), flag(a > b), flag(a >= b)
		out[16][i], out[17][i], out[18][i] = uint32(a*7+b), uint32(b-a*5), uint32(a*9-b)
		out[19][i], out[20][i], out[21][i] = uint32(b+a>>3), uint32(a*-3), uint32(a*8)
		a++
		b--
		out[22][i], out[23][i] = uint32(a), uint32(b)
	}
}

func unsignedKernel(out *results, x, y []uint32, n int) {
	for i := range lanes.Each(n) {
		a, b := x[i], y[i]
		out[0][i], out[1][i], out[2][i], out[3][i], out[4][i] = a&b, a|b, a^b, a&^b, ^a
		out[5][i], out[6][i], out[7][i] = min(a, b), max(a, b, 9), lanes.OddBytes(a)
		out[8][i], out[9][i], out[10][i], out[11][i] = a<<b, a>>b, a<<31, a>>0
		out[12][i], out[13][i], out[14][i] = flag(a < b), flag(a <= b), flag(a > b)
		out[15][i], out[16][i], out[17][i] = flag(a >= b), flag(a != 0), flag(a&b != 0)
		out[18][i], out[19][i], out[20][i] = a>>9+b, a&0xFF|b<<8, a&0x1FF|b<<8
		out[21][i], out[22][i] = a>>24|b<<8, a>>23|b<<8
	}
}

func halvesKernel(out *results, x, y []uint32, n int) {
	const evenBytes = 0x00FF00FF
	for i := range lanes.Each(n) {
		a, b := x[i], y[i]
		out[0][i], out[1][i] = lanes.Mix(a&evenBytes, b&evenBytes, a>>24), lanes.Mix(lanes.OddBytes(a), b&evenBytes, b>>8&255+1)
		out[2][i], out[3][i] = lanes.Over255(lanes.OddBytes(a)*(b&255)), lanes.Over255(a&evenBytes*(b>>24))
		out[6][i], out[7][i] = lanes.MixFour(a, b, a*b, ^a, a>>24, b&255+1)
		out[5][i] = lanes.AddBytes(a, b)
		c, d := math.Float32frombits(a), math.Float32frombits(b)
		out[4][i] = vecmath.PackColor(vecmath.Vec4{X: c, Y: d, Z: c * d, W: c - d})
	}
}

// crowdedKernel holds more values at once than any processor has registers, and twice over.
func crowdedKernel(out *results, x, y []uint32, n int) {
	for i := range lanes.Paired(n) {
		a := growCrowd(x[i], y[i])
		b := growCrowd(a[1][3], x[i])
		c := growCrowd(b[1][3], y[i])
		d := growCrowd(c[1][3], x[i])
		e := growCrowd(d[1][3], y[i])
		for range 2 {
			a, b, c, d, e = b, c, d, e, a
		}
		out[0][i] = a.fold(b.fold(c.fold(d.fold(e.fold(0)))))
	}
}

type crowd [2][4]uint32

func growCrowd(a, b uint32) crowd { return crowd{grow(a, b), grow(b^a>>3, a)} }

func grow(a, b uint32) [4]uint32 { return [4]uint32{a*3 + b, a*5 ^ b, a*7 - b, a*b + 11} }

func (c crowd) fold(sum uint32) uint32 { return fold(c[0], fold(c[1], sum)) }

func fold(v [4]uint32, sum uint32) uint32 { return (((sum*31+v[0])*31+v[1])*31+v[2])*31 + v[3] }

// crowdedScalarsKernel does the same with ints.
func crowdedScalarsKernel(out *results, x, y []uint32, n int) {
	a, b, c, d := eightFrom(int(x[0])), eightFrom(int(y[0])), eightFrom(n), eightFrom(len(y)*5)
	for range 3 {
		a, b, c, d = b, c, d, a
	}
	for i := range lanes.Each(n) {
		out[0][i] = uint32(a.fold(b.fold(c.fold(d.fold(0))))) + x[i]
	}
}

type eight [8]int

func eightFrom(n int) eight { return eight{n * 3, n * 5, n * 7, n * 9, n | 64, n & 77, n << 2, n >> 1} }

func (e eight) fold(sum int) int {
	return (((((((sum*3+e[0])*3+e[1])*3+e[2])*3+e[3])*3+e[4])*3+e[5])*3+e[6])*3 + e[7]
}
