package gl_test

import (
	"bytes"
	"image"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/lanes"
)

// onEveryPath draws a square picture on each code path, checks that they agree in every bit, and
// returns it. The context starts with the depth test and LIGHT0 on, under PHONG.
func onEveryPath(t *testing.T, size int, draw func(c canvas)) *image.NRGBA {
	t.Helper()
	defer func() { lanes.Chosen = lanes.Best }()
	var first *image.NRGBA
	for lanes.Chosen = lanes.Portable; lanes.Chosen <= lanes.Best; lanes.Chosen++ {
		if picture := drawLit(t, size, draw); first == nil {
			first = picture
		} else if !bytes.Equal(picture.Pix, first.Pix) {
			t.Errorf("%v and portable Go draw different pictures", lanes.Chosen)
		}
	}
	return first
}

// drawLit is like onEveryPath, for the chosen path alone.
func drawLit(t *testing.T, size int, draw func(c canvas)) *image.NRGBA {
	t.Helper()
	ctx, err := gl.NewContext(size, size, gl.WithWorkers(1+int(lanes.Chosen)))
	if err != nil {
		t.Fatal(err)
	}
	for _, capability := range []gl.Enum{gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0, gl.NORMALIZE} {
		ctx.Enable(capability)
	}
	ctx.ShadeModel(gl.PHONG)
	draw(canvas{ctx, t})
	if err := ctx.Err(); err != nil {
		t.Fatal(err)
	}
	return ctx.Image()
}

func grey(level float32) []float32 { return []float32{level, level, level, 1} }

// An xyz is a vector for working out what a picture should show.
type xyz [3]float64

func (a xyz) dot(b xyz) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func (a xyz) length() float64   { return math.Sqrt(a.dot(a)) }
func (a xyz) unit() xyz         { return xyz{}.plus(1/a.length(), a) }

func (a xyz) plus(s float64, b xyz) xyz { return xyz{a[0] + s*b[0], a[1] + s*b[1], a[2] + s*b[2]} }

func (a xyz) withW(w float32) []float32 {
	return []float32{float32(a[0]), float32(a[1]), float32(a[2]), w}
}

// furthestApart returns the greatest difference between two pictures in any channel.
func furthestApart(a, b *image.NRGBA) int {
	gaps := make([]int, len(a.Pix))
	for i := range gaps {
		gaps[i] = int(max(a.Pix[i], b.Pix[i]) - min(a.Pix[i], b.Pix[i]))
	}
	return slices.Max(gaps)
}
