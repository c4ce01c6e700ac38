package gl

const maxClientAttribDepth = 16

func init() {
	declare(0, 0,
		computed(CLIENT_ATTRIB_STACK_DEPTH, func(c *Context) answer { return numbers(len(c.clientStack)) }),
		constant(MAX_CLIENT_ATTRIB_STACK_DEPTH, maxClientAttribDepth),
		computed(ARRAY_ELEMENT_LOCK_FIRST, func(c *Context) answer { return numbers(c.arrays.lockFirst) }),
		computed(ARRAY_ELEMENT_LOCK_COUNT, func(c *Context) answer { return numbers(c.arrays.lockCount) }),
	)
}

// savedClientState is an entry of the client attribute stack.
type savedClientState struct {
	mask         Enum
	arrays       clientArrays
	buffers      bufferBindings
	pack, unpack pixelStore
}

// PushClientAttrib saves state that [Context.PushAttrib] does not, for [Context.PopClientAttrib] to
// restore. CLIENT_VERTEX_ARRAY_BIT stands for the arrays and their two buffer bindings, and
// CLIENT_PIXEL_STORE_BIT for what [Context.PixelStorei] sets and the pixel buffer bindings. The stack
// is 16 deep, and is not compiled into lists.
func (c *Context) PushClientAttrib(mask Enum) {
	if c.inBlock || len(c.clientStack) == maxClientAttribDepth {
		c.reject(fault{STACK_OVERFLOW, "the client attribute stack is full"}, "PushClientAttrib", hexadecimal(mask))
		return
	}
	c.clientStack = append(c.clientStack, savedClientState{mask, c.arrays, c.buffers, c.pack, c.unpack})
}

// PopClientAttrib restores what the last [Context.PushClientAttrib] saved. A buffer that has been
// deleted since then is not bound again.
func (c *Context) PopClientAttrib() {
	last := len(c.clientStack) - 1
	if c.inBlock || last < 0 {
		c.reject(fault{STACK_UNDERFLOW, "there is no PushClientAttrib to match it"}, "PopClientAttrib")
		return
	}
	saved := &c.clientStack[last]
	if saved.mask&CLIENT_VERTEX_ARRAY_BIT != 0 {
		c.arrays, c.buffers[arrayBuffer], c.buffers[elementBuffer] = saved.arrays, saved.buffers[arrayBuffer], saved.buffers[elementBuffer]
	}
	if saved.mask&CLIENT_PIXEL_STORE_BIT != 0 {
		c.pack, c.unpack, c.buffers[packBuffer], c.buffers[unpackBuffer] = saved.pack, saved.unpack, saved.buffers[packBuffer], saved.buffers[unpackBuffer]
	}
	*saved, c.clientStack = savedClientState{}, c.clientStack[:last]
	c.unbindBuffers((*bufferObject).isDeleted)
}

// LockArrays promises that count vertices from first on stay as they are until
// [Context.UnlockArrays] (EXT_compiled_vertex_array). It is a hint, and draws go on reading the arrays.
func (c *Context) LockArrays(first, count int) {
	switch {
	case c.inBlock || first < 0 || count <= 0:
		c.reject(badValue("first must not be negative, and count must be positive"), "LockArrays", first, count)
	case c.arrays.lockCount != 0:
		c.reject(badOperation("the arrays are locked already"), "LockArrays", first, count)
	default:
		c.arrays.lockFirst, c.arrays.lockCount = first, count
	}
}

// UnlockArrays ends what [Context.LockArrays] promised.
func (c *Context) UnlockArrays() {
	if c.inBlock || c.arrays.lockCount == 0 {
		c.reject(badOperation("there is no LockArrays to match it"), "UnlockArrays")
		return
	}
	c.arrays.lockFirst, c.arrays.lockCount = 0, 0
}
