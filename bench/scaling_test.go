package bench

import (
	"runtime"
	"testing"

	"github.com/limn/limn/bench/internal/measure"
	"github.com/limn/limn/bench/internal/scene"
	"github.com/limn/limn/gl"
)

// BenchmarkTwoWorkers reports how many times faster two workers are than one, on large scenes.
func BenchmarkTwoWorkers(b *testing.B) {
	if runtime.GOMAXPROCS(0) < 2 {
		b.Skip("needs two cores")
	}
	run := func(name string, build func() scene.Scene) {
		b.Run("scene="+name, func(b *testing.B) {
			s := build()
			times := measure.Rounds(b, open(b, s, gl.WithWorkers(1)), open(b, s, gl.WithWorkers(2)))
			measure.ReportTime(b, times[1])
			b.ReportMetric(times[0]/times[1], "speedup")
		})
	}
	run("million-triangles", func() scene.Scene { return scene.Knot(1_000_000) })
	run("phong-fill", func() scene.Scene { return scene.Sheet(4096).Lit(scene.Phong, 3) })
	run("swarm", func() scene.Scene { return scene.Swarm(2000) })
	run("veils", func() scene.Scene { return scene.Veils(8) })
	eachFeature(run)
}

// BenchmarkTenfold reports how many times longer a frame takes with ten times as much of one thing.
func BenchmarkTenfold(b *testing.B) {
	run := func(name string, build func(factor int) scene.Scene) {
		b.Run("of="+name, func(b *testing.B) {
			times := measure.Rounds(b, open(b, build(1)), open(b, build(10)))
			measure.ReportTime(b, times[1])
			b.ReportMetric(times[1]/times[0], "slowdown")
		})
	}
	run("triangles", func(factor int) scene.Scene { return scene.Knot(factor * 400_000) })
	run("draws", func(factor int) scene.Scene { return scene.Swarm(factor * 2000) })
	run("pixels", func(factor int) scene.Scene {
		s := scene.Sheet(4096).Lit(scene.Phong, 1)
		if factor > 1 { // √10 times each side
			s.Width, s.Height = 6072, 3415
		}
		return s
	})
}
