package geometry

import "sync/atomic"

// Hold follows a draw from Lasting arrays. It takes over one of the counts in readers, and gives it
// up when the queued draws have read their arrays. That tells their owner when they may change.
func (q *Queue) Hold(readers *atomic.Int32) {
	if q.held = append(q.held, readers); len(q.draws) == 0 {
		q.releaseHeld()
	} else if len(q.held) > maxDrawn {
		q.transform()
	}
}

// Release takes the queued draws as far as the rasterizer or the Feedback, after which they read no array.
func (q *Queue) Release() { q.transform() }

func (q *Queue) releaseHeld() {
	for _, readers := range q.held {
		readers.Add(-1)
	}
	clear(q.held)
	q.held = q.held[:0]
}
