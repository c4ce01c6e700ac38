package assets

import (
	"image"
	"image/color"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A recipe is all that an image is made from, so that materials can share the result.
type recipe struct {
	colors     image.Image
	mask, glow string // paths
	tint, base [3]float32
	how        Recoloring
}

// derive replaces a map's image with one of the same size, given the new pixel for each old one's place.
func (f *Folder) derive(m *mesh.Map, key recipe, pixel func(x, y int) color.NRGBA) error {
	if f.derived[key] == nil {
		from := m.Image.Bounds()
		if err := f.reserve(from.Dx(), from.Dy(), maxPixels); err != nil {
			return err
		}
		out := image.NewNRGBA(from.Sub(from.Min))
		for y := range from.Dy() {
			for x := range from.Dx() {
				out.SetNRGBA(x, y, pixel(from.Min.X+x, from.Min.Y+y))
			}
		}
		f.derived[key] = out
	}
	m.Image = f.derived[key]
	return nil
}

// Glow gives an emission map a new image, which can stand as a colour map: the tinted glow, with a
// base colour showing through as far as the glow is dark. Both colours run from 0 to 1.
func (f *Folder) Glow(m *mesh.Map, tint, base [3]float32) error {
	return f.derive(m, recipe{glow: m.Path, tint: tint, base: base}, func(x, y int) color.NRGBA {
		r, g, b, _ := m.Image.At(x, y).RGBA()
		light := vecmath.Vec3{X: float32(r) * tint[0], Y: float32(g) * tint[1], Z: float32(b) * tint[2]}.Scale(1.0 / 0xFFFF)
		c := light.Add(vecmath.V3(base).Scale(1 - max(light.X, light.Y, light.Z))).Saturate().Scale(255)
		return color.NRGBA{uint8(vecmath.Round(c.X)), uint8(vecmath.Round(c.Y)), uint8(vecmath.Round(c.Z)), 255}
	})
}

// Mask gives a colour map a new image, whose alpha is another map's opacity. The mask is stretched to fit.
func (f *Folder) Mask(colors, mask *mesh.Map) error {
	from, stencil, opacity := colors.Image.Bounds(), mask.Image.Bounds(), f.opacityOf(mask)
	return f.derive(colors, recipe{colors: colors.Image, mask: mask.Path}, func(x, y int) color.NRGBA {
		c := color.NRGBAModel.Convert(colors.Image.At(x, y)).(color.NRGBA)
		c.A = opacity(stencil.Min.X+(x-from.Min.X)*stencil.Dx()/from.Dx(), stencil.Min.Y+(y-from.Min.Y)*stencil.Dy()/from.Dy())
		return c
	})
}

// Stencil gives a mask a new image, which can stand as a colour map: white, with its opacity as alpha.
func (f *Folder) Stencil(mask *mesh.Map) error {
	opacity := f.opacityOf(mask)
	return f.derive(mask, recipe{mask: mask.Path}, func(x, y int) color.NRGBA { return color.NRGBA{255, 255, 255, opacity(x, y)} })
}

// Opaque reports whether a map's image is known to have no alpha.
func (f *Folder) Opaque(m *mesh.Map) bool {
	opaque, known := f.opaque[m.Image]
	if !known {
		solid, ok := m.Image.(interface{ Opaque() bool })
		opaque = ok && solid.Opaque()
		f.opaque[m.Image] = opaque
	}
	return opaque
}

// opacityOf reads a mask: its alpha if it has any, and otherwise its brightness.
func (f *Folder) opacityOf(mask *mesh.Map) func(x, y int) uint8 {
	picture, byBrightness := mask.Image, f.Opaque(mask)
	return func(x, y int) uint8 {
		r, g, b, a := picture.At(x, y).RGBA()
		if byBrightness {
			a = (r + g + b) / 3
		}
		return uint8(a >> 8)
	}
}
