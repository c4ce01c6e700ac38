package geometry

import (
	"sync/atomic"

	"github.com/limn/limn/internal/pipeline/batch"
)

// A program that sends many small draws, or its vertices one by one, takes as long over that as the
// workers do over the draws. So the other workers start on those that are queued while it goes on.

// A lead says how far they have got.
type lead struct {
	sent                  int // draws
	sentCost, paintedCost int
	tasksLeft             atomic.Int32
}

const (
	// aheadCost is the least work that is worth waking them for, in primitives.
	aheadCost = 1 << 11
	// paintCost is the least that is worth loading and storing the tiles once more for.
	paintCost = 1 << 14
)

// backlog returns about the cost of what they have not been given.
func (q *Queue) backlog() int { return q.cost - q.sentCost + q.vertices - q.firstVertex }

// sendAhead gives them that, unless they are busy. To paint early shades pixels that later draws may hide, so
// they do it only if they have time to spare.
func (q *Queue) sendAhead() {
	if len(q.workers) == 1 || q.inBlock || q.tasksLeft.Load() > 0 || q.state.Feedback != nil || q.Surveyor != nil {
		return
	}
	if q.sentCost-q.paintedCost > paintCost && q.backlog() < 2*aheadCost {
		q.paintedCost = q.sentCost
		q.rasterizer.Draw(batch.Jobs{Left: &q.tasksLeft}, nil)
	} else if q.seal(); q.sent < len(q.draws) {
		q.send(&q.tasksLeft)
	}
}
