package gl

import (
	"slices"

	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/shade"
	"github.com/limn/limn/texture"
)

// A baseFormat is what an internal format comes down to: ALPHA, LUMINANCE, LUMINANCE_ALPHA,
// INTENSITY, RGB, RGBA or DEPTH_COMPONENT.
type baseFormat Enum

// findBaseFormat returns 0 if there is no such internal format (OpenGL 1.5, tables 3.15 to 3.17).
func findBaseFormat(f Enum) baseFormat {
	switch {
	case f == ALPHA, f == COMPRESSED_ALPHA, f >= ALPHA4 && f <= ALPHA16:
		return ALPHA
	case f == 1, f == LUMINANCE, f == COMPRESSED_LUMINANCE, f >= LUMINANCE4 && f <= LUMINANCE16:
		return LUMINANCE
	case f == 2, f == LUMINANCE_ALPHA, f == COMPRESSED_LUMINANCE_ALPHA, f >= LUMINANCE4_ALPHA4 && f <= LUMINANCE16_ALPHA16:
		return LUMINANCE_ALPHA
	case f == COMPRESSED_INTENSITY, f >= INTENSITY && f <= INTENSITY16:
		return INTENSITY
	case f == 3, f == RGB, f == COMPRESSED_RGB, f == R3_G3_B2, f >= RGB4 && f <= RGB16:
		return RGB
	case f == 4, f == RGBA, f == COMPRESSED_RGBA, f >= RGBA2 && f <= RGBA16:
		return RGBA
	case f == DEPTH_COMPONENT, f >= DEPTH_COMPONENT16 && f <= DEPTH_COMPONENT32:
		return DEPTH_COMPONENT
	}
	return 0
}

func (f baseFormat) channels() shade.Channels {
	switch f {
	case ALPHA:
		return shade.AlphaOnly
	case INTENSITY:
		return shade.Intensity
	case LUMINANCE, RGB, DEPTH_COMPONENT:
		return shade.ColorOnly
	}
	return shade.ColorAndAlpha
}

// keep drops from rgba what the format does not hold, and spreads what it does over the four
// channels. Luminance and intensity are taken from red.
func (f baseFormat) keep(rgba []byte) {
	for ; f != RGBA && len(rgba) >= 4; rgba = rgba[4:] {
		switch p := (*[4]byte)(rgba); f {
		case ALPHA:
			p[pixel.R], p[pixel.G], p[pixel.B] = 0, 0, 0
		case LUMINANCE, DEPTH_COMPONENT:
			p[pixel.G], p[pixel.B], p[pixel.A] = p[pixel.R], p[pixel.R], 255
		case LUMINANCE_ALPHA:
			p[pixel.G], p[pixel.B] = p[pixel.R], p[pixel.R]
		case INTENSITY:
			p[pixel.G], p[pixel.B], p[pixel.A] = p[pixel.R], p[pixel.R], p[pixel.R]
		case RGB:
			p[pixel.A] = 255
		}
	}
}

// accepts checks that pixels of a format can be stored in a texture of format f.
func (f baseFormat) accepts(format Enum) fault {
	if (f == DEPTH_COMPONENT) != (format == DEPTH_COMPONENT) || format == DEPTH_STENCIL {
		return badOperation("the pixels and the texture must both be of depth, or neither")
	}
	return noFault
}

// A textureLevel is one image of a texture. The zero value is one that has not been given.
type textureLevel struct {
	extent
	internalFormat Enum
	format         baseFormat

	pix    []byte // as in a texture.Image, or nil while all of it is blank
	shared bool   // a display list holds pix too
}

func (l *textureLevel) image() *texture.Image {
	if l.pix == nil {
		l.pix, l.shared = make([]byte, 4*l.width*l.height*l.depth), false
		l.format.keep(l.pix)
	}
	return &texture.Image{Width: l.width, Height: l.height, Depth: l.depth, Pix: l.pix}
}

// writable returns the texels, for the caller to change.
func (l *textureLevel) writable() []byte {
	if l.shared {
		l.pix, l.shared = slices.Clone(l.pix), false
	}
	return l.image().Pix
}
