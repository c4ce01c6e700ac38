package texels

import "github.com/limn/limn/internal/vecmath"

// A margin says what lies around an image, one texel wide.
type margin struct {
	wraps [3]Wrap // each is Repeat, ClampToEdge or Clamp
	color uint32  // along the axes that have Clamp
}

// marginFor returns the margin that lets a filter read an image with no regard for its sides.
func marginFor(k Kind, f Format, how *Sampling) margin {
	m := margin{wraps: [3]Wrap{ClampToEdge, ClampToEdge, ClampToEdge}}
	for axis, wrap := range how.Wrap[:k.Dimensions()] {
		switch wrap {
		case Repeat:
			m.wraps[axis] = Repeat
		case Clamp, ClampToBorder:
			m.wraps[axis], m.color = Clamp, borderWord(f, how.Border)
		}
	}
	return m
}

func borderWord(f Format, color [4]float32) uint32 {
	if f.IsDepth() {
		return uint32(wholeDepth(color[0])) << 8
	}
	word := []uint32{vecmath.PackColor(vecmath.V4(color))}
	f.Keep(word)
	return word[0]
}

// fillMargin brings up to date the parts of the margin that follow from a box of the image.
func (s *slot) fillMargin(k Kind, m margin, box Box) {
	for axis, wrap := range m.wraps[:max(k.Dimensions(), 2)] {
		size, grown := s.shape.inside().Max[axis], box
		sides := [2]struct{ from, to int }{{0, -1}, {size - 1, size}}
		if wrap == Repeat {
			sides[0].to, sides[1].to = size, -1
		}
		for _, side := range sides {
			if side.from < box.Min[axis] || side.from >= box.Max[axis] {
				continue
			}
			from, to := box, box
			from.Min[axis], from.Max[axis], to.Min[axis], to.Max[axis] = side.from, side.from+1, side.to, side.to+1
			if wrap == Clamp {
				s.sampledView(to).fill(m.color)
			} else {
				s.sampledView(to).CopyFrom(s.sampledView(from))
			}
			grown = grown.union(to) // so that the next axis fills the corners
		}
		box = grown
	}
}
