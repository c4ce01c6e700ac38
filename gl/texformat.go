package gl

import (
	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/shade"
)

// An internalFormat says what a texture keeps. Whatever sizes its name asks for, a channel of colour
// has 8 bits, depth 24 and stencil 8. The zero value is no format.
type internalFormat struct {
	name   Enum // as TEXTURE_INTERNAL_FORMAT reports it
	texels texels.Format
	srgb   bool
}

// internalFormats follows tables 3.15 to 3.17 of OpenGL 1.5, with EXT_packed_depth_stencil and
// EXT_texture_sRGB. Each row has a base format, its generic compressed form, and its other names.
var internalFormats = func() map[Enum]internalFormat {
	formats := map[Enum]internalFormat{}
	for _, row := range []struct {
		texels           texels.Format
		srgb             bool
		base, compressed Enum
		others           []Enum
	}{
		{texels.Alpha, false, ALPHA, COMPRESSED_ALPHA, []Enum{ALPHA4, ALPHA8, ALPHA12, ALPHA16}},
		{texels.Luminance, false, LUMINANCE, COMPRESSED_LUMINANCE, []Enum{1, LUMINANCE4, LUMINANCE8, LUMINANCE12, LUMINANCE16}},
		{texels.LuminanceAlpha, false, LUMINANCE_ALPHA, COMPRESSED_LUMINANCE_ALPHA, []Enum{
			2, LUMINANCE4_ALPHA4, LUMINANCE6_ALPHA2, LUMINANCE8_ALPHA8, LUMINANCE12_ALPHA4, LUMINANCE12_ALPHA12, LUMINANCE16_ALPHA16,
		}},
		{texels.Intensity, false, INTENSITY, COMPRESSED_INTENSITY, []Enum{INTENSITY4, INTENSITY8, INTENSITY12, INTENSITY16}},
		{texels.RGB, false, RGB, COMPRESSED_RGB, []Enum{3, R3_G3_B2, RGB4, RGB5, RGB8, RGB10, RGB12, RGB16}},
		{texels.RGBA, false, RGBA, COMPRESSED_RGBA, []Enum{4, RGBA2, RGBA4, RGB5_A1, RGBA8, RGB10_A2, RGBA12, RGBA16}},
		{texels.Depth, false, DEPTH_COMPONENT, 0, []Enum{DEPTH_COMPONENT16, DEPTH_COMPONENT24, DEPTH_COMPONENT32}},
		{texels.DepthStencil, false, DEPTH_STENCIL, 0, []Enum{DEPTH24_STENCIL8}},
		{texels.RGB, true, SRGB, COMPRESSED_SRGB, []Enum{SRGB8}},
		{texels.RGBA, true, SRGB_ALPHA, COMPRESSED_SRGB_ALPHA, []Enum{SRGB8_ALPHA8}},
		{texels.Luminance, true, SLUMINANCE, COMPRESSED_SLUMINANCE, []Enum{SLUMINANCE8}},
		{texels.LuminanceAlpha, true, SLUMINANCE_ALPHA, COMPRESSED_SLUMINANCE_ALPHA, []Enum{SLUMINANCE8_ALPHA8}},
	} {
		for _, name := range append(row.others, row.base) {
			formats[name] = internalFormat{name, row.texels, row.srgb}
		}
		if row.compressed != 0 {
			formats[row.compressed] = formats[row.base] // nothing is compressed, so it becomes that
		}
	}
	return formats
}()

// findInternalFormat returns the zero value if there is no such format.
func findInternalFormat(name Enum) internalFormat { return internalFormats[name] }

// bits answers TEXTURE_RED_SIZE or one of its kin. It returns false for any other name.
func (f internalFormat) bits(pname Enum) (int, bool) {
	t, size, has := f.texels, 8, false
	switch pname {
	case TEXTURE_RED_SIZE, TEXTURE_GREEN_SIZE, TEXTURE_BLUE_SIZE:
		has = t == texels.RGBA || t == texels.RGB
	case TEXTURE_ALPHA_SIZE:
		has = t == texels.RGBA || t == texels.Alpha || t == texels.LuminanceAlpha
	case TEXTURE_LUMINANCE_SIZE:
		has = t == texels.Luminance || t == texels.LuminanceAlpha
	case TEXTURE_INTENSITY_SIZE:
		has = t == texels.Intensity
	case TEXTURE_DEPTH_SIZE:
		has, size = t.IsDepth(), 24
	case TEXTURE_STENCIL_SIZE:
		has = t == texels.DepthStencil
	default:
		return 0, false
	}
	return size * truth(has && f.name != 0), true
}

// accepts checks that pixels of a format can be stored in a texture of format f.
func (f internalFormat) accepts(format Enum) fault {
	if f.texels.IsDepth() != (format == DEPTH_COMPONENT || format == DEPTH_STENCIL) {
		return badOperation("the pixels and the texture must both be of depth, or neither")
	}
	return noFault
}

func channelsOf(f texels.Format) shade.Channels {
	switch f {
	case texels.Alpha:
		return shade.AlphaOnly
	case texels.Intensity:
		return shade.Intensity
	case texels.Luminance, texels.RGB:
		return shade.ColorOnly
	}
	return shade.ColorAndAlpha
}
