package palette

import (
	"image"
	"image/color"
	"reflect"
	"testing"
)

func picture(at func(x, y int) color.NRGBA) *image.NRGBA {
	p := image.NewNRGBA(image.Rect(0, 0, 64, 64))
	for i := range 64 * 64 {
		p.SetNRGBA(i%64, i/64, at(i%64, i/64))
	}
	return p
}

func reduce(p *image.NRGBA) *image.Paletted {
	var census Census
	census.Add(p)
	return census.Palette(p.NRGBAAt(0, 0)).Reduce(p)
}

// worstError returns the most that any channel is changed.
func worstError(p *image.NRGBA) (worst int) {
	reduced := reduce(p)
	for i, level := range p.Pix {
		c := reduced.Palette[reduced.Pix[i/4]].(color.RGBA)
		off := int([]uint8{c.R, c.G, c.B, c.A}[i%4]) - int(level)
		worst = max(worst, off, -off)
	}
	return worst
}

func TestColoursThatFitAreKeptExactly(t *testing.T) {
	for _, count := range []int{1, 2, 256} {
		p := picture(func(x, y int) color.NRGBA { return color.NRGBA{uint8((64*y + x) % count), 7, 200, 255} })
		if worst := worstError(p); worst != 0 {
			t.Errorf("%d colours: a channel is off by %d", count, worst)
		}
	}
}

func TestManyColoursAreSpreadEvenlyAndRepeatably(t *testing.T) {
	// An even 16×16 grid over these 64×64 colours is never off by more than 2. One cell is missing.
	p := picture(func(x, y int) color.NRGBA { return color.NRGBA{uint8(x), uint8(y), 0, 255} })
	if worst := worstError(p); worst > 4 {
		t.Errorf("a channel is off by %d", worst)
	}
	if a, b := reduce(p), reduce(p); len(a.Palette) != 256 || !reflect.DeepEqual(a, b) {
		t.Errorf("two runs differ, or there are %d colours", len(a.Palette))
	}
}

func TestAlphaBecomesAShareOfThePixels(t *testing.T) {
	for alpha, want := range map[uint8]int{0: 0, 64: 1024, 128: 2048, 254: 4096} {
		reduced, shown := reduce(picture(func(_, _ int) color.NRGBA { return color.NRGBA{9, 9, 9, alpha} })), 0
		for _, index := range reduced.Pix {
			if reduced.Palette[index] == (color.RGBA{9, 9, 9, 255}) {
				shown++
			}
		}
		if shown != want {
			t.Errorf("alpha %d: %d pixels show, want %d", alpha, shown, want)
		}
	}
}
