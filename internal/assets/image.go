package assets

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"math/bits"

	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"
	"golang.org/x/image/webp"

	"github.com/limn/limn/internal/tga"
	"github.com/limn/limn/mesh"
)

const (
	maxSide = 16384

	// maxPixels bounds all of one model's images: 2³⁰, or 2²⁶ where addresses have 32 bits.
	maxPixels = 1 << (22 + bits.UintSize/8)

	// maxFile is a little over an uncompressed image of the largest size.
	maxFile = 4*maxSide*maxSide + 1<<24

	// A decoder allocates what a header claims, so the claim is held against the file's size. But a
	// plain colour can be packed into a few bytes, and a model is allowed this many pixels of that.
	maxUnpaidPixels = 2 * 4096 * 4096
)

type format struct {
	magic         string
	config        func(io.Reader) (image.Config, error)
	decode        func(io.Reader) (image.Image, error)
	pixelsPerByte int64 // the most that a real file holds
}

// Deflate packs 1032 bytes into one at best, and a byte holds at most eight pixels. A JPEG needs a
// bit for each block of 64.
var formats = []format{
	{"\x89PNG", png.DecodeConfig, png.Decode, 1032},
	{"\xff\xd8", jpeg.DecodeConfig, jpeg.Decode, 8 * 64},
	{"BM", bmp.DecodeConfig, bmp.Decode, 8},
	{"II*\x00", tiff.DecodeConfig, tiff.Decode, 1032},
	{"MM\x00*", tiff.DecodeConfig, tiff.Decode, 1032},
	{"RIFF", webp.DecodeConfig, webp.Decode, 1032},
	{"GIF8", gif.DecodeConfig, gif.Decode, 1032},
}

type loaded struct {
	image image.Image
	err   error
}

// Map decodes a file that Find has returned. Maps of one file share its image.
func (f *Folder) Map(file string) (*mesh.Map, error) {
	result, ok := f.images[file]
	if !ok {
		result.image, result.err = f.decode(file)
		f.images[file] = result
	}
	if result.err != nil {
		return nil, Cause(result.err)
	}
	return &mesh.Map{Path: f.Shown(file), Image: result.image}, nil
}

func (f *Folder) decode(file string) (picture image.Image, err error) {
	in, err := f.Open(file)
	if err != nil {
		return nil, err
	}
	defer func() {
		_ = in.Close()
		if cause := recover(); cause != nil { // Decoders have been known to panic on a damaged file.
			picture, err = nil, fmt.Errorf("the image is damaged: %v", cause)
		}
	}()

	if info, err := in.Stat(); err == nil && info.Size() > maxFile {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", maxFile>>20)
	}
	buffered := bufio.NewReader(in)
	head, err := buffered.Peek(32)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	kind, ok := recognise(head)
	if !ok {
		return nil, errors.New("it is not a PNG, JPEG, BMP, TIFF, WebP, GIF or TGA image")
	}
	data, err := io.ReadAll(io.LimitReader(buffered, maxFile))
	if err != nil {
		return nil, err
	}
	size, err := kind.config(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if err := f.reserve(size, kind.pixelsPerByte*int64(len(data))); err != nil {
		return nil, err
	}
	if picture, err = kind.decode(bytes.NewReader(data)); err == nil && picture.Bounds().Empty() {
		err = errors.New("the image has no pixels")
	}
	return picture, err
}

func recognise(head []byte) (format, bool) {
	for _, f := range formats {
		if bytes.HasPrefix(head, []byte(f.magic)) {
			const pngDepthAt = 24
			if f.magic == "\x89PNG" && len(head) > pngDepthAt && head[pngDepthAt] < 8 {
				f.pixelsPerByte *= 8
			}
			return f, true
		}
	}
	width, height, ok := tga.Size(head)
	return format{
		config: func(io.Reader) (image.Config, error) { return image.Config{Width: width, Height: height}, nil },
		decode: func(r io.Reader) (image.Image, error) {
			data, err := io.ReadAll(r)
			if err != nil {
				return nil, err
			}
			return tga.Decode(data)
		},
		pixelsPerByte: 64,
	}, ok
}

// reserve decides whether an image may be decoded, given how many pixels its file could hold.
func (f *Folder) reserve(size image.Config, credible int64) error {
	pixels := int64(size.Width) * int64(size.Height)
	switch {
	case size.Width > maxSide || size.Height > maxSide:
		return fmt.Errorf("the image is %dx%d, and the limit is %d pixels a side", size.Width, size.Height, maxSide)
	case size.Width <= 0 || size.Height <= 0:
		return errors.New("the image has no pixels")
	case f.pixels+pixels > maxPixels:
		return fmt.Errorf("the model's images exceed the limit of %d pixels in all", maxPixels)
	case pixels > credible && f.unpaidPixels+pixels > maxUnpaidPixels:
		return fmt.Errorf("the file is too short for the %dx%d pixels that its header claims", size.Width, size.Height)
	case pixels > credible:
		f.unpaidPixels += pixels
	}
	f.pixels += pixels
	return nil
}
