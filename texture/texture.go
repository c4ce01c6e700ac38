package texture

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A Filter says how a colour is read from between texels, or between mipmap levels.
type Filter uint8

// The filters.
const (
	Linear  Filter = iota // a weighted mean of the neighbours
	Nearest               // the nearest one alone
)

// A Wrap says what lies outside the range 0 to 1 of a texture coordinate.
type Wrap uint8

// The wrap modes.
const (
	Repeat      Wrap = iota
	Mirror           // every other repetition is reversed
	ClampToEdge      // the outermost texels go on for ever
	Clamp            // likewise, but a linear filter blends them with the border colour
)

// Sampling says how a texture is read. The zero value repeats it and filters it trilinearly.
type Sampling struct {
	Magnify Filter // where a texel is larger than a pixel
	Minify  Filter // where it is smaller
	Mipmap  Filter // between levels, if there are several

	Wrap   [3]Wrap // of s, t and r
	Border [4]float32
	Bias   float32 // added to the level of detail
}

func (s *Sampling) check() error {
	if filter := max(s.Magnify, s.Minify, s.Mipmap); filter > Nearest {
		return fmt.Errorf("texture: a filter is %d, but it must be Linear or Nearest", filter)
	}
	if wrap := slices.Max(s.Wrap[:]); wrap > Clamp {
		return fmt.Errorf("texture: a wrap mode is %d, but it must be Repeat, Mirror, ClampToEdge or Clamp", wrap)
	}
	return nil
}

// A Texture is an image and its mipmaps, laid out for sampling. It never changes, so any number of
// goroutines may read it. Make one with [New]: the zero value has no size, and is transparent black.
type Texture struct {
	// Every level has a border one texel wide, filled as the wrap modes ask. A linear filter then
	// finds its neighbours side by side, wherever it is.
	texels []uint32
	levels levels

	size            vecmath.Vec3 // of level 0, and 0 along an axis that is not used
	bias, threshold float32
	lastLevel       float32
	wrap            [3]Wrap

	traits                       batch.TextureTraits
	solid                        bool
	magnifyNearest, minNearest   bool
	mipmapNearest, mipmapsLinear bool
}

// levels holds the layout of each, up to the 15 that MaxSize makes.
type levels struct {
	width, height, depth [16]float32
	first, row, layer    [16]int32 // the index of the border's first texel, and the steps to the next row and layer
}

// New prepares a texture that is addressed by 1, 2 or 3 coordinates. Each level after the first
// must be half the size of the one before, as Image.Mipmaps makes them. The images are copied.
func New(dimensions int, levels []*Image, s Sampling) (*Texture, error) {
	if err := checkLevels(dimensions, levels); err != nil {
		return nil, err
	}
	if err := s.check(); err != nil {
		return nil, err
	}
	t := &Texture{
		bias: s.Bias, lastLevel: float32(len(levels) - 1), wrap: s.Wrap, solid: dimensions == 3,
		magnifyNearest: s.Magnify == Nearest, minNearest: s.Minify == Nearest,
		mipmapNearest: len(levels) > 1 && s.Mipmap == Nearest,
		mipmapsLinear: len(levels) > 1 && s.Mipmap != Nearest,
	}
	if len(levels) > 1 && t.minNearest && !t.magnifyNearest {
		t.threshold = 0.5 // so that a minified texture never looks sharper (OpenGL 1.5, section 3.8.9)
	}
	size := [3]float32{float32(levels[0].Width), float32(levels[0].Height), float32(levels[0].Depth)}
	for axis := dimensions; axis < 3; axis++ {
		size[axis], t.wrap[axis] = 0, ClampToEdge
	}
	t.size = vecmath.V3(size)

	margin, total := dimensions/3, 0 // only a solid texture has a border before and behind it
	for _, m := range levels {
		total += (m.Width + 2) * (m.Height + 2) * (m.Depth + 2*margin)
	}
	const overread = 3 // texels are fetched four at a time
	t.texels = make([]uint32, 0, total+overread)
	for number, m := range levels {
		t.appendLevel(number, m, margin, vecmath.PackColor(vecmath.V4(s.Border)))
	}
	t.traits.Leveled = len(levels) > 1 || s.Magnify != s.Minify
	t.traits.Opaque = !slices.ContainsFunc(t.texels, func(texel uint32) bool { return texel>>24 != 0xFF })
	t.texels = t.texels[:total+overread]
	return t, nil
}

func checkLevels(dimensions int, levels []*Image) error {
	if dimensions < 1 || dimensions > 3 || len(levels) == 0 {
		return fmt.Errorf("texture: there are %d dimensions and %d levels, but there must be 1 to 3, and at least 1", dimensions, len(levels))
	}
	for i, m := range levels {
		if err := m.check(); err != nil {
			return err
		}
		if dimensions < 3 && m.Depth > 1 || dimensions < 2 && m.Height > 1 {
			return fmt.Errorf("texture: %dx%dx%d texels do not fit in %d dimensions", m.Width, m.Height, m.Depth, dimensions)
		}
		if i > 0 && levels[i-1].Width*levels[i-1].Height*levels[i-1].Depth == 1 {
			return fmt.Errorf("texture: level %d follows a level of one texel, which must be the last", i)
		}
		if before := levels[max(i-1, 0)]; i > 0 && (m.Width != halve(before.Width) || m.Height != halve(before.Height) || m.Depth != halve(before.Depth)) {
			return fmt.Errorf("texture: level %d is not half the size of level %d", i, i-1)
		}
	}
	return nil
}

func (t *Texture) appendLevel(number int, m *Image, margin int, border uint32) {
	l := &t.levels
	l.width[number], l.height[number], l.depth[number] = float32(m.Width), float32(m.Height), float32(m.Depth)
	l.first[number], l.row[number], l.layer[number] = int32(len(t.texels)), int32(m.Width+2), int32((m.Width+2)*(m.Height+2))
	for z := -margin; z < m.Depth+margin; z++ {
		for y := -1; y <= m.Height; y++ {
			out := t.texels[len(t.texels):][:m.Width+2]
			t.texels = t.texels[:len(t.texels)+len(out)]
			for x := range out {
				out[x] = border
			}
			fromY, okY := t.wrap[1].index(y, m.Height)
			fromZ, okZ := t.wrap[2].index(z, m.Depth)
			if !okY || !okZ {
				continue
			}
			row := m.row(fromY, fromZ)
			for x := range m.Width {
				out[1+x] = binary.LittleEndian.Uint32(row[4*x:])
			}
			for _, x := range [2]int{-1, m.Width} {
				if from, ok := t.wrap[0].index(x, m.Width); ok {
					out[1+x] = out[1+from]
				}
			}
		}
	}
}

// index returns the texel that stands at i, which is at most one step outside the image. It
// returns false where the border colour does.
func (w Wrap) index(i, size int) (int, bool) {
	if w == Repeat {
		return (i + size) % size, true
	}
	return min(max(i, 0), size-1), w != Clamp || i >= 0 && i < size
}

// Size returns the texels along each axis of level 0, and 0 for an axis that is not used. A change
// in texture coordinates, multiplied by it, is a distance in texels.
func (t *Texture) Size() [3]float32 { return t.size.Array() }
