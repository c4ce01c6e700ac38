package light_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/test/kerneltest"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
)

type vec [3]float64

func wide(a []float32) vec { return vec{float64(a[0]), float64(a[1]), float64(a[2])} }

func (a vec) plus(b vec) vec       { return vec{a[0] + b[0], a[1] + b[1], a[2] + b[2]} }
func (a vec) times(s float64) vec  { return vec{a[0] * s, a[1] * s, a[2] * s} }
func (a vec) filtered(b vec) vec   { return vec{a[0] * b[0], a[1] * b[1], a[2] * b[2]} }
func (a vec) dot(b vec) float64    { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }
func (a vec) unit() vec            { return a.times(1 / math.Sqrt(a.dot(a))) }
func (a vec) narrow() [3]float32   { return [3]float32{float32(a[0]), float32(a[1]), float32(a[2])} }
func (a vec) packed() vecmath.Vec3 { return vecmath.V3(a.narrow()) }

// A sample is everything that the equation reads at one point.
type sample struct {
	material                           material.Material
	position, normal, bumped, toViewer vec
	gloss                              vec
	occlusion                          float64
	visible                            [light.MaxLights]float64
	product                            bool
}

// reference is the equation of OpenGL 1.5, section 2.14.1, and limn's additions, term by term. It
// returns false for a point so near a step in the equation that rounding could put it on either side.
func reference(model light.Model, lights []light.Light, s *sample) (color, highlight vec, sure bool) {
	m, toViewer := &s.material, s.toViewer
	if toViewer == (vec{}) {
		if toViewer = (vec{0, 0, 1}); model.LocalViewer {
			toViewer = s.position.times(-1).unit()
		}
	}
	ambient := wide(m.Ambient[:]).times(s.occlusion)
	color, sure = wide(m.Emission[:]).plus(ambient.filtered(wide(model.Ambient[:]))), true
	for i, l := range lights {
		toLight, strength := wide(l.Position[:]), 1.0
		if w := float64(l.Position[3]); w != 0 {
			toLight = toLight.times(1 / w).plus(s.position.times(-1))
			d := math.Sqrt(toLight.dot(toLight))
			strength = 1 / (float64(l.ConstantAttenuation) + float64(l.LinearAttenuation)*d + float64(l.QuadraticAttenuation)*d*d)
		}
		toLight = toLight.unit()
		if l.SpotCutoff != 180 {
			cosine := -toLight.dot(wide(l.SpotDirection[:]).unit())
			outer, inner := math.Cos(float64(l.SpotCutoff)*math.Pi/180), math.Cos(float64(l.SpotInnerCutoff)*math.Pi/180)
			sure = sure && math.Abs(cosine-outer) > 1e-5
			if cosine < outer {
				continue
			}
			strength *= math.Pow(cosine, float64(l.SpotExponent))
			if l.SpotInnerCutoff < l.SpotCutoff {
				strength *= min((cosine-outer)/(inner-outer), 1)
			}
		}
		color = color.plus(ambient.filtered(wide(l.Ambient[:])).times(strength))

		facing, diffuse := s.normal.dot(toLight), s.bumped.dot(toLight)
		sure = sure && min(math.Abs(facing), math.Abs(diffuse)) > 1e-5
		if facing <= 0 || diffuse <= 0 {
			continue
		}
		alignment := s.bumped.dot(toLight.plus(toViewer).unit())
		if model.Highlight == light.Reflect {
			alignment = s.bumped.times(2 * diffuse).plus(toLight.times(-1)).dot(toViewer)
		}
		if s.product {
			diffuse *= facing
		}
		strength *= s.visible[i]
		shine := math.Pow(max(alignment, 0), float64(m.Shininess))
		color = color.plus(wide(m.Diffuse[:]).filtered(wide(l.Diffuse[:])).times(strength * diffuse))
		highlight = highlight.plus(wide(m.Specular[:]).filtered(wide(l.Specular[:])).filtered(s.gloss).times(strength * shine))
	}
	return color, highlight, sure
}

type dice struct{ *rand.Rand }

func (d dice) flip() bool                     { return d.IntN(2) == 0 }
func (d dice) pick(of ...float32) float32     { return of[d.IntN(len(of))] }
func (d dice) between(lo, hi float32) float32 { return lo + (hi-lo)*d.Float32() }

func (d dice) direction() vec { return vec{d.NormFloat64(), d.NormFloat64(), d.NormFloat64()}.unit() }

func (d dice) color(most float32) [4]float32 {
	if d.IntN(8) == 0 {
		return [4]float32{3: 1}
	}
	return [4]float32{d.between(0, most), d.between(0, most), d.between(0, most), d.Float32()}
}

func (d dice) material() material.Material {
	return material.Material{
		Ambient: d.color(0.4), Diffuse: d.color(0.8), Specular: d.color(1), Emission: d.color(0.1),
		Shininess: d.pick(0, 1, 7.5, 50, 128, 2048),
	}
}

func (d dice) lighting(t *testing.T) (light.Model, []light.Light, *light.Equation) {
	model := light.Model{Ambient: d.color(0.3), LocalViewer: d.flip(), SeparateSpecular: d.flip(), Highlight: light.Highlight(d.IntN(2))}
	lights := make([]light.Light, d.IntN(light.MaxLights+1))
	for i := range lights {
		l, towards := light.Default(), d.direction()
		l.Ambient, l.Diffuse, l.Specular = d.color(0.2), d.color(0.6), d.color(0.8)
		l.Position = towards.times(12).packed().WithW(d.pick(0, 1, 1.5)).Array()
		if d.flip() {
			l.ConstantAttenuation, l.LinearAttenuation, l.QuadraticAttenuation = d.between(0.5, 1), d.pick(0, 0.05), d.pick(0, 0.01)
		}
		if d.flip() {
			l.SpotDirection = towards.times(-3).plus(d.direction()).narrow()
			l.SpotCutoff, l.SpotExponent = d.pick(15, 30, 60, 90), d.pick(0, 1, 12, 128)
			l.SpotInnerCutoff = d.pick(180, 0, l.SpotCutoff/2, l.SpotCutoff)
		}
		lights[i] = l
	}
	var e light.Equation
	if err := e.Set(model, lights...); err != nil {
		t.Fatal(err)
	}
	return model, lights, &e
}

// sample returns a plain point. Half of them nearly mirror the first light, or chance would seldom
// find a highlight of shininess 2048.
func (d dice) sample(model light.Model, lights []light.Light) sample {
	s := sample{material: d.material(), position: d.direction().times(3), normal: d.direction(), gloss: vec{1, 1, 1}, occlusion: 1}
	if len(lights) > 0 && d.flip() {
		toViewer := vec{0, 0, 1}
		if model.LocalViewer {
			toViewer = s.position.times(-1).unit()
		}
		toLight := wide(lights[0].Position[:]).plus(s.position.times(-float64(lights[0].Position[3]))).unit()
		s.normal = toLight.plus(toViewer).unit().plus(d.direction().times(0.02)).unit()
	}
	s.bumped = s.normal
	for l := range s.visible {
		s.visible[l] = 1
	}
	return s
}

// agrees allows for a power that is good to 0.001, of a cosine that is good to a few parts in ten million.
func agrees(got []float32, want vec) bool {
	for i := range want {
		if !(math.Abs(float64(got[i])-want[i]) <= 0.002*want[i]+1e-4) {
			return false
		}
	}
	return true
}

func TestAtAgreesWithTheReference(t *testing.T) {
	d := dice{rand.New(rand.NewPCG(1, 1))}
	for trial := range 5000 {
		model, lights, e := d.lighting(t)
		s := d.sample(model, lights)
		if d.IntN(4) == 0 {
			s.toViewer = d.direction()
		}
		p := light.Point{Position: s.position.narrow(), Normal: s.normal.narrow(), ToViewer: s.toViewer.narrow()}
		for l := range lights {
			p.Shadow[l] = d.pick(0, 0, 0.25, 1)
			s.visible[l] = 1 - float64(p.Shadow[l])
		}
		color, highlight := e.At(&s.material, &p)
		if wantColor, wantHighlight, sure := reference(model, lights, &s); sure && (!agrees(color[:], wantColor) || !agrees(highlight[:], wantHighlight)) {
			t.Fatalf("trial %d: got %v + %v, want %v + %v", trial, color, highlight, wantColor, wantHighlight)
		}
	}
}

// place gives a sample whatever the surface asks for, and makes it point i of a batch. Arrays that
// the surface does not ask for are filled too, and must be ignored.
func (d dice) place(s *sample, surface *batch.Surface, shared *material.Material, b *batch.Points, i int) {
	given := s.normal
	if surface.Normalize {
		given = given.times(float64(d.between(0.1, 9)))
	}
	if surface.Reverse {
		given = given.times(-1)
	}
	b.Position.Set(i, s.position.packed().WithW(1))
	b.Normal.SetXYZ(i, given.packed())

	own := batch.NewMaterial(&s.material)
	for j, v := range []vecmath.Vec4{own.Ambient, own.Diffuse, own.Specular, own.Emission} {
		b.Material[j].Set(i, v)
	}
	if !surface.Varying {
		s.material = *shared
	}
	m, track, color := &s.material, surface.Tracking, d.color(0.7)
	b.Color.Set(i, vecmath.V4(color))
	for field, tracked := range map[*[4]float32]bool{&m.Ambient: track.Ambient, &m.Diffuse: track.Diffuse, &m.Specular: track.Specular, &m.Emission: track.Emission} {
		if tracked {
			*field = color
		}
	}

	bumped, gloss := s.normal.plus(d.direction().times(float64(d.pick(0.01, 0.6)))).unit(), d.color(1)
	b.Bumped.Set(i, bumped.packed())
	b.Gloss.Set(i, vecmath.V4(gloss).XYZ())
	b.Occlusion[i] = d.Float32()
	if surface.Bumped {
		s.bumped, s.product = bumped, surface.BumpProduct
	}
	if surface.Glossed {
		s.gloss = wide(gloss[:])
	}
	if surface.Occluded {
		s.occlusion = float64(b.Occlusion[i])
	}
	for l := range s.visible {
		if b.Visible[l*batch.Stride+i] = d.pick(1, 1, 0.5, 0); surface.Shadowed {
			s.visible[l] = float64(b.Visible[l*batch.Stride+i])
		}
	}
}

func (d dice) surface() (material.Material, batch.Surface) {
	shared := d.material()
	surface := batch.Surface{
		Material: batch.NewMaterial(&shared), Varying: d.flip(), Normalize: d.flip(), Reverse: d.flip(),
		Bumped: d.flip(), BumpProduct: d.flip(), Glossed: d.flip(), Occluded: d.flip(), Shadowed: d.flip(),
	}
	if d.flip() {
		surface.Tracking = batch.Tracking{Ambient: d.flip(), Diffuse: d.flip(), Specular: d.flip(), Emission: d.flip()}
	}
	return shared, surface
}

func TestKernelAgreesWithPortableGoAtEveryLength(t *testing.T) {
	arena := kerneltest.NewArena(t)
	kerneltest.AtEveryLength(t, batch.Size, func(r *rand.Rand, n int) (words []uint32) {
		arena.Reuse()
		d, b := dice{r}, &kerneltest.Slice[batch.Points](arena, 1, 0, n%2 == 0)[0]
		model, lights, e := d.lighting(t)
		shared, surface := d.surface()
		for i := range n {
			s := d.sample(model, lights)
			d.place(&s, &surface, &shared, b, i)
		}
		e.Batch(&surface, b, n)
		for i := range n {
			color, highlight := b.Color.At(i), b.Specular.XYZ(i)
			words = kerneltest.Bits(words, color.X, color.Y, color.Z, color.W, highlight.X, highlight.Y, highlight.Z)
		}
		return words
	})
}

func TestBatchAgreesWithTheReferenceOnEveryPath(t *testing.T) {
	defer func(path lanes.Path) { lanes.Chosen = path }(lanes.Chosen)
	clamp := func(c vec) vec { return vec{min(c[0], 1), min(c[1], 1), min(c[2], 1)} }
	b := new(batch.Points)
	for path := lanes.Portable; path <= lanes.Best; path++ {
		lanes.Chosen = path
		d := dice{rand.New(rand.NewPCG(2, 2))}
		for trial := range 300 {
			model, lights, e := d.lighting(t)
			shared, surface := d.surface()
			samples := make([]sample, int(d.pick(1, 7, 16, 17, 33, d.pick(50, batch.Size))))
			for i := range samples {
				samples[i] = d.sample(model, lights)
				d.place(&samples[i], &surface, &shared, b, i)
			}
			e.Batch(&surface, b, len(samples))

			for i := range samples {
				want, highlight, sure := reference(model, lights, &samples[i])
				color, apart := b.Color.At(i).Array(), b.Specular.At(i).Array()
				if !model.SeparateSpecular {
					want, highlight, apart = want.plus(highlight), vec{}, [4]float32{}
				}
				if sure && (!agrees(color[:], clamp(want)) || !agrees(apart[:], clamp(highlight)) || color[3] != samples[i].material.Diffuse[3]) {
					t.Fatalf("%v, trial %d, point %d: got %v + %v, want %v + %v, for %+v", path, trial, i, color, apart, want, highlight, surface)
				}
			}
		}
	}
}
