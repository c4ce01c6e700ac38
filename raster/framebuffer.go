// Package raster finds the pixels that primitives cover, tests them against the depth and stencil
// buffers, has a Shader colour those that pass, and blends them into the picture.
//
// It works in two phases, each on all workers. First, primitives are set up (triangle.go, line.go)
// and sorted into the tiles that they touch (bin.go). Then each tile takes its primitives in order
// (tile.go), cuts them into spans along scanlines (scan.go), and fills those.
//
// To use it alone, call [Framebuffer.Fill]. What is marked as for limn's pipeline only is how package
// gl comes in, many triangles at a time. It checks no argument, and most of it takes types that only
// limn can make.
package raster

import (
	"fmt"
	"image"
	"slices"

	"github.com/limn/limn/internal/parallel"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
)

// MaxSize is the most pixels along a side of a framebuffer.
const MaxSize = 16384

// A Framebuffer holds a colour, a 24-bit depth and an 8-bit stencil value for each pixel. Drawing
// is deferred, and finished by the methods that read pixels. One goroutine at a time may use it.
// Make one with [NewFramebuffer]: the zero value has no pixels.
type Framebuffer struct {
	picture *target.Picture
	target  target.Target // what is drawn into: the picture, unless package gl has named another
	tiles   []tile
	columns int       // of tiles
	pixel   [1]uint32 // the one that is being read

	store     store
	order     batch.Jobs // the latest
	binning   bool       // a wave of them has been started, and not joined
	job       func(worker, number int, b *Binner)
	firstJob  int // the number of jobs[0]
	jobs      []binnedJob
	segments  []link
	busy      []int32 // the tiles that have work waiting
	shareEnds []int   // in busy, by worker
	cleared   bool    // some tiles of a view may be unsettled
	staging   bool    // see ahead.go

	team     parallel.Team
	workers  int
	tasks    int // so far, until they are enough for all the workers
	binners  []*Binner
	painters []*painter

	binTask, paintTask parallel.Task // kept, because to bind a method allocates
}

// NewFramebuffer returns a framebuffer that is transparent black, at depth 1 and with stencil 0.
// Without alpha planes, alpha always reads 1. Up to workers goroutines draw on it, and at most 256.
func NewFramebuffer(width, height int, alpha bool, workers int) (*Framebuffer, error) {
	if min(width, height) < 1 || max(width, height) > MaxSize {
		return nil, fmt.Errorf("raster: the size is %dx%d, but each side must be from 1 to %d", width, height, MaxSize)
	}
	if workers < 1 {
		return nil, fmt.Errorf("raster: there are %d workers, but there must be at least 1", workers)
	}
	const maxWorkers = 256
	f := &Framebuffer{
		picture: target.NewPicture(width, height, target.Config{Alpha: alpha, Depth: true, Stencil: true, Samples: 1}),
		workers: min(workers, maxWorkers),
	}
	f.binners, f.painters = make([]*Binner, f.workers), make([]*painter, f.workers)
	f.shareEnds = make([]int, f.workers)
	f.team.Linger, f.binTask, f.paintTask = true, f.binJob, f.paintTile
	f.setTarget(&f.picture.Target)
	return f, nil
}

// setTarget finishes with the present target, and turns to another. The workers keep their memory.
func (f *Framebuffer) setTarget(t *target.Target) {
	f.paint(true)
	f.target, f.cleared = *t, true
	f.columns = (t.Width + tileWidth - 1) / tileWidth
	f.tiles = append(f.tiles[:0], make([]tile, f.columns*((t.Height+tileHeight-1)/tileHeight))...)
	for i := range f.tiles {
		f.tiles[i].worker = int32(i * f.workers / len(f.tiles))
	}
}

// place returns a tile's column and row.
func (f *Framebuffer) place(tile int) image.Point { return image.Pt(tile%f.columns, tile/f.columns) }

// Bounds returns the rectangle of all the pixels.
func (f *Framebuffer) Bounds() image.Rectangle { return f.target.Bounds() }

// Workers is for limn's pipeline only. It returns the number of goroutines that may draw at once.
func (f *Framebuffer) Workers() int { return f.workers }

// Image finishes drawing, and returns the colours with the top row first. It is no copy: later
// drawing changes it.
func (f *Framebuffer) Image() *image.NRGBA {
	if f.picture == nil {
		return &image.NRGBA{}
	}
	f.paint(true)
	return f.picture.Image()
}

// Depth finishes drawing, and returns the depth of a pixel, from 0 to 1. y counts from the bottom.
// Outside the framebuffer it is 0.
func (f *Framebuffer) Depth(x, y int) float32 {
	return float32(f.read(f.target.Depth, x, y)>>8) / batch.MaxDepth
}

// Stencil finishes drawing, and returns the stencil value of a pixel. y counts from the bottom.
// Outside the framebuffer it is 0.
func (f *Framebuffer) Stencil(x, y int) uint8 { return uint8(f.read(f.target.Stencil, x, y)) }

func (f *Framebuffer) read(b *target.Buffer, x, y int) uint32 {
	if b == nil || !image.Pt(x, y).In(f.Bounds()) {
		return 0
	}
	f.Finish()
	f.pixel[0] = 0
	b.ReadRow(x, y, f.pixel[:])
	return f.pixel[0]
}

// Finish is for limn's pipeline only. It draws the primitives that are waiting, so that their shaders
// are free to change.
func (f *Framebuffer) Finish() { f.paint(false) }

// paint works through the tiles that have primitives waiting. With whole set, it also clears the
// tiles that nothing has been drawn on.
func (f *Framebuffer) paint(whole bool) {
	f.endJobs()
	if whole && f.cleared {
		for i := range f.tiles {
			if f.tiles[i].first == 0 && f.unsettled(f.place(i)) {
				f.busy = append(f.busy, int32(i))
			}
		}
		f.cleared = false
	}
	if len(f.busy) > 0 {
		workers := f.workersFor(len(f.busy))
		f.shareTiles(int32(workers))
		f.target.Acquire()
		f.team.RunShares(workers, func(worker int) int { return f.shareEnds[worker] }, f.paintTask)
		f.target.Release()
	}
	f.forgetPrimitives()
}

// unsettled reports whether a tile has something that has yet to reach the memory of a view.
func (f *Framebuffer) unsettled(at image.Point) bool {
	for _, b := range f.target.Buffers() {
		if b != nil && b.Unsettled(at) {
			return true
		}
	}
	return false
}

// workersFor returns the number of workers to give some tasks to. A worker's fresh memory costs more than
// a small picture, which is all that many a test draws, so the first tasks are done by one.
func (f *Framebuffer) workersFor(tasks int) int {
	const warmUp = 16
	if f.tasks = min(f.tasks+tasks, warmUp+1); f.tasks <= warmUp {
		return 1
	}
	return min(f.workers, tasks)
}

// shareTiles sorts the busy tiles by worker, and notes where each worker's end.
func (f *Framebuffer) shareTiles(workers int32) {
	const tileBits = 16
	for i, number := range f.busy {
		f.busy[i] = f.tiles[number].worker%workers<<tileBits | number
	}
	slices.Sort(f.busy)
	for worker := range workers {
		f.shareEnds[worker], _ = slices.BinarySearch(f.busy, (worker+1)<<tileBits)
	}
	for i := range f.busy {
		f.busy[i] &= 1<<tileBits - 1
	}
}

func (f *Framebuffer) paintTile(worker, i int) bool {
	if f.painters[worker] == nil {
		f.painters[worker] = newPainter(f)
	}
	f.painters[worker].paint(int(f.busy[i]))
	if f.staging {
		f.order.Left.Add(-1)
	}
	return true
}
