package gl

import "github.com/limn/limn/internal/pipeline/geometry"

// renderMode says where primitives go, and holds what selection and feedback have gathered.
type renderMode struct {
	mode      Enum
	selection selection
	feedback  feedback
}

func init() {
	declare(0, 0, computed(RENDER_MODE, func(c *Context) answer { return numbers(c.render.mode) }))
}

// A report is a program's slice that selection or feedback fills.
type report[T uint32 | float32] struct {
	data       []T
	given      bool
	used       int
	overflowed bool
}

func (r *report[T]) write(values ...T) {
	n := copy(r.data[r.used:], values)
	r.used += n
	r.overflowed = r.overflowed || n < len(values)
}

// close starts the report afresh, and returns count, or −1 if something did not fit.
func (r *report[T]) close(count int) int {
	if r.overflowed {
		count = -1
	}
	r.used, r.overflowed = 0, false
	return count
}

// RenderMode chooses what becomes of primitives. Under RENDER (initially) they are drawn. Under SELECT
// and FEEDBACK no pixel changes, and they are reported in the slice that [Context.SelectBuffer] or
// [Context.FeedbackBuffer] gave.
//
// It returns what the mode that it leaves has gathered: the number of hits, or of values fed back. That
// is −1 if the slice was too short, and 0 after RENDER. Only now is the slice complete.
func (c *Context) RenderMode(mode Enum) int {
	r := &c.render
	switch {
	case c.inBlock || mode != RENDER && mode != SELECT && mode != FEEDBACK:
		c.reject(badEnum("the mode must be RENDER, SELECT or FEEDBACK"), "RenderMode", mode)
		return 0
	case mode == SELECT && !r.selection.given:
		c.reject(badOperation("call SelectBuffer first"), "RenderMode", mode)
		return 0
	case mode == FEEDBACK && !r.feedback.given:
		c.reject(badOperation("call FeedbackBuffer first"), "RenderMode", mode)
		return 0
	}
	c.queue.Release()
	count := 0
	switch s := &r.selection; r.mode {
	case SELECT:
		s.recordHit()
		count, s.hits, s.depth = s.close(s.hits), 0, 0
	case FEEDBACK:
		count = r.feedback.close(r.feedback.used)
	}
	change(c, dirtyState, &r.mode, mode)
	return count
}

// drawsPixels reports whether calls that write to the framebuffer directly, as Clear does, take effect.
func (c *Context) drawsPixels() bool { return c.render.mode == RENDER && c.shadowPass == nil }

// divert sends draws to selection or feedback.
func (c *Context) divert(s *geometry.State) {
	if c.render.mode == SELECT {
		s.Lighting = false
		s.FeedTo(&geometry.Feedback{Take: c.render.selection.take})
	} else {
		s.FeedTo(&geometry.Feedback{Varyings: fedBack, Take: c.render.feedback.take})
	}
}
