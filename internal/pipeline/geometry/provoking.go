package geometry

import "github.com/limn/limn/internal/lanes"

// provokeFirst gives flat primitives the colours of their first vertices (EXT_provoking_vertex). The
// later stages take a primitive's last vertex, so that one is replaced by a copy with those colours.
// The piece starts at the draw's primitive number first.
func (w *worker) provokeFirst(first int) {
	corners := w.mode.corners()
	for i := range len(w.indices) / corners {
		m, primitive := w.mark(first+i), w.indices[corners*i:][:corners]
		if m&(ledByFirst|ledBySecond) == 0 {
			continue
		}
		leader, last := primitive[bit(m&ledBySecond != 0, 1)], primitive[corners-1]
		number := w.copyVertex(last, leader, Front, 0)
		for v := range w.out.Sided.All() {
			w.out.Back[v] = lanes.Resize(w.out.Back[v], int(number)+1)
			w.out.Back[v][number] = w.out.Back[v][leader]
		}
		w.sources = append(w.sources, w.sources[last])
		w.clipping.repeat(last, w.state.ClipPlaneCount)
		primitive[corners-1] = number
	}
}

// repeat appends a copy of vertex i.
func (c *clipping) repeat(i uint32, planes int) {
	c.x, c.y, c.z, c.w = append(c.x, c.x[i]), append(c.y, c.y[i]), append(c.z, c.z[i]), append(c.w, c.w[i])
	for p := range planes {
		c.distances[p] = append(c.distances[p], c.distances[p][i])
	}
	c.codes = append(c.codes, c.codes[i])
}
