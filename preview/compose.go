package preview

import (
	"encoding/binary"
	"image"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/internal/parallel"
	"github.com/limn/limn/internal/vecmath"
)

// Colours are averaged and layered with premultiplied alpha, and made straight only at the end. So
// a transparent background thins an edge without darkening it.

func premultiply(c vecmath.Vec4) vecmath.Vec4 { return c.XYZ().Scale(c.W).WithW(c.W) }

func straighten(c vecmath.Vec4) uint32 {
	if vecmath.Byte(c.W) == 0 {
		return 0
	}
	return vecmath.PackColor(c.XYZ().Scale(1 / c.W).WithW(c.W))
}

func over(front, back vecmath.Vec4) vecmath.Vec4 { return front.Add(back.Scale(1 - front.W)) }

func pixelAt(picture *image.NRGBA, x, y int) vecmath.Vec4 {
	return premultiply(vecmath.UnpackColor(binary.LittleEndian.Uint32(picture.Pix[picture.PixOffset(x, y):])))
}

func setPixel(picture *image.NRGBA, x, y int, c vecmath.Vec4) {
	binary.LittleEndian.PutUint32(picture.Pix[picture.PixOffset(x, y):], straighten(c))
}

// A layer is a rasterized tile: n×n premultiplied samples for each pixel from corner on.
type layer struct {
	samples *image.NRGBA
	corner  image.Point
	n       int
}

func (l *layer) at(x, y int) vecmath.Vec4 {
	// Two channels are summed in each word. 64 samples of 255 fit in 16 bits.
	var redBlue, greenAlpha uint32
	first := l.samples.PixOffset((x-l.corner.X)*l.n, (y-l.corner.Y)*l.n)
	for range l.n {
		for row := l.samples.Pix[first:][:4*l.n]; len(row) >= 4; row = row[4:] {
			sample := binary.LittleEndian.Uint32(row)
			redBlue, greenAlpha = redBlue+sample&0xFF00FF, greenAlpha+sample>>8&0xFF00FF
		}
		first += l.samples.Stride
	}
	full := float32(255 * l.n * l.n)
	return vecmath.Vec4{
		X: float32(redBlue&0xFFFF) / full, Y: float32(greenAlpha&0xFFFF) / full,
		Z: float32(redBlue>>16) / full, W: float32(greenAlpha>>16) / full,
	}
}

// A backdrop is what lies behind the subject: the background, and any grid or shadow on the ground.
type backdrop struct {
	color  vecmath.Vec4
	grid   *grid
	ground *ground
	camera *camera
	size   image.Point
}

func newBackdrop(o *Options, c *camera) *backdrop {
	return &backdrop{color: premultiply(vecmath.V4(colors.Array(o.Background))), camera: c, size: image.Pt(o.Width, o.Height)}
}

// shadeColor is the ground's where no light reaches it.
var shadeColor = vecmath.Vec4{X: 0.02, Y: 0.03, Z: 0.07, W: 1}

// shade returns how dark the ground is at a pixel. It fades out in the margin around the subject, so
// that the picture's edge does not cut it off.
func (b *backdrop) shade(x, y int) float32 {
	if b.ground == nil {
		return 0
	}
	fade := func(at, side int) float32 {
		t := vecmath.Saturate(float32(min(at, side-1-at)) / (float32(side) * (1 - fill) * 0.75))
		return float32(t*t) * (3 - float32(2*t))
	}
	return b.ground.darkness(b.camera.at(float64(x)+0.5, float64(y)+0.5)) * fade(x, b.size.X) * fade(y, b.size.Y)
}

// at returns the colour at a pixel, and whether that is the bare background.
func (b *backdrop) at(x, y int) (c vecmath.Vec4, bare bool) {
	if b.grid == nil && b.ground == nil {
		return b.color, true
	}
	var ruling vecmath.Vec4
	if b.grid != nil {
		ruling = b.grid.at(&b.camera.window, x, y)
	}
	shade := b.shade(x, y)
	return over(shadeColor.Scale(shade), over(ruling, b.color)), shade <= 0 && ruling.W <= 0
}

// compose lays the front layer over a tile of the picture, and the backdrop under it. It notes how much
// of each pixel the subject covers, unless covered is nil.
func compose(picture *image.NRGBA, covered *image.Alpha, tile image.Rectangle, front layer, behind *backdrop, workers int) {
	background := straighten(behind.color)
	var team parallel.Team
	team.Run(workers, tile.Dy(), func(_, row int) bool {
		y := tile.Min.Y + row
		for x := tile.Min.X; x < tile.Max.X; x++ {
			pixel := picture.Pix[picture.PixOffset(x, y):]
			c, traced := front.at(x, y), binary.LittleEndian.Uint32(pixel)
			result := background
			if back, bare := behind.at(x, y); c.W > 0 || traced != 0 || !bare {
				c = over(c, premultiply(vecmath.UnpackColor(traced)))
				result = straighten(over(c, back))
			}
			binary.LittleEndian.PutUint32(pixel, result)
			if covered != nil {
				covered.Pix[covered.PixOffset(x, y)] = uint8(vecmath.Byte(c.W))
			}
		}
		return true
	})
}
