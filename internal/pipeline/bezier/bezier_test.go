package bezier

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/vecmath"
)

func bernstein(n, i int, t float64) float64 {
	return float64(new(big.Int).Binomial(int64(n), int64(i)).Int64()) * math.Pow(t, float64(i)) * math.Pow(1-t, float64(n-i))
}

// reference is the formula of OpenGL 1.5, section 5.1, with parameters from 0 to 1.
func reference(p *Patch, u, v float64) (sum [4]float64) {
	for at, point := range p.Points {
		weight := bernstein(p.U.Order-1, at/p.V.Order, u) * bernstein(p.V.Order-1, at%p.V.Order, v)
		for k, x := range point.Array() {
			sum[k] += weight * float64(x)
		}
	}
	return sum
}

func randomPatch(r *rand.Rand, uOrder, vOrder int) *Patch {
	p := &Patch{U: Axis{uOrder, 2, 4}, V: Axis{vOrder, 1, -3}}
	for range uOrder * vOrder {
		p.Points = append(p.Points, vecmath.Vec4{X: r.Float32(), Y: r.Float32(), Z: r.Float32(), W: 0.5 + r.Float32()})
	}
	return p
}

func TestPointsFollowBernsteinsFormula(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, order := range [][2]int{{1, 1}, {2, 1}, {4, 4}, {3, 7}, {MaxOrder, MaxOrder}} {
		p := randomPatch(r, order[0], order[1])
		for _, at := range [][2]float32{{0, 0}, {1, 1}, {0.25, 0.75}, {0.5, 1.0625}} {
			want := reference(p, float64(at[0]), float64(at[1]))
			for k, got := range p.At(2+2*at[0], 1-4*at[1]).Array() {
				if math.Abs(float64(got)-want[k]) > 1e-6 {
					t.Errorf("order %v at %v: component %d is %v, want %v", order, at, k, got, want[k])
				}
			}
		}
	}
}

func TestNormalsAreAcrossBothDerivatives(t *testing.T) {
	const u, v, h = 0.25, 0.625, 1e-6
	p := randomPatch(rand.New(rand.NewPCG(3, 4)), 4, 3)
	for _, rational := range []bool{false, true} {
		at := func(u, v float64) vecmath.Vec3d {
			s := reference(p, u, v)
			if !rational {
				s[3] = 1
			}
			return vecmath.Vec3d{X: s[0], Y: s[1], Z: s[2]}.Scale(1 / s[3])
		}
		want := at(u+h, v).Sub(at(u-h, v)).Cross(at(u, v+h).Sub(at(u, v-h))).Unit()
		if got := p.Normal(2+2*u, 1-4*v, rational); got.Vec3d().Sub(want).Length() > 1e-5 {
			t.Errorf("rational %v: the normal is %v, want %v", rational, got, want)
		}
	}
}

func TestNormalIsZeroWhereAnEdgeIsOnePoint(t *testing.T) {
	p := randomPatch(rand.New(rand.NewPCG(5, 6)), 3, 3)
	p.Points[1], p.Points[2] = p.Points[0], p.Points[0]
	if got := p.Normal(2, 0.3, false); got != (vecmath.Vec3{}) {
		t.Errorf("the normal is %v", got)
	}
}
