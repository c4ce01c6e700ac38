package normals

import "github.com/limn/limn/internal/vecmath"

// At returns entry i of an array of x, y, z.
func At(array []float32, i uint32) vecmath.Vec3d {
	p := array[3*int(i):][:3]
	return vecmath.Vec3d{X: float64(p[0]), Y: float64(p[1]), Z: float64(p[2])}
}

// Face returns a triangle's normal, with a length of twice its area.
func Face(positions []float32, corners []uint32) vecmath.Vec3d {
	a := At(positions, corners[0])
	return At(positions, corners[1]).Sub(a).Cross(At(positions, corners[2]).Sub(a))
}
