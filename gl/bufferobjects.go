package gl

import (
	"slices"
	"sync"
)

// A bufferObject is memory that OpenGL holds for the program: vertices, indices or pixels.
type bufferObject struct {
	name uint32

	sync.Mutex    // guards the rest
	store         *bufferStore
	usage, access Enum
	mapped        bool
	deleted       bool
}

// bufferObjects holds the buffers that contexts share.
type bufferObjects struct {
	sync.Mutex
	namespace[bufferObject]
}

// The places that a buffer can be bound to.
const (
	arrayBuffer = iota
	elementBuffer
	packBuffer
	unpackBuffer
)

var bufferTargets = [...]Enum{ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER, PIXEL_PACK_BUFFER, PIXEL_UNPACK_BUFFER}

// bufferBindings holds the buffer that is bound to each target, or nil.
type bufferBindings [len(bufferTargets)]*bufferObject

func init() {
	for i, name := range [...]Enum{ARRAY_BUFFER_BINDING, ELEMENT_ARRAY_BUFFER_BINDING, PIXEL_PACK_BUFFER_BINDING, PIXEL_UNPACK_BUFFER_BINDING} {
		declare(0, 0, computed(name, func(c *Context) answer { return c.buffers[i].binding() }))
	}
}

// binding answers with the name of b, which may be nil.
func (b *bufferObject) binding() answer {
	if b == nil {
		return numbers(0)
	}
	return numbers(b.name)
}

// GenBuffers fills buffers with names that are not in use. A buffer object holds vertices, indices
// or pixels, so that they need not be read from the program's memory at each use. No call on buffer
// objects is compiled into lists.
func (c *Context) GenBuffers(buffers []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "GenBuffers", sliceLength(len(buffers)))
		return
	}
	all := &c.shared.buffers
	all.Lock()
	defer all.Unlock()
	for i := range buffers {
		buffers[i] = all.reserve(1)
	}
}

// DeleteBuffers frees the buffers' names, and unmaps and unbinds the buffers. Names that are not in
// use are ignored. Another context can go on using a buffer that it has bound.
func (c *Context) DeleteBuffers(buffers []uint32) {
	if c.inBlock {
		c.reject(insideBlock, "DeleteBuffers", sliceLength(len(buffers)))
		return
	}
	for _, name := range buffers {
		if b := c.shared.buffers.remove(name); b != nil {
			b.Lock()
			b.mapped, b.deleted = false, true
			b.Unlock()
			c.unbindBuffers(func(bound *bufferObject) bool { return bound == b })
		}
	}
}

func (all *bufferObjects) remove(name uint32) *bufferObject {
	all.Lock()
	defer all.Unlock()
	b := all.get(name)
	all.release(name, 1)
	return b
}

// unbindBuffers takes the buffers that are gone off the targets and the arrays.
func (c *Context) unbindBuffers(gone func(*bufferObject) bool) {
	for i, b := range c.buffers {
		if b != nil && gone(b) {
			c.buffers[i] = nil
		}
	}
	for i := range c.arrays.of {
		if a := &c.arrays.of[i]; a.buffer != nil && gone(a.buffer) {
			a.buffer = nil
		}
	}
}

func (b *bufferObject) isDeleted() bool {
	b.Lock()
	defer b.Unlock()
	return b.deleted
}

// IsBuffer reports whether a buffer has this name. A name gets its buffer when it is first bound.
func (c *Context) IsBuffer(buffer uint32) bool {
	if c.inBlock {
		c.reject(insideBlock, "IsBuffer", buffer)
		return false
	}
	all := &c.shared.buffers
	all.Lock()
	defer all.Unlock()
	return all.get(buffer) != nil
}

var unknownBufferTarget = badEnum("the target must be ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER, PIXEL_PACK_BUFFER or PIXEL_UNPACK_BUFFER")

// BindBuffer chooses the buffer that calls which name the target work on, and makes an empty one if
// the name is new. Buffer 0 is none. The targets are:
//
//   - ARRAY_BUFFER, where [Context.ArrayOffset] finds an array;
//   - ELEMENT_ARRAY_BUFFER, where [Context.DrawElementsOffset] finds its indices;
//   - PIXEL_PACK_BUFFER, which calls such as [Context.ReadPixels] write to;
//   - PIXEL_UNPACK_BUFFER, which calls such as [Context.TexImage2D] read from.
func (c *Context) BindBuffer(target Enum, buffer uint32) {
	switch i := slices.Index(bufferTargets[:], target); {
	case c.inBlock || i < 0:
		c.reject(unknownBufferTarget, "BindBuffer", target, buffer)
	case buffer == 0:
		c.buffers[i] = nil
	default:
		c.buffers[i] = c.shared.buffers.findOrMake(buffer)
	}
}

func (all *bufferObjects) findOrMake(name uint32) *bufferObject {
	all.Lock()
	defer all.Unlock()
	b := all.get(name)
	if b == nil {
		b = &bufferObject{name: name, store: newBufferStore(0), usage: STATIC_DRAW, access: READ_WRITE}
		all.put(name, b)
	}
	return b
}

// withBuffer locks the buffer that is bound to a target, and calls use on it.
func (c *Context) withBuffer(target Enum, use func(b *bufferObject) fault) fault {
	i := slices.Index(bufferTargets[:], target)
	switch {
	case c.inBlock:
		return insideBlock
	case i < 0:
		return unknownBufferTarget
	case c.buffers[i] == nil:
		return noBuffer(target)
	}
	b := c.buffers[i]
	b.Lock()
	defer b.Unlock()
	return use(b)
}

func noBuffer(target Enum) fault { return badOperation("no buffer is bound to " + target.String()) }

// GetBufferParameteriv reads BUFFER_SIZE, BUFFER_USAGE, BUFFER_ACCESS or BUFFER_MAPPED of the buffer
// that is bound to a target.
func (c *Context) GetBufferParameteriv(target, pname Enum, params []int) {
	f := c.withBuffer(target, func(b *bufferObject) fault {
		var a answer
		switch pname {
		case BUFFER_SIZE:
			a = numbers(len(b.store.data))
		case BUFFER_USAGE:
			a = numbers(b.usage)
		case BUFFER_ACCESS:
			a = numbers(b.access)
		case BUFFER_MAPPED:
			a = truths(b.mapped)
		}
		return c.giveIntegers(&a, params)
	})
	if f.failed() {
		c.reject(f, "GetBufferParameteriv", target, pname, sliceLength(len(params)))
	}
}
