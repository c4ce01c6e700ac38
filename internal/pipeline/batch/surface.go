package batch

import (
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/material"
)

// A Material is a material.Material in four vectors. Diffuse.W is the opacity, and Specular.W the
// shininess.
type Material struct{ Ambient, Diffuse, Specular, Emission vecmath.Vec4 }

// NewMaterial converts a material.
func NewMaterial(m *material.Material) Material {
	return Material{
		Ambient:  vecmath.V4(m.Ambient),
		Diffuse:  vecmath.V4(m.Diffuse),
		Specular: vecmath.V4(m.Specular).XYZ().WithW(m.Shininess),
		Emission: vecmath.V4(m.Emission),
	}
}

// Tracking says which of a material's colours are replaced by each point's own.
type Tracking struct{ Ambient, Diffuse, Specular, Emission bool }

// Track returns m with its tracked colours replaced.
func (m Material) Track(t *Tracking, color vecmath.Vec4) Material {
	if t.Ambient {
		m.Ambient = color
	}
	if t.Diffuse {
		m.Diffuse = color
	}
	if t.Specular {
		m.Specular = color.XYZ().WithW(m.Specular.W)
	}
	if t.Emission {
		m.Emission = color
	}
	return m
}

// A Surface tells the lighting equation what the points of a batch are made of, and which of
// their arrays to read.
type Surface struct {
	Material Material
	Tracking Tracking
	Varying  bool // each point has its own material

	Normalize bool // the normals are not of length 1 yet
	Reverse   bool // light the back: the normals count as reversed

	Bumped      bool // Points.Bumped is filled
	BumpProduct bool // the diffuse factor is max(N·L, 0)·max(N′·L, 0)
	Glossed     bool // Points.Gloss is filled
	Occluded    bool // Points.Occlusion is filled
	Shadowed    bool // Points.Visible is filled, for every light
}
