package light_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
)

// shown returns the clamped colour of a point, and checks that At and every path of Batch agree on it.
// The point has ordinary neighbours in the batch, which it must leave alone.
func shown(t *testing.T, e *light.Equation, m *material.Material, p light.Point, normalize bool) [3]float32 {
	t.Helper()
	defer func(path lanes.Path) { lanes.Chosen = path }(lanes.Chosen)
	at := func(m *material.Material, p *light.Point) vecmath.Vec3 {
		color, highlight := e.At(m, p)
		return vecmath.V3(color).Add(vecmath.V3(highlight)).Saturate()
	}
	plain := newRig()
	b, surface := new(batch.Points), batch.Surface{Varying: true, Shadowed: true, Normalize: normalize}
	var got []vecmath.Vec3
	for lanes.Chosen = lanes.Portable; lanes.Chosen <= lanes.Best; lanes.Chosen++ {
		for i := range 32 {
			own, q := batch.NewMaterial(&plain.material), plain.point
			if i == 21 {
				own, q = batch.NewMaterial(m), p
			}
			for j, v := range []vecmath.Vec4{own.Ambient, own.Diffuse, own.Specular, own.Emission} {
				b.Material[j].Set(i, v)
			}
			b.Position.Set(i, vecmath.V3(q.Position).WithW(1))
			b.Normal.SetXYZ(i, vecmath.V3(q.Normal))
			for l, shadow := range q.Shadow {
				b.Visible[l*batch.Stride+i] = 1 - shadow
			}
		}
		e.Batch(&surface, b, 32)
		if got = append(got, b.Color.XYZ(21)); b.Color.XYZ(21) != got[0] || b.Color.XYZ(20) != at(&plain.material, &plain.point) {
			t.Errorf("%v gives %v beside %v, and portable Go %v", lanes.Chosen, b.Color.XYZ(21), b.Color.XYZ(20), got[0])
		}
	}
	if !normalize && at(m, &p) != got[0] {
		t.Errorf("At gives %v, and Batch %v", at(m, &p), got[0])
	}
	return got[0].Array()
}

func TestOverflowDarkensNothing(t *testing.T) {
	inf, nan := float32(math.Inf(1)), float32(math.NaN())
	usual := vec{1, 0.8, 0.9} // as newRig has it
	for name, c := range map[string]struct {
		change func(r *rig)
		want   vec
	}{
		"a vast highlight on a matt surface": {func(r *rig) {
			r.point.Normal[2], r.material.Shininess, r.material.Specular = 10, 128, [4]float32{}
		}, vec{1, 1, 0}},
		"a vast highlight from a blue light": {func(r *rig) {
			r.point.Normal[2], r.material.Shininess, r.Specular, r.ConstantAttenuation = 10, 128, [4]float32{2: 9}, 0.1
		}, vec{1, 1, 1}},
		"a vast normal's reflection": {func(r *rig) { r.point.Normal, r.model.Highlight = [3]float32{1e30, 0, 1e30}, light.Reflect }, vec{1, 1, 1}},
		"no attenuation factor":      {func(r *rig) { r.ConstantAttenuation = 0 }, vec{1, 1, 1}},
		"and in shadow":              {func(r *rig) { r.ConstantAttenuation, r.point.Shadow[0] = 0, 1 }, vec{1, 0, 0}},
		"and outside the spot":       {func(r *rig) { r.ConstantAttenuation, r.SpotCutoff, r.material.Emission[1] = 0, 10, 1 }, vec{0, 1, 0}},
		"a point at the light": {func(r *rig) {
			r.point.Position, r.ConstantAttenuation, r.QuadraticAttenuation = [3]float32{3, 0, 4}, 0, 0.01
		}, vec{1, 0, 0}},
		"a far light":             {func(r *rig) { r.Position = [4]float32{3e30, 0, 4e30, 1} }, usual},
		"a far light, attenuated": {func(r *rig) { r.Position, r.LinearAttenuation = [4]float32{3e30, 0, 4e30, 1}, 2e-31 }, vec{0.5, 0.4, 0.45}},
		"a near light":            {func(r *rig) { r.Position = [4]float32{3e-30, 0, 4e-30, 1} }, usual},
		"a w near zero":           {func(r *rig) { r.Position[3] = 1e-42 }, usual},
		"a long direction":        {func(r *rig) { r.Position = [4]float32{3e30, 0, 4e30, 0} }, usual},
		"a short direction":       {func(r *rig) { r.Position = [4]float32{3e-30, 0, 4e-30, 0} }, usual},
		"a long spot direction":   {func(r *rig) { r.SpotDirection[2], r.SpotCutoff = -1e30, 45 }, usual},
		"a far point":             {func(r *rig) { r.point.Position = [3]float32{-3e30, 0, -4e30} }, usual},
		"a far viewer":            {func(r *rig) { r.point.Position[2], r.Position[3], r.model.LocalViewer = -1e30, 0, true }, usual},
		"a point at infinity":     {func(r *rig) { r.point.Position[2] = -inf }, vec{1, 1, 1}},
		"an infinite light":       {func(r *rig) { r.Diffuse, r.model.Ambient[2] = [4]float32{inf, inf, inf}, inf }, vec{1, 1, 0.9}},
		"a light that is NaN":     {func(r *rig) { r.Diffuse[0], r.Specular[1] = nan, nan }, usual},
		"an infinite material":    {func(r *rig) { r.material.Diffuse[0], r.point.Shadow[0] = inf, 1 }, vec{1, 0, 0}},
		"a material that is NaN":  {func(r *rig) { r.material.Specular[0], r.material.Emission[1] = nan, nan }, usual},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig()
			c.change(r)
			var e light.Equation
			if err := e.Set(r.model, r.Light); err != nil {
				t.Fatal(err)
			}
			if got := shown(t, &e, &r.material, r.point, false); !agrees(got[:], c.want) {
				t.Errorf("got %v, want %v", got, c.want)
			}
		})
	}
}

func TestSharedOrTrackedColourThatIsNotFiniteLeavesTheEmission(t *testing.T) {
	defer func(path lanes.Path) { lanes.Chosen = path }(lanes.Chosen)
	var unlit light.Equation
	inf := float32(math.Inf(1))
	color, glow := vecmath.Vec4{X: inf, Y: -inf, Z: float32(math.NaN()), W: 1}, vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1}
	b := new(batch.Points)
	for lanes.Chosen = lanes.Portable; lanes.Chosen <= lanes.Best; lanes.Chosen++ {
		for _, surface := range []batch.Surface{
			{Material: batch.Material{Ambient: color, Diffuse: color, Specular: color, Emission: glow}},
			{Material: batch.Material{Emission: glow}, Tracking: batch.Tracking{Diffuse: true}},
		} {
			b.Color.Set(0, color)
			if unlit.Batch(&surface, b, 1); b.Color.At(0) != glow {
				t.Errorf("%v: got %v for %+v", lanes.Chosen, b.Color.At(0), surface)
			}
		}
	}
}

func TestNormalOfAnyLengthIsNormalized(t *testing.T) {
	r := newRig()
	var e light.Equation
	if err := e.Set(r.model, r.Light); err != nil {
		t.Fatal(err)
	}
	for _, length := range []float32{1e-44, 1e-25, 1e-19, 1e19, 1e25, math.MaxFloat32, float32(math.Inf(1))} {
		r.point.Normal[2] = length
		if got := shown(t, &e, &r.material, r.point, true); !agrees(got[:], vec{1, 0.8, 0.9}) {
			t.Errorf("a normal of length %v gives %v", length, got)
		}
	}
}

// The reference works in float64, where none of these numbers overflows.
func TestVastNumbersAgreeWithTheReference(t *testing.T) {
	d := dice{rand.New(rand.NewPCG(3, 3))}
	vast := func(c [4]float32) [4]float32 {
		for i := range 3 {
			c[i] *= d.pick(0, 0, 1, 1, 1, 1, 1, 1e30)
		}
		return c
	}
	for trial := range 1000 {
		model, lights, e := d.lighting(t)
		model.SeparateSpecular = false
		for i := range lights {
			l := &lights[i]
			l.Ambient, l.Diffuse, l.Specular, l.SpotExponent = vast(l.Ambient), vast(l.Diffuse), vast(l.Specular), 0
			l.Position, l.LinearAttenuation, l.QuadraticAttenuation = vecmath.V4(l.Position).XYZ().Scale(d.pick(1, 1e30)).WithW(l.Position[3]).Array(), 0, 0
			l.ConstantAttenuation = d.pick(1, 1, 1, 1e-30)
		}
		if err := e.Set(model, lights...); err != nil {
			t.Fatal(err)
		}
		s := d.sample(model, lights)
		s.material.Diffuse, s.material.Specular, s.material.Shininess = vast(s.material.Diffuse), vast(s.material.Specular), d.pick(0, 1)
		s.position, s.normal = s.position.times(float64(d.pick(1, 1e25))), s.normal.times(float64(d.pick(1, 1, 1e10)))
		s.bumped = s.normal
		got := shown(t, e, &s.material, light.Point{Position: s.position.narrow(), Normal: s.normal.narrow()}, false)
		color, highlight, sure := reference(model, lights, &s)
		for i, want := range color.plus(highlight) {
			if sure && float64(got[i]) < min(want, 1)-0.005 {
				t.Fatalf("trial %d: got %v, which is darker than %v + %v", trial, got, color, highlight)
			}
		}
	}
}
