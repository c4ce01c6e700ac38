package texture_test

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"strings"
	"testing"

	"github.com/limn/limn/texture"
)

func TestFromImagePutsTheBottomRowFirstWithStraightAlpha(t *testing.T) {
	bounds := image.Rect(-3, 5, -2, 7)
	blue, veil, hidden := color.NRGBA{B: 255, A: 255}, color.NRGBA{R: 255, A: 102}, color.NRGBA{G: 200}
	for name, c := range map[string]struct {
		image       draw.Image
		top, bottom color.Color
		want        []byte
	}{
		"NRGBA":    {image.NewNRGBA(bounds.Inset(-2)).SubImage(bounds).(draw.Image), blue, hidden, []byte{0, 200, 0, 0, 0, 0, 255, 255}},
		"RGBA":     {image.NewRGBA(bounds), blue, veil, []byte{255, 0, 0, 102, 0, 0, 255, 255}},
		"NRGBA64":  {image.NewNRGBA64(bounds), blue, color.NRGBA64{G: 0xC8C8}, []byte{0, 200, 0, 0, 0, 0, 255, 255}},
		"Paletted": {image.NewPaletted(bounds, color.Palette{blue, hidden}), blue, hidden, []byte{0, 200, 0, 0, 0, 0, 255, 255}},
		"Gray":     {image.NewGray(bounds), color.Gray{Y: 9}, color.White, []byte{255, 255, 255, 255, 9, 9, 9, 255}},
	} {
		c.image.Set(-3, 5, c.top)
		c.image.Set(-3, 6, c.bottom)
		m, err := texture.FromImage(c.image)
		if err != nil || m.Width != 1 || m.Height != 2 || m.Depth != 1 || !bytes.Equal(m.Pix, c.want) {
			t.Fatalf("%s: got %v, %v; want %v", name, m, err, c.want)
		}
		if got := m.NRGBA().Pix; !bytes.Equal(got[:4], c.want[4:]) || !bytes.Equal(got[4:], c.want[:4]) {
			t.Errorf("%s: NRGBA gives %v", name, got)
		}
	}
}

func TestTextureKeepsItsOwnTexels(t *testing.T) {
	m := &texture.Image{Width: 2, Height: 1, Depth: 1, Pix: bytes.Repeat([]byte{255}, 8)}
	tex, err := texture.New(1, []*texture.Image{m}, texture.Sampling{})
	if err != nil {
		t.Fatal(err)
	}
	clear(m.Pix)
	if got := tex.At([3]float32{}, 0); got != [4]float32{1, 1, 1, 1} || tex.Size() != [3]float32{2, 0, 0} {
		t.Errorf("the colour is %v and the size %v", got, tex.Size())
	}
}

func TestBadImagesAreRefusedWithTheirCause(t *testing.T) {
	sized := func(w, h, d, n int) *texture.Image {
		return &texture.Image{Width: w, Height: h, Depth: d, Pix: make([]byte, n)}
	}
	prepare := func(dimensions int, levels ...*texture.Image) error {
		_, err := texture.New(dimensions, levels, texture.Sampling{})
		return err
	}
	failure := func(_ *texture.Image, err error) error { return err }
	for cause, err := range map[string]error{
		"4 dimensions":        prepare(4, sized(1, 1, 1, 4)),
		"0 levels":            prepare(2),
		"is nil":              prepare(2, nil),
		"0x1x1":               prepare(2, sized(0, 1, 1, 4)),
		"from 1 to 16384":     prepare(2, sized(16385, 1, 1, 4)),
		"from 1 to 512":       prepare(3, sized(513, 1, 2, 4)),
		"need 16 bytes":       prepare(2, sized(2, 2, 1, 15)),
		"fit in 1 dimensions": prepare(1, sized(2, 2, 1, 16)),
		"level 1 is not half": prepare(2, sized(2, 2, 1, 16), sized(2, 1, 1, 8)),
		"image is nil":        failure(texture.FromImage(nil)),
		"0x0x1":               failure(texture.FromImage(&image.RGBA{})),
		"each side":           failure(texture.FromImage(image.White)),
		"pattern is nil":      failure(texture.FromFunc(1, 1, nil)),
		"the pattern":         failure(texture.FromSolidFunc(1, 1, 1, nil)),
		"-1x4x1":              failure(texture.FromFunc(-1, 4, texture.Checkerboard([4]float32{}, [4]float32{}))),
	} {
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("the error is %v, and should mention %q", err, cause)
		}
	}
	if short := sized(2, 2, 1, 3); len(short.Mipmaps()) != 1 || !short.NRGBA().Rect.Empty() {
		t.Error("an image with too few bytes was read")
	}
}
