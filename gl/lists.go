package gl

import (
	"fmt"
	"sync"
)

type displayLists struct {
	sync.Mutex
	namespace[displayList]
	edition uint64 // counts the changes to any list
}

// A displayList's calls never change once it has been ended.
type displayList struct {
	steps []step
	callees
}

// A step is one recorded call. It runs on the context that calls the list, which need not be the one
// that recorded it.
type step func(c *Context)

func init() {
	declare(0, 0,
		computed(LIST_INDEX, func(c *Context) answer { return numbers(c.recorder.name) }),
		computed(LIST_MODE, func(c *Context) answer { return numbers(c.recorder.mode) }),
	)
}

// GenLists reserves count consecutive names as empty lists, and returns the first. It returns 0 if
// count is 0 or there is no such run of names.
func (c *Context) GenLists(count int) uint32 {
	if c.inBlock || count < 0 {
		c.reject(negativeCount, "GenLists", count)
		return 0
	}
	lists := &c.shared.lists
	lists.Lock()
	defer lists.Unlock()
	return lists.reserve(uint64(count))
}

var negativeCount = badValue("the count must not be negative")

// IsList reports whether a list has this name.
func (c *Context) IsList(list uint32) bool {
	if c.inBlock {
		c.reject(insideBlock, "IsList", list)
		return false
	}
	lists := &c.shared.lists
	lists.Lock()
	defer lists.Unlock()
	return lists.inUse(list)
}

// DeleteLists frees count names from list on. Those that are not in use are ignored.
func (c *Context) DeleteLists(list uint32, count int) {
	if c.inBlock || count < 0 {
		c.reject(negativeCount, "DeleteLists", list, count)
		return
	}
	lists := &c.shared.lists
	lists.Lock()
	defer lists.Unlock()
	lists.release(list, uint64(count))
	lists.edition++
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
	lists := &c.shared.lists
	lists.Lock()
	defer lists.Unlock()
	lists.put(c.recorder.name, c.recorder.list)
	lists.edition++
	c.recording, c.recorder = false, recorder{}
}
