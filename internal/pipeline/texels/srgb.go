package texels

import (
	"slices"
	"sync"
)

// linearOne stands for 1 among the values of linearValues.
const linearOne = 255 << 16

// linearValues holds what each byte of sRGB stands for (EXT_texture_sRGB, section 3.8.x).
var linearValues = sync.OnceValue(func() (table *[256]uint32) {
	table = new([256]uint32)
	for i := range table {
		encoded := float64(i) / 255
		linear := encoded / 12.92
		if encoded > 0.04045 {
			// x^2.4 is x² times its fifth root. Newton's method gives the same bits on every
			// processor, which math.Pow does not.
			x := (encoded + 0.055) / 1.055
			square, root := x*x, 1.0
			for range 20 {
				root = (float64(4*root) + square/(root*root*root*root)) / 5
			}
			linear = square * root
		}
		table[i] = uint32(float64(linear*linearOne) + 0.5)
	}
	return table
})

// decodeSRGB fills a volume with the linear colours of another.
func decodeSRGB(to, from Volume) {
	table := linearValues()
	decode := func(word uint32, shift int) uint32 { return (table[word>>shift&255] + 1<<15) >> 16 << shift }
	to.CopyFrom(from)
	for row := range to.Rows() {
		for i, word := range row {
			row[i] = decode(word, 0) | decode(word, 8) | decode(word, 16) | word&alphaBits
		}
	}
}

// encodeSRGB returns the byte whose linear value is nearest.
func encodeSRGB(linear uint32) uint32 {
	table := linearValues()
	i, _ := slices.BinarySearch(table[:255], linear)
	if i > 0 && linear-table[i-1] < table[i]-linear {
		i--
	}
	return uint32(i)
}
