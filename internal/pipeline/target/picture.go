package target

import (
	"image"
	"unsafe"

	"golang.org/x/sys/cpu"
)

// A Config says which buffers a picture has.
type Config struct {
	Alpha, Depth, Stencil bool
	Samples               int // 1 or MaxSamples
}

// A Picture is a target whose colours lie in bytes: red, green, blue and alpha for each pixel.
type Picture struct {
	Target
	config Config
	pixels *pixels
	view   *Buffer      // of those
	shown  *image.NRGBA // what Image last returned
	turned []byte       // the rows top first, if the pixels have them bottom first
}

// pixels is an image as Memory. The image is a copy that no one else can change.
type pixels struct {
	image.NRGBA
	bottomFirst bool
}

func (p *pixels) Row(y int) []uint32 {
	if !p.bottomFirst {
		y = p.Rect.Max.Y - 1 - y
	}
	row := p.Pix[y*p.Stride:][:4*p.Rect.Max.X]
	return unsafe.Slice((*uint32)(unsafe.Pointer(&row[0])), p.Rect.Max.X)
}

func (p *pixels) Rows() (words []uint32, origin, stride int) {
	if p.Stride%4 != 0 {
		return nil, 0, 0
	}
	words, stride = unsafe.Slice((*uint32)(unsafe.Pointer(&p.Pix[0])), len(p.Pix)/4), p.Stride/4
	if p.bottomFirst {
		return words, 0, stride
	}
	return words, (p.Rect.Max.Y - 1) * stride, -stride
}

// NewPicture returns a picture that is transparent black, at depth 1 and with stencil 0. Without
// alpha, its colours have a clear waiting.
func NewPicture(width, height int, config Config) *Picture {
	p := &Picture{config: config}
	p.show(image.NewNRGBA(image.Rect(0, 0, width, height)), false)
	if !config.Alpha {
		p.view.Clear(0)
	}
	return p
}

// Config returns what p was made with.
func (p *Picture) Config() Config { return p.config }

// Adopt makes an image's bytes the colours, as they stand. If it has another size, the depths and the
// stencil values start afresh. The image must be well formed and not empty, and drawing must have finished.
func (p *Picture) Adopt(m *image.NRGBA, bottomFirst bool) {
	p.show(m, bottomFirst)
	if p.Resolved != nil {
		row := make([]uint32, p.Width)
		for y := range p.Height {
			p.view.ReadRow(0, y, row)
			p.Color.WriteRow(0, y, row, AllBits)
		}
	}
}

func (p *Picture) show(m *image.NRGBA, bottomFirst bool) {
	format, size, samples := RGB, m.Rect.Size(), p.config.Samples
	if p.config.Alpha {
		format = RGBA
	}
	if size != p.Bounds().Max {
		p.Target = Target{Width: size.X, Height: size.Y, Samples: samples}
		if p.config.Depth {
			p.Depth = NewBuffer(Depth, size.X, size.Y, samples)
		}
		if p.config.Stencil {
			p.Stencil = NewBuffer(Stencil, size.X, size.Y, samples)
		}
		if samples > 1 {
			p.Color = NewBuffer(format, size.X, size.Y, samples)
		}
	}
	p.pixels = &pixels{image.NRGBA{Pix: m.Pix, Stride: m.Stride, Rect: p.Bounds()}, bottomFirst}
	p.view = NewView(format, size.X, size.Y, p.pixels)
	p.view.swapped, p.view.exposed = cpu.IsBigEndian, true
	if samples > 1 {
		p.Resolved = p.view
	} else {
		p.Color = p.view
	}
}

// Image returns the colours, which must be settled, with the top row first. It is no copy, unless they
// lie bottom row first. What the caller does to the fields of the result has no effect on p.
func (p *Picture) Image() *image.NRGBA {
	m := p.pixels.NRGBA
	if p.pixels.bottomFirst {
		p.turned, m.Stride = p.turned[:0], 4*p.Width
		for y := p.Height - 1; y >= 0; y-- {
			p.turned = append(p.turned, m.Pix[y*p.pixels.Stride:][:m.Stride]...)
		}
		m.Pix = p.turned
	}
	if s := p.shown; s == nil || s.Rect != m.Rect || s.Stride != m.Stride || len(s.Pix) != len(m.Pix) || &s.Pix[0] != &m.Pix[0] {
		p.shown = &image.NRGBA{Pix: m.Pix, Stride: m.Stride, Rect: m.Rect}
	}
	return p.shown
}
