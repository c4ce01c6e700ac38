package texels

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/vecmath"
)

// A queue stands for a context: its draws run only when it is finished.
type queue struct {
	*Client
	draws []func()
}

func newQueue() *queue {
	q := new(queue)
	q.Client = NewClient(q.run)
	return q
}

func (q *queue) run() {
	for _, draw := range q.draws {
		draw()
	}
	q.draws = nil
}

func TestQueuedDrawsSeeTheTexelsThatThereWereWhateverFollows(t *testing.T) {
	const levels = 4
	for seed := range uint64(300) {
		r, s, queues := rand.New(rand.NewPCG(seed, 0)), NewStore(TwoD, levels), [2]*queue{newQueue(), newQueue()}
		var colors [levels]uint32 // each level has one
		for step := range 100 {
			q, level, color := queues[r.IntN(2)], r.IntN(levels), r.Uint32()
			shape := s.Shape(0, level)
			switch action := r.IntN(8); {
			case action == 0 || shape == Shape{}:
				size := []int{8, 8, 8, 8, 256}[r.IntN(5)] >> level
				s.Define(q.Client, 0, level, Shape{Width: size, Height: size, Depth: 1})
				colors[level] = 0
			case action == 1:
				s.Change(q.Client, 0, level, shape.inside()).fill(color)
				colors[level] = color
			case action == 2:
				v := s.Draw(q.Client, 0, level)
				q.draws, colors[level] = append(q.draws, func() { v.fill(color) }), color
				if got := s.Read(q.Client, 0, level).Row(0)[0]; got != color {
					t.Fatalf("seed %d, step %d: %#x was drawn, but %#x is read", seed, step, color, got)
				}
			case action == 3:
				q.run()
				q.Done()
			default:
				how := Sampling{BaseLevel: level, MaxLevel: level + r.IntN(levels-level), MaxLOD: levels, Wrap: [3]Wrap{Wrap(r.IntN(3)), Wrap(r.IntN(3))}}
				sampler, _ := s.Sampler(q.Client, &how)
				for i := range s.Complete(how.BaseLevel, how.MaxLevel) {
					want := colors[level+i]
					q.draws = append(q.draws, func() {
						if got := sampler.At(vecmath.Vec3{}, float32(i)); got != want { // a corner reads the margins too
							t.Fatalf("seed %d, step %d: level %d is %#x, want %#x", seed, step, level+i, got, want)
						}
					})
				}
			}
		}
		queues[0].run()
		queues[1].run()
	}
}

func TestDrawIntoASampledImageReadsItAsItWasBefore(t *testing.T) {
	q, s := newQueue(), NewStore(TwoD, 1)
	s.Define(q.Client, 0, 0, Shape{Width: 2, Height: 1, Depth: 1})
	for range 5 {
		row, sampler := s.Draw(q.Client, 0, 0).Row(0), s.Snapshot(q.Client, &Sampling{})
		q.draws = append(q.draws, func() {
			row[0] = sampler.At(vecmath.Vec3{X: 0.75}, 0) + 1
			row[1] = sampler.At(vecmath.Vec3{X: 0.25}, 0) + 10
		})
	}
	if got, want := s.Read(q.Client, 0, 0).Row(0), []uint32{23, 32}; !slices.Equal(got, want) {
		t.Errorf("the texels are %v, want %v", got, want)
	}
}

func TestAnotherClientsUnfinishedDrawingIsBlank(t *testing.T) {
	drawer, reader, s := newQueue(), newQueue(), NewStore(TwoD, 1)
	s.Define(drawer.Client, 0, 0, Shape{Width: 2, Height: 2, Depth: 1, Format: RGB})
	s.Draw(drawer.Client, 0, 0).fill(0xFF123456)
	for _, want := range []uint32{alphaBits, 0xFF123456} {
		sampler, lasting := s.Sampler(reader.Client, &Sampling{})
		if got := sampler.At(vecmath.Vec3{}, 0); got != want || s.Hold(reader.Client, 0, 0).Row(1)[1] != want || lasting != (want != alphaBits) {
			t.Errorf("the texel is %#x (lasting: %v), want %#x", got, lasting, want)
		}
		drawer.Done()
	}
}

func TestMipmapsThatFollowSmallChangesAreThoseOfTheWhole(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 150 {
		c := NewClient(nil)
		s := randomStore(r, c)
		shape := s.Shape(0, 0)
		bounds := shape.Bounds(s.kind)
		for range 4 {
			s.MakeMipmaps(c, 0, 0, MaxLevels-1)
			var box Box
			for axis := range box.Min {
				box.Min[axis] = bounds.Min[axis] + r.IntN(bounds.Max[axis]-bounds.Min[axis])
				box.Max[axis] = min(box.Min[axis]+1+r.IntN(3), bounds.Max[axis])
			}
			s.Change(c, 0, 0, box).fill(r.Uint32())
		}
		s.MakeMipmaps(c, 0, 0, MaxLevels-1)

		whole := NewStore(s.kind, MaxLevels)
		whole.Define(c, 0, 0, shape)
		whole.Change(c, 0, 0, bounds).CopyFrom(s.Read(c, 0, 0))
		whole.MakeMipmaps(c, 0, 0, MaxLevels-1)
		for level := 1; whole.Shape(0, level).Texels() > 0; level++ {
			got, want := slices.Collect(s.Read(c, 0, level).Rows()), slices.Collect(whole.Read(c, 0, level).Rows())
			if !slices.EqualFunc(got, want, slices.Equal) {
				t.Fatalf("kind %d, %+v: level %d differs", s.kind, shape, level)
			}
		}
	}
}

func TestChangeAtASideReachesTheMargin(t *testing.T) {
	c, s := NewClient(func() {}), NewStore(ThreeD, 1)
	s.Define(c, 0, 0, Shape{Width: 3, Height: 4, Depth: 5})
	for i, corner := range []Box{BoxAt(0, 0, 0, 1, 1, 1), BoxAt(2, 3, 4, 1, 1, 1), BoxAt(2, 0, 4, 1, 1, 1)} {
		s.Change(c, 0, 0, corner).fill(80)
		sampler, _ := s.Sampler(c, &Sampling{})
		for _, x := range []float32{0, 0.99999} { // where all eight corners meet
			if got, want := sampler.At(vecmath.Vec3{X: x, Y: x, Z: x}, 0), uint32(10*(i+1)); got != want {
				t.Errorf("with %d corners set, the mean at %v is %d, want %d", i+1, x, got, want)
			}
		}
	}
}
