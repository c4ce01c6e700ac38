package raster

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"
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

// Each round covers the frame from another column on, in its own colour.
func TestPaintingAheadLeavesThePictureAloneUntilItIsAskedFor(t *testing.T) {
	const width, height, rounds = 700, 300, 3
	f, err := NewFramebuffer(width, height, true, 3)
	if err != nil {
		t.Fatal(err)
	}
	memory, pass := f.Image(), new(Pass)
	pass.Set(f, &State{}, nil)
	f.Clear(&Clear{ColorMask: [4]bool{true, true, true, true}})
	for round := range int32(rounds) {
		f.Draw(batch.Jobs{Count: 1, Wave: 1}, func(_, _ int, b *Binner) {
			b.use(pass, 0)
			first, _ := b.reserve(1)
			p := &f.store.primitives[first]
			*p = boxOf(extent{200 * round, 0, width, height})
			p.color = uint32(round + 1)
			b.setup.columns[0], b.setup.rows[0], b.setup.size[0] = p.columns, p.rows, MaxSize
			b.bin(first, 1, anyDepth)
		})
		var left atomic.Int32
		if f.Draw(batch.Jobs{Left: &left}, nil); !f.staging {
			t.Fatalf("round %d was not painted ahead", round)
		}
		for left.Load() > 0 {
			runtime.Gosched()
		}
	}
	if slices.Max(memory.Pix) != 0 {
		t.Error("the picture changed before it was asked for")
	}
	picture := f.Image()
	for i := range width * height {
		if got, want := picture.Pix[4*i], uint8(min(i%width/200+1, rounds)); got != want {
			t.Fatalf("pixel %d is from round %d, want %d", i, got, want)
		}
	}
}

// cutOut is a shader that colours a pixel with its primitive's number, and keeps it.
type cutOut struct{}

func (cutOut) Needs() batch.Needs { return batch.Needs{} }

func (cutOut) Shade(f *batch.Fragments) {
	for i, number := range f.Primitive {
		f.Color[i] = 0xFF<<24 | (number + 1)
	}
}

func TestTheLastOfEqualCutOutsWinsWhenTheRanksRunOut(t *testing.T) {
	f, err := NewFramebuffer(4, 4, true, 1)
	if err != nil {
		t.Fatal(err)
	}
	s := &State{Alpha: AlphaTest{On: true, Pass: Greater}, Depth: DepthTest{On: true, Pass: LessOrEqual, Write: true}}
	for turn := range 4 {
		f.Clear(&Clear{ColorMask: [4]bool{true, true, true, true}})
		if err := f.Fill(s, cutOut{}, Vertex{}, Vertex{X: 9}, Vertex{Y: 9}); err != nil {
			t.Fatal(err)
		}
		if w := f.painters[0]; turn == 0 {
			w.ranking.last = 1<<numberBits - 2
		} else if w.tags[0]>>numberBits != 0 || f.Image().Pix[0] != 1 {
			t.Errorf("turn %d: the tag is %#x, and red is %d", turn, w.tags[0], f.Image().Pix[0])
		}
	}
}
