//go:build cgo && linux

package main

import (
	"fmt"
	"sync"

	"github.com/limn/limn/cmd/libosmesa/internal/entry"
	"github.com/limn/limn/gl"
)

type errorState struct {
	pending gl.Enum // for GetError. It is older than any that gl.Context holds.
	printed error   // the last that printError printed
}

// GetError returns the code of the first call that was rejected, here or in package gl.
func (c *context) GetError() gl.Enum {
	code := c.Context.GetError()
	if c.errors.pending != gl.NO_ERROR && c.Err() == nil {
		code, c.errors.pending = c.errors.pending, gl.NO_ERROR
	}
	return code
}

// printError prints the last command's error.
func (c *context) printError() {
	err := c.Err()
	if err == nil {
		return
	}
	if err != c.errors.printed { //nolint:errorlint // It is the same value that matters, not the same kind.
		entry.Say(err.Error())
		c.errors.printed = err
	}
	c.takeError()
}

// reject reports a call that Go has no way to spell.
func (c *context) reject(code gl.Enum, call, cause string) {
	if c.debug {
		entry.Say(fmt.Sprintf("gl: %s: %v: %s", call, code, cause))
	}
	if c.errors.pending == gl.NO_ERROR && c.Err() == nil {
		c.errors.pending = code
	}
}

// isCount reports whether n can be the length of a slice, and rejects the call if not.
func (c *context) isCount(call string, n int) bool {
	if n < 0 {
		c.reject(gl.INVALID_VALUE, call, fmt.Sprintf("the count is %d, and must not be negative", n))
	}
	return n >= 0
}

var refused sync.Map // of the names that refuse has printed

// refuse rejects a function that is exported only so that programs link, and says so once.
func (c *context) refuse(function, why string) {
	if _, said := refused.LoadOrStore(function, true); !said && !c.debug {
		entry.Say(function + " does nothing: " + why)
	}
	c.reject(gl.INVALID_OPERATION, function[len("gl"):], why)
}

// accepts makes a call, and reports whether it set no error.
func (c *context) accepts(call func()) bool {
	if c.Err() != nil {
		c.takeError()
	}
	call()
	return c.Err() == nil
}

// takeError moves gl.Context's error here, so that its next one shows. It cannot between Begin and End.
func (c *context) takeError() {
	if code := c.Context.GetError(); c.errors.pending == gl.NO_ERROR {
		c.errors.pending = code
	}
}
