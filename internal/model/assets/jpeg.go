package assets

import (
	"bytes"
	"encoding/binary"
	"image/jpeg"
)

// The second bytes of JPEG's markers, whose first is 0xFF.
const (
	firstFrame, lastFrame     = 0xC0, 0xCF // with the Huffman tables among them
	firstRestart, lastRestart = 0xD0, 0xD7
	startOfImage, endOfImage  = 0xD8, 0xD9
	startOfScan               = 0xDA
	quantization              = 0xDB
	restartInterval           = 0xDD
	jfif, adobe               = 0xE0, 0xEE // which say what the channels are
	comment                   = 0xFE
)

func jpegSize(file []byte) (width, height int, err error) {
	c, err := jpeg.DecodeConfig(bytes.NewReader(file))
	if err != nil {
		if mended, again := jpeg.DecodeConfig(bytes.NewReader(mendJPEG(file))); again == nil {
			c, err = mended, nil
		}
	}
	return c.Width, c.Height, err
}

// mendJPEG writes a file anew with only the segments that its pixels need, and an end marker in place of
// whatever follows them. The decoder then finds out whether the scans are complete.
func mendJPEG(file []byte) []byte {
	out := []byte{0xFF, startOfImage}
	scanned := false
	for at := nextMarker(file, 2); at+4 <= len(file); {
		marker, length := file[at+1], int(binary.BigEndian.Uint16(file[at+2:]))
		end := at + 2 + max(length, 2)
		isTable := marker >= firstFrame && marker <= lastFrame || marker == quantization || marker == restartInterval
		isNote := marker >= jfif && marker <= comment
		if end > len(file) || scanned && !isTable && !isNote && marker != startOfScan {
			break
		}
		next := nextMarker(file, end)
		switch {
		case marker == startOfScan:
			out, scanned = append(out, file[at:next]...), true
		case length >= 2 && (isTable || marker == jfif || marker == adobe):
			out = append(out, file[at:end]...)
		}
		at = next
	}
	return append(out, 0xFF, endOfImage)
}

// nextMarker returns where the next marker begins, other than those that a scan may hold.
func nextMarker(file []byte, at int) int {
	for ; at+1 < len(file); at++ {
		if c := file[at+1]; file[at] == 0xFF && c != 0 && c != 0xFF && (c < firstRestart || c > lastRestart) {
			return at
		}
	}
	return len(file)
}
