// Package parallel shares numbered tasks among goroutines, which end by themselves.
package parallel

import (
	"fmt"
	"runtime/debug"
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
	// Linger keeps the goroutines spinning for a moment after their tasks, in case more follow. To wake
	// a thread takes as long as a small frame. It must not change once the team has run.
	Linger bool

	task    Task
	shares  []share
	stopped atomic.Bool
	failure atomic.Pointer[string] // the first panic, with its stack
	helpers []*helper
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
	t.Start(workers, count, task)
	t.Join()
}

// RunShares is like Run, but end gives the task after the last of each worker's share.
func (t *Team) RunShares(workers int, end func(worker int) int, task Task) {
	t.start(workers, end, task)
	t.Join()
}

// Start is the first half of Run. It returns at once, and the other workers go on by themselves.
func (t *Team) Start(workers, count int, task Task) {
	workers = min(workers, count)
	t.start(workers, func(worker int) int { return (count*(worker+1) + workers - 1) / workers }, task)
}

func (t *Team) start(workers int, end func(worker int) int, task Task) {
	workers = max(workers, 0)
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
	t.invite(max(workers-1, 0))
}

// Join is the second half. It does the tasks that are left, and returns when all are done.
func (t *Team) Join() {
	t.guarded(0)
	t.dismiss()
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
