package ply

import (
	"errors"
	"math"
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// A Gaussian splat is read as a point at its centre, with its base colour and its opacity.

// findSplatColors gives splats their colour and opacity, unless they have ordinary ones too.
func (e *element) findSplatColors() {
	if !slices.ContainsFunc(e.properties, func(p property) bool { return p.name == "f_dc_0" || p.name == "scale_0" }) {
		return
	}
	has := e.roles()
	for i := range e.properties {
		prop := &e.properties[i]
		switch k := slices.Index([]string{"f_dc_0", "f_dc_1", "f_dc_2"}, prop.name); {
		case prop.length != none:
		case k >= 0 && !has.all(color):
			prop.role, prop.decode = red+role(k), harmonicColor
		case prop.name == "opacity" && !has.all(1<<alpha):
			if prop.role = alpha; prop.value >= f32 {
				prop.decode = logistic
			}
		}
	}
}

// harmonicColor returns a colour channel, given the coefficient of the spherical harmonic of degree 0.
func harmonicColor(x float64) float64 {
	const harmonic = 0.5 / math.SqrtPi
	return min(0.5+float64(harmonic*x), 1)
}

// logistic returns the opacity that a logit stands for. math.Exp differs between processors.
func logistic(x float64) float64 {
	return 1 / (1 + float64(vecmath.Exp2(vecmath.Clamp(float32(-x*math.Log2E), -64, 64))))
}

// In SuperSplat's compressed form, each run of splats has a record of the element "chunk", with the
// bounds that their positions and, in later versions, their colours are fractions of.
const splatsInChunk = 256

// A chunk is the values of the roles from lowX on.
type chunk struct{ low, high, darkest, brightest [3]float64 }

var chunkRoles = map[string]role{
	"min_x": lowX, "min_y": lowX + 1, "min_z": lowX + 2, "max_x": highX, "max_y": highX + 1, "max_z": highX + 2,
	"min_r": lowRed, "min_g": lowRed + 1, "min_b": lowRed + 2, "max_r": highRed, "max_g": highRed + 1, "max_b": highRed + 2,
}

// findChunks prepares to read compressed splats.
func (p *parser) findChunks() error {
	for _, e := range p.elements[:slices.Index(p.elements, p.vertices)] {
		if e.name != "chunk" {
			continue
		}
		for i := range e.properties {
			if prop := &e.properties[i]; prop.length == none {
				prop.role = chunkRoles[prop.name]
			}
		}
		if e.roles().all(7<<lowX|7<<highX) && e.count >= (p.vertices.count+splatsInChunk-1)/splatsInChunk {
			p.chunkElement = e
			return nil
		}
	}
	return errors.New("the vertices are compressed Gaussian splats, but no chunk with bounds comes first for each 256 of them")
}

func (p *parser) addChunk(has roles) {
	r := &p.record
	c := chunk{low: [3]float64(r[lowX:]), high: [3]float64(r[highX:]), brightest: [3]float64{1, 1, 1}}
	if has.all(7<<lowRed | 7<<highRed) {
		c.darkest, c.brightest = [3]float64(r[lowRed:]), [3]float64(r[highRed:])
	}
	p.chunks = append(p.chunks, c)
}

// unpackSplat fills in the record's position and colour. The first has 11, 10 and 11 bits, from the top
// down, and the second a byte each for red, green, blue and opacity.
func (p *parser) unpackSplat() {
	r, c := &p.record, &p.chunks[p.Counts().Position/splatsInChunk]
	between := func(low, high, fraction float64) float64 { return low + float64((high-low)*fraction) }
	for k, f := range [3]struct{ shift, bits int }{{21, 11}, {11, 10}, {0, 11}} {
		r[posX+role(k)] = between(c.low[k], c.high[k], field(r[packedPosition], f.shift, f.bits))
		r[red+role(k)] = min(between(c.darkest[k], c.brightest[k], field(r[packedSplatColor], 24-8*k, 8)), 1)
	}
	r[alpha] = field(r[packedSplatColor], 0, 8)
}

// field returns some bits of a word, as a fraction of the most that they can hold.
func field(word float64, shift, bits int) float64 {
	most := int64(1)<<bits - 1
	return float64(int64(word)>>shift&most) / float64(most)
}
