package assets

import (
	"bytes"
	"compress/flate"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
)

const (
	pngSignature = "\x89PNG\r\n\x1a\n"

	// The places of the header's fields in a file.
	pngHeaderAt, pngHeaderEnd                = 16, 29
	pngDepthAt, pngColorTypeAt, pngInterlace = 24, 25, 28
)

// pngSize reads the header without its checksum.
func pngSize(file []byte) (width, height int, err error) {
	if len(file) < pngHeaderEnd || string(file[pngHeaderAt-4:pngHeaderAt]) != "IHDR" {
		return 0, 0, errors.New("the PNG image has no header")
	}
	side := func(at int) int { return int(min(binary.BigEndian.Uint32(file[at:]), 1<<31-1)) }
	return side(pngHeaderAt), side(pngHeaderAt + 4), nil
}

// mendPNG writes a file anew with only what its pixels need, or returns nil if some are missing.
// Browsers show a file with a wrong checksum, no end, or data to spare, and package png does not.
func mendPNG(file []byte) []byte {
	var palette, transparency, packed []byte
	for rest := file[len(pngSignature):]; len(rest) > 8 && string(rest[4:8]) != "IEND"; {
		length := int(min(int64(binary.BigEndian.Uint32(rest)), int64(len(rest)-8)))
		switch data := rest[8:][:length]; string(rest[4:8]) {
		case "PLTE":
			palette = data
		case "tRNS":
			transparency = data
		case "IDAT":
			packed = append(packed, data...)
		}
		rest = rest[min(8+length+4, len(rest)):]
	}
	const zlibHeader = 2
	if len(packed) < zlibHeader {
		return nil
	}
	var pixels bytes.Buffer
	repack, _ := zlib.NewWriterLevel(&pixels, zlib.BestSpeed) // The level is valid.
	if _, err := io.CopyN(repack, flate.NewReader(bytes.NewReader(packed[zlibHeader:])), pngDataSize(file)); err != nil || repack.Close() != nil {
		return nil
	}

	const grey, rgb, indexed = 0, 2, 3
	out := AppendChunk([]byte(pngSignature), "IHDR", file[pngHeaderAt:pngHeaderEnd])
	kind, n := file[pngColorTypeAt], len(transparency)
	if kind == indexed {
		out = AppendChunk(out, "PLTE", palette)
	}
	if kind == grey && n == 2 || kind == rgb && n == 6 || kind == indexed && n > 0 && n <= 256 {
		out = AppendChunk(out, "tRNS", transparency)
	}
	return AppendChunk(AppendChunk(out, "IDAT", pixels.Bytes()), "IEND", nil)
}

// pngDataSize returns how many bytes the rows have, each with its filter's.
func pngDataSize(file []byte) (size int64) {
	width, height, _ := pngSize(file)
	channels := map[byte]int{0: 1, 2: 3, 3: 1, 4: 2, 6: 4}[file[pngColorTypeAt]]
	bits := channels * min(int(file[pngDepthAt]), 16)
	passes := []struct{ x, y, dx, dy int }{{0, 0, 1, 1}}
	if file[pngInterlace] != 0 { // Adam7
		passes = []struct{ x, y, dx, dy int }{{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}}
	}
	for _, p := range passes {
		if columns, rows := (width-p.x+p.dx-1)/p.dx, (height-p.y+p.dy-1)/p.dy; columns > 0 {
			size += int64(rows) * int64(1+(columns*bits+7)/8)
		}
	}
	return size
}

// AppendChunk adds a chunk to a PNG file: its length, kind, data and checksum.
func AppendChunk(file []byte, kind string, data []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(data)))
	start := len(file)
	file = append(append(file, kind...), data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}
