package intern

import (
	"math"
	"math/bits"
	"math/rand/v2"
)

// Points is a [Table] for positions in float32. It takes many at a time, and is several times as
// fast for that once it has outgrown the cache. The zero value is empty.
type Points struct {
	keys []pointKey

	// A slot is 0 if free. Otherwise its low bits hold a key's number plus 1, and the rest some of
	// the key's hash, which mostly spares fetching a key that differs.
	slots []uint32
	seed  [2]uint64
}

type pointKey struct{ x, y, z uint32 }

// batch is how many slots are fetched together.
const batch = 64

// Len returns how many distinct positions there have been.
func (t *Points) Len() int { return len(t.keys) }

// Reserve makes room for count distinct positions in all.
func (t *Points) Reserve(count int) {
	if count <= cap(t.keys) {
		return
	}
	old := t.keys
	t.keys = make([]pointKey, 0, count)
	t.slots = make([]uint32, 1<<bits.Len(uint(count+count/2)))
	clear(t.slots) // A new page that is read before it is written costs two faults.
	t.seed = [2]uint64{rand.Uint64(), rand.Uint64()}
	var numbers [batch]uint32
	for first := 0; first < len(old); first += batch {
		t.number(old[first:min(first+batch, len(old))], numbers[:])
	}
}

// Number sets the number of each position, which is an x, a y and a z. The two zeros are equal.
func (t *Points) Number(positions []float32, numbers []uint32) {
	var keys [batch]pointKey
	for len(numbers) > 0 {
		n := min(len(numbers), batch)
		if len(t.keys)+n > cap(t.keys) {
			t.Reserve(2*len(t.keys) + n)
		}
		for i := range n {
			p := positions[3*i:][:3]
			keys[i] = pointKey{math.Float32bits(p[0] + 0), math.Float32bits(p[1] + 0), math.Float32bits(p[2] + 0)}
		}
		t.number(keys[:n], numbers)
		positions, numbers = positions[3*n:], numbers[n:]
	}
}

func (t *Points) number(keys []pointKey, numbers []uint32) {
	slots, mask := t.slots, uint32(len(t.slots)-1)
	var hashes [batch]uint64
	for i, k := range keys {
		hashes[i] = mix(mix(uint64(k.x)<<32^uint64(k.y)^t.seed[0], uint64(k.z)^t.seed[1]), 0x9E3779B97F4A7C15)
	}
	// No branch depends on these loads, so the processor waits for all of them at once.
	for i := range keys {
		numbers[i] = slots[uint32(hashes[i])&mask]
	}
	for i, key := range keys {
		at, tag, slot := uint32(hashes[i])&mask, uint32(hashes[i]>>32)&^mask, numbers[i]
		if slot == 0 { // An earlier key of the batch may have taken it since.
			slot = slots[at]
		}
		for slot != 0 && (slot&^mask != tag || t.keys[slot&mask-1] != key) {
			at = (at + 1) & mask
			slot = slots[at]
		}
		if slot == 0 {
			t.keys = append(t.keys, key)
			slot = tag | uint32(len(t.keys))
			slots[at] = slot
		}
		numbers[i] = slot&mask - 1
	}
}
