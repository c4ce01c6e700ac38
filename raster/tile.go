package raster

import (
	"image"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
)

const (
	tileWidthBits, tileHeightBits = target.TileWidthBits, target.TileHeightBits
	tileWidth, tileHeight         = target.TileWidth, target.TileHeight
)

// A plane holds one word for each pixel of a tile, bottom row first.
type plane = [target.PlaneSize]uint32

// A tile is the work that waits for a part of the target.
type tile struct {
	first, last int32 // of its links, counted from 1

	// The worker that set up most of its primitives, and so has them in its cache, paints it if it can.
	worker, lead int32
}

// A painter draws one tile at a time. Each worker has its own.
type painter struct {
	// The planes come first, where they are aligned to cache lines.
	colors plane
	tags   plane // see deferred.go
	spans  spans
	stamps stamps
	queue  fragmentQueue
	joined joinedList

	fragments      batch.Fragments
	depth, stencil []uint32    // nil until a pass needs them
	loaded         bool        // a pass has needed the colours
	copies         [2][]uint32 // for the depths and stencil values of a view

	f     *Framebuffer
	place image.Point // the tile's column and row
	area  extent      // its pixels
	work  []listed
	run   uint32 // what a span's tag has beside the primitive's number
	solid bool   // a span's tag is the primitive's colour
	runs  []run

	alone  bool // see whole.go
	direct bool // see direct.go
	early  int

	// These are nil until a pass needs them.
	sampling *sampling
	ranking  *ranking

	varies      bool          // the pass has varyings
	firstPlanes []batch.Plane // of the first of them
}

func newPainter(f *Framebuffer) *painter {
	w := &painter{f: f}
	w.fragments.Planes = &f.store.planes
	return w
}

// paint draws all that is waiting for a tile.
func (w *painter) paint(number int) {
	f, t := w.f, &w.f.tiles[number]
	w.place = f.place(number)
	left, bottom := int32(w.place.X*tileWidth), int32(w.place.Y*tileHeight)
	w.area = extentOf(f.Bounds()).intersect(extent{left, bottom, left + tileWidth, bottom + tileHeight})
	work := w.plan(t)
	if f.target.Samples > 1 && w.paintedFolded(work) {
		work = nil
	}
	for len(work) > 0 {
		w.load(work[0].pass)
		s, list, taken := w.join(work)
		if work = work[taken:]; len(list) > 0 {
			w.draw(&s, list)
		}
	}
	w.resolve()
	w.store()
	clear(w.work) // or it would keep textures alive
	t.first = 0
}

// begin starts on the primitives of a pass.
func (w *painter) begin(p *Pass) {
	w.run, w.solid = 0, p.needs.Solid
	if w.varies = p.needs.Varyings != 0; w.varies {
		w.firstPlanes = w.f.store.planes.Of[p.needs.Varyings.First()]
	}
}

func (w *painter) draw(s *segment, list []uint32) {
	p := s.pass
	w.begin(p)
	if p.sampleCount > 0 {
		w.drawSamples(s, list)
		return
	}
	out := w.colors[:]
	switch {
	case p.invisible:
	case p.ordered || p.needs.Solid:
		w.resolve()
	case w.paintedEarly(s, list), w.alone && w.paintedWhole(p, list):
		return
	default:
		w.run, out = w.openRun(s), w.tags[:]
	}
	if s.cells&large == 0 && !p.ordered {
		w.stampAll(s, out, list)
		return
	}
	w.fragments.Large = s.cells&large != 0
	if p.tests.ranked {
		w.drawFrontToBack(s, list)
		return
	}
	for len(list) > 0 {
		some := list[:min(len(list), scanCount)]
		list = list[len(some):]
		if n := scan(w, w.f.store.primitives, some); p.ordered {
			w.drawInOrder(p, n)
		} else {
			cover(w, &p.tests, out, n)
		}
	}
}

// load brings in those of the tile's buffers that a pass needs.
func (w *painter) load(p *Pass) {
	t := &w.f.target
	if p.colored && !w.loaded {
		if w.loaded = true; t.Samples == 1 {
			t.Color.Load(w.place, w.colors[:])
		}
	}
	if p.tests.depthOn && w.depth == nil {
		w.depth = w.open(t.Depth, &w.copies[0])
	}
	if p.tests.stencilOn && w.stencil == nil {
		w.stencil = w.open(t.Stencil, &w.copies[1])
	}
}

// open returns a buffer's part of the tile: in place, or if it is a view, as a copy.
func (w *painter) open(b *target.Buffer, copied *[]uint32) []uint32 {
	if !b.IsView() {
		return b.Planes(w.place)
	}
	if *copied == nil {
		*copied = make([]uint32, target.PlaneSize)
	}
	b.Load(w.place, *copied)
	return *copied
}

// store copies out what load copied in, and settles the clears of the buffers that it left alone.
func (w *painter) store() {
	t, store := &w.f.target, (*target.Buffer).Store
	if w.f.staging {
		store = (*target.Buffer).Stage
	}
	switch {
	case !w.loaded:
	case t.Samples == 1:
		store(t.Color, w.place, w.colors[:])
	case t.Resolved != nil:
		t.Color.Resolve(w.place, w.colors[:])
		store(t.Resolved, w.place, w.colors[:])
	}
	if w.depth != nil && t.Depth.IsView() {
		t.Depth.Store(w.place, w.depth)
	}
	if w.stencil != nil && t.Stencil.IsView() {
		t.Stencil.Store(w.place, w.stencil)
	}
	w.loaded, w.depth, w.stencil = false, nil, nil
	for _, b := range t.Buffers() {
		if b != nil && !w.f.staging {
			b.Settle(w.place, w.colors[:])
		}
	}
}
