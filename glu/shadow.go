package glu

// ShadowMatrix returns the matrix that flattens an object into its shadow on the plane
// a·x + b·y + c·z + d = 0. The light is given as its POSITION is: a point with w = 1, or with w = 0
// the direction towards it. Multiply the modelview matrix by the result, and draw the object again.
//
// The plane may face either way. A part of the object that is farther from the plane than a point
// light is casts no shadow: it gets a negative w, and is clipped.
func ShadowMatrix(plane, light [4]float32) (m [16]float32) {
	var height float32
	for i := range plane {
		height += float32(plane[i] * light[i])
	}
	if height < 0 {
		plane, height = [4]float32{-plane[0], -plane[1], -plane[2], -plane[3]}, -height
	}
	// (plane·light)·I − light·planeᵀ
	for i := range m {
		row, column := i%4, i/4
		if m[i] = -float32(light[row] * plane[column]); row == column {
			m[i] += height
		}
	}
	return m
}
