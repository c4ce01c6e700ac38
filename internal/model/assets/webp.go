package assets

import (
	"image"
	"io"

	"golang.org/x/image/webp"
)

// decodeWebP decodes an image with the right colours. Package webp returns a lossy one as image.YCbCr,
// which takes luma to run from 0 to 255 as in JPEG, but WebP's runs from 16 to 235.
func decodeWebP(r io.Reader) (image.Image, error) {
	picture, err := webp.Decode(r)
	switch p := picture.(type) {
	case *image.YCbCr:
		picture = fromLimitedRange(p)
	case *image.NYCbCrA:
		out := fromLimitedRange(&p.YCbCr)
		for y := range out.Rect.Dy() {
			for x := range out.Rect.Dx() {
				out.Pix[out.PixOffset(x, y)+3] = p.A[p.AOffset(x, y)]
			}
		}
		picture = out
	}
	return picture, err
}

// fromLimitedRange converts by ITU-R BT.601 an image that starts at (0, 0), and has a chroma sample in
// the middle of each 2×2 pixels.
func fromLimitedRange(p *image.YCbCr) *image.NRGBA {
	// The matrix, in 65536ths: 255/219 for luma, and 255/224 times the usual weights for chroma.
	const luma, redCr, greenCb, greenCr, blueCb = 76309, 104597, 25675, 53279, 132201
	level := func(x int) uint8 { return uint8(min(max((x+1<<15)>>16, 0), 255)) }
	// A pixel lies a quarter of the way from its own chroma sample to that of this neighbour.
	neighbour := func(i, size int) int { return min(max(i+2*(i&1)-1, 0), size-1) }

	out := image.NewNRGBA(p.Rect)
	width, height := p.Rect.Dx(), p.Rect.Dy()
	for y := range height {
		near, far := y/2*p.CStride, neighbour(y, height)/2*p.CStride
		for x := range width {
			own, other := x/2, neighbour(x, width)/2
			chroma := func(plane []uint8) int {
				return (9*int(plane[near+own])+3*int(plane[near+other])+3*int(plane[far+own])+int(plane[far+other])+8)/16 - 128
			}
			grey, cb, cr := luma*(int(p.Y[y*p.YStride+x])-16), chroma(p.Cb), chroma(p.Cr)
			*(*[4]uint8)(out.Pix[out.PixOffset(x, y):]) = [4]uint8{
				level(grey + redCr*cr), level(grey - greenCb*cb - greenCr*cr), level(grey + blueCb*cb), 255,
			}
		}
	}
	return out
}
