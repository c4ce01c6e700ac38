//go:build cgo && linux

package entry

import (
	"cmp"
	"runtime"
	"sync"
)

// A budget holds Go's runtime to as many cores as the contexts have workers. Its garbage collector
// would otherwise take a thread for every core, in each of a machine's many one-worker processes.
type budget struct {
	sync.Mutex
	available int
	workers   int // of the contexts that exist
	most      int // that there have been at once
}

var cores = budget{available: runtime.GOMAXPROCS(0)}

// reserve counts a new context's workers, and returns their number. To ask for 0 is to ask for one a core.
func (b *budget) reserve(workers int) int {
	workers = cmp.Or(workers, b.available)
	b.Lock()
	defer b.Unlock()
	// A change stops every thread that is drawing, so the number only ever grows.
	if b.workers += workers; b.workers > b.most {
		b.most = b.workers
		runtime.GOMAXPROCS(min(b.most, b.available))
	}
	return workers
}

// release undoes reserve.
func (b *budget) release(workers int) {
	b.Lock()
	defer b.Unlock()
	b.workers -= cmp.Or(workers, b.available)
}
