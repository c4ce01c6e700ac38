package shade

import (
	"github.com/limn/limn/internal/batch"
	"github.com/limn/limn/internal/lanes"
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

func valueAt(p batch.Plane, u, v float32) vecmath.Vec4 {
	return p.Base.Add(p.PerX.Scale(u).Add(p.PerY.Scale(v)))
}

// gouraudStage is the whole of the commonest program in one step.
func gouraudStage(_ *Program, f *batch.Fragments, n int) {
	gouraud(f, f.Planes.Anchors, f.Planes.Of[batch.Color], n)
}

func gouraudKernel(f *batch.Fragments, anchors []batch.Anchor, colors []batch.Plane, n int) {
	for i := range lanes.Padded(n) {
		primitive := int32(f.Primitive[i])
		u, v, _ := perspective(anchors[primitive], f.Pixel[i])
		f.Color[i] = vecmath.PackColor(valueAt(colors[primitive], u, v))
	}
}

// locateStage does the part of interpolation that all varyings share.
func locateStage(_ *Program, f *batch.Fragments, n int) { locate(f, f.Planes.Anchors, n) }

func locateKernel(f *batch.Fragments, anchors []batch.Anchor, n int) {
	for i := range lanes.Padded(n) {
		a := anchors[int32(f.Primitive[i])]
		f.U[i], f.V[i], f.W[i] = perspective(a, f.Pixel[i])
		f.WPerX[i], f.WPerY[i] = a.PerX, a.PerY
	}
}

func interpolateKernel(f *batch.Fragments, planes []batch.Plane, out *batch.Vec4s, n int) {
	for i := range lanes.Padded(n) {
		out.Set(i, valueAt(planes[int32(f.Primitive[i])], f.U[i], f.V[i]))
	}
}

func colorStage(_ *Program, f *batch.Fragments, n int) {
	interpolate(f, f.Planes.Of[batch.Color], &f.Points.Color, n)
}

func specularStage(_ *Program, f *batch.Fragments, n int) {
	interpolate(f, f.Planes.Of[batch.Specular], &f.Specular, n)
}

func normalStage(_ *Program, f *batch.Fragments, n int) {
	interpolate(f, f.Planes.Of[batch.Normal], &f.Normal, n)
}

func positionStage(_ *Program, f *batch.Fragments, n int) {
	interpolate(f, f.Planes.Of[batch.Position], &f.Position, n)
}

func materialStage(_ *Program, f *batch.Fragments, n int) {
	for part := range f.Material {
		interpolate(f, f.Planes.Of[int(batch.MaterialAmbient)+part], &f.Material[part], n)
	}
}

// withSlopes returns a varying at fragment i, and how much it changes from there to the next pixel
// in x and in y.
func withSlopes(f *batch.Fragments, p batch.Plane, i int) (value, perX, perY vecmath.Vec4) {
	change := p.PerX.Scale(f.U[i]).Add(p.PerY.Scale(f.V[i]))
	perX = p.PerX.Sub(change.Scale(f.WPerX[i])).Scale(f.W[i])
	perY = p.PerY.Sub(change.Scale(f.WPerY[i])).Scale(f.W[i])
	return p.Base.Add(change), perX, perY
}

// sumStage adds the highlight that was kept out of the texture's way.
func sumStage(_ *Program, f *batch.Fragments, n int) { sum(&f.Points, n) }

func sumKernel(b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		b.Color.SetXYZ(i, b.Color.XYZ(i).Add(b.Specular.XYZ(i)).Saturate())
	}
}

func packStage(_ *Program, f *batch.Fragments, n int) { pack(f, n) }

func packKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		f.Color[i] = vecmath.PackColor(f.Points.Color.At(i))
	}
}
