package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// bumpStage builds the tilted normal in f.Bumped: first in tangent space, and then in eye space.
func bumpStage(p *Program, f *batch.Fragments, n int) {
	m := &p.maps
	if m.Normal != nil {
		lookUp(m.Normal, 0, f, n)
		readNormal(m, &f.Points, n)
	} else {
		standUpright(&f.Bumped, n)
	}
	if m.Height != nil {
		locateIn(m.Height, 0, f, n)
		copy(f.MapCoord.X[:n], f.TexCoord.X[:n])
		copy(f.MapCoord.Y[:n], f.TexCoord.Y[:n])
		for i := range neighbours {
			stepAside(f, &neighbours[i], n)
			m.Height.Batch(&f.Points, n)
			leanAway(m, &f.Points, &neighbours[i], n)
		}
	}
	if f.Runs.Long { // Otherwise the texture coordinates are still the varying in hand.
		fetch(f, batch.TexCoord)
	}
	fetchPlanes(&f.Runs, f.Planes.Of[batch.Position], &f.Runs.Other)
	leaveTangentSpace(&p.draw, f, f.Planes.Of[batch.Normal], n)
}

// neighbours are the four texels whose central differences give a height map's slope.
var neighbours = [4]vecmath.Vec3{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}}

func standUprightKernel(normals *batch.Vec3s, n int) {
	for i := range lanes.Padded(n) {
		normals.Set(i, vecmath.Vec3{Z: 1})
	}
}

func readNormalKernel(m *Maps, b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		normal := vecmath.UnpackColor(b.Texel[i]).XYZ().Scale(2).Sub(vecmath.Vec3{X: 1, Y: 1, Z: 1})
		b.Bumped.Set(i, normal.Mul(vecmath.Vec3{X: m.NormalScale, Y: m.NormalScale, Z: 1}))
	}
}

// spacing returns how many texels of the full image there are to one of a mipmap level.
func spacing(level float32) float32 { return vecmath.Exp2(vecmath.Max(level, 0)) }

func stepAsideKernel(f *batch.Fragments, towards *vecmath.Vec3, n int) {
	for i := range lanes.Padded(n) {
		step := towards.Scale(spacing(f.Level[i]))
		f.TexCoord.X[i] = f.MapCoord.X[i] + step.X/f.MapSize.X
		f.TexCoord.Y[i] = f.MapCoord.Y[i] + step.Y/f.MapSize.Y
	}
}

// leanAwayKernel tilts each normal away from one neighbour, by that neighbour's height.
func leanAwayKernel(m *Maps, b *batch.Points, neighbour *vecmath.Vec3, n int) {
	for i := range lanes.Padded(n) {
		height := vecmath.UnpackColor(b.Texel[i]).X * relief * m.HeightScale
		normal := b.Bumped.At(i)
		b.Bumped.Set(i, normal.Sub(neighbour.Scale(normal.Z*height/(2*spacing(b.Level[i])))))
	}
}

// leaveTangentSpaceKernel needs no tangents from the vertices. How the position and the texture
// coordinates change from pixel to pixel tells in which directions s and t grow along the surface.
func leaveTangentSpaceKernel(d *batch.Shading, f *batch.Fragments, normals []batch.Plane, n int) {
	for i := range lanes.Padded(n) {
		primitive := int32(f.Primitive[i])
		at, atPerX, atPerY := withSlopes(f, &f.Runs.Plane, i)
		projected := at.XYZ().Scale(1 / at.W)
		x := atPerX.XYZ().Sub(projected.Scale(atPerX.W))
		y := atPerY.XYZ().Sub(projected.Scale(atPerY.W))
		plus, minus := float32(x.X*y.Y), float32(x.Y*y.X)
		area := plus - minus // of a pixel, in the map; negative where that is mirrored

		perX, perY := surfaceSteps(d, f, &f.Runs.Other, i)
		perArea := at.W / area
		alongS := perX.Scale(y.Y * perArea).Sub(perY.Scale(x.Y * perArea))
		alongT := perY.Scale(x.X * perArea).Sub(perX.Scale(y.X * perArea))

		normal := f.Normal.XYZ(i).Unit()
		tangent := alongS.Sub(normal.Scale(alongS.Dot(normal))).Unit()
		bitangent := normal.Cross(tangent)
		if bitangent.Dot(alongT) < 0 {
			bitangent = bitangent.Neg()
		}

		tilted := f.Bumped.At(i)
		across := tangent.Scale(tilted.X).Add(bitangent.Scale(tilted.Y))
		if normals[primitive].Base.W < 0 { // a back face, on which a bump is a dent
			across = across.Neg()
		}
		// Coordinates that span no area, but for rounding, give no directions to tilt in.
		const rounding = 1e-5
		if vecmath.Abs(area) > rounding*(vecmath.Abs(plus)+vecmath.Abs(minus)) {
			normal = normal.Scale(tilted.Z).Add(across).Unit()
		}
		f.Bumped.Set(i, normal)
	}
}
