package gl

import (
	"fmt"
	"strings"
)

// A fault is the reason that a call is rejected. The zero value is no fault.
type fault struct {
	code  Enum
	cause string
}

func badEnum(cause string) fault      { return fault{INVALID_ENUM, cause} }
func badValue(cause string) fault     { return fault{INVALID_VALUE, cause} }
func badOperation(cause string) fault { return fault{INVALID_OPERATION, cause} }

func (f fault) failed() bool { return f.code != NO_ERROR }

var (
	noFault          fault
	insideBlock      = badOperation("it may not be called between Begin and End")
	unknownParameter = badEnum("there is no such parameter")
)

// reject reports a call that is not allowed between Begin and End. There, its place is the fault,
// whatever else is wrong with it.
func (c *Context) reject(f fault, call string, args ...any) {
	if c.inBlock {
		f = insideBlock
	}
	c.report(f, call, args...)
}

// report keeps the first fault since GetError.
func (c *Context) report(f fault, call string, args ...any) {
	if c.errorCode != NO_ERROR {
		return
	}
	words := make([]string, len(args))
	for i, arg := range args {
		if e, ok := arg.(Enum); ok && e <= POLYGON {
			arg = uint32(e) // several names share each of these values
		}
		words[i] = fmt.Sprint(arg)
	}
	c.errorCode = f.code
	c.err = fmt.Errorf("gl: %s(%s): %v: %s", call, strings.Join(words, ", "), f.code, f.cause)
}

// A sliceLength stands for a slice in an error. Passing the slice itself would move every caller's
// to the heap.
type sliceLength int

func (n sliceLength) String() string { return fmt.Sprintf("a slice of %d", int(n)) }

// A hexadecimal is a mask in an error.
type hexadecimal uint32

func (h hexadecimal) String() string { return fmt.Sprintf("%#x", uint32(h)) }

// GetError returns the code of the first call that was rejected since it was last called, or
// NO_ERROR, and forgets it.
func (c *Context) GetError() Enum {
	if c.inBlock {
		c.reject(insideBlock, "GetError")
		return NO_ERROR
	}
	code := c.errorCode
	c.errorCode, c.err = NO_ERROR, nil
	return code
}

// Err describes the first call that was rejected since [Context.GetError]: its name, arguments and
// cause. It returns nil if there was none, and forgets nothing.
func (c *Context) Err() error { return c.err }
