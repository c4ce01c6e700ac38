package geometry

import (
	"image"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/shade"
)

// Bitmaps and images are not transformed, lit or clipped. They join the pipeline at the rasterizer, as
// rectangles of whole pixels whose fragments all have the same varyings (OpenGL 1.5, section 3.6).

// A Rectangle is pixels of the target at one depth. Right and Top are just outside it.
type Rectangle struct {
	Left, Bottom, Right, Top int16
	Depth                    float32 // from 0 to batch.MaxDepth
}

// rectangleDraw is what a draw of rectangles has in place of vertices.
type rectangleDraw struct {
	rectangles []Rectangle
	varyings   [batch.Varyings]vecmath.Vec4
}

// rectangleMemory holds what such draws have copied.
type rectangleMemory struct {
	rectangles     []Rectangle
	rectangleDraws slab[rectangleDraw]
	pictures       slab[batch.Picture]
	pictureWords   []uint32
}

// maxRectangles and maxPictureWords bound that memory.
const maxRectangles, maxPictureWords = 1 << 18, 1 << 22

// ForRectangles leaves in s only what applies to rectangles.
func (s *State) ForRectangles() {
	s.Lighting, s.Shadows, s.Shade.Model, s.Shade.Maps = false, nil, shade.Gouraud, shade.Maps{}
	s.Polygons, s.Lines, s.Points = Polygons{}, Lines{}, Points{}
	s.DepthClamp, s.FirstProvokes = false, false
	s.Output.Stipple, s.Output.SmoothPolygons = nil, false
}

// DrawRectangles draws with the given varyings, under a state that is [State.ForRectangles].
func (q *Queue) DrawRectangles(rectangles []Rectangle, varyings *[batch.Varyings]vecmath.Vec4) {
	q.makeRoomForRectangles(0)
	q.addRectangles(rectangles, varyings)
}

// DrawPicture draws one rectangle, whose fragments take their colours from an image of its size. It
// returns the image's words, bottom row first, which the caller must fill before the queue's next call.
func (q *Queue) DrawPicture(r Rectangle, varyings *[batch.Varyings]vecmath.Vec4) []uint32 {
	width := int(r.Right - r.Left)
	size := width * int(r.Top-r.Bottom)
	q.makeRoomForRectangles(size)
	used := len(q.pictureWords)
	if cap(q.pictureWords)-used < size {
		used, q.pictureWords = 0, make([]uint32, 0, 2*used+size) // queued pictures keep the old memory
	}
	q.pictureWords = q.pictureWords[:used+size]
	picture := q.pictures.new()
	*picture = batch.Picture{Words: q.pictureWords[used:], Left: int32(r.Left), Bottom: int32(r.Bottom), Width: int32(width), Last: int32(size - 1)}

	q.latest.shading = nil
	q.addRectangles([]Rectangle{r}, varyings).shading.draw.Picture = picture
	q.latest.shading = nil
	return picture.Words
}

func (q *Queue) makeRoomForRectangles(words int) {
	q.seal()
	q.keepInBounds()
	if len(q.rectangles) > maxRectangles || words > 0 && len(q.pictureWords)+words > maxPictureWords {
		q.finish()
	}
}

func (q *Queue) addRectangles(rectangles []Rectangle, varyings *[batch.Varyings]vecmath.Vec4) *draw {
	first := len(q.rectangles)
	q.rectangles = append(q.rectangles, rectangles...)
	d := q.add(PointList, len(rectangles), nil) // each counts as a primitive
	d.pixels = q.rectangleDraws.new()
	*d.pixels = rectangleDraw{q.rectangles[first:], *varyings}
	return d
}

func (m *rectangleMemory) forgetRectangles() {
	m.rectangles, m.pictureWords = m.rectangles[:0], m.pictureWords[:0]
	m.rectangleDraws.reset()
	m.pictures.reset()
}

var everywhere = batch.Style{Bounds: image.Rect(0, 0, raster.MaxSize, raster.MaxSize)}

// drawRectangles hands some of the draw's rectangles to the rasterizer, as two triangles each.
func (w *worker) drawRectangles(b *raster.Binner, d *draw, from, to int) {
	colors := uniform
	if d.shading.draw.Picture != nil {
		colors = 0
	}
	pass, rectangles := w.pass(d.shading, 3, colors), d.pixels.rectangles[from:to]
	w.out.Window, w.out.Sided = lanes.Resize(w.out.Window[:0], 4*len(rectangles)), 0
	w.indices = w.indices[:0]
	for i, r := range rectangles {
		for k, corner := range [4][2]int16{{r.Left, r.Bottom}, {r.Right, r.Bottom}, {r.Right, r.Top}, {r.Left, r.Top}} {
			w.out.Window[4*i+k] = batch.Window{X: int32(corner[0]) * batch.Subpixels, Y: int32(corner[1]) * batch.Subpixels, Depth: r.Depth, InverseW: 1}
		}
		v := uint32(4 * i)
		w.indices = append(w.indices, v, v+1, v+2, v, v+2, v+3)
	}
	for v := range (d.shading.varyings&batch.OfVertices | 1<<batch.Color).All() {
		w.out.Front[v] = lanes.Resize(w.out.Front[v][:0], len(w.out.Window))
		for i := range w.out.Front[v] {
			w.out.Front[v][i] = d.pixels.varyings[v]
		}
	}
	b.Triangles(pass, &everywhere, &w.out, w.indices)
}
