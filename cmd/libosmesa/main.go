//go:build cgo && linux

// Libosmesa is package gl as a C library with the interface of Mesa's libOSMesa, so that programs
// written for that one draw with limn. Build it with
//
//	make libosmesa OUT=libOSMesa.so.8
//
// A C function in internal/entry adds a command to the queue of the thread's current context.
// dispatch.go turns each command into a call of the method with the same name. Both are generated.
// Most such methods are gl.Context's. The few that need more than a conversion of each argument are
// declared here, on context, and take their place.
package main

import (
	"os"

	"github.com/limn/limn/cmd/libosmesa/internal/entry"
)

func init() { entry.NewContext = newContext }

// main does not run in a library.
func main() {
	entry.Say("this is a library, not a program: build it with make libosmesa")
	os.Exit(2)
}
