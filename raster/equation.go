package raster

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/target"
)

// setUnusual prepares b for other equations than addition, for logical operations, and for a buffer of
// intensities.
func (b *blender) setUnusual(s *State, o *batch.Output, colors *target.Buffer) {
	every := func(set bool) uint32 { return channelBits([4]bool{set, set, set, set}) }
	switch l := o.Logic; {
	case l.On:
		b.on, b.unusual, b.logical = true, true, true
		b.truth = [4]uint32{every(l.Both), every(l.SourceOnly), every(l.DestinationOnly), every(l.Neither)}
	case s.Blend.On:
		b.equations, b.intensity = o.Equations, colors != nil && colors.Format() == target.Intensity
		b.unusual = b.equations != [2]batch.Equation{} || b.intensity
		b.on = b.on || b.unusual
	}
}

// combine is blend for any settings (OpenGL 1.5, sections 4.1.8 and 4.1.10).
func (b *blender) combine(source, dest uint32) uint32 {
	var result uint32
	if !b.unusual {
		result = b.blend(source, dest)
	} else {
		dest |= b.opaque
		if b.intensity {
			dest = (dest & 0xFF) * 0x01010101
		}
		if b.logical {
			result = source&dest&b.truth[0] | source&^dest&b.truth[1] | dest&^source&b.truth[2] | b.truth[3]&^(source|dest)
		} else {
			const alpha = 0xFF << 24
			result = b.equate(0, source, dest)&^alpha | b.equate(1, source, dest)&alpha
		}
		result = result&^b.protect | dest&b.protect
	}
	return result
}

// equate blends all four channels by the settings of colour, 0, or of alpha, 1.
func (b *blender) equate(part int, source, dest uint32) uint32 {
	e := b.equations[part]
	sourceEven, sourceOdd, destEven, destOdd := source&evenBytes, lanes.OddBytes(source), dest&evenBytes, lanes.OddBytes(dest)
	if e < batch.Minimum {
		s, d := b.factor(b.source[part], source, dest), b.factor(b.dest[part], source, dest)
		sourceEven, sourceOdd = multiply(source, s), multiply(source>>8, s>>8)
		destEven, destOdd = multiply(dest, d), multiply(dest>>8, d>>8)
	}
	return join(e, sourceEven, destEven) | join(e, sourceOdd, destOdd)<<8
}

// join applies an equation to both halves of two words.
func join(e batch.Equation, source, dest uint32) uint32 {
	var result uint32
	switch e {
	case batch.Sum:
		result = lanes.AddBytes(source, dest)
	case batch.Difference:
		result = excess(source, dest)
	case batch.ReverseDifference:
		result = excess(dest, source)
	case batch.Minimum:
		result = source - excess(source, dest)
	case batch.Maximum:
		result = dest + excess(source, dest)
	}
	return result
}

// excess returns a − b in both halves of a word, or 0 where that is negative.
func excess(a, b uint32) uint32 {
	const ninthBits = 0x01000100
	difference := (a | ninthBits) - b
	positive := difference & ninthBits
	return difference & (positive - positive>>8)
}
