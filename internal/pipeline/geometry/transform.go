package geometry

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// matrices holds a draw's transformations.
type matrices struct {
	toClip, toEye, normal vecmath.Mat4
	normalize             bool
}

func (w *worker) prepareMatrices() {
	m, s := &w.matrices, w.state
	m.toClip, m.toEye, m.normalize = w.projection.Mul(&w.modelView), w.modelView, s.Normalize
	if w.view = &s.exact; w.mode.corners() == 3 && !s.unfilled && s.Feedback == nil {
		w.view = &s.guarded
	}
	if !s.Lighting && s.generated == 0 {
		return
	}
	m.normal = w.modelView.NormalMatrix()
	if length := m.normal.Column(2).XYZ().Length(); s.RescaleNormal && length > 0 {
		for i := range m.normal {
			m.normal[i] /= length
		}
	}
}

// shadeVertices takes the piece's vertices from the arrays to w.out, a batch at a time.
func (w *worker) shadeVertices() {
	s, b, varyings := w.state, &w.points, w.shading.varyings
	generated := s.generated&varyings != 0
	w.out.Window = lanes.Resize(w.out.Window[:0], len(w.sources))
	w.clipping.reset(len(w.sources), s.ClipPlaneCount)
	w.out.Sided, w.out.Sizes, w.palette = 0, w.out.Sizes[:0], uniform|opaque

	for first := 0; first < len(w.sources); first += batch.Size {
		sources := w.sources[first:min(first+batch.Size, len(w.sources))]
		n := len(sources)
		w.fetch(Position, sources, &w.object)
		w.clipping.outside += project(&w.matrices, w.view, &w.object, w.out.Window, &w.clipping, first, n)
		for p := range s.ClipPlaneCount {
			w.clipping.outside += measure(&w.matrices, &s.ClipPlanes[p], &w.object, w.clipping.distances[p][first:], w.clipping.codes[first:], userPlane<<p, n)
		}

		if generated || varyings.Has(batch.Position) || s.Lighting && w.lights.positional {
			w.placeInEyeSpace(first, n)
		}
		if generated || s.Lighting {
			w.fetch(Normal, sources, &b.Normal)
			turnNormals(&w.matrices, &b.Normal, n)
		}
		w.mapTextures(sources, first)
		if varyings.Has(batch.FogCoord) {
			w.fetch(FogCoord, sources, &b.TexCoord)
			emit(&b.TexCoord, &w.out.Front[batch.FogCoord], first, n)
		}
		w.colorVertices(sources, first)
	}
	if w.palette&uniform != 0 && w.out.Front[batch.Color][0] == (vecmath.Vec4{X: 1, Y: 1, Z: 1, W: 1}) {
		w.palette |= white
	}
}

// window performs the perspective division and the viewport transformation.
func (v *view) window(clip vecmath.Vec4) batch.Window {
	inverseW := 1 / clip.W
	at := clip.XYZ().Scale(inverseW).Mul(v.scale).Add(v.offset)
	return batch.Window{X: batch.Snap(at.X), Y: batch.Snap(at.Y), Depth: at.Z, InverseW: inverseW}
}

// projectKernel takes n vertices to the window, and returns how many are outside the clip volume.
func projectKernel(m *matrices, v *view, object *batch.Vec4s, window []batch.Window, c *clipping, first, n int) int {
	for i := range lanes.Padded(n) {
		clip := m.toClip.Apply(object.At(i))
		window[first+i] = v.window(clip)
		c.x[first+i], c.y[first+i], c.z[first+i], c.w[first+i] = clip.X, clip.Y, clip.Z, clip.W
		c.codes[first+i] = v.outcode(clip)
	}
	outside := 0
	for i := range lanes.Each(n) {
		if c.codes[first+i] != 0 {
			outside++
		}
	}
	return outside
}

// measureKernel finds n vertices' distances from a user's clip plane, and returns how many are
// behind it.
func measureKernel(m *matrices, plane *vecmath.Vec4, object *batch.Vec4s, distances []float32, codes []uint32, code, n int) int {
	behind := 0
	for i := range lanes.Each(n) {
		distance := plane.Dot(m.toEye.Apply(object.At(i)))
		distances[i] = distance
		if !(distance >= 0) {
			codes[i] |= uint32(code)
			behind++
		}
	}
	return behind
}

// placeInEyeSpace leaves the batch's positions in w.points, divided by their w. Fragments get them
// undivided, since only those can be interpolated.
func (w *worker) placeInEyeSpace(first, n int) {
	positions := &w.points.Position
	undivided := toEye(&w.matrices, &w.object, positions, n) > 0
	if w.shading.varyings.Has(batch.Position) {
		emit(positions, &w.out.Front[batch.Position], first, n)
		w.palette |= palette(bit(undivided, uint32(homogeneous)))
	}
	if undivided {
		divide(positions, n)
	}
}

// toEyeKernel returns how many of the positions have a w other than 1.
func toEyeKernel(m *matrices, object, eye *batch.Vec4s, n int) int {
	count := 0
	for i := range lanes.Each(n) {
		p := m.toEye.Apply(object.At(i))
		eye.Set(i, p)
		if p.W != 1 {
			count++
		}
	}
	return count
}

func divideKernel(positions *batch.Vec4s, n int) {
	for i := range lanes.Padded(n) {
		positions.Set(i, batch.Cartesian(positions.At(i)).WithW(1))
	}
}

func turnNormalsKernel(m *matrices, normals *batch.Vec4s, n int) {
	for i := range lanes.Padded(n) {
		normal := m.normal.ApplyDirection(normals.XYZ(i))
		if m.normalize {
			normal = normal.Unit()
		}
		normals.SetXYZ(i, normal)
	}
}
