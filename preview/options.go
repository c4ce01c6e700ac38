package preview

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"runtime"

	"github.com/limn/limn/material"
)

// Options says how a mesh is shown. The zero value gives a good picture.
type Options struct {
	Width, Height int // in pixels, up to 16384; 0 stands for 800 and 600

	// View is where the camera stands. Nil is the three-quarter view, or one near it if a flat
	// model would be seen edge on from there.
	View         *View
	Up           Axis
	Orthographic bool
	Zoom         float64 // 2 shows the middle twice as large; from 0.01 to 1000, and 0 stands for 1

	Shading Shading
	Style   Style

	// Material and Color, unless they are nil, replace the mesh's materials, maps and vertex
	// colours. With both, the surface has the material's highlights and that colour.
	Material *material.Material
	Color    color.Color

	// Shadows stands the model on a ground that shows only its soft shadow, and lets the model
	// shade itself. The lighting is then evaluated at each pixel, so Gouraud is as Phong.
	Shadows bool

	// Trace draws the surfaces with the ray tracer, from the same camera and under the same lights.
	// Every light then casts shadows on the model, a Material mirrors it, and Gouraud is as Phong.
	// Lines and points have no area for a ray to hit, so they are still rasterized.
	Trace bool

	// Background may be translucent, or color.Transparent. Nil stands for DefaultBackground.
	Background color.Color

	// Antialias n averages n×n samples in each pixel, for n up to 8. 0 stands for 3.
	Antialias int

	// Workers is how many goroutines may work at once. 0 stands for GOMAXPROCS.
	Workers int

	// Grid rules the ground into squares with a round side in the model's units. The picture's lower
	// corners give that side, and show the model's axes.
	Grid bool

	// Outline draws a line around the model, so that it stands out from a background of its own colour.
	Outline bool
}

// DefaultBackground returns a light grey, #eceef2, against which a white model still shows.
func DefaultBackground() color.Color { return color.NRGBA{0xEC, 0xEE, 0xF2, 0xFF} }

// A Shading says where the lighting equation is evaluated.
type Shading uint8

// The shade models.
const (
	Phong   Shading = iota // at each pixel
	Gouraud                // at each vertex
	Flat                   // once for each triangle, with its own normal
)

// A Style says how triangles are drawn.
type Style uint8

// The styles.
const (
	Solid     Style = iota // filled
	Wireframe              // as their edges alone, without those that the surface would hide
	Edges                  // filled, with their edges drawn on top
)

const (
	maxSide      = 16384
	maxAntialias = 8
	minZoom      = 0.01
	maxZoom      = 1000
)

// Validate returns the first thing that is wrong with the options, as [Render] would.
func (o Options) Validate() error {
	switch {
	case min(o.Width, o.Height) < 0 || max(o.Width, o.Height) > maxSide:
		return fmt.Errorf("preview: the size is %dx%d, but each side must be from 1 to %d", o.Width, o.Height, maxSide)
	case o.View != nil && !(math.Abs(o.View.Azimuth) <= math.MaxFloat64 && math.Abs(o.View.Elevation) <= 90):
		return fmt.Errorf("preview: the view is %v,%v, but the azimuth must be finite and the elevation from -90 to 90",
			o.View.Azimuth, o.View.Elevation)
	case o.Zoom != 0 && !(o.Zoom >= minZoom && o.Zoom <= maxZoom):
		return fmt.Errorf("preview: the zoom is %v, but must be from %v to %v", o.Zoom, minZoom, maxZoom)
	case o.Antialias < 0 || o.Antialias > maxAntialias:
		return fmt.Errorf("preview: the antialiasing level is %d, but must be from 1 to %d", o.Antialias, maxAntialias)
	case o.Workers < 0:
		return fmt.Errorf("preview: there are %d workers, but there must be at least 1", o.Workers)
	case o.Up > MinusX:
		return fmt.Errorf("preview: there is no axis %d", o.Up)
	case o.Shading > Flat:
		return fmt.Errorf("preview: shading %d is none of Phong, Gouraud and Flat", o.Shading)
	case o.Style > Edges:
		return fmt.Errorf("preview: style %d is none of Solid, Wireframe and Edges", o.Style)
	}
	return nil
}

func (o Options) withDefaults() Options {
	o.Width, o.Height = cmp.Or(o.Width, 800), cmp.Or(o.Height, 600)
	o.Zoom, o.Antialias = cmp.Or(o.Zoom, 1), cmp.Or(o.Antialias, 3)
	o.Workers = cmp.Or(o.Workers, runtime.GOMAXPROCS(0))
	if o.Background == nil {
		o.Background = DefaultBackground()
	}
	return o
}
