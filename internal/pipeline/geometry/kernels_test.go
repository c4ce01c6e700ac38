package geometry

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/shade"
	"github.com/limn/limn/texture"
)

func randomVec4(r *rand.Rand) vecmath.Vec4 {
	return vecmath.Vec4{X: r.Float32() - 0.5, Y: r.Float32() - 0.5, Z: r.Float32(), W: r.Float32()}
}

func randomMatrix(r *rand.Rand) *vecmath.Mat4 {
	m := vecmath.Identity()
	for i := range m {
		m[i] += (r.Float32() - 0.5) / 2
	}
	return &m
}

// randomQueue returns a queue in which each feature that has a kernel is on now and then.
func randomQueue(t *testing.T, r *rand.Rand) *Queue {
	rasterizer, err := raster.NewFramebuffer(32, 32, true, 1)
	if err != nil {
		t.Fatal(err)
	}
	often := func() bool { return r.IntN(2) == 0 }
	s := State{
		Viewport: image.Rect(0, 0, 32, 32), DepthFar: 1, ClipPlaneCount: r.IntN(3),
		Normalize: often(), RescaleNormal: often(), Lighting: r.IntN(4) > 0, Shade: shade.State{Model: shade.Model(r.IntN(3))},
	}
	s.ColorSum, s.FogCoords, s.DepthClamp, s.Shade.Fog.Mode = often(), often(), often(), shade.FogMode(r.IntN(2))
	s.Points = Points{Derived: often(), Size: 4, Attenuation: randomVec4(r).XYZ(), Min: 1, Max: 20, Fade: 8}
	s.ClipPlanes[0], s.ClipPlanes[1] = randomVec4(r), randomVec4(r)
	s.Raster.Blend.On, s.Tracking[Front].Diffuse, s.Tracking[Back].Emission = often(), often(), often()
	mapping := TexMapping{Matrix: *randomMatrix(r)}
	for i := range mapping.Gen {
		mapping.Gen[i] = TexGen{TexGenMode(r.IntN(int(NormalMap) + 1)), randomVec4(r)}
	}
	if often() {
		pixel := &texture.Image{Width: 1, Height: 1, Depth: 1, Pix: make([]byte, 4)}
		if s.Shade.Texturing.Texture, err = texture.New(2, []*texture.Image{pixel}, texture.Sampling{}); err != nil {
			t.Fatal(err)
		}
	}
	lamp := light.Default()
	lamp.Position = randomVec4(r).Array()

	q := NewQueue(rasterizer, &target.Target{Width: 32, Height: 32, Samples: 1})
	for a := range q.Current {
		q.Current[a] = randomVec4(r)
	}
	q.SetTexMappings([]TexMapping{mapping})
	q.SetState(&s)
	q.SetMatrices(randomMatrix(r), randomMatrix(r))
	q.SetLights(light.Model{TwoSide: often(), SeparateSpecular: often()}, []light.Light{light.Default(), lamp}[:1+r.IntN(2)])
	q.SetMaterials(&[2]material.Material{material.Default(), material.Default()})
	return q
}

// randomArray returns n vertices that start or end at a guard page. A few floats are not finite.
func randomArray(r *rand.Rand, arena *kerneltest.Arena, n int) Array {
	size := 1 + r.IntN(4)
	if r.IntN(3) == 0 {
		a := Array{Size: uint8(size), Type: Int8 + Type(r.IntN(6)), Normalized: r.IntN(4) > 0}
		a.Stride = a.Width() + r.IntN(4)
		a.Data = kerneltest.Slice[byte](arena, (n-1)*a.Stride+a.Width(), 0, r.IntN(4) > 0)
		for i := range a.Data {
			a.Data[i] = byte(r.Uint32())
		}
		return a
	}
	stride := size + r.IntN(3)
	data := kerneltest.Slice[float32](arena, (n-1)*stride+size, 0, r.IntN(4) > 0)
	for i := range data {
		if data[i] = 3*r.Float32() - 1.5; r.IntN(300) == 0 {
			data[i] = float32([]float64{math.NaN(), math.Inf(1), 1e-42, 3e38}[r.IntN(4)])
		}
	}
	return Floats(data, size, stride)
}

// guardedWorker returns a worker whose buffers hold n vertices and their padding, and no more.
func guardedWorker(arena *kerneltest.Arena, n, indices int) *worker {
	w := &worker{
		sources: kerneltest.Slice[uint32](arena, n, lanes.Width, true),
		indices: kerneltest.Slice[uint32](arena, indices, lanes.Width, true),
	}
	c := &w.clipping
	for _, s := range []*[]float32{&c.x, &c.y, &c.z, &c.w, &c.distances[0], &c.distances[1], &w.out.Sizes, &w.out.Fades} {
		*s = kerneltest.Slice[float32](arena, n, lanes.Width, true)
	}
	c.codes, w.out.Window = kerneltest.Slice[uint32](arena, n, lanes.Width, true), kerneltest.Slice[batch.Window](arena, n, lanes.Width, true)
	for v := range batch.Footprint {
		w.out.Front[v] = kerneltest.Slice[vecmath.Vec4](arena, n, lanes.Width, true)[:0]
		w.out.Back[v] = kerneltest.Slice[vecmath.Vec4](arena, n, lanes.Width, true)[:0]
	}
	return w
}

func TestKernelsAgreeWithPortableGoAtEveryLength(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, 2*batch.Size+lanes.Width, func(r *rand.Rand, n int) (words []uint32) {
		arena.Reuse()
		const base = 7
		d := randomQueue(t, r).add(TriangleList, 3*n, nil)
		d.base, d.vertices = base, n
		for a := range d.state.reads.All() {
			if a == Position || r.IntN(3) > 0 {
				d.input(a).Array = randomArray(r, arena, n)
			}
		}
		d.elements = kerneltest.Slice[uint32](arena, 3*n, 0, true)
		for i := range d.elements {
			d.elements[i] = base + uint32(r.IntN(n))
		}

		w := guardedWorker(arena, n, 3*n)
		w.draw = d
		w.prepareMatrices()
		w.assemble(0, n)
		w.shadeVertices()

		words = slices.Concat(w.indices, w.sources, w.clipping.codes, []uint32{uint32(w.clipping.outside), uint32(w.palette)})
		if d.state.Points.Derived {
			w.sizePoints()
			words = kerneltest.Bits(words, slices.Concat(w.out.Sizes, w.out.Fades)...)
		}
		for _, v := range w.out.Window {
			words = kerneltest.Bits(append(words, uint32(v.X), uint32(v.Y)), v.Depth, v.InverseW)
		}
		for v := range batch.Footprint {
			for _, value := range slices.Concat(w.out.Front[v], w.out.Back[v]) {
				words = kerneltest.Bits(words, value.X, value.Y, value.Z)
				if v == batch.Color || v == batch.TexCoord {
					words = kerneltest.Bits(words, value.W)
				}
			}
		}
		return words
	})
}

func TestIndexRangeFindsBothExtremesAtEveryLength(t *testing.T) {
	kerneltest.OnEveryPath(t, func(t *testing.T) {
		arena, r := kerneltest.NewArena(t), rand.New(rand.NewPCG(1, 2))
		for n := 1; n < 10000; n += 1 + n/100*7 {
			arena.Reuse()
			indices := kerneltest.Slice[uint32](arena, n, 0, true)
			for i := range indices {
				indices[i] = r.Uint32()
			}
			if low, high := indexRange(indices); low != slices.Min(indices) || high != slices.Max(indices) {
				t.Fatalf("%d indices: got %d to %d, want %d to %d", n, low, high, slices.Min(indices), slices.Max(indices))
			}
		}
	})
}

func TestAStrayIndexIsFoundAnywhereAmongVeryMany(t *testing.T) {
	var v validator
	indices := slices.Repeat([]uint32{5}, 1<<19+3)
	for at := 1; at < len(indices); at += min(1<<15, max(len(indices)-1-at, 1)) {
		indices[at-1], indices[at] = 2, 9
		if low, high := v.indexRange(indices, 3); low != 2 || high != 9 {
			t.Fatalf("at %d: got %d to %d, want 2 to 9", at, low, high)
		}
		indices[at-1], indices[at] = 5, 5
	}
}

func TestANumberThatIsNotFiniteIsFoundAnywhereInAnArray(t *testing.T) {
	kerneltest.OnEveryPath(t, func(t *testing.T) {
		arena := kerneltest.NewArena(t)
		for n := 1; n < 4*lanes.Width; n++ {
			arena.Reuse()
			data := kerneltest.Slice[float32](arena, n, 0, true)
			a := Floats(data, 1, 1)
			for at := range n {
				for _, value := range []float64{math.NaN(), math.Inf(1), math.Inf(-1), 1e-42, -math.MaxFloat32} {
					data[at] = float32(value)
					if want := !math.IsNaN(value) && !math.IsInf(value, 0); a.finite(0, n) != want {
						t.Fatalf("%v at %d of %d: want %v", value, at, n, want)
					}
				}
			}
		}
	})
}
