package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A blender combines packed colours. It works on two channels at a time, the even bytes and then
// the odd ones, so that each has 16 bits to grow into.
type blender struct {
	on       bool
	over     bool // the factors are the source's alpha and 1 minus that
	adds     bool // they are 1, or if it is weighted the source's alpha, and 1
	weighted bool
	scalar   bool // each factor is the same for all four channels
	masked   bool // some bits are protected
	source   [2]Factor
	dest     [2]Factor // of colour and of alpha
	constant uint32
	protect  uint32 // the bits that keep their value
	opaque   uint32 // the bits that always read as set

	// See equation.go.
	unusual, logical, intensity bool
	equations                   [2]batch.Equation
	truth                       [4]uint32
}

const evenBytes = 0x00FF00FF

func newBlender(s *State, opaque uint32) blender {
	b := blender{
		source:   [2]Factor{s.Blend.Source, s.Blend.SourceAlpha},
		dest:     [2]Factor{s.Blend.Destination, s.Blend.DestinationAlpha},
		constant: vecmath.PackColor(vecmath.V4(s.Blend.Constant)),
		protect:  channelBits(s.Protect) &^ opaque, opaque: opaque,
	}
	b.on = s.Blend.On && (b.source != [2]Factor{One, One} || b.dest != [2]Factor{Zero, Zero})
	b.masked = b.protect != 0
	b.over = b.source == [2]Factor{SourceAlpha, SourceAlpha} && b.dest == [2]Factor{OneMinusSourceAlpha, OneMinusSourceAlpha}
	b.weighted = b.source == [2]Factor{SourceAlpha, SourceAlpha}
	b.adds = (b.weighted || b.source == [2]Factor{One, One}) && b.dest == [2]Factor{One, One}
	b.scalar = b.source[0] == b.source[1] && b.dest[0] == b.dest[1] && b.source[0].scalar() && b.dest[0].scalar()
	return b
}

func (f Factor) scalar() bool {
	base := f &^ 1
	return base == Zero || base == SourceAlpha || base == DestinationAlpha || base == ConstantAlpha
}

// blend returns what a pixel becomes when a fragment lands on it (OpenGL 1.5, section 4.1.8).
func (b *blender) blend(source, dest uint32) uint32 {
	dest |= b.opaque
	result := source
	switch {
	case !b.on:
	case b.over:
		alpha := source >> 24
		even := (source&evenBytes)*alpha + (dest&evenBytes)*(255-alpha)
		odd := lanes.OddBytes(source)*alpha + lanes.OddBytes(dest)*(255-alpha)
		result = lanes.Over255(even) | lanes.Over255(odd)<<8
	case b.adds:
		if b.weighted {
			result = scale(source, source>>24)
		}
		result = lanes.AddBytes(result, dest)
	case b.scalar:
		s, d := b.factor(b.source[0], source, dest)>>24, b.factor(b.dest[0], source, dest)>>24
		result = lanes.AddBytes(scale(source, s), scale(dest, d))
	default:
		const alpha = 0xFF << 24
		s := b.factor(b.source[0], source, dest)&^alpha | b.factor(b.source[1], source, dest)&alpha
		d := b.factor(b.dest[0], source, dest)&^alpha | b.factor(b.dest[1], source, dest)&alpha
		result = lanes.AddBytes(multiply(source, s)|multiply(source>>8, s>>8)<<8, multiply(dest, d)|multiply(dest>>8, d>>8)<<8)
	}
	if b.masked {
		result = result&^b.protect | dest&b.protect
	}
	return result
}

// factor returns a weight for each channel, packed.
func (b *blender) factor(f Factor, source, dest uint32) uint32 {
	const everyByte = 0x01010101
	var weights uint32
	switch f & 0xFE {
	case SourceColor:
		weights = source
	case SourceAlpha:
		weights = source >> 24 * everyByte
	case DestinationColor:
		weights = dest
	case DestinationAlpha:
		weights = dest >> 24 * everyByte
	case ConstantColor:
		weights = b.constant
	case ConstantAlpha:
		weights = b.constant >> 24 * everyByte
	case SourceAlphaSaturate:
		weights = min(source>>24, ^dest>>24)*everyByte | 0xFF<<24
	}
	if f&1 != 0 {
		weights = ^weights
	}
	return weights
}

// multiply returns the even bytes of a, each weighted by that of b.
func multiply(a, b uint32) uint32 {
	return lanes.Over255((a&0xFF)*(b&0xFF) | (a&0xFF0000)*(b>>16&0xFF))
}

// scale returns a colour with all its channels weighted alike.
func scale(color, weight uint32) uint32 {
	return lanes.Over255((color&evenBytes)*weight) | lanes.Over255(lanes.OddBytes(color)*weight)<<8
}
