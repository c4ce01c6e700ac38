//go:build cgo && linux

package main

import (
	"math"
	"unsafe"

	"github.com/limn/limn/cmd/libosmesa/internal/entry"
	"github.com/limn/limn/gl"
)

// words is a command, and whatever follows it. internal/entry/commands.h writes what these methods read.
type words [entry.LongestCommand]uint32

// bounds returns the first command, and the place after the last. The queue has room for one more there.
func bounds(commands []uint32) (first, end *words) {
	return (*words)(commands[:cap(commands)]), (*words)(commands[len(commands):cap(commands)])
}

func (w *words) number() uint16 { return uint16(w[0]) }
func (w *words) next() *words   { return (*words)(unsafe.Add(unsafe.Pointer(w), 4*uintptr(w[0]>>16))) }

func (w *words) uint(at int) uint32          { return w[at] }
func (w *words) enum(at int) gl.Enum         { return gl.Enum(w[at]) }
func (w *words) int(at int) int              { return int(int32(w[at])) }
func (w *words) float(at int) float32        { return math.Float32frombits(w[at]) }
func (w *words) wide(at int) uint64          { return uint64(w[at]) | uint64(w[at+1])<<32 }
func (w *words) double(at int) float64       { return math.Float64frombits(w.wide(at)) }
func (w *words) size(at int) int             { return int(w.wide(at)) }
func (w *words) address(at int) address      { return address(w.wide(at)) }
func (w *words) floats16(at int) [16]float32 { return *(*[16]float32)(unsafe.Pointer(&w[at])) }

func (w *words) doubles4(at int) [4]float64 {
	return [4]float64{w.double(at), w.double(at + 2), w.double(at + 4), w.double(at + 6)}
}

func (w *words) doubles16(at int) (m [16]float64) {
	for i := range m {
		m[i] = w.double(at + 2*i)
	}
	return m
}

// The values of a parameter follow their count.

func (w *words) floatValues(at int) []float32 {
	return unsafe.Slice((*float32)(unsafe.Pointer(&w[at+1])), w[at])
}

func (w *words) intValues(at int, room *[4]int) []int {
	*room = [4]int{w.int(at + 1), w.int(at + 2), w.int(at + 3), w.int(at + 4)}
	return room[:w[at]]
}

func (w *words) roundedValues(at int, room *[4]float32) []float32 {
	for i, x := range w.doubles4(at + 1) {
		room[i] = float32(x)
	}
	return room[:w[at]]
}

func truth(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
