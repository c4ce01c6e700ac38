package raster

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// Each point has its own number for a colour, and counts itself in the stencil buffer. So a point
// that is out of order, lost or drawn twice shows, wherever the store overflows.
func TestPrimitivesAreDrawnOnceAndInOrder(t *testing.T) {
	const side = 300
	for _, c := range []struct{ workers, jobs, points, wave int }{
		{1, 40, 1 << 14, 16},
		{2, 40, 1 << 14, 40}, // a wave is more than the store holds
		{7, 2500, 250, 64},
		{64, 300, 2000, 128},
		{2, 1, maxStore + 5000, 1}, // and so is one job
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			f, err := NewFramebuffer(side, side, true, c.workers)
			if err != nil {
				t.Fatal(err)
			}
			r, places := rand.New(rand.NewPCG(1, 2)), make([]int, c.jobs*c.points)
			last, times := make([]uint32, side*side), make([]uint8, side*side)
			for i := range places {
				places[i] = r.IntN(side * side)
				last[places[i]] = uint32(i)
				times[places[i]]++
			}

			pass := new(Pass)
			pass.Set(f, &State{Stencil: StencilTest{On: true, Pass: Always, WriteMask: 0xFF, OnPass: IncrementWrap}}, nil)
			f.Draw(batch.Jobs{Count: c.jobs, Wave: c.wave}, func(_, job int, b *Binner) {
				v, indices := batch.Vertices{Window: lanes.Resize([]batch.Window{}, c.points)}, make([]uint32, c.points)
				v.Front[batch.Color] = make([]vecmath.Vec4, c.points)
				for i := range indices {
					number := job*c.points + i
					v.Window[i] = batch.Window{X: centre(int32(places[number] % side)), Y: centre(int32(places[number] / side))}
					v.Front[batch.Color][i], indices[i] = vecmath.UnpackColor(uint32(number)), uint32(i)
				}
				b.Points(pass, &batch.Style{Size: 1}, &v, indices)
			})

			picture := f.Image()
			for at := range last {
				x, y := at%side, at/side
				p := picture.NRGBAAt(x, side-1-y)
				if got := uint32(p.R) | uint32(p.G)<<8 | uint32(p.B)<<16; got != last[at] || f.Stencil(x, y) != times[at] {
					t.Fatalf("pixel (%d, %d) shows point %d of %d, want %d of %d", x, y, got, f.Stencil(x, y), last[at], times[at])
				}
			}
		})
	}
}
