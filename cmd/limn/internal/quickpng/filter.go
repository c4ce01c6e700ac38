package quickpng

import (
	"encoding/binary"
	"slices"
)

// appendRow filters a row of RGBA pixels, and keeps so many channels of each. Of PNG's five filters
// it always takes Paeth's, which suits shaded surfaces: to try them all gains little.
func appendRow(out, row, above []byte, channels int) []byte {
	const paethFilter = 4
	next, end := len(out)+1, len(out)+1+len(row)/4*channels
	out = append(slices.Grow(out, len(row)+2), paethFilter)[:end+1] // Every pixel writes four bytes.
	var left, corner uint32
	for i := 0; i < len(row); i += 4 {
		pixel, up := binary.LittleEndian.Uint32(row[i:]), binary.LittleEndian.Uint32(above[i:])
		guess := left
		if up != corner {
			guess = paeth(left, up, corner, 0) | paeth(left, up, corner, 8) | paeth(left, up, corner, 16) | paeth(left, up, corner, 24)
		}
		const tops = 0x80808080 // which keep each byte from borrowing from the next
		binary.LittleEndian.PutUint32(out[next:], ((pixel|tops)-guess&^tops)^(pixel^^guess)&tops)
		left, corner, next = pixel, up, next+channels
	}
	return out[:end]
}

// paeth returns, in one channel, whichever neighbour is nearest to left + up − corner.
func paeth(left, up, corner uint32, shift uint) uint32 {
	a, b, c := int32(left>>shift&0xFF), int32(up>>shift&0xFF), int32(corner>>shift&0xFF)
	// Below the distance comes the rank among equals, and then the value.
	best := min(abs(b-c)<<10|a, abs(a-c)<<10|1<<8|b, abs(a+b-2*c)<<10|2<<8|c)
	return uint32(best&0xFF) << shift
}

func abs(x int32) int32 { return max(x, -x) }
