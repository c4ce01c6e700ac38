package gl

import (
	"encoding/binary"
	"fmt"
	"slices"
	"unsafe"

	"github.com/limn/limn/internal/pipeline/geometry"
)

// maxIndices bounds those of one draw that are given as bytes, since they may have to be widened.
const maxIndices = maxBufferSize / 4

// DrawElements draws the vertices of the enabled arrays that indices name. A vertex that is named
// several times is transformed and lit once. [Context.DrawElementsPointer] takes indices of other
// types, and [Context.DrawElementsOffset] those in a buffer object.
func (c *Context) DrawElements(mode Enum, indices []uint32) {
	f := c.withArrays(mode, noFault, func(mode geometry.Mode, a *geometry.Arrays) fault { return c.drawIndices(mode, a, indices) })
	if f.failed() {
		c.refuse(f, "DrawElements", primitiveName(mode), sliceLength(len(indices)))
	}
}

// DrawElementsPointer is [Context.DrawElements] with count indices of the type UNSIGNED_BYTE,
// UNSIGNED_SHORT or UNSIGNED_INT, in the processor's byte order.
func (c *Context) DrawElementsPointer(mode Enum, count int, typ Enum, indices []byte) {
	if f := c.drawElements(mode, []int{count}, typ, func(int) location { return location{data: indices} }); f.failed() {
		c.refuse(f, "DrawElementsPointer", primitiveName(mode), count, typ, sliceLength(len(indices)))
	}
}

// DrawElementsOffset is [Context.DrawElementsPointer] with indices that start offset bytes into the
// buffer that is bound to ELEMENT_ARRAY_BUFFER.
func (c *Context) DrawElementsOffset(mode Enum, count int, typ Enum, offset int) {
	if f := c.drawElements(mode, []int{count}, typ, func(int) location { return c.inBuffer(elementBuffer, offset) }); f.failed() {
		c.refuse(f, "DrawElementsOffset", primitiveName(mode), count, typ, offset)
	}
}

var backwardRange = badValue("end must not be less than start")

// DrawRangeElementsPointer is [Context.DrawElementsPointer] with a promise that the indices are from
// start to end. One outside that range is drawn all the same.
func (c *Context) DrawRangeElementsPointer(mode Enum, start, end uint32, count int, typ Enum, indices []byte) {
	f := backwardRange
	if start <= end {
		f = c.drawElements(mode, []int{count}, typ, func(int) location { return location{data: indices} })
	}
	if f.failed() {
		c.refuse(f, "DrawRangeElementsPointer", primitiveName(mode), start, end, count, typ, sliceLength(len(indices)))
	}
}

// DrawRangeElementsOffset is [Context.DrawElementsOffset] with the same promise.
func (c *Context) DrawRangeElementsOffset(mode Enum, start, end uint32, count int, typ Enum, offset int) {
	f := backwardRange
	if start <= end {
		f = c.drawElements(mode, []int{count}, typ, func(int) location { return c.inBuffer(elementBuffer, offset) })
	}
	if f.failed() {
		c.refuse(f, "DrawRangeElementsOffset", primitiveName(mode), start, end, count, typ, offset)
	}
}

// MultiDrawElementsPointer is a [Context.DrawElementsPointer] for each of the first drawCount pairs
// of count and indices. It stops at one that names a vertex past the end of the arrays.
func (c *Context) MultiDrawElementsPointer(mode Enum, count []int, typ Enum, indices [][]byte, drawCount int) {
	f := checkDrawCount(drawCount, len(count), len(indices))
	if !f.failed() {
		f = c.drawElements(mode, count[:drawCount], typ, func(i int) location { return location{data: indices[i]} })
	}
	if f.failed() {
		c.refuse(f, "MultiDrawElementsPointer", primitiveName(mode), sliceLength(len(count)), typ, sliceLength(len(indices)), drawCount)
	}
}

// MultiDrawElementsOffset is the same for [Context.DrawElementsOffset].
func (c *Context) MultiDrawElementsOffset(mode Enum, count []int, typ Enum, offsets []int, drawCount int) {
	f := checkDrawCount(drawCount, len(count), len(offsets))
	if !f.failed() {
		f = c.drawElements(mode, count[:drawCount], typ, func(i int) location { return c.inBuffer(elementBuffer, offsets[i]) })
	}
	if f.failed() {
		c.refuse(f, "MultiDrawElementsOffset", primitiveName(mode), sliceLength(len(count)), typ, sliceLength(len(offsets)), drawCount)
	}
}

// drawElements makes a draw for each count, whose indices are where locate says.
func (c *Context) drawElements(mode Enum, counts []int, typ Enum, locate func(draw int) location) fault {
	size, arguments := indexSize(typ)
	for i, count := range counts {
		switch at := locate(i); {
		case count < 0:
			arguments = negativeCount
		case arguments.failed():
		case at.fault.failed():
			arguments = at.fault
		case at.buffer == nil && len(at.data)/size < count:
			arguments = badValue(fmt.Sprintf("the slice holds %d indices, not %d", len(at.data)/size, count))
		case count > maxIndices:
			arguments = fault{OUT_OF_MEMORY, fmt.Sprintf("a draw has at most %d indices", maxIndices)}
		}
	}
	return c.withArrays(mode, arguments, func(mode geometry.Mode, a *geometry.Arrays) (f fault) {
		for i := 0; i < len(counts) && !f.failed(); i++ {
			f = c.drawIndicesAt(mode, a, locate(i), counts[i], size)
		}
		return f
	})
}

func indexSize(typ Enum) (int, fault) {
	switch typ {
	case UNSIGNED_BYTE:
		return 1, noFault
	case UNSIGNED_SHORT:
		return 2, noFault
	case UNSIGNED_INT:
		return 4, noFault
	}
	return 0, badEnum("the type must be UNSIGNED_BYTE, UNSIGNED_SHORT or UNSIGNED_INT")
}

func (c *Context) drawIndicesAt(mode geometry.Mode, a *geometry.Arrays, at location, count, size int) fault {
	if at.buffer != nil {
		data, store, f := at.buffer.borrow(at.offset)
		if f.failed() {
			return f
		}
		defer store.readers.Add(-1) // the queue keeps no indices that it has not copied
		if at.data = data; len(data)/size < count {
			return badOperation(fmt.Sprintf("the buffer holds %d indices from the offset on, not %d", len(data)/size, count))
		}
	}
	return c.drawIndices(mode, a, c.arrayScratch.widen(at.data[:count*size], size))
}

// widen returns indices of size bytes as words, which last until it is next called.
func (s *arrayScratch) widen(data []byte, size int) []uint32 {
	if len(data) == 0 {
		return nil
	}
	if size == 4 && uintptr(unsafe.Pointer(&data[0]))%4 == 0 {
		return unsafe.Slice((*uint32)(unsafe.Pointer(&data[0])), len(data)/4)
	}
	words := slices.Grow(s.indices[:0], len(data)/size)[:len(data)/size]
	switch s.indices = words; size {
	case 1:
		for i := range words {
			words[i] = uint32(data[i])
		}
	case 2:
		for i := range words {
			words[i] = uint32(binary.NativeEndian.Uint16(data[2*i:]))
		}
	default:
		for i := range words {
			words[i] = binary.NativeEndian.Uint32(data[4*i:])
		}
	}
	return words
}

func (c *Context) drawIndices(mode geometry.Mode, a *geometry.Arrays, indices []uint32) fault {
	if len(indices) == 0 {
		return noFault
	}
	if c.recording {
		if last := uint64(slices.Max(indices)); last >= uint64(a.Count()) {
			return pastTheEnd(last, a)
		}
		c.recordArrays(mode, a, 0, 0, indices)
	}
	if c.executing() && c.readyToDraw("DrawElements") && !c.queue.DrawElements(mode, a, indices) {
		return pastTheEnd(uint64(slices.Max(indices)), a)
	}
	return noFault
}
