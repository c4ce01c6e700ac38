package gltf

import (
	"cmp"
	"fmt"
	"image/color"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

const (
	// plastic is the share of light that a surface which is no metal mirrors, seen head on.
	plastic = 0.04

	// maxHighlightSide bounds a map of highlights, which are too soft to show finer detail.
	maxHighlightSide = 1024
)

// shininess returns the Blinn-Phong exponent whose highlight is as wide as that of a roughness:
// 2/α² − 2, where α is the roughness squared. A lamp is a point, so a mirror's would be too small to see.
func shininess(roughness float32) float32 {
	const smoothest = 0.2
	alpha := max(roughness, smoothest) * max(roughness, smoothest)
	return 2/(alpha*alpha) - 2
}

// highlight returns the colour of a highlight, given the linear colour that a surface mirrors. It
// fades as it spreads. A smooth surface gathers a lamp's light, so even plastic's is bright.
func highlight(mirrored vecmath.Vec3, roughness float32) vecmath.Vec3 {
	const gathering = 4
	return toSRGB(mirrored.Scale(min(gathering, 1/max(brightest(mirrored), plastic)))).Scale(1 - float32(roughness*roughness))
}

// mean returns the average of a map's channels as they are stored, or white for no map.
func (c *conversion) mean(m *mesh.Map) vecmath.Vec4 {
	if m == nil {
		return grey(1).WithW(1)
	}
	return assets.Mean(m.Image)
}

// dielectric returns the share of the surface that is no metal.
func (c *conversion) dielectric() float32 {
	return 1 - float32(fraction(or(c.info.PBRMetallicRoughness.MetallicFactor, 1))*c.mean(c.maps[finishSlot]).Z)
}

// metallicRoughness sets the highlights. A metal has no diffuse colour in glTF, but with nothing
// around it to mirror it would be black, so it keeps its base colour and tints its highlights.
func (c *conversion) metallicRoughness() {
	pbr, m := &c.info.PBRMetallicRoughness, c.material
	metallic, roughness := fraction(or(pbr.MetallicFactor, 1)), fraction(or(pbr.RoughnessFactor, 1))
	mean := c.mean(c.maps[colorSlot])
	metal := c.base.XYZ().Mul(toLinear(texel(mean.XYZ(), 255)))
	at := func(finish color.NRGBA) vecmath.Vec3 {
		return highlight(grey(plastic).Lerp(metal, metallic*unit(finish.B)), roughness*unit(finish.G))
	}
	m.Shininess = shininess(roughness * c.mean(c.maps[finishSlot]).Y)
	c.setHighlights(fmt.Sprint("metal ", metallic, roughness, metal), at)
}

// setHighlights takes the highlight's colour for each texel of the finish, and a name for that function.
func (c *conversion) setHighlights(name string, at func(finish color.NRGBA) vecmath.Vec3) {
	m, finish := c.material, c.maps[finishSlot]
	mean := c.mean(finish)
	usual := at(texel(mean.XYZ(), uint8(vecmath.Byte(mean.W))))
	m.Specular = usual.WithW(1).Array()
	if finish == nil {
		return
	}
	// The material keeps near the usual strength, since not every shade model reads the map.
	peak := vecmath.Clamp(2*brightest(usual), 0.25, 1)
	m.SpecularMap = c.recolor(finish, assets.Recoloring{Name: name, MaxSide: maxHighlightSide}, func(own, _ color.NRGBA) color.NRGBA {
		return texel(at(own).Scale(1/peak), 255)
	})
	if m.SpecularMap != nil {
		m.Specular = grey(peak).WithW(1).Array()
	}
}

// specularGlossiness sets the colour and the highlights. Here a metal is a surface whose diffuse
// colour is nearly black and whose specular colour is not, and it is given the second.
func (c *conversion) specularGlossiness(old *specularGlossiness) {
	c.base = old.DiffuseFactor.or(1)
	diffuse, specular, glossiness := c.base.XYZ(), old.SpecularFactor.or(1).XYZ(), fraction(or(old.GlossinessFactor, 1))
	colors, finish := c.maps[colorSlot], c.maps[finishSlot]
	c.material.Shininess = shininess(1 - float32(glossiness*c.mean(finish).W))
	c.setHighlights(fmt.Sprint("gloss ", specular, glossiness), func(finish color.NRGBA) vecmath.Vec3 {
		return highlight(specular.Mul(toLinear(finish)), 1-float32(glossiness*unit(finish.A)))
	})

	shown := func(diffuse, specular vecmath.Vec3) vecmath.Vec3 {
		const dark, bright = 0.1, 0.2
		metal := vecmath.Saturate(1-brightest(diffuse)/dark) * vecmath.Saturate((brightest(specular)-plastic)/bright)
		return diffuse.Lerp(specular, metal)
	}
	switch {
	case colors == nil && finish == nil:
		c.base = shown(diffuse, specular).WithW(c.base.W)
	case finish != nil && (colors == nil || colors.Set == finish.Set):
		how := assets.Recoloring{Name: fmt.Sprint("diffuse ", diffuse, specular, colors == nil), Other: finish.Image}
		c.base = grey(1).WithW(c.base.W)
		c.maps[colorSlot] = c.recolor(cmp.Or(colors, finish), how, func(own, other color.NRGBA) color.NRGBA {
			if colors == nil {
				own = color.NRGBA{255, 255, 255, 255}
			}
			return texel(toSRGB(shown(diffuse.Mul(toLinear(own)), specular.Mul(toLinear(other)))), own.A)
		})
	}
}
