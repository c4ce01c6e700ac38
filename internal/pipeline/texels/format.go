package texels

// A Format says what a texel's word holds. A colour has all four channels, whichever of them its
// format keeps, so that filters need not tell the formats apart.
type Format uint8

// The formats, and the red, green, blue and alpha of each.
const (
	RGBA           Format = iota
	RGB                   // R, G, B, 1
	Alpha                 // 0, 0, 0, A
	Luminance             // L, L, L, 1
	LuminanceAlpha        // L, L, L, A
	Intensity             // I, I, I, I
	Depth                 // in the high 24 bits
	DepthStencil          // with stencil in the low 8
)

const (
	alphaBits = 0xFF000000
	grey      = 0x00010101 // spreads a byte over red, green and blue
)

// IsDepth reports whether the words are depths, and not colours.
func (f Format) IsDepth() bool { return f >= Depth }

func (f Format) isOpaque() bool { return f == RGB || f == Luminance }

// Keep drops from colours what the format does not hold, and spreads the rest over the four
// channels. Luminance and intensity are taken from red. Depths are left as they are.
func (f Format) Keep(row []uint32) {
	var kept, spread, set uint32
	switch f {
	case RGB:
		kept, set = ^uint32(alphaBits), alphaBits
	case Alpha:
		kept = alphaBits
	case Luminance:
		spread, set = grey, alphaBits
	case LuminanceAlpha:
		kept, spread = alphaBits, grey
	case Intensity:
		spread = grey | 1<<24
	default:
		return
	}
	for i, word := range row {
		row[i] = word&kept | word&255*spread | set
	}
}

// A Kind is a way in which texture coordinates address images.
type Kind uint8

// The kinds.
const (
	OneD Kind = iota
	TwoD
	ThreeD
	Cube      // six square faces, towards +x, −x, +y, −y, +z and −z
	Rectangle // one level, whose coordinates count texels
)

// Dimensions returns the number of axes that an image has.
func (k Kind) Dimensions() int { return [...]int{1, 2, 3, 2, 2}[k] }

// Faces returns the number of images that a level has.
func (k Kind) Faces() int {
	if k == Cube {
		return 6
	}
	return 1
}

// A Shape is the size and format of an image. The zero value is that of one that is not there.
type Shape struct {
	Width, Height, Depth int // without the border, and 1 along an axis that is not used
	Border               int // 0 or 1
	Format               Format
	SRGB                 bool // red, green and blue are decoded before they are filtered
}

// Texels returns how many there are within the border.
func (s Shape) Texels() int { return s.Width * s.Height * s.Depth }

// Half returns the shape of the next mipmap level, which for a single texel is the same.
func (s Shape) Half() Shape {
	s.Width, s.Height, s.Depth = max(s.Width/2, 1), max(s.Height/2, 1), max(s.Depth/2, 1)
	return s
}

func (s Shape) inside() Box { return Box{Max: [3]int{s.Width, s.Height, s.Depth}} }

// Bounds returns the box of all the texels in an image of kind k, with those of the border.
func (s Shape) Bounds(k Kind) Box {
	b := s.inside()
	for axis := range k.Dimensions() {
		b.Min[axis], b.Max[axis] = -s.Border, b.Max[axis]+s.Border
	}
	return b
}
