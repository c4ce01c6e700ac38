package preview

import (
	"math"
	"slices"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A pen holds the widths of the marks that have none of their own, in samples.
type pen struct {
	point, line, edge float32

	// Points are square if they are too small to look round, and in a scan, where the soft rims of
	// round ones would let the background through.
	round bool
}

// newPen makes marks bold where there are few, and fine where there are many. Points are about as
// wide as they are apart, so that a scan looks solid.
func newPen(s *subject, o *Options, w window) pen {
	side := float64(min(o.Width, o.Height))
	apart := func(count int) float64 { return w.span / math.Sqrt(float64(max(count, 1))) }
	width := func(pixels, least, most float64) float32 {
		const widest = 255 // OpenGL's limit
		return vecmath.Clamp(vecmath.Round(float32(max(min(pixels, most), least)*float64(o.Antialias))), 1, widest)
	}
	p := pen{
		point: width(1.4*s.pointSpacing/w.pixel, 1.5, max(side/45, 3)),
		line:  width(0.1*apart(s.lines), 1, max(side/240, 1.5)),
		edge:  width(0.08*apart(s.triangles), 0.6, max(side/400, 1)),
	}
	p.round = s.points < fewestInScan && p.point >= float32(4*o.Antialias)
	return p
}

// marks draws lines, points, and the edges of triangles if those are to be seen.
func (p *painter) marks(s *shot) {
	p.PushAttrib(gl.ENABLE_BIT | gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.POLYGON_BIT)
	defer p.PopAttrib()
	p.Enable(gl.BLEND)
	p.DepthFunc(gl.LEQUAL)
	p.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
	p.LineWidth(p.edge)
	if p.style == Edges && !s.sliver {
		p.inkEdges()
	}

	p.cueDepth()
	p.Enable(gl.POINT_SMOOTH)
	p.Enable(gl.ALPHA_TEST) // The corners of a round point must not hide what is behind them.
	p.AlphaFunc(gl.GREATER, 0)
	for _, part := range p.subject.Parts {
		p.use(part.Material)
		p.LineWidth(p.edge)
		if s.sliver { // A triangle with no area has no side, and OpenGL need not outline it.
			p.strokes(part.Material, outlines(part), p.line)
		} else if p.style == Wireframe {
			p.draw(part.Material, gl.TRIANGLES, part.Triangles)
		}
		p.strokes(part.Material, part.Lines, p.line)
	}
	p.dots(s)
}

// inkEdges draws every triangle's edges in a dark ink that lets the surface's colour through.
func (p *painter) inkEdges() {
	p.Disable(gl.TEXTURE_2D)
	p.DisableClientState(gl.COLOR_ARRAY)
	p.DepthFunc(gl.LESS)
	p.Color4f(0.04, 0.06, 0.12, 0.6)
	for _, part := range p.subject.Parts {
		p.draw(&mesh.Material{SingleSided: part.Material.SingleSided}, gl.TRIANGLES, part.Triangles)
	}
	p.DepthFunc(gl.LEQUAL)
	if len(p.subject.Colors) > 0 {
		p.EnableClientState(gl.COLOR_ARRAY)
	}
}

// cueDepth darkens marks with their distance, since they have no normals to show their shape.
// Colours that were scanned have their own shading, and need less.
func (p *painter) cueDepth() {
	var start, end float32 = distance - 1.5, distance + 2.2
	if len(p.subject.Colors) > 0 {
		start, end = distance-1.2, distance+5
	}
	p.Enable(gl.FOG)
	p.Fogi(gl.FOG_MODE, gl.LINEAR)
	p.Fogf(gl.FOG_START, start)
	p.Fogf(gl.FOG_END, end)
}

// strokes draws lines with round ends, which also shows one that points at the camera.
func (p *painter) strokes(m *mesh.Material, lines []uint32, width float32) {
	p.LineWidth(width)
	p.draw(m, gl.LINES, lines)
	p.PointSize(width)
	p.draw(m, gl.POINTS, lines)
}

func outlines(part mesh.Part) []uint32 {
	lines := make([]uint32, 0, 2*len(part.Triangles))
	for t := range slices.Chunk(part.Triangles, 3) {
		lines = append(lines, t[0], t[1], t[1], t[2], t[2], t[0])
	}
	return lines
}

func (p *painter) dots(s *shot) {
	if p.subject.litPoints {
		p.Disable(gl.FOG)
		p.Enable(gl.LIGHTING)
		p.NormalPointer(0, facing(p.subject.Normals, s.toModel(vecmath.Vec3{Z: 1})))
	}
	if !p.round {
		p.Disable(gl.POINT_SMOOTH)
	}
	p.PointSize(p.point)
	for i, part := range p.subject.Parts {
		p.use(part.Material)
		p.draw(part.Material, gl.POINTS, s.points[i])
	}
}

// facing returns the normals turned towards the viewer. OpenGL lights only a point's front.
func facing(normals []float32, toViewer vecmath.Vec3) []float32 {
	turned := slices.Clone(normals)
	for n := range slices.Chunk(turned, 3) {
		if vectorAt(n, 0).Dot(toViewer) < 0 {
			n[0], n[1], n[2] = -n[0], -n[1], -n[2]
		}
	}
	return turned
}
