package geometry

import (
	"slices"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/parallel"
)

// A validator finds the range of a draw's indices, on all workers if they are very many.
type validator struct {
	team        parallel.Team
	task        parallel.Task
	indices     []uint32
	lows, highs [16]uint32 // of each part
}

func (v *validator) indexRange(indices []uint32, workers int) (low, high uint32) {
	if len(indices) < 1<<19 {
		return indexRange(indices)
	}
	if v.task == nil {
		v.task = v.scanPart
	}
	v.indices = indices
	v.team.Run(workers, len(v.lows), v.task)
	v.indices = nil
	return slices.Min(v.lows[:]), slices.Max(v.highs[:])
}

func (v *validator) scanPart(_, part int) bool {
	size := len(v.indices)/len(v.lows) + 1
	v.lows[part], v.highs[part] = indexRange(v.indices[part*size : min((part+1)*size, len(v.indices))])
	return true
}

// indexRange returns the least and the greatest of some indices.
func indexRange(indices []uint32) (low, high uint32) {
	const chunk = 1 << 12 // stays in the cache while each lane takes its turn
	low = 1<<32 - 1
	for len(indices) >= 2*columns {
		n := min(len(indices), chunk) &^ (columns - 1)
		var lows, highs [columns]uint32
		extremes(indices, n/columns, &lows, &highs)
		for i := range lows {
			low, high = min(low, lows[i]), max(high, highs[i])
		}
		indices = indices[n:]
	}
	for _, index := range indices {
		low, high = min(low, index), max(high, index)
	}
	return low, high
}

const columns = 2 * lanes.Width

// extremesKernel finds the least and the greatest in each column of a table.
func extremesKernel(table []uint32, rows int, lows, highs *[columns]uint32) {
	for i := range lanes.Paired(columns) {
		low, high := table[i], table[i]
		for row := range rows {
			index := table[row*columns+i]
			low, high = min(low, index), max(high, index)
		}
		lows[i], highs[i] = low, high
	}
}
