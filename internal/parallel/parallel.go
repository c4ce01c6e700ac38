// Package parallel shares numbered tasks among goroutines, none of which outlives the call.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// A Task is one of many that can be done in any order.
type Task func(worker, number int) (more bool)

// A Team runs tasks. It is kept from call to call so that a call allocates nothing.
type Team struct {
	task       Task
	count      int32
	next, busy atomic.Int32
	helpers    []func()
	done       sync.WaitGroup
}

// Run does tasks 0 to count−1 on up to workers goroutines, the caller's included. Tasks start in
// order, and none starts after one has returned false.
func (t *Team) Run(workers, count int, task Task) {
	t.task, t.count = task, int32(count)
	t.next.Store(0)
	helpers := max(min(workers, count)-1, 0)
	for len(t.helpers) < helpers {
		worker := len(t.helpers) + 1
		t.helpers = append(t.helpers, func() {
			t.work(worker)
			t.busy.Add(-1)
			t.done.Done()
		})
	}
	t.busy.Store(int32(helpers))
	t.done.Add(helpers)
	for _, helper := range t.helpers[:helpers] {
		go helper()
	}
	if helpers > 0 {
		// The newest goroutine is held back for this thread, and another thread sleeps before it
		// takes it. Let that be one with nothing to do.
		go func() {}()
	}
	t.work(0)

	// The last tasks end within microseconds of each other, and to sleep and wake takes longer.
	for spins := 0; spins < 2000 && t.busy.Load() > 0; spins++ {
		runtime.Gosched()
	}
	t.done.Wait()
}

func (t *Team) work(worker int) {
	for {
		number := t.next.Add(1) - 1
		if number >= t.count {
			return
		}
		if !t.task(worker, int(number)) {
			t.next.Store(t.count)
		}
	}
}
