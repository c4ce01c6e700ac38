// Package sheet lays the examples' pictures out: panels in a grid, antialiased and captioned.
package sheet

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"log"
	"os"

	"github.com/limn/limn/colors"
	"github.com/limn/limn/gl"
)

// Background is the colour that every panel starts with.
var Background = color.NRGBA{R: 17, G: 20, B: 29, A: 255}

// A Panel is one picture of a sheet. Draw is given a new context, cleared, with the depth test on.
type Panel struct {
	Caption string
	Draw    func(ctx *gl.Context)
}

// A Grid is a layout of panels.
type Grid struct {
	Columns       int
	Width, Height int  // of a panel, in pixels, without its caption
	Aliased       bool // a pixel is one sample, not the mean of 3×3
}

// Draw draws the panels, row by row.
func (g Grid) Draw(panels ...Panel) (*image.NRGBA, error) {
	const margin = 8 // above the first row, and beside each panel
	rows, pitch := (len(panels)+g.Columns-1)/g.Columns, g.Height+captionHeight
	page := image.NewNRGBA(image.Rect(0, 0, margin+g.Columns*(g.Width+margin), margin+rows*pitch))
	draw.Draw(page, page.Rect, image.NewUniform(Background), image.Point{}, draw.Src)
	samples := 3
	if g.Aliased {
		samples = 1
	}
	for i, panel := range panels {
		area := image.Rect(0, 0, g.Width, g.Height).Add(image.Pt(margin+i%g.Columns*(g.Width+margin), margin+i/g.Columns*pitch))
		if err := supersample(page, area, samples, panel.Draw); err != nil {
			return nil, fmt.Errorf("panel %q: %w", panel.Caption, err)
		}
		if err := caption(page, image.Rect(area.Min.X, area.Max.Y, area.Max.X, area.Min.Y+pitch), panel.Caption); err != nil {
			return nil, fmt.Errorf("caption %q: %w", panel.Caption, err)
		}
	}
	return page, nil
}

// supersample draws n times too large, and gives each pixel of an area the mean of its n×n samples.
func supersample(page *image.NRGBA, area image.Rectangle, n int, scene func(*gl.Context)) error {
	ctx, err := gl.NewContext(n*area.Dx(), n*area.Dy())
	if err != nil {
		return err
	}
	background := colors.Array(Background)
	ctx.ClearColor(background[0], background[1], background[2], 1)
	ctx.Clear(gl.COLOR_BUFFER_BIT)
	ctx.Enable(gl.DEPTH_TEST)
	scene(ctx)

	large := ctx.Image()
	for y := range area.Dy() {
		for x := range area.Dx() {
			r, g, b := n*n/2, n*n/2, n*n/2 // so that the division rounds
			for row := range n {
				for p := large.Pix[large.PixOffset(n*x, n*y+row):][:4*n]; len(p) >= 4; p = p[4:] {
					r, g, b = r+int(p[0]), g+int(p[1]), b+int(p[2])
				}
			}
			page.SetNRGBA(area.Min.X+x, area.Min.Y+y, color.NRGBA{R: uint8(r / (n * n)), G: uint8(g / (n * n)), B: uint8(b / (n * n)), A: 255})
		}
	}
	return ctx.Err()
}

// Save writes a picture as a PNG file, and ends the program if that fails.
func Save(name string, draw func() (*image.NRGBA, error)) {
	log.SetFlags(0)
	picture, err := draw()
	if err != nil {
		log.Fatal(err)
	}
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(name, file.Bytes(), 0o666); err != nil {
		log.Fatal(err)
	}
	fmt.Println("wrote", name)
}
