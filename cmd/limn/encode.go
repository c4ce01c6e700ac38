package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"io"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/limn/limn/cmd/limn/internal/palette"
	"github.com/limn/limn/cmd/limn/internal/quickpng"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/preview"
)

// A format is a kind of picture file, known by its usual extension.
type format string

const (
	formatPNG  format = ".png"
	formatJPEG format = ".jpg"
	formatGIF  format = ".gif"
)

var pictureFormats = choices[format]{{"png", formatPNG}, {"jpeg", formatJPEG}, {"jpg", formatJPEG}, {"gif", formatGIF}}

// formatOf returns the format that a file's name asks for, if any.
func formatOf(path string) format {
	f, _ := pictureFormats.parse(strings.TrimPrefix(filepath.Ext(path), "."))
	return f
}

// An encoding holds the flags that say what kind of file is written.
type encoding struct {
	format               format
	quality, frames, fps int
}

const (
	maxFrames    = 3600
	maxGIFPixels = 1 << 30 // The encoder needs all the frames in memory, at a byte for each pixel.
	maxFPS       = 50      // Browsers slow down a GIF that is faster.
)

func (e *encoding) addFlags(command *cobra.Command) {
	addFlag(command, &e.format, pictureFormats.parse, pictureFormats.names(), "format",
		"the `kind` of file: png, jpeg or gif (default: by the\noutput's extension, or png for a folder or -)")
	command.Flags().IntVar(&e.quality, "quality", 92, "a JPEG's quality, `n` from 1 to 100")
	command.Flags().IntVar(&e.frames, "frames", 48, "a GIF turns the model once in `n` frames")
	command.Flags().IntVar(&e.fps, "fps", 16, "a GIF shows `n` frames a second, up to 50")
}

// settle chooses the format, and checks the flags against it. It gives a GIF its smaller default size.
func (e *encoding) settle(command *cobra.Command, d destination, o *preview.Options) error {
	var named format
	if !d.folder {
		named = formatOf(d.path)
	}
	switch {
	case e.format != "" && named != "" && e.format != named:
		return fmt.Errorf("--format asks for a %s file, but the output is %s", e.format, d.path)
	case e.format == "" && named == "" && !d.folder && !d.special:
		return fmt.Errorf("the output %s must end in .png, .jpg or .gif, or in / for a folder, unless --format is given", d.path)
	}
	e.format = cmp.Or(e.format, named, formatPNG)
	if e.format == formatGIF && o.Width == 0 {
		o.Width, o.Height = 480, 360
	}
	for _, f := range []struct {
		name        string
		value, most int
		only        format
	}{{"quality", e.quality, 100, formatJPEG}, {"frames", e.frames, maxFrames, formatGIF}, {"fps", e.fps, maxFPS, formatGIF}} {
		if f.value < 1 || f.value > f.most {
			return fmt.Errorf("--%s is %d, but must be from 1 to %d", f.name, f.value, f.most)
		}
		if command.Flags().Changed(f.name) && e.format != f.only {
			return fmt.Errorf("--%s is for %s files, but the output is %s", f.name, f.only, e.format)
		}
	}
	if e.format == formatGIF && int64(o.Width)*int64(o.Height)*int64(e.frames) > maxGIFPixels {
		return fmt.Errorf("%d frames of %dx%d are more than the %d pixels that a GIF may have: lower --frames or --size",
			e.frames, o.Width, o.Height, maxGIFPixels)
	}
	if e.format == formatJPEG && o.Background != nil {
		if _, _, _, alpha := o.Background.RGBA(); alpha < 0xFFFF {
			return errors.New("a JPEG cannot be transparent: write a PNG, or choose an opaque --background")
		}
	}
	return nil
}

// draw renders a mesh, and returns a function that writes its file.
func (e *encoding) draw(ctx context.Context, m *mesh.Mesh, o preview.Options) (func(io.Writer) error, error) {
	if e.format == formatGIF {
		animation, err := e.animate(ctx, m, o)
		return func(w io.Writer) error { return gif.EncodeAll(w, animation) }, err
	}
	picture, err := preview.Render(ctx, m, o)
	return func(w io.Writer) error {
		if e.format == formatPNG {
			return quickpng.Encode(w, picture, runtime.GOMAXPROCS(0))
		}
		// An opaque picture is its own premultiplied form, which the encoder reads much faster.
		return jpeg.Encode(w, (*image.RGBA)(picture), &jpeg.Options{Quality: e.quality})
	}, err
}

func (e *encoding) animate(ctx context.Context, m *mesh.Mesh, o preview.Options) (*gif.GIF, error) {
	// A few small frames choose the palette, so that the real ones need not be kept in full colour.
	const sketches, sketchSide = 7, 320
	sketch, shrink := o, (max(o.Width, o.Height)-1)/sketchSide+1
	sketch.Width, sketch.Height = max(o.Width/shrink, 1), max(o.Height/shrink, 1)
	var census palette.Census
	for picture, err := range preview.Turntable(ctx, m, min(e.frames, sketches), sketch) {
		if err != nil {
			return nil, err
		}
		census.Add(picture)
	}
	background := color.NRGBAModel.Convert(cmp.Or(o.Background, preview.DefaultBackground())).(color.NRGBA)
	colors := census.Palette(background)

	disposal := byte(gif.DisposalNone)
	if colors.Holes { // which would show the frame before
		disposal = gif.DisposalBackground
	}
	animation := &gif.GIF{Config: image.Config{ColorModel: colors.Colors, Width: o.Width, Height: o.Height}}
	for picture, err := range preview.Turntable(ctx, m, e.frames, o) {
		if err != nil {
			return nil, err
		}
		// Delays are in hundredths of a second. Rounding the times instead keeps the rate true.
		i := len(animation.Image)
		animation.Delay = append(animation.Delay, 100*(i+1)/e.fps-100*i/e.fps)
		animation.Disposal = append(animation.Disposal, disposal)
		animation.Image = append(animation.Image, colors.Reduce(picture))
	}
	return animation, nil
}
