package gl

import (
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/pipeline/texels"
)

// A textureView is a layer of a texture's image, as a framebuffer's attachment sees it. It is the
// target.Memory of its buffers, and follows the texels when they move.
type textureView struct {
	textureImage
	layer int

	// The image as it was when the view was made.
	shape  texels.Shape
	format internalFormat

	plane   texels.Plane
	buffers []*target.Buffer
}

// viewTexture returns a view of a face, level and layer, which need not have been defined.
func (c *Context) viewTexture(object *textureObject, face, level, layer int) *textureView {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	im := textureImage{object, face, level}
	return &textureView{textureImage: im, layer: layer, shape: im.shape(), format: im.format()}
}

// defined reports whether the view has any texels.
func (v *textureView) defined() bool { return v.shape.Texels() > 0 && v.layer < v.shape.Depth }

// Row returns the texels of a row, counting from the bottom.
func (v *textureView) Row(y int) []uint32 { return v.plane.Row(y) }

// isCurrent reports whether the image still has the shape that the view was made for.
func (c *Context) isCurrent(v *textureView) bool {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	return v.textureImage.shape() == v.shape
}

// setDrawnTextures names the views, all defined, that later draws go to.
func (c *Context) setDrawnTextures(views ...*textureView) {
	if len(c.textures.drawn) > 0 {
		c.flushQueue() // which lets other contexts see what has been drawn
	}
	clear(c.textures.drawn)
	c.textures.drawn = append(c.textures.drawn[:0], views...)
	c.dirty |= dirtyState
}

// drawsInto reports whether draws go to any of a texture's levels from first to last.
func (c *Context) drawsInto(object *textureObject, first, last int) bool {
	for _, v := range c.textures.drawn {
		if v.object == object && first <= v.level && v.level <= last {
			return true
		}
	}
	return false
}

// claimDrawnTextures lets the views that are drawn into be changed, until the next flush or call on
// a texture.
func (c *Context) claimDrawnTextures() {
	if len(c.textures.drawn) == 0 {
		return
	}
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	for _, v := range c.textures.drawn {
		c.pointView(v, (*texels.Store).Draw)
		v.object.drawer = v
	}
	c.tellOtherContexts()
}

// readView lets a view be read, until the next flush or call on a texture.
func (c *Context) readView(v *textureView) {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	c.pointView(v, (*texels.Store).Hold)
}

func (c *Context) pointView(v *textureView, claim func(s *texels.Store, c *texels.Client, face, level int) texels.Volume) {
	if v.textureImage.shape() == v.shape {
		v.plane = claim(v.object.store, c.textures.client, v.face, v.level).Layer(v.layer)
	} else { // another context has only just defined it anew
		v.plane = texels.NewPlane(v.shape.Width, v.shape.Height)
	}
	if c.textures.claimed = true; v.object.drawer != v {
		for _, b := range v.buffers {
			b.Invalidate()
		}
	}
}
