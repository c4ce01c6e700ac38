package bench

import (
	"testing"

	"github.com/limn/limn/bench/internal/measure"
	"github.com/limn/limn/bench/internal/scene"
)

// BenchmarkMultisampling times a frame with four samples, resolved, and with one, in alternating rounds.
// Its ns/op is the former's, and its cost the ratio of the two.
func BenchmarkMultisampling(b *testing.B) {
	for _, w := range []struct {
		name  string
		build func() scene.Scene
	}{
		{"knot-gouraud", func() scene.Scene { return scene.Knot(80_000) }},
		{"knot-phong", func() scene.Scene { return scene.Knot(80_000).Lit(scene.Phong, 1) }},
		{"fill-gouraud", func() scene.Scene { return scene.Sheet(4096) }},
		{"swarm", func() scene.Scene { return scene.Swarm(2000) }},
		{"textured", scene.Slope},
		{"veils", func() scene.Scene { return scene.Veils(8) }},
	} {
		b.Run("scene="+w.name, func(b *testing.B) {
			s := w.build()
			plain := open(b, s)
			s.Samples = 4
			times := measure.Rounds(b, open(b, s), plain)
			measure.ReportTime(b, times[0])
			b.ReportMetric(times[0]/times[1], "cost")
		})
	}
}
