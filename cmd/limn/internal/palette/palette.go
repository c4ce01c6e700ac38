// Package palette reduces pictures to the 256 colours of a GIF. It stands after the pipeline.
//
// One palette serves all the frames of an animation, so that what keeps its colour does not flicker.
package palette

import (
	"cmp"
	"image"
	"image/color"
	"slices"
)

const size = 256

// A Census counts the colours of some pictures. The zero value is empty.
type Census struct {
	counts map[[3]uint8]int64
	holes  bool // some pixel was not opaque
}

// Add counts a picture's pixels.
func (c *Census) Add(picture *image.NRGBA) {
	if c.counts == nil {
		c.counts = map[[3]uint8]int64{}
	}
	for y := picture.Rect.Min.Y; y < picture.Rect.Max.Y; y++ {
		for p := range slices.Chunk(picture.Pix[picture.PixOffset(picture.Rect.Min.X, y):][:4*picture.Rect.Dx()], 4) {
			c.holes = c.holes || p[3] < 255
			if p[3] > 0 {
				c.counts[[3]uint8(p)]++
			}
		}
	}
}

type tally struct {
	rgb   [3]uint8
	count int64
}

// A box is a set of similar colours.
type box struct {
	tallies []tally
	mean    [3]uint8
	axis    int   // the channel in which they differ most
	spread  int64 // their squared distances from the mean in that channel, summed over pixels
}

func newBox(tallies []tally) box {
	b := box{tallies: tallies}
	for k := range 3 {
		var count, sum, spread int64
		for _, t := range tallies {
			count, sum = count+t.count, sum+t.count*int64(t.rgb[k])
		}
		b.mean[k] = uint8((sum + count/2) / count)
		for _, t := range tallies {
			off := int64(t.rgb[k]) - int64(b.mean[k])
			spread += t.count * off * off
		}
		if spread > b.spread {
			b.axis, b.spread = k, spread
		}
	}
	return b
}

// split cuts a box that has some spread in two, at its mean.
func (b box) split() (box, box) {
	slices.SortFunc(b.tallies, func(p, q tally) int { return cmp.Compare(p.rgb[b.axis], q.rgb[b.axis]) })
	// The mean is rounded, so it may be the least value or the greatest.
	least := max(b.mean[b.axis], b.tallies[0].rgb[b.axis]+1)
	cut := slices.IndexFunc(b.tallies, func(t tally) bool { return t.rgb[b.axis] >= least })
	return newBox(b.tallies[:cut]), newBox(b.tallies[cut:])
}

// Palette chooses colours for what was counted. The background has an exact one. For the rest, the
// box of colours with the most error is split until there are enough, after Heckbert's median cut.
func (c *Census) Palette(background color.NRGBA) *Palette {
	p := &Palette{Holes: c.holes || background.A < 255, nearest: map[[3]uint8]uint8{}}
	if p.Holes {
		p.Colors = color.Palette{color.RGBA{}}
	}
	exact := [3]uint8{background.R, background.G, background.B}
	p.add(exact)

	var tallies []tally
	for rgb, count := range c.counts {
		if rgb != exact {
			tallies = append(tallies, tally{rgb, count})
		}
	}
	if len(tallies) == 0 {
		return p
	}
	boxes := []box{newBox(tallies)}
	for len(p.Colors)+len(boxes) < size {
		worst := 0
		for i, b := range boxes {
			if b.spread > boxes[worst].spread {
				worst = i
			}
		}
		if boxes[worst].spread == 0 {
			break
		}
		low, high := boxes[worst].split()
		boxes[worst] = low
		boxes = append(boxes, high)
	}
	for _, b := range boxes {
		p.add(b.mean)
	}
	return p
}

// A Palette is the colours that a picture may have. One goroutine at a time may use it.
type Palette struct {
	Colors color.Palette
	Holes  bool // whether the first colour is transparent

	opaque  [][3]uint8
	nearest map[[3]uint8]uint8
}

func (p *Palette) add(rgb [3]uint8) {
	p.opaque = append(p.opaque, rgb)
	p.Colors = append(p.Colors, color.RGBA{rgb[0], rgb[1], rgb[2], 255})
}

// bayer is the order in which the pixels of a 4×4 square appear as its alpha grows.
var bayer = [4][4]uint8{{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}}

// Reduce gives each pixel the nearest colour. A GIF's pixel is either opaque or absent, so alpha
// between the two is dithered.
func (p *Palette) Reduce(picture *image.NRGBA) *image.Paletted {
	reduced := image.NewPaletted(picture.Rect, p.Colors)
	last, index := p.opaque[0], p.index(p.opaque[0])
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			pixel := picture.Pix[y*picture.Stride+4*x:]
			if p.Holes && pixel[3] < 16*bayer[y%4][x%4]+8 {
				continue
			}
			if rgb := [3]uint8(pixel); rgb != last {
				last, index = rgb, p.index(rgb)
			}
			reduced.Pix[y*reduced.Stride+x] = index
		}
	}
	return reduced
}

func (p *Palette) index(rgb [3]uint8) uint8 {
	index, known := p.nearest[rgb]
	if known {
		return index
	}
	least := 1 << 30
	for i, c := range p.opaque {
		r, g, b := int(c[0])-int(rgb[0]), int(c[1])-int(rgb[1]), int(c[2])-int(rgb[2])
		if d := r*r + g*g + b*b; d < least {
			least, index = d, uint8(len(p.Colors)-len(p.opaque)+i)
		}
	}
	p.nearest[rgb] = index
	return index
}
