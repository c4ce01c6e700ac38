package shade

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/texture"
)

// New returns a shader for raster's Framebuffer.Fill. A nil s stands for the zero State.
//
// Under [Phong], it lights a surface of material m at each pixel, from the vertices' positions and
// normals. Under [Flat] and [Gouraud] it starts from the vertices' colours, which
// [light.Equation.At] can provide, and so it does if lighting or m is nil.
func New(s *State, lighting *light.Equation, m *material.Material) (*Program, error) {
	s = cmp.Or(s, &State{})
	if err := s.check(); err != nil {
		return nil, err
	}
	draw := batch.Shading{Positional: true}
	if s.Model == Phong && lighting != nil && m != nil {
		draw.Surface.Material, draw.Separate = batch.NewMaterial(m), lighting.Model().SeparateSpecular
	} else {
		lighting = nil
	}
	p := new(Program)
	p.Set(s, lighting, nil, &draw)
	return p, nil
}

func (s *State) check() error {
	switch t := &s.Texturing; {
	case s.Model > Phong:
		return fmt.Errorf("shade: Model is %d, but it must be Gouraud, Flat or Phong", s.Model)
	case t.Channels > Intensity:
		return fmt.Errorf("shade: Texturing.Channels is %d, but it must be from ColorAndAlpha to Intensity", t.Channels)
	case t.Function > Add:
		return fmt.Errorf("shade: Texturing.Function is %d, but it must be from Modulate to Add", t.Function)
	case s.Fog.Mode > Exp2Fog:
		return fmt.Errorf("shade: Fog.Mode is %d, but it must be from NoFog to Exp2Fog", s.Fog.Mode)
	}
	for _, t := range []*texture.Texture{s.Texturing.Texture, s.Maps.Normal, s.Maps.Height, s.Maps.Specular, s.Maps.Occlusion} {
		if t != nil && t.Size()[0] == 0 {
			return errors.New("shade: a texture has no texels: make it with texture.New")
		}
	}
	return nil
}
