package texture

import (
	"fmt"
	"slices"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/texels"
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
type Texture texels.Sampler

func (t *Texture) sampler() *texels.Sampler { return (*texels.Sampler)(t) }

// New prepares a texture that is addressed by 1, 2 or 3 coordinates. Each level after the first
// must be half the size of the one before, as Image.Mipmaps makes them. The images are copied.
func New(dimensions int, levels []*Image, s Sampling) (*Texture, error) {
	if err := checkLevels(dimensions, levels); err != nil {
		return nil, err
	}
	if err := s.check(); err != nil {
		return nil, err
	}
	store, client := texels.NewStore(texels.OneD+texels.Kind(dimensions-1), len(levels)), texels.NewClient(nil)
	for number, m := range levels {
		m.copyTo(store, client, number)
	}
	t, _ := store.Sampler(client, &texels.Sampling{
		MaxLevel: len(levels) - 1, Bias: s.Bias, MaxLOD: texels.MaxLevels, Border: s.Border,
		Wrap:           [3]texels.Wrap{texels.Wrap(s.Wrap[0]), texels.Wrap(s.Wrap[1]), texels.Wrap(s.Wrap[2])},
		MagnifyNearest: s.Magnify == Nearest, MinifyNearest: s.Minify == Nearest, MipmapsNearest: s.Mipmap == Nearest,
	})
	return (*Texture)(t), nil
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

func halve(size int) int { return max(size/2, 1) }

// Size returns the texels along each axis of level 0, and 0 for an axis that is not used. A change
// in texture coordinates, multiplied by it, is a distance in texels.
func (t *Texture) Size() [3]float32 { return t.sampler().Size() }

// At returns the filtered colour at the coordinates s, t and r. The level of detail is log₂ of the
// texels that one pixel spans: 0 or less reads the full image.
func (t *Texture) At(coordinates [3]float32, level float32) [4]float32 {
	return vecmath.UnpackColor(t.sampler().At(vecmath.V3(coordinates), level)).Array()
}

// Batch is for limn's pipeline only. It samples the texture under n fragments.
func (t *Texture) Batch(b *batch.Points, n int) { t.sampler().Batch(b, n) }

// Traits is for limn's pipeline only. It says what work the texture can spare it.
func (t *Texture) Traits() batch.TextureTraits { return t.sampler().Traits() }
