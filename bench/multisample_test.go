package bench

import (
	"testing"

	"github.com/limn/limn/bench/internal/scene"
)

// runSampled reports the cost of a frame with four samples, resolved, over one with one.
func runSampled(b *testing.B, name string, build func() scene.Scene) {
	b.Run("scene="+name, func(b *testing.B) {
		s := build()
		reportCost(b, s.Multisampled(), s)
	})
}

// BenchmarkMultisampling has triangles that are shaded or textured.
func BenchmarkMultisampling(b *testing.B) {
	runSampled(b, "knot-gouraud", func() scene.Scene { return scene.Knot(80_000) })
	runSampled(b, "knot-phong", func() scene.Scene { return scene.Knot(80_000).Lit(scene.Phong, 1) })
	runSampled(b, "fill-gouraud", func() scene.Scene { return scene.Sheet(4096) })
	runSampled(b, "swarm", func() scene.Scene { return scene.Swarm(2000) })
	runSampled(b, "textured", scene.Slope)
	runSampled(b, "wall", scene.Wall)
	runSampled(b, "veils", func() scene.Scene { return scene.Veils(8) })
	runSampled(b, "cut-outs", func() scene.Scene { return scene.Trellis(4) })
}

// BenchmarkMultisamplingAtWorst has the work that one sample does most cheaply.
func BenchmarkMultisamplingAtWorst(b *testing.B) {
	runSampled(b, "knot-flat", func() scene.Scene { return scene.Knot(80_000).Lit(scene.Flat, 1) })
	runSampled(b, "fill-flat", func() scene.Scene { return scene.Sheet(4096).Lit(scene.Flat, 1) })
	runSampled(b, "lines", scene.Wires)
	runSampled(b, "points", func() scene.Scene { return scene.Cloud(100_000) })
}
