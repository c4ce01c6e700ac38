package pixel

import "math"

// A Transfer is the arithmetic that pixels go through on their way in or out (OpenGL 1.5, section
// 3.6.5). A nil one changes nothing, and turns every colour index into transparent black.
type Transfer struct {
	Modes
	Maps [MapCount][]float32 // an empty one has the single entry 0
}

// Modes are the settings of a [Transfer], but for its maps.
type Modes struct {
	Scale, Bias             [4]float32
	DepthScale, DepthBias   float32
	IndexShift, IndexOffset int
	MapColor, MapStencil    bool
}

// A Map names a look-up table.
type Map uint8

// The maps. Those up to IndexToAlpha have a length that is a power of two.
const (
	IndexToIndex Map = iota
	StencilToStencil
	IndexToRed
	IndexToGreen
	IndexToBlue
	IndexToAlpha
	RedToRed
	GreenToGreen
	BlueToBlue
	AlphaToAlpha

	MapCount
)

// changes reports whether pixels of a format need the transfer.
func (t *Transfer) changes(f Format) bool {
	switch {
	case f == ColorIndex:
		return true
	case t == nil:
		return false
	case f.holdsLight():
		return t.MapColor || t.Scale != [4]float32{1, 1, 1, 1} || t.Bias != [4]float32{}
	}
	return f != Stencil && (t.DepthScale != 1 || t.DepthBias != 0) ||
		f != Depth && (t.MapStencil || t.IndexShift != 0 || t.IndexOffset != 0)
}

// apply transfers pixels of a format. It clamps nothing.
func (t *Transfer) apply(f Format, groups []group) {
	switch {
	case !t.changes(f):
	case t == nil:
		clear(groups)
	case f == ColorIndex:
		for i := range groups {
			at := t.shifted(groups[i][index])
			for c := range Map(4) {
				groups[i][c] = lookUp(t.Maps[IndexToRed+c], at)
			}
		}
	case f.holdsLight():
		for i := range groups {
			t.applyToColor(&groups[i])
		}
	default:
		for i := range groups {
			g := &groups[i]
			g[depth] = float64(g[depth]*float64(t.DepthScale)) + float64(t.DepthBias)
			at := t.shifted(g[index])
			if g[index] = float64(at); t.MapStencil {
				g[index] = lookUp(t.Maps[StencilToStencil], at)
			}
		}
	}
}

func (t *Transfer) applyToColor(g *group) {
	for c := range Map(4) {
		g[c] = float64(g[c]*float64(t.Scale[c])) + float64(t.Bias[c])
		if table := t.Maps[RedToRed+c]; t.MapColor && len(table) > 0 {
			g[c] = float64(table[int(math.RoundToEven(saturate(g[c])*float64(len(table)-1)))])
		} else if t.MapColor {
			g[c] = 0
		}
	}
}

// shifted applies the shift and offset to an index, which has 32 bits and no fraction.
func (t *Transfer) shifted(value float64) int32 {
	i := int32(whole(value))
	if t.IndexShift >= 0 {
		i <<= t.IndexShift
	} else {
		i >>= -max(t.IndexShift, -32)
	}
	return i + int32(t.IndexOffset)
}

// lookUp returns the entry that the low bits of an index choose.
func lookUp(table []float32, at int32) float64 {
	if len(table) == 0 {
		return 0
	}
	return float64(table[int(at)&(len(table)-1)])
}

// whole returns the low 32 bits of the whole part of x, and 0 for NaN.
func whole(x float64) uint32 {
	if math.Abs(x) < 1<<62 {
		return uint32(int64(x))
	}
	return 0
}

// saturate limits x to [0, 1], and turns NaN into 0.
func saturate(x float64) float64 {
	if x > 0 {
		return min(x, 1)
	}
	return 0
}
