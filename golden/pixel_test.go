package golden

import (
	"image"
	"image/color"
	"image/draw"
	"testing"
)

func TestLastOfSixteenBitsCounts(t *testing.T) {
	bounds := image.Rect(2, 3, 4, 5)
	grey, nextGrey := color.Gray16{0x8000}, color.Gray16{0x8001}
	for name, c := range map[string]struct {
		picture       draw.Image
		approved, got color.Color
	}{
		"Gray16":            {image.NewGray16(bounds), grey, nextGrey},
		"cleared depths":    {image.NewGray16(bounds), color.White, color.Gray16{0xFFFE}},
		"Alpha16":           {image.NewAlpha16(bounds), color.Alpha16{0x8000}, color.Alpha16{0x8001}},
		"RGBA64":            {image.NewRGBA64(bounds), color.RGBA64{1, 2, 3, 0x8000}, color.RGBA64{1, 2, 4, 0x8000}},
		"NRGBA64":           {image.NewNRGBA64(bounds), color.NRGBA64{1, 2, 3, 4}, color.NRGBA64{2, 2, 3, 4}},
		"a deep palette":    {image.NewPaletted(bounds, color.Palette{grey, color.Gray16{0x8010}}), grey, color.Gray16{0x8010}},
		"an unfamiliar one": {struct{ draw.Image }{image.NewGray16(bounds)}, grey, nextGrey},
	} {
		t.Run(name, func(t *testing.T) {
			approveRamp(t)
			c.picture.Set(3, 4, c.approved)
			approve(t, "deep", c.picture)
			mustPass(t, "deep", c.picture)
			c.picture.Set(3, 4, c.got)
			mustMention(t, failures(t, "deep", c.picture), "1 of 4 pixels", "/65535, at (1,1)")
			approve(t, "deep", c.picture)
			mustPass(t, "deep", c.picture)
		})
	}
}

func TestToleranceIsOutOf255AtAnyDepth(t *testing.T) {
	approveRamp(t)
	depths := image.NewGray16(image.Rect(0, 0, 1, 1))
	approve(t, "deep", depths)
	depths.SetGray16(0, 0, color.Gray16{2 * 65535 / 255})
	mustPass(t, "deep", depths, WithTolerance(2))
	depths.SetGray16(0, 0, color.Gray16{2*65535/255 + 1})
	mustMention(t, failures(t, "deep", depths, WithTolerance(2)), "515/65535")
}

func TestEightBitFileServesEveryEightBitPicture(t *testing.T) {
	approveRamp(t)
	bounds := image.Rect(0, 0, 1, 1)
	video := image.NewYCbCr(bounds, image.YCbCrSubsampleRatio444)
	video.Y[0], video.Cb[0], video.Cr[0] = 100, 90, 170
	for _, picture := range []image.Image{
		video,
		&image.RGBA{Pix: []byte{10, 20, 33, 77}, Stride: 4, Rect: bounds},
		&image.CMYK{Pix: []byte{10, 20, 33, 77}, Stride: 4, Rect: bounds},
		&image.Alpha{Pix: []byte{77}, Stride: 1, Rect: bounds},
		&image.Gray16{Pix: []byte{77, 77}, Stride: 2, Rect: bounds},
	} {
		file := image.NewNRGBA(bounds)
		file.Set(0, 0, picture.At(0, 0))
		approve(t, "shallow", file)
		mustPass(t, "shallow", picture)
	}
	mustMention(t, failures(t, "shallow", &image.Gray16{Pix: []byte{77, 78}, Stride: 2, Rect: bounds}), "needs 16 bits")
}
