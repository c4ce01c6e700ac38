package gl

// GenerateMipmap makes the smaller levels of the texture bound to target from its base level, each
// by halving the one before.
func (c *Context) GenerateMipmap(target Enum) {
	switch object := c.boundTexture(target); {
	case c.recording:
		c.record(func(c *Context) { c.GenerateMipmap(target) })
	case c.inBlock || object == nil:
		c.reject(unknownTarget, "GenerateMipmap", target)
	default:
		c.makeMipmaps(object)
	}
}

// followBaseLevel does what GENERATE_MIPMAP asks for after a level has changed.
func (c *Context) followBaseLevel(object *textureObject, changed int) {
	if object.params.generateMipmap && changed == object.params.baseLevel {
		c.makeMipmaps(object)
	}
}

func (c *Context) makeMipmaps(object *textureObject) {
	first, last := object.params.baseLevel, min(object.params.maxLevel, maxLevels-1)
	if first >= last || object.levels[first].empty() {
		return
	}
	base := &object.levels[first]
	for i, m := range base.image().Mipmaps() {
		if i > 0 && first+i <= last {
			c.setLevel(object, first+i, textureLevel{extent{m.Width, m.Height, m.Depth}, base.internalFormat, base.format, m.Pix, false})
		}
	}
}
