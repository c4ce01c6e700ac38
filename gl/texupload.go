package gl

import (
	"fmt"
	"image"

	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/internal/pipeline/texels"
)

// An upload is a call that gives a texture texels: a whole image or a part of one, from a program's
// pixels or from the framebuffer.
type upload struct {
	call       string
	dimensions int
	target     Enum
	level      int
	size       extent // with the border

	defines  bool // it gives a whole image; otherwise it has an offset
	internal Enum
	bordered bool // it has a border argument
	border   int
	offset   [3]int

	copies      bool // from the framebuffer; otherwise it has a format, a type and a slice
	from        image.Point
	format, typ Enum
	length      sliceLength

	// What check finds.
	place  imageTarget
	layout pixelLayout
	shape  texels.Shape
	keeps  internalFormat
}

// arguments lists them for an error, as the call has them.
func (u *upload) arguments() []any {
	args, sides := []any{u.target, u.level}, []any{u.size.width, u.size.height, u.size.depth}[:u.dimensions]
	if u.defines {
		args = append(args, u.internal)
	} else {
		args = append(args, []any{u.offset[0], u.offset[1], u.offset[2]}[:u.dimensions]...)
	}
	if u.copies {
		args, sides = append(args, u.from.X, u.from.Y), sides[:min(u.dimensions, 2)]
	}
	if args = append(args, sides...); u.bordered {
		args = append(args, u.border)
	}
	if !u.copies {
		args = append(args, u.format, u.typ, u.length)
	}
	return args
}

var wrongImageTarget = [...]fault{
	1: badEnum("the target must be TEXTURE_1D"),
	2: badEnum("the target must be TEXTURE_2D, TEXTURE_RECTANGLE or a face of a cube map"),
	3: badEnum("the target must be TEXTURE_3D"),
}

// check finds the faults that depend on the arguments alone.
func (u *upload) check() (f fault) {
	place, ok := findImageTarget(u.target)
	if !ok || place.kind.Dimensions() != u.dimensions || place.proxy && (u.copies || !u.defines) {
		return wrongImageTarget[u.dimensions]
	}
	u.place = place
	if f = place.checkLevel(u.level); f.failed() {
		return f
	}
	if u.size.negative() {
		return negativeSize
	}
	if !u.copies {
		if u.layout, f = findPixelLayout(u.format, u.typ); f.failed() {
			return f
		}
	}
	if u.defines {
		return u.checkDefinition()
	}
	return noFault
}

func (u *upload) checkDefinition() (f fault) {
	switch u.keeps = findInternalFormat(u.internal); {
	case u.copies && (u.keeps.name == 0 || u.internal <= 4):
		return badEnum("the internal format must be a named one, such as RGBA")
	case u.keeps.name == 0:
		return badValue("there is no such internal format")
	}
	if u.shape, f = u.place.shapeOf(u.size, u.border, u.keeps); f.failed() {
		return f
	}
	if f = u.checkFormat(u.keeps); f.failed() {
		return f
	}
	if f = u.place.checkSize(u.level, u.shape); f.failed() && u.place.proxy {
		u.shape, u.keeps = texels.Shape{}, internalFormat{} // that is the proxy's answer
		return noFault
	}
	return f
}

// checkFormat checks that the pixels can be stored in an image of format f.
func (u *upload) checkFormat(f internalFormat) fault {
	switch {
	case u.copies && u.keeps != f:
		return badOperation("another context has given the texture a new image meanwhile")
	case u.copies:
		return noFault
	case u.format == STENCIL_INDEX && !f.texels.IsDepth():
		return badEnum("a texture cannot hold stencil values alone")
	}
	return f.accepts(u.format)
}

// checkPart checks an upload that has an offset against the image that it would change.
func (u *upload) checkPart(im textureImage) fault {
	if im.format().name == 0 {
		return badOperation("the texture has no image at this level")
	}
	bounds := im.bounds()
	for axis, side := range [3]int{u.size.width, u.size.height, u.size.depth} {
		if u.offset[axis] < bounds.Min[axis] || u.offset[axis] > bounds.Max[axis]-side {
			return badValue(fmt.Sprintf("the texels must lie within the image, whose %c runs from %d to %d", "xyz"[axis], bounds.Min[axis], bounds.Max[axis]-1))
		}
	}
	return u.checkFormat(im.format())
}

// findPart is checkPart ahead of time, and notes the image's format. The lock cannot be held from
// here on, since the framebuffer that is read may be a texture.
func (c *Context) findPart(u *upload) fault {
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	im := c.imageAt(u.place, u.level)
	u.keeps = im.format()
	return u.checkPart(im)
}

// storeTexels carries out an upload that has been checked. source has those of its pixels that are
// known, from corner on.
func (c *Context) storeTexels(u *upload, source *pixel.Image, corner image.Point) fault {
	if c.inBlock {
		return insideBlock
	}
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	im, at := c.imageAt(u.place, u.level), u.offset
	if u.defines {
		if f := c.defineImage(im, u.shape, u.keeps); f.failed() {
			return f
		}
		at = im.bounds().Min
	} else if f := u.checkPart(im); f.failed() || source.Empty() {
		return f
	}
	if !source.Empty() {
		box := texels.BoxAt(at[0]+corner.X, at[1]+corner.Y, at[2], source.Width, source.Height, source.Layers)
		c.convertTexels(c.changeImage(im, box), im.shape().Format, *source)
	}
	return c.followBaseLevel(im)
}

// keptChannels has the swizzle that turns a colour into a texel of each format (OpenGL 1.5, table 3.15).
var keptChannels = [...]pixel.Swizzle{
	texels.RGBA:           pixel.Unchanged,
	texels.RGB:            {pixel.R, pixel.G, pixel.B, pixel.Full},
	texels.Alpha:          {pixel.Zero, pixel.Zero, pixel.Zero, pixel.A},
	texels.Luminance:      {pixel.R, pixel.R, pixel.R, pixel.Full},
	texels.LuminanceAlpha: {pixel.R, pixel.R, pixel.R, pixel.A},
	texels.Intensity:      {pixel.R, pixel.R, pixel.R, pixel.R},
	texels.Depth:          pixel.Unchanged,
	texels.DepthStencil:   pixel.Unchanged,
}

// convertTexels fills a volume from an image of its size.
func (c *Context) convertTexels(to texels.Volume, format texels.Format, source pixel.Image) {
	if format == texels.Depth {
		source.Format = pixel.Depth // any stencil values are passed over
	}
	transfer := c.pixelTransfer()
	for z := range to.Depth {
		layer := to.Layer(z)
		for y := range to.Height {
			source.Unpack(layer.Row(y), 0, y, z, &transfer, keptChannels[format])
		}
	}
}
