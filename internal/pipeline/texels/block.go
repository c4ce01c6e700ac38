package texels

// A block is the memory of a chain of mipmaps, with all their faces. A sampler reads one block, so
// that a vector of indices can reach into different levels.
type block struct {
	words   []uint32
	sampled []uint32 // the same, unless they are sRGB: then a decoded copy

	firstLevel, faces int
	slots             []slot // by level, and then by face
}

// A slot is the place of one image in a block. The image has a margin one texel wide, which holds
// its border if it has one, and is otherwise filled as the wrap modes ask. A linear filter then finds
// its neighbours side by side, wherever it is.
type slot struct {
	block *block
	shape Shape

	first, row, layer int // the index of the margin's first texel, and the steps to the next row and layer
	origin            int // the index of texel (0, 0, 0)
	size              int

	claims []claim
}

// newBlock makes room for an image at a level, and for up to levels − 1 mipmaps after it.
func newBlock(k Kind, shape Shape, level, levels int) *block {
	b := &block{firstLevel: level, faces: k.Faces()}
	total := 0
	for range levels {
		s := slot{block: b, shape: shape, row: shape.Width + 2, layer: (shape.Width + 2) * (shape.Height + 2)}
		margin := k.Dimensions() / 3 // only a solid image has one before and behind it
		const overread = 3           // texels are fetched four at a time
		s.size = s.layer*(shape.Depth+2*margin) + overread
		for range b.faces {
			s.first, s.origin = total, total+margin*s.layer+s.row+1
			b.slots = append(b.slots, s)
			total += s.size
		}
		if shape == shape.Half() {
			break
		}
		shape = shape.Half()
	}
	b.words = make([]uint32, total)
	if b.sampled = b.words; shape.SRGB {
		b.sampled = make([]uint32, total)
	}
	return b
}

// find returns the slot for an image, or nil if the block has none that fits.
func (b *block) find(face, level int, shape Shape) *slot {
	if i := (level-b.firstLevel)*b.faces + face; i >= 0 && i < len(b.slots) && b.slots[i].shape == shape {
		return &b.slots[i]
	}
	return nil
}

// view returns a box of the slot's texels.
func (s *slot) view(box Box) Volume {
	width, height, depth := box.Size()
	origin := s.origin + box.Min[2]*s.layer + box.Min[1]*s.row + box.Min[0]
	return Volume{Plane{s.block.words, origin, s.row, width, height}, depth, s.layer}
}

func (s *slot) sampledView(box Box) Volume {
	v := s.view(box)
	v.Words = s.block.sampled
	return v
}
