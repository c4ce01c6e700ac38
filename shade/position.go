package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

func (p *Program) addPosition() {
	if p.draw.Homogeneous {
		p.add(homogeneousStage, batch.Position)
	} else {
		p.add(positionStage, batch.Position)
	}
}

func positionStage(_ *Program, f *batch.Fragments, _ int) {
	interpolate(f, batch.Position, &f.Position, 3)
}

// homogeneousStage divides by w at each pixel, since only the undivided position is linear across a primitive.
func homogeneousStage(_ *Program, f *batch.Fragments, n int) {
	interpolate(f, batch.Position, &f.Position, 4)
	divide(&f.Position, n)
}

func divideKernel(positions *batch.Vec4s, n int) {
	for i := range lanes.Padded(n) {
		positions.SetXYZ(i, batch.Cartesian(positions.At(i)))
	}
}

// surfaceSteps returns the ways that the surface runs from fragment i to the next pixel in x and in y, in
// eye space. They are both too long by the size of the position's w.
func surfaceSteps(d *batch.Shading, f *batch.Fragments, positions *batch.RunPlanes, i int) (x, y vecmath.Vec3) {
	at, perX, perY := withSlopes(f, positions, i)
	x, y = perX.XYZ(), perY.XYZ()
	if d.Homogeneous {
		point := batch.Cartesian(at)
		x, y = x.Sub(point.Scale(perX.W)), y.Sub(point.Scale(perY.W))
		if at.W < 0 {
			x, y = x.Neg(), y.Neg()
		}
	}
	return x, y
}
