package raster

import (
	"image"
	"math"
	"math/rand/v2"
	"sync/atomic"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/internal/vecmath"
)

// A counting shader gives each fragment the number of its triangle, and counts them.
type counting struct {
	output    batch.Output
	fragments int
}

func (c *counting) Needs() batch.Needs {
	return batch.Needs{Varyings: 1 << batch.Color, Flat: 1 << batch.Color, Output: &c.output, Triangles: true}
}

func (c *counting) Shade(f *batch.Fragments) {
	c.fragments += len(f.Primitive)
	for i, p := range f.Primitive {
		f.Color[i] = uint32(f.Planes.Of[batch.Color][p].Base.X)
	}
}

// depthAt is the rule of coverage in 64 bits, at a point in subpixels, and the depth there.
func depthAt(corners []batch.Window, x, y int64) (depth float64, inside bool) {
	cross := func(a, b batch.Window, x, y int64) int64 {
		return int64(b.X-a.X)*(y-int64(a.Y)) - int64(b.Y-a.Y)*(x-int64(a.X))
	}
	c := [3]batch.Window(corners)
	area := cross(c[0], c[1], int64(c[2].X), int64(c[2].Y))
	if area < 0 {
		c[0], c[1], area = c[1], c[0], -area
	}
	for i, a := range c {
		b := c[(i+1)%3]
		side := cross(a, b, x, y)
		if leftOrBottom := b.Y < a.Y || b.Y == a.Y && b.X > a.X; side < 0 || side == 0 && !leftOrBottom {
			return 0, false
		}
		depth += float64(side) / float64(area) * float64(c[(i+2)%3].Depth)
	}
	return depth, area != 0
}

// vast stretches a triangle to the limits of the guard band, and keeps its first edge nearly where it was.
func vast(r *rand.Rand, corners []batch.Window) {
	const reach = 7000 * batch.Subpixels
	dx, dy := r.Int32N(2*reach)-reach, r.Int32N(2*reach)-reach
	if r.IntN(2) == 0 {
		dx, dy = dx>>12<<12, dy>>20<<20 // which passes through many samples
	}
	a, b, c := &corners[0], &corners[1], &corners[2]
	a.X, a.Y, b.X, b.Y = a.X-dx, a.Y-dy, a.X+dx+r.Int32N(3)/2, a.Y+dy
	c.X, c.Y = a.X+dx+r.Int32N(64*batch.Subpixels), a.Y+dy+r.Int32N(64*batch.Subpixels)
	if r.IntN(8) == 0 {
		c.X, c.Y = r.Int32N(4*reach)-reach, r.Int32N(4*reach)-reach
	}
}

// The corners lie on eighths of a pixel, as the samples do, so that there are many ties.
func TestEachSampleShowsTheLastTriangleThatCoversIt(t *testing.T) {
	const width, height, count = 300, 140, 60
	positions := [4][2]int64{{96, 32}, {224, 96}, {32, 160}, {160, 224}}
	kerneltest.OnEveryPath(t, func(t *testing.T) {
		r := rand.New(rand.NewPCG(3, 4))
		for round := range 15 {
			size, left, bottom := []int{2, 6, 30, 400, 100}[round%5], 118, 56
			v, indices := &batch.Vertices{Window: lanes.Resize([]batch.Window{}, 3*count)}, make([]uint32, 3*count)
			v.Front[batch.Color] = lanes.Resize([]vecmath.Vec4{}, 3*count)
			for i := range indices {
				x, y := (left+i/3%8*2)*8+r.IntN(8*size)-4*size, (bottom+i/24*2)*8+r.IntN(8*size)-4*size
				if i%3 > 0 && r.IntN(4) == 0 {
					y = int(v.Window[i-1].Y / 32)
				}
				v.Window[i] = batch.Window{X: int32(32 * x), Y: int32(32 * y), Depth: r.Float32() * batch.MaxDepth, InverseW: 1}
				v.Front[batch.Color][i].X, indices[i] = float32(i/3+1), uint32(i)
				if round%5 == 4 && i%3 == 2 {
					vast(r, v.Window[i-2:])
				}
			}

			f, _ := NewFramebuffer(1, 1, true, 1)
			picture := target.NewPicture(width, height, target.Config{Alpha: true, Depth: true, Samples: maxSamples})
			f.setTarget(&picture.Target)
			shader, pass, passed := &counting{output: batch.Output{Multisample: true}}, new(Pass), new(atomic.Uint64)
			if round >= 10 {
				shader.output.Passed = passed
			}
			pass.Set(f, &State{Depth: DepthTest{On: true, Pass: Always, Write: true}}, shader)
			f.Draw(batch.Jobs{Count: 1, Wave: 1, Varyings: 1 << batch.Color}, func(_, _ int, b *Binner) {
				b.Triangles(pass, &batch.Style{Bounds: f.Bounds()}, v, indices)
			})
			f.Finish()

			fragments, covered := 0, uint64(0)
			for at := range width * height {
				x, y, seen := at%width, at/width, map[uint32]bool{}
				place := image.Pt(x/tileWidth, y/tileHeight)
				for s, position := range positions {
					want, wantDepth := uint32(0), float64(batch.MaxDepth)
					for i := range count {
						if depth, inside := depthAt(v.Window[3*i:3*i+3], int64(x)*256+position[0], int64(y)*256+position[1]); inside {
							want, wantDepth, covered = uint32(i+1), depth, covered+1
						}
					}
					if want != 0 && !seen[want] {
						seen[want], fragments = true, fragments+1
					}
					index := s*planeSize + int(target.Index(int32(x%tileWidth), int32(y%tileHeight), target.SquareBits))
					got, depth := picture.Color.Planes(place)[index], picture.Depth.Planes(place)[index]
					if got != want || math.Abs(float64(depth)-wantDepth) > batch.MaxDepth/1000 {
						t.Fatalf("sample %d of (%d, %d) shows triangle %d at depth %d, want %d at %.0f", s, x, y, got, depth, want, wantDepth)
					}
				}
			}
			if round < 10 && shader.fragments != fragments {
				t.Errorf("%d fragments were shaded, but %d show", shader.fragments, fragments)
			}
			if round >= 10 && passed.Load() != covered {
				t.Errorf("%d samples were counted, but %d are covered", passed.Load(), covered)
			}
		}
	})
}
