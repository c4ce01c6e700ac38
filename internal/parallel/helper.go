package parallel

import (
	"sync"
	"sync/atomic"
	"time"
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
	for {
		if h.busy.Lock(); h.state.CompareAndSwap(invited, working) {
			t.guarded(worker)
			h.state.Store(waiting)
		}
		if h.busy.Unlock(); t.Linger {
			h.linger()
		}
		if h.state.CompareAndSwap(waiting, gone) {
			return
		}
	}
}

// linger spins until the helper is invited, or a moment has passed. The turns are counted too, for
// where the clock is a test's and stands still.
func (h *helper) linger() {
	const moment, mostTurns = 100 * time.Microsecond, 1 << 20
	start := time.Now()
	for turn := 1; turn < mostTurns && h.state.Load() != invited; turn++ {
		if turn%256 == 0 && time.Since(start) > moment {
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
