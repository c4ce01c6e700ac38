package golden

import (
	"fmt"
	"image"
	"image/color"
)

// A difference sums up the pixels that are off by more than the tolerance.
type difference struct {
	pixels, total int
	within        image.Rectangle
	worst         int // the largest difference in one channel, out of 65535
	worstAt       image.Point
	got, want     color.NRGBA64 // the two pixels at worstAt
}

// compare takes two pictures of the same size.
func compare(got, want image.Image, levels int) difference {
	var d difference
	eachPixel(want, func(x, y int, w color.NRGBA64) {
		d.total++
		g := pixelAt(got, x, y)
		off := distance(g, w)
		if off <= levels*level {
			return
		}
		d.pixels++
		d.within = d.within.Union(image.Rect(x, y, x+1, y+1))
		if off > d.worst {
			d.worst, d.worstAt, d.got, d.want = off, image.Pt(x, y), g, w
		}
	})
	return d
}

// distance returns the largest difference in any one channel.
func distance(a, b color.NRGBA64) int {
	apart := func(a, b uint16) uint16 { return max(a, b) - min(a, b) }
	return int(max(apart(a.R, b.R), apart(a.G, b.G), apart(a.B, b.B), apart(a.A, b.A)))
}

func (d difference) share() float64 { return float64(d.pixels) / float64(d.total) }

func (d difference) describe(allowed tolerance) string {
	text := fmt.Sprintf("%d of %d pixels (%.3g%%) differ", d.pixels, d.total, 100*d.share())
	if allowed.levels > 0 {
		text += fmt.Sprintf(" by more than %d/255", allowed.levels)
	}
	if allowed.share > 0 {
		text += fmt.Sprintf(", where %.3g%% may", 100*allowed.share)
	}
	const largest = ", within %v\nthe largest difference is %d/%d, at %v: got RGBA %v, want %v"
	if needs16Bits(d.got) || needs16Bits(d.want) {
		return text + fmt.Sprintf(largest, d.within, d.worst, 65535, d.worstAt, d.got, d.want)
	}
	return text + fmt.Sprintf(largest, d.within, d.worst/level, 255, d.worstAt, narrow(d.got), narrow(d.want))
}

// highlight draws the approved picture in pale grey, with the differing pixels in red and the
// tolerated ones in yellow.
func highlight(got, want image.Image, levels int) image.Image {
	out := image.NewNRGBA(image.Rectangle{Max: want.Bounds().Size()})
	eachPixel(want, func(x, y int, w color.NRGBA64) {
		switch off := distance(pixelAt(got, x, y), w); {
		case off > levels*level:
			out.SetNRGBA(x, y, color.NRGBA{255, 0, 0, 255})
		case off > 0:
			out.SetNRGBA(x, y, color.NRGBA{255, 200, 0, 255})
		default:
			pale := 176 + uint8((int(w.R)+int(w.G)+int(w.B))/(12*level))
			out.SetNRGBA(x, y, color.NRGBA{pale, pale, pale, 255})
		}
	})
	return out
}
