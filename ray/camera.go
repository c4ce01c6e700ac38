package ray

import (
	"errors"
	"fmt"
	"image"
	"math"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/ray/internal/bvh"
)

// A Camera is OpenGL's two matrices, column-major, as gl's GetFloatv returns them. All zeros stand
// for the identity.
type Camera struct {
	// ModelView takes the world to eye space. It must be affine.
	ModelView [16]float32

	// Projection may be perspective or orthographic. Its near and far planes clip what the camera
	// sees, but what they cut off still casts shadows and shows in mirrors.
	Projection [16]float32
}

// A lens turns a place in the picture into a ray.
type lens struct {
	view affine
	eye  vec // in the world

	// With x and y in pixels from the top left, a point p of the world is seen at x = p·toX / p·toW
	// and y = p·toY / p·toW.
	toX, toY, toW homogeneous

	// With x and y in pixels from the top left, the points on the near and far planes are
	// near + x·right + y·down and far + x·right + y·down. They are offsets from the eye.
	near, far, right, down homogeneous
}

type homogeneous struct {
	vec
	w float64
}

func (a homogeneous) plus(b homogeneous, times float64) homogeneous {
	return homogeneous{a.Add(b.Scale(times)), a.w + float64(b.w*times)}
}

func newLens(c Camera, width, height int) (*lens, error) {
	view, err := newInvertible(c.ModelView)
	if err != nil {
		return nil, fmt.Errorf("ray: the modelview matrix %w", err)
	}
	if c.Projection == [16]float32{} {
		c.Projection = vecmath.Identity()
	}
	if !finite(c.Projection[:]...) {
		return nil, errors.New("ray: the projection matrix is not finite")
	}
	var projection [16]float64
	for i, x := range c.Projection {
		projection[i] = float64(x)
	}
	inverse, ok := vecmath.Invert(projection)
	if !ok {
		return nil, errors.New("ray: the projection matrix has no inverse")
	}
	column := func(i int) homogeneous {
		return homogeneous{view.undoDirection(vec{X: inverse[4*i], Y: inverse[4*i+1], Z: inverse[4*i+2]}), inverse[4*i+3]}
	}
	corner := column(3).plus(column(0), -1).plus(column(1), 1)
	row := func(i int) homogeneous {
		v := vec{X: projection[i], Y: projection[4+i], Z: projection[8+i]}
		return homogeneous{view.linear.applyTransposed(v), v.Dot(view.shift) + projection[12+i]}
	}
	return &lens{
		toX: homogeneous{}.plus(row(3).plus(row(0), 1), float64(width)/2), toW: row(3),
		toY:  homogeneous{}.plus(row(3).plus(row(1), -1), float64(height)/2),
		view: view, eye: view.undoPoint(vec{}),
		near: corner.plus(column(2), -1), far: corner.plus(column(2), 1),
		right: homogeneous{}.plus(column(0), 2/float64(width)), down: homogeneous{}.plus(column(1), -2/float64(height)),
	}, nil
}

// sides returns the four half-spaces that hold all that a part of the picture shows, and half a pixel more.
func (l *lens) sides(part image.Rectangle) [4]bvh.HalfSpace {
	beyond := func(axis homogeneous, edge int, sign float64) bvh.HalfSpace {
		h := homogeneous{}.plus(axis, sign).plus(l.toW, 0.5-float64(sign*float64(edge)))
		return bvh.HalfSpace{h.X, h.Y, h.Z, h.w}
	}
	return [4]bvh.HalfSpace{beyond(l.toX, part.Min.X, 1), beyond(l.toX, part.Max.X, -1), beyond(l.toY, part.Min.Y, 1), beyond(l.toY, part.Max.Y, -1)}
}

// shoot sets r to the ray through a place in the picture, from the near plane to the far one.
func (l *lens) shoot(x, y float64, r *ray) {
	offset := homogeneous{l.right.Scale(x), float64(l.right.w * x)}.plus(l.down, y)
	near, far := l.near.Add(offset.vec), l.far.Add(offset.vec)
	nearW, farW := l.near.w+offset.w, l.far.w+offset.w

	near = near.Scale(1 / nearW)
	direction := far.Sub(near.Scale(farW))
	length := direction.Length()
	r.origin, r.direction, r.near, r.far, r.leaves = l.eye.Add(near), direction.Scale(1/length), 0, length/farW, nil
	if farW <= 0 { // the far plane is at infinity
		r.far = math.Inf(1)
	}
	if !(nearW > 0) { // OpenGL clips all of this ray
		*r = ray{direction: vec{Z: -1}}
	}
}
