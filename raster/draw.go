package raster

import "github.com/limn/limn/internal/pipeline/batch"

// A binnedJob says where a job's results are.
type binnedJob struct {
	binner     *Binner // nil unless the job is done
	first, end int     // in the binner's segments
}

// Draw is for limn's pipeline only. It runs jobs on all workers, and queues the primitives
// that they hand to their Binners, in the order of the jobs' numbers.
func (f *Framebuffer) Draw(jobs batch.Jobs, job func(worker, number int, b *Binner)) {
	f.endJobs()
	if jobs.Target != nil && *jobs.Target != f.target {
		f.setTarget(jobs.Target)
	}
	f.order, f.job, f.firstJob = jobs, job, 0
	if jobs.Left != nil {
		jobs.Left.Store(int32(jobs.Count))
	}
	f.startWave(max(len(f.store.primitives), 2*blockSize))
	switch {
	case jobs.Left == nil:
		f.endJobs()
	case jobs.Count == 0:
		f.startPaintingAhead()
	}
}

// startWave has the other workers start on the next jobs, if there are any, with a store of some size.
func (f *Framebuffer) startWave(size int) {
	count := min(f.order.Count-f.firstJob, f.order.Wave)
	if f.binning = count > 0; f.binning {
		f.store.fit(size, f.order.Varyings)
		f.jobs = append(f.jobs[:0], make([]binnedJob, count)...)
		f.team.Start(f.workersFor(count), count, f.binTask)
	}
}

// endJobs joins the other workers, and returns when all the jobs are done.
func (f *Framebuffer) endJobs() {
	f.endPaintingAhead()
	for f.binning {
		f.binning = false
		f.team.Join()
		done, size := f.linkJobs(), len(f.store.primitives)
		f.firstJob += done
		switch overflowed := int(f.store.claimed.Load()) > size; {
		case overflowed && (size < maxStore || done == 0 && len(f.busy) == 0):
			f.store.claimed.Store(int32(size))
			size *= 2
		case overflowed:
			f.Finish()
			f.releaseBlocks()
		case done < len(f.jobs) || f.overBudget():
			f.Finish()
		}
		f.startWave(size)
	}
}

// binJob is the task that runs a job. It returns false if the store must be emptied before another.
func (f *Framebuffer) binJob(worker, i int) bool {
	if f.binners[worker] == nil {
		f.binners[worker] = newBinner(f, worker)
	}
	b := f.binners[worker]
	if len(b.tallies) < len(f.tiles) {
		b.tallies = make([]tally, len(f.tiles))
	}
	start := len(b.segments)
	b.full = false
	f.job(worker, f.firstJob+i, b)
	b.closeAll()
	if !b.full {
		f.jobs[i] = binnedJob{b, start, len(b.segments)}
	}
	if f.order.Left != nil {
		f.order.Left.Add(-1)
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
			f.link(job.binner, i)
		}
		done++
	}
	return done
}

// A link is one entry in a tile's list of work.
type link struct {
	binner  *Binner
	segment int32
	next    int32 // counted from 1, with 0 for none
}

func (f *Framebuffer) link(b *Binner, segment int) {
	f.segments = append(f.segments, link{binner: b, segment: int32(segment)})
	s, added := &b.segments[segment], int32(len(f.segments))
	t := &f.tiles[s.tile]
	if t.first == 0 {
		t.first, t.lead, f.busy = added, 0, append(f.busy, s.tile)
	} else {
		f.segments[t.last-1].next = added
	}
	t.last = added

	// A majority vote, in one pass.
	if votes := s.end - s.first; t.worker == b.worker {
		t.lead += votes
	} else if t.lead -= votes; t.lead < 0 {
		t.worker, t.lead = b.worker, -t.lead
	}
}

func (f *Framebuffer) overBudget() bool {
	blocks := 0
	for _, b := range f.binners {
		if b != nil {
			if blocks += b.used; b.overBudget() {
				return true
			}
		}
	}
	return blocks*blockSize > storeBudget
}

func (f *Framebuffer) forgetPrimitives() {
	f.segments, f.busy = f.segments[:0], f.busy[:0]
	for _, b := range f.binners {
		if b != nil {
			b.forgetLists()
			b.used, b.next, b.end = 0, 0, 0
		}
	}
}

// releaseBlocks takes the empty store back from the workers, since some may hold more than they need.
func (f *Framebuffer) releaseBlocks() {
	f.store.claimed.Store(0)
	for _, b := range f.binners {
		if b != nil {
			b.blocks = b.blocks[:0]
		}
	}
}
