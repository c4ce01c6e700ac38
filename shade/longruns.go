package shade

import (
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// The kernels of interpolate.go and lookup.go let each lane of a vector belong to another primitive.
// Where runs are long, these take one run at a time instead, and compute the same bits. That spares
// spreading a plane's numbers over the lanes, which takes longer than the arithmetic. What a run
// leaves in the padding, the next one overwrites.

// longRun returns the mean length from which that pays for the lanes that it wastes.
func longRun() int { return lanes.Tuned(1, 16, 64) }

// findLongRuns groups the fragments by primitive, and reports whether the runs are long.
func findLongRuns(f *batch.Fragments) bool {
	least, r := longRun(), &f.Runs
	switch {
	case r.Given:
	case !f.Large && least > 1:
		return false
	default:
		r.First[0], r.Count = 0, findStarts(r, f.Primitive)
	}
	r.First[r.Count] = uint32(len(f.Primitive))
	return r.Count*least <= len(f.Primitive)
}

func findStartsKernel(r *batch.Runs, primitives []uint32) int {
	count := 1
	for i := range lanes.Each(len(primitives) - 1) {
		if primitives[i+1] != primitives[i] {
			r.First[count] = uint32(i + 1)
			count++
		}
	}
	return count
}

// runAt returns a run's first fragment, their number, and their primitive.
func runAt(f *batch.Fragments, run int) (first, length, primitive int) {
	first = int(f.Runs.First[run])
	return first, int(f.Runs.First[run+1]) - first, int(f.Primitive[first])
}

func gouraudRunsKernel(needs *batch.Needs, f *batch.Fragments, anchors []batch.Anchor, planes []batch.Plane) {
	lanes.Usually(needs.Opaque)
	for run := range f.Runs.Count {
		first, length, primitive := runAt(f, run)
		a, p := &anchors[primitive], &planes[primitive]
		for i := range lanes.Padded(length) {
			u, v, _ := a.Perspective(offset(*a, f.Pixel[first+i]))
			color := vecmath.Vec4{X: p.X(u, v), Y: p.Y(u, v), Z: p.Z(u, v), W: 1}
			if !needs.Opaque {
				color.W = p.W(u, v)
			}
			f.Color[first+i] = vecmath.PackColor(color)
		}
	}
}

func locateRunsKernel(f *batch.Fragments, anchors []batch.Anchor) {
	for run := range f.Runs.Count {
		first, length, primitive := runAt(f, run)
		a := anchors[primitive]
		for i := range lanes.Padded(length) {
			f.U[first+i], f.V[first+i], f.W[first+i] = a.Perspective(offset(a, f.Pixel[first+i]))
		}
	}
}

func evaluateRunsKernel(f *batch.Fragments, planes []batch.Plane, out *batch.Vec4s, components int) {
	for run := range f.Runs.Count {
		first, length, primitive := runAt(f, run)
		p := &planes[primitive]
		for i := range lanes.Padded(length) {
			u, v := f.U[first+i], f.V[first+i]
			out.X[first+i], out.Y[first+i], out.Z[first+i] = p.X(u, v), p.Y(u, v), p.Z(u, v)
			if components == 4 {
				out.W[first+i] = p.W(u, v)
			}
		}
	}
}

// planar reports whether texture coordinates have an r of 0 and a q of 1 all over a primitive, as
// those that are given as s and t do. There is then no division, and half as much else.
func planar(p *batch.Plane) bool {
	const one, magnitude = 0x3F800000, 0x7FFFFFFF
	others := bitsOf(p.Base.Z) | bitsOf(p.PerX.Z) | bitsOf(p.PerY.Z) | bitsOf(p.PerX.W) | bitsOf(p.PerY.W)
	return others&magnitude == 0 && bitsOf(p.Base.W) == one
}

func bitsOf(x float32) int { return int(math.Float32bits(x)) }

func texCoordAloneRunsKernel(f *batch.Fragments, planes []batch.Plane) {
	for run := range f.Runs.Count {
		first, length, primitive := runAt(f, run)
		if p := &planes[primitive]; planar(p) {
			for i := range lanes.Padded(length) {
				u, v := f.U[first+i], f.V[first+i]
				f.TexCoord.SetXYZ(first+i, vecmath.Vec3{X: p.X(u, v), Y: p.Y(u, v)})
			}
		} else {
			for i := range lanes.Padded(length) {
				u, v := f.U[first+i], f.V[first+i]
				f.TexCoord.SetXYZ(first+i, vecmath.Vec3{X: p.X(u, v), Y: p.Y(u, v), Z: p.Z(u, v)}.Scale(1/p.W(u, v)))
			}
		}
	}
}

func texCoordRunsKernel(f *batch.Fragments, anchors []batch.Anchor, planes []batch.Plane) {
	for run := range f.Runs.Count {
		first, length, primitive := runAt(f, run)
		if a, p := anchors[primitive], &planes[primitive]; planar(p) {
			for i := range lanes.Padded(length) {
				s, sPerX, sPerY := planarSlopes(f, first+i, a, p.Base.X, p.PerX.X, p.PerY.X, f.MapSize.X)
				t, tPerX, tPerY := planarSlopes(f, first+i, a, p.Base.Y, p.PerX.Y, p.PerY.Y, f.MapSize.Y)
				f.TexCoord.SetXYZ(first+i, vecmath.Vec3{X: s, Y: t})
				f.Level[first+i] = levelOf(float32(sPerX*sPerX)+float32(tPerX*tPerX), float32(sPerY*sPerY)+float32(tPerY*tPerY))
			}
		} else {
			for i := range lanes.Padded(length) {
				value, perX, perY := slopesAt(f, first+i, a, p.Base, p.PerX, p.PerY)
				at, alongX, alongY := footprint(value, perX, perY, f.MapSize)
				f.TexCoord.SetXYZ(first+i, at)
				f.Level[first+i] = levelOfDetail(alongX, alongY)
			}
		}
	}
}

// planarSlopes is slopesAt and footprint for s or t, where q is 1.
func planarSlopes(f *batch.Fragments, i int, a batch.Anchor, base, perX, perY, size float32) (at, alongX, alongY float32) {
	change := float32(perX*f.U[i]) + float32(perY*f.V[i])
	at = base + change
	size += float32(at * 0) // A coordinate that has overflowed gives NaN, as it does there.
	return at, (perX - float32(change*a.PerX)) * f.W[i] * size, (perY - float32(change*a.PerY)) * f.W[i] * size
}
