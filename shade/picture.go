package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

func (p *Program) addColor() {
	if p.draw.Picture != nil {
		p.add(pictureStage, batch.Color) // a primitive with no varying would have no anchor
	} else {
		p.add(colorStage, batch.Color)
	}
}

// pictureStage takes the place of colorStage for the fragments of an image that is drawn as it is.
func pictureStage(p *Program, f *batch.Fragments, n int) { readPicture(p.draw.Picture, f, n) }

func readPictureKernel(p *batch.Picture, f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		x, y := int32(f.Pixel[i]&0xFFFF)-p.Left, int32(f.Pixel[i]>>16)-p.Bottom
		at := min(max(y*p.Width+x, 0), p.Last) // the padding holds any pixels
		f.Points.Color.Set(i, vecmath.UnpackColor(p.Words[at]))
	}
}
