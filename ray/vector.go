package ray

import (
	"errors"
	"math"

	"github.com/limn/limn/internal/vecmath"
)

// A vec is a point or a direction. Geometry is worked in float64, which is so much finer than the
// float32 it is given in that a ray can leave a surface by a step too small to see. Products are
// wrapped in conversions for the reason that package vecmath gives.
type vec = vecmath.Vec3d

// A basis is a linear map, given by where it takes the three axes.
type basis struct{ x, y, z vec }

func (m *basis) apply(v vec) vec {
	return vec{
		X: float64(m.x.X*v.X) + float64(m.y.X*v.Y) + float64(m.z.X*v.Z),
		Y: float64(m.x.Y*v.X) + float64(m.y.Y*v.Y) + float64(m.z.Y*v.Z),
		Z: float64(m.x.Z*v.X) + float64(m.y.Z*v.Y) + float64(m.z.Z*v.Z),
	}
}

func (m *basis) applyTransposed(v vec) vec { return vec{X: m.x.Dot(v), Y: m.y.Dot(v), Z: m.z.Dot(v)} }

func (m *basis) scale(s float64) basis { return basis{m.x.Scale(s), m.y.Scale(s), m.z.Scale(s)} }

// An affine is a transform, with what it takes to undo it and to carry normals through it.
type affine struct {
	linear  basis
	shift   vec
	normals basis // the inverse transpose of linear
	volume  float64
}

// newAffine reads a column-major matrix, in which all zeros stand for the identity.
func newAffine(m [16]float32) (affine, error) {
	if m == [16]float32{} {
		m = vecmath.Identity()
	}
	if !finite(m[:]...) {
		return affine{}, errors.New("is not finite")
	}
	if m[3] != 0 || m[7] != 0 || m[11] != 0 || m[15] == 0 {
		return affine{}, errors.New("is not affine: elements 3, 7, 11 and 15 should be 0, 0, 0 and 1 (is it row-major?)")
	}
	column := func(i int) vec { return vecmath.Widen([3]float32(m[4*i:])).Scale(1 / float64(m[15])) }
	x, y, z := column(0), column(1), column(2)
	a := affine{linear: basis{x, y, z}, shift: column(3), normals: basis{y.Cross(z), z.Cross(x), x.Cross(y)}}
	if a.volume = x.Dot(a.normals.x); a.volume != 0 {
		a.normals = a.normals.scale(1 / a.volume)
	}
	return a, nil
}

// newInvertible is newAffine for a matrix that will have to be undone.
func newInvertible(m [16]float32) (affine, error) {
	a, err := newAffine(m)
	if err == nil && a.volume == 0 {
		err = errors.New("has no inverse")
	}
	return a, err
}

func (a *affine) point(p vec) vec         { return a.linear.apply(p).Add(a.shift) }
func (a *affine) normal(n vec) vec        { return a.normals.apply(n).QuickUnit() }
func (a *affine) undoDirection(d vec) vec { return a.normals.applyTransposed(d) }
func (a *affine) undoPoint(p vec) vec     { return a.undoDirection(p.Sub(a.shift)) }

func finite(numbers ...float32) bool {
	for _, x := range numbers {
		if !(vecmath.Abs(x) <= math.MaxFloat32) {
			return false
		}
	}
	return true
}
