package shade

import (
	"github.com/limn/limn/internal/batch"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
)

// New returns a shader for raster's Framebuffer.Fill.
//
// Under [Phong], it lights a surface of material m at each pixel, from the vertices' positions and
// normals. Under [Flat] and [Gouraud] it starts from the vertices' colours, which
// [light.Equation.At] can provide, and so it does if lighting or m is nil.
func New(s *State, lighting *light.Equation, m *material.Material) *Program {
	draw := batch.Shading{Positional: true}
	if s.Model == Phong && lighting != nil && m != nil {
		draw.Surface.Material, draw.Separate = batch.NewMaterial(m), lighting.Model().SeparateSpecular
	} else {
		lighting = nil
	}
	p := new(Program)
	p.Set(s, lighting, &draw)
	return p
}
