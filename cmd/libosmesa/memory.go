//go:build cgo && linux

package main

import (
	"math"
	"unsafe"

	"github.com/limn/limn/gl"
)

// An address is a C pointer. It is kept as a number, since it may be an offset into a buffer object,
// and Go stops if it finds such a thing in a pointer.
type address uintptr

func addressOf[T any](s []T) address { return address(unsafe.Pointer(unsafe.SliceData(s))) }

// longestArray is in bytes: more than any memory, and yet far from overflowing an int of 64 bits.
const longestArray = min(1<<40, math.MaxInt)

// counted returns the n elements at an address, or nil for a null pointer.
func counted[T any](at address, n int) []T {
	const firstPage = 4096 // An address in it is an offset for a buffer that is not bound.
	if at < firstPage {
		return nil
	}
	size := unsafe.Sizeof(*new(T))
	most := min(^uintptr(at), longestArray) / size
	return unsafe.Slice((*T)(unsafe.Add(nil, at)), min(uintptr(max(n, 0)), most))
}

// endless returns an array whose length C does not say. Package gl touches no more than a call needs.
func endless[T any](at address) []T { return counted[T](at, math.MaxInt) }

// widened returns a copy of n GLints.
func widened(at address, n int) []int {
	narrow := counted[int32](at, n)
	wide := make([]int, len(narrow))
	for i, x := range narrow {
		wide[i] = int(x)
	}
	return wide
}

// store writes a result, unless the pointer is null.
func store[T any](at address, value T) {
	if to := counted[T](at, 1); to != nil {
		to[0] = value
	}
}

// unpackFrom returns the pixels at an address, or notes that it is an offset into the bound buffer.
func unpackFrom[T any](c *context, at address) []T {
	if c.bound.unpack {
		c.PixelStorei(gl.UNPACK_BUFFER_OFFSET, offset(at))
		return nil
	}
	return endless[T](at)
}

// packTo is unpackFrom for the calls that write pixels.
func packTo[T any](c *context, at address) []T {
	if c.bound.pack {
		c.PixelStorei(gl.PACK_BUFFER_OFFSET, offset(at))
		return nil
	}
	return endless[T](at)
}

// offset returns an address as a place in a buffer object. One that an int cannot hold is past the end of any.
func offset(at address) int { return int(min(at, math.MaxInt)) }

// integerResults is room for what a query writes, since an int is not a GLint. Only the query knows
// how many values it has, so those that it leaves alone are told by a mark.
type integerResults []int

const (
	unwritten    = math.MinInt + 0x5EED
	mostIntegers = 4 * 32 * 32 // GetMapiv has the most
)

func (r *integerResults) roomFor(at address) []int {
	if at == 0 {
		return nil
	}
	if *r == nil {
		*r = make([]int, mostIntegers)
		for i := range *r {
			(*r)[i] = unwritten
		}
	}
	return *r
}

func (r integerResults) copyTo(at address) {
	to := endless[int32](at)
	for i := 0; i < len(r) && r[i] != unwritten; i++ {
		to[i], r[i] = int32(r[i]), unwritten
	}
}
