package texels

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A Wrap says what lies outside the range 0 to 1 of a texture coordinate.
type Wrap uint8

// The wrap modes. Package texture's have the same values.
const (
	Repeat        Wrap = iota
	Mirror             // every other repetition is reversed
	ClampToEdge        // the outermost texels go on for ever
	Clamp              // likewise, but a linear filter blends them with the border
	ClampToBorder      // the border goes on for ever
)

// Sampling says how a store's images are read.
type Sampling struct {
	BaseLevel, MaxLevel int // the same, if no mipmaps are used

	Bias, MinLOD, MaxLOD float32    // added to the level of detail, and its limits after that
	Anisotropy           float32    // the most samples for one fragment
	Border               [4]float32 // for images that have none of their own; a depth is its red

	Wrap                                          [3]Wrap // of s, t and r
	MagnifyNearest, MinifyNearest, MipmapsNearest bool

	// These apply to depths.
	DepthAs Format // Luminance, Intensity or Alpha
	Compare bool   // the result is 1 or 0, by how r compares with the texel
	// Passes says whether it is 1 where r is less than the texel, equal to it, and greater.
	Passes [3]bool
}

// A Sampler filters images. It holds no texels of its own, and never changes, so any number of
// goroutines may use it.
type Sampler struct {
	texels []uint32
	levels levels

	size            vecmath.Vec3 // of the first level, and 0 along an axis that is not used
	bias, threshold float32
	minLOD, maxLOD  float32
	lastLevel       float32
	s, t, r         axis
	border          uint32
	depth           depthSettings

	traits                       batch.TextureTraits
	images                       readiness
	method                       method
	solid, rectangle             bool
	limited                      bool // minLOD or maxLOD makes a difference
	colorBorder                  bool // the filter may reach the border colour
	scattered                    bool // the texels around a place may not lie side by side
	magnifyNearest, minNearest   bool
	oneTexel                     bool // no filter looks at a texel's neighbours
	mipmapNearest, mipmapsLinear bool
}

// readiness is what a sampler assumes of its images, beside their places.
type readiness struct {
	count  int
	opaque bool
	padded bool // their margins are as it needs them
}

// levels holds the layout of each.
type levels struct {
	width, height, depth [16]float32
	first, row, layer    [16]int32 // as in a slot; a cube's faces are its layers
}

func newSampler(k Kind, images []image, how *Sampling, state readiness) *Sampler {
	base, count := &images[0], len(images)/k.Faces()
	t := &Sampler{
		texels: base.slot.block.sampled, images: state, border: borderWord(base.Format, how.Border),
		bias: how.Bias, minLOD: how.MinLOD, maxLOD: how.MaxLOD, lastLevel: float32(count - 1),
		solid: k == ThreeD, rectangle: k == Rectangle, limited: !(how.MinLOD <= 0 && how.MaxLOD >= MaxLevels),
		magnifyNearest: how.MagnifyNearest, minNearest: how.MinifyNearest,
		oneTexel:      how.MagnifyNearest && how.MinifyNearest,
		mipmapNearest: count > 1 && how.MipmapsNearest, mipmapsLinear: count > 1 && !how.MipmapsNearest,
	}
	if count > 1 && t.minNearest && !t.magnifyNearest {
		t.threshold = 0.5 // so that a minified texture never looks sharper (OpenGL 1.5, section 3.8.9)
	}
	for i := range count {
		l, s := &t.levels, images[i*k.Faces()].slot
		l.width[i], l.height[i], l.depth[i] = float32(s.shape.Width), float32(s.shape.Height), float32(s.shape.Depth)
		l.first[i], l.row[i], l.layer[i] = int32(s.first), int32(s.row), int32(s.layer)
		if k == Cube {
			l.layer[i] = int32(s.size)
		}
	}

	size, wraps := [3]float32{float32(base.Width), float32(base.Height), float32(base.Depth)}, how.Wrap
	if t.rectangle {
		size = [3]float32{1, 1}
	}
	for i := k.Dimensions(); i < 3; i++ {
		size[i], wraps[i] = 0, ClampToEdge
	}
	t.size, t.s, t.t, t.r = vecmath.V3(size), newAxis(wraps[0]), newAxis(wraps[1]), newAxis(wraps[2])
	widest := max(wraps[0], wraps[1], wraps[2])
	t.oneTexel = t.oneTexel && widest != ClampToBorder
	t.colorBorder = widest >= Clamp && !t.oneTexel && base.Border == 0
	t.scattered = !state.padded && min(wraps[0], wraps[1]) == Repeat
	if !state.padded || t.rectangle || widest == ClampToBorder {
		t.method = generalColors
	}

	t.traits = batch.TextureTraits{
		Leveled: count > 1 || t.magnifyNearest != t.minNearest,
		Opaque:  state.opaque && (!t.colorBorder || t.border >= alphaBits),
		Cube:    k == Cube, Anisotropy: how.Anisotropy,
	}
	if base.Format.IsDepth() {
		t.method += paddedDepths
		t.readDepths(how)
	}
	return t
}

// Size returns what a change in texture coordinates is multiplied by to give a distance in texels.
// It is 0 for an axis that is not used, and for all three if t is the zero value.
func (t *Sampler) Size() [3]float32 { return t.size.Array() }

// Traits says what work the texture asks of the pipeline, and what it can spare it.
func (t *Sampler) Traits() batch.TextureTraits { return t.traits }

// Batch samples the texture under n fragments. A cube's coordinates are s and t on a face, the
// number of that face, and the q that a depth is compared with.
func (t *Sampler) Batch(b *batch.Points, n int) {
	switch {
	case t.method == paddedColors && !t.solid && !t.magnifyNearest && !t.minNearest:
		sampleLinearly(t, b, n)
	case t.method == paddedColors:
		sample(t, b, n)
	case t.method == generalColors:
		sampleGenerally(t, b, n)
	case t.method == paddedDepths:
		sampleDepths(t, b, n)
	default:
		sampleDepthsGenerally(t, b, n)
	}
}

// At returns one packed colour, at a level of detail.
func (t *Sampler) At(coordinates vecmath.Vec3, detail float32) uint32 {
	if t.texels == nil {
		return 0
	}
	return t.filter(coordinates.WithW(1), detail, t.method)
}
