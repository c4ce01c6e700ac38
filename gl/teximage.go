package gl

import (
	"bytes"
	"fmt"
	"image"
	"math/bits"
	"reflect"

	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/texture"
)

// maxTexels is the largest image in all: 16384² texels, or a quarter of that where addresses have 32
// bits and it could not be held beside its mipmaps and its copy for sampling.
const maxTexels = 1 << (24 + bits.UintSize/16)

var proxyTargets = [...]Enum{PROXY_TEXTURE_1D, PROXY_TEXTURE_2D, PROXY_TEXTURE_3D}

// An upload is the arguments of a call that gives texels.
type upload struct {
	dimensions  int
	target      Enum
	level       int
	size        extent
	format, typ Enum
}

// TexImage gives any Go image to the texture bound to TEXTURE_2D, as RGBA with straight alpha. Its
// bottom left corner is at texture coordinates (0, 0). All the mipmaps are made too, so the texture
// is complete under every filter.
func (c *Context) TexImage(img image.Image) {
	if value := reflect.ValueOf(img); img == nil || value.Kind() == reflect.Pointer && value.IsNil() {
		c.refuse(badValue("there is no image"), "TexImage", "nil")
		return
	}
	bounds := img.Bounds()
	u := upload{dimensions: 2, size: extent{bounds.Dx(), bounds.Dy(), 1}}
	if f := u.checkSize(); f.failed() {
		c.refuse(f, "TexImage", bounds)
		return
	}
	converted, err := texture.FromImage(img)
	if err != nil {
		c.refuse(badValue("the image is empty"), "TexImage", bounds)
		return
	}
	mipmaps, shared := converted.Mipmaps(), c.recording
	c.perform(func(c *Context) {
		if c.inBlock {
			c.reject(insideBlock, "TexImage", bounds)
			return
		}
		for i, m := range mipmaps {
			c.setLevel(c.boundTexture(TEXTURE_2D), i, textureLevel{extent{m.Width, m.Height, 1}, RGBA, RGBA, m.Pix, shared})
		}
	})
}

// TexImage2D gives one mipmap level, of any size up to 16384 a side, to the texture bound to
// TEXTURE_2D. Unlike C's, it has no border argument.
//
// The texture keeps what internalFormat says: ALPHA, LUMINANCE, LUMINANCE_ALPHA, INTENSITY, RGB,
// RGBA, or a sized or numeric spelling of one. The pixels, bottom row first, have the components of
// format, each of type typ. Their rows are aligned as [Context.PixelStorei] says: initially to 4
// bytes. With nil pixels the image is blank.
//
// The initial TEXTURE_MIN_FILTER needs mipmaps, and a texture that lacks them is not drawn: call
// [Context.GenerateMipmap], or set that filter to LINEAR.
func (c *Context) TexImage2D(target Enum, level int, internalFormat Enum, width, height int, format, typ Enum, pixels []byte) {
	length := sliceLength(len(pixels))
	c.texImage(upload{2, target, level, extent{width, height, 1}, format, typ}, internalFormat, pixels, func(c *Context, f fault) {
		c.refuse(f, "TexImage2D", target, level, internalFormat, width, height, format, typ, length)
	})
}

// TexImage1D is [Context.TexImage2D] for the single row of TEXTURE_1D.
func (c *Context) TexImage1D(target Enum, level int, internalFormat Enum, width int, format, typ Enum, pixels []byte) {
	length := sliceLength(len(pixels))
	c.texImage(upload{1, target, level, extent{width, 1, 1}, format, typ}, internalFormat, pixels, func(c *Context, f fault) {
		c.refuse(f, "TexImage1D", target, level, internalFormat, width, format, typ, length)
	})
}

// TexImage3D is [Context.TexImage2D] for the layers of TEXTURE_3D, up to 512 texels a side.
func (c *Context) TexImage3D(target Enum, level int, internalFormat Enum, width, height, depth int, format, typ Enum, pixels []byte) {
	length := sliceLength(len(pixels))
	c.texImage(upload{3, target, level, extent{width, height, depth}, format, typ}, internalFormat, pixels, func(c *Context, f fault) {
		c.refuse(f, "TexImage3D", target, level, internalFormat, width, height, depth, format, typ, length)
	})
}

func (c *Context) texImage(u upload, internalFormat Enum, pixels []byte, refuse func(*Context, fault)) {
	level := textureLevel{extent: u.size, internalFormat: internalFormat, format: findBaseFormat(internalFormat), shared: c.recording}
	isProxy := u.target == proxyTargets[u.dimensions-1]
	if isProxy {
		// A proxy answers at once, and is never recorded.
		defer func(was bool) { c.recording = was }(c.recording)
		c.recording = false
	}
	layout, f := u.check(isProxy)
	switch {
	case f.failed():
	case level.format == 0:
		f = badValue("there is no such internal format")
	case level.format == DEPTH_COMPONENT && u.dimensions == 3:
		f = badOperation("a texture of depth has one or two dimensions")
	default:
		f = level.format.accepts(u.format)
	}
	if !f.failed() && !isProxy {
		if f = u.checkSize(); !f.failed() && c.givesPixels(pixels) {
			level.pix, f = c.unpackTexels(u, layout, pixels)
			level.format.keep(level.pix)
		}
	}
	if f.failed() {
		refuse(c, f)
		return
	}
	c.perform(func(c *Context) {
		switch {
		case c.inBlock:
			refuse(c, insideBlock)
		case isProxy && u.checkSize().failed():
			c.textures.proxies[u.dimensions-1][u.level] = textureLevel{}
		case isProxy:
			c.textures.proxies[u.dimensions-1][u.level] = level
		default:
			object := c.boundTexture(u.target)
			c.setLevel(object, u.level, level)
			c.followBaseLevel(object, u.level)
		}
	})
}

func (u upload) maxSize() int {
	if u.dimensions == 3 {
		return texture.MaxSize3D
	}
	return texture.MaxSize
}

// check finds the faults in all but the size of the image and of the slice.
func (u upload) check(isProxy bool) (pixelLayout, fault) {
	layout, f := findPixelLayout(u.format, u.typ)
	switch want, levels := textureTargets[u.dimensions-1], bits.Len(uint(u.maxSize())); {
	case u.target != want && !isProxy:
		f = badEnum(fmt.Sprintf("the target must be %v", want))
	case u.level < 0 || u.level >= levels:
		f = badValue(fmt.Sprintf("the level must be from 0 to %d", levels-1))
	case min(u.size.width, u.size.height, u.size.depth) < 0:
		f = negativeSize
	case u.format == STENCIL_INDEX:
		f = badEnum("a texture cannot hold stencil values")
	}
	return layout, f
}

func (u upload) checkSize() fault {
	switch limit := u.maxSize() >> u.level; {
	case max(u.size.width, u.size.height, u.size.depth) > limit:
		return badValue(fmt.Sprintf("at level %d, a side must be at most %d", u.level, limit))
	case u.size.width*u.size.height*u.size.depth > maxTexels:
		return fault{OUT_OF_MEMORY, fmt.Sprintf("on this platform, an image has at most %d texels", maxTexels)}
	}
	return noFault
}

// unpackTexels converts a program's pixels to packed rows of RGBA bytes.
func (c *Context) unpackTexels(u upload, layout pixelLayout, pixels []byte) ([]byte, fault) {
	var im pixel.Image
	f := c.withUnpackImage(layout, u.size, u.dimensions == 3, pixels, func(given pixel.Image) fault {
		im = given.Clone()
		return noFault
	})
	if f.failed() || im.Empty() {
		return nil, f
	}
	if im.Format == pixel.Depth {
		im.Format = pixel.Red
	}
	rgba, transfer := make([]byte, 4*im.Width*im.Height*im.Layers), c.pixelTransfer()
	for z := range im.Layers {
		for y := range im.Height {
			im.Unpack(pixel.AsWords(rgba)[(z*im.Height+y)*im.Width:][:im.Width], 0, y, z, &transfer, pixel.Unchanged)
		}
	}
	return rgba, noFault
}

func (c *Context) setLevel(object *textureObject, i int, level textureLevel) {
	old := &object.levels[i]
	if old.extent != level.extent || old.format != level.format || !bytes.Equal(old.pix, level.pix) {
		c.imageChanged(object)
	}
	*old = level
}

func (c *Context) imageChanged(object *textureObject) {
	object.upToDate = false
	c.dirty |= c.ifUsed(object)
}

// TexSubImage2D replaces a rectangle of an image that [Context.TexImage2D] gave, from its bottom
// left corner (x, y).
func (c *Context) TexSubImage2D(target Enum, level, x, y, width, height int, format, typ Enum, pixels []byte) {
	length := sliceLength(len(pixels))
	refuse := func(c *Context, f fault) {
		c.refuse(f, "TexSubImage2D", target, level, x, y, width, height, format, typ, length)
	}
	u := upload{2, target, level, extent{width, height, 1}, format, typ}
	var rgba []byte
	layout, f := u.check(false)
	if !f.failed() {
		if f = u.checkSize(); !f.failed() {
			rgba, f = c.unpackTexels(u, layout, pixels)
		}
	}
	if f.failed() {
		refuse(c, f)
		return
	}
	c.perform(func(c *Context) {
		if f := c.replaceTexels(u, x, y, rgba); f.failed() {
			refuse(c, f)
		}
	})
}

func (c *Context) replaceTexels(u upload, x, y int, rgba []byte) fault {
	object := c.boundTexture(u.target)
	level := &object.levels[u.level]
	switch f := level.format.accepts(u.format); {
	case c.inBlock || level.format == 0:
		return badOperation("the texture has no image at this level")
	case x < 0 || y < 0 || u.size.width > level.width-x || u.size.height > level.height-y:
		return badValue(fmt.Sprintf("the rectangle must lie within the image, which is %dx%d", level.width, level.height))
	case f.failed() || u.size.empty():
		return f
	}
	texels, rowSize := level.writable(), 4*u.size.width
	for row := range u.size.height {
		out := texels[4*((y+row)*level.width+x):][:rowSize]
		copy(out, rgba[row*rowSize:])
		level.format.keep(out)
	}
	c.imageChanged(object)
	c.followBaseLevel(object, u.level)
	return noFault
}

// GetTexLevelParameteriv reads TEXTURE_WIDTH, TEXTURE_HEIGHT, TEXTURE_DEPTH, TEXTURE_BORDER or
// TEXTURE_INTERNAL_FORMAT of one image of the bound texture. For a target such as PROXY_TEXTURE_2D,
// the sizes are 0 if the last image given to it was too large.
func (c *Context) GetTexLevelParameteriv(target Enum, level int, pname Enum, params []int) {
	a := c.queryLevel(target, level, pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetTexLevelParameteriv", target, level, pname, sliceLength(len(params)))
	}
}

func (c *Context) queryLevel(target Enum, level int, pname Enum) answer {
	var levels *[maxLevels]textureLevel
	for i, proxy := range proxyTargets {
		switch target {
		case proxy:
			levels = &c.textures.proxies[i]
		case textureTargets[i]:
			levels = &c.texturing.bound[i].levels
		}
	}
	if levels == nil {
		return answer{fault: unknownTarget}
	}
	if level < 0 || level >= maxLevels {
		return answer{fault: badValue(fmt.Sprintf("the level must be from 0 to %d", maxLevels-1))}
	}
	switch l := &levels[level]; pname {
	case TEXTURE_WIDTH:
		return numbers(l.width)
	case TEXTURE_HEIGHT:
		return numbers(l.height)
	case TEXTURE_DEPTH:
		return numbers(l.depth)
	case TEXTURE_BORDER:
		return numbers(0)
	case TEXTURE_INTERNAL_FORMAT:
		return numbers(max(l.internalFormat, 1))
	}
	return answer{}
}
