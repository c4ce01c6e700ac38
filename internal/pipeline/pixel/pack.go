package pixel

import (
	"encoding/binary"
	"math"

	"github.com/limn/limn/internal/pipeline/batch"
)

// Pack writes words to row y of layer z, from x on, and touches no other pixel. The format must
// not be ColorIndex. Luminance is the sum of red, green and blue (OpenGL 1.5, section 4.3.2).
func (im *Image) Pack(words []uint32, x, y, z int, t *Transfer) {
	if len(words) > 0 && (!direct || t.changes(im.Format) || !im.packDirectly(words, x, y, z)) {
		im.packGenerally(words, x, y, z, t)
	}
}

// Words returns n pixels of row y, from x on, if Pack would only copy words there. The caller may then
// write them in place. Otherwise it returns nil.
func (im *Image) Words(x, y, n int, t *Transfer) []uint32 {
	if order, ok := im.byteOrder(); !direct || !ok || order.size != 4 || order.channels != Unchanged || t.changes(im.Format) {
		return nil
	}
	return view[uint32](im.run(x, y, 0, n))
}

// packDirectly converts the common formats and types, and reports whether this was one.
func (im *Image) packDirectly(words []uint32, x, y, z int) bool {
	switch order, ok := im.byteOrder(); {
	case ok:
		contract(im.run(x, y, z, len(words)), words, order)
	case im.BigEndian:
		return false
	case im.Type == Float32 && im.Format == Depth:
		packDepths(im.run(x, y, z, len(words)), words)
	case im.Type == Float32 && im.Format < Luminance:
		packFloats(im.run(x, y, z, len(words)), words, formatChannels[im.Format])
	case im.Format == DepthStencil:
		copy(im.run(x, y, z, len(words)), asBytes(words))
	default:
		return false
	}
	return true
}

func (im *Image) packGenerally(words []uint32, x, y, z int, t *Transfer) {
	var buffer [groupsAtOnce]group
	for ; len(words) > 0; x += groupsAtOnce {
		groups := buffer[:min(len(words), groupsAtOnce)]
		for i, word := range words[:len(groups)] {
			if im.Format.holdsLight() {
				for c := range groups[i] {
					groups[i][c] = float64(uint8(word>>(8*c))) / 255
				}
			} else {
				groups[i] = group{depth: float64(depthOf(word)), index: float64(word & 0xFF)}
			}
		}
		t.apply(im.Format, groups)
		im.encode(groups, x, y, z)
		words = words[len(groups):]
	}
}

// depthOf returns the depth in a word, from 0 to 1.
func depthOf(word uint32) float32 { return float32(int32(word>>8)) / batch.MaxDepth }

// encode writes numbers as pixels (OpenGL 1.5, tables 4.6 and 4.7).
func (im *Image) encode(groups []group, x, y, z int) {
	if im.Type == Bit {
		for i := range groups {
			im.SetBit(x+i, y, whole(groups[i][index])&1 != 0)
		}
		return
	}
	var buffer [4]component
	bytes, step, size := im.run(x, y, z, len(groups)), im.bits()/8, im.Type.Size()
	clear(bytes)
	for _, p := range im.components(&buffer) {
		largest := p.largest()
		if types[im.Type].signed {
			largest >>= 1
		}
		for i := range groups {
			g := &groups[i]
			value := g[red] + g[green] + g[blue]
			if p.channel != luminance {
				value = g[p.channel]
			}
			var element uint32
			switch {
			case im.Type == Float32 && p.isIndex:
				element = math.Float32bits(float32(int32(whole(value))))
			case im.Type == Float32:
				element = math.Float32bits(float32(saturate(value)))
			case p.isIndex:
				element = whole(value) & largest
			default:
				element = nearest(value, largest)
			}
			at := bytes[i*step+int(p.offset):]
			im.store(at, size, im.load(at, size)|element<<p.shift)
		}
	}
}

func (c Codec) store(bytes []byte, size int, element uint32) {
	switch {
	case size == 1:
		bytes[0] = byte(element)
	case size == 2 && c.BigEndian:
		binary.BigEndian.PutUint16(bytes, uint16(element))
	case size == 2:
		binary.LittleEndian.PutUint16(bytes, uint16(element))
	case c.BigEndian:
		binary.BigEndian.PutUint32(bytes, element)
	default:
		binary.LittleEndian.PutUint32(bytes, element)
	}
}
