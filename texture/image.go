// Package texture holds the images that are laid on surfaces, and filters them. Package shade asks
// it for the colour under each fragment, and the ray tracer for the colour where a ray lands.
package texture

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"reflect"
)

const (
	// MaxSize is the most texels along a side of a texture in one or two dimensions.
	MaxSize = 16384
	// MaxSize3D is the most texels along a side of a solid texture.
	MaxSize3D = 512
)

// An Image is a block of texels in one, two or three dimensions. Sizes that it does not use are 1.
type Image struct {
	Width, Height, Depth int

	// Pix holds red, green, blue and straight alpha for each texel. As in OpenGL, the bottom row
	// comes first.
	Pix []byte
}

var errNoImage = errors.New("texture: the image is nil")

// FromImage converts any Go image, the right way up and with straight alpha.
func FromImage(src image.Image) (*Image, error) {
	if value := reflect.ValueOf(src); src == nil || value.Kind() == reflect.Pointer && value.IsNil() {
		return nil, errNoImage
	}
	bounds := src.Bounds()
	m := &Image{Width: bounds.Dx(), Height: bounds.Dy(), Depth: 1}
	if err := m.checkSize(); err != nil {
		return nil, err
	}
	m.Pix = make([]byte, 0, 4*m.Width*m.Height)
	for y := bounds.Max.Y - 1; y >= bounds.Min.Y; y-- {
		if straight, ok := src.(*image.NRGBA); ok {
			m.Pix = append(m.Pix, straight.Pix[straight.PixOffset(bounds.Min.X, y):][:4*m.Width]...)
			continue
		}
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			c := straightAt(src, x, y)
			m.Pix = append(m.Pix, c.R, c.G, c.B, c.A)
		}
	}
	return m, nil
}

// straightAt avoids the allocation of At where the image allows it, and the round trip through
// premultiplied alpha, which would lose the colour of transparent texels.
func straightAt(src image.Image, x, y int) color.NRGBA {
	if fast, ok := src.(image.RGBA64Image); ok {
		if c := fast.RGBA64At(x, y); c.A == 0xFFFF {
			return color.NRGBA{R: uint8(c.R >> 8), G: uint8(c.G >> 8), B: uint8(c.B >> 8), A: 255}
		}
	}
	c := src.At(x, y)
	if wide, ok := c.(color.NRGBA64); ok {
		return color.NRGBA{R: uint8(wide.R >> 8), G: uint8(wide.G >> 8), B: uint8(wide.B >> 8), A: uint8(wide.A >> 8)}
	}
	return color.NRGBAModel.Convert(c).(color.NRGBA)
}

// NRGBA undoes FromImage: it returns a copy of the first layer as a Go image, top row first, for a
// mesh.Map or an encoder. An image that New would refuse gives an empty one.
func (m *Image) NRGBA() *image.NRGBA {
	if m.check() != nil {
		return &image.NRGBA{}
	}
	out := image.NewNRGBA(image.Rect(0, 0, m.Width, m.Height))
	for y := range m.Height {
		copy(out.Pix[y*out.Stride:], m.row(m.Height-1-y, 0))
	}
	return out
}

func (m *Image) checkSize() error {
	limit := MaxSize
	if m.Depth > 1 {
		limit = MaxSize3D
	}
	if min(m.Width, m.Height, m.Depth) < 1 || max(m.Width, m.Height, m.Depth) > limit {
		return fmt.Errorf("texture: the size is %dx%dx%d, but each side must be from 1 to %d", m.Width, m.Height, m.Depth, limit)
	}
	return nil
}

func (m *Image) check() error {
	if m == nil {
		return errNoImage
	}
	if err := m.checkSize(); err != nil {
		return err
	}
	if need := 4 * m.Width * m.Height * m.Depth; len(m.Pix) < need {
		return fmt.Errorf("texture: %dx%dx%d texels need %d bytes, but there are %d", m.Width, m.Height, m.Depth, need, len(m.Pix))
	}
	return nil
}

func (m *Image) row(y, z int) []byte { return m.Pix[4*m.Width*(y+m.Height*z):][:4*m.Width] }
