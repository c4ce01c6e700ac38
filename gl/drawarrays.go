package gl

import (
	"fmt"

	"github.com/limn/limn/internal/pipeline/geometry"
)

// arrayScratch is what array draws reuse, so that none allocates.
type arrayScratch struct {
	arrays   geometry.Arrays
	borrowed []*bufferStore // that the arrays lie in
	indices  []uint32
}

// borrow returns a buffer's bytes from an offset on. They stay as they are until the caller gives up
// its count among the store's readers.
func (b *bufferObject) borrow(offset int) ([]byte, *bufferStore, fault) {
	b.Lock()
	defer b.Unlock()
	if b.mapped {
		return nil, nil, mappedBuffer
	}
	b.store.readers.Add(1)
	return b.store.data[min(offset, len(b.store.data)):], b.store, noFault
}

// openArrays finds the enabled arrays, and leaves the buffers that they lie in among the borrowed.
func (c *Context) openArrays() (*geometry.Arrays, fault) {
	s := &c.arrayScratch
	s.arrays.Enabled = c.arrays.enabled &^ c.arrays.absent
	for a := range s.arrays.Enabled.All() {
		from := &c.arrays.of[a]
		if s.arrays.Of[a] = from.Array; from.buffer != nil {
			data, store, f := from.buffer.borrow(from.offset)
			if f.failed() {
				return nil, f
			}
			s.arrays.Of[a].Data, s.borrowed = data, append(s.borrowed, store)
		}
	}
	return &s.arrays, noFault
}

// withArrays checks what all array draws have in common, and calls draw if there are positions.
func (c *Context) withArrays(mode Enum, arguments fault, draw func(mode geometry.Mode, a *geometry.Arrays) fault) fault {
	switch {
	case mode > POLYGON:
		return unknownPrimitive
	case arguments.failed():
		return arguments
	case c.inBlock || c.recording && c.recorder.place != outside:
		return insideBlock
	}
	arrays, f := c.openArrays()
	if !f.failed() && arrays.Enabled.Has(geometry.Position) {
		f = draw(primitiveModes[mode], arrays)
	} else if c.recording {
		c.record((*Context).refuseDrawInBlock)
	}
	for i, store := range c.arrayScratch.borrowed {
		c.queue.Hold(&store.readers)
		c.arrayScratch.borrowed[i] = nil
	}
	c.arrayScratch.borrowed = c.arrayScratch.borrowed[:0]
	return f
}

// refuseDrawInBlock is the part of a list's draw that does not depend on its vertices.
func (c *Context) refuseDrawInBlock() {
	if c.inBlock {
		c.report(badOperation("a list that draws whole primitives may not be called between Begin and End"), "CallList")
	}
}

func pastTheEnd(vertex uint64, a *geometry.Arrays) fault {
	return badOperation(fmt.Sprintf("it uses vertex %d, but the shortest enabled array holds %d", vertex, a.Count()))
}

// DrawArrays draws count vertices of the enabled arrays, from first on, joined as by
// [Context.Begin]. The current attributes stay as they are.
func (c *Context) DrawArrays(mode Enum, first, count int) {
	if f := c.drawArrays(mode, []int{first}, []int{count}); f.failed() {
		c.refuse(f, "DrawArrays", primitiveName(mode), first, count)
	}
}

// MultiDrawArrays is a [Context.DrawArrays] for each of the first drawCount pairs of first and count.
func (c *Context) MultiDrawArrays(mode Enum, first, count []int, drawCount int) {
	f := checkDrawCount(drawCount, len(first), len(count))
	if !f.failed() {
		f = c.drawArrays(mode, first[:drawCount], count[:drawCount])
	}
	if f.failed() {
		c.refuse(f, "MultiDrawArrays", primitiveName(mode), sliceLength(len(first)), sliceLength(len(count)), drawCount)
	}
}

func checkDrawCount(drawCount, length, otherLength int) fault {
	switch {
	case drawCount < 0:
		return negativeCount
	case min(length, otherLength) < drawCount:
		return tooShort(drawCount)
	}
	return noFault
}

func (c *Context) drawArrays(mode Enum, firsts, counts []int) fault {
	var arguments fault
	var end uint64 // of the vertices that are used
	for i, count := range counts {
		if firsts[i] < 0 || count < 0 {
			arguments = badValue("first and count must not be negative")
		} else if count > 0 {
			end = max(end, uint64(firsts[i])+uint64(count))
		}
	}
	return c.withArrays(mode, arguments, func(mode geometry.Mode, a *geometry.Arrays) fault {
		if end > uint64(a.Count()) {
			return pastTheEnd(end-1, a)
		}
		for i, count := range counts {
			if count == 0 {
				continue
			}
			if c.recording {
				c.recordArrays(mode, a, firsts[i], count, nil)
			}
			if c.executing() && c.readyToDraw("DrawArrays") {
				c.queue.DrawArrays(mode, a, firsts[i], count)
			}
		}
		return noFault
	})
}

// executing reports whether calls take effect, which they do unless a list is only being compiled.
func (c *Context) executing() bool { return !c.recording || c.recorder.mode == COMPILE_AND_EXECUTE }

// ArrayElement gives the attributes and the position of one vertex of the enabled arrays, as calls
// such as [Context.Color4f] and [Context.Vertex4f] would. It is used between Begin and End.
func (c *Context) ArrayElement(i int) {
	var v geometry.Vertex
	arrays, f := c.openArrays()
	switch {
	case f.failed():
	case i < 0:
		f = badValue("the index must not be negative")
	case i >= arrays.Count():
		f = pastTheEnd(uint64(i), arrays)
	default:
		arrays.Read(&v, i)
	}
	for k, store := range c.arrayScratch.borrowed {
		store.readers.Add(-1)
		c.arrayScratch.borrowed[k] = nil
	}
	if c.arrayScratch.borrowed = c.arrayScratch.borrowed[:0]; f.failed() {
		c.refuseAnywhere(f, "ArrayElement", i)
		return
	}

	for a := range (arrays.Enabled &^ (1 << geometry.Position)).All() {
		c.setAttribute(a, v[a].X, v[a].Y, v[a].Z, v[a].W)
	}
	if p := v[geometry.Position]; arrays.Enabled.Has(geometry.Position) {
		c.Vertex4f(p.X, p.Y, p.Z, p.W)
	}
}
