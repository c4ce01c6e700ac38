// Package parallel shares numbered tasks among goroutines, none of which outlives the call.
package parallel

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// A Task is one of many that can be done in any order.
type Task func(worker, number int) (more bool)

// A Team runs tasks. It is kept from call to call so that a call allocates nothing.
//
// Each worker starts on a share of its own, and only then takes from the ends of the others'. So a
// task that comes again in the next frame mostly goes to the same worker, and finds its memory in
// that core's cache. To fetch it from another core's can take longer than the task itself.
type Team struct {
	task    Task
	shares  []share
	stopped atomic.Bool
	failure atomic.Pointer[string] // the first panic, with its stack
	helpers []func()
	busy    atomic.Int32 // helpers that have started and not finished
	done    sync.WaitGroup
}

// A share holds the first task that is left, and in its high half the one after the last.
type share struct {
	atomic.Uint64
	_ [120]byte // keeps it in a cache line of its own
}

func (s *share) take(fromEnd bool) (number int, ok bool) {
	for {
		old := s.Load()
		first, end := uint32(old), uint32(old>>32)
		switch {
		case first == end:
			return 0, false
		case fromEnd && s.CompareAndSwap(old, old-1<<32):
			return int(end - 1), true
		case !fromEnd && s.CompareAndSwap(old, old+1):
			return int(first), true
		}
	}
}

// Run does tasks 0 to count−1 on up to workers goroutines, the caller's included, in equal shares.
// Task 0 is always done, but once a task has returned false, others may be left out.
func (t *Team) Run(workers, count int, task Task) {
	workers = min(workers, count)
	t.RunShares(workers, func(worker int) int { return (count*(worker+1) + workers - 1) / workers }, task)
}

// RunShares is like Run, but end gives the task after the last of each worker's share.
func (t *Team) RunShares(workers int, end func(worker int) int, task Task) {
	if workers < 1 {
		return
	}
	if cap(t.shares) < workers {
		t.shares = make([]share, workers)
	}
	t.task, t.shares = task, t.shares[:workers]
	t.stopped.Store(false)
	first := 0
	for worker := range t.shares {
		t.shares[worker].Store(uint64(first) | uint64(end(worker))<<32)
		first = end(worker)
	}

	for len(t.helpers) < workers-1 {
		worker := len(t.helpers) + 1
		t.helpers = append(t.helpers, func() {
			t.busy.Add(1)
			t.guarded(worker)
			t.done.Done()
			t.busy.Add(-1)
		})
	}
	t.done.Add(workers - 1)
	for _, helper := range t.helpers[:workers-1] {
		go helper()
	}
	if workers > 1 {
		// The newest goroutine is held back for this thread, and another thread sleeps before it
		// takes it. Let that be one with nothing to do.
		go func() {}()
	}
	t.guarded(0)

	t.wait()
	if failure := t.failure.Swap(nil); failure != nil {
		panic(*failure)
	}
}

// guarded keeps a task's panic for the caller of Run. On a helper's goroutine nobody could recover
// from it, and it would end a C program that has limn as a library.
func (t *Team) guarded(worker int) {
	defer func() {
		if cause := recover(); cause != nil {
			t.stopped.Store(true)
			t.failure.CompareAndSwap(nil, new(fmt.Sprintf("%v\n\n%s", cause, debug.Stack())))
		}
	}()
	t.work(worker)
}

// wait spins for a while first. The last tasks end close together, and a goroutine that sleeps takes
// long to wake, and often wakes on another core.
func (t *Team) wait() {
	const patience = 1 << 20 // some hundreds of microseconds
	for spins := 0; spins < patience && t.busy.Load() > 0; spins++ {
	}
	t.done.Wait()
}

func (t *Team) work(worker int) {
	for i := range t.shares {
		s := &t.shares[(worker+i)%len(t.shares)]
		for number, ok := s.take(i > 0); ok; number, ok = s.take(i > 0) {
			if !t.task(worker, number) {
				t.stopped.Store(true)
			}
			if t.stopped.Load() {
				return
			}
		}
	}
}
