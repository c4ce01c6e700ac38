package golden

import (
	"image"
	"image/color"
)

// level is one step of an 8-bit channel, in steps of a 16-bit one.
const level = 0x101

// pixelAt returns a pixel, counted from the top left corner, with 16 bits and straight alpha.
func pixelAt(picture image.Image, x, y int) color.NRGBA64 {
	corner := picture.Bounds().Min
	if n, ok := picture.(*image.NRGBA); ok {
		return widen(n.NRGBAAt(corner.X+x, corner.Y+y))
	}
	switch c := picture.At(corner.X+x, corner.Y+y); c.(type) {
	case color.NRGBA, color.RGBA, color.YCbCr, color.NYCbCrA, color.CMYK:
		// These have 8 bits. Whatever else a conversion to 16 gave would come from its rounding.
		return widen(color.NRGBAModel.Convert(c).(color.NRGBA))
	default:
		return color.NRGBA64Model.Convert(c).(color.NRGBA64)
	}
}

func widen(c color.NRGBA) color.NRGBA64 {
	return color.NRGBA64{level * uint16(c.R), level * uint16(c.G), level * uint16(c.B), level * uint16(c.A)}
}

func narrow(c color.NRGBA64) color.NRGBA {
	return color.NRGBA{uint8(c.R >> 8), uint8(c.G >> 8), uint8(c.B >> 8), uint8(c.A >> 8)}
}

func needs16Bits(c color.NRGBA64) bool { return widen(narrow(c)) != c }

// isDeep reports whether any pixel needs 16 bits.
func isDeep(picture image.Image) bool {
	size := picture.Bounds().Size()
	for y := range size.Y {
		for x := range size.X {
			if needs16Bits(pixelAt(picture, x, y)) {
				return true
			}
		}
	}
	return false
}

// encodable returns the picture in a form that a PNG file keeps without loss.
func encodable(picture image.Image) image.Image {
	switch picture.(type) {
	case *image.NRGBA, *image.NRGBA64, *image.Gray16:
		return picture
	}
	bounds := image.Rectangle{Max: picture.Bounds().Size()}
	if isDeep(picture) {
		out := image.NewNRGBA64(bounds)
		eachPixel(picture, out.SetNRGBA64)
		return out
	}
	out := image.NewNRGBA(bounds)
	eachPixel(picture, func(x, y int, c color.NRGBA64) { out.SetNRGBA(x, y, narrow(c)) })
	return out
}

func eachPixel(picture image.Image, visit func(x, y int, c color.NRGBA64)) {
	size := picture.Bounds().Size()
	for y := range size.Y {
		for x := range size.X {
			visit(x, y, pixelAt(picture, x, y))
		}
	}
}
