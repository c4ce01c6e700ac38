package builder

import (
	"math"
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// This file works out what a file's colours mean from their values, which headers often belie.

// normalizeColors brings colours into [0, 1] from whichever of the usual ranges they fit. An alpha
// that is invisible everywhere was never filled in.
func normalizeColors(colors [][4]float32) {
	var rgb, alpha extent
	for _, c := range colors {
		rgb.add(c[0], c[1], c[2])
		alpha.add(c[3])
	}
	top, opaque := rgb.full(), alpha.full()
	level := func(x, full float32) float32 { return min(max(0, x)/full, 1) }
	for i, c := range colors {
		if c == noColor {
			continue
		}
		if alpha.highest < 0.5/255 {
			c[3] = 1
		}
		colors[i] = [4]float32{level(c[0], top), level(c[1], top), level(c[2], top), level(c[3], opaque)}
	}
}

// An extent is what the values of some channels say about their range.
type extent struct {
	highest   float32
	fractions bool
}

func (e *extent) add(values ...float32) {
	for _, x := range values {
		e.highest, e.fractions = max(e.highest, x), e.fractions || x != vecmath.Floor(x)
	}
}

// full returns the value that stands for full intensity. Colours that were computed overshoot it.
func (e *extent) full() float32 {
	switch {
	case e.highest < 2, e.highest <= 10 && e.fractions:
		return 1
	case e.highest < 2*255:
		return 255
	}
	return 65535
}

// ChooseColors decides between the colours of corners and those of positions, for a format whose
// files may have both. MeshLab saves both, and the ones that were not painted are one grey throughout.
// If both were, the positions' stand.
func (b *Builder) ChooseColors() {
	if b.positionColors != nil && (!blank(b.positionColors) || blank(b.colors)) {
		b.colors, b.cornerColors = nil, nil
	}
}

func blank(colors [][4]float32) bool {
	return !slices.ContainsFunc(colors, func(c [4]float32) bool { return c != colors[0] || c[0] != c[1] || c[1] != c[2] })
}

// RecoverNormals turns the positions' colours into normals if that is what they are, for a format in
// which both would stand in the same place. A corner that has a normal keeps it.
func (b *Builder) RecoverNormals() {
	if !areNormals(b.positionColors) {
		return
	}
	given := len(b.normals)
	for _, c := range b.positionColors {
		b.AddNormal(float64(c[0]), float64(c[1]), float64(c[2]))
	}
	numbers := make([]uint32, len(b.cornerPositions))
	for i, position := range b.cornerPositions {
		if numbers[i] = entry(b.cornerNormals, i, given); numbers[i] == 0 {
			numbers[i] = uint32(given) + position
		}
	}
	b.cornerNormals, b.positionColors = numbers, nil
}

// areNormals reports whether some triples cannot be colours. Filtering leaves a colour a little
// below zero here and there, so one negative number is proof only among vectors of length 1.
func areNormals(triples [][4]float32) bool {
	var count, unit, negative, farNegative int
	for _, c := range triples {
		if c != noColor && c[3] != 1 { // A normal has no fourth number.
			return false
		}
		length := vecmath.Vec3d{X: float64(c[0]), Y: float64(c[1]), Z: float64(c[2])}.Length()
		if length == 0 {
			continue
		}
		count++
		if math.Abs(length-1) < 0.02 {
			unit++
		}
		lowest := float64(min(c[0], c[1], c[2]))
		if lowest < -0.01 {
			negative++
		}
		if lowest < -max(length/2, 0.1) {
			farNegative++
		}
	}
	return negative > 0 && count-unit <= count/10 || farNegative > count/8
}
