package gl

import "github.com/limn/limn/internal/pipeline/texels"

// GenerateMipmap makes the smaller levels of the texture bound to target from its base level, each
// by halving the one before. The faces of a cube map must all have one size and format.
func (c *Context) GenerateMipmap(target Enum) {
	switch object := c.boundTexture(target); {
	case c.recording:
		c.record(func(c *Context) { c.GenerateMipmap(target) })
	case c.inBlock || object == nil || target == TEXTURE_RECTANGLE:
		c.reject(badEnum("the target must be TEXTURE_1D, TEXTURE_2D, TEXTURE_3D or TEXTURE_CUBE_MAP"), "GenerateMipmap", target)
	default:
		if f := c.generateMipmap(object); f.failed() {
			c.reject(f, "GenerateMipmap", target)
		}
	}
}

func (c *Context) generateMipmap(object *textureObject) (f fault) {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	kind, base := object.store.Kind(), object.params.baseLevel
	if kind == texels.Cube && base < object.params.maxLevel && object.store.Complete(base, base) == 0 {
		return badOperation("the six faces must all have an image, of one size and format")
	}
	for face := 0; face < kind.Faces() && !f.failed(); face++ {
		f = c.makeMipmaps(textureImage{object, face, base}, object.params.maxLevel)
	}
	return f
}

// followBaseLevel does what GENERATE_MIPMAP asks for after an image has been defined or changed.
func (c *Context) followBaseLevel(im textureImage) fault {
	if p := &im.object.params; p.generateMipmap && im.level == p.baseLevel {
		return c.makeMipmaps(im, p.maxLevel)
	}
	return noFault
}

// makeMipmaps makes the levels after an image, as far as last.
func (c *Context) makeMipmaps(base textureImage, last int) fault {
	object, more := base.object, 0
	last = min(last, levelsOf(object.store.Kind())-1)
	level := base.level
	for shape := base.shape(); level < last && shape.Texels() > 1; {
		level, shape = level+1, shape.Half()
		old := object.store.Shape(base.face, level)
		if more += shape.Texels() - old.Texels(); shape != old {
			c.surfaces.stale = true
		}
	}
	if f := c.reserveTexels(object, more); f.failed() || level == base.level {
		return f
	}
	object.store.MakeMipmaps(c.textures.client, base.face, base.level, level)
	for formats := &object.formats[base.face]; level > base.level; level-- {
		formats[level] = formats[base.level]
	}
	object.drawer = nil
	c.textureChanged(object)
	return noFault
}
