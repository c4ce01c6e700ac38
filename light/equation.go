package light

import (
	"fmt"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/material"
)

// An Equation is the lighting equation for one set of lights (OpenGL 1.5, section 2.14.1):
//
//	colour = emission + ambient·model.Ambient
//	       + Σ attenuation·spot·(ambient·light.Ambient
//	                           + diffuse·light.Diffuse·max(N·L, 0)
//	                           + specular·light.Specular·max(N·H, 0)ⁿ)
//
// Any number of goroutines may evaluate it at once. The zero value has no light at all.
type Equation struct {
	sources [MaxLights]source
	count   int
	model   Model
	ambient vecmath.Vec3 // the model's
}

// Set makes e the equation of a light model and up to MaxLights lights. On an error e is unchanged.
func (e *Equation) Set(model Model, lights ...Light) error {
	if len(lights) > MaxLights {
		return fmt.Errorf("light: %d lights were given, but the limit is %d", len(lights), MaxLights)
	}
	if model.Highlight > Reflect {
		return fmt.Errorf("light: Highlight is %d, but it must be Halfway or Reflect", model.Highlight)
	}
	for i := range lights {
		e.sources[i] = newSource(&lights[i])
	}
	e.count, e.model, e.ambient = len(lights), model, lightColor(model.Ambient)
	return nil
}

// Model returns the light model that Set was given.
func (e *Equation) Model() Model { return e.model }

// A Point is a place on a surface, to be lit.
type Point struct {
	Position [3]float32
	Normal   [3]float32 // of length 1

	// ToViewer is the unit vector V. If it is zero, the light model decides.
	ToViewer [3]float32

	// Shadow is the share of each light that is blocked, from 0 to 1. A point in full shadow keeps
	// only that light's ambient term.
	Shadow [MaxLights]float32
}

// At lights one point. It returns the highlight apart from the rest of the colour, and clamps
// neither: their sum is what the viewer sees. Both are black if m or p is nil.
func (e *Equation) At(m *material.Material, p *Point) (color, highlight [3]float32) {
	if m == nil || p == nil {
		return color, highlight
	}
	var visible [MaxLights]float32
	for l := range e.count {
		visible[l] = 1 - p.Shadow[l]
	}
	q := point{position: vecmath.V3(p.Position), normal: vecmath.V3(p.Normal), toEye: vecmath.V3(p.ToViewer)}
	aimed := q.toEye != vecmath.Vec3{}
	if !aimed {
		q.toEye, aimed = e.toEye(q.position), e.model.LocalViewer
	}
	surface := batch.Surface{Material: finiteMaterial(batch.NewMaterial(m)), Shadowed: true}
	arriving := e.gather(&surface, q, aimed, m.Shininess, visible[:], 0, 1)
	matt, shine := arriving.reflectedBy(surface.Material)
	return matt.Array(), shine.Array()
}

// Incident returns the unit vector from a position to light l, and the share of that light which
// is left there after attenuation and the spot's cone. Both are zero if there is no such light.
func (e *Equation) Incident(l int, position [3]float32) (toLight [3]float32, strength float32) {
	if l < 0 || l >= e.count {
		return toLight, 0
	}
	direction, strength := e.sources[l].reach(vecmath.V3(position))
	return direction.Array(), strength
}

// Batch is for limn's pipeline only. It lights n vertices or fragments, and replaces their colours.
func (e *Equation) Batch(s *batch.Surface, b *batch.Points, n int) {
	surface := *s
	surface.Material = finiteMaterial(s.Material)
	illuminate(e, &surface, b, b.Visible[:], n)
}

func illuminateKernel(e *Equation, s *batch.Surface, b *batch.Points, visible []float32, n int) {
	t := &s.Tracking
	lanes.Usually(!s.Varying && !s.Bumped && !s.Shadowed && !s.Glossed && !s.Occluded && e.model.Highlight == Halfway &&
		!s.Reverse && !e.model.SeparateSpecular && !t.Ambient && !t.Diffuse && !t.Specular && !t.Emission)
	lanes.Usually(!s.Varying && !s.Bumped && !s.Shadowed && !s.Glossed && !s.Occluded && e.model.Highlight == Halfway)
	for i := range lanes.Paired(n) {
		p := point{position: b.Position.XYZ(i), normal: b.Normal.XYZ(i)}
		if s.Normalize {
			p.normal = unit(p.normal)
		}
		if s.Reverse {
			p.normal = p.normal.Neg()
		}
		p.toEye, p.bumped = e.toEye(p.position), b.Bumped.At(i)
		shininess := s.Material.Specular.W
		if s.Varying {
			shininess = b.Material[2].W[i]
		}

		arriving := e.gather(s, p, e.model.LocalViewer, shininess, visible, i, batch.Stride)
		if s.Glossed {
			arriving.specular = arriving.specular.Mul(b.Gloss.At(i))
		}
		if s.Occluded {
			arriving.ambient = arriving.ambient.Scale(b.Occlusion[i])
		}

		m := s.Material
		if s.Varying {
			m = finiteMaterial(batch.Material{
				Ambient: b.Material[0].At(i), Diffuse: b.Material[1].At(i),
				Specular: b.Material[2].At(i), Emission: b.Material[3].At(i),
			})
		}
		if t.Ambient || t.Diffuse || t.Specular || t.Emission {
			m = m.Track(t, finite(b.Color.At(i)))
		}
		color, highlight := arriving.reflectedBy(m)
		if e.model.SeparateSpecular {
			b.Specular.SetXYZ(i, highlight.Saturate())
		} else {
			color = color.Add(highlight)
		}
		b.Color.Set(i, color.WithW(m.Diffuse.W).Saturate())
	}
}

// A point holds the vectors that the equation needs. All but the position have length 1.
type point struct{ position, normal, bumped, toEye vecmath.Vec3 }

func (e *Equation) toEye(position vecmath.Vec3) vecmath.Vec3 {
	toEye := vecmath.Vec3{Z: 1}
	if e.model.LocalViewer {
		toEye = unit(position.Neg())
	}
	return toEye
}

// terms is the light that arrives at a point, summed over the sources, before the material
// colours it.
type terms struct{ ambient, diffuse, specular vecmath.Vec3 }

func (t terms) reflectedBy(m batch.Material) (vecmath.Vec3, vecmath.Vec3) {
	matt := m.Emission.XYZ().Add(t.ambient.Mul(m.Ambient.XYZ())).Add(t.diffuse.Mul(m.Diffuse.XYZ()))
	return matt, t.specular.Mul(m.Specular.XYZ())
}

// gather sums the light from every source. If aimed is false, p.toEye is +z. The share of light l
// that is not blocked is visible[at + l·stride].
func (e *Equation) gather(surface *batch.Surface, p point, aimed bool, shininess float32, visible []float32, at, stride int) terms {
	sum := terms{ambient: e.ambient}
	for l := range e.count {
		s := &e.sources[l]
		toLight, strength := s.reach(p.position)
		if s.hasAmbient {
			sum.ambient = sum.ambient.Add(s.ambient.Scale(strength))
		}
		if surface.Shadowed {
			strength = float32(strength * visible[at+l*stride])
		}

		normal := p.normal
		facing := normal.Dot(toLight)
		cosine := facing
		if surface.Bumped {
			normal = p.bumped
			cosine = normal.Dot(toLight)
			if surface.BumpProduct {
				cosine = float32(cosine * facing)
			}
		}

		var matt, shine float32
		if facing > 0 && cosine > 0 && strength > 0 {
			matt = vecmath.Min(strength*cosine, s.most)
			if s.hasSpecular {
				highlight := vecmath.Pow(e.alignment(s, normal, toLight, p.toEye, aimed), shininess)
				shine = vecmath.Min(strength*highlight, s.most)
			}
		}
		sum.diffuse, sum.specular = sum.diffuse.Add(s.diffuse.Scale(matt)), sum.specular.Add(s.specular.Scale(shine))
	}
	return sum
}

// alignment returns the cosine that the highlight is a power of: R·V or N·H.
func (e *Equation) alignment(s *source, normal, toLight, toEye vecmath.Vec3, aimed bool) float32 {
	var cosine float32
	switch {
	case e.model.Highlight == Reflect:
		reflected := normal.Scale(2 * normal.Dot(toLight)).Sub(toLight)
		if cosine = reflected.Dot(toEye); overflowed(cosine) {
			cosine = normal.Dot(toEye) // The normal is so long that R is as good as parallel to it.
		}
	case aimed || s.positional:
		halfway := toLight.Add(toEye)
		cosine = normal.Dot(halfway) / vecmath.Sqrt(vecmath.Max(halfway.Dot(halfway), vecmath.Tiny))
	default:
		cosine = normal.Dot(s.halfway)
	}
	return cosine
}
