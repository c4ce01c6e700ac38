package raster

import (
	"encoding/binary"
	"math/bits"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// A tile is small enough for its colours, depths and tags to stay in the cache while all its
// primitives are drawn.
const (
	tileWidthBits, tileHeightBits = 7, 6

	tileWidth, tileHeight = 1 << tileWidthBits, 1 << tileHeightBits
	tileArea              = tileWidth * tileHeight
)

// A plane holds one word for each pixel of a tile, bottom row first.
type plane = [tileArea + lanes.Width]uint32

type tile struct {
	first, last int32 // of its links, counted from 1

	// The worker that set up most of its primitives, and so has them in its cache, paints it if it can.
	worker, lead int32

	clearColor     bool // the image has yet to be filled with color
	color          uint32
	depth, stencil buffer
}

// A buffer is a tile's depths or stencil values. It has no memory until it is used.
type buffer struct {
	plane   *plane
	cleared bool // every pixel has the value, whatever the plane says
	value   uint32
}

func (b *buffer) clear(value uint32) { b.cleared, b.value = true, value }

func (b *buffer) at(i int) uint32 {
	if b.cleared {
		return b.value
	}
	return b.plane[i]
}

func (b *buffer) open() *plane {
	if b.plane == nil {
		b.plane = new(plane)
	}
	if b.cleared {
		b.cleared = false
		fill(b.plane[:tileArea], int(b.value))
	}
	return b.plane
}

func fillKernel(words []uint32, value int) {
	for i := range lanes.Padded(len(words)) {
		words[i] = uint32(value)
	}
}

// A painter draws one tile at a time. Each worker has its own.
type painter struct {
	// The planes come first, where they are aligned to cache lines.
	colors  plane
	tags    plane // see deferred.go
	nowhere plane // takes the tags of primitives that write no colour
	spans   spans
	queue   fragmentQueue

	fragments      batch.Fragments
	depth, stencil *plane

	f     *Framebuffer
	area  extent // of the tile
	run   uint32 // what a span's tag has beside the primitive's number
	solid bool   // a span's tag is the primitive's colour
	runs  []run

	varies      bool          // the pass has varyings
	firstPlanes []batch.Plane // of the first of them
}

func newPainter(f *Framebuffer) *painter {
	w := &painter{f: f}
	w.fragments.Planes = &f.store.planes
	w.depth, w.stencil = &w.tags, &w.tags // never used, but never nil
	return w
}

// paint draws all that is waiting for a tile.
func (w *painter) paint(number int) {
	f, t := w.f, &w.f.tiles[number]
	left, bottom := int32(number%f.columns*tileWidth), int32(number/f.columns*tileHeight)
	w.area = extentOf(f.bounds).intersect(extent{left, bottom, left + tileWidth, bottom + tileHeight})
	if t.first == 0 {
		fill(w.colors[:tileWidth], int(t.color))
		w.writeImage(0)
		t.clearColor = false
		return
	}

	if t.clearColor {
		fill(w.colors[:tileArea], int(t.color))
	} else {
		w.readImage()
	}
	for next := t.first; next != 0; {
		link := &f.segments[next-1]
		s := &link.binner.segments[link.segment]
		if s.pass.tests.depthOn {
			w.depth = t.depth.open()
		}
		if s.pass.tests.stencilOn {
			w.stencil = t.stencil.open()
		}
		w.draw(s, link.binner.lists[s.first:s.end])
		next = link.next
	}
	w.resolve()
	if f.opaque != 0 {
		makeOpaque(&w.colors)
	}
	w.writeImage(tileWidth)
	t.first, t.clearColor = 0, false
}

func (w *painter) draw(s *segment, list []uint32) {
	p := s.pass
	w.run, w.solid = 0, p.needs.Solid
	if w.varies = p.needs.Varyings != 0; w.varies {
		w.firstPlanes = w.f.store.planes.Of[p.needs.Varyings.First()]
	}
	target := &w.colors
	switch {
	case p.invisible:
		target = &w.nowhere
	case p.ordered || p.needs.Solid:
		w.resolve()
	default:
		w.run, target = w.openRun(s), &w.tags
	}
	if s.cells&large == 0 && !p.ordered {
		stamp(w, &p.tests, target, w.f.store.primitives, list)
		return
	}
	for len(list) > 0 {
		some := list[:min(len(list), scanCount)]
		list = list[len(some):]
		if n := scan(w, w.f.store.primitives, some); p.ordered {
			w.drawInOrder(p, n)
		} else {
			cover(w, &p.tests, target, n)
		}
	}
}

// imageRow returns the image's pixels for a row of the tile.
func (w *painter) imageRow(row int32) []uint32 {
	size := w.f.bounds.Max
	return w.f.pixels[(size.Y-1-int(w.area.bottom+row))*size.X:][w.area.left:w.area.right]
}

func (w *painter) readImage() {
	for row := range w.area.top - w.area.bottom {
		copyPixels(w.colors[row*tileWidth:], w.imageRow(row))
	}
}

// writeImage copies the tile's colours out. With a stride of 0, every row is the first.
func (w *painter) writeImage(stride int32) {
	for row := w.area.top - w.area.bottom - 1; row >= 0; row-- {
		copyPixels(w.imageRow(row), w.colors[row*stride:])
	}
}

var bigEndian = binary.NativeEndian.Uint16([]byte{1, 0}) != 1

// copyPixels copies between packed colours and an image, which has red in the first byte.
func copyPixels(to, from []uint32) {
	if n := copy(to, from); bigEndian {
		for i, c := range to[:n] {
			to[i] = bits.ReverseBytes32(c)
		}
	}
}

func makeOpaqueKernel(colors *plane) {
	for i := range lanes.Padded(tileArea) {
		colors[i] |= 0xFF << 24
	}
}
