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
	"unsafe"

	"github.com/limn/limn/internal/parallel"
	"github.com/limn/limn/internal/pipeline/batch"
)

// MaxSize is the most pixels along a side of a framebuffer.
const MaxSize = 16384

// A Framebuffer holds a colour, a 24-bit depth and an 8-bit stencil value for each pixel. Drawing
// is deferred, and finished by the methods that read pixels. One goroutine at a time may use it.
// Make one with [NewFramebuffer]: the zero value has no pixels.
type Framebuffer struct {
	image   *image.NRGBA
	pixels  []uint32 // the image's own memory
	opaque  uint32   // the alpha bits, if there are no alpha planes
	bounds  image.Rectangle
	tiles   []tile
	columns int // of tiles

	store     store
	job       func(worker, number int, b *Binner)
	firstJob  int // the number of jobs[0]
	jobs      []binnedJob
	segments  []link
	busy      []int32 // the tiles that have work waiting
	shareEnds []int   // in busy, by worker
	cleared   bool    // some tiles' colours have yet to be cleared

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
		pixels:  make([]uint32, width*height),
		bounds:  image.Rect(0, 0, width, height),
		columns: (width + tileWidth - 1) / tileWidth,
		workers: min(workers, maxWorkers),
	}
	f.image = &image.NRGBA{Pix: unsafe.Slice((*byte)(unsafe.Pointer(&f.pixels[0])), 4*len(f.pixels)), Stride: 4 * width, Rect: f.bounds}
	f.tiles = make([]tile, f.columns*((height+tileHeight-1)/tileHeight))
	f.binners, f.painters = make([]*Binner, f.workers), make([]*painter, f.workers)
	f.shareEnds = make([]int, f.workers)
	for i := range f.tiles {
		f.tiles[i].worker = int32(i * f.workers / len(f.tiles))
	}
	f.binTask, f.paintTask = f.binJob, f.paintTile
	if !alpha {
		f.opaque = 0xFF << 24
	}
	all := !alpha
	f.Clear(&Clear{ColorMask: [4]bool{all, all, all, all}, Depth: 1, DepthMask: true, StencilMask: 0xFF})
	return f, nil
}

// Bounds returns the rectangle of all the pixels.
func (f *Framebuffer) Bounds() image.Rectangle { return f.bounds }

// Workers is for limn's pipeline only. It returns the number of goroutines that may draw at once.
func (f *Framebuffer) Workers() int { return f.workers }

// Image finishes drawing, and returns the colours with the top row first. It is no copy: later
// drawing changes it.
func (f *Framebuffer) Image() *image.NRGBA {
	if f.image == nil {
		return &image.NRGBA{}
	}
	f.paint(true)
	return f.image
}

// Depth finishes drawing, and returns the depth of a pixel, from 0 to 1. y counts from the bottom.
// Outside the framebuffer it is 0.
func (f *Framebuffer) Depth(x, y int) float32 {
	t, at := f.locate(x, y)
	if t == nil {
		return 0
	}
	return float32(t.depth.at(at)) / batch.MaxDepth
}

// Stencil finishes drawing, and returns the stencil value of a pixel. y counts from the bottom.
// Outside the framebuffer it is 0.
func (f *Framebuffer) Stencil(x, y int) uint8 {
	t, at := f.locate(x, y)
	if t == nil {
		return 0
	}
	return uint8(t.stencil.at(at))
}

func (f *Framebuffer) locate(x, y int) (*tile, int) {
	if !image.Pt(x, y).In(f.bounds) {
		return nil, 0
	}
	f.Finish()
	return &f.tiles[y/tileHeight*f.columns+x/tileWidth], y%tileHeight*tileWidth + x%tileWidth
}

// Finish is for limn's pipeline only. It draws the primitives that are waiting, so that their shaders
// are free to change.
func (f *Framebuffer) Finish() { f.paint(false) }

// paint works through the tiles that have primitives waiting. With whole set, it also clears the
// tiles that nothing has been drawn on.
func (f *Framebuffer) paint(whole bool) {
	if whole && f.cleared {
		for i := range f.tiles {
			if t := &f.tiles[i]; t.clearColor && t.first == 0 {
				f.busy = append(f.busy, int32(i))
			}
		}
		f.cleared = false
	}
	if len(f.busy) > 0 {
		workers := f.hire(len(f.busy))
		f.shareTiles(int32(workers))
		f.team.RunShares(workers, func(worker int) int { return f.shareEnds[worker] }, f.paintTask)
	}
	f.busy = f.busy[:0]
	f.forgetPrimitives()
}

// hire returns the number of workers to give some tasks to. A worker's fresh memory costs more than
// a small picture, which is all that many a test draws, so the first tasks are done by one.
func (f *Framebuffer) hire(tasks int) int {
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
	return true
}
