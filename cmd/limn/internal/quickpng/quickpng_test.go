package quickpng

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"math/rand/v2"
	"runtime"
	"testing"
)

// ball is a shaded ball on a plain background, with a patch of noise.
func ball(width, height int, opaque bool) *image.NRGBA {
	picture, random := image.NewNRGBA(image.Rect(0, 0, width, height)), rand.New(rand.NewPCG(1, 2))
	for y := range height {
		for x := range width {
			c := color.NRGBA{236, 238, 242, 0}
			if d := 1500 * ((x-width/2)*(x-width/2) + (y-height/2)*(y-height/2)) / (height * height); d < 255 {
				c = color.NRGBA{uint8(d), uint8(d / 2), uint8(255 - d), 255}
			}
			if n := random.Uint32(); x < 40 && y < 40 {
				c = color.NRGBA{uint8(n), uint8(n >> 8), uint8(n >> 16), uint8(n >> 24)}
			}
			if opaque {
				c.A = 255
			}
			picture.SetNRGBA(x, y, c)
		}
	}
	return picture
}

func TestStandardDecoderGetsThePixelsBackForAnyWorkers(t *testing.T) {
	for _, size := range []image.Point{{1, 1}, {1, 700}, {7, 3}, {800, 600}, {16384, 50}} {
		for _, opaque := range []bool{false, true} {
			want := ball(size.X, size.Y, opaque)
			var one, three bytes.Buffer
			if err := errors.Join(Encode(&one, want, 1), Encode(&three, want, 3)); err != nil {
				t.Fatal(err)
			}
			if !bytes.Equal(one.Bytes(), three.Bytes()) {
				t.Errorf("%v: one worker and three write different files", size)
			}
			decoded, err := png.Decode(&one)
			if err != nil {
				t.Fatalf("%v: %v", size, err)
			}
			got, hasAlpha := decoded.(*image.NRGBA)
			if !hasAlpha {
				got = image.NewNRGBA(decoded.Bounds())
				draw.Draw(got, got.Rect, decoded, image.Point{}, draw.Src)
			}
			if hasAlpha == opaque || got.Rect != want.Rect || !bytes.Equal(got.Pix, want.Pix) {
				t.Errorf("%v, opaque %v: the picture differs", size, opaque)
			}
		}
	}
}

func TestWriteErrorIsReturned(t *testing.T) {
	r, w := io.Pipe()
	_ = r.Close()
	if err := Encode(w, ball(8, 8, true), 1); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkEncode(b *testing.B) {
	picture := ball(800, 600, true)
	for name, encode := range map[string]func(io.Writer) error{
		"quickpng": func(w io.Writer) error { return Encode(w, picture, runtime.GOMAXPROCS(0)) },
		"standard": func(w io.Writer) error { return png.Encode(w, picture) },
	} {
		b.Run(name, func(b *testing.B) {
			var file bytes.Buffer
			for b.Loop() {
				file.Reset()
				if err := encode(&file); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(file.Len()), "bytes")
		})
	}
}
