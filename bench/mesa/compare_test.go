package mesa

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
	"time"

	"github.com/limn/limn/bench/internal/measure"
	"github.com/limn/limn/bench/internal/scene"
	"github.com/limn/limn/internal/lanes"
)

var workloads = []struct {
	name  string
	build func() scene.Scene
}{
	{"knot-flat", func() scene.Scene { return scene.Knot(80_000).Lit(scene.Flat, 1) }},
	{"knot-gouraud", func() scene.Scene { return scene.Knot(80_000) }},
	{"knot-phong", func() scene.Scene { return scene.Knot(80_000).Lit(scene.Phong, 1) }},
	{"knot-phong-3-lights", func() scene.Scene { return scene.Knot(80_000).Lit(scene.Phong, 3) }},
	{"million-gouraud", func() scene.Scene { return scene.Knot(1_000_000) }},
	{"million-phong", func() scene.Scene { return scene.Knot(1_000_000).Lit(scene.Phong, 1) }},
	{"fill-gouraud", func() scene.Scene { return scene.Sheet(4096) }},
	{"fill-phong", func() scene.Scene { return scene.Sheet(4096).Lit(scene.Phong, 1) }},
	{"fill-phong-8-lights", func() scene.Scene { return scene.Sheet(4096).Lit(scene.Phong, 8) }},
	{"swarm", func() scene.Scene { return scene.Swarm(2000) }},
	{"immediate", func() scene.Scene { return scene.Knot(80_000).By(scene.Immediate) }},
	{"textured", scene.Slope},
	{"wall", scene.Wall},
	{"two-textures", func() scene.Scene { return scene.Slope().With(scene.Detailed) }},
	{"upload", scene.Screen},
	{"veils", func() scene.Scene { return scene.Veils(8) }},
	{"cut-outs", func() scene.Scene { return scene.Trellis(4) }},
	{"sprites", func() scene.Scene { return scene.Sprites(4000) }},
	{"points", func() scene.Scene { return scene.Cloud(100_000) }},
	{"lines", scene.Wires},
	{"shadow-map", func() scene.Scene { return scene.Balls().With(scene.Shadowed) }},
	{"multisampled", func() scene.Scene { return scene.Knot(80_000).Multisampled() }},
	{"read-back", func() scene.Scene { return scene.Knot(80_000).With(scene.ReadBack) }},
	{"tiny", scene.Icon},
}

// BenchmarkBesideMesa times a steady frame on llvmpipe and on each of limn's paths, in alternating
// rounds. Its ns/op and speedup are those of the path that limn would choose.
func BenchmarkBesideMesa(b *testing.B) {
	var announce sync.Once
	for _, w := range workloads {
		b.Run("scene="+w.name, func(b *testing.B) {
			s := w.build()
			ctx, llvmpipe := openBoth(b, &s)
			announce.Do(func() { fmt.Printf("go: %s\npath: %v\nmesa: %s\n", runtime.Version(), lanes.Best, llvmpipe.version()) })

			contenders := []func(){llvmpipe.frame}
			for path := range lanes.Best + 1 { // the last to run leaves the best chosen
				contenders = append(contenders, func() { lanes.Chosen = path; ctx.Frame() })
			}
			times := measure.Rounds(b, contenders...)
			reportBoth(b, times[len(times)-1], times[0])
			for path := range lanes.Best + 1 {
				b.ReportMetric(times[0]/times[1+path], path.String()+"-speedup")
			}
			differing, meanError := distance(b, ctx.Image(), llvmpipe.image())
			b.ReportMetric(100*differing, "%-differing")
			b.ReportMetric(meanError, "mean-error")
		})
	}
}

func openBoth(t testing.TB, s *scene.Scene) (*scene.Limn, *renderer) {
	ctx, err := s.Open()
	if err != nil {
		t.Fatal(err)
	}
	llvmpipe, err := open(s)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(llvmpipe.close)
	return ctx, llvmpipe
}

func reportBoth(b *testing.B, limn, llvmpipe float64) {
	measure.ReportTime(b, limn)
	b.ReportMetric(llvmpipe*1e9, "llvmpipe-ns/op")
	b.ReportMetric(llvmpipe/limn, "speedup")
}

// distance compares the pixels that either renderer has drawn. It returns the share of them with a
// colour channel more than 3/255 apart, and the mean of each one's largest difference, out of 255.
// It fails the test if the pictures are too unlike for their times to be compared.
func distance(t testing.TB, a, b *image.NRGBA) (differing, meanError float64) {
	var drawn, over, sum float64
	for i := 0; i < len(a.Pix); i += 4 {
		var largest, ink uint8
		for c := i; c < i+3; c++ {
			largest, ink = max(largest, max(a.Pix[c], b.Pix[c])-min(a.Pix[c], b.Pix[c])), ink|a.Pix[c]|b.Pix[c]
		}
		if ink != 0 {
			drawn, sum = drawn+1, sum+float64(largest)
		}
		if largest > 3 {
			over++
		}
	}
	if drawn == 0 || over > 0.02*drawn {
		t.Errorf("%.0f of %.0f drawn pixels differ: go test -artifacts keeps the pictures", over, drawn)
		save(t, "limn.png", a)
		save(t, "llvmpipe.png", b)
	}
	return over / drawn, sum / drawn
}

func save(t testing.TB, name string, picture image.Image) {
	var encoded bytes.Buffer
	if err := errors.Join(png.Encode(&encoded, picture), os.WriteFile(filepath.Join(t.ArtifactDir(), name), encoded.Bytes(), 0o644)); err != nil {
		t.Error(err)
	}
}

func TestBothDrawTheSamePicture(t *testing.T) {
	for _, w := range workloads {
		t.Run(w.name, func(t *testing.T) {
			s := w.build()
			ctx, llvmpipe := openBoth(t, &s)
			distance(t, ctx.Image(), llvmpipe.image())
		})
	}
}

func TestMain(m *testing.M) {
	firstFrame := func(draw func(*scene.Scene) error) measure.Job {
		return func() (float64, error) {
			s, start := scene.Snapshot(), time.Now()
			err := draw(&s)
			return time.Since(start).Seconds(), err
		}
	}
	measure.Main(m, map[string]measure.Job{
		"limn":     firstFrame(func(s *scene.Scene) error { _, err := s.Open(); return err }),
		"llvmpipe": firstFrame(func(s *scene.Scene) error { _, err := open(s); return err }),
	})
}

// BenchmarkFirstFrameBesideMesa times new processes from making a context to a finished sphere. The
// time that it takes to load Mesa's libraries is not counted.
func BenchmarkFirstFrameBesideMesa(b *testing.B) {
	times := measure.Fresh(b, "limn", "llvmpipe")
	reportBoth(b, times[0], times[1])
}
