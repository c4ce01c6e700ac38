package raster

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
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

// Fill draws one triangle, of either winding, and finishes drawing. A nil s stands for the zero State,
// and with no shader the triangle has the colour of c. Fill does not clip: a vertex may lie outside the
// framebuffer, but x and y must be from −8000 to 24384, the depth from 0 to 1, and W not negative.
func (f *Framebuffer) Fill(s *State, shader Shader, a, b, c Vertex) error {
	if f.Bounds().Empty() {
		return errors.New("raster: the Framebuffer has no pixels: make it with NewFramebuffer")
	}
	s = cmp.Or(s, &State{})
	if err := s.check(); err != nil {
		return err
	}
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
		binner.Triangles(pass, &batch.Style{Bounds: f.Bounds()}, &v, []uint32{0, 1, 2})
	})
	f.Finish()
	return nil
}

func (s *State) check() error {
	if pass := max(s.Alpha.Pass, s.Stencil.Pass, s.Depth.Pass); pass > Always {
		return fmt.Errorf("raster: a comparison is %d, but it must be from Never to Always", pass)
	}
	if op := max(s.Stencil.OnFail, s.Stencil.OnDepthFail, s.Stencil.OnPass); op > DecrementWrap {
		return fmt.Errorf("raster: a stencil operation is %d, but it must be from Keep to DecrementWrap", op)
	}
	if factor := max(s.Blend.Source, s.Blend.Destination, s.Blend.SourceAlpha, s.Blend.DestinationAlpha); factor > SourceAlphaSaturate {
		return fmt.Errorf("raster: a blend factor is %d, but it must be from Zero to SourceAlphaSaturate", factor)
	}
	return nil
}

func (v Vertex) storeIn(out *batch.Vertices, i int) error {
	inBand := func(x float32) bool { return x >= batch.GuardLow && x <= batch.GuardHigh }
	if !inBand(v.X) || !inBand(v.Y) {
		return fmt.Errorf("raster: a vertex is at (%v, %v), but x and y must be from %d to %d", v.X, v.Y, batch.GuardLow, batch.GuardHigh)
	}
	if !(v.Depth >= 0 && v.Depth <= 1) {
		return fmt.Errorf("raster: a vertex has the depth %v, but it must be from 0 to 1", v.Depth)
	}
	if v.W == 0 {
		v.W = 1
	}
	if !(v.W > 0 && v.W <= math.MaxFloat32) {
		return fmt.Errorf("raster: a vertex has W = %v, but must be in front of the eye, where W is positive and finite", v.W)
	}
	out.Window[i] = batch.Window{X: batch.Snap(v.X), Y: batch.Snap(v.Y), Depth: v.Depth * batch.MaxDepth, InverseW: 1 / v.W}
	out.Front[batch.Color][i] = vecmath.V4(v.Color).Saturate()
	out.Front[batch.Position][i] = vecmath.V3(v.Position).WithW(1)
	out.Front[batch.Normal][i] = vecmath.V3(v.Normal).WithW(0)
	out.Front[batch.TexCoord][i] = vecmath.V3(v.TexCoord).WithW(1)
	return nil
}
