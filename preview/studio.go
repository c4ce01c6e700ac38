package preview

import (
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// The lights move with the camera, so that every view is lit alike: a warm key from above on the
// left, a cool fill from the right, and a rim from behind that lifts the outline. Together they
// bring white to about 1 where it faces the key.
var (
	toKey = vecmath.Vec3{X: -0.5, Y: 0.57, Z: 0.65}.Unit()

	lights = []light.Light{
		lamp(toKey, vecmath.Vec3{X: 0.69, Y: 0.66, Z: 0.61}, 0.8),
		lamp(vecmath.Vec3{X: 0.55, Y: -0.05, Z: 0.83}, vecmath.Vec3{X: 0.24, Y: 0.255, Z: 0.28}, 0.2),
		lamp(vecmath.Vec3{X: 0.7, Y: 0.45, Z: -0.55}, vecmath.Vec3{X: 0.24, Y: 0.25, Z: 0.27}, 0.3),
	}

	lightModel = light.Model{Ambient: [4]float32{0.28, 0.285, 0.3, 1}, LocalViewer: true, TwoSide: true, SeparateSpecular: true}
)

func lamp(towards, color vecmath.Vec3, highlight float32) light.Light {
	l := light.Default()
	l.Position, l.Diffuse = towards.Unit().WithW(0).Array(), color.WithW(1).Array()
	l.Specular = [4]float32{highlight, highlight, highlight, 1}
	return l
}

// satin is the surface of whatever has no material.
var satin = material.Material{
	Diffuse:   [4]float32{0.56, 0.68, 0.85, 1},
	Specular:  [4]float32{0.24, 0.24, 0.24, 1},
	Shininess: 48,
}

const maxShininess = 2048

// dress gives each part the material that it is drawn with.
func (s *subject) dress(o *Options) error {
	plain := satin
	if o.Material != nil {
		plain = *o.Material
	}
	if o.Color != nil {
		plain.Ambient, plain.Diffuse = [4]float32{}, colors.Array(o.Color)
	}
	replaced := o.Material != nil || o.Color != nil
	if replaced {
		s.Colors, s.TexCoords, s.MoreTexCoords = nil, nil, nil
	}

	adapted := map[*mesh.Material]*mesh.Material{}
	for i := range s.Parts {
		given := s.Parts[i].Material
		if replaced {
			given = nil
		}
		if adapted[given] == nil {
			m := mesh.Material{Material: plain}
			if given != nil {
				m = *given
			}
			if err := s.adapt(&m); err != nil {
				return err
			}
			adapted[given] = &m
		}
		s.Parts[i].Material = adapted[given]
	}
	return nil
}

// adapt suits a material to the lights, whatever lights it was made under.
func (s *subject) adapt(m *mesh.Material) error {
	numbers := slices.Concat(m.Ambient[:], m.Diffuse[:], m.Specular[:], m.Emission[:], []float32{m.Shininess})
	if slices.ContainsFunc(numbers, func(x float32) bool { return !(vecmath.Abs(x) <= math.MaxFloat32) }) {
		return fmt.Errorf("material %q has a number that is not finite", m.Name)
	}
	m.Shininess = vecmath.Clamp(m.Shininess, 0, maxShininess)
	// A matt black would show as an outline with no shape.
	const charcoal = 0.16
	if brightest := slices.Max(slices.Concat(m.Diffuse[:3], m.Specular[:3], m.Emission[:3])); brightest < charcoal && !m.Unlit && m.EmissionMap == nil {
		for k := range 3 {
			m.Diffuse[k] += charcoal - brightest
		}
	}
	// Many files have no ambient colour, which would leave the shade black. And a highlight as
	// broad as the surface would wash its colour out, so one is dimmed as it spreads.
	const broad = 12
	for k := range 3 {
		m.Ambient[k] = max(m.Ambient[k], m.Diffuse[k])
		m.Specular[k] *= min(m.Shininess/broad, 1)
	}
	if len(s.TexCoords) == 0 {
		m.ColorMap, m.NormalMap, m.HeightMap, m.SpecularMap, m.OcclusionMap, m.EmissionMap = nil, nil, nil, nil, nil, nil
	}
	return nil
}
