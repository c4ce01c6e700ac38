//go:build cgo && linux

package main

import (
	"testing"
	"unsafe"

	"github.com/limn/limn/cmd/libosmesa/internal/entry"
	"github.com/limn/limn/gl"
)

func TestAContextDrawsAgainAfterAPanic(t *testing.T) {
	made, err := newContext(entry.Config{Format: entry.RGBA, Workers: 1})
	if err != nil {
		t.Fatal(err)
	}
	c := made.(*context)
	if err := c.Resize(2, 1); err != nil {
		t.Fatal(err)
	}
	c.BindFramebuffer(gl.FRAMEBUFFER, 1)
	c.Begin(gl.POINTS)
	c.Reset()
	if first, second := c.GetError(), c.GetError(); first != gl.OUT_OF_MEMORY || second != gl.NO_ERROR {
		t.Errorf("the errors are %v and %v, want only OUT_OF_MEMORY", first, second)
	}

	c.Rectf(0, -1, 1, 1)
	c.drew()
	c.Present(entry.ColorBuffer{Pixels: unsafe.Pointer(&callersBuffer), Format: entry.RGBA, Type: gl.UNSIGNED_BYTE, RowLength: 2})
	if callersBuffer != [2]uint32{0, 0xFFFFFFFF} {
		t.Errorf("the pixels are %x, want the right one white", callersBuffer)
	}
}

// Like C's memory, and unlike a stack, it never moves.
var callersBuffer [2]uint32
