package bench

import (
	"fmt"
	"sync"
	"testing"

	"github.com/limn/limn/bench/internal/measure"
	"github.com/limn/limn/bench/internal/scene"
	"github.com/limn/limn/gl"
)

// areas are the triangles' sizes in pixels: from four triangles in each pixel to two in the frame.
var areas = []float64{0.25, 1, 4, 16, 64, 256, 4096, scene.Width * scene.Height / 2}

// BenchmarkShading draws the same covered frame with each size of triangle, number of lights and
// shade model. To set the shade models side by side: benchstat -col /shade.
func BenchmarkShading(b *testing.B) {
	for _, area := range areas {
		sheet := sync.OnceValue(func() scene.Scene { return scene.Sheet(area) })
		for _, lights := range []int{1, 3, 8} {
			for _, shade := range scene.Shades {
				b.Run(fmt.Sprintf("area=%.7g/lights=%d/shade=%s", area, lights, shade.Name), func(b *testing.B) {
					s := sheet().Lit(shade, lights)
					frame := open(b, s)
					b.ReportAllocs()
					for b.Loop() {
						frame()
					}
					framesPerSecond := float64(b.N) / b.Elapsed().Seconds()
					b.ReportMetric(float64(s.Triangles())*framesPerSecond, "triangles/s")
					b.ReportMetric(float64(s.Width*s.Height)*framesPerSecond, "pixels/s")
				})
			}
		}
	}
}

// BenchmarkPhong reports the cost of Phong over Gouraud on a model, in alternating rounds. The knot has
// about as many triangles as the Stanford bunny.
func BenchmarkPhong(b *testing.B) {
	run := func(name string, s scene.Scene) {
		b.Run("scene="+name, func(b *testing.B) { reportCost(b, s.Lit(scene.Phong, 1), s) })
	}
	knot := scene.Knot(80_000)
	run("knot", knot)
	run("knot-multisampled", knot.Multisampled())
}

// reportCost reports the time of one scene, and its ratio to another's.
func reportCost(b *testing.B, dear, cheap scene.Scene) {
	times := measure.Rounds(b, open(b, dear), open(b, cheap))
	measure.ReportTime(b, times[0])
	b.ReportMetric(times[0]/times[1], "cost")
}

// open returns a function that draws a steady frame of a scene.
func open(b *testing.B, s scene.Scene, options ...gl.Option) (frame func()) {
	ctx, err := s.Open(options...)
	if err != nil {
		b.Fatal(err)
	}
	return ctx.Frame
}
