package gl

import (
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// PrioritizeTextures sets the TEXTURE_PRIORITY of each texture, passing over names that have none.
// Every texture is resident, so a priority changes nothing else.
func (c *Context) PrioritizeTextures(textures []uint32, priorities []float32) {
	switch {
	case len(priorities) < len(textures):
		c.refuse(tooShort(len(textures)), "PrioritizeTextures", sliceLength(len(textures)), sliceLength(len(priorities)))
	case c.recording:
		textures, priorities := slices.Clone(textures), slices.Clone(priorities[:len(textures)])
		c.record(func(c *Context) { c.PrioritizeTextures(textures, priorities) })
	case c.inBlock:
		c.reject(insideBlock, "PrioritizeTextures", sliceLength(len(textures)), sliceLength(len(priorities)))
	default:
		c.shared.textures.Lock()
		defer c.shared.textures.Unlock()
		for i, name := range textures {
			if object := c.shared.textures.get(name); object != nil {
				object.params.priority = vecmath.Saturate(priorities[i])
			}
		}
	}
}

// AreTexturesResident reports whether the textures are all in fast memory, which they always are. As
// OpenGL asks in that case, it leaves residences as it is.
func (c *Context) AreTexturesResident(textures []uint32, residences []bool) bool {
	f := noFault
	switch {
	case len(residences) < len(textures):
		f = tooShort(len(textures))
	case slices.ContainsFunc(textures, func(name uint32) bool { return c.findTexture(name) == nil }):
		f = badValue("there is no texture with one of the names")
	}
	if c.inBlock || f.failed() {
		c.reject(f, "AreTexturesResident", sliceLength(len(textures)), sliceLength(len(residences)))
		return false
	}
	return true
}
