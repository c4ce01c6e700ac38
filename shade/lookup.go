package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// lookUp puts in f.Texel the texel of t at each fragment's coordinates for a texture unit.
func lookUp(t batch.Texture, unit int, f *batch.Fragments, n int) {
	switch traits := t.Traits(); {
	case traits.Anisotropy > 1:
		lookUpAnisotropic(t, unit, f, n)
		return
	case traits.Cube:
		takeCoordinates(t, unit, f)
		cubeCoord(f, n)
	case f.Runs.Long:
		planes := f.Planes.Of[batch.TexCoord+batch.Varying(unit)]
		if f.MapSize = vecmath.V3(t.Size()); traits.Leveled {
			texCoordRuns(f, f.Planes.Anchors, planes)
		} else {
			texCoordAloneRuns(f, planes)
		}
	case traits.Leveled:
		locateIn(t, unit, f, n)
	default:
		takeCoordinates(t, unit, f)
		texCoordAlone(f, n)
	}
	t.Batch(&f.Points, n)
}

// takeCoordinates makes a unit's coordinates the varying in hand, and t the map.
func takeCoordinates(t batch.Texture, unit int, f *batch.Fragments) {
	f.MapSize = vecmath.V3(t.Size())
	fetch(f, batch.TexCoord+batch.Varying(unit))
}

// locateIn finds each fragment's coordinates and level of detail in t.
func locateIn(t batch.Texture, unit int, f *batch.Fragments, n int) {
	takeCoordinates(t, unit, f)
	texCoord(f, n)
}

func texCoordAloneKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		value := valueAt(&f.Runs.Plane, lanes.Near(f.Runs.Of[i]), f.U[i], f.V[i])
		f.TexCoord.SetXYZ(i, value.XYZ().Scale(1/value.W))
	}
}

func texCoordKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		value, perX, perY := withSlopes(f, &f.Runs.Plane, i)
		at, alongX, alongY := footprint(value, perX, perY, f.MapSize)
		f.TexCoord.SetXYZ(i, at)
		f.Level[i] = levelOfDetail(alongX, alongY)
	}
}

// footprint divides coordinates by q. It also returns the sides of the pixel there, as they lie in
// a texture of the given size.
func footprint(value, perX, perY vecmath.Vec4, size vecmath.Vec3) (at, alongX, alongY vecmath.Vec3) {
	overQ := 1 / value.W
	at = value.XYZ().Scale(overQ)
	scale := size.Scale(overQ)
	return at, perX.XYZ().Sub(at.Scale(perX.W)).Mul(scale), perY.XYZ().Sub(at.Scale(perY.W)).Mul(scale)
}

// levelOfDetail returns log₂ of the texels that a pixel spans (OpenGL 1.5, section 3.8.8).
func levelOfDetail(alongX, alongY vecmath.Vec3) float32 {
	return levelOf(alongX.Dot(alongX), alongY.Dot(alongY))
}

// levelOf takes the squares of the pixel's sides.
func levelOf(x, y float32) float32 {
	return vecmath.Log2(vecmath.Max(vecmath.Max(x, y), vecmath.Tiny)) * 0.5
}
