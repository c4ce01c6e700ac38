package parallel

import (
	"sync"
	"sync/atomic"
)

// A helper is a worker other than the caller. It has a goroutine unless it is gone.
type helper struct {
	state atomic.Int32
	busy  sync.Mutex // is held while it works. A WaitGroup would tie it to one bubble of package synctest.
	run   func()     // kept, because to make a closure allocates
	_     [104]byte  // keeps the state in a cache line of its own
}

const (
	gone = iota
	waiting
	invited
	working
)

// invite has the helpers up to a number start on the tasks.
func (t *Team) invite(count int) {
	for len(t.helpers) < count {
		h, worker := new(helper), len(t.helpers)+1
		h.run = func() { t.help(h, worker) }
		t.helpers = append(t.helpers, h)
	}
	started := false
	for _, h := range t.helpers[:count] {
		if h.state.Swap(invited) == gone {
			started = true
			go h.run()
		}
	}
	if started {
		// The newest goroutine is held back for this thread, and another thread sleeps before it
		// takes it. Let that be one with nothing to do.
		go func() {}()
	}
}

func (t *Team) help(h *helper, worker int) {
	const lingering = 1 << 18 // about a tenth of a millisecond
	for spins := 0; ; spins++ {
		switch {
		case h.state.Load() == invited:
			if h.busy.Lock(); h.state.CompareAndSwap(invited, working) {
				t.guarded(worker)
				h.state.Store(waiting)
			}
			h.busy.Unlock()
			spins = 0
		case (spins > lingering || !t.Linger) && h.state.CompareAndSwap(waiting, gone):
			return
		}
	}
}

// dismiss waits for the helpers that are working, and not for any that has yet to start. It spins for a
// while first. The last tasks end close together, and a goroutine that sleeps takes long to wake, and
// often wakes on another core.
func (t *Team) dismiss() {
	const patience = 1 << 20 // some hundreds of microseconds
	spins := 0
	for _, h := range t.helpers {
		h.state.CompareAndSwap(invited, waiting)
		for ; h.state.Load() == working; spins++ {
			if spins > patience {
				h.busy.Lock()
				h.busy.Unlock() //nolint:staticcheck // only to wait
			}
		}
	}
}
