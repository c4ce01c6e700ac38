package gl

import (
	"fmt"
	"math/bits"

	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/texture"
)

const (
	maxCubeSize = 4096 // so that all six faces fit within maxTexels

	// maxTexels is the largest level: 16384² texels, or a quarter of that where addresses have 32 bits.
	maxTexels = 1 << (24 + bits.UintSize/16)
	// maxSharedTexels bounds the images of all named textures: 8 GiB, or 1 where addresses have 32 bits.
	maxSharedTexels int64 = 1 << (25 + 3*bits.UintSize/32)
)

func init() {
	declare(0, 0,
		constant(MAX_TEXTURE_SIZE, texture.MaxSize),
		constant(MAX_3D_TEXTURE_SIZE, texture.MaxSize3D),
		constant(MAX_CUBE_MAP_TEXTURE_SIZE, maxCubeSize),
		constant(MAX_RECTANGLE_TEXTURE_SIZE, texture.MaxSize),
	)
}

func maxSizeOf(kind texels.Kind) int {
	switch kind {
	case texels.ThreeD:
		return texture.MaxSize3D
	case texels.Cube:
		return maxCubeSize
	}
	return texture.MaxSize
}

func levelsOf(kind texels.Kind) int {
	if kind == texels.Rectangle {
		return 1
	}
	return bits.Len(uint(maxSizeOf(kind)))
}

// An imageTarget is what the target of a call such as TexImage2D names.
type imageTarget struct {
	kind  texels.Kind
	face  int
	proxy bool
}

var proxyTargets = [len(textureTargets)]Enum{PROXY_TEXTURE_1D, PROXY_TEXTURE_2D, PROXY_TEXTURE_3D, PROXY_TEXTURE_CUBE_MAP, PROXY_TEXTURE_RECTANGLE}

// findImageTarget returns false for a target that names no one image, such as TEXTURE_CUBE_MAP.
func findImageTarget(target Enum) (imageTarget, bool) {
	if target >= TEXTURE_CUBE_MAP_POSITIVE_X && target <= TEXTURE_CUBE_MAP_NEGATIVE_Z {
		return imageTarget{kind: texels.Cube, face: int(target - TEXTURE_CUBE_MAP_POSITIVE_X)}, true
	}
	for kind := range textureTargets {
		if target == proxyTargets[kind] || target == textureTargets[kind] && target != TEXTURE_CUBE_MAP {
			return imageTarget{kind: texels.Kind(kind), proxy: target == proxyTargets[kind]}, true
		}
	}
	return imageTarget{}, false
}

func (t imageTarget) checkLevel(level int) fault {
	if levels := levelsOf(t.kind); level < 0 || level >= levels {
		return badValue(fmt.Sprintf("the level must be from 0 to %d", levels-1))
	}
	return noFault
}

// shapeOf returns the shape of an image whose size includes its border, or says why there can be
// no such image, however large the limits.
func (t imageTarget) shapeOf(size extent, border int, format internalFormat) (texels.Shape, fault) {
	sides := [3]int{size.width, size.height, size.depth}
	switch {
	case border != 0 && t.kind == texels.Rectangle:
		return texels.Shape{}, badValue("a rectangle's border must be 0")
	case border != 0 && border != 1:
		return texels.Shape{}, badValue("the border must be 0 or 1")
	case min(sides[0], sides[1], sides[2]) < 0:
		return texels.Shape{}, negativeSize
	}
	for axis := range t.kind.Dimensions() {
		sides[axis] -= 2 * border
	}
	shape := texels.Shape{Width: sides[0], Height: sides[1], Depth: sides[2], Border: border, Format: format.texels, SRGB: format.srgb}
	switch {
	case min(sides[0], sides[1], sides[2]) < 0:
		return shape, badValue("the size must include the border on both sides")
	case t.kind == texels.Cube && shape.Width != shape.Height:
		return shape, badValue("a cube's faces must be square")
	case format.texels.IsDepth() && t.kind == texels.ThreeD:
		return shape, badOperation("a solid texture cannot hold depths")
	}
	return shape, noFault
}

// checkSize says why an image is too large, if it is. For a proxy that is no error.
func (t imageTarget) checkSize(level int, shape texels.Shape) fault {
	switch limit := maxSizeOf(t.kind) >> level; {
	case max(shape.Width, shape.Height, shape.Depth) > limit:
		return badValue(fmt.Sprintf("at level %d, a side must be at most %d", level, limit))
	case shape.Texels()*t.kind.Faces() > maxTexels:
		return fault{OUT_OF_MEMORY, fmt.Sprintf("on this platform, a level has at most %d texels", maxTexels)}
	}
	return noFault
}

// A textureImage names one face of one level. Its methods, and the context's that take one, need
// the textures to be locked.
type textureImage struct {
	object      *textureObject
	face, level int
}

// imageAt returns the image that a target names on the active unit, at a level that has been checked.
func (c *Context) imageAt(t imageTarget, level int) textureImage {
	if !t.proxy {
		return textureImage{c.texturing.bound[c.texturing.active][t.kind], t.face, level}
	}
	proxy := &c.textures.proxies[t.kind]
	if *proxy == nil {
		*proxy = newTextureObject(0, t.kind)
	}
	return textureImage{*proxy, 0, level}
}

// shape returns the zero value for an image that has not been defined.
func (im textureImage) shape() texels.Shape { return im.object.store.Shape(im.face, im.level) }

// format returns the zero value for an image that has not been defined.
func (im textureImage) format() internalFormat {
	return findInternalFormat(im.object.formats[im.face][im.level])
}

// bounds returns the box of all the image's texels. A border lies at −1.
func (im textureImage) bounds() texels.Box { return im.shape().Bounds(im.object.store.Kind()) }

// defineImage makes an image blank, in a shape that has been checked. The zero values take it away.
// It costs no memory until the texels are used.
func (c *Context) defineImage(im textureImage, shape texels.Shape, format internalFormat) fault {
	old := im.shape()
	if f := c.reserveTexels(im.object, shape.Texels()-old.Texels()); f.failed() {
		return f
	}
	im.object.store.Define(c.textures.client, im.face, im.level, shape)
	im.object.formats[im.face][im.level], im.object.drawer = format.name, nil
	if shape != old {
		c.surfaces.stale = true
	}
	c.textureChanged(im.object)
	return noFault
}

func (c *Context) reserveTexels(object *textureObject, more int) fault {
	all := &c.shared.textures
	if object.name == 0 || object.deleted.Load() {
		return noFault
	}
	if all.texels+int64(more) > maxSharedTexels {
		return fault{OUT_OF_MEMORY, fmt.Sprintf("all the textures together may have at most %d texels", maxSharedTexels)}
	}
	all.texels += int64(more)
	object.texels += int64(more)
	return noFault
}

// readImage returns all the texels of an image that has some, from the corner of its border on.
func (c *Context) readImage(im textureImage) texels.Volume {
	return im.object.store.Read(c.textures.client, im.face, im.level)
}

// changeImage returns a box within an image's bounds, which is not empty, to be filled as
// texels.Store.Change says. Call followBaseLevel afterwards.
func (c *Context) changeImage(im textureImage, box texels.Box) texels.Volume {
	im.object.drawer = nil
	c.textureChanged(im.object)
	return im.object.store.Change(c.textures.client, im.face, im.level, box)
}
