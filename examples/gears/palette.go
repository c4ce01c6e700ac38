package main

import (
	"image"
	"image/color"
)

// oversampling is how many times larger than the GIF each frame is drawn, to smooth its edges.
const oversampling = 2

// paints holds the colours of the gears: brass, copper and blued steel.
var paints = [3][4]float32{{0.78, 0.58, 0.16, 1}, {0.76, 0.31, 0.18, 1}, {0.25, 0.48, 0.72, 1}}

// palette spends a GIF's 256 colours on a ramp for each paint, from its shadow to its highlight.
var palette = func() color.Palette {
	level := func(x float32) uint8 { return uint8(min(float32(255*x)+0.5, 255)) }
	colors := color.Palette{color.RGBA{level(background[0]), level(background[1]), level(background[2]), 255}}
	for _, paint := range paints {
		for step := range 85 {
			// The first steps light the paint, and the later ones add white to it.
			lit := min(0.15+float32(float32(step)/60), 1) + float32(float32(max(step-51, 0))/300)
			shine := float32(max(step-45, 0)) / 130
			mix := func(i int) uint8 { return level(float32(paint[i]*lit) + shine) }
			colors = append(colors, color.RGBA{mix(0), mix(1), mix(2), 255})
		}
	}
	return colors
}()

// reduce shrinks a frame to the size of the GIF, and gives each pixel the nearest colour it may have.
func reduce(frame *image.NRGBA) *image.Paletted {
	small := image.NewPaletted(image.Rect(0, 0, width, height), palette)
	nearest := map[color.RGBA]uint8{}
	for i := range small.Pix {
		const samples = oversampling * oversampling
		var r, g, b int
		for s := range samples {
			c := frame.NRGBAAt(i%width*oversampling+s%oversampling, i/width*oversampling+s/oversampling)
			r, g, b = r+int(c.R), g+int(c.G), b+int(c.B)
		}
		mean := color.RGBA{uint8(r / samples), uint8(g / samples), uint8(b / samples), 255}
		index, known := nearest[mean]
		if !known {
			index = uint8(palette.Index(mean))
			nearest[mean] = index
		}
		small.Pix[i] = index
	}
	return small
}
