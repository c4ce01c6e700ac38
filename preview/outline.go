package preview

import (
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/internal/vecmath"
)

// inkFor returns a colour that shows on the background: dark, unless that is dark and mostly opaque.
func inkFor(o *Options) vecmath.Vec4 {
	if c := vecmath.V4(colors.Array(o.Background)); c.W > 0.5 && c.XYZ().Dot(vecmath.Vec3{X: 0.3, Y: 0.6, Z: 0.1}) < 0.35 {
		return vecmath.Vec4{X: 0.9, Y: 0.92, Z: 0.95, W: 1}
	}
	return vecmath.Vec4{X: 0.12, Y: 0.14, Z: 0.2, W: 1}
}

// penWidth returns the width of a fine line, in pixels.
func penWidth(o *Options) float32 { return vecmath.Clamp(float32(min(o.Width, o.Height))/600, 1, 8) }

// drawOutline inks a band around the subject, given how much of each pixel that covers. The ink lies
// under the subject, so it takes the place of the backdrop alone.
func drawOutline(picture *image.NRGBA, covered *image.Alpha, behind *backdrop, o *Options) {
	ink, spread := inkFor(o), dilate(covered, float32(1.5*penWidth(o)))
	for i, wider := range spread.Pix {
		if wider > covered.Pix[i] {
			x, y := i%spread.Stride, i/spread.Stride
			share := float32(wider-covered.Pix[i]) / 255
			c, _ := behind.at(x, y)
			setPixel(picture, x, y, pixelAt(picture, x, y).Add(ink.Add(c.Scale(-1)).Scale(share)))
		}
	}
}

// dilate widens a shape by a radius, and keeps its edge smooth.
func dilate(shape *image.Alpha, radius float32) *image.Alpha {
	wider := image.NewAlpha(shape.Rect)
	copy(wider.Pix, shape.Pix)
	for i, alpha := range shape.Pix {
		if alpha == 0 {
			continue
		}
		x, y := i%shape.Stride, i/shape.Stride
		around := image.Rect(x, y, x+1, y+1)
		lowest, highest := extremes(shape, around.Inset(-1).Intersect(shape.Rect))
		if lowest == alpha {
			continue // It is not at an edge.
		}
		// A pixel that is partly covered has the edge that much further in.
		reach := radius + float32(alpha)/float32(highest)
		around = around.Inset(-int(reach)).Intersect(shape.Rect)
		for v := around.Min.Y; v < around.Max.Y; v++ {
			for u := around.Min.X; u < around.Max.X; u++ {
				share := vecmath.Saturate(reach - vecmath.Sqrt(float32((u-x)*(u-x)+(v-y)*(v-y))))
				to := &wider.Pix[wider.PixOffset(u, v)]
				*to = max(*to, uint8(share*float32(highest)))
			}
		}
	}
	return wider
}

func extremes(shape *image.Alpha, within image.Rectangle) (lowest, highest uint8) {
	lowest = 255
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for _, alpha := range shape.Pix[shape.PixOffset(within.Min.X, y):][:within.Dx()] {
			lowest, highest = min(lowest, alpha), max(highest, alpha)
		}
	}
	return lowest, highest
}
