package bench

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/limn/limn/bench/internal/measure"
	"github.com/limn/limn/bench/internal/scene"
)

// BenchmarkSteadyFrame reports the allocations of a frame that is like the one before it.
func BenchmarkSteadyFrame(b *testing.B) {
	run := func(name string, build func() scene.Scene) {
		b.Run("scene="+name, func(b *testing.B) {
			frame := open(b, build())
			frame() // a worker that had little to do in the first frame grows its buffers in this one
			b.ReportAllocs()
			for b.Loop() {
				frame()
			}
		})
	}
	run("thousand-triangles", func() scene.Scene { return scene.Knot(1000) })
	run("million-triangles", func() scene.Scene { return scene.Knot(1_000_000) })
	run("20-million-triangles", func() scene.Scene { return scene.Knots(100) })
	run("20000-draws", func() scene.Scene { return scene.Swarm(20_000) })
	run("immediate", func() scene.Scene { return scene.Knot(200_000).By(scene.Immediate) })
	run("sprites", func() scene.Scene { return scene.Sprites(4000) })
	run("upload", scene.Screen)
	run("read-back", func() scene.Scene { return scene.Knot(80_000).With(scene.ReadBack) })
	eachFeature(run)
}

// BenchmarkPeakMemory reports the most that is resident in a process that draws 20 million
// triangles in one frame.
func BenchmarkPeakMemory(b *testing.B) {
	if runtime.GOOS != "linux" {
		b.Skip("reads /proc")
	}
	for _, job := range []string{"arrays", "immediate"} {
		b.Run("from="+job, func(b *testing.B) { b.ReportMetric(measure.Fresh(b, job)[0], "resident-MiB") })
	}
}

// peakMemory draws a scene and returns the process's high-water mark in MiB. That of getrusage will
// not do, since a process inherits its parent's.
func peakMemory(s scene.Scene) (float64, error) {
	s = s.Lit(scene.Phong, 3)
	if _, err := s.Open(); err != nil {
		return 0, err
	}
	status, err := os.ReadFile("/proc/self/status")
	if err != nil {
		return 0, err
	}
	var kiB float64
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	_, err = fmt.Sscan(peak, &kiB)
	return kiB / 1024, err
}
