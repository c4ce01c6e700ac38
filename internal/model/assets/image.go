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

	"github.com/limn/limn/internal/model/oldbmp"
	"github.com/limn/limn/internal/model/tga"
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
	size          func(file []byte) (width, height int, err error)
	decode        func(file []byte) (image.Image, error)
	mend          func(file []byte) []byte // for a file that decode refuses; may be nil
	pixelsPerByte int64                    // the most that a real file holds
}

// Deflate packs 1032 bytes into one at best, and a JPEG needs a bit for each block of 64 pixels.
var formats = []format{
	{magic: "\x89PNG", size: pngSize, decode: fromBytes(png.Decode), mend: mendPNG, pixelsPerByte: 1032},
	{magic: "\xff\xd8", size: jpegSize, decode: fromBytes(jpeg.Decode), mend: mendJPEG, pixelsPerByte: 8 * 64},
	streamed("BM", bmp.DecodeConfig, bmp.Decode, 8),
	streamed("II*\x00", tiff.DecodeConfig, tiff.Decode, 1032),
	streamed("MM\x00*", tiff.DecodeConfig, tiff.Decode, 1032),
	streamed("RIFF", webp.DecodeConfig, decodeWebP, 1032),
	streamed("GIF8", gif.DecodeConfig, gif.Decode, 1032),
}

var oldBMPFormat = format{
	size:          oldbmp.Size,
	decode:        func(file []byte) (image.Image, error) { return oldbmp.Decode(file) },
	pixelsPerByte: 128,
}

var tgaFormat = format{
	size: func(file []byte) (width, height int, err error) {
		width, height, _ = tga.Size(file)
		return width, height, nil
	},
	decode:        func(file []byte) (image.Image, error) { return tga.Decode(file) },
	pixelsPerByte: 64,
}

// streamed describes a format by the two functions that Go's image packages have.
func streamed(magic string, config func(io.Reader) (image.Config, error), decode func(io.Reader) (image.Image, error), pixelsPerByte int64) format {
	return format{
		magic: magic,
		size: func(file []byte) (width, height int, err error) {
			c, err := config(bytes.NewReader(file))
			return c.Width, c.Height, err
		},
		decode:        fromBytes(decode),
		pixelsPerByte: pixelsPerByte,
	}
}

func fromBytes(decode func(io.Reader) (image.Image, error)) func([]byte) (image.Image, error) {
	return func(file []byte) (image.Image, error) { return decode(bytes.NewReader(file)) }
}

// salvage decodes what there is of a damaged file, or returns nil unless that is every pixel.
func (kind format) salvage(file []byte, width, height int) image.Image {
	if kind.mend == nil {
		return nil
	}
	file = kind.mend(file)
	if w, h, err := kind.size(file); err != nil || w != width || h != height {
		return nil
	}
	picture, err := kind.decode(file)
	if err != nil {
		return nil
	}
	return picture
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

// Embedded decodes an image that is inside the model's own file. The name stands for its path.
func (f *Folder) Embedded(name string, data []byte) (*mesh.Map, error) {
	picture, err := f.decodeStream(f.source.Name+": "+name, bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return &mesh.Map{Path: name, Image: picture}, nil
}

func (f *Folder) decode(file string) (image.Image, error) {
	in, err := f.Open(file)
	if err != nil {
		return nil, err
	}
	defer func() { _ = in.Close() }()
	if info, err := in.Stat(); err == nil && info.Size() > maxFile {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", maxFile>>20)
	}
	return f.decodeStream(f.Shown(file), in)
}

// decodeStream takes the name that a warning should give.
func (f *Folder) decodeStream(name string, in io.Reader) (picture image.Image, err error) {
	defer func() {
		if cause := recover(); cause != nil { // Decoders have been known to panic on a damaged file.
			picture, err = nil, fmt.Errorf("the image is damaged: %v", cause)
		}
	}()

	buffered := bufio.NewReader(in)
	head, err := buffered.Peek(32)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	kind, ok := recognise(head)
	if bytes.HasPrefix(head, []byte("\xabKTX 20")) {
		return nil, errors.New("it is a KTX2 image, which is unsupported")
	}
	if !ok {
		return nil, errors.New("it is not a PNG, JPEG, BMP, TIFF, WebP, GIF or TGA image")
	}
	data, err := io.ReadAll(io.LimitReader(buffered, maxFile))
	if err != nil {
		return nil, err
	}
	width, height, err := kind.size(data)
	if errors.Is(err, bmp.ErrUnsupported) {
		kind = oldBMPFormat
		width, height, err = kind.size(data)
	}
	if err != nil {
		return nil, err
	}
	if err := f.reserve(width, height, kind.pixelsPerByte*int64(len(data))); err != nil {
		return nil, err
	}
	if picture, err = kind.decode(data); err != nil {
		if picture = kind.salvage(data, width, height); picture == nil {
			return nil, err
		}
		f.Warnings = append(f.Warnings, &mesh.FileError{Name: name, Err: fmt.Errorf("the image is used, although it is damaged: %w", err)})
	}
	if picture.Bounds().Empty() {
		return nil, errors.New("the image has no pixels")
	}
	reveal(picture)
	return picture, nil
}

func recognise(head []byte) (format, bool) {
	for _, f := range formats {
		if bytes.HasPrefix(head, []byte(f.magic)) {
			if f.magic == "\x89PNG" && len(head) > pngDepthAt && head[pngDepthAt] < 8 {
				f.pixelsPerByte *= 8 // A byte holds up to eight pixels.
			}
			return f, true
		}
	}
	_, _, ok := tga.Size(head)
	return tgaFormat, ok
}

// reserve decides whether an image may be decoded, given how many pixels its file could hold.
func (f *Folder) reserve(width, height int, credible int64) error {
	pixels := int64(width) * int64(height)
	switch {
	case width > maxSide || height > maxSide:
		return fmt.Errorf("the image is %dx%d, and the limit is %d pixels a side", width, height, maxSide)
	case width <= 0 || height <= 0:
		return errors.New("the image has no pixels")
	case f.pixels+pixels > maxPixels:
		return fmt.Errorf("the model's images exceed the limit of %d pixels in all", maxPixels)
	case pixels > credible && f.unpaidPixels+pixels > maxUnpaidPixels:
		return fmt.Errorf("the file is too short for the %dx%d pixels that its header claims", width, height)
	case pixels > credible:
		f.unpaidPixels += pixels
	}
	f.pixels += pixels
	return nil
}
