package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// offset returns a pixel's distance from an anchor, in x and in y.
func offset(a batch.Anchor, pixel uint32) (dx, dy float32) {
	return float32(int32(pixel&0xFFFF)) - a.X, float32(int32(pixel>>16)) - a.Y
}

// perspective returns that distance with the perspective correction w, and w itself.
func perspective(a batch.Anchor, pixel uint32) (u, v, w float32) {
	dx, dy := offset(a, pixel)
	// At the horizon, rounding can take the denominator to zero or past it.
	w = 1 / vecmath.Max(1+float32(a.PerX*dx)+float32(a.PerY*dy), 0x1p-60)
	return dx * w, dy * w, w
}

// findRuns groups the fragments by primitive, and fetches the anchors.
func findRuns(f *batch.Fragments) {
	r := &f.Runs
	r.Primitive[0] = f.Primitive[0]
	r.Count = numberRuns(r, f.Primitive)
	fetchAnchors(r, f.Planes.Anchors)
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
func gouraudStage(_ *Program, f *batch.Fragments, n int) {
	findRuns(f)
	fetch(f, batch.Color)
	gouraud(f, n)
}

func gouraudKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		run := lanes.Near(f.Runs.Of[i])
		u, v, _ := perspective(anchorOf(&f.Runs, run), f.Pixel[i])
		f.Color[i] = vecmath.PackColor(valueAt(&f.Runs.Plane, run, u, v))
	}
}

// locateStage does the part of interpolation that all varyings share.
func locateStage(_ *Program, f *batch.Fragments, n int) {
	findRuns(f)
	locate(f, n)
}

func locateKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		a := anchorOf(&f.Runs, lanes.Near(f.Runs.Of[i]))
		f.U[i], f.V[i], f.W[i] = perspective(a, f.Pixel[i])
		f.WPerX[i], f.WPerY[i] = a.PerX, a.PerY
	}
}

// interpolate fills out with the first three or four components of a varying.
func interpolate(f *batch.Fragments, varying batch.Varying, out *batch.Vec4s, components int) {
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
	perX = vecmath.Vec4{X: p.X.PerX[run], Y: p.Y.PerX[run], Z: p.Z.PerX[run], W: p.W.PerX[run]}
	perY = vecmath.Vec4{X: p.X.PerY[run], Y: p.Y.PerY[run], Z: p.Z.PerY[run], W: p.W.PerY[run]}
	change := perX.Scale(f.U[i]).Add(perY.Scale(f.V[i]))
	value = vecmath.Vec4{X: p.X.Base[run], Y: p.Y.Base[run], Z: p.Z.Base[run], W: p.W.Base[run]}.Add(change)
	return value, perX.Sub(change.Scale(f.WPerX[i])).Scale(f.W[i]), perY.Sub(change.Scale(f.WPerY[i])).Scale(f.W[i])
}
