package assets

import "image"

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
