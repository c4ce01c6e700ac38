package geometry

import (
	"sync/atomic"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/raster"
)

// send gives the workers the draws that they have not had. left is as in batch.Jobs.
func (q *Queue) send(left *atomic.Int32) {
	q.bind() // which ends the last jobs
	q.preshade(q.draws[q.sent:])
	jobs := q.planJobs(q.draws[q.sent:], q.cost-q.sentCost)
	jobs.Left, q.sent, q.sentCost = left, len(q.draws), q.cost
	q.rasterizer.Draw(jobs, q.boundJob)
}

// A job starts at a primitive of a draw, and ends where the next job starts.
type job struct{ draw, primitive int }

// planJobs cuts draws into jobs of about equal cost. Large jobs share more vertices between
// their primitives, and small ones keep more workers busy.
func (q *Queue) planJobs(draws []draw, cost int) batch.Jobs {
	const smallest, largest, perWorker = 1 << 9, 1 << 13, 16
	size := min(max(min(cost, batch.WaveSize)/(perWorker*len(q.workers)), smallest), largest)
	q.inHand, q.jobs = draws, append(q.jobs[:0], job{})
	room := size
	for i := range draws {
		d := &draws[i]
		from := 0
		for d.primitives-from > max(room, 0)+smallest && !d.stippled() {
			from += max(room, 0)
			q.jobs, room = append(q.jobs, job{i, from}), size
		}
		if room -= d.primitives - from + drawCost; room <= 0 || i == len(draws)-1 {
			q.jobs, room = append(q.jobs, job{i + 1, 0}), size
		}
	}
	return batch.Jobs{Count: len(q.jobs) - 1, Wave: batch.WaveSize / size, Varyings: q.varyings, Target: &q.target}
}

// stippled reports whether each of the draw's lines depends on those before it.
func (d *draw) stippled() bool {
	s := d.state
	return s.Lines.Stippled && (d.mode.corners() == 2 || d.mode.corners() == 3 && s.unfilled)
}

func (q *Queue) worker(number int) *worker {
	if q.workers[number] == nil {
		q.workers[number] = &worker{target: q.rasterizer}
	}
	return q.workers[number]
}

func (q *Queue) runJob(number, i int, b *raster.Binner) {
	w, draws, from, to := q.worker(number), q.inHand, q.jobs[i], q.jobs[i+1]
	for ; from.draw < to.draw; from = (job{from.draw + 1, 0}) {
		w.run(b, &draws[from.draw], from.primitive, draws[from.draw].primitives)
	}
	if from.primitive < to.primitive {
		w.run(b, &draws[from.draw], from.primitive, to.primitive)
	}
}
