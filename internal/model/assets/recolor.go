package assets

import (
	"cmp"
	"errors"
	"image"
	"image/color"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A Recoloring tells apart the images that can be made from one, so that materials can share them.
type Recoloring struct {
	Name    string      // stands for the function, with any numbers that it depends on
	Other   image.Image // a second image, stretched over the first; may be nil
	MaxSide int         // of the result; 0 for no limit
}

// Recolor returns a copy of a map with a new image, given the new pixel for each old one and the
// other image's at the same place.
func (f *Folder) Recolor(m *mesh.Map, how Recoloring, pixel func(own, other color.NRGBA) color.NRGBA) (*mesh.Map, error) {
	key := recipe{colors: m.Image, how: how}
	if f.derived[key] == nil {
		size, limit := m.Image.Bounds().Size(), cmp.Or(how.MaxSide, maxSide)
		size = image.Pt(min(size.X, limit), min(size.Y, limit))
		// Each of many materials may ask for an image of its own, which no byte of a file pays for.
		credible := int64(maxPixels)
		if f.recolored[m.Image]++; f.recolored[m.Image] > freeRecolorings {
			credible = 0
		}
		if err := f.reserve(size.X, size.Y, credible); err != nil {
			return nil, errTooManyRecolorings
		}
		out := image.NewNRGBA(image.Rectangle{Max: size})
		var last [2]color.NRGBA
		result := pixel(last[0], last[1])
		for y := range size.Y {
			for x := range size.X {
				given := [2]color.NRGBA{stretched(m.Image, x, y, size)}
				if how.Other != nil {
					given[1] = stretched(how.Other, x, y, size)
				}
				if given != last {
					last, result = given, pixel(given[0], given[1])
				}
				out.SetNRGBA(x, y, result)
			}
		}
		f.derived[key] = out
	}
	made := *m
	made.Image = f.derived[key]
	return &made, nil
}

// freeRecolorings is how many images may be made from one before they count as unpaid for.
const freeRecolorings = 4

var errTooManyRecolorings = errors.New("a map is left out: with it, the images made for the materials would exceed the limit on pixels")

// Mean estimates the average of an image's channels, from 0 to 1 and with straight alpha.
func Mean(picture image.Image) vecmath.Vec4 {
	const side = 16
	var sum [4]int
	for i := range side * side {
		c := stretched(picture, i%side, i/side, image.Pt(side, side))
		sum = [4]int{sum[0] + int(c.R), sum[1] + int(c.G), sum[2] + int(c.B), sum[3] + int(c.A)}
	}
	var mean [4]float32
	for k := range mean {
		mean[k] = float32(sum[k]) / (255 * side * side)
	}
	return vecmath.V4(mean)
}

// stretched returns a pixel of an image as if that had another size.
func stretched(picture image.Image, x, y int, size image.Point) color.NRGBA {
	b := picture.Bounds()
	if b.Size() != size {
		x, y = (2*x+1)*b.Dx()/(2*size.X), (2*y+1)*b.Dy()/(2*size.Y)
	}
	return Pixel(picture, b.Min.X+x, b.Min.Y+y)
}

// Pixel returns a pixel with straight alpha. A transparent one keeps its colour, which a way through
// premultiplied alpha would lose.
func Pixel(picture image.Image, x, y int) color.NRGBA {
	switch p := picture.(type) {
	case *image.NRGBA:
		return p.NRGBAAt(x, y)
	case *image.NRGBA64:
		c := p.NRGBA64At(x, y)
		return color.NRGBA{uint8(c.R >> 8), uint8(c.G >> 8), uint8(c.B >> 8), uint8(c.A >> 8)}
	case image.RGBA64Image:
		if c := p.RGBA64At(x, y); c.A == 0xFFFF {
			return color.NRGBA{uint8(c.R >> 8), uint8(c.G >> 8), uint8(c.B >> 8), 255}
		}
	}
	return color.NRGBAModel.Convert(picture.At(x, y)).(color.NRGBA)
}
