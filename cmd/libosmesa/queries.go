//go:build cgo && linux

package main

import (
	"runtime"
	"sync"

	"github.com/limn/limn/gl"
)

// cStrings holds every string that has been returned, since C may keep them for ever.
var cStrings = struct {
	sync.Mutex
	pins runtime.Pinner
	all  map[string]address
}{all: map[string]address{}}

// GetString returns a C string, or null if the call is rejected.
func (c *context) GetString(name gl.Enum) address {
	s := c.Context.GetString(name)
	if s == "" {
		return 0
	}
	cStrings.Lock()
	defer cStrings.Unlock()
	if cStrings.all[s] == 0 {
		text := []byte(s + "\x00")
		cStrings.pins.Pin(&text[0])
		cStrings.all[s] = addressOf(text)
	}
	return cStrings.all[s]
}

// GetClipPlane writes the equation only if there is such a plane.
func (c *context) GetClipPlane(plane gl.Enum, equation address) {
	var result [4]float64
	if c.accepts(func() { result = c.Context.GetClipPlane(plane) }) {
		store(equation, result)
	}
}

// GetTexGendv is GetTexGenfv, widened.
func (c *context) GetTexGendv(coord, pname gl.Enum, params []float64) {
	var room [4]float32
	values := room[:min(len(params), len(room))]
	if pname == gl.TEXTURE_GEN_MODE {
		values = values[:min(len(values), 1)]
	}
	if c.accepts(func() { c.GetTexGenfv(coord, pname, values) }) {
		for i, x := range values {
			params[i] = float64(x)
		}
	}
}

// CallLists takes names of any type.
func (c *context) CallLists(count int, typ gl.Enum, lists address) {
	c.CallListsPointer(count, typ, endless[byte](lists))
}

// SelectBuffer also keeps the address, for GetPointerv.
func (c *context) SelectBuffer(buffer []uint32) {
	if c.accepts(func() { c.Context.SelectBuffer(buffer) }) {
		c.selection = addressOf(buffer)
	}
}

// FeedbackBuffer does likewise.
func (c *context) FeedbackBuffer(typ gl.Enum, buffer []float32) {
	if c.accepts(func() { c.Context.FeedbackBuffer(typ, buffer) }) {
		c.feedback = addressOf(buffer)
	}
}

// GetPointerv writes the pointer that the program gave, be it an address or an offset.
func (c *context) GetPointerv(pname gl.Enum, pointer address) {
	var at address
	if c.accepts(func() {
		switch pname {
		case gl.SELECTION_BUFFER_POINTER:
			at, _ = c.selection, c.integer(gl.SELECTION_BUFFER_SIZE) // which is rejected between Begin and End
		case gl.FEEDBACK_BUFFER_POINTER:
			at, _ = c.feedback, c.integer(gl.FEEDBACK_BUFFER_SIZE)
		default:
			data, offset := c.Context.GetPointerv(pname)
			at = addressOf(data) + address(offset)
		}
	}) {
		store(pointer, at)
	}
}
