package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Points holds the settings for points.
type Points struct {
	Size   float32 // it is rounded and clamped when drawn
	Smooth bool

	// A sprite is a square whose size is not rounded. The texture coordinates in Replaced run from 0 to
	// 1 across it, and t runs up it or down.
	Sprite, Upwards bool
	Replaced        batch.Set

	// If Derived is set, a point at the distance d from the eye's plane has the size
	// Size / √(Attenuation · (1, d, d²)), kept from Min to Max. Under Fade it dims instead of shrinking.
	Derived        bool
	Attenuation    vecmath.Vec3
	Min, Max, Fade float32
}

func (p *Points) style(smooth bool) batch.Style {
	return batch.Style{
		Size: vecmath.Clamp(p.Size, 0, MaxPointSize), Smooth: smooth,
		Derived: p.Derived, Sprite: p.Sprite, Upwards: p.Upwards, Replaced: p.Replaced,
	}
}

// sizePoints gives the vertices that have none yet their sizes as points (OpenGL 1.5, section 3.3).
func (w *worker) sizePoints() {
	done, n := len(w.out.Sizes), len(w.out.Window)
	w.out.Sizes, w.out.Fades = lanes.Resize(w.out.Sizes, n), lanes.Resize(w.out.Fades, n)
	deriveSizes(&w.state.Points, w.out.Front[batch.Position][done:], w.out.Sizes[done:], w.out.Fades[done:])
}

func deriveSizesKernel(p *Points, positions []vecmath.Vec4, sizes, fades []float32) {
	for i := range lanes.Padded(len(sizes)) {
		d := vecmath.Abs(batch.Cartesian(positions[i]).Z) // as in Mesa, and as for fog
		size := p.Size / vecmath.Sqrt(p.Attenuation.Dot(vecmath.Vec3{X: 1, Y: d, Z: float32(d * d)}))
		size = vecmath.Clamp(size, p.Min, p.Max)
		fade := float32(1)
		if size < p.Fade {
			size, fade = p.Fade, size/p.Fade
		}
		sizes[i], fades[i] = vecmath.Min(size, MaxPointSize), fade*fade
	}
}
