package glu

import "github.com/limn/limn/internal/vecmath"

// Project returns where a point is drawn: its x and y in pixels from the bottom left corner, and its
// depth from 0 to 1. It returns false for a point in the plane of the eye.
//
// The matrices and the viewport are those that gl's GetDoublev and GetIntegerv give for
// MODELVIEW_MATRIX, PROJECTION_MATRIX and VIEWPORT.
func Project(point [3]float64, modelView, projection [16]float64, viewport [4]int) (window [3]float64, ok bool) {
	clip := apply(&projection, apply(&modelView, [4]float64{point[0], point[1], point[2], 1}))
	if clip[3] == 0 {
		return window, false
	}
	corner, size := windowBox(viewport)
	for i := range window {
		window[i] = corner[i] + float64(size[i]*(clip[i]/clip[3]+1)/2)
	}
	return window, true
}

// UnProject undoes [Project]. It returns false if no one point is drawn there, as when a matrix has
// no inverse or the viewport is empty.
func UnProject(window [3]float64, modelView, projection [16]float64, viewport [4]int) (point [3]float64, ok bool) {
	fromEye, okModelView := vecmath.Invert(modelView)
	fromClip, okProjection := vecmath.Invert(projection)
	if !okModelView || !okProjection || viewport[2] == 0 || viewport[3] == 0 {
		return point, false
	}
	corner, size := windowBox(viewport)
	device := [4]float64{3: 1}
	for i := range window {
		device[i] = 2*(window[i]-corner[i])/size[i] - 1
	}
	p := apply(&fromEye, apply(&fromClip, device))
	if p[3] == 0 {
		return point, false
	}
	return [3]float64{p[0] / p[3], p[1] / p[3], p[2] / p[3]}, true
}

func windowBox(viewport [4]int) (corner, size [3]float64) {
	return [3]float64{float64(viewport[0]), float64(viewport[1]), 0}, [3]float64{float64(viewport[2]), float64(viewport[3]), 1}
}

func apply(m *[16]float64, v [4]float64) (product [4]float64) {
	for i, entry := range m {
		product[i%4] += float64(entry * v[i/4])
	}
	return product
}
