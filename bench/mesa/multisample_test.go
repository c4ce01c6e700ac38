package mesa

import (
	"testing"

	"github.com/limn/limn/bench/internal/scene"
)

// The edges of these scenes are so many that a plain picture is far from a multisampled one. If the
// samples lay elsewhere than llvmpipe's, limn's multisampled picture would be nearly as far.
func TestBothMultisampleAlike(t *testing.T) {
	translucent := scene.Swarm(300).With(scene.Blended)
	for i := range translucent.Copies {
		translucent.Copies[i].Color[3] = 0.5
	}
	for name, s := range map[string]scene.Scene{"knot": scene.Knot(2000).Lit(scene.Flat, 1), "swarm": scene.Swarm(300), "translucent": translucent} {
		t.Run(name, func(t *testing.T) {
			s = s.Multisampled()
			ctx, llvmpipe := openBoth(t, &s)
			if differing, _ := distance(t, ctx.Image(), llvmpipe.image()); differing > 0.002 {
				t.Errorf("%.2f%% of the drawn pixels differ", 100*differing)
			}
		})
	}
}
