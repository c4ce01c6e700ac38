package gl

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"
)

const (
	maxListNesting = 64

	// maxNestedCalls bounds the lists that one CallList runs. The limit on nesting does not: a list
	// that calls itself twice would run 2⁶⁴ times.
	maxNestedCalls = 1 << 26
)

func init() {
	declare(LIST_BIT, 0,
		storedNumber(LIST_BASE, 0, func(a *attributes) *uint32 { return &a.listBase }),
		constant(MAX_LIST_NESTING, maxListNesting),
	)
}

// listNesting describes the outermost CallList that is running.
type listNesting struct{ depth, calls int }

var tooManyCalls = fault{OUT_OF_MEMORY, fmt.Sprintf("it would lead to more than %d calls of lists", maxNestedCalls)}

// CallList makes the calls in a list. A name that no list has is ignored, and so is a call nested
// more than 64 deep. A list that would lead to more than 2²⁶ further calls of lists, as one that
// calls itself twice does, is rejected with OUT_OF_MEMORY.
func (c *Context) CallList(list uint32) {
	if c.recording {
		c.record(func(c *Context) { c.CallList(list) })
		c.recorder.forgetAttributes()
		c.recorder.list.names = append(c.recorder.list.names, list)
		return
	}
	lists, n := &c.shared.lists, &c.nesting
	lists.Lock()
	called := lists.get(list)
	if n.calls++; n.depth == 0 {
		n.calls = 0
	}
	// The count ahead of time cannot foresee a change of the base, or of a list by another context.
	endless := n.calls > maxNestedCalls || n.depth == 0 && lists.nestedCalls(called, 0, c.listBase) > maxNestedCalls
	lists.Unlock()

	switch {
	case called == nil || n.depth == maxListNesting:
	case endless:
		c.report(tooManyCalls, "CallList", list)
	default:
		n.depth++
		for _, step := range called.steps {
			step(c)
		}
		n.depth--
	}
}

// CallLists calls each of the lists in turn, after adding the base that [Context.ListBase] has set to
// its name. With a list for each character, it draws a string.
func (c *Context) CallLists(lists []uint32) {
	if c.recording {
		kept := slices.Clone(lists)
		c.record(func(c *Context) { c.CallLists(kept) })
		c.recorder.forgetAttributes()
		c.recorder.list.offsets = append(c.recorder.list.offsets, kept...)
		return
	}
	base := c.listBase
	for _, offset := range lists {
		c.CallList(base + offset)
	}
}

// CallListsPointer is [Context.CallLists] for count names of another type. That is one from BYTE to
// FLOAT, which are little-endian, or GL_2_BYTES, GL_3_BYTES or GL_4_BYTES, which are big-endian.
func (c *Context) CallListsPointer(count int, typ Enum, lists []byte) {
	size := listNameSize(typ)
	refuse := func(f fault) { c.refuseAnywhere(f, "CallListsPointer", count, typ, sliceLength(len(lists))) }
	switch {
	case size == 0:
		refuse(badEnum("the type must be from BYTE to GL_4_BYTES"))
	case count < 0:
		refuse(negativeCount)
	case count > len(lists)/size:
		refuse(badValue(fmt.Sprintf("the slice holds only %d names", len(lists)/size)))
	default:
		names := make([]uint32, count)
		for i := range names {
			names[i] = listName(typ, lists[i*size:][:size])
		}
		c.CallLists(names)
	}
}

func listNameSize(typ Enum) int {
	if typ < BYTE || typ > GL_4_BYTES {
		return 0
	}
	return [...]int{1, 1, 2, 2, 4, 4, 4, 2, 3, 4}[typ-BYTE]
}

func listName(typ Enum, data []byte) (name uint32) {
	switch typ {
	case BYTE:
		return uint32(int8(data[0]))
	case SHORT:
		return uint32(int16(binary.LittleEndian.Uint16(data)))
	case UNSIGNED_SHORT:
		return uint32(binary.LittleEndian.Uint16(data))
	case INT, UNSIGNED_INT:
		return binary.LittleEndian.Uint32(data)
	case FLOAT:
		if x := float64(math.Float32frombits(binary.LittleEndian.Uint32(data))); math.Abs(x) < 1<<32 {
			return uint32(int64(math.Floor(x)))
		}
		return 0
	}
	for _, b := range data {
		name = name<<8 | uint32(b)
	}
	return name
}

// ListBase sets what [Context.CallLists] adds to each name, initially 0.
func (c *Context) ListBase(base uint32) {
	switch {
	case c.recording:
		c.record(func(c *Context) { c.ListBase(base) })
	case c.inBlock:
		c.reject(insideBlock, "ListBase", base)
	default:
		c.listBase = base
	}
}

// callees describes the lists that a list calls.
type callees struct {
	names   []uint32 // in its CallList calls
	offsets []uint32 // in its CallLists calls

	// nested holds, for each depth at which it may be called, 1 more than the number of calls that
	// it leads to, or 0 if they have not been counted in this edition and from this base.
	nested  *[maxListNesting]int32
	edition uint64
	base    uint32
}

// nestedCalls counts the calls of lists that running list at depth leads to, and stops counting
// just past the limit.
func (d *displayLists) nestedCalls(list *displayList, depth int, base uint32) int32 {
	if list == nil || len(list.names)+len(list.offsets) == 0 || depth == maxListNesting {
		return 0
	}
	if list.nested == nil {
		list.nested = new([maxListNesting]int32)
	}
	if list.edition != d.edition || list.base != base {
		clear(list.nested[:])
		list.edition, list.base = d.edition, base
	}
	if list.nested[depth] == 0 {
		var count int32
		add := func(name uint32) {
			count = min(count+1+d.nestedCalls(d.get(name), depth+1, base), maxNestedCalls+1)
		}
		for _, name := range list.names {
			add(name)
		}
		for _, offset := range list.offsets {
			add(base + offset)
		}
		list.nested[depth] = count + 1
	}
	return list.nested[depth] - 1
}
