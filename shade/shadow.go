package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/shadow"
	"github.com/limn/limn/internal/vecmath"
)

// shadowStage finds the share of each light that reaches each fragment.
func shadowStage(p *Program, f *batch.Fragments, n int) {
	haveFacets := false
	for l, m := range p.shadows.Maps[:p.shadows.Lights] {
		visible := f.Visible[l*batch.Stride:][:batch.Stride]
		switch {
		case m == nil:
			expose(visible, n)
		case m.Kind == shadow.Screen:
			readMask(m, f, visible, n)
		default:
			if !haveFacets {
				fetch(f, batch.Position)
				findFacets(&p.draw, f, n)
				haveFacets = true
			}
			readDepths(m, f, visible, n)
		}
	}
}

func exposeKernel(visible []float32, n int) {
	for i := range lanes.Padded(n) {
		visible[i] = 1
	}
}

func readMaskKernel(m *shadow.Map, f *batch.Fragments, visible []float32, n int) {
	for i := range lanes.Padded(n) {
		x, y := int32(f.Pixel[i]&0xFFFF), int32(f.Pixel[i]>>16)
		visible[i] = vecmath.Min(m.Depths[y*m.Width+x], 1)
	}
}

// findFacetsKernel finds the normal of each fragment's triangle, which a smooth normal only
// approximates. Lines and points have none, and make do with the smooth one.
func findFacetsKernel(d *batch.Shading, f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		perX, perY := surfaceSteps(d, f, &f.Runs.Plane, i)
		facet := perX.Unit().Cross(perY.Unit())
		if facet.Dot(facet) < 1e-10 {
			facet = f.Normal.XYZ(i)
		}
		f.Facet.Set(i, facet)
	}
}

// steepest bounds the slope of a surface, as the light sees it. One that is steeper gets so little
// light that it hardly matters whether it shadows itself.
const steepest = 24

func readDepthsKernel(m *shadow.Map, f *batch.Fragments, visible []float32, n int) {
	for i := range lanes.Padded(n) {
		p, facet := m.Turn(f.Position.XYZ(i).Sub(m.Origin)), m.Turn(f.Facet.At(i))

		// Lifting the point by about a texel clears the creases between a curved surface's facets.
		lift := m.Lift
		if m.Kind != shadow.Parallel {
			lift *= vecmath.Max(vecmath.Max(vecmath.Abs(p.X), vecmath.Abs(p.Y)), vecmath.Abs(p.Z))
		}
		p = p.Add(m.Turn(f.Normal.XYZ(i).Unit()).Scale(lift))

		var first int32
		if m.Kind == shadow.Cube {
			var face int32
			face, p, facet = chooseFace(p, facet)
			first = face * m.Width * m.Height
		}

		// Along a plane, z changes evenly across a parallel view, and 1/z across a perspective one.
		at, slope, limit := p, facet.Scale(-1/facet.Z), float32(steepest)
		if m.Kind != shadow.Parallel {
			nearness := 1 / vecmath.Max(p.Z, vecmath.Tiny)
			at = vecmath.Vec3{X: p.X, Y: p.Y, Z: 1}.Scale(nearness)
			slope, limit = facet.Scale(1/facet.Dot(p)), steepest*nearness
		}
		at = at.Mul(m.Scale).Add(m.Offset)
		perTexel := m.Scale.Z / m.Scale.X
		perX := float32(vecmath.Clamp(slope.X, -limit, limit) * perTexel)
		perY := float32(vecmath.Clamp(slope.Y, -limit, limit) * perTexel)

		share, edge := float32(1), m.Radius+1
		if at.X > edge && at.Y > edge && at.X < float32(m.Width)-edge && at.Y < float32(m.Height)-edge {
			share = filter(m, first, at, perX, perY)
		}
		visible[i] = share
	}
}

// chooseFace returns the face of a cube map that p is seen in, and p and v in that face's axes.
func chooseFace(p, v vecmath.Vec3) (int32, vecmath.Vec3, vecmath.Vec3) {
	face := int32(4)
	x, y, z := vecmath.Abs(p.X), vecmath.Abs(p.Y), vecmath.Abs(p.Z)
	if x > y && x > z {
		face, p, v = 0, shadow.Cycle(p), shadow.Cycle(v)
	} else if y > z {
		face, p, v = 2, shadow.Cycle(shadow.Cycle(p)), shadow.Cycle(shadow.Cycle(v))
	}
	if p.Z < 0 {
		face, p.Z, v.Z = face+1, -p.Z, -v.Z
	}
	return face, p, v
}

// filter returns the share of the texels around a point that hold nothing nearer than its surface,
// weighted by a tent. That is percentage-closer filtering.
//
// Each texel is compared with the surface's depth at that texel, so a plane never shadows itself,
// however steep. Where the plane recedes, the point's own depth is used, since the plane may run on
// through a floor.
func filter(m *shadow.Map, first int32, at vecmath.Vec3, perX, perY float32) float32 {
	left, bottom := vecmath.Floor(at.X-m.Radius+0.5), vecmath.Floor(at.Y-m.Radius+0.5)
	first += int32(bottom)*m.Width + int32(left)
	farthest := vecmath.Min(at.Z, batch.MaxDepth)

	var lit, total float32
	dy := bottom + 0.5 - at.Y
	for range m.Rows {
		row := tapRow{m.Radius, vecmath.Max(m.Radius-vecmath.Abs(dy), 0), at.Z + float32(perY*dy), perX, farthest}
		dx, next := left+0.5-at.X, first
		for range m.Fours {
			a, b, c, d := lanes.Four(m.Depths, next)
			lit, total = row.tap(a, dx, lit, total)
			lit, total = row.tap(b, dx+1, lit, total)
			lit, total = row.tap(c, dx+2, lit, total)
			lit, total = row.tap(d, dx+3, lit, total)
			dx, next = dx+4, next+4
		}
		dy, first = dy+1, first+m.Width
	}
	return lit / total
}

// A tapRow is one row of the filter.
type tapRow struct{ radius, weight, depth, perX, farthest float32 }

// tap adds the texel that is dx from the middle to the two sums.
func (r tapRow) tap(stored, dx, lit, total float32) (float32, float32) {
	const rounding = 8 // steps of the depth buffer
	weight := float32(r.weight * vecmath.Max(r.radius-vecmath.Abs(dx), 0))
	if vecmath.Min(r.depth+float32(r.perX*dx), r.farthest) <= stored+rounding {
		lit += weight
	}
	return lit, total + weight
}
