//go:build cgo && linux

package main

import (
	"github.com/limn/limn/cmd/libosmesa/internal/entry"
	"github.com/limn/limn/gl"
)

// A context is a gl.Context, with what it takes to speak C.
type context struct {
	*gl.Context
	options []gl.Option
	debug   bool

	width, height int  // 0 until it is first made current
	changed       bool // the picture is not the one that Present last copied
	bound         bindings
	errors        errorState
	integers      integerResults

	selection, feedback address
}

// bindings says which objects are bound, as far as that changes the meaning of a call from C.
type bindings struct {
	array, elements, pack, unpack bool
	framebuffer                   bool
}

func newContext(config entry.Config) (entry.Context, error) {
	c := &context{debug: config.Debug, options: []gl.Option{gl.WithWorkers(config.Workers)}}
	if config.Format == entry.RGBA || config.Format == entry.BGRA || config.Format == entry.ARGB {
		c.options = append(c.options, gl.WithAlpha())
	}
	if !config.Depth {
		c.options = append(c.options, gl.WithoutDepth())
	}
	if !config.Stencil {
		c.options = append(c.options, gl.WithoutStencil())
	}
	if config.Accumulation {
		c.options = append(c.options, gl.WithAccumulation())
	}
	var shared gl.Option
	if other, ok := config.Share.(*context); ok {
		shared = gl.WithShared(other.Context)
	}
	var err error
	c.Context, err = gl.NewContext(1, 1, append(c.options, shared)...)
	return c, err
}

// Execute runs commands, and returns the result of the last.
func (c *context) Execute(commands []uint32) uint64 {
	result := c.dispatch(commands)
	if c.debug {
		c.printError()
	}
	return result
}

// Resize gives the context a new framebuffer. As with a window, only the first sets the viewport.
func (c *context) Resize(width, height int) error {
	if err := c.Context.Resize(width, height); err != nil {
		return err
	}
	if c.width == 0 {
		c.Viewport(0, 0, width, height)
		c.Scissor(0, 0, width, height)
	}
	c.width, c.height = width, height
	return nil
}

// Reset replaces a gl.Context that has panicked, since its state cannot be trusted. OpenGL has one
// error that says as much.
func (c *context) Reset() {
	if fresh, err := gl.NewContext(max(c.width, 1), max(c.height, 1), c.options...); err == nil {
		c.Context = fresh
	}
	c.bound, c.integers, c.errors = bindings{}, nil, errorState{pending: gl.OUT_OF_MEMORY}
}

// drew follows each call that may have drawn.
func (c *context) drew() {
	if !c.bound.framebuffer {
		c.changed = true
	}
}

// integer returns a piece of state that has one value.
func (c *context) integer(pname gl.Enum) int {
	var value [1]int
	c.GetIntegerv(pname, value[:])
	return value[0]
}

// refresh brings one of the bindings up to date. Between Begin and End the query is rejected, and
// then so was the call that it follows.
func (c *context) refresh(bound *bool, pname gl.Enum) {
	name := [1]int{int(truth(*bound))}
	c.GetIntegerv(pname, name[:])
	*bound = name[0] != 0
}
