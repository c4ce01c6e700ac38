// Package intern numbers distinct keys in the order of their first appearance. Meshes use it to
// find the vertices that are equal, where a Go map would take several times the time and memory.
package intern

import (
	"math"
	"math/bits"
	"math/rand/v2"
)

// A Key is three words that are compared exactly.
type Key struct{ A, B, C uint64 }

// Point returns the key of a position. The two zeros have one key.
func Point(x, y, z float64) Key {
	return Key{math.Float64bits(x + 0), math.Float64bits(y + 0), math.Float64bits(z + 0)}
}

// A Table is an open-addressed hash table. The zero value is empty.
type Table struct {
	keys  []Key
	slots []uint32 // a key's number plus 1, or 0 if free
	seed  Key      // random, so that no file can be made to collide; the numbers do not depend on it
}

// Number returns the key's number, counted from 0, and whether the key is new.
func (t *Table) Number(key Key) (number uint32, added bool) {
	if len(t.keys) == cap(t.keys) {
		t.grow()
	}
	slot := t.find(key)
	if *slot == 0 {
		t.keys = append(t.keys, key)
		*slot, added = uint32(len(t.keys)), true
	}
	return *slot - 1, added
}

func (t *Table) find(key Key) *uint32 {
	mask := uint64(len(t.slots) - 1)
	for i := mix(mix(key.A^t.seed.A, key.B^t.seed.B)^t.seed.A, key.C^t.seed.C); ; i++ {
		slot := &t.slots[i&mask]
		if *slot == 0 || t.keys[*slot-1] == key {
			return slot
		}
	}
}

// grow doubles the table, which is never more than half full.
func (t *Table) grow() {
	size := max(16, 2*len(t.keys))
	t.keys = append(make([]Key, 0, size), t.keys...)
	t.slots = make([]uint32, 2*size)
	t.seed = Key{rand.Uint64(), rand.Uint64(), rand.Uint64()}
	for i, key := range t.keys {
		*t.find(key) = uint32(i + 1)
	}
}

func mix(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return high ^ low
}
