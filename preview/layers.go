package preview

import (
	"cmp"
	"image"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/texture"
)

// draw draws with the material that is in use, and adds what few materials have: one side, no
// lighting, a cutoff, a glow, or several sets of texture coordinates.
func (c *canvas) draw(m *mesh.Material, mode gl.Enum, vertices []uint32) {
	if len(vertices) == 0 {
		return
	}
	if m.SingleSided && c.culls {
		c.Enable(gl.CULL_FACE)
		defer c.Disable(gl.CULL_FACE)
	}
	if layered(m) {
		c.PushAttrib(gl.ENABLE_BIT | gl.TEXTURE_BIT | gl.COLOR_BUFFER_BIT)
		defer c.PopAttrib()
		c.PushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT)
		defer c.PopClientAttrib()
		c.useLayers(m)
	}
	c.DrawElements(mode, vertices)
}

func layered(m *mesh.Material) bool {
	for _, used := range [...]*mesh.Map{m.ColorMap, m.NormalMap, m.HeightMap, m.SpecularMap, m.OcclusionMap} {
		if used != nil && used.Set != 0 {
			return true
		}
	}
	return m.Unlit || m.AlphaCutoff > 0 || m.EmissionMap != nil
}

// cover draws an opaque part where only its outline matters, which its holes are part of.
func (c *canvas) cover(part mesh.Part) {
	if part.Material.AlphaCutoff == 0 {
		c.draw(&mesh.Material{SingleSided: part.Material.SingleSided}, gl.TRIANGLES, part.Triangles)
		return
	}
	c.PushAttrib(gl.ENABLE_BIT | gl.CURRENT_BIT)
	c.unlit([]mesh.Part{part})
	c.PopAttrib()
}

// useLayers gives each layer a texture unit. The maps that change the lighting all go by the
// coordinates of unit 0, so those are the bumps' if there are any.
func (c *canvas) useLayers(m *mesh.Material) {
	unit := gl.Enum(gl.TEXTURE0)
	layOut := func(set int) {
		if len(c.subject.TexCoords) > 0 {
			c.ClientActiveTexture(unit)
			c.EnableClientState(gl.TEXTURE_COORD_ARRAY)
			c.TexCoordPointer(2, 0, c.subject.texCoords(set))
		}
	}
	add := func(layer *mesh.Map) {
		unit++
		layOut(layer.Set)
		c.ActiveTexture(unit)
		c.Enable(gl.TEXTURE_2D)
		c.BindTexture(gl.TEXTURE_2D, c.texture(layer))
	}
	first := cmp.Or(m.NormalMap, m.HeightMap, m.OcclusionMap, m.SpecularMap, m.ColorMap, blank).Set
	layOut(first)
	if m.ColorMap != nil && m.ColorMap.Set != first {
		c.Disable(gl.TEXTURE_2D)
		add(m.ColorMap)
	}
	if m.SpecularMap != nil && m.SpecularMap.Set != first {
		c.SurfaceMap(gl.SPECULAR_MAP, 0)
	}
	if m.OcclusionMap != nil && m.OcclusionMap.Set != first && !m.Unlit {
		c.SurfaceMap(gl.OCCLUSION_MAP, 0)
		add(c.dimmer(m.OcclusionMap))
	}
	if m.Unlit {
		c.Disable(gl.LIGHTING)
	} else if m.EmissionMap != nil {
		add(m.EmissionMap)
		c.combine(gl.ADD, gl.REPLACE)
	}
	if m.AlphaCutoff > 0 { // Adding what the cutoff lacks of 1 makes just the fragments that stay opaque.
		add(blank)
		c.combine(gl.REPLACE, gl.ADD)
		c.TexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, []float32{0, 0, 0, 1 - m.AlphaCutoff})
		c.Enable(gl.ALPHA_TEST)
		c.AlphaFunc(gl.GEQUAL, 1)
	}
}

func (s *subject) texCoords(set int) []float32 {
	if set == 0 {
		return s.TexCoords
	}
	return s.MoreTexCoords[set-1]
}

// blank is the texture of a unit that reads none, but would be off without one.
var blank = &mesh.Map{Image: image.NewGray(image.Rect(0, 0, 1, 1))}

// combine sets the active unit's operations: on the colour so far and the texel's, and on the alpha
// so far and the constant's.
func (c *canvas) combine(rgb, alpha int) {
	c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.COMBINE)
	c.TexEnvi(gl.TEXTURE_ENV, gl.COMBINE_RGB, rgb)
	c.TexEnvi(gl.TEXTURE_ENV, gl.SRC0_RGB, gl.PREVIOUS)
	c.TexEnvi(gl.TEXTURE_ENV, gl.SRC1_RGB, gl.TEXTURE)
	c.TexEnvi(gl.TEXTURE_ENV, gl.COMBINE_ALPHA, alpha)
	c.TexEnvi(gl.TEXTURE_ENV, gl.SRC0_ALPHA, gl.PREVIOUS)
	c.TexEnvi(gl.TEXTURE_ENV, gl.SRC1_ALPHA, gl.CONSTANT)
}

// dimmer returns a map that multiplies all of the light, and darkens about as much as an occlusion
// map does by multiplying the ambient part.
func (c *canvas) dimmer(occlusion *mesh.Map) *mesh.Map {
	const ambient = 96 // of 255: its share of the light on a typical surface
	if c.dimmers[occlusion] == nil {
		dimmer := *blank
		if texels, err := texture.FromImage(occlusion.Image); err == nil { // An error is reported for the map itself.
			picture := texels.NRGBA()
			for i := 0; i < len(picture.Pix); i += 4 {
				left := uint8(255 - (255-int(picture.Pix[i]))*ambient/255)
				*(*[4]uint8)(picture.Pix[i:]) = [4]uint8{left, left, left, 255}
			}
			dimmer = *occlusion
			dimmer.Image = picture
		}
		c.dimmers[occlusion] = &dimmer
	}
	return c.dimmers[occlusion]
}
