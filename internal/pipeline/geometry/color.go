package geometry

import (
	"sort"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// colorVertices gives a batch of vertices what their colour comes from: the colour as it was
// given, the result of lighting, or what Phong shading needs to light each pixel.
func (w *worker) colorVertices(sources []uint32, first int) {
	s := w.state
	if !s.Lighting {
		w.fetch(Color, sources, &w.points.Color)
		w.emitColors(&w.out.Front[batch.Color], first, len(sources))
		if w.shading.varyings.Has(batch.Specular) {
			w.emitSecondaryColors(sources, first)
		}
		return
	}
	w.colorFace(Front, &w.out.Front, sources, first)
	if w.out.Sided = w.sided(); w.out.Sided != 0 {
		w.colorFace(Back, &w.out.Back, sources, first)
	}
}

// sided returns the varyings in which the draw's back faces differ.
func (d *draw) sided() batch.Set {
	if s := d.state; !s.Lighting || !d.lights.equation.Model().TwoSide || d.mode.corners() < 3 || s.Polygons.Cull[Back] {
		return 0
	}
	return d.shading.varyings & batch.Colors
}

func (w *worker) emitSecondaryColors(sources []uint32, first int) {
	to := &w.out.Front[batch.Specular]
	*to = lanes.Resize(*to, first+len(sources))
	w.fetch(SecondaryColor, sources, &w.points.Specular)
	scatterColors(&w.points.Specular, (*to)[first:])
}

func (w *worker) colorFace(face int, out *varyings, sources []uint32, first int) {
	if w.state.perPixel {
		w.prepareForPixels(face, out, sources, first)
	} else {
		w.lightVertices(face, out, sources, first)
	}
}

type varyings = [batch.Varyings][]vecmath.Vec4

func (w *worker) lightVertices(face int, out *varyings, sources []uint32, first int) {
	b, n := &w.points, len(sources)
	surface := batch.Surface{Material: w.materials[face], Tracking: w.state.Tracking[face], Reverse: face == Back}
	if surface.Tracking != (batch.Tracking{}) {
		w.fetch(Color, sources, &b.Color)
	}
	if surface.Varying = w.changes != nil; surface.Varying {
		w.spreadMaterials(face, sources)
	}
	w.lights.equation.Batch(&surface, b, n)
	w.emitColors(&out[batch.Color], first, n)
	if w.shading.varyings.Has(batch.Specular) {
		emit(&b.Specular, &out[batch.Specular], first, n)
	}
}

func (w *worker) prepareForPixels(face int, out *varyings, sources []uint32, first int) {
	b, n, surface := &w.points, len(sources), &w.shading.draw.Surface
	if face == Back {
		reverse(&b.Normal, n)
	}
	emit(&b.Normal, &out[batch.Normal], first, n)

	w.palette &^= uniform
	if surface.Varying || surface.Tracking.Diffuse || surface.Material.Diffuse.W < 1 {
		w.palette &^= opaque
	}
	if w.state.Tracking[face] != (batch.Tracking{}) {
		w.fetch(Color, sources, &b.Color)
		emit(&b.Color, &out[batch.Color], first, n)
	}
	if surface.Varying {
		w.spreadMaterials(face, sources)
		for part := range b.Material {
			emit(&b.Material[part], &out[int(batch.MaterialAmbient)+part], first, n)
		}
	}
}

func reverseKernel(normals *batch.Vec4s, n int) {
	for i := range lanes.Padded(n) {
		normals.Set(i, normals.XYZ(i).Neg().WithW(-1))
	}
}

// spreadMaterials gives each vertex of the batch its own material.
func (w *worker) spreadMaterials(face int, sources []uint32) {
	b, changes, next := &w.points, w.changes, 0
	for i, source := range sources {
		m := w.materials[face]
		if changes != nil {
			vertex := source + w.base
			if i == 0 || source < sources[i-1] {
				next = sort.Search(len(changes), func(j int) bool { return changes[j].vertex > vertex })
			}
			for next < len(changes) && changes[next].vertex <= vertex {
				next++
			}
			m = changes[next-1].materials[face]
		}
		m = m.Track(&w.state.Tracking[face], b.Color.At(i))
		b.Material[0].Set(i, m.Ambient)
		b.Material[1].Set(i, m.Diffuse)
		b.Material[2].Set(i, m.Specular)
		b.Material[3].Set(i, m.Emission)
	}
}

// emitColors clamps and stores the batch's colours, and brings the palette up to date.
func (w *worker) emitColors(to *[]vecmath.Vec4, first, n int) {
	*to = lanes.Resize(*to, first+n)
	scatterColors(&w.points.Color, (*to)[first:])
	if w.palette&uniform != 0 && countUnlike(&w.points.Color, &w.out.Front[batch.Color][0], n) > 0 {
		w.palette &^= uniform
	}
	if w.palette&opaque != 0 && countTranslucent(&w.points.Color, n) > 0 {
		w.palette &^= opaque
	}
}

func scatterColorsKernel(from *batch.Vec4s, to []vecmath.Vec4) {
	for i := range lanes.Padded(len(to)) {
		to[i] = from.At(i).Saturate()
	}
}

func countUnlikeKernel(colors *batch.Vec4s, like *vecmath.Vec4, n int) int {
	count := 0
	for i := range lanes.Each(n) {
		if c := colors.At(i).Saturate(); c.X != like.X || c.Y != like.Y || c.Z != like.Z || c.W != like.W {
			count++
		}
	}
	return count
}

func countTranslucentKernel(colors *batch.Vec4s, n int) int {
	count := 0
	for i := range lanes.Each(n) {
		if vecmath.Saturate(colors.W[i]) < 1 {
			count++
		}
	}
	return count
}
