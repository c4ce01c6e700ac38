//go:build cgo && linux

package main

import (
	"unsafe"

	"github.com/limn/limn/cmd/libosmesa/internal/entry"
	"github.com/limn/limn/gl"
)

// channelOrders gives, for each channel of a pixel in the caller's buffer, its place in RGBA.
var channelOrders = map[uint32][]int{
	entry.RGBA: {0, 1, 2, 3}, entry.BGRA: {2, 1, 0, 3}, entry.ARGB: {3, 0, 1, 2}, entry.RGB: {0, 1, 2}, entry.BGR: {2, 1, 0},
}

// What each 8-bit value becomes in a buffer of each type.
var (
	asBytes  = table(func(v int) uint8 { return uint8(v) })
	asShorts = table(func(v int) uint16 { return uint16(v * 257) })
	asFloats = table(func(v int) float32 { return float32(v) / 255 })
)

func table[T any](convert func(int) T) *[256]T {
	var t [256]T
	for v := range t {
		t[v] = convert(v)
	}
	return &t
}

// Present copies the picture to the caller's buffer. As in Mesa, the buffer is left alone if nothing
// has been drawn since last time: programs free it once they have finished.
func (c *context) Present(b entry.ColorBuffer) bool {
	if !c.changed {
		return false
	}
	c.changed = false
	picture, order := c.Image(), channelOrders[b.Format]
	for y := range c.height {
		from := picture.Pix[y*picture.Stride:][:4*c.width]
		first := y * b.RowLength
		if b.BottomFirst {
			first = (c.height - 1 - y) * b.RowLength
		}
		switch {
		case b.Format == entry.RGB565:
			pack565(run[uint16](b.Pixels, first, c.width, 1), from)
		case b.Type == gl.FLOAT:
			convert(run[float32](b.Pixels, first, c.width, len(order)), from, order, asFloats)
		case b.Type == gl.UNSIGNED_SHORT:
			convert(run[uint16](b.Pixels, first, c.width, len(order)), from, order, asShorts)
		case b.Format == entry.RGBA:
			copy(run[uint8](b.Pixels, first, c.width, 4), from)
		default:
			convert(run[uint8](b.Pixels, first, c.width, len(order)), from, order, asBytes)
		}
	}
	return true
}

// run returns count pixels of a buffer, from first on, each of which has size elements.
func run[T any](pixels unsafe.Pointer, first, count, size int) []T {
	return endless[T](address(pixels))[first*size:][:count*size]
}

func convert[T any](to []T, from []byte, order []int, as *[256]T) {
	first, second, third, last := order[0]&3, order[1]&3, order[2]&3, order[len(order)-1]&3
	for ; len(from) >= 4; to, from = to[len(order):], from[4:] {
		pixel := (*[4]byte)(from)
		to[len(order)-1], to[2], to[1], to[0] = as[pixel[last]], as[pixel[third]], as[pixel[second]], as[pixel[first]]
	}
}

func pack565(to []uint16, from []byte) {
	narrow := func(v byte, most uint16) uint16 { return (uint16(v)*most + 127) / 255 }
	for i := range to {
		to[i] = narrow(from[4*i], 31)<<11 | narrow(from[4*i+1], 63)<<5 | narrow(from[4*i+2], 31)
	}
}
