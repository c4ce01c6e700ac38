package raster

import (
	"sync/atomic"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
)

// A store holds the primitives that wait to be drawn. Workers claim blocks of it as they go.
type store struct {
	primitives []primitive
	boxes      []box // by the same numbers
	planes     batch.Planes
	claimed    atomic.Int32
}

const (
	blockSize = 2048
	// storeBudget is the number of primitives at which drawing starts without being asked for. With
	// a wave on top of that, it bounds the memory of a frame, at 64 MiB for Gouraud shading.
	storeBudget = 1 << 18
	maxStore    = storeBudget + batch.WaveSize
	// numberBits is the room for a primitive's number in a tile's tags.
	numberBits = 24
)

// fit makes room for size primitives with the given varyings, and keeps what is there.
func (s *store) fit(size int, varyings batch.Set) {
	s.primitives, s.boxes = lanes.Resize(s.primitives, size), lanes.Resize(s.boxes, size)
	if varyings != 0 {
		s.planes.Anchors = lanes.Resize(s.planes.Anchors, size)
	}
	for v := range varyings.All() {
		s.planes.Of[v] = lanes.Resize(s.planes.Of[v], size)
	}
}
