package raster

import (
	"fmt"

	"github.com/limn/limn/internal/batch"
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

// A Vertex is a corner of a triangle that has been projected into the window.
type Vertex struct {
	X, Y  float32 // in pixels from the bottom left corner, so that the first pixel's centre is (½, ½)
	Depth float32 // from 0 to 1
	W     float32 // of the clip coordinates, for perspective correction; 0 stands for 1

	// A shader interpolates those of these that it needs.
	Color    [4]float32
	Position [3]float32 // in eye space
	Normal   [3]float32
	TexCoord [3]float32
}

// Fill draws one triangle, of either winding, and finishes drawing. With no shader, it has the
// colour of c. Fill does not clip: a vertex may lie outside the framebuffer, but x and y must be from
// −8000 to 24384, and W must not be negative.
func (f *Framebuffer) Fill(s *State, shader Shader, a, b, c Vertex) error {
	var v batch.Vertices
	v.Window = lanes.Resize(v.Window, 3)
	for varying := range v.Front {
		v.Front[varying] = lanes.Resize(v.Front[varying], 3)
	}
	for i, corner := range [...]Vertex{a, b, c} {
		if err := corner.storeIn(&v, i); err != nil {
			return err
		}
	}

	pass := new(Pass)
	pass.Set(f, s, shader)
	f.Draw(batch.Jobs{Count: 1, Wave: 1, Varyings: pass.needs.Varyings}, func(_, _ int, binner *Binner) {
		binner.Triangles(pass, &batch.Style{Bounds: f.bounds}, &v, []uint32{0, 1, 2})
	})
	f.Finish()
	return nil
}

func (v Vertex) storeIn(out *batch.Vertices, i int) error {
	inBand := func(x float32) bool { return x >= batch.GuardLow && x <= batch.GuardHigh }
	if !inBand(v.X) || !inBand(v.Y) {
		return fmt.Errorf("raster: a vertex is at (%v, %v), but x and y must be from %d to %d", v.X, v.Y, batch.GuardLow, batch.GuardHigh)
	}
	if v.W == 0 {
		v.W = 1
	}
	if !(v.W > 0) {
		return fmt.Errorf("raster: a vertex has W = %v, but must be in front of the eye, where W is positive", v.W)
	}
	out.Window[i] = batch.Window{X: batch.Snap(v.X), Y: batch.Snap(v.Y), Depth: v.Depth * batch.MaxDepth, InverseW: 1 / v.W}
	out.Front[batch.Color][i] = vecmath.V4(v.Color).Saturate()
	out.Front[batch.Position][i] = vecmath.V3(v.Position).WithW(1)
	out.Front[batch.Normal][i] = vecmath.V3(v.Normal).WithW(0)
	out.Front[batch.TexCoord][i] = vecmath.V3(v.TexCoord).WithW(1)
	return nil
}
