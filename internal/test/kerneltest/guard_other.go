//go:build !linux

package kerneltest

import "testing"

// guardedRegion has no guards here. The assembly is the same as on Linux, where it is checked.
func guardedRegion(_ testing.TB, size int) []byte { return make([]byte, size) }
