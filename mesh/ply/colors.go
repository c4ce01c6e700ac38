package ply

import (
	"math"

	"github.com/limn/limn/internal/model/builder"
)

// The range of colours is left to the builder, since writers put any range in any type.

func decoderFor(r role, t scalar) func(float64) float64 {
	switch {
	case r >= red && r <= alpha && t <= u8:
		return unsignedByte
	case r == packedColor && t == f32:
		return floatBits
	}
	return nil
}

// unsignedByte reads a uchar that was declared as a char.
func unsignedByte(x float64) float64 {
	if x < 0 {
		return x + 256
	}
	return x
}

// floatBits reads the Point Cloud Library's rgb, which is a word that is declared as a float. Text
// may have the word itself.
func floatBits(x float64) float64 {
	if x >= 1 && x < 1<<32 && x == math.Floor(x) {
		return x
	}
	return float64(math.Float32bits(float32(x)))
}

// colorOf returns the record's colour, if its element has one, in separate channels or in one word.
func (p *parser) colorOf(has roles) (rgba [4]float64, ok bool) {
	r := &p.record
	switch word := r[packedColor]; {
	case has.all(color):
		return [4]float64(r[red:]), true
	case has.all(1 << packedColor):
		return [4]float64{field(word, 16, 8), field(word, 8, 8), field(word, 0, 8), 1}, true
	}
	return rgba, false
}

// materialColor returns the builder's number for the colour of the record's material, or 0 if it has
// none. Materials usually come last, so the colour is filled in when they do.
func (p *parser) materialColor(has roles) uint32 {
	n := p.record[materialNumber]
	if !has.all(1<<materialNumber) || p.materials == nil || !(n >= 0 && n < float64(p.materials.count)) {
		return 0
	}
	return p.materialSlot(int64(n))
}

func (p *parser) materialSlot(n int64) uint32 {
	if p.materialSlots[n] == 0 {
		p.materialSlots[n] = p.ReserveColor()
	}
	return p.materialSlots[n]
}

// colorCorners gives a face's corners the colours in its list, which has three or four numbers for
// each corner, as MeshLab writes, or for the whole face.
func (p *parser) colorCorners(corners []builder.Corner) {
	size, step := len(p.faceColors), 0
	if n := len(corners); size == 3*n || size == 4*n {
		size /= n
		step = size
	}
	if size != 3 && size != 4 {
		return
	}
	for i := range corners {
		rgba := [4]float64{3: 1}
		copy(rgba[:], p.faceColors[i*step:][:size])
		corners[i].Color = p.AddColor(rgba)
	}
}
