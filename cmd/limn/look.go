package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/preview"
)

// A look holds the flags that say how a model is shown.
type look struct {
	preview.Options
	up               *preview.Axis // nil to go by the model's format
	wireframe, edges bool
}

var (
	shadings = choices[preview.Shading]{{"flat", preview.Flat}, {"gouraud", preview.Gouraud}, {"phong", preview.Phong}}
	axes     = choices[*preview.Axis]{
		{"x", new(preview.X)}, {"y", new(preview.Y)}, {"z", new(preview.Z)},
		{"-x", new(preview.MinusX)}, {"-y", new(preview.MinusY)}, {"-z", new(preview.MinusZ)},
	}
	viewNames = []string{"three-quarter", "front", "back", "left", "right", "top", "bottom", "iso"}
)

func (l *look) addFlags(command *cobra.Command) {
	flags := command.Flags()
	flags.Func("size", "the picture's size in pixels, as `WxH`, or one number for a\nsquare (default 800x600, or 480x360 for a GIF)",
		func(text string) (err error) {
			l.Width, l.Height, err = parseSize(text)
			return err
		})
	addFlag(command, &l.View, parseView, viewNames, "view",
		"the `side` to look from: three-quarter (default), front,\nback, left, right, top, bottom, iso, or AZIMUTH,ELEVATION\nin degrees")
	addFlag(command, &l.up, axes.parse, axes.names(), "up",
		"the model's upward `axis`: x, y, z, -x, -y or -z (default:\nz for STL and 3MF, and otherwise y)")
	flags.BoolVar(&l.Orthographic, "ortho", false, "use an orthographic camera, with no perspective")
	flags.Float64Var(&l.Zoom, "zoom", 1, "magnify the middle by a `factor` from 0.01 to 1000")
	addFlag(command, &l.Shading, shadings.parse, shadings.names(), "shade", "the shade `model`: flat, gouraud or phong (default)")
	addFlag(command, &l.Color, parseColor, nil, "color",
		"paint the whole model one `colour`: an SVG name such as\ntomato, or #rgb, #rrggbb or #rrggbbaa")
	addFlag(command, &l.Material, parseMaterial, material.Names(), "material",
		"make the whole model of the material with this `name`:\n"+wrap(strings.Join(material.Names(), ", "), 57))
	flags.BoolVar(&l.wireframe, "wireframe", false, "draw only the triangles' edges, without hidden ones")
	flags.BoolVar(&l.edges, "edges", false, "draw the triangles' edges on top of the surface")
	flags.BoolVar(&l.Shadows, "shadows", false, "cast soft shadows on the ground and on the model")
	flags.BoolVar(&l.Grid, "grid", false, "rule the ground into squares, and show their size and the axes")
	flags.BoolVar(&l.Outline, "outline", false, "draw a line around the model, to set it off from the background")
	flags.BoolVar(&l.Trace, "trace", false, "draw with the ray tracer, with the same camera and lights")
	addFlag(command, &l.Background, parseColor, nil, "background", "a `colour` as for --color, or transparent (default #eceef2)")
	flags.IntVar(&l.Antialias, "antialias", 3, "average `n` x n samples in each pixel, from 1 to 8")
}

// settle completes the options, once the flags have been parsed.
func (l *look) settle() error {
	switch {
	case l.wireframe && l.edges:
		return errors.New("--wireframe and --edges cannot be used together")
	case l.Zoom == 0: // The options would take 0 for the default.
		return errors.New("the zoom is 0, but must be from 0.01 to 1000")
	case l.Antialias == 0:
		return errors.New("the antialiasing level is 0, but must be from 1, for none, to 8")
	case l.wireframe:
		l.Style = preview.Wireframe
	case l.edges:
		l.Style = preview.Edges
	}
	return withoutPackage(l.Validate())
}

func (l *look) optionsFor(model *mesh.Model) preview.Options {
	o := l.Options
	o.Up = preview.UpFor(model.Format)
	if l.up != nil {
		o.Up = *l.up
	}
	return o
}

// wrap breaks a text into lines of at most width bytes.
func wrap(text string, width int) string {
	if len(text) <= width {
		return text
	}
	end := strings.LastIndexByte(text[:width+1], ' ')
	return text[:end] + "\n" + wrap(text[end+1:], width)
}
