package gl

import (
	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/internal/pipeline/texels"
)

var unknownImageTarget = badEnum("the target must be TEXTURE_1D, TEXTURE_2D, TEXTURE_3D, TEXTURE_RECTANGLE or a face of a cube map")

// findStoredImage checks the target and the level of a call that reads texels.
func findStoredImage(target Enum, level int) (imageTarget, fault) {
	place, ok := findImageTarget(target)
	if !ok || place.proxy {
		return place, unknownImageTarget
	}
	return place, place.checkLevel(level)
}

// GetTexImage copies one image of the bound texture into pixels, with its border, as
// [Context.ReadPixels] would. A luminance or an intensity comes back as red, and pixel transfer does
// not apply. If there is no such image, nothing is written.
func (c *Context) GetTexImage(target Enum, level int, format, typ Enum, pixels []byte) {
	if f := c.getTexImage(target, level, format, typ, pixels); f.failed() {
		c.reject(f, "GetTexImage", target, level, format, typ, sliceLength(len(pixels)))
	}
}

func (c *Context) getTexImage(target Enum, level int, format, typ Enum, pixels []byte) fault {
	place, f := findStoredImage(target, level)
	layout, layoutFault := findPixelLayout(format, typ)
	switch {
	case c.inBlock:
		return insideBlock
	case f.failed():
		return f
	case layoutFault.failed():
		return layoutFault
	case format == COLOR_INDEX || format == STENCIL_INDEX:
		return badEnum("a texture cannot be read as indices")
	}
	// The pack buffer is locked before the textures are, so they are locked twice.
	all, im := &c.shared.textures, c.imageAt(place, level)
	all.Lock()
	shape, keeps := im.shape(), im.format()
	all.Unlock()
	switch f := keeps.accepts(format); {
	case keeps.name == 0:
		return noFault
	case f.failed():
		return f
	case format == DEPTH_STENCIL && keeps.texels != texels.DepthStencil:
		return badOperation("the texture has no stencil values")
	}
	width, height, depth := shape.Bounds(place.kind).Size()
	return c.withPackImage(layout, extent{width, height, depth}, place.kind == texels.ThreeD, pixels, func(out pixel.Image) {
		all.Lock()
		defer all.Unlock()
		if im.shape() == shape && !out.Empty() {
			packTexels(&out, c.readImage(im), shape.Format)
		}
	})
}

// returnedChannels returns the swizzle from a texel to the colour that is read back (OpenGL 1.5, table
// 6.1). A luminance that is asked for is red alone, not the sum that it is for ReadPixels.
func returnedChannels(from texels.Format, to pixel.Format) pixel.Swizzle {
	switch {
	case from == texels.Intensity:
		return pixel.Swizzle{pixel.R, pixel.Zero, pixel.Zero, pixel.Full}
	case from == texels.Luminance, from == texels.LuminanceAlpha, to == pixel.Luminance, to == pixel.LuminanceAlpha:
		return pixel.Swizzle{pixel.R, pixel.Zero, pixel.Zero, pixel.A}
	}
	return pixel.Unchanged
}

func packTexels(out *pixel.Image, from texels.Volume, format texels.Format) {
	var buffer [1024]uint32
	swizzle := returnedChannels(format, out.Format)
	for z := range from.Depth {
		for y := range from.Height {
			row := from.Layer(z).Row(y)
			for x := 0; x < len(row); x += len(buffer) {
				words := buffer[:min(len(row)-x, len(buffer))]
				swizzle.Apply(words, row[x:])
				out.Pack(words, x, y, z, nil)
			}
		}
	}
}

// GetTexLevelParameteriv describes one image of the bound texture:
//
//   - TEXTURE_WIDTH, TEXTURE_HEIGHT and TEXTURE_DEPTH, which include the TEXTURE_BORDER;
//   - TEXTURE_INTERNAL_FORMAT, and TEXTURE_COMPRESSED, which is never true;
//   - TEXTURE_RED_SIZE, in bits, and the same for GREEN, BLUE, ALPHA, LUMINANCE, INTENSITY, DEPTH and STENCIL.
//
// For a target such as PROXY_TEXTURE_2D, the sizes are 0 if the last image given to it was too large.
func (c *Context) GetTexLevelParameteriv(target Enum, level int, pname Enum, params []int) {
	a := c.queryLevel(target, level, pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetTexLevelParameteriv", target, level, pname, sliceLength(len(params)))
	}
}

// GetTexLevelParameterfv is [Context.GetTexLevelParameteriv] with float32.
func (c *Context) GetTexLevelParameterfv(target Enum, level int, pname Enum, params []float32) {
	a := c.queryLevel(target, level, pname)
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetTexLevelParameterfv", target, level, pname, sliceLength(len(params)))
	}
}

func (c *Context) queryLevel(target Enum, level int, pname Enum) answer {
	place, ok := findImageTarget(target)
	if !ok {
		return answer{fault: unknownImageTarget}
	}
	if f := place.checkLevel(level); f.failed() {
		return answer{fault: f}
	}
	c.shared.textures.Lock()
	defer c.shared.textures.Unlock()
	im := c.imageAt(place, level)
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
	case TEXTURE_COMPRESSED:
		return truths(false)
	case TEXTURE_COMPRESSED_IMAGE_SIZE:
		return answer{fault: notCompressed}
	}
	if size, ok := im.format().bits(pname); ok {
		return numbers(size)
	}
	return answer{}
}
