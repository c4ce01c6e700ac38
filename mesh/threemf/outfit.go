package threemf

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// An outfit is a look in the builder's terms. Surface 0 leaves the colour to the slicer's settings.
type outfit struct {
	surface uint32
	corners [3]builder.Corner // without positions
}

// A finish is all that tells one material from another.
type finish struct {
	name  string
	color color.NRGBA

	texture *texture
	layers  [maxLayers]layer // that are baked into the texture, which is the one among them with no colour
	count   int
}

// A layer is what one group gives one corner.
type layer struct {
	color    color.NRGBA
	multiply bool
	base     bool // whether it is a material, whose alpha is its translucency
	textured bool
}

// A stack is a corner's layers, from the bottom up. Only the topmost texture is kept as one.
type stack struct {
	name    string
	layers  []layer
	texture *texture
	uv      [2]float64
}

// maxColorMaterials is how many plain colours become materials. Any more are vertex colours.
const maxColorMaterials = 256

func (r *reader) outfits(o *object) []outfit {
	if o.outfits == nil {
		o.outfits = make([]outfit, len(o.looks))
		for i, l := range o.looks {
			o.outfits[i] = r.outfit(o.part, l)
		}
	}
	return o.outfits
}

func (r *reader) outfit(p *part, l look) (o outfit) {
	if l.painted != 0 {
		return outfit{surface: r.filamentSurface(l.painted)}
	}
	if l.group == absent {
		return outfit{}
	}
	var stacks [3]stack
	var colors [3]color.NRGBA
	for k := range stacks {
		if g := p.groups[l.group]; g != nil && g.kind == "basematerials" {
			l.entries[k] = l.entries[0] // Materials do not shade into each other.
		}
		if !r.push(&stacks[k], p, p.groups[l.group], l.entries[k], false) {
			r.Warnf(0, "the properties %d are missing, unsupported or too few, so some triangles go without", l.group)
			return outfit{}
		}
		colors[k] = flatten(stacks[k].layers, nil)
	}

	switch first := &stacks[0]; {
	case len(first.layers) == 0: // Its texture is missing.
	case first.texture != nil:
		f := finish{name: cmp.Or(first.name, first.texture.path), color: white, texture: first.texture}
		f.count = copy(f.layers[:], first.layers)
		o.surface = r.surface(f)
		for k := range stacks {
			o.corners[k].TexCoord = r.AddTexCoord(stacks[k].uv[0], stacks[k].uv[1])
		}
	case colors[0] == colors[1] && colors[0] == colors[2] && (first.name != "" || len(r.surfaces) < maxColorMaterials):
		c := colors[0]
		o.surface = r.surface(finish{name: cmp.Or(first.name, fmt.Sprintf("#%02X%02X%02X", c.R, c.G, c.B)), color: c})
	default:
		o.surface = r.surface(finish{name: "vertex colours", color: white})
		for k, c := range colors {
			o.corners[k].Color = r.AddColor([4]float64{float64(c.R) / 255, float64(c.G) / 255, float64(c.B) / 255, float64(c.A) / 255})
		}
	}
	return o
}

// push adds the layers of a group's entry to a stack, and reports whether there is such an entry.
func (r *reader) push(s *stack, p *part, g *group, i index, multiply bool) (ok bool) {
	e := g.entry(i)
	if e == nil {
		return false
	}
	l := layer{color: e.color, multiply: multiply}
	switch g.kind {
	case "basematerials":
		s.name, l.base = e.name, true
	case "compositematerials":
		if l.color, l.base = g.mixture(e, p.groups[g.of]); !l.base {
			return false
		}
	case "texture2dgroup":
		if t := p.textures[g.of]; t == nil || !r.load(t) {
			return t != nil
		}
		for k := range s.layers {
			s.layers[k].textured = false
		}
		s.texture, s.uv = p.textures[g.of], e.uv
		l.color, l.textured = s.texture.mean, true
	case "multiproperties":
		for k, id := range g.members {
			inner, at := p.groups[id], index(0)
			if k < len(e.layers) {
				at = e.layers[k]
			}
			if inner == nil || inner.kind == g.kind || !r.push(s, p, inner, at, k > 0 && k <= len(g.multiply) && g.multiply[k-1]) {
				return false
			}
		}
		return true
	}
	s.layers = append(s.layers, l)
	return true
}

// flatten returns the colour of layers over white, with a texel, if one is given, for the textured one.
func flatten(layers []layer, texel *color.NRGBA) color.NRGBA {
	sum := white
	for _, l := range layers {
		c := l.color
		if l.textured && texel != nil {
			c = *texel
		}
		mix := func(over, under uint8) uint8 {
			return uint8((int(over)*int(c.A) + int(under)*(255-int(c.A)) + 127) / 255)
		}
		times := func(a, b uint8) uint8 { return uint8((int(a)*int(b) + 127) / 255) }
		switch {
		case l.base:
			sum = c
			sum.A = cmp.Or(c.A, 255) // Some writers leave every alpha at 0.
		case l.multiply:
			sum = color.NRGBA{R: times(c.R, sum.R), G: times(c.G, sum.G), B: times(c.B, sum.B), A: sum.A}
		default:
			sum = color.NRGBA{R: mix(c.R, sum.R), G: mix(c.G, sum.G), B: mix(c.B, sum.B), A: mix(255, sum.A)}
		}
	}
	return sum
}

// surface returns the number of the surface with a finish.
func (r *reader) surface(f finish) uint32 {
	if n, ok := r.numbers[f]; ok {
		return n
	}
	// The highlight is that of plastic.
	m := &mesh.Material{Name: f.name, Material: material.Material{Specular: [4]float32{0.2, 0.2, 0.2, 1}, Emission: [4]float32{3: 1}, Shininess: 48}}
	if f.texture != nil {
		m.ColorMap = r.baked(f.texture, slices.Clone(f.layers[:f.count]))
	}
	m.Diffuse = [4]float32{float32(f.color.R) / 255, float32(f.color.G) / 255, float32(f.color.B) / 255, float32(f.color.A) / 255}
	m.Ambient = m.Diffuse
	r.numbers[f] = uint32(len(r.surfaces))
	r.surfaces = append(r.surfaces, builder.Surface{Material: m})
	return r.numbers[f]
}

// baked returns a texture with the layers below and above it.
func (r *reader) baked(t *texture, layers []layer) *mesh.Map {
	if len(layers) == 1 && r.folder.Opaque(t.image) {
		return t.image
	}
	m, err := r.folder.Recolor(t.image, assets.Recoloring{Name: fmt.Sprint(layers)}, func(texel, _ color.NRGBA) color.NRGBA {
		return flatten(layers, &texel)
	})
	if err != nil {
		r.Warnf(0, "%v", err)
	}
	return m
}
