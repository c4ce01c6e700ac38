package raster

import "github.com/limn/limn/internal/batch"

// A binnedJob says where a job's results are.
type binnedJob struct {
	binner     *Binner // nil unless the job is done
	first, end int     // in the binner's segments
}

// A link is one entry in a tile's list of work.
type link struct {
	binner  *Binner
	segment int32
	next    int32 // counted from 1, with 0 for none
}

// Draw is the way in for limn's pipeline. It calls job for each number from 0 to jobs−1, on all
// workers, and queues the primitives that they hand to their Binners, in the order of the numbers.
// varyings must hold all that their shaders need. A job may be called again if memory runs short.
func (f *Framebuffer) Draw(jobs int, varyings batch.Set, job func(worker, number int, b *Binner)) {
	size := max(len(f.store.primitives), 2*blockSize)
	for first := 0; first < jobs; {
		f.store.fit(size, varyings)
		f.jobs = append(f.jobs[:0], make([]binnedJob, jobs-first)...)
		f.job, f.firstJob = job, first
		f.team.Run(f.workers, len(f.jobs), f.binTask)

		done := f.linkJobs()
		first += done
		overflowed := int(f.store.claimed.Load()) > size
		if overflowed && (size < storeBudget || done == 0 && len(f.busy) == 0) {
			f.store.claimed.Store(int32(size))
			size *= 2
		} else if first < jobs {
			f.Finish()
			f.forgetPrimitives()
		}
	}
	for _, b := range f.binners {
		if b != nil && b.overBudget() {
			f.Finish()
		}
	}
}

// binJob is the task that runs a job. It returns false if the store must be emptied before another.
func (f *Framebuffer) binJob(worker, i int) bool {
	if f.binners[worker] == nil {
		f.binners[worker] = newBinner(f)
	}
	b := f.binners[worker]
	start := len(b.segments)
	b.full = false
	f.job(worker, f.firstJob+i, b)
	b.sort()
	if !b.full {
		f.jobs[i] = binnedJob{b, start, len(b.segments)}
	}
	return !b.full && !b.overBudget()
}

// linkJobs hands the tiles their segments, up to the first job that is not done. Since each tile
// gets them in order, OpenGL's order of drawing is kept without a lock.
func (f *Framebuffer) linkJobs() (done int) {
	for _, job := range f.jobs {
		if job.binner == nil {
			break
		}
		for i := job.first; i < job.end; i++ {
			f.segments = append(f.segments, link{binner: job.binner, segment: int32(i)})
			number, added := job.binner.segments[i].tile, int32(len(f.segments))
			t := &f.tiles[number]
			if t.first == 0 {
				t.first, f.busy = added, append(f.busy, number)
			} else {
				f.segments[t.last-1].next = added
			}
			t.last = added
		}
		done++
	}
	return done
}

func (f *Framebuffer) forgetPrimitives() {
	f.segments = f.segments[:0]
	f.store.claimed.Store(0)
	for _, b := range f.binners {
		if b != nil {
			clear(b.segments)
			b.segments, b.lists, b.next, b.end = b.segments[:0], b.lists[:0], 0, 0
		}
	}
}
