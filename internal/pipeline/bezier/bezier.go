// Package bezier evaluates Bézier curves and patches. Package gl makes vertices of the results, ahead
// of the pipeline.
//
// It works in float64, so that two patches with an edge in common round to the same points there.
package bezier

import "github.com/limn/limn/internal/vecmath"

// MaxOrder is the most control points along a side.
const MaxOrder = 30

// A Patch is a grid of control points. A curve is a patch whose order in v is 1.
type Patch struct {
	U, V   Axis
	Points []vecmath.Vec4 // row i, along v, starts at i*V.Order
}

// An Axis is one direction of a patch.
type Axis struct {
	Order    int     // the number of control points
	From, To float32 // the parameter at the first of them, and at the last
}

// weights holds a Bernstein polynomial's value for each control point.
type weights [MaxOrder]float64

// bernstein fills w with the polynomials of an order, at the axis's parameter x.
func (a Axis) bernstein(w *weights, order int, x float32) []float64 {
	t := (float64(x) - float64(a.From)) / (float64(a.To) - float64(a.From))
	w[0] = 1
	for n := 1; n < order; n++ {
		w[n] = t * w[n-1]
		for i := n - 1; i > 0; i-- {
			w[i] = float64((1-t)*w[i]) + float64(t*w[i-1])
		}
		w[0] *= 1 - t
	}
	return w[:order]
}

type point [4]float64

func (p *point) xyz() vecmath.Vec3d { return vecmath.Vec3d{X: p[0], Y: p[1], Z: p[2]} }

// add adds weight × (to − from).
func (p *point) add(weight float64, from, to vecmath.Vec4) {
	p[0] += float64(weight * (float64(to.X) - float64(from.X)))
	p[1] += float64(weight * (float64(to.Y) - float64(from.Y)))
	p[2] += float64(weight * (float64(to.Z) - float64(from.Z)))
	p[3] += float64(weight * (float64(to.W) - float64(from.W)))
}

// sum weighs the control points. With a step, it weighs the differences between each and the one
// that many further on, which gives the direction of a derivative.
func (p *Patch) sum(alongU, alongV []float64, step int) (total point) {
	for i, a := range alongU {
		row := p.Points[i*p.V.Order:]
		for j, b := range alongV {
			var from vecmath.Vec4
			if step > 0 {
				from = row[j]
			}
			total.add(a*b, from, row[j+step])
		}
	}
	return total
}

func (p *Patch) at(u, v float32) point {
	var a, b weights
	return p.sum(p.U.bernstein(&a, p.U.Order, u), p.V.bernstein(&b, p.V.Order, v), 0)
}

// At returns the point with the parameters u and v.
func (p *Patch) At(u, v float32) vecmath.Vec4 {
	at := p.at(u, v)
	return vecmath.Vec4{X: float32(at[0]), Y: float32(at[1]), Z: float32(at[2]), W: float32(at[3])}
}

// Normal returns the unit normal at u and v, or zero where the patch is degenerate. The points of a
// rational patch are divided by their w.
func (p *Patch) Normal(u, v float32, rational bool) vecmath.Vec3 {
	var a, b weights
	du := p.sum(p.U.bernstein(&a, p.U.Order-1, u), p.V.bernstein(&b, p.V.Order, v), p.V.Order)
	dv := p.sum(p.U.bernstein(&a, p.U.Order, u), p.V.bernstein(&b, p.V.Order-1, v), 1)
	if rational {
		// The quotient rule, less its denominator w², which changes no direction.
		at := p.at(u, v)
		for i := range 3 {
			du[i] = float64(du[i]*at[3]) - float64(du[3]*at[i])
			dv[i] = float64(dv[i]*at[3]) - float64(dv[3]*at[i])
		}
	}
	return du.xyz().Cross(dv.xyz()).Unit().Vec3()
}
