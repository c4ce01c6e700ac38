package ray

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/texture"
)

// A surface is what one part of an object is made of.
type surface struct {
	material   material.Material
	attributes *attributes // nil unless it belongs to a mesh
	transform  affine

	color, normals, heights, gloss, occlusion, glow layer
	colorGen, mapGen                                *affine // nil for the shape's own coordinates
	normalStrength, heightStrength                  float64

	reflect, transmit, scatter vecmath.Vec3
	index                      float64

	colored, textured bool // it has vertex colours; it has any texture or map
	opaque            bool // it stops a shadow ray everywhere
	polished          bool // it scatters nothing, so lamps show only in its highlights

	singleSided, unlit bool
	cutoff             float32 // the alpha under which it is a hole, and from which it is opaque; 0 for none
}

// A layer is a texture, which is nil if it is not used, and the set of coordinates that it is laid by.
type layer struct {
	*texture.Texture
	set int
}

var black vecmath.Vec3

// addSurface returns the number of a new surface for a part of o that has its own material, or nil.
func (b *builder) addSurface(o *placed, own *mesh.Material, at *attributes) (uint32, error) {
	m := cmp.Or(o.Material, own, &mesh.Material{Material: material.Default()})
	if !finite(slices.Concat(m.Ambient[:], m.Diffuse[:], m.Specular[:], m.Emission[:], []float32{m.Shininess})...) || m.Shininess < 0 {
		return 0, fmt.Errorf("material %q has a number that is not finite, or a negative shininess", m.Name)
	}
	s := surface{
		material: m.Material, attributes: at, transform: o.transform, colorGen: o.texGen, mapGen: o.texGen,
		reflect: vecmath.V3(o.Optics.Reflect), transmit: vecmath.V3(o.Optics.Transmit), scatter: vecmath.V3(o.Optics.Scatter),
		index: float64(cmp.Or(o.Optics.Index, 1)), colored: at != nil && len(at.colors) > 0,
	}
	// Maps mean nothing on a mesh that has no coordinates to lay them by.
	if at == nil || len(at.texCoords[0]) > 0 || o.texGen != nil {
		for _, slot := range []struct {
			name string
			from *mesh.Map
			to   *layer
		}{
			{"colour", m.ColorMap, &s.color}, {"normal", m.NormalMap, &s.normals}, {"height", m.HeightMap, &s.heights},
			{"specular", m.SpecularMap, &s.gloss}, {"occlusion", m.OcclusionMap, &s.occlusion}, {"emission", m.EmissionMap, &s.glow},
		} {
			t, err := b.convert(slot.from)
			if err != nil {
				return 0, fmt.Errorf("the %s map of material %q: %w", slot.name, m.Name, err)
			}
			if t != nil {
				*slot.to = layer{t, slot.from.Set}
			}
		}
	}
	s.normalStrength, s.heightStrength = strength(m.NormalMap), strength(m.HeightMap)
	if o.Texture != nil {
		if o.Texture.Size()[0] == 0 {
			return 0, errors.New("the texture is empty: make it with texture.New")
		}
		s.color = layer{Texture: o.Texture}
		if solid := o.Texture.Size()[2] > 0; solid && o.texGen == nil {
			s.colorGen = &affine{linear: basis{vec{X: 1}, vec{Y: 1}, vec{Z: 1}}}
		}
	}
	s.textured = s.color.Texture != nil || s.mapped()
	// A ray that has gone into glass must find its way out.
	s.singleSided, s.unlit, s.cutoff = m.SingleSided && at != nil && s.transmit == black, m.Unlit, m.AlphaCutoff
	s.opaque = s.transmit == black && s.color.Texture == nil && (s.colored && !at.seeThrough || !s.colored && m.Diffuse[3] >= 1)
	s.polished = vecmath.V4(m.Diffuse).XYZ() == black && s.scatter == black && !s.colored
	b.textured = b.textured || s.textured
	b.surfaces = append(b.surfaces, s)
	return uint32(len(b.surfaces) - 1), nil
}

// mapped reports whether a surface has any map but that of its colour.
func (s *surface) mapped() bool {
	return cmp.Or(s.normals.Texture, s.heights.Texture, s.gloss.Texture, s.occlusion.Texture, s.glow.Texture) != nil
}

func strength(m *mesh.Map) float64 {
	if m == nil || m.Strength == 0 {
		return 1
	}
	return float64(m.Strength)
}

// convert makes a map into a texture that is filtered trilinearly.
func (b *builder) convert(m *mesh.Map) (*texture.Texture, error) {
	if t, done := b.maps[m]; done || m == nil {
		return t, nil
	}
	if !finite(m.Strength) {
		return nil, fmt.Errorf("its strength is %v", m.Strength)
	}
	if m.Set < 0 {
		return nil, fmt.Errorf("its set of coordinates is %d", m.Set)
	}
	image, err := texture.FromImage(m.Image)
	if err != nil {
		return nil, err
	}
	sampling := texture.Sampling{Wrap: [3]texture.Wrap{texture.Wrap(m.Wrap[0]), texture.Wrap(m.Wrap[1])}}
	if m.Nearest {
		sampling.Magnify = texture.Nearest
	}
	if m.Clamp {
		sampling.Wrap = [3]texture.Wrap{texture.ClampToEdge, texture.ClampToEdge}
	}
	b.maps[m], err = texture.New(2, image.Mipmaps(), sampling)
	return b.maps[m], err
}

// A finish is a surface as it is at one hit, after vertex colours, textures and maps.
type finish struct {
	material material.Material
	texel    vecmath.Vec4
	normal   vec // as the bump maps tilt it
	glow     vecmath.Vec3
}

func (f *finish) opacity() float32 {
	return float32(vecmath.Saturate(f.material.Diffuse[3]) * f.texel.W)
}

// paint sets the part of a finish that decides its opacity.
func (h *hit) paint(steps *footprint, f *finish) {
	s := h.surface
	f.material, f.texel, f.normal = s.material, vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1}, h.normal
	if s.colored {
		color := h.facet.color(s.attributes).Array()
		f.material.Ambient, f.material.Diffuse = color, color
	}
	if s.color.Texture != nil {
		p := h.patch(steps, s.colorGen, s.color.set)
		f.texel = p.sample(s.color.Texture)
	}
	if s.cutoff > 0 {
		kept := f.opacity() >= s.cutoff
		if f.material.Diffuse[3], f.texel.W = 0, 1; kept {
			f.material.Diffuse[3] = 1
		}
	}
}

// applyMaps completes a painted finish.
func (h *hit) applyMaps(steps *footprint, f *finish) {
	s := h.surface
	if !s.mapped() {
		return
	}
	bumps := cmp.Or(s.normals, s.heights)
	p := h.patch(steps, s.mapGen, bumps.set)
	sample := func(l layer) vecmath.Vec4 {
		if l.set == bumps.set {
			return p.sample(l.Texture)
		}
		own := h.patch(steps, s.mapGen, l.set)
		return own.sample(l.Texture)
	}
	if s.glow.Texture != nil {
		f.glow = sample(s.glow).XYZ()
	}
	if s.gloss.Texture != nil {
		f.material.Specular = vecmath.V4(f.material.Specular).Mul(sample(s.gloss)).Array()
	}
	if s.occlusion.Texture != nil {
		f.material.Ambient = vecmath.V4(f.material.Ambient).Scale(sample(s.occlusion).X).Array()
	}
	if bumps.Texture != nil {
		f.normal = h.bump(steps, &p)
	}
}

// relief is how high white stands above black in a height map, in widths of a texel.
const relief = 8

// bump tilts the normal within the frame of the directions in which s and t grow.
func (h *hit) bump(steps *footprint, p *patch) vec {
	x, y := p.change[0], p.change[1]
	area := float64(x.X*y.Y) - float64(x.Y*y.X)
	if area == 0 || math.IsNaN(area) {
		return h.normal
	}
	alongS := steps[0].Scale(y.Y / area).Sub(steps[1].Scale(x.Y / area))
	alongT := steps[1].Scale(x.X / area).Sub(steps[0].Scale(y.X / area))
	tangent := alongS.Sub(h.normal.Scale(alongS.Dot(h.normal))).QuickUnit()
	frame := basis{tangent, h.normal.Cross(tangent).Along(alongT), h.normal}

	tilted := vec{Z: 1}
	if t := h.surface.normals.Texture; t != nil {
		tilted = vecmath.Widen(p.sample(t).XYZ().Array()).Scale(2).Sub(vec{X: 1, Y: 1, Z: 1})
		tilted.X, tilted.Y = float64(tilted.X*h.surface.normalStrength), float64(tilted.Y*h.surface.normalStrength)
	}
	if t := h.surface.heights.Texture; t != nil {
		level, size := p.level(t), vecmath.Widen(t.Size())
		apart := float64(vecmath.Exp2(vecmath.Max(level, 0))) // texels of the full image, in one of this level
		slope := func(texel vec) float64 {
			step := texel.Scale(apart)
			return float64(t.At(p.at.Add(step).Narrow(), level)[0]-t.At(p.at.Sub(step).Narrow(), level)[0]) / (2 * apart)
		}
		tilted = tilted.Sub(vec{X: slope(vec{X: 1 / size.X}), Y: slope(vec{Y: 1 / size.Y}), Z: 0}.Scale(relief * h.surface.heightStrength * tilted.Z))
	}
	return frame.apply(tilted).QuickUnit()
}
