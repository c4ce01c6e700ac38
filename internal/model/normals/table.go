package normals

import (
	"math/bits"
	"math/rand/v2"
)

// A table maps the few keys that occur at one place to values, with 0 for none. An array by key would
// be as large as the mesh, for each worker, and miss the cache.
type table struct {
	slots  []tableSlot
	factor uint64 // random, so that no file can be made to collide
}

type tableSlot struct {
	key   uint32
	value int32
}

// reset empties the table, and makes room for so many keys.
func (t *table) reset(keys int) {
	size := 2 << bits.Len(uint(keys|31))
	if size > cap(t.slots) {
		t.slots, t.factor = make([]tableSlot, size), rand.Uint64()|1
	}
	t.slots = t.slots[:size]
	clear(t.slots)
}

func (t *table) at(key uint32) *int32 {
	hash := uint64(key) * t.factor
	for i := int((hash ^ hash>>32) * 0x9E3779B97F4A7C15 >> 34); ; i++ {
		if slot := &t.slots[i&(len(t.slots)-1)]; slot.value == 0 || slot.key == key {
			slot.key = key
			return &slot.value
		}
	}
}
