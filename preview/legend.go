package preview

import (
	"image"
	"strconv"

	"golang.org/x/image/font/basicfont"
	"golang.org/x/image/math/fixed"

	"github.com/limn/limn/internal/vecmath"
)

// A legend says what a grid means, in the picture's lower corners: where the model's axes point, and
// how large a square is. It is laid out in dots, which are the pixels of a small picture.
type legend struct {
	picture *image.NRGBA
	dot     int // in pixels
}

func drawLegend(picture *image.NRGBA, g *grid, c *camera, up Axis) {
	const smallest, arm, margin = 96, 20, 12
	size := picture.Rect.Size()
	if min(size.X, size.Y) < smallest {
		return
	}
	l := legend{picture, max(min(size.X, size.Y)/540, 1)}
	size = size.Div(l.dot)
	caption := "grid " + strconv.FormatFloat(g.side, 'g', -1, 64)
	l.write(caption, size.X-margin/2-len(caption)*basicfont.Face7x13.Advance, size.Y-margin/2, g.ink)

	hub := vecmath.Vec3{X: arm + margin, Y: float32(size.Y - arm - margin)}
	for k, ink := range axisInks {
		seen := c.rotation.ApplyDirection(up.axis(k))
		if seen = (vecmath.Vec3{X: seen.X, Y: -seen.Y}); seen.Length() < 0.2 {
			continue // It points along the line of sight.
		}
		tip := hub.Add(seen.Scale(arm))
		l.stroke(hub, tip, ink)
		label := tip.Add(seen.Unit().Scale(7))
		l.write("XYZ"[k:k+1], int(label.X)-3, int(label.Y)+5, ink)
	}
}

// write draws a text whose baseline begins at x, y.
func (l legend) write(text string, x, y int, ink vecmath.Vec4) {
	for _, r := range text {
		box, mask, corner, advance, _ := basicfont.Face7x13.Glyph(fixed.P(x, y), r)
		for py := box.Min.Y * l.dot; py < box.Max.Y*l.dot; py++ {
			for px := box.Min.X * l.dot; px < box.Max.X*l.dot; px++ {
				if _, _, _, alpha := mask.At(corner.X+px/l.dot-box.Min.X, corner.Y+py/l.dot-box.Min.Y).RGBA(); alpha > 0 {
					l.lay(px, py, ink)
				}
			}
		}
		x += advance.Round()
	}
}

func (l legend) stroke(from, to vecmath.Vec3, ink vecmath.Vec4) {
	dot := float32(l.dot)
	from, to = from.Scale(dot), to.Scale(dot)
	along := to.Sub(from)
	box := image.Rect(int(from.X), int(from.Y), int(to.X), int(to.Y)).Inset(-2 * l.dot)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			p := vecmath.Vec3{X: float32(x) + 0.5, Y: float32(y) + 0.5}.Sub(from)
			away := p.Sub(along.Scale(vecmath.Saturate(p.Dot(along) / along.Dot(along)))).Length()
			if cover := vecmath.Saturate(dot + 0.5 - away); cover > 0 {
				l.lay(x, y, ink.Scale(cover))
			}
		}
	}
}

func (l legend) lay(x, y int, ink vecmath.Vec4) {
	if image.Pt(x, y).In(l.picture.Rect) {
		setPixel(l.picture, x, y, over(ink, pixelAt(l.picture, x, y)))
	}
}
