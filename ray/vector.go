package ray

import (
	"errors"
	"math"

	"github.com/limn/limn/internal/vecmath"
)

// A vec is a point or a direction. Geometry is worked in float64, which is so much finer than the
// float32 it is given in that a ray can leave a surface by a step too small to see. Products are
// wrapped in conversions for the reason that package vecmath gives.
type vec struct{ x, y, z float64 }

func widen(a [3]float32) vec { return vec{float64(a[0]), float64(a[1]), float64(a[2])} }

func (a vec) narrow() [3]float32 { return [3]float32{float32(a.x), float32(a.y), float32(a.z)} }
func (a vec) vec3() vecmath.Vec3 {
	return vecmath.Vec3{X: float32(a.x), Y: float32(a.y), Z: float32(a.z)}
}
func (a vec) array() [3]float64   { return [3]float64{a.x, a.y, a.z} }
func (a vec) add(b vec) vec       { return vec{a.x + b.x, a.y + b.y, a.z + b.z} }
func (a vec) sub(b vec) vec       { return vec{a.x - b.x, a.y - b.y, a.z - b.z} }
func (a vec) neg() vec            { return vec{-a.x, -a.y, -a.z} }
func (a vec) scale(s float64) vec { return vec{float64(a.x * s), float64(a.y * s), float64(a.z * s)} }
func (a vec) dot(b vec) float64   { return float64(a.x*b.x) + float64(a.y*b.y) + float64(a.z*b.z) }
func (a vec) length() float64     { return math.Sqrt(a.dot(a)) }

// store narrows a into place. Returning an array and copying it would make the processor wait.
func (a vec) store(to *[3]float32) { to[0], to[1], to[2] = float32(a.x), float32(a.y), float32(a.z) }

// size is a cheap stand-in for length, and at most √3 times as large.
func (a vec) size() float64 { return math.Abs(a.x) + math.Abs(a.y) + math.Abs(a.z) }

func (a vec) cross(b vec) vec {
	return vec{
		float64(a.y*b.z) - float64(a.z*b.y),
		float64(a.z*b.x) - float64(a.x*b.z),
		float64(a.x*b.y) - float64(a.y*b.x),
	}
}

// unit returns a scaled to length 1. The zero vector stays zero.
func (a vec) unit() vec { return a.scale(1 / math.Sqrt(a.dot(a)+0x1p-1022)) }

// along returns a or −a, whichever points the way b does.
func (a vec) along(b vec) vec {
	if a.dot(b) < 0 {
		return a.neg()
	}
	return a
}

// A basis is a linear map, given by where it takes the three axes.
type basis struct{ x, y, z vec }

func (m *basis) apply(v vec) vec {
	return vec{
		float64(m.x.x*v.x) + float64(m.y.x*v.y) + float64(m.z.x*v.z),
		float64(m.x.y*v.x) + float64(m.y.y*v.y) + float64(m.z.y*v.z),
		float64(m.x.z*v.x) + float64(m.y.z*v.y) + float64(m.z.z*v.z),
	}
}

func (m *basis) applyTransposed(v vec) vec { return vec{m.x.dot(v), m.y.dot(v), m.z.dot(v)} }

func (m *basis) scale(s float64) basis { return basis{m.x.scale(s), m.y.scale(s), m.z.scale(s)} }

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
	column := func(i int) vec { return widen([3]float32(m[4*i:])).scale(1 / float64(m[15])) }
	x, y, z := column(0), column(1), column(2)
	a := affine{linear: basis{x, y, z}, shift: column(3), normals: basis{y.cross(z), z.cross(x), x.cross(y)}}
	if a.volume = x.dot(a.normals.x); a.volume != 0 {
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

func (a *affine) point(p vec) vec         { return a.linear.apply(p).add(a.shift) }
func (a *affine) normal(n vec) vec        { return a.normals.apply(n).unit() }
func (a *affine) undoDirection(d vec) vec { return a.normals.applyTransposed(d) }
func (a *affine) undoPoint(p vec) vec     { return a.undoDirection(p.sub(a.shift)) }

func finite(numbers ...float32) bool {
	for _, x := range numbers {
		if !(vecmath.Abs(x) <= math.MaxFloat32) {
			return false
		}
	}
	return true
}
