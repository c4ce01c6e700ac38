package bench

import (
	"testing"

	"github.com/limn/limn/bench/internal/scene"
)

// BenchmarkMultisampling reports the cost of a frame with four samples, resolved, over one with one.
func BenchmarkMultisampling(b *testing.B) {
	run := func(name string, build func() scene.Scene) {
		b.Run("scene="+name, func(b *testing.B) {
			s := build()
			reportCost(b, s.Multisampled(), s)
		})
	}
	run("knot-gouraud", func() scene.Scene { return scene.Knot(80_000) })
	run("knot-phong", func() scene.Scene { return scene.Knot(80_000).Lit(scene.Phong, 1) })
	run("fill-gouraud", func() scene.Scene { return scene.Sheet(4096) })
	run("swarm", func() scene.Scene { return scene.Swarm(2000) })
	run("textured", scene.Slope)
	run("veils", func() scene.Scene { return scene.Veils(8) })
}
