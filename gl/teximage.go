package gl

import (
	"fmt"
	"image"
	"reflect"

	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/texture"
)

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
// is complete under every filter. They are those of [texture.Image.Mipmaps], so a cut-out gets no
// dark halo.
func (c *Context) TexImage(img image.Image) {
	if value := reflect.ValueOf(img); img == nil || value.Kind() == reflect.Pointer && value.IsNil() {
		c.refuse(badValue("there is no image"), "TexImage", "nil")
		return
	}
	bounds := img.Bounds()
	target, shape := imageTarget{kind: texels.TwoD}, texels.Shape{Width: bounds.Dx(), Height: bounds.Dy(), Depth: 1}
	if f := target.checkSize(0, shape); f.failed() {
		c.refuse(f, "TexImage", bounds)
		return
	}
	converted, err := texture.FromImage(img)
	if err != nil {
		c.refuse(badValue("the image is empty"), "TexImage", bounds)
		return
	}
	c.perform(func(c *Context) {
		if c.inBlock {
			c.reject(insideBlock, "TexImage", bounds)
		} else if f := c.setImageAndMipmaps(c.imageAt(target, 0), shape, converted.Pix); f.failed() {
			c.reject(f, "TexImage", bounds)
		}
	})
}

func (c *Context) setImageAndMipmaps(im textureImage, shape texels.Shape, rgba []byte) fault {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	if f := c.defineImage(im, shape, findInternalFormat(RGBA)); f.failed() {
		return f
	}
	c.changeImage(im, im.bounds()).SetBytes(rgba)
	im.object.store.WeighByAlpha(c.textures.client, im.face, im.level)
	return c.makeMipmaps(im, texels.MaxLevels)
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
	format := findInternalFormat(internalFormat)
	target, layout, f := u.check()
	if target.proxy {
		// A proxy answers at once, and is never recorded.
		defer func(was bool) { c.recording = was }(c.recording)
		c.recording = false
	}
	var shape texels.Shape
	var words []uint32
	if !f.failed() && format.name == 0 {
		f = badValue("there is no such internal format")
	}
	if !f.failed() {
		if shape, f = target.shapeOf(u.size, 0, format); !f.failed() {
			f = format.accepts(u.format)
		}
	}
	if !f.failed() {
		if f = target.checkSize(u.level, shape); f.failed() && target.proxy {
			shape, format, f = texels.Shape{}, findInternalFormat(0), noFault
		} else if !f.failed() && !target.proxy && c.givesPixels(pixels) {
			words, f = c.unpackTexels(u, layout, pixels)
		}
	}
	if f.failed() {
		refuse(c, f)
		return
	}
	c.perform(func(c *Context) {
		c.shared.textures.Lock()
		defer c.shared.textures.Unlock()
		im, f := c.imageAt(target, u.level), insideBlock
		if !c.inBlock {
			f = c.defineImage(im, shape, format)
		}
		if !f.failed() {
			f = c.storeTexels(im, im.bounds(), words)
		}
		if f.failed() {
			refuse(c, f)
		}
	})
}

// check finds the faults in all but the internal format and the sizes of the image and the slice.
func (u upload) check() (imageTarget, pixelLayout, fault) {
	layout, f := findPixelLayout(u.format, u.typ)
	target, ok := findImageTarget(u.target)
	switch {
	case !ok || target.kind.Dimensions() != u.dimensions:
		f = badEnum(fmt.Sprintf("the target must be %v", textureTargets[u.dimensions-1]))
	case target.checkLevel(u.level).failed():
		f = target.checkLevel(u.level)
	case min(u.size.width, u.size.height, u.size.depth) < 0:
		f = negativeSize
	case u.format == STENCIL_INDEX:
		f = badEnum("a texture cannot hold stencil values")
	}
	return target, layout, f
}

// unpackTexels converts a program's pixels to packed rows of words.
func (c *Context) unpackTexels(u upload, layout pixelLayout, pixels []byte) (words []uint32, f fault) {
	f = c.withUnpackImage(layout, u.size, u.dimensions == 3, pixels, func(im pixel.Image) fault {
		if im.Empty() {
			return noFault
		}
		transfer := c.pixelTransfer()
		words = make([]uint32, im.Width*im.Height*im.Layers)
		for z := range im.Layers {
			for y := range im.Height {
				im.Unpack(words[(z*im.Height+y)*im.Width:][:im.Width], 0, y, z, &transfer, pixel.Unchanged)
			}
		}
		return noFault
	})
	return words, f
}

func (c *Context) storeTexels(im textureImage, box texels.Box, words []uint32) fault {
	if format := im.shape().Format; len(words) > 0 {
		for row := range c.changeImage(im, box).Rows() {
			words = words[copy(row, words):]
			format.Keep(row)
		}
	}
	return c.followBaseLevel(im)
}

// TexSubImage2D replaces a rectangle of an image that [Context.TexImage2D] gave, from its bottom
// left corner (x, y).
func (c *Context) TexSubImage2D(target Enum, level, x, y, width, height int, format, typ Enum, pixels []byte) {
	length := sliceLength(len(pixels))
	refuse := func(c *Context, f fault) {
		c.refuse(f, "TexSubImage2D", target, level, x, y, width, height, format, typ, length)
	}
	u := upload{2, target, level, extent{width, height, 1}, format, typ}
	var words []uint32
	t, layout, f := u.check()
	if !f.failed() && t.proxy {
		f = badEnum("a proxy has no texels")
	}
	if !f.failed() {
		if f = t.checkSize(level, texels.Shape{Width: width, Height: height, Depth: 1}); !f.failed() {
			words, f = c.unpackTexels(u, layout, pixels)
		}
	}
	if f.failed() {
		refuse(c, f)
		return
	}
	c.perform(func(c *Context) {
		if f := c.replaceTexels(c.imageAt(t, level), u, x, y, words); f.failed() {
			refuse(c, f)
		}
	})
}

func (c *Context) replaceTexels(im textureImage, u upload, x, y int, words []uint32) fault {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	shape, format := im.shape(), im.format()
	switch f := format.accepts(u.format); {
	case c.inBlock || format.name == 0:
		return badOperation("the texture has no image at this level")
	case x < 0 || y < 0 || u.size.width > shape.Width-x || u.size.height > shape.Height-y:
		return badValue(fmt.Sprintf("the rectangle must lie within the image, which is %dx%d", shape.Width, shape.Height))
	case f.failed() || u.size.empty():
		return f
	}
	return c.storeTexels(im, texels.BoxAt(x, y, 0, u.size.width, u.size.height, 1), words)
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
	t, ok := findImageTarget(target)
	if !ok {
		return answer{fault: unknownTarget}
	}
	if f := t.checkLevel(level); f.failed() {
		return answer{fault: f}
	}
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	im := c.imageAt(t, level)
	switch width, height, depth := im.bounds().Size(); pname {
	case TEXTURE_WIDTH:
		return numbers(width)
	case TEXTURE_HEIGHT:
		return numbers(height)
	case TEXTURE_DEPTH:
		return numbers(depth)
	case TEXTURE_BORDER:
		return numbers(im.shape().Border)
	case TEXTURE_INTERNAL_FORMAT:
		return numbers(max(im.format().name, 1))
	}
	if size, ok := im.format().bits(pname); ok {
		return numbers(size)
	}
	return answer{}
}
