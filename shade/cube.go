package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// cubeCoordKernel is texCoordKernel for a cube map. The third coordinate becomes the face, and
// q is kept, for comparing depths with.
func cubeCoordKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		at, alongX, alongY := cubeFootprint(f, i)
		f.TexCoord.SetXYZ(i, at)
		f.Level[i] = levelOfDetail(alongX, alongY)
	}
}

func cubeFootprint(f *batch.Fragments, i int) (at, alongX, alongY vecmath.Vec3) {
	direction, perX, perY := withSlopes(f, &f.Runs.Plane, i)
	face := faceOf(direction)
	at, alongX, alongY = footprint(face.project(direction), face.project(perX), face.project(perY), f.MapSize)
	at.Z, f.TexCoord.W[i] = face.number, direction.W
	return at, alongX, alongY
}

// A cubeFace is the one that a direction points at.
type cubeFace struct {
	number, sign float32
	onX, onY     bool // the major axis; otherwise it is z
}

func faceOf(direction vecmath.Vec4) cubeFace {
	x, y, z := vecmath.Abs(direction.X), vecmath.Abs(direction.Y), vecmath.Abs(direction.Z)
	face, major := cubeFace{number: 4, sign: 1, onX: x > y && x > z, onY: y >= x && y > z}, direction.Z
	if face.onX {
		face.number, major = 0, direction.X
	}
	if face.onY {
		face.number, major = 2, direction.Y
	}
	if major < 0 {
		face.number, face.sign = face.number+1, -1
	}
	return face
}

// project turns a direction, or a change in one, into s and t on the face, with the q that they are
// to be divided by (OpenGL 1.5, table 3.19).
func (face cubeFace) project(v vecmath.Vec4) vecmath.Vec4 {
	signed := v.XYZ().Scale(face.sign)
	s, t, major := signed.X, -v.Y, signed.Z
	if face.onX {
		s, major = -signed.Z, signed.X
	}
	if face.onY {
		s, t, major = v.X, signed.Z, signed.Y
	}
	return vecmath.Vec4{X: s + major, Y: t + major, W: major + major}
}
