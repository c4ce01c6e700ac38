package geometry

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/light"
	"github.com/limn/limn/material"
)

// settings holds the state that the next draw will have. Draws do not copy it: they share
// snapshots of its parts, each of which is renewed when that part changes.
type settings struct {
	state                 preparedState
	lights                lights
	materials             materials
	modelView, projection vecmath.Mat4

	latest snapshots // nil where a part has changed
	recent recentStates

	states      slab[preparedState]
	lightings   slab[lights]
	materialSet slab[materials]
	projections slab[vecmath.Mat4]
	mappings    slab[TexMapping]
	shadings    slab[shading]
}

type snapshots struct {
	state      *preparedState
	lights     *lights
	materials  *materials
	projection *vecmath.Mat4
	shading    *shading
}

type lights struct {
	equation   light.Equation
	positional bool // the result depends on a point's position
}

// materials holds the front and the back material.
type materials [2]batch.Material

// SetState applies to later draws.
func (q *Queue) SetState(s *State) {
	if q.seal(); s.Feedback != q.state.Feedback {
		q.transform() // so that all the queued draws go to one place
		q.latest.shading = nil
	}
	if old := &q.state; s.Shade != old.Shade || s.Units != old.Units || s.Shadows != old.Shadows || s.Raster != old.Raster || s.Output != old.Output ||
		s.Lighting != old.Lighting || s.Tracking != old.Tracking || s.Lines != old.Lines || s.Points != old.Points ||
		s.ColorSum != old.ColorSum || s.FogCoords != old.FogCoords {
		q.latest.shading = nil
	}
	q.state.State, q.latest.state = *s, nil
	q.state.prepare()
}

// SetMatrices applies to later draws.
func (q *Queue) SetMatrices(modelView, projection *vecmath.Mat4) {
	q.seal()
	q.modelView = *modelView
	if *projection != q.projection {
		q.projection, q.latest.projection = *projection, nil
	}
}

// SetLights applies to later draws. It takes the enabled lights, in eye space.
func (q *Queue) SetLights(model light.Model, enabled []light.Light) {
	q.seal()
	if q.state.perPixel || model.SeparateSpecular != q.lights.equation.Model().SeparateSpecular {
		q.latest.shading = nil
	}
	enabled = enabled[:min(len(enabled), light.MaxLights)]
	_ = q.lights.equation.Set(model, enabled...) // the count is cut, and gl has checked the model
	q.lights.positional, q.latest.lights = model.LocalViewer, nil
	for i := range enabled {
		q.lights.positional = q.lights.positional || enabled[i].Position[3] != 0
	}
}

// SetMaterials applies to later vertices. It alone may be called between Begin and End.
func (q *Queue) SetMaterials(faces *[2]material.Material) {
	changed := materials{batch.NewMaterial(&faces[Front]), batch.NewMaterial(&faces[Back])}
	if changed == q.materials {
		return
	}
	if q.state.Lighting {
		q.changeMaterials(&changed)
	}
	if q.state.perPixel {
		q.latest.shading = nil
	}
	q.materials, q.latest.materials = changed, nil
}

// snapshot returns the present settings, for a draw whose material changes between vertices or not.
func (s *settings) snapshot(changing bool) snapshots {
	l := &s.latest
	fresh := l.state == nil && !s.recall()
	if fresh {
		renew(&l.state, &s.states, &s.state)
		l.state.mappings = s.mappings.take(len(s.state.mappings))
		copy(l.state.mappings, s.state.mappings)
	}
	renew(&l.lights, &s.lightings, &s.lights)
	renew(&l.materials, &s.materialSet, &s.materials)
	renew(&l.projection, &s.projections, &s.projection)
	changing = changing && s.state.perPixel
	if l.shading == nil || l.shading.changing != changing {
		l.shading = s.shadings.new()
		l.shading.prepare(l, changing)
	}
	if fresh {
		s.remember()
	}
	return *l
}

func renew[T any](snapshot **T, from *slab[T], value *T) {
	if *snapshot == nil {
		*snapshot = from.new()
		**snapshot = *value
	}
}

func (s *settings) forgetSnapshots() {
	s.latest, s.recent = snapshots{}, recentStates{}
	s.states.reset()
	s.lightings.reset()
	s.materialSet.reset()
	s.projections.reset()
	s.mappings.reset()
	s.shadings.reset()
}
