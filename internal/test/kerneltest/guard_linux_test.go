package kerneltest

import (
	"runtime/debug"
	"testing"
	"unsafe"
)

func TestAStepOutsideASliceFaults(t *testing.T) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	for step, atEnd := range map[int]bool{-1: false, 7: true} {
		func() {
			defer func() {
				if recover() == nil {
					t.Errorf("byte %d of 7 could be written", step)
				}
			}()
			*(*byte)(unsafe.Add(unsafe.Pointer(&Slice[byte](NewArena(t), 5, 2, atEnd)[0]), step)) = 1
		}()
	}
}
