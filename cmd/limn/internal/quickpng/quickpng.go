// Package quickpng writes a PNG in a fraction of the time that image/png takes. It compresses bands of
// rows side by side. The bands depend only on the picture's size, so the file's bytes are the same for
// any number of workers.
package quickpng

import (
	"bytes"
	"encoding/binary"
	"hash/adler32"
	"image"
	"io"

	"github.com/klauspost/compress/flate"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/parallel"
)

const (
	bandSize      = 256 << 10 // bytes, before compression
	bandsByWorker = 8         // how many are held in memory
	level         = 6
)

// Encode writes a picture that is not empty, without alpha if it is opaque.
func Encode(w io.Writer, picture *image.NRGBA, workers int) error {
	const truecolor, truecolorWithAlpha = 2, 6
	channels, colorType := 4, byte(truecolorWithAlpha)
	if picture.Opaque() {
		channels, colorType = 3, truecolor
	}
	size := picture.Rect.Size()
	header := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(size.X)), uint32(size.Y))
	file := assets.AppendChunk([]byte("\x89PNG\r\n\x1a\n"), "IHDR", append(header, 8, colorType, 0, 0, 0))

	rows := bandSize/(channels*size.X) + 1
	count := (size.Y + rows - 1) / rows
	bands, packers := make([]band, min(count, bandsByWorker*workers)), make([]packer, workers)
	data, sum := []byte{0x78, 0x9C}, uint32(1) // zlib's header, and the checksum of nothing
	var team parallel.Team
	for first := 0; first < count; first += len(bands) {
		bands = bands[:min(len(bands), count-first)]
		team.Run(workers, len(bands), func(worker, i int) bool {
			top := (first + i) * rows
			packers[worker].pack(&bands[i], picture, channels, top, min(top+rows, size.Y))
			return true
		})
		for i := range bands {
			data, sum = append(data, bands[i].Bytes()...), joinSums(sum, bands[i].sum, bands[i].size)
			if first+i == count-1 {
				file = assets.AppendChunk(assets.AppendChunk(file, "IDAT", binary.BigEndian.AppendUint32(data, sum)), "IEND", nil)
			} else {
				file = assets.AppendChunk(file, "IDAT", data)
			}
			if _, err := w.Write(file); err != nil {
				return err
			}
			file, data = file[:0], data[:0]
		}
	}
	return nil
}

// joinSums returns the Adler-32 of two texts together, given that of each and the second's size.
func joinSums(first, second uint32, size int) uint32 {
	const modulus = 65521
	gain := uint64(first&0xFFFF) + modulus - 1 // by each of the second's running sums, which began at 1
	low := (uint64(second&0xFFFF) + gain) % modulus
	high := (uint64(first>>16) + uint64(second>>16) + gain*uint64(size)) % modulus
	return uint32(high<<16 | low)
}

// A band is some rows, as deflate blocks that end on a whole byte.
type band struct {
	bytes.Buffer
	size int    // of the filtered rows
	sum  uint32 // their Adler-32
}

// A packer is one worker's memory.
type packer struct {
	deflater *flate.Writer
	filtered []byte
}

// pack cannot fail, since the level is valid and the output is memory.
func (p *packer) pack(b *band, picture *image.NRGBA, channels, top, bottom int) {
	width := 4 * picture.Rect.Dx()
	if p.deflater == nil {
		p.deflater, _ = flate.NewWriter(nil, level)
		p.filtered = make([]byte, 0, bandSize+2*width+picture.Rect.Dy())
	}
	p.filtered = p.filtered[:0]
	for y := top; y < bottom; y++ {
		var above []byte
		if y > 0 {
			above = picture.Pix[(y-1)*picture.Stride:][:width]
		} else {
			above = make([]byte, width)
		}
		p.filtered = appendRow(p.filtered, picture.Pix[y*picture.Stride:][:width], above, channels)
	}
	b.Reset()
	b.size, b.sum = len(p.filtered), adler32.Checksum(p.filtered)
	p.deflater.Reset(b)
	_, _ = p.deflater.Write(p.filtered)
	if bottom == picture.Rect.Dy() {
		_ = p.deflater.Close()
	} else {
		_ = p.deflater.Flush()
	}
}
