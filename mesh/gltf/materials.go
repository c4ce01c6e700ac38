package gltf

import (
	"cmp"
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// A surface is how a shape looks.
type surface struct {
	material *mesh.Material // nil if the file names none
	mappings []mapping      // those that its maps are laid by

	base     vecmath.Vec4 // the linear colour that multiplies a vertex's
	opaque   bool         // a vertex's alpha is ignored
	untinted [4]float32   // the colour of a vertex that has none
}

// tint returns the mesh's colour for a vertex that has the given one in the file.
func (s *surface) tint(linear [4]float64) [4]float32 {
	if s.opaque {
		linear[3] = 1
	}
	c := factor(linear[:]).or(1).Mul(s.base)
	return toSRGB(c.XYZ()).WithW(c.W).Array()
}

// The uses of a texture, in the order in which they are given sets of coordinates.
const (
	colorSlot = iota
	normalSlot
	finishSlot // metalness and roughness, or specular colour and glossiness
	occlusionSlot
	emissionSlot
	slots
)

// A surfaceKey tells surfaces apart. A material makes more than one only if some of the shapes that
// use it lack coordinates for its textures.
type surfaceKey struct {
	material integer // −1 for none
	laid     [slots]bool
}

func (m *materialInfo) textures() (all [slots]*textureInfo) {
	pbr := &m.PBRMetallicRoughness
	all = [...]*textureInfo{pbr.BaseColorTexture, m.NormalTexture, pbr.MetallicRoughnessTexture, m.OcclusionTexture, m.EmissiveTexture}
	if m.Extensions.Unlit != nil {
		return [slots]*textureInfo{colorSlot: pbr.BaseColorTexture}
	}
	if old := m.Extensions.SpecularGlossiness; old != nil {
		all[colorSlot], all[finishSlot] = old.DiffuseTexture, old.SpecularGlossinessTexture
	}
	return all
}

// surface never fails: what is wrong with a material is a warning.
func (r *reader) surface(s *shape) *surface {
	key := surfaceKey{material: -1}
	var info *materialInfo
	if s.Material != nil {
		var err error
		if info, err = pick(r.Materials, *s.Material, "material"); err != nil {
			r.Warnf(0, "%w", err)
		} else if len(r.surfaces) > builder.MaxMaterials {
			r.Warnf(0, "materials beyond the limit of %d are left out", builder.MaxMaterials)
			info = nil
		}
	}
	if info != nil {
		key.material = *s.Material
		for slot, t := range info.textures() {
			if key.laid[slot] = t != nil && s.has(t.mapping().attribute()); t != nil && !key.laid[slot] {
				r.Warnf(0, "material %d: a texture is left out where a mesh has no %s", key.material, t.mapping().attribute())
			}
		}
	}

	if r.surfaces[key] == nil {
		made := &surface{base: grey(1).WithW(1), opaque: true, untinted: material.Default().Diffuse}
		if info != nil {
			r.convert(made, info, key)
		}
		r.surfaces[key] = made
	}
	return r.surfaces[key]
}

// A conversion is a material on its way from glTF's terms to limn's.
type conversion struct {
	*reader
	*surface
	info *materialInfo
	maps [slots]*mesh.Map
}

func (r *reader) convert(s *surface, info *materialInfo, key surfaceKey) {
	c := conversion{reader: r, surface: s, info: info}
	for slot, t := range info.textures() {
		if !key.laid[slot] {
			continue
		}
		if c.maps[slot] = r.texture(t.Index); c.maps[slot] != nil {
			if !slices.Contains(s.mappings, t.mapping()) {
				s.mappings = append(s.mappings, t.mapping())
			}
			c.maps[slot].Set = slices.Index(s.mappings, t.mapping())
		}
	}
	m := &mesh.Material{
		Name:        cmp.Or(info.Name, fmt.Sprint("material ", key.material)),
		SingleSided: !info.DoubleSided, Unlit: info.Extensions.Unlit != nil,
	}
	s.material, s.base = m, info.PBRMetallicRoughness.BaseColorFactor.or(1)
	m.Specular[3], m.Emission[3] = 1, 1
	stated := material.Material{Diffuse: s.base.Array(), Emission: info.EmissiveFactor.or(0).XYZ().WithW(1).Array()}
	if old := info.Extensions.SpecularGlossiness; old != nil && !m.Unlit {
		stated.Diffuse = old.DiffuseFactor.or(1).Array()
		c.specularGlossiness(old)
	} else if !m.Unlit {
		c.metallicRoughness()
	}
	c.alpha()
	c.bumps()
	c.occlusion()
	m.ColorMap = c.maps[colorSlot]
	if !m.Unlit {
		c.emission()
	}

	s.untinted = s.tint([4]float64{1, 1, 1, 1})
	m.Ambient, m.Diffuse = s.untinted, s.untinted
	stated.Shininess = m.Shininess
	m.Stated = &stated
	for _, used := range []**mesh.Map{&m.ColorMap, &m.NormalMap, &m.SpecularMap, &m.OcclusionMap, &m.EmissionMap} {
		*used = r.share(*used)
	}
}

// recolor gives a map a new image, as [assets.Folder.Recolor] does. If that would pass the limit on
// pixels, it warns and returns nil.
func (c *conversion) recolor(m *mesh.Map, how assets.Recoloring, pixel func(own, other color.NRGBA) color.NRGBA) *mesh.Map {
	made, err := c.folder.Recolor(m, how, pixel)
	if err != nil {
		c.Warnf(0, "%s: %w", m.Path, err)
	}
	return made
}

// alpha follows the alpha mode. Clear glass has no alpha in glTF, but that is all that limn has to
// let what is behind it show.
func (c *conversion) alpha() {
	cutoff := or(c.info.AlphaCutoff, 0.5)
	switch mode := c.info.AlphaMode; {
	case mode == "BLEND":
		c.opaque = false
	case mode == "MASK" && cutoff > 0:
		c.opaque, c.material.AlphaCutoff = false, max(fraction(cutoff), 1.0/255)
		if cutoff > 1 {
			c.base.W = 0
		}
		return
	default:
		c.base.W = 1
		if m := c.maps[colorSlot]; m != nil && !c.folder.Opaque(m) {
			c.maps[colorSlot] = c.recolor(m, assets.Recoloring{Name: "opaque"}, func(own, _ color.NRGBA) color.NRGBA {
				own.A = 255
				return own
			})
		}
	}
	const clearest = 0.75
	if t := c.info.Extensions.Transmission; t.TransmissionFactor > 0 && !c.material.Unlit {
		clear := fraction(t.TransmissionFactor) * c.dielectric()
		if t.TransmissionTexture != nil {
			clear *= c.mean(c.texture(t.TransmissionTexture.Index)).X
		}
		c.base.W *= 1 - float32(clearest*clear)
	}
}

func (c *conversion) bumps() {
	if m := c.maps[normalSlot]; m != nil {
		if m.Strength = builder.Narrow(or(c.info.NormalTexture.Scale, 1)); m.Strength != 0 {
			c.material.NormalMap = m
		}
	}
}

func (c *conversion) occlusion() {
	m := c.maps[occlusionSlot]
	if m == nil {
		return
	}
	if strength := fraction(or(c.info.OcclusionTexture.Strength, 1)); strength < 1 {
		m = c.recolor(m, assets.Recoloring{Name: fmt.Sprint("occlusion ", strength)}, func(own, _ color.NRGBA) color.NRGBA {
			return texel(grey(1).Lerp(grey(unit(own.R)), strength), 255)
		})
	}
	c.material.OcclusionMap = m
}

func (c *conversion) emission() {
	strength := float32(min(max(or(c.info.Extensions.Emissive.EmissiveStrength, 1), 0), math.MaxFloat32))
	glow := c.info.EmissiveFactor.or(0).XYZ().Scale(strength)
	// What is too bright for the picture keeps its hue, where clamping each channel would whiten it.
	shown := func(c vecmath.Vec3) vecmath.Vec3 { return toSRGB(c.Scale(1 / max(brightest(c), 1))) }
	switch m := c.maps[emissionSlot]; {
	case glow == grey(0):
	case m != nil && glow == grey(1):
		c.material.EmissionMap = m
	case m != nil:
		c.material.EmissionMap = c.recolor(m, assets.Recoloring{Name: fmt.Sprint("emission ", glow)}, func(own, _ color.NRGBA) color.NRGBA {
			return texel(shown(toLinear(own).Mul(glow)), 255)
		})
	case c.info.EmissiveTexture != nil: // Its image is lost, and a glow all over would hide the model.
	case c.material.ColorMap != nil: // which would multiply the material's own emission
		plain := image.NewNRGBA(image.Rect(0, 0, 1, 1))
		plain.SetNRGBA(0, 0, texel(shown(glow), 255))
		c.material.EmissionMap = &mesh.Map{Image: plain}
	default:
		c.material.Emission = shown(glow).WithW(1).Array()
	}
}
