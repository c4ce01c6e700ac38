package geometry

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/shade"
)

// A preparedState is a State and what follows from it.
type preparedState struct {
	State
	guarded view           // of filled polygons
	exact   view           // of all else, which is clipped at the sides too, since it may spill over them
	styles  [4]batch.Style // by a primitive's corners

	perPixel   bool // lighting is done at each pixel
	unfilled   bool // some polygons are drawn as outlines or dots
	firstLeads bool // flat shading takes the first vertex

	mappings  []TexMapping
	generated batch.Set // the texture coordinates that they compute

	reads Attributes // those of a vertex that the stages have a use for
	layout
}

// A view maps normalized device coordinates to the window.
type view struct {
	scale, offset vecmath.Vec3

	// The sides to clip at, in normalized device coordinates. For filled polygons they are those of
	// the guard band, within which the rasterizer can simply skip the pixels outside the viewport.
	left, right, bottom, top float32

	clamped bool // the near and far planes clip only what is behind the eye
}

func (s *preparedState) prepare() {
	s.perPixel = s.Lighting && (s.Shade.Model == shade.Phong || s.Shadows != nil)
	p := &s.Polygons
	s.unfilled = p.Style[Front] != Filled && !p.Cull[Front] || p.Style[Back] != Filled && !p.Cull[Back]
	s.firstLeads = s.FirstProvokes && s.Shade.Model == shade.Flat
	s.reads = s.attributesRead()
	s.layout = layoutFor(s.reads)

	v := &s.guarded
	const halfDepth = float32(batch.MaxDepth) / 2
	v.scale = vecmath.Vec3{X: float32(s.Viewport.Dx()), Y: float32(s.Viewport.Dy())}.Scale(0.5)
	v.offset = vecmath.Vec3{X: float32(s.Viewport.Min.X), Y: float32(s.Viewport.Min.Y)}.Add(v.scale)
	v.scale.Z, v.offset.Z = (s.DepthFar-s.DepthNear)*halfDepth, (s.DepthFar+s.DepthNear)*halfDepth
	const low, high = batch.GuardLow + 1, batch.GuardHigh - 1
	v.left, v.right = (low-v.offset.X)/v.scale.X, (high-v.offset.X)/v.scale.X
	v.bottom, v.top = (low-v.offset.Y)/v.scale.Y, (high-v.offset.Y)/v.scale.Y

	s.exact = view{scale: v.scale, offset: v.offset, left: max(v.left, -1), right: min(v.right, 1), bottom: max(v.bottom, -1), top: min(v.top, 1)}

	s.guarded.clamped, s.exact.clamped = s.DepthClamp, s.DepthClamp

	smoothLines := s.smooth(s.Lines.Smooth)
	s.styles[1] = s.Points.style(s.smooth(s.Points.Smooth))
	s.styles[2] = batch.Style{Size: drawnSize(s.Lines.Width, MaxLineWidth, smoothLines), Smooth: smoothLines}
	s.styles[3] = batch.Style{Bounds: s.Viewport, Clockwise: p.Clockwise, CullFront: p.Cull[Front], CullBack: p.Cull[Back]}
	s.styles[3].Smooth = s.Output.SmoothPolygons && !s.Output.Multisample
	if p.Offset[Filled] {
		s.styles[3].OffsetFactor, s.styles[3].OffsetUnits = p.OffsetFactor, p.OffsetUnits
	}
}

func (s *preparedState) attributesRead() Attributes {
	reads := Attributes(1 << Position)
	add := func(a Attribute, used bool) { reads |= Attributes(bit(used, 1<<a)) }
	textured := s.Shade.Texturing.Texture != nil || s.Shade.Maps != shade.Maps{}
	add(TexCoord, textured)
	for unit := 0; s.Units != nil && unit < batch.MaxUnits; unit++ {
		add(TexCoord+Attribute(unit), s.Units[unit].Texture != nil)
	}
	add(Normal, s.Lighting || textured || s.Units != nil) // texture coordinates may be generated from it
	add(Color, !s.Lighting || s.Tracking != [2]batch.Tracking{})
	add(SecondaryColor, s.ColorSum && !s.Lighting)
	add(FogCoord, s.FogCoords)
	add(EdgeFlag, s.unfilled)
	if s.Feedback != nil {
		reads |= s.Feedback.reads()
	}
	return reads
}

func drawnSize(size, limit float32, smooth bool) float32 {
	if smooth {
		return vecmath.Clamp(size, 0, limit)
	}
	return vecmath.Clamp(vecmath.Round(size), 1, limit)
}

// marked reports whether primitives of a mode need marks.
func (s *preparedState) marked(mode Mode) bool {
	return mode.corners() == 3 && s.unfilled || mode.corners() == 2 && s.Lines.Stippled || s.firstLeads
}
