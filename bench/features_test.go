package bench

import "github.com/limn/limn/bench/internal/scene"

// eachFeature runs a benchmark on a scene for each feature that has machinery of its own, and on one
// with them all.
func eachFeature(run func(name string, build func() scene.Scene)) {
	run("two-textures", func() scene.Scene { return scene.Slope().With(scene.Detailed) })
	run("buffer-objects", func() scene.Scene { return scene.Swarm(2000).By(scene.Buffers) })
	run("shadow-map", func() scene.Scene { return scene.Balls().With(scene.Shadowed) })
	run("multisampled", func() scene.Scene { return scene.Knot(80_000).Multisampled() })
	run("all-features", func() scene.Scene {
		return scene.Balls().Checked().With(scene.Detailed, scene.Shadowed).By(scene.Buffers).Multisampled()
	})
}
