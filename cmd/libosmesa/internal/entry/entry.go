//go:build linux

// Package entry is the C half of libOSMesa: the exported functions, each thread's current context,
// and the queue that carries calls to Go. It knows nothing of package gl.
package entry

/*
#cgo CFLAGS: -std=gnu11 -Wall -Wextra -Werror
#cgo LDFLAGS: -ldl -lpthread
#include "context.h"
*/
import "C"

import (
	"fmt"
	"os"
	"runtime/cgo"
	"runtime/debug"
	"strings"
	"unsafe"
)

// LongestCommand is a bound on the words in a command. So many can be read from the start of any.
const LongestCommand = C.LONGEST_COMMAND

// The formats of a [ColorBuffer].
const (
	RGBA   = C.OSMESA_RGBA
	BGRA   = C.OSMESA_BGRA
	ARGB   = C.OSMESA_ARGB
	RGB    = C.OSMESA_RGB
	BGR    = C.OSMESA_BGR
	RGB565 = C.OSMESA_RGB_565
)

// NewContext makes the Go half of a context. The main package sets it.
var NewContext func(Config) (Context, error)

// A Config is what a program and its environment ask of a new context.
type Config struct {
	Format                       uint32
	Depth, Stencil, Accumulation bool
	Share                        Context // or nil
	Workers                      int
	Debug                        bool
}

// A Context is the Go half of an OSMesaContext. One thread calls it at a time.
type Context interface {
	// Execute runs commands, and returns the result of the last.
	Execute(commands []uint32) uint64
	// Resize gives the context a framebuffer of a new size.
	Resize(width, height int) error
	// Present copies the picture to the buffer if it has changed, and reports whether it had.
	Present(ColorBuffer) bool
	// ReadDepth copies the depth buffer, in values of 2 or 4 bytes.
	ReadDepth(to []byte, size int)
	// Reset makes the context usable again after a panic.
	Reset()
}

// A ColorBuffer is the caller's memory, where the picture goes.
type ColorBuffer struct {
	Pixels       unsafe.Pointer
	Format, Type uint32
	RowLength    int // in pixels
	BottomFirst  bool
}

// Say writes a line to stderr.
func Say(message string) { fmt.Fprintln(os.Stderr, "limn: "+message) }

// limn_call is the only way into Go. A forked child takes it from a second copy of the library.
//
//export limn_call
func limn_call(c *C.struct_osmesa_context, request C.enum_request, words C.size_t) (result C.uint64_t) {
	if request == C.CREATE {
		guard(nil, bool(c.debug), func() { result = succeeded(create(c)) })
		return result
	}
	handle := cgo.Handle(c.handle)
	ctx := handle.Value().(Context)
	if request == C.DESTROY {
		c.handle = 0
		handle.Delete()
		cores.release(int(c.workers))
	}
	guard(ctx, bool(c.debug), func() {
		result = C.uint64_t(ctx.Execute(unsafe.Slice((*uint32)(&c.commands[0]), len(c.commands))[:words]))
		switch request {
		case C.RESIZE:
			result = succeeded(ctx.Resize(int(c.color.width), int(c.color.height)))
		case C.PRESENT:
			if ctx.Present(colorBuffer(&c.color)) && c.depth != nil {
				readDepth(ctx, c)
			}
		case C.READ_DEPTH:
			readDepth(ctx, c)
		}
	})
	return result
}

func create(c *C.struct_osmesa_context) error {
	config := Config{
		Format: uint32(c.color.format),
		Depth:  c.depth_bits > 0, Stencil: c.stencil_bits > 0, Accumulation: c.accum_bits > 0,
		Workers: cores.reserve(int(c.workers)), Debug: bool(c.debug),
	}
	if c.share != 0 {
		config.Share = cgo.Handle(c.share).Value().(Context)
	}
	ctx, err := NewContext(config)
	if err != nil {
		cores.release(int(c.workers))
		return err
	}
	c.handle = C.uintptr_t(cgo.NewHandle(ctx))
	return nil
}

func succeeded(err error) C.uint64_t {
	if err != nil {
		Say(err.Error())
		return 0
	}
	return 1
}

func colorBuffer(b *C.struct_color_buffer) ColorBuffer {
	rowLength := b.row_length
	if rowLength == 0 {
		rowLength = b.width
	}
	return ColorBuffer{b.pixels, uint32(b.format), uint32(b._type), int(rowLength), bool(b.y_up)}
}

func readDepth(ctx Context, c *C.struct_osmesa_context) {
	size := int(C.depth_size(c))
	ctx.ReadDepth(unsafe.Slice((*byte)(c.depth), size*int(c.color.width)*int(c.color.height)), size)
}

// guard keeps a panic from ending the host.
func guard(ctx Context, trace bool, work func()) {
	defer func() {
		cause := recover()
		if cause == nil {
			return
		}
		line, _, _ := strings.Cut(fmt.Sprint(cause), "\n")
		Say("a fault in limn has reset the context (LIMN_DEBUG=1 shows where): " + line)
		if trace {
			Say(fmt.Sprintf("%v\n%s", cause, debug.Stack()))
		}
		if ctx != nil {
			ctx.Reset()
		}
	}()
	work()
}
