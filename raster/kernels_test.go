package raster

import (
	"bytes"
	"image"
	"math"
	"math/rand/v2"
	"sync/atomic"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/pipeline/texels"
	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/shade"
)

// RandomState returns a state in which each feature is on now and then.
func RandomState(r *rand.Rand) State {
	sometimes := func() bool { return r.IntN(3) == 0 }
	comparison := func() Comparison { return Comparison(r.IntN(8)) }
	op := func() StencilOp { return StencilOp(r.IntN(8)) }
	factor := func() Factor { return Factor(r.IntN(int(SourceAlphaSaturate) + 1)) }
	bits := func() uint8 { return []uint8{0xFF, 0xFF, 1, uint8(r.Uint32())}[r.IntN(4)] }
	fraction := func() float32 { return float32(r.IntN(16)) / 15 }
	s := State{
		Alpha:   AlphaTest{sometimes(), comparison(), fraction()},
		Stencil: StencilTest{sometimes(), comparison(), bits(), bits(), bits(), op(), op(), op()},
		Depth:   DepthTest{!sometimes(), comparison(), !sometimes()},
		Blend:   Blend{r.IntN(2) == 0, factor(), factor(), factor(), factor(), [4]float32{fraction(), fraction(), fraction(), fraction()}},
	}
	b := &s.Blend
	if sometimes() {
		b.Source, b.Destination = SourceAlpha, OneMinusSourceAlpha
	}
	if r.IntN(6) == 0 {
		b.Source, b.Destination = []Factor{One, SourceAlpha}[r.IntN(2)], One
	}
	if !sometimes() {
		b.SourceAlpha, b.DestinationAlpha = b.Source, b.Destination
	}
	if r.IntN(5) == 0 {
		s.Protect = [4]bool{!sometimes(), !sometimes(), !sometimes(), !sometimes()}
	}
	return s
}

// withOutput is a shader that has the rarer settings too.
type withOutput struct {
	Shader
	output    *batch.Output
	triangles bool
}

func (s withOutput) Needs() batch.Needs {
	needs := s.Shader.Needs()
	needs.Output, needs.Triangles = s.output, s.triangles
	return needs
}

func randomOutput(r *rand.Rand, samples int, passed *atomic.Uint64) *batch.Output {
	often, o := func() bool { return r.IntN(2) == 0 }, &batch.Output{Multisample: samples > 1 && r.IntN(4) > 0}
	switch r.IntN(10) {
	case 0:
		o.Equations = [2]batch.Equation{batch.Equation(r.IntN(5)), batch.Equation(r.IntN(5))}
	case 1:
		o.Logic = batch.Logic{On: true, Both: often(), SourceOnly: often(), DestinationOnly: often(), Neither: often()}
	case 2:
		o.Stipple = new(batch.Stipple)
		for y := range o.Stipple {
			o.Stipple[y] = r.Uint32()
		}
	case 3:
		o.Passed = passed
	case 4:
		if o.Multisample {
			o.AlphaToCoverage, o.AlphaToOne, o.Dropped = often(), often(), uint8(r.IntN(16))
		}
	}
	return o
}

// randomVertices returns n primitives' worth, each at most size pixels across, next to guard pages.
func randomVertices(r *rand.Rand, arena *kerneltest.Arena, n, size int) (*batch.Vertices, []uint32) {
	atEnd := r.IntN(4) > 0
	v := &batch.Vertices{Window: kerneltest.Slice[batch.Window](arena, 3*n, lanes.Width, atEnd), Sided: batch.Set(r.IntN(2))}
	front := kerneltest.Slice[vecmath.Vec4](arena, 3*n, lanes.Width, atEnd)
	back := kerneltest.Slice[vecmath.Vec4](arena, 3*n, lanes.Width, atEnd)
	v.Front[batch.Color], v.Back[batch.Color] = front, back
	indices := kerneltest.Slice[uint32](arena, 3*n, 0, atEnd)
	var x, y int
	for i := range indices {
		if i%3 == 0 {
			x, y = r.IntN(160*256)-size*128, r.IntN(80*256)-size*128
		}
		indices[i] = uint32(i)
		v.Window[i] = batch.Window{
			X: int32(x + r.IntN(size*256)), Y: int32(y + r.IntN(size*256)), Depth: r.Float32() * batch.MaxDepth, InverseW: float32(math.Exp2(12 * r.Float64())),
		}
		front[i] = vecmath.Vec4{X: r.Float32(), Y: r.Float32(), Z: r.Float32(), W: r.Float32()}
		back[i] = vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1}.Sub(front[i])
	}
	return v, indices
}

// Each draw takes n primitives through all the kernels that its state calls for, and their spans
// have every length up to a tile's width.
func TestKernelsAgreeWithPortableGoAtEveryLength(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, batch.Size+2*lanes.Width, func(r *rand.Rand, n int) (words []uint32) {
		arena.Reuse()
		f, err := NewFramebuffer(150, 70, r.IntN(2) == 0, 1)
		if err != nil {
			t.Fatal(err)
		}
		atEnd := r.IntN(2) == 0
		f.store.primitives = kerneltest.Slice[primitive](arena, 2*blockSize, lanes.Width, atEnd)
		f.store.planes.Anchors = kerneltest.Slice[batch.Anchor](arena, 2*blockSize, lanes.Width, atEnd)
		f.store.planes.Of[batch.Color] = kerneltest.Slice[batch.Plane](arena, 2*blockSize, lanes.Width, atEnd)
		// Views make the painter use its own planes, which can then lie next to guard pages.
		depths := texels.NewPlane(150, 70)
		f.picture.Depth, f.picture.Stencil = target.NewView(target.Depth, 150, 70, depths), target.NewView(target.Stencil, 150, 70, depths)
		samples := []int{1, 1, maxSamples}[r.IntN(3)]
		if samples > 1 {
			f.picture = target.NewPicture(150, 70, target.Config{Alpha: r.IntN(2) == 0, Depth: true, Stencil: true, Samples: samples})
		}
		f.setTarget(&f.picture.Target)
		passed := new(atomic.Uint64)
		f.Clear(&Clear{Depth: 1, DepthMask: true})
		f.painters[0] = newPainter(f)
		for i := range f.painters[0].copies {
			f.painters[0].copies[i] = kerneltest.Slice[uint32](arena, target.PlaneSize, 0, atEnd)
		}

		for range 3 {
			state, pass := RandomState(r), new(Pass)
			state.Scissor, state.Scissored = image.Rect(r.IntN(40), r.IntN(20), 100+r.IntN(80), 50+r.IntN(40)), r.IntN(3) == 0
			shader, err := shade.New(&shade.State{Model: shade.Model(r.IntN(2))}, nil, nil)
			if err != nil {
				t.Fatal(err)
			}
			kind := r.IntN(6)
			pass.Set(f, &state, withOutput{shader, randomOutput(r, samples, passed), kind > 1})
			size := []int{3, 8, 24, 48, 200}[r.IntN(5)]
			v, indices := randomVertices(r, arena, min(n, 2000/size+n%17), size)
			style := &batch.Style{
				Bounds: f.Bounds(), Clockwise: r.IntN(2) == 0, CullFront: r.IntN(8) == 0, CullBack: r.IntN(4) == 0,
				OffsetFactor: r.Float32(), OffsetUnits: 100 * r.Float32(), Size: float32(1 + r.IntN(5)),
			}
			f.Draw(batch.Jobs{Count: 1, Wave: 1, Varyings: pass.needs.Varyings}, func(_, _ int, b *Binner) {
				switch kind {
				case 0:
					b.Points(pass, style, v, indices)
				case 1:
					b.Lines(pass, style, v, indices[:len(indices)&^1], 0)
				default:
					b.Triangles(pass, style, v, indices)
				}
			})
		}

		for _, channel := range f.Image().Pix {
			words = append(words, uint32(channel))
		}
		for y := range 70 {
			f.picture.Depth.ReadRow(0, y, depths.Row(y))
			f.picture.Stencil.ReadRow(0, y, depths.Row(y))
		}
		return append(append(words, depths.Words...), uint32(passed.Load()))
	})
}

// queued is a shader that does not say that it is Gouraud's, so that its fragments are queued for it.
type queued struct{ Shader }

func (s queued) Needs() batch.Needs {
	needs := s.Shader.Needs()
	needs.Gouraud = false
	return needs
}

func TestSpansThatArePaintedDirectlyEqualThoseThatAreQueued(t *testing.T) {
	arena := kerneltest.NewArena(t)
	gouraud, err := shade.New(&shade.State{}, nil, nil)
	if err != nil || !gouraud.Needs().Gouraud {
		t.Fatal("there is no Gouraud shader: ", err)
	}
	for seed := range uint64(200) {
		picture := func(shader Shader) []byte {
			arena.Reuse()
			r := rand.New(rand.NewPCG(seed, 1))
			f, err := NewFramebuffer(150, 70, seed%2 == 0, 1)
			if err != nil {
				t.Fatal(err)
			}
			for range 3 {
				state, pass := RandomState(r), new(Pass)
				pass.Set(f, &state, shader)
				v, indices := randomVertices(r, arena, 4, 120)
				f.Draw(batch.Jobs{Count: 1, Wave: 1, Varyings: pass.needs.Varyings}, func(_, _ int, b *Binner) {
					b.Triangles(pass, &batch.Style{Bounds: f.Bounds()}, v, indices)
				})
			}
			return f.Image().Pix
		}
		if !bytes.Equal(picture(gouraud), picture(queued{gouraud})) {
			t.Fatalf("seed %d: the pictures differ", seed)
		}
	}
}
