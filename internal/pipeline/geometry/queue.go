// Package geometry is the first half of the pipeline. It queues draws, and then, on all workers,
// turns their vertices into primitives in window coordinates:
//
//	assemble → fetch → transform → light → clip → package raster
package geometry

import (
	"sync/atomic"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/raster"
)

// A draw is a run of primitives of one mode, and all that they depend on.
type draw struct {
	snapshots
	modelView vecmath.Mat4
	changes   []materialChange // between its vertices

	inputs []input        // for each attribute that its state reads
	pixels *rectangleDraw // nil unless it has rectangles instead

	mode       Mode
	count      int      // of vertices, or of elements if there are any
	elements   []uint32 // if nil, the vertices are taken in order
	marks      []mark   // if nil, they follow from the mode
	primitives int

	// base is the number that elements use for the arrays' first vertex. If vertices is not 0, it
	// is how many there are, and nearly all of them are used.
	base     uint32
	vertices int

	shaded *shadedVertices // nil unless it is scattered
}

// A Queue collects draws. Every method copies what it is given before it returns, but for models and
// Lasting arrays.
type Queue struct {
	// Current holds the attributes that the next vertex takes. Its position is not used.
	Current Vertex

	// Surveyor, unless it is nil, is shown the polygons, and nothing is drawn.
	Surveyor Surveyor
	surveyed []vecmath.Vec3

	rasterizer *raster.Framebuffer
	target     target.Target
	settings
	immediate
	copies
	rectangleMemory
	validator validator
	preshader preshader

	draws    []draw
	inputs   slab[input]
	held     []*atomic.Int32 // see Hold
	varyings batch.Set       // that they need
	cost     int             // of transforming them, in primitives
	drawn    int             // draws since the snapshots were last freed

	lead
	inHand  []draw // those that the jobs are of
	jobs    []job
	workers []*worker

	boundJob func(worker, number int, b *raster.Binner) // runJob; to bind a method allocates
}

const (
	// drawCost is the number of primitives that take as long as starting on a draw.
	drawCost = 32
	// maxCost and maxDrawn bound the memory that waiting draws and their snapshots take.
	maxCost, maxDrawn = 1 << 19, 1 << 14
)

// NewQueue returns a queue that draws into t, with the workers and the memory of a rasterizer that
// other queues may use too. The state, matrices, lights and materials must be set before a draw.
func NewQueue(rasterizer *raster.Framebuffer, t *target.Target) *Queue {
	q := &Queue{rasterizer: rasterizer, target: *t, workers: make([]*worker, rasterizer.Workers())}
	q.boundJob, q.preshader.job = q.runJob, q.shadePart
	return q
}

// SetTarget applies to later draws and clears. If that is a change, it flushes the queue.
func (q *Queue) SetTarget(t *target.Target) {
	if *t != q.target {
		q.Flush()
		q.target = *t
	}
}

// bind turns the rasterizer to the queue's target.
func (q *Queue) bind() { q.rasterizer.Draw(batch.Jobs{Target: &q.target}, nil) }

// add queues a draw of count vertices under the present state, for the caller to fill in.
func (q *Queue) add(mode Mode, count int, changes []materialChange) *draw {
	q.draws = append(q.draws, draw{})
	d := &q.draws[len(q.draws)-1]
	d.snapshots, d.modelView, d.changes = q.snapshot(changes != nil), q.modelView, changes
	d.inputs = q.inputs.take(d.state.reads.Count())
	i := 0
	for a := range d.state.reads.All() {
		d.inputs[i].value = q.Current[a]
		i++
	}
	d.mode, d.count, d.primitives = mode, count, mode.primitives(count)
	q.varyings |= d.shading.varyings
	q.cost += min(d.primitives, maxCost) + drawCost
	q.drawn++
	return d
}

// keepInBounds starts on the queue if it has grown large.
func (q *Queue) keepInBounds() {
	switch {
	case q.drawn > maxDrawn:
		q.finish()
	case q.cost > maxCost || q.copied > maxCopied || q.vertices >= maxVertices:
		q.transform()
	case q.backlog() > aheadCost:
		q.sendAhead()
	}
}

// Clear is ordered among the draws.
func (q *Queue) Clear(c *raster.Clear) {
	q.transform()
	q.bind()
	q.rasterizer.Clear(c)
}

// Flush finishes all that is queued. Call it before reading the framebuffer. It may be called
// between Begin and End, where it leaves the open block alone.
func (q *Queue) Flush() {
	q.transform()
	q.bind()
	q.rasterizer.Image()
	q.finish()
}

// finish draws everything, and frees the snapshots that the rasterizer was holding on to.
func (q *Queue) finish() {
	q.transform()
	q.rasterizer.Finish()
	q.forgetSnapshots()
	q.forgetRectangles()
	for _, w := range q.workers {
		if w != nil {
			w.passes.reset()
		}
	}
	q.drawn = 0
}

// transform hands all the queued primitives to the rasterizer.
func (q *Queue) transform() {
	q.seal()
	if len(q.draws) > 0 {
		switch {
		case q.state.Feedback != nil:
			q.feedBack()
		case q.Surveyor != nil:
			q.survey()
		default:
			q.send(nil)
		}
		clear(q.draws)
		q.inputs.reset()
		q.releaseHeld()
		q.draws, q.inHand, q.varyings, q.cost, q.lead = q.draws[:0], nil, 0, 0, lead{}
	}
	q.forgetCopies()
	q.forgetVertices()
}
