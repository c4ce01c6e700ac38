package texels

// A preparedSampler is kept so that the next draw with the same settings has nothing to do.
type preparedSampler struct {
	sampler  *Sampler
	sampling Sampling
	claim    claim // that was made on its images; the zero value once one of them has changed
}

// Complete returns how many levels a sampler reads from base on, if it may go as far as last. It
// returns 0 if an image is missing, or does not match the first (OpenGL 1.5, section 3.8.10).
func (s *Store) Complete(base, last int) int {
	shape := s.Shape(0, base)
	if shape.Texels() == 0 || last < base {
		return 0
	}
	for level := base; ; level++ {
		for face := range s.kind.Faces() {
			if s.Shape(face, level) != shape {
				return 0
			}
		}
		if level == last || shape == shape.Half() {
			return level - base + 1
		}
		shape = shape.Half()
	}
}

// Sampler returns a sampler for the client's draws to use until it is done or is asked to finish,
// or nil if the images are not complete. If lasting is false, it is good only for the next draw.
func (s *Store) Sampler(c *Client, how *Sampling) (t *Sampler, lasting bool) {
	now := c.newClaim(false)
	for i := range s.recent {
		if r := &s.recent[i]; r.claim == now && r.sampling == *how {
			return r.sampler, true
		}
	}
	levels, faces := s.Complete(how.BaseLevel, how.MaxLevel), s.kind.Faces()
	if levels == 0 {
		return nil, true
	}
	images := s.images[how.BaseLevel*faces:][:levels*faces]
	for i := range images {
		if slot := images[i].slot; slot != nil && c.othersUse(slot, true) {
			return s.Snapshot(c, how), false
		}
	}

	s.gather(c, how.BaseLevel, images)
	state, wanted := readiness{len(images), true, true}, marginFor(s.kind, images[0].Format, how)
	for i := range images {
		m := &images[i]
		s.ready(c, m, wanted)
		c.claim(m.slot, false)
		state.opaque, state.padded = state.opaque && m.opaque, state.padded && m.Border == 0 && m.margin == wanted
	}
	if s.recent[0].sampling != *how {
		s.recent[0], s.recent[1] = s.recent[1], s.recent[0]
	}
	r := &s.recent[0]
	if r.sampler == nil || r.sampling != *how || r.sampler.images != state {
		r.sampler = newSampler(s.kind, images, how, state)
	}
	r.sampling, r.claim = *how, now
	return r.sampler, true
}

// Snapshot is like Sampler, for a draw into the very images that it samples. The draw reads a copy
// of them as they were before it.
func (s *Store) Snapshot(c *Client, how *Sampling) *Sampler {
	levels := s.Complete(how.BaseLevel, how.MaxLevel)
	if levels == 0 {
		return nil
	}
	if s.snapshot == nil {
		s.snapshot = NewStore(s.kind, s.levels)
	}
	copies := s.snapshot
	for level := how.BaseLevel; level < how.BaseLevel+levels; level++ {
		for face := range s.kind.Faces() {
			m := s.image(face, level)
			drawing := m.slot != nil && c.uses(m.slot, true)
			from := s.Read(c, face, level)
			if drawing { // the next draw goes on with it
				c.claim(m.slot, true)
				s.touch(m, m.Bounds(s.kind))
			}
			copies.grow(level)
			to := copies.image(face, level)
			if to.Shape != m.Shape {
				*to = image{Shape: m.Shape, blank: true}
			}
			copies.own(c, face, level, false)
			copies.touch(to, to.Bounds(s.kind))
			to.slot.view(to.Bounds(s.kind)).CopyFrom(from)
		}
	}
	t, _ := copies.Sampler(c, how)
	return t
}

// gather brings the images from a level on into one block. They are there already, unless they were
// defined from the smallest up, or changed while a draw was queued.
func (s *Store) gather(c *Client, base int, images []image) {
	faces := s.kind.Faces()
	if images[0].slot == nil {
		s.own(c, 0, base, true)
	}
	b := images[0].slot.block
	place := func(i int) *slot { return b.find(i%faces, base+i/faces, images[i].Shape) }
	for i := range images {
		if to := place(i); to != images[i].slot {
			c.await(to, false)
			c.await(to, true)
			if to.claimed() {
				b = newBlock(s.kind, images[0].Shape, base, s.levels-base)
				break
			}
		}
	}
	for i := range images {
		m := &images[i]
		if to := place(i); to != m.slot {
			s.move(c, m, to)
		}
		if m.blank {
			s.own(c, i%faces, base+i/faces, true)
		}
	}
}

// ready brings up to date what a sampler needs beside the texels themselves. The margin stays as it
// is if queued draws read it.
func (s *Store) ready(c *Client, m *image, wanted margin) {
	box := m.unready
	if !box.Empty() {
		c.await(m.slot, true)
		changed := m.slot.view(box)
		m.opaque = m.Format.isOpaque() || !m.Format.IsDepth() && (m.opaque || box == m.Bounds(s.kind)) && isOpaque(changed)
		if m.SRGB {
			decodeSRGB(m.slot.sampledView(box), changed)
		}
	}
	if m.margin != wanted && !m.slot.claimed() {
		m.margin, box = wanted, m.inside()
	}
	if m.Border == 0 && !box.Empty() {
		m.slot.fillMargin(s.kind, m.margin, box)
	}
	m.unready = Box{}
}

func isOpaque(v Volume) bool {
	for row := range v.Rows() {
		all := uint32(alphaBits)
		for ; len(row) >= 4; row = row[4:] {
			all &= row[0] & row[1] & row[2] & row[3]
		}
		for _, word := range row {
			all &= word
		}
		if all != alphaBits {
			return false
		}
	}
	return true
}
