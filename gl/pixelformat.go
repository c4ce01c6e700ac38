package gl

import "github.com/limn/limn/internal/pipeline/pixel"

var pixelFormats = map[Enum]pixel.Format{
	RED: pixel.Red, GREEN: pixel.Green, BLUE: pixel.Blue, ALPHA: pixel.Alpha,
	RGB: pixel.RGB, BGR: pixel.BGR, RGBA: pixel.RGBA, BGRA: pixel.BGRA, ABGR: pixel.ABGR,
	LUMINANCE: pixel.Luminance, LUMINANCE_ALPHA: pixel.LuminanceAlpha, COLOR_INDEX: pixel.ColorIndex,
	DEPTH_COMPONENT: pixel.Depth, STENCIL_INDEX: pixel.Stencil, DEPTH_STENCIL: pixel.DepthStencil,
}

var pixelTypes = map[Enum]pixel.Type{
	BITMAP:        pixel.Bit,
	UNSIGNED_BYTE: pixel.Uint8, BYTE: pixel.Int8,
	UNSIGNED_SHORT: pixel.Uint16, SHORT: pixel.Int16,
	UNSIGNED_INT: pixel.Uint32, INT: pixel.Int32,
	FLOAT: pixel.Float32,

	UNSIGNED_BYTE_3_3_2: pixel.Packed332, UNSIGNED_BYTE_2_3_3_REV: pixel.Reversed332,
	UNSIGNED_SHORT_5_6_5: pixel.Packed565, UNSIGNED_SHORT_5_6_5_REV: pixel.Reversed565,
	UNSIGNED_SHORT_4_4_4_4: pixel.Packed4444, UNSIGNED_SHORT_4_4_4_4_REV: pixel.Reversed4444,
	UNSIGNED_SHORT_5_5_5_1: pixel.Packed5551, UNSIGNED_SHORT_1_5_5_5_REV: pixel.Reversed5551,
	UNSIGNED_INT_8_8_8_8: pixel.Packed8888, UNSIGNED_INT_8_8_8_8_REV: pixel.Reversed8888,
	UNSIGNED_INT_10_10_10_2: pixel.Packed1010102, UNSIGNED_INT_2_10_10_10_REV: pixel.Reversed1010102,
	UNSIGNED_INT_24_8: pixel.Packed248,
}

// A pixelLayout is the format and type that a call names.
type pixelLayout struct {
	format pixel.Format
	typ    pixel.Type
}

// bitmapLayout is that of bitmaps and stipple patterns.
var bitmapLayout = pixelLayout{pixel.ColorIndex, pixel.Bit}

// findPixelLayout checks that a format and a type go together (OpenGL 1.5, section 3.6.4).
func findPixelLayout(format, typ Enum) (pixelLayout, fault) {
	l := pixelLayout{pixelFormats[format], pixelTypes[typ]}
	switch fields := l.typ.Fields(); {
	case l.typ == 0:
		return l, badEnum("there is no such pixel type")
	case typ == BITMAP && format != COLOR_INDEX && format != STENCIL_INDEX:
		return l, badEnum("the type BITMAP needs the format COLOR_INDEX or STENCIL_INDEX")
	case format == DEPTH_STENCIL && typ != UNSIGNED_INT_24_8:
		return l, badEnum("the format DEPTH_STENCIL needs the type UNSIGNED_INT_24_8")
	case typ == UNSIGNED_INT_24_8 && format != DEPTH_STENCIL:
		return l, badOperation("the type UNSIGNED_INT_24_8 needs the format DEPTH_STENCIL")
	case fields == 3 && format != RGB, fields == 4 && format != RGBA && format != BGRA && format != ABGR:
		return l, badOperation("a packed type of three fields needs the format RGB, and one of four RGBA, BGRA or ABGR")
	case l.format == 0:
		return l, badEnum("there is no such pixel format")
	}
	return l, noFault
}
