package pixel

import (
	"encoding/binary"
	"math"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// groupsAtOnce is how many pixels the general path holds as numbers.
const groupsAtOnce = 32

// Unpack fills words with the pixels of row y of layer z, from x on. Colours go through keep after
// the transfer. Depths alone, or stencil values alone, leave the rest of each word as it is.
func (im *Image) Unpack(words []uint32, x, y, z int, t *Transfer, keep Swizzle) {
	if len(words) == 0 || direct && !t.changes(im.Format) && im.unpackDirectly(words, x, y, z, keep) {
		return
	}
	im.unpackGenerally(words, x, y, z, t)
	if im.Format.Kind() == Colors {
		keep.Apply(words, words)
	}
}

// unpackDirectly converts the common formats and types, and reports whether this was one.
func (im *Image) unpackDirectly(words []uint32, x, y, z int, keep Swizzle) bool {
	switch order, ok := im.byteOrder(); {
	case ok:
		expand(words, im.run(x, y, z, len(words)), order.inverse().then(keep))
	case im.Type.Fields() > 2:
		im.unpackFields(words, im.run(x, y, z, len(words)))
		keep.Apply(words, words)
	case im.BigEndian:
		return false
	case im.Format == RGBA && im.Type == Float32:
		unpackFloats(words, im.run(x, y, z, len(words)))
		keep.Apply(words, words)
	case im.Type == Packed248:
		mask := im.Format.Kind().mask()
		for i, word := range view[uint32](im.run(x, y, z, len(words))) {
			words[i] = words[i]&^mask | word&mask
		}
	default:
		return false
	}
	return true
}

// mask returns the bits of a word that pixels of the kind fill.
func (k Kind) mask() uint32 {
	return [...]uint32{Colors: 0xFFFFFFFF, Depths: 0xFFFFFF00, Stencils: 0xFF, DepthsAndStencils: 0xFFFFFFFF}[k]
}

func (im *Image) unpackGenerally(words []uint32, x, y, z int, t *Transfer) {
	var buffer [groupsAtOnce]group
	kind := im.Format.Kind()
	for ; len(words) > 0; x += groupsAtOnce {
		groups := buffer[:min(len(words), groupsAtOnce)]
		im.decode(groups, x, y, z)
		t.apply(im.Format, groups)
		for i := range groups {
			if g := &groups[i]; kind == Colors {
				words[i] = vecmath.PackColor(vecmath.Vec4{X: float32(g[red]), Y: float32(g[green]), Z: float32(g[blue]), W: float32(g[alpha])})
			} else {
				word := nearest(g[depth], batch.MaxDepth)<<8 | whole(g[index])&0xFF
				words[i] = words[i]&^kind.mask() | word&kind.mask()
			}
		}
		words = words[len(groups):]
	}
}

// nearest maps [0, 1] to the nearest of 0 to largest.
func nearest(x float64, largest uint32) uint32 {
	return uint32(math.Round(saturate(x) * float64(largest)))
}

// decode reads pixels as numbers (OpenGL 1.5, table 2.9).
func (im *Image) decode(groups []group, x, y, z int) {
	for i := range groups {
		groups[i] = group{alpha: 1}
	}
	if im.Type == Bit {
		for i := range groups {
			if at, mask := im.findBit(x+i, y, z); *at&mask != 0 {
				groups[i][index] = 1
			}
		}
		return
	}
	var buffer [4]component
	bytes, step, size, signed := im.run(x, y, z, len(groups)), im.bits()/8, im.Type.Size(), types[im.Type].signed
	for _, p := range im.components(&buffer) {
		largest := p.largest()
		for i := range groups {
			element := im.load(bytes[i*step+int(p.offset):], size)
			var value float64
			switch {
			case im.Type == Float32:
				value = float64(math.Float32frombits(element))
			case signed:
				if value = float64(int32(element<<(32-p.width)) >> (32 - p.width)); !p.isIndex {
					value = (float64(2*value) + 1) / float64(largest)
				}
			case p.isIndex:
				value = float64(element >> p.shift & largest)
			default:
				value = float64(element>>p.shift&largest) / float64(largest)
			}
			if g := &groups[i]; p.channel == luminance {
				g[red], g[green], g[blue] = value, value, value
			} else {
				g[p.channel] = value
			}
		}
	}
}

func (c Codec) load(bytes []byte, size int) uint32 {
	switch {
	case size == 1:
		return uint32(bytes[0])
	case size == 2 && c.BigEndian:
		return uint32(binary.BigEndian.Uint16(bytes))
	case size == 2:
		return uint32(binary.LittleEndian.Uint16(bytes))
	case c.BigEndian:
		return binary.BigEndian.Uint32(bytes)
	}
	return binary.LittleEndian.Uint32(bytes)
}
