package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/target"
)

// In a multisampled tile each sample has a tag (see deferred.go). Most pixels lie inside one
// primitive, so the first sample's is shaded, and its colour goes to all that have the same tag. What
// is left lies on edges, and is shaded afterwards.

// edgeCount is the most pixels on edges that are handled at once. Each has up to three fragments.
const edgeCount = queueSize / maxSamples

// edges holds the pixels that have more than one primitive.
type edges struct {
	pixels [target.PlaneSize]uint32 // as indices in a plane

	// For the pixels in hand, and each sample but the first: its tag, unless an earlier sample has the
	// same, and its place.
	others [maxSamples - 1]struct {
		tag, place [edgeCount + lanes.Width]uint32
	}

	// For each queued fragment: its pixel's index, and in the top three nibbles the samples that it
	// colours, some of them twice.
	places [queueSize + lanes.Width]uint32
}

// resolveSamples shades the samples that have the tags of a run.
func (w *painter) resolveSamples(number int, r run) {
	m, e, found := w.sampling, r.cells.extent(), 0
	left, width := int(e.left), int(e.right-e.left)
	step := queueSize / width
	for row, top := int(e.bottom), int(e.top); row < top; row += step {
		rows := min(step, top-row)
		w.shade(r.pass, collect(w, (*plane)(m.tags[:]), number, left, row, width, rows))
		found += depositSamples(w, m, m.edges.pixels[found:], number, row*tileWidth+left, width, rows)
	}
	for from := 0; from < found; from += edgeCount {
		n := collectEdges(w, m, number, from, min(found-from, edgeCount))
		w.shade(r.pass, n)
		for i, place := range m.edges.places[:n] {
			at, color := place&0xFFFF, w.queue.color[i]
			a, b, c := at+place>>28*planeSize, at+place>>24&3*planeSize, at+place>>20&3*planeSize
			m.colors[a], m.colors[b], m.colors[c] = color, color, color
			m.tags[a], m.tags[b], m.tags[c] = 0, 0, 0
		}
	}
}

// depositSamplesKernel is depositKernel for samples. It lists the pixels that still have a tag of the
// run, and returns how many there are.
func depositSamplesKernel(w *painter, m *sampling, edges []uint32, run, corner, width, height int) int {
	count, found := 0, 0
	for row := range height {
		first := corner + row*tileWidth
		for i := range lanes.Padded(width) {
			at, tag, color := first+i, m.tags[first+i], uint32(0)
			if tag>>numberBits == uint32(run) {
				color = w.queue.color[count]
				m.colors[at], m.tags[at] = color, 0
				count++
			} else {
				tag = noTag
			}
			second, third, fourth := m.share(at+planeSize, tag, color), m.share(at+2*planeSize, tag, color), m.share(at+3*planeSize, tag, color)
			if second>>numberBits == uint32(run) || third>>numberBits == uint32(run) || fourth>>numberBits == uint32(run) {
				edges[found] = uint32(at)
				found++
			}
		}
	}
	return found
}

// noTag is no sample's, since it names a primitive and no run.
const noTag = 1

// share gives a sample a colour if it has a tag, and returns the tag that it is left with.
func (m *sampling) share(at int, tag, color uint32) uint32 {
	left := m.tags[at]
	if left == tag {
		m.colors[at], left = color, 0
	}
	m.tags[at] = left
	return left
}

// collectEdgesKernel queues a fragment for each primitive of a run that is left in n listed pixels.
func collectEdgesKernel(w *painter, m *sampling, run, from, n int) int {
	e := &m.edges
	for i := range lanes.Padded(n) {
		at := int32(e.pixels[from+i])
		second, third, fourth := m.tags[at+planeSize], m.tags[at+2*planeSize], m.tags[at+3*planeSize]
		secondPlace, thirdPlace := uint32(at)|0x111<<20, uint32(at)|0x222<<20
		if fourth == third {
			fourth, thirdPlace = 0, thirdPlace|0x030<<20
		}
		if fourth == second {
			fourth, secondPlace = 0, secondPlace|0x030<<20
		}
		if third == second {
			third, secondPlace = 0, thirdPlace^0x003<<20
		}
		e.others[0].tag[i], e.others[1].tag[i], e.others[2].tag[i] = second, third, fourth
		e.others[0].place[i], e.others[1].place[i], e.others[2].place[i] = secondPlace, thirdPlace, uint32(at)|0x333<<20
	}
	count := 0
	for s := range maxSamples - 1 {
		other := &e.others[s]
		for i := range lanes.Each(n) {
			if tag, place := other.tag[i], other.place[i]; tag>>numberBits == uint32(run) {
				column, row := int32(place&(tileWidth-1)), int32(place&0xFFFF>>tileWidthBits)
				w.queue.primitive[count], w.queue.pixel[count] = tag&(1<<numberBits-1), pair(w.area.left+column, w.area.bottom+row)
				e.places[count] = place
				count++
			}
		}
	}
	return count
}
