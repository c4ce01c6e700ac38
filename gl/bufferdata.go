package gl

import (
	"fmt"
	"math/bits"
	"slices"
	"sync/atomic"
	"unsafe"
)

// maxBufferSize is 1 GiB, or 256 MiB where an int has 32 bits.
const maxBufferSize = 1 << (26 + bits.UintSize/16)

// A bufferStore is a buffer's bytes. Queued draws read them where they are, so they must not change
// while there are any readers.
type bufferStore struct {
	data    []byte
	readers atomic.Int32
}

// newBufferStore returns zeros that are aligned for any element type.
func newBufferStore(size int) *bufferStore {
	words := make([]uint64, size/8+1)
	return &bufferStore{data: unsafe.Slice((*byte)(unsafe.Pointer(&words[0])), size)}
}

// unread reports whether no draw reads b, once this context's own are out of the way.
func (c *Context) unread(b *bufferObject) bool {
	if b.store.readers.Load() > 0 {
		c.queue.Release()
	}
	return b.store.readers.Load() == 0
}

// writable returns the bytes of a locked buffer, for changing. If another context has queued draws
// from them, it is left with the old ones.
func (c *Context) writable(b *bufferObject) []byte {
	if old := b.store; !c.unread(b) {
		b.store = newBufferStore(len(old.data))
		copy(b.store.data, old.data)
	}
	return b.store.data
}

var mappedBuffer = badOperation("the buffer is mapped: call UnmapBuffer first")

// read calls use on all the bytes of b, which use must not keep.
func (b *bufferObject) read(use func(data []byte) fault) fault {
	b.Lock()
	defer b.Unlock()
	if b.mapped {
		return mappedBuffer
	}
	return use(b.store.data)
}

// writeBuffer is [bufferObject.read] for a use that changes the bytes.
func (c *Context) writeBuffer(b *bufferObject, use func(data []byte) fault) fault {
	b.Lock()
	defer b.Unlock()
	if b.mapped {
		return mappedBuffer
	}
	return use(c.writable(b))
}

var bufferUsages = [...]Enum{STREAM_DRAW, STREAM_READ, STREAM_COPY, STATIC_DRAW, STATIC_READ, STATIC_COPY, DYNAMIC_DRAW, DYNAMIC_READ, DYNAMIC_COPY}

// BufferData gives the buffer that is bound to a target size new bytes: a copy of the start of
// data, or zeros if that is nil. It unmaps the buffer. The usage, such as STATIC_DRAW, is a hint that
// makes no difference. Package encoding/binary turns numbers into bytes:
//
//	data, _ := binary.Append(nil, binary.NativeEndian, positions)
//	ctx.BufferData(gl.ARRAY_BUFFER, len(data), data, gl.STATIC_DRAW)
func (c *Context) BufferData(target Enum, size int, data []byte, usage Enum) {
	f := c.withBuffer(target, func(b *bufferObject) fault {
		switch {
		case size < 0:
			return badValue("the size must not be negative")
		case !slices.Contains(bufferUsages[:], usage):
			return badEnum("the usage must be STATIC_DRAW or one of its like")
		case size > maxBufferSize:
			return fault{OUT_OF_MEMORY, fmt.Sprintf("a buffer holds at most %d bytes", maxBufferSize)}
		case data != nil && len(data) < size:
			return tooShort(size)
		}
		if b.mapped || size != len(b.store.data) || !c.unread(b) {
			b.store = newBufferStore(size)
		} else if data == nil {
			clear(b.store.data)
		}
		copy(b.store.data, data)
		b.usage, b.access, b.mapped = usage, READ_WRITE, false
		return noFault
	})
	if f.failed() {
		c.reject(f, "BufferData", target, size, sliceLength(len(data)), usage)
	}
}

// checkRange checks a copy of size bytes between a locked buffer and a slice of the given length.
func (b *bufferObject) checkRange(offset, size, length int) fault {
	switch {
	case offset < 0 || size < 0:
		return badValue("the offset and the size must not be negative")
	case size > len(b.store.data)-offset:
		return badValue(fmt.Sprintf("the range ends past the buffer's %d bytes", len(b.store.data)))
	case b.mapped:
		return mappedBuffer
	case length < size:
		return tooShort(size)
	}
	return noFault
}

// BufferSubData copies the first size bytes of data into the buffer that is bound to a target, from
// offset on. Draws that were made earlier are not affected.
func (c *Context) BufferSubData(target Enum, offset, size int, data []byte) {
	f := c.withBuffer(target, func(b *bufferObject) fault {
		f := b.checkRange(offset, size, len(data))
		if !f.failed() && size > 0 {
			copy(c.writable(b)[offset:], data[:size])
		}
		return f
	})
	if f.failed() {
		c.reject(f, "BufferSubData", target, offset, size, sliceLength(len(data)))
	}
}

// GetBufferSubData is the reverse of [Context.BufferSubData].
func (c *Context) GetBufferSubData(target Enum, offset, size int, data []byte) {
	f := c.withBuffer(target, func(b *bufferObject) fault {
		f := b.checkRange(offset, size, len(data))
		if !f.failed() {
			copy(data[:size], b.store.data[offset:])
		}
		return f
	})
	if f.failed() {
		c.reject(f, "GetBufferSubData", target, offset, size, sliceLength(len(data)))
	}
}

// MapBuffer returns the very bytes of the buffer that is bound to a target, or nil on an error. The
// access is READ_ONLY, WRITE_ONLY or READ_WRITE. Until [Context.UnmapBuffer] no call may use the
// buffer, and afterwards the program must not use the slice.
func (c *Context) MapBuffer(target, access Enum) (data []byte) {
	f := c.withBuffer(target, func(b *bufferObject) fault {
		switch {
		case access != READ_ONLY && access != WRITE_ONLY && access != READ_WRITE:
			return badEnum("the access must be READ_ONLY, WRITE_ONLY or READ_WRITE")
		case b.mapped:
			return mappedBuffer
		}
		data, b.access, b.mapped = c.writable(b), access, true
		return noFault
	})
	if f.failed() {
		c.reject(f, "MapBuffer", target, access)
	}
	return data
}

// UnmapBuffer gives back what [Context.MapBuffer] returned. It reports false only on an error.
func (c *Context) UnmapBuffer(target Enum) bool {
	f := c.withBuffer(target, func(b *bufferObject) fault {
		if !b.mapped {
			return badOperation("the buffer is not mapped")
		}
		b.mapped = false
		return noFault
	})
	if f.failed() {
		c.reject(f, "UnmapBuffer", target)
	}
	return !f.failed()
}

// GetBufferPointerv returns what [Context.MapBuffer] did, or nil if the buffer is not mapped. The
// only pname is BUFFER_MAP_POINTER.
func (c *Context) GetBufferPointerv(target, pname Enum) (data []byte) {
	f := c.withBuffer(target, func(b *bufferObject) fault {
		if pname != BUFFER_MAP_POINTER {
			return unknownParameter
		}
		if b.mapped {
			data = b.store.data
		}
		return noFault
	})
	if f.failed() {
		c.reject(f, "GetBufferPointerv", target, pname)
	}
	return data
}
