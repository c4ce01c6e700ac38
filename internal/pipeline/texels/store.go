package texels

// MaxLevels is the number of mipmap levels from 16384 texels a side down to 1.
const MaxLevels = 15

// A Store holds the images of one texture. Calls on it must not overlap, but the draws that it
// has been claimed for may run at any time.
type Store struct {
	kind   Kind
	levels int
	images []image // by level, and then by face, up to the last level that has been defined

	recent   [2]preparedSampler
	snapshot *Store // what is sampled while the images themselves are drawn into
}

type image struct {
	Shape
	slot  *slot // nil until the texels are needed
	blank bool  // the slot has yet to be cleared

	unready  Box    // what has changed since the image was last sampled
	margin   margin // as it is filled, but for that box
	opaque   bool   // every alpha outside that box is 1
	unhalved Box    // what has changed since the next level was made from it
	straight bool   // see WeighByAlpha
	halved   bool   // it was made from the level before
}

// NewStore returns a store with no images, which may come to have so many levels.
func NewStore(k Kind, levels int) *Store { return &Store{kind: k, levels: levels} }

// Kind returns what NewStore was given.
func (s *Store) Kind() Kind { return s.kind }

func (s *Store) image(face, level int) *image { return &s.images[level*s.kind.Faces()+face] }

// Shape returns that of an image, or the zero value if there is none.
func (s *Store) Shape(face, level int) Shape {
	if level >= len(s.images)/s.kind.Faces() {
		return Shape{}
	}
	return s.image(face, level).Shape
}

// Define makes an image blank, in a new shape or the same. It takes no memory until it is used.
func (s *Store) Define(c *Client, face, level int, shape Shape) {
	s.grow(level)
	m := s.image(face, level)
	old := m.slot
	*m = image{Shape: shape, slot: old, blank: true}
	s.touch(m, shape.Bounds(s.kind))
	// New memory for a small image costs less than finishing the draws that read the old.
	const small = 1 << 15
	if old != nil && (old.shape != shape || c.othersUse(old, false) || c.othersUse(old, true) || old.size < small && old.claimed()) {
		m.slot, s.recent = nil, [2]preparedSampler{}
		c.retire(old)
	}
}

func (s *Store) grow(level int) {
	if missing := (level+1)*s.kind.Faces() - len(s.images); missing > 0 {
		s.images = append(s.images, make([]image, missing)...)
	}
}

// Retire says that the client has no more use for the store, though its queued draws may.
func (s *Store) Retire(c *Client) {
	for i := range s.images {
		if old := s.images[i].slot; old != nil {
			c.retire(old)
		}
	}
}

// Read returns all the texels of an image, which must not be changed. While another client has
// unfinished draws into it, they are blank.
func (s *Store) Read(c *Client, face, level int) Volume {
	m, bounds := s.image(face, level), s.Shape(face, level).Bounds(s.kind)
	if m.slot != nil && c.othersUse(m.slot, true) {
		width, height, depth := bounds.Size()
		row := make([]uint32, width)
		m.Format.Keep(row)
		return Volume{Plane: Plane{Words: row, Width: width, Height: height}, Depth: depth}
	}
	if m.blank {
		s.own(c, face, level, true)
	}
	c.await(m.slot, true)
	return m.slot.view(bounds)
}

// Hold returns the texels within an image's border. No other client changes them until this one is done.
func (s *Store) Hold(c *Client, face, level int) Volume {
	m, v := s.image(face, level), s.Read(c, face, level)
	if v.Stride == 0 { // they are blank
		v.Width, v.Height, v.Depth = m.Width, m.Height, m.Depth
		return v
	}
	c.claim(m.slot, false)
	return m.slot.view(m.inside())
}

// Change returns a box of an image, for the caller to fill at once with what Format.Keep leaves.
// Colours must all be written. Of depth and stencil, one may be left as it is.
func (s *Store) Change(c *Client, face, level int, box Box) Volume {
	m := s.image(face, level)
	if m.slot != nil {
		c.awaitAll(m.slot)
	}
	s.own(c, face, level, box != m.Bounds(s.kind) || m.Format.IsDepth())
	s.touch(m, box)
	return m.slot.view(box)
}

// Draw returns the texels within an image's border, for the client's draws to fill with what
// Format.Keep leaves, until it is done or is asked to finish.
func (s *Store) Draw(c *Client, face, level int) Volume {
	m := s.image(face, level)
	s.own(c, face, level, true)
	s.touch(m, m.Bounds(s.kind))
	c.claim(m.slot, true)
	return m.slot.view(m.inside())
}

func (s *Store) touch(m *image, box Box) {
	m.unready, m.unhalved, m.halved = m.unready.union(box), m.unhalved.union(box), false
	for i := range s.recent {
		s.recent[i].claim = claim{}
	}
}

// own gives an image a slot that no queued draw samples, and that no other client draws into. The
// texels come with it if they are to be kept.
func (s *Store) own(c *Client, face, level int, keep bool) {
	m := s.image(face, level)
	if m.slot != nil && c.othersUse(m.slot, true) {
		m.slot, m.blank = nil, true // the texels cannot be read without a race
	}
	if m.slot == nil || c.othersUse(m.slot, false) {
		m.blank = m.blank || !keep
		s.move(c, m, s.vacancy(face, level))
	}
	c.await(m.slot, false)
	if m.blank && keep {
		c.await(m.slot, true)
		for row := range m.slot.view(m.Bounds(s.kind)).Rows() {
			clear(row)
			m.Format.Keep(row)
		}
	}
	m.blank = false
}

// vacancy returns a slot for an image: beside the texture's other images, if there is one there.
func (s *Store) vacancy(face, level int) *slot {
	shape := s.Shape(face, level)
	for i := range s.images {
		if other := s.images[i].slot; other != nil {
			if found := other.block.find(face, level, shape); found != nil && !found.claimed() {
				return found
			}
		}
	}
	return newBlock(s.kind, shape, level, s.levels-level).find(face, level, shape)
}

// move puts an image in a slot that has no claim on it.
func (s *Store) move(c *Client, m *image, to *slot) {
	bounds := m.Bounds(s.kind)
	if !m.blank {
		c.await(m.slot, true)
		to.view(bounds).CopyFrom(m.slot.view(bounds))
	}
	m.slot, m.unready, s.recent = to, bounds, [2]preparedSampler{}
}
