package geometry

// A program that sends many small draws, or its vertices one by one, takes as long over that as the
// workers do over the draws. So the other workers start on those that are queued while it goes on. They go
// only as far as the rasterizer's bins: no pixel changes while the program is running.

// aheadCost is the least work that is worth waking them for, in primitives.
const aheadCost = 1 << 11

// sendAhead does that, unless they are busy already.
func (q *Queue) sendAhead() {
	if len(q.workers) == 1 || q.inBlock || q.jobsLeft.Load() > 0 || q.state.Feedback != nil || q.Surveyor != nil {
		return
	}
	if q.seal(); q.sent < len(q.draws) {
		q.send(true)
	}
}
