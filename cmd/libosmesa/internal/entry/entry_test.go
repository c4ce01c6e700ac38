//go:build cgo && linux

package entry

import "testing"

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
