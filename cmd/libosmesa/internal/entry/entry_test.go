//go:build cgo && linux

package entry

import (
	"runtime"
	"testing"
)

type resetCounter struct {
	Context
	resets int
}

func (r *resetCounter) Reset() { r.resets++ }

func TestAPanicResetsTheContextAndGoesNoFurther(t *testing.T) {
	ctx := new(resetCounter)
	guard(ctx, false, func() {})
	guard(ctx, false, func() { panic("on purpose") })
	guard(nil, false, func() { panic("on purpose, with no context yet") })
	if ctx.resets != 1 {
		t.Errorf("the context was reset %d times, want 1", ctx.resets)
	}
}

func TestTheRuntimeHasACoreForEachWorker(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	b := budget{available: 8}
	reserve := func(asked, workers, cores int) {
		t.Helper()
		if got := b.reserve(asked); got != workers || runtime.GOMAXPROCS(0) != cores {
			t.Fatalf("asking for %d gives %d workers and %d cores, want %d and %d", asked, got, runtime.GOMAXPROCS(0), workers, cores)
		}
	}
	reserve(1, 1, 1)
	b.release(1)
	reserve(1, 1, 1)
	reserve(2, 2, 3)
	reserve(0, 8, 8)
}
