package gl

import (
	"image"
	"reflect"

	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/texture"
)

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
// TEXTURE_2D or TEXTURE_RECTANGLE, or to a face of the bound cube map, such as
// TEXTURE_CUBE_MAP_POSITIVE_X. Unlike C's, it has no border argument: see [Context.TexImage2DBorder].
//
// The texture keeps what internalFormat says: ALPHA, LUMINANCE, LUMINANCE_ALPHA, INTENSITY, RGB,
// RGBA, SRGB, SRGB_ALPHA, DEPTH_COMPONENT, DEPTH_STENCIL, or a sized or numeric spelling of one. The
// pixels, bottom row first, have the components of format, each of type typ. Their rows are aligned
// as [Context.PixelStorei] says: initially to 4 bytes. With nil pixels the image is blank.
//
// The initial TEXTURE_MIN_FILTER needs mipmaps, and a texture that lacks them is not drawn: call
// [Context.GenerateMipmap], or set that filter to LINEAR.
//
// A target such as PROXY_TEXTURE_2D only tests whether the image would fit: see
// [Context.GetTexLevelParameteriv].
func (c *Context) TexImage2D(target Enum, level int, internalFormat Enum, width, height int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexImage2D", dimensions: 2, target: target, level: level,
		defines: true, internal: internalFormat, size: extent{width, height, 1},
	}, format, typ, pixels)
}

// TexImage1D is [Context.TexImage2D] for the single row of TEXTURE_1D.
func (c *Context) TexImage1D(target Enum, level int, internalFormat Enum, width int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexImage1D", dimensions: 1, target: target, level: level,
		defines: true, internal: internalFormat, size: extent{width, 1, 1},
	}, format, typ, pixels)
}

// TexImage3D is [Context.TexImage2D] for the layers of TEXTURE_3D, up to 512 texels a side.
func (c *Context) TexImage3D(target Enum, level int, internalFormat Enum, width, height, depth int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexImage3D", dimensions: 3, target: target, level: level,
		defines: true, internal: internalFormat, size: extent{width, height, depth},
	}, format, typ, pixels)
}

// TexImage2DBorder is [Context.TexImage2D] with C's border argument, which is 0 or 1. With 1, the
// outermost texels of the given size lie outside the coordinates 0 to 1, and take the place of
// TEXTURE_BORDER_COLOR.
func (c *Context) TexImage2DBorder(target Enum, level int, internalFormat Enum, width, height, border int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexImage2DBorder", dimensions: 2, target: target, level: level,
		defines: true, internal: internalFormat, size: extent{width, height, 1}, bordered: true, border: border,
	}, format, typ, pixels)
}

// TexImage1DBorder is [Context.TexImage2DBorder] for TEXTURE_1D.
func (c *Context) TexImage1DBorder(target Enum, level int, internalFormat Enum, width, border int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexImage1DBorder", dimensions: 1, target: target, level: level,
		defines: true, internal: internalFormat, size: extent{width, 1, 1}, bordered: true, border: border,
	}, format, typ, pixels)
}

// TexImage3DBorder is [Context.TexImage2DBorder] for TEXTURE_3D.
func (c *Context) TexImage3DBorder(target Enum, level int, internalFormat Enum, width, height, depth, border int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexImage3DBorder", dimensions: 3, target: target, level: level,
		defines: true, internal: internalFormat, size: extent{width, height, depth}, bordered: true, border: border,
	}, format, typ, pixels)
}

// TexSubImage2D replaces a rectangle of an image that [Context.TexImage2D] gave, from its bottom
// left corner (x, y). A border lies at −1.
func (c *Context) TexSubImage2D(target Enum, level, x, y, width, height int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexSubImage2D", dimensions: 2, target: target, level: level, offset: [3]int{x, y}, size: extent{width, height, 1},
	}, format, typ, pixels)
}

// TexSubImage1D is [Context.TexSubImage2D] for a run of the texels of TEXTURE_1D.
func (c *Context) TexSubImage1D(target Enum, level, x, width int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexSubImage1D", dimensions: 1, target: target, level: level, offset: [3]int{x}, size: extent{width, 1, 1},
	}, format, typ, pixels)
}

// TexSubImage3D is [Context.TexSubImage2D] for a box of the texels of TEXTURE_3D.
func (c *Context) TexSubImage3D(target Enum, level, x, y, z, width, height, depth int, format, typ Enum, pixels []byte) {
	c.uploadPixels(upload{
		call: "TexSubImage3D", dimensions: 3, target: target, level: level, offset: [3]int{x, y, z}, size: extent{width, height, depth},
	}, format, typ, pixels)
}

// uploadPixels does or records an upload from a program's memory or the unpack buffer.
func (c *Context) uploadPixels(u upload, format, typ Enum, pixels []byte) {
	u.format, u.typ, u.length = format, typ, sliceLength(len(pixels))
	f := u.check()
	if !f.failed() && !u.defines && !c.recording {
		f = c.findPart(&u) // a missing image is the error to report, even if the pixels are missing too
	}
	switch {
	case u.place.proxy && u.defines:
		// A proxy answers at once, and is never recorded.
		if !f.failed() {
			f = c.storeTexels(&u, &pixel.Image{}, image.Point{})
		}
		if f.failed() {
			c.reject(f, u.call, u.arguments()...)
		}
		return
	case f.failed():
	case u.defines && !c.givesPixels(pixels):
		f = c.performUpload(&u, &pixel.Image{})
	default:
		f = c.withUnpackImage(u.layout, u.size, u.dimensions == 3, pixels, func(im pixel.Image) fault { return c.performUpload(&u, &im) })
	}
	if f.failed() {
		c.refuse(f, u.call, u.arguments()...)
	}
}

func (c *Context) performUpload(u *upload, source *pixel.Image) fault {
	if !c.recording {
		return c.storeTexels(u, source, image.Point{})
	}
	kept, pixels := *u, *source
	c.record(func(c *Context) {
		if f := c.storeTexels(&kept, &pixels, image.Point{}); f.failed() {
			c.reject(f, kept.call, kept.arguments()...)
		}
	})
	return noFault
}
