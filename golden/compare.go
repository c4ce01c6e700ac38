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
	worst         int // the largest difference in one channel
	worstAt       image.Point
	got, want     color.NRGBA // the two pixels at worstAt
}

// compare takes two pictures with the same bounds, which start at (0, 0).
func compare(got, want *image.NRGBA, levels int) difference {
	d := difference{total: got.Rect.Dx() * got.Rect.Dy()}
	for y := range got.Rect.Dy() {
		for x := range got.Rect.Dx() {
			g, w := got.NRGBAAt(x, y), want.NRGBAAt(x, y)
			off := distance(g, w)
			if off <= levels {
				continue
			}
			d.pixels++
			d.within = d.within.Union(image.Rect(x, y, x+1, y+1))
			if off > d.worst {
				d.worst, d.worstAt, d.got, d.want = off, image.Pt(x, y), g, w
			}
		}
	}
	return d
}

// distance returns the largest difference in any one channel.
func distance(a, b color.NRGBA) int {
	apart := func(a, b uint8) uint8 { return max(a, b) - min(a, b) }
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
	return text + fmt.Sprintf(", within %v\nthe largest difference is %d/255, at %v: got RGBA %v, want %v",
		d.within, d.worst, d.worstAt, d.got, d.want)
}

// highlight draws the approved picture in pale grey, with the differing pixels in red and the
// tolerated ones in yellow.
func highlight(got, want *image.NRGBA, levels int) *image.NRGBA {
	out := image.NewNRGBA(want.Rect)
	for y := range want.Rect.Dy() {
		for x := range want.Rect.Dx() {
			w := want.NRGBAAt(x, y)
			switch off := distance(got.NRGBAAt(x, y), w); {
			case off > levels:
				out.SetNRGBA(x, y, color.NRGBA{255, 0, 0, 255})
			case off > 0:
				out.SetNRGBA(x, y, color.NRGBA{255, 200, 0, 255})
			default:
				pale := 176 + uint8((int(w.R)+int(w.G)+int(w.B))/12)
				out.SetNRGBA(x, y, color.NRGBA{pale, pale, pale, 255})
			}
		}
	}
	return out
}
