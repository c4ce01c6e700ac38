package raster

// A window is a Comparison in a form that needs no branch: it holds if the difference between the
// two values is one of the width+1 numbers from low on, counting round from 2³²−1 to 0.
type window struct{ low, width uint32 }

func (c Comparison) window() window {
	const far = 1 << 30 // no difference is as large
	switch c {
	case Less:
		return window{1<<32 - far, far - 1}
	case Equal:
		return window{0, 0}
	case LessOrEqual:
		return window{1<<32 - far, far}
	case Greater:
		return window{1, far}
	case NotEqual:
		return window{1, 1<<32 - 2}
	case GreaterOrEqual:
		return window{0, far}
	case Always:
		return window{0, 1<<32 - 1}
	}
	return window{far, 0}
}

func (w *window) holds(a, b uint32) bool { return a-b-w.low <= w.width }

// tests holds the per-fragment tests of a pass.
type tests struct {
	late               bool // the shader can fail a fragment, so depth and stencil must wait for it
	pretest            bool // it can, but one that fails the depth test before is sure to fail it after, to no effect
	ranked             bool // see cutouts.go
	none               bool // every fragment passes, and leaves depth and stencil alone
	marks              bool // a fragment that passes leaves a colour or a tag
	plain              bool // it does, and the only test is a depth test that is Less and writes
	alphaOn, coveredOn bool
	alpha              window
	alphaReference     uint32

	depthOn, depthWrite bool
	depthLess           bool // it is on, with the commonest comparison
	depth               window

	stencilOn                                       bool
	stencil                                         window
	stencilReference, stencilMask, stencilWriteMask uint32
	onFail, onDepthFail, onPass                     StencilOp
}

// admit runs the stencil and depth tests on the fragment at an index of the tile, and updates both
// buffers.
func (t *tests) admit(w *painter, at int, depth uint32) bool {
	passed := t.passesDepth(w, at, depth)
	if t.stencilOn {
		old := w.stencil[at]
		changed := t.onDepthFail.apply(old, t.stencilReference)
		if passed {
			changed = t.onPass.apply(old, t.stencilReference)
		}
		if !t.stencil.holds(t.stencilReference&t.stencilMask, old&t.stencilMask) {
			passed, changed = false, t.onFail.apply(old, t.stencilReference)
		}
		w.stencil[at] = changed&t.stencilWriteMask | old&^t.stencilWriteMask
	}
	if t.depthWrite {
		if passed {
			w.depth[at] = depth
		}
	}
	return passed
}

func (t *tests) passesDepth(w *painter, at int, depth uint32) bool {
	passed := true
	if t.depthLess {
		passed = int32(depth) < int32(w.depth[at]) // AVX2 compares only signed numbers in one step
	} else if t.depthOn {
		passed = t.depth.holds(depth, w.depth[at])
	}
	return passed
}

// admitLate runs all the tests on a fragment that has been shaded.
func (t *tests) admitLate(w *painter, at int, depth, color, covered uint32) bool {
	passed := true
	if t.alphaOn {
		passed = t.alpha.holds(color>>24, t.alphaReference)
	}
	if t.coveredOn {
		passed = passed && covered != 0
	}
	if passed {
		passed = t.admit(w, at, depth)
	}
	return passed
}

// apply returns the new value, whose bits above the eighth are to be ignored.
func (op StencilOp) apply(value, reference uint32) uint32 {
	switch op {
	case Reset:
		value = 0
	case Replace:
		value = reference
	case Increment:
		value = min(value+1, 255)
	case Decrement:
		value = max(value, 1) - 1
	case Invert:
		value = ^value
	case IncrementWrap:
		value++
	case DecrementWrap:
		value--
	}
	return value
}
