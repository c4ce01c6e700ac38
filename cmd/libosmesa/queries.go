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
	s := ""
	if gl, ok := any(c.Context).(interface{ GetString(gl.Enum) string }); ok {
		s = gl.GetString(name)
	}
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
