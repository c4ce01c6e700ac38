package raster

import "image"

// A State says which of a primitive's fragments reach the framebuffer, and how they are combined
// with what is there. The tests run in the order of the fields (OpenGL 1.5, section 4.1). The zero
// value draws every fragment as it is.
type State struct {
	// Scissor, if Scissored, holds the pixels that may change. Like all window coordinates, it has
	// y = 0 at the bottom.
	Scissor   image.Rectangle
	Scissored bool

	Alpha   AlphaTest
	Stencil StencilTest
	Depth   DepthTest
	Blend   Blend

	Protect [4]bool // the channels that keep their value: red, green, blue, alpha
}

// A Comparison decides a test. A fragment's value stands on its left.
type Comparison uint8

// The comparisons, in OpenGL's order.
const (
	Never Comparison = iota
	Less
	Equal
	LessOrEqual
	Greater
	NotEqual
	GreaterOrEqual
	Always
)

// An AlphaTest compares a fragment's alpha with a reference, both rounded to 8 bits.
type AlphaTest struct {
	On        bool
	Pass      Comparison
	Reference float32
}

// A DepthTest compares a fragment's depth with the stored one.
type DepthTest struct {
	On    bool
	Pass  Comparison
	Write bool // a fragment that passes stores its depth
}

// A StencilTest compares a reference with the stored stencil value, and then changes that value.
type StencilTest struct {
	On        bool
	Pass      Comparison
	Reference uint8
	Mask      uint8 // the bits that are compared
	WriteMask uint8 // the bits that may change

	OnFail, OnDepthFail, OnPass StencilOp
}

// A StencilOp is a change to a stencil value.
type StencilOp uint8

// The stencil operations. Increment and Decrement stop at 255 and 0.
const (
	Keep StencilOp = iota
	Reset
	Replace
	Increment
	Decrement
	Invert
	IncrementWrap
	DecrementWrap
)

// A Blend stores source·(its factor) + destination·(its factor), where the source is the fragment.
type Blend struct {
	On                            bool
	Source, Destination           Factor // of red, green and blue
	SourceAlpha, DestinationAlpha Factor
	Constant                      [4]float32
}

// A Factor is a weight in blending.
type Factor uint8

// The factors. Each odd one is 1 minus the one before it.
const (
	Zero Factor = iota
	One
	SourceColor
	OneMinusSourceColor
	SourceAlpha
	OneMinusSourceAlpha
	DestinationColor
	OneMinusDestinationColor
	DestinationAlpha
	OneMinusDestinationAlpha
	ConstantColor
	OneMinusConstantColor
	ConstantAlpha
	OneMinusConstantAlpha
	SourceAlphaSaturate // min(source alpha, 1 − destination alpha), and 1 for alpha itself
)

// A Clear sets buffers to one value.
type Clear struct {
	Scissor   image.Rectangle // as in State
	Scissored bool

	Color     [4]float32
	ColorMask [4]bool // the channels to set

	Depth     float32
	DepthMask bool // whether to set it

	Stencil     uint8
	StencilMask uint8 // the bits to set
}
