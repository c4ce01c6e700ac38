package gl

import "fmt"

const (
	maxListNesting = 64

	// maxNestedCalls bounds the lists that one CallList runs. The limit on nesting does not: a list
	// that calls itself twice would run 2⁶⁴ times.
	maxNestedCalls = 1 << 26
)

type displayLists struct {
	namespace[displayList]
	depth   int    // of the CallList that is running
	edition uint64 // counts the changes to any list
}

type displayList struct {
	steps   []func()
	callees []uint32 // the names in its CallList calls

	// nested holds, for each depth at which it may be called, 1 more than the number of calls that
	// it leads to, or 0 if they have not been counted in this edition.
	nested  *[maxListNesting]int32
	edition uint64
}

// GenLists reserves count consecutive names as empty lists, and returns the first. It returns 0 if
// count is 0 or there is no such run of names.
func (c *Context) GenLists(count int) uint32 {
	if c.inBlock || count < 0 {
		c.reject(negativeCount, "GenLists", count)
		return 0
	}
	return c.lists.reserve(uint64(count))
}

var negativeCount = badValue("the count must not be negative")

// IsList reports whether a list has this name.
func (c *Context) IsList(list uint32) bool {
	if c.inBlock {
		c.reject(insideBlock, "IsList", list)
		return false
	}
	return c.lists.inUse(list)
}

// DeleteLists frees count names from list on. Those that are not in use are ignored.
func (c *Context) DeleteLists(list uint32, count int) {
	if c.inBlock || count < 0 {
		c.reject(negativeCount, "DeleteLists", list, count)
		return
	}
	c.lists.release(list, uint64(count))
	c.lists.edition++
}

// NewList starts to record calls into a list. Under COMPILE they are only recorded; under
// COMPILE_AND_EXECUTE they also take effect. The list copies all that it is given, arrays and pixels
// too. Queries, array state, PixelStorei and the calls that make and delete names are never recorded.
//
// A list is the fastest way to draw geometry that does not change.
func (c *Context) NewList(list uint32, mode Enum) {
	switch {
	case c.inBlock || list == 0:
		c.reject(badValue("a list cannot be named 0"), "NewList", list, mode)
	case mode != COMPILE && mode != COMPILE_AND_EXECUTE:
		c.reject(badEnum("the mode must be COMPILE or COMPILE_AND_EXECUTE"), "NewList", list, mode)
	case c.recording:
		c.reject(badOperation(fmt.Sprintf("list %d is still open: call EndList first", c.recorder.name)), "NewList", list, mode)
	default:
		c.recording = true
		c.recorder = recorder{name: list, mode: mode, list: &displayList{}}
	}
}

// EndList completes the list that [Context.NewList] opened. Only now does it replace any other of
// the same name.
func (c *Context) EndList() {
	if c.inBlock || !c.recording {
		c.reject(badOperation("there is no NewList to match it"), "EndList")
		return
	}
	c.emitVertices()
	c.lists.put(c.recorder.name, c.recorder.list)
	c.lists.edition++
	c.recording, c.recorder = false, recorder{}
}

// CallList makes the calls in a list. A name that no list has is ignored, and so is a call nested
// more than 64 deep. A list that would lead to more than 2²⁶ further calls of lists, as one that
// calls itself twice does, is rejected with OUT_OF_MEMORY.
func (c *Context) CallList(list uint32) {
	switch called := c.lists.get(list); {
	case c.recording:
		c.record(func() { c.CallList(list) })
		c.recorder.forgetAttributes()
		c.recorder.list.callees = append(c.recorder.list.callees, list)
	case called == nil || c.lists.depth == maxListNesting:
	case c.lists.depth == 0 && c.lists.nestedCalls(called, 0) > maxNestedCalls:
		c.report(fault{OUT_OF_MEMORY, fmt.Sprintf("it would lead to more than %d calls of lists", maxNestedCalls)}, "CallList", list)
	default:
		c.lists.depth++
		for _, step := range called.steps {
			step()
		}
		c.lists.depth--
	}
}

// nestedCalls counts the calls of lists that running list at depth leads to, and stops counting
// just past the limit.
func (d *displayLists) nestedCalls(list *displayList, depth int) int32 {
	if list == nil || len(list.callees) == 0 || depth == maxListNesting {
		return 0
	}
	if list.nested == nil {
		list.nested = new([maxListNesting]int32)
	}
	if list.edition != d.edition {
		clear(list.nested[:])
		list.edition = d.edition
	}
	if list.nested[depth] == 0 {
		var count int32
		for _, callee := range list.callees {
			count = min(count+1+d.nestedCalls(d.get(callee), depth+1), maxNestedCalls+1)
		}
		list.nested[depth] = count + 1
	}
	return list.nested[depth] - 1
}
