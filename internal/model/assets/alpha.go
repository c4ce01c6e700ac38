package assets

import (
	"image"
	"image/color"

	"github.com/limn/limn/mesh"
)

// Mask gives a colour map a new image, whose alpha is another map's: its own alpha if it has any,
// and otherwise its brightness. The mask is stretched to fit.
func (f *Folder) Mask(colors, mask *mesh.Map) error {
	key := [2]string{colors.Path, mask.Path}
	if f.masked[key] == nil {
		size := colors.Image.Bounds().Size()
		if err := f.reserve(size.X, size.Y, maxPixels); err != nil {
			return err
		}
		if f.masked == nil {
			f.masked = map[[2]string]image.Image{}
		}
		f.masked[key] = withAlpha(colors.Image, mask.Image)
	}
	colors.Image = f.masked[key]
	return nil
}

func withAlpha(colors, mask image.Image) image.Image {
	from, stencil := colors.Bounds(), mask.Bounds()
	solid, ok := mask.(interface{ Opaque() bool })
	byBrightness := ok && solid.Opaque()
	out := image.NewNRGBA(from.Sub(from.Min))
	for y := range from.Dy() {
		for x := range from.Dx() {
			c := color.NRGBAModel.Convert(colors.At(from.Min.X+x, from.Min.Y+y)).(color.NRGBA)
			r, g, b, a := mask.At(stencil.Min.X+x*stencil.Dx()/from.Dx(), stencil.Min.Y+y*stencil.Dy()/from.Dy()).RGBA()
			if byBrightness {
				a = (r + g + b) / 3
			}
			c.A = uint8(a >> 8)
			out.SetNRGBA(x, y, c)
		}
	}
	return out
}

// reveal makes a picture opaque if its alpha was never filled in. One that is invisible on purpose
// is of a single colour.
func reveal(picture image.Image) {
	p, ok := picture.(*image.NRGBA)
	if !ok {
		return
	}
	plain := true
	for i := 0; i < len(p.Pix); i += 4 {
		if p.Pix[i+3] != 0 {
			return
		}
		plain = plain && [3]byte(p.Pix[i:]) == [3]byte(p.Pix)
	}
	for i := 3; !plain && i < len(p.Pix); i += 4 {
		p.Pix[i] = 0xFF
	}
}
