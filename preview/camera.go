package preview

import (
	"image"
	"math"

	"github.com/limn/limn/internal/vecmath"
)

const (
	distance  = 4.5 // from the eye to the centre of the unit ball, which then spans 26°
	near, far = distance - 1.25, distance + 1.25

	fill = 0.88 // the share of the picture's width or height that the subject takes
)

// A camera looks at the subject from one side.
type camera struct {
	rotation     vecmath.Mat4
	orthographic bool
	window
}

// A window lays the picture's pixels on the plane that faces the camera through the subject's centre.
type window struct {
	left, top float64
	pixel     float64 // the side of one
	span      float64 // the subject's longer side, in pixels
}

// frame returns a camera for each view. They share the one window that shows all of the subject from
// every view, so that a turntable neither jumps nor breathes.
func frame(s *subject, views []View, o *Options) []camera {
	cameras := make([]camera, len(views))
	const huge = math.MaxFloat32
	var left, right, bottom, top float32 = huge, -huge, huge, -huge
	for i, view := range views {
		c := &cameras[i]
		c.rotation, c.orthographic = view.rotation(), o.Orthographic
		for p := range s.vertices() {
			x, y := c.project(p)
			left, right, bottom, top = min(left, x), max(right, x), min(bottom, y), max(top, y)
		}
	}
	// A lone point has no size, and nor has a line that is seen from its end.
	const least = 1e-3
	width, height := max(float64(right-left), least), max(float64(top-bottom), least)
	pixel := max(width/float64(o.Width), height/float64(o.Height)) / (fill * o.Zoom)
	w := window{
		left:  float64((float64(left+right) - float64(pixel*float64(o.Width))) / 2),
		top:   float64((float64(bottom+top) + float64(pixel*float64(o.Height))) / 2),
		pixel: pixel, span: max(width, height) / pixel,
	}
	for i := range cameras {
		cameras[i].window = w
	}
	return cameras
}

// project returns where a point is seen, on the window's plane.
func (c *camera) project(p vecmath.Vec3) (x, y float32) {
	p = c.rotation.ApplyDirection(p)
	if !c.orthographic {
		p = p.Scale(distance / (distance - p.Z))
	}
	return p.X, p.Y
}

// at returns the place on the window's plane that is x pixels from its left and y from its top.
func (w *window) at(x, y float64) (float64, float64) {
	return w.left + float64(x*w.pixel), w.top - float64(y*w.pixel)
}

func (c *camera) modelView() vecmath.Mat4 {
	m := c.rotation
	m[14] = -distance
	return m
}

// projection returns the matrix that shows a rectangle of the picture's pixels.
func (c *camera) projection(part image.Rectangle) vecmath.Mat4 {
	left, top := c.at(float64(part.Min.X), float64(part.Min.Y))
	right, bottom := c.at(float64(part.Max.X), float64(part.Max.Y))
	if c.orthographic {
		return vecmath.Ortho(left, right, bottom, top, near, far)
	}
	const k = near / distance
	return vecmath.Frustum(float64(k*left), float64(k*right), float64(k*bottom), float64(k*top), near, far)
}

// toModel turns a direction from eye space to the subject's.
func (c *camera) toModel(v vecmath.Vec3) vecmath.Vec3 {
	back := c.rotation.Transpose()
	return back.ApplyDirection(v)
}

// seesSliver reports whether the subject's triangles are thinner in the picture than about a pixel,
// as a sheet is when seen edge on. Filling them might then draw nothing.
func (c *camera) seesSliver(s *subject) bool {
	enough, twice := float64(2*c.span*c.pixel*c.pixel), 0.0
	for _, part := range s.Parts {
		for t := part.Triangles; len(t) > 0 && twice < enough; t = t[3:] {
			ax, ay := c.project(s.position(t[0]))
			bx, by := c.project(s.position(t[1]))
			cx, cy := c.project(s.position(t[2]))
			twice += float64(vecmath.Abs(float32((bx-ax)*(cy-ay)) - float32((by-ay)*(cx-ax))))
		}
	}
	return s.triangles > 0 && twice < enough
}
