package gl

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/internal/pipeline/pixel"
	"github.com/limn/limn/internal/vecmath"
)

const maxPixelMapTable = 256

// pixelMaps holds the tables of pixel transfer. One is replaced whole and never changed, so lists
// and saved states may share it.
type pixelMaps = [pixel.MapCount][]float32

var pixelMapNames = [pixel.MapCount]Enum{
	pixel.IndexToIndex: PIXEL_MAP_I_TO_I, pixel.StencilToStencil: PIXEL_MAP_S_TO_S,
	pixel.IndexToRed: PIXEL_MAP_I_TO_R, pixel.IndexToGreen: PIXEL_MAP_I_TO_G, pixel.IndexToBlue: PIXEL_MAP_I_TO_B, pixel.IndexToAlpha: PIXEL_MAP_I_TO_A,
	pixel.RedToRed: PIXEL_MAP_R_TO_R, pixel.GreenToGreen: PIXEL_MAP_G_TO_G, pixel.BlueToBlue: PIXEL_MAP_B_TO_B, pixel.AlphaToAlpha: PIXEL_MAP_A_TO_A,
}

var unknownPixelMap = badEnum("there is no such pixel map")

func init() {
	declare(0, 0, constant(MAX_PIXEL_MAP_TABLE, maxPixelMapTable))
	for i, name := range pixelMapNames {
		size := name - PIXEL_MAP_I_TO_I + PIXEL_MAP_I_TO_I_SIZE
		declare(0, 0, computed(size, func(c *Context) answer { return numbers(max(len(c.pixelMaps[i]), 1)) }))
	}
}

// A mapEntry is a type that a program may give a table in.
type mapEntry interface{ float32 | uint32 | uint16 }

// unitOf returns the entry that stands for 1 in a map. full is that of a colour.
func unitOf(m pixel.Map, full float64) float64 {
	if m > pixel.StencilToStencil {
		return full
	}
	return 1
}

// PixelMapfv fills a look-up table of [Context.PixelTransferf] with the first size values, up to 256.
// Initially each table has the single entry 0.
//
//   - PIXEL_MAP_R_TO_R, G_TO_G, B_TO_B and A_TO_A replace each channel under MAP_COLOR.
//   - PIXEL_MAP_S_TO_S replaces stencil values under MAP_STENCIL.
//   - PIXEL_MAP_I_TO_R, I_TO_G, I_TO_B and I_TO_A are the palette for pixels of format COLOR_INDEX.
//
// The size of a table that is looked up by an index or a stencil value must be a power of two.
func (c *Context) PixelMapfv(name Enum, size int, values []float32) {
	setPixelMap(c, "PixelMapfv", name, size, values, 1)
}

// PixelMapuiv is [Context.PixelMapfv] with integers. In a colour, math.MaxUint32 stands for 1.
func (c *Context) PixelMapuiv(name Enum, size int, values []uint32) {
	setPixelMap(c, "PixelMapuiv", name, size, values, math.MaxUint32)
}

// PixelMapusv is [Context.PixelMapfv] with short integers. In a colour, math.MaxUint16 stands for 1.
func (c *Context) PixelMapusv(name Enum, size int, values []uint16) {
	setPixelMap(c, "PixelMapusv", name, size, values, math.MaxUint16)
}

func setPixelMap[T mapEntry](c *Context, call string, name Enum, size int, values []T, full float64) {
	length, i := sliceLength(len(values)), slices.Index(pixelMapNames[:], name)
	var f fault
	switch {
	case i < 0:
		f = unknownPixelMap
	case size < 1 || size > maxPixelMapTable:
		f = badValue(fmt.Sprintf("the size must be from 1 to %d", maxPixelMapTable))
	case pixel.Map(i) <= pixel.IndexToAlpha && size&(size-1) != 0:
		f = badValue("the size of a map of indices must be a power of two")
	default:
		values, f = unpackEntries(c, size, values)
	}
	if f.failed() {
		c.refuse(f, call, name, size, length)
		return
	}
	m, table := pixel.Map(i), make([]float32, size)
	for j := range table {
		switch x := float64(values[j]) / unitOf(m, full); m {
		case pixel.IndexToIndex:
			table[j] = float32(x)
		case pixel.StencilToStencil:
			table[j] = float32(math.Round(x))
		default:
			table[j] = vecmath.Saturate(float32(x))
		}
	}
	c.perform(func(c *Context) {
		if c.inBlock {
			c.reject(insideBlock, call, name, size, length)
		} else {
			c.pixelMaps[m] = table
		}
	})
}

// unpackEntries returns the first size of values, or of the bound unpack buffer.
func unpackEntries[T mapEntry](c *Context, size int, values []T) ([]T, fault) {
	switch buffer := c.buffers[unpackBuffer]; {
	case buffer != nil && len(values) > 0:
		return nil, sliceBesideBuffer
	case buffer != nil:
		entries := make([]T, size)
		return entries, buffer.read(func(data []byte) fault { return copyEntries(entries, data, c.unpack.offset, binary.Decode) })
	case len(values) < size:
		return nil, tooShort(size)
	}
	return values, noFault
}

// copyEntries decodes entries from a buffer's bytes, or encodes them there.
func copyEntries[T mapEntry](entries []T, data []byte, offset int, code func([]byte, binary.ByteOrder, any) (int, error)) fault {
	if offset%binary.Size(entries[0]) != 0 {
		return badOperation("the offset into the buffer must be a multiple of the size of an entry")
	}
	if _, err := code(data[min(offset, len(data)):], binary.LittleEndian, entries); err != nil {
		return badOperation(fmt.Sprintf("the buffer must have room for %d entries after the offset", len(entries)))
	}
	return noFault
}

// GetPixelMapfv reads a table of [Context.PixelMapfv] into the start of values. Its length is the
// answer to a query such as PIXEL_MAP_R_TO_R_SIZE.
func (c *Context) GetPixelMapfv(name Enum, values []float32) {
	getPixelMap(c, "GetPixelMapfv", name, values, 1, func(x float64) float32 { return float32(x) })
}

// GetPixelMapuiv is [Context.GetPixelMapfv] with the integers of [Context.PixelMapuiv].
func (c *Context) GetPixelMapuiv(name Enum, values []uint32) {
	getPixelMap(c, "GetPixelMapuiv", name, values, math.MaxUint32, func(x float64) uint32 { return nearestUnsigned(x, math.MaxUint32) })
}

// GetPixelMapusv is [Context.GetPixelMapfv] with the integers of [Context.PixelMapusv].
func (c *Context) GetPixelMapusv(name Enum, values []uint16) {
	getPixelMap(c, "GetPixelMapusv", name, values, math.MaxUint16, func(x float64) uint16 { return uint16(nearestUnsigned(x, math.MaxUint16)) })
}

func nearestUnsigned(x, largest float64) uint32 {
	if x > 0 {
		return uint32(math.Round(min(x, largest)))
	}
	return 0
}

func getPixelMap[T mapEntry](c *Context, call string, name Enum, values []T, full float64, convert func(float64) T) {
	f := unknownPixelMap
	if i := slices.Index(pixelMapNames[:], name); i >= 0 && !c.inBlock {
		entries := make([]T, max(len(c.pixelMaps[i]), 1))
		for j, x := range c.pixelMaps[i] {
			entries[j] = convert(float64(x) * unitOf(pixel.Map(i), full))
		}
		f = packEntries(c, entries, values)
	}
	if f.failed() {
		c.reject(f, call, name, sliceLength(len(values)))
	}
}

// packEntries copies entries to values, or to the bound pack buffer.
func packEntries[T mapEntry](c *Context, entries, values []T) fault {
	switch buffer := c.buffers[packBuffer]; {
	case buffer != nil && len(values) > 0:
		return sliceBesideBuffer
	case buffer != nil:
		return c.writeBuffer(buffer, func(data []byte) fault { return copyEntries(entries, data, c.pack.offset, binary.Encode) })
	case len(values) < len(entries):
		return tooShort(len(entries))
	}
	copy(values, entries)
	return noFault
}
