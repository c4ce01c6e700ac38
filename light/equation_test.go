package light_test

import (
	"math"
	"strings"
	"testing"

	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
)

// A rig is one light, and a point at the origin that faces the viewer. The material shows the ambient
// term as red, the diffuse term as green and the highlight as blue.
type rig struct {
	light.Light
	model    light.Model
	point    light.Point
	material material.Material
}

// newRig has the light 5 away, with N·L = 0.8, and a shininess of 2.
func newRig() *rig {
	r := &rig{Light: light.Default(), point: light.Point{Normal: [3]float32{0, 0, 1}}}
	r.Ambient, r.Position, r.SpotDirection = [4]float32{1, 1, 1, 1}, [4]float32{3, 0, 4, 1}, [3]float32{0, 0, -2}
	r.material = material.Material{Ambient: [4]float32{0: 1}, Diffuse: [4]float32{1: 1}, Specular: [4]float32{2: 1}, Shininess: 2}
	return r
}

func TestTermsHaveTheirWorkedValues(t *testing.T) {
	// In newRig, (N·H)² = (1 + N·L)/2 = 0.9, and R·V = 0.8.
	for name, c := range map[string]struct {
		change func(r *rig)
		want   vec
	}{
		"Blinn's highlight":       {func(*rig) {}, vec{1, 0.8, 0.9}},
		"Phong's highlight":       {func(r *rig) { r.model.Highlight = light.Reflect }, vec{1, 0.8, 0.64}},
		"shininess 0":             {func(r *rig) { r.material.Shininess = 0 }, vec{1, 0.8, 1}},
		"emission and model":      {func(r *rig) { r.material.Emission[1], r.model.Ambient[0] = 0.5, 0.25 }, vec{1.25, 1.3, 0.9}},
		"light behind":            {func(r *rig) { r.Position[2] = -0.1 }, vec{1, 0, 0}},
		"zero normal":             {func(r *rig) { r.point.Normal = [3]float32{} }, vec{1, 0, 0}},
		"attenuation":             {func(r *rig) { r.LinearAttenuation, r.QuadraticAttenuation = 0.2, 0.08 }, vec{0.25, 0.2, 0.225}},
		"homogeneous position":    {func(r *rig) { r.Position, r.LinearAttenuation = [4]float32{6, 0, 8, 2}, 0.2 }, vec{0.5, 0.4, 0.45}},
		"directional, unweakened": {func(r *rig) { r.Position[3], r.ConstantAttenuation = 0, 9 }, vec{1, 0.8, 0.9}},
		"inside a spot":           {func(r *rig) { r.SpotCutoff, r.SpotExponent = 37, 2 }, vec{0.64, 0.512, 0.576}},
		"outside a spot":          {func(r *rig) { r.SpotCutoff = 36.8 }, vec{}},
		"in a soft edge":          {func(r *rig) { r.SpotCutoff, r.SpotInnerCutoff = 60, 0 }, vec{0.6, 0.48, 0.54}},
		"inside the inner cone":   {func(r *rig) { r.SpotCutoff, r.SpotInnerCutoff = 60, 40 }, vec{1, 0.8, 0.9}},
		"full shadow":             {func(r *rig) { r.point.Shadow[0] = 1 }, vec{1, 0, 0}},
		"part shadow":             {func(r *rig) { r.point.Shadow[0] = 0.75 }, vec{1, 0.2, 0.225}},
		"viewer given":            {func(r *rig) { r.point.ToViewer = [3]float32{-0.6, 0, 0.8} }, vec{1, 0.8, 1}},
		"local viewer": {func(r *rig) {
			r.model.LocalViewer, r.point.Position, r.Position[3] = true, [3]float32{3, 0, -4}, 0
		}, vec{1, 0.8, 1}},
		"shininess 2048": {func(r *rig) { // (N·H)² = (1 + 1023/1025)/2
			r.Position, r.material.Shininess = [4]float32{64, 0, 1023, 0}, 2048
		}, vec{1, 1023.0 / 1025, math.Pow(1024.0/1025, 1024)}},
	} {
		r := newRig()
		c.change(r)
		var e light.Equation
		if err := e.Set(r.model, r.Light); err != nil {
			t.Fatal(err)
		}
		color, highlight := e.At(&r.material, &r.point)
		if got := []float32{color[0], color[1], highlight[2]}; !agrees(got, c.want) {
			t.Errorf("%s: ambient, diffuse and highlight are %v, want %v", name, got, c.want)
		}
	}
}

func TestIncidentGivesTheDirectionAndWhatIsLeft(t *testing.T) {
	r := newRig()
	r.LinearAttenuation, r.SpotCutoff, r.SpotExponent = 0.2, 45, 1
	var e light.Equation
	if err := e.Set(r.model, r.Light); err != nil {
		t.Fatal(err)
	}
	if toLight, strength := e.Incident(0, [3]float32{}); !agrees(toLight[:], vec{0.6, 0, 0.8}) || math.Abs(float64(strength)-0.4) > 0.001 {
		t.Errorf("got %v and %v, want (0.6, 0, 0.8) and 0.4", toLight, strength)
	}
	for _, l := range []int{-1, 1} {
		if toLight, strength := e.Incident(l, [3]float32{}); toLight != [3]float32{} || strength != 0 {
			t.Errorf("light %d does not exist, but gives %v and %v", l, toLight, strength)
		}
	}
}

func TestPointAtTheLightAndTheEyeIsStillANumber(t *testing.T) {
	r := newRig()
	r.Position, r.model.LocalViewer = [4]float32{3: 1}, true
	var e light.Equation
	if err := e.Set(r.model, r.Light); err != nil {
		t.Fatal(err)
	}
	if color, highlight := e.At(&r.material, &r.point); color != [3]float32{1, 0, 0} || highlight != [3]float32{} {
		t.Errorf("got %v + %v, want the ambient term alone", color, highlight)
	}
}

func TestNinthLightIsRefused(t *testing.T) {
	var e light.Equation
	if err := e.Set(light.Model{}, make([]light.Light, 9)...); err == nil || !strings.Contains(err.Error(), "limit is 8") {
		t.Errorf("the error is %v", err)
	}
}
