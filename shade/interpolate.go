package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// offset returns a pixel's distance from an anchor, in x and in y.
func offset(a batch.Anchor, pixel uint32) (dx, dy float32) {
	return a.Offset(int32(pixel&0xFFFF), int32(pixel>>16))
}

// findRuns groups the fragments by primitive.
func findRuns(f *batch.Fragments) {
	f.Runs.Long, f.Runs.Spread = findLongRuns(f), false
}

// spreadRuns gives each fragment the number of its run, and fetches the anchors.
func spreadRuns(f *batch.Fragments) {
	if r := &f.Runs; !r.Spread {
		r.Spread, r.Primitive[0] = true, f.Primitive[0]
		r.Count = numberRuns(r, f.Primitive)
		fetchAnchors(r, f.Planes.Anchors)
	}
}

func numberRunsKernel(r *batch.Runs, primitives []uint32) int {
	count := 1
	for i := range lanes.Each(len(primitives) - 1) {
		if next := primitives[i+1]; next != primitives[i] {
			r.Primitive[count] = next
			count++
		}
		r.Of[i+1] = uint32(count - 1)
	}
	return count
}

func fetchAnchorsKernel(r *batch.Runs, anchors []batch.Anchor) {
	for i := range lanes.Padded(r.Count) {
		a := anchors[int32(r.Primitive[i])]
		r.Anchor.Set(i, vecmath.Vec4{X: a.X, Y: a.Y, Z: a.PerX, W: a.PerY})
	}
}

// fetch makes a varying the one in hand.
func fetch(f *batch.Fragments, varying batch.Varying) {
	spreadRuns(f)
	fetchPlanes(&f.Runs, f.Planes.Of[varying], &f.Runs.Plane)
}

func fetchPlanesKernel(r *batch.Runs, planes []batch.Plane, out *batch.RunPlanes) {
	for i := range lanes.Padded(r.Count) {
		p := planes[int32(r.Primitive[i])]
		out.X.Set(i, p.Base.X, p.PerX.X, p.PerY.X)
		out.Y.Set(i, p.Base.Y, p.PerX.Y, p.PerY.Y)
		out.Z.Set(i, p.Base.Z, p.PerX.Z, p.PerY.Z)
		out.W.Set(i, p.Base.W, p.PerX.W, p.PerY.W)
	}
}

func anchorOf(r *batch.Runs, run int) batch.Anchor {
	return batch.Anchor{X: r.Anchor.X[run], Y: r.Anchor.Y[run], PerX: r.Anchor.Z[run], PerY: r.Anchor.W[run]}
}

func valueAt(p *batch.RunPlanes, run int, u, v float32) vecmath.Vec4 {
	return vecmath.Vec4{X: p.X.At(run, u, v), Y: p.Y.At(run, u, v), Z: p.Z.At(run, u, v), W: p.W.At(run, u, v)}
}

// gouraudStage is the whole of the commonest program in one step.
func gouraudStage(p *Program, f *batch.Fragments, n int) {
	if findRuns(f); f.Runs.Long {
		gouraudRuns(&p.needs, f, f.Planes.Anchors, f.Planes.Of[batch.Color])
		return
	}
	fetch(f, batch.Color)
	gouraud(&p.needs, f, n)
}

func gouraudKernel(needs *batch.Needs, f *batch.Fragments, n int) {
	lanes.Usually(needs.Opaque)
	for i := range lanes.Padded(n) {
		run := lanes.Near(f.Runs.Of[i])
		a := anchorOf(&f.Runs, run)
		u, v, _ := a.Perspective(offset(a, f.Pixel[i]))
		color := valueAt(&f.Runs.Plane, run, u, v)
		if needs.Opaque {
			color.W = 1
		}
		f.Color[i] = vecmath.PackColor(color)
	}
}

// locateStage does the part of interpolation that all varyings share.
func locateStage(_ *Program, f *batch.Fragments, n int) {
	if findRuns(f); f.Runs.Long {
		locateRuns(f, f.Planes.Anchors)
		return
	}
	spreadRuns(f)
	locate(f, n)
}

func locateKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		a := anchorOf(&f.Runs, lanes.Near(f.Runs.Of[i]))
		f.U[i], f.V[i], f.W[i] = a.Perspective(offset(a, f.Pixel[i]))
	}
}

// interpolate fills out with the first three or four components of a varying.
func interpolate(f *batch.Fragments, varying batch.Varying, out *batch.Vec4s, components int) {
	if f.Runs.Long {
		evaluateRuns(f, f.Planes.Of[varying], out, components)
		return
	}
	fetch(f, varying)
	evaluate(f, out, components, len(f.Primitive))
}

func evaluateKernel(f *batch.Fragments, out *batch.Vec4s, components, n int) {
	p := &f.Runs.Plane
	for i := range lanes.Padded(n) {
		run, u, v := lanes.Near(f.Runs.Of[i]), f.U[i], f.V[i]
		out.X[i], out.Y[i], out.Z[i] = p.X.At(run, u, v), p.Y.At(run, u, v), p.Z.At(run, u, v)
		if components == 4 {
			out.W[i] = p.W.At(run, u, v)
		}
	}
}

func colorStage(_ *Program, f *batch.Fragments, _ int) {
	interpolate(f, batch.Color, &f.Points.Color, 4)
}

func specularStage(_ *Program, f *batch.Fragments, _ int) {
	interpolate(f, batch.Specular, &f.Specular, 3)
}

func normalStage(_ *Program, f *batch.Fragments, _ int) { interpolate(f, batch.Normal, &f.Normal, 3) }

func materialStage(_ *Program, f *batch.Fragments, _ int) {
	for part := range f.Material {
		interpolate(f, batch.MaterialAmbient+batch.Varying(part), &f.Material[part], 4)
	}
}

// withSlopes returns a varying at fragment i, and how much it changes from there to the next pixel
// in x and in y.
func withSlopes(f *batch.Fragments, p *batch.RunPlanes, i int) (value, perX, perY vecmath.Vec4) {
	run := lanes.Near(f.Runs.Of[i])
	base := vecmath.Vec4{X: p.X.Base[run], Y: p.Y.Base[run], Z: p.Z.Base[run], W: p.W.Base[run]}
	perX = vecmath.Vec4{X: p.X.PerX[run], Y: p.Y.PerX[run], Z: p.Z.PerX[run], W: p.W.PerX[run]}
	perY = vecmath.Vec4{X: p.X.PerY[run], Y: p.Y.PerY[run], Z: p.Z.PerY[run], W: p.W.PerY[run]}
	return slopesAt(f, i, anchorOf(&f.Runs, run), base, perX, perY)
}

// slopesAt is withSlopes for the parts of a plane.
func slopesAt(f *batch.Fragments, i int, a batch.Anchor, base, perX, perY vecmath.Vec4) (_, _, _ vecmath.Vec4) {
	change := perX.Scale(f.U[i]).Add(perY.Scale(f.V[i]))
	return base.Add(change), perX.Sub(change.Scale(a.PerX)).Scale(f.W[i]), perY.Sub(change.Scale(a.PerY)).Scale(f.W[i])
}
