package threemf

import (
	"encoding/hex"
	"image/color"
	"math"
	"strings"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/xmlscan"
	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/mesh"
)

// A group is a list of properties of one kind, from which triangles' corners choose.
type group struct {
	kind    string // its element's name
	entries []entry

	of       index   // the texture of a texture2dgroup, or the base materials of composites
	members  []index // the base materials that composites mix, or the groups that multiproperties layer
	multiply []bool  // for each layer after the first, whether it multiplies, or else is mixed by its alpha
}

// An entry has the fields of its group's kind.
type entry struct {
	name   string
	color  color.NRGBA
	uv     [2]float64
	shares []float64
	layers []index
}

// maxLayers bounds the work for one corner. Real files have two or three.
const maxLayers = 16

var (
	white = color.NRGBA{R: 255, G: 255, B: 255, A: 255}
	grey  = color.NRGBA{R: 204, G: 204, B: 204, A: 255}
)

func (r *reader) group(s *xmlscan.Scanner, kind string) *group {
	g := &group{kind: kind}
	switch kind {
	case "texture2dgroup":
		g.of = required(s, "texid")
	case "compositematerials":
		g.of, g.members = required(s, "matid"), indices(s, "matindices")
	case "multiproperties":
		g.members = indices(s, "pids")
		for method := range strings.FieldsSeq(string(s.Value("blendmethods"))) {
			g.multiply = append(g.multiply, method == "multiply")
		}
	}
	if len(g.members) > maxLayers {
		r.Warnf(0, "layers and shares past the limit of %d are left out", maxLayers)
		g.members = g.members[:maxLayers]
	}
	for name := range known(s) {
		var e entry
		switch name {
		case "base":
			e.name, e.color = string(s.Value("name")), r.color(s, "displaycolor")
		case "color":
			e.color = r.color(s, "color")
		case "tex2coord":
			e.uv = [2]float64{number(s, "u"), number(s, "v")}
		case "composite":
			e.shares = numbers(s, "values")
		case "multi":
			e.layers = indices(s, "pindices")
		default:
			continue
		}
		g.entries = append(g.entries, e)
	}
	return g
}

func (r *reader) color(s *xmlscan.Scanner, name string) color.NRGBA {
	c, ok := parseColor(string(s.Value(name)))
	if !ok {
		r.Warnf(0, "the colour %s is not #RRGGBB or #RRGGBBAA, so it is grey", printable.Quote(s.Value(name)))
	}
	return c
}

// parseColor reads sRGB, which is what limn lights, or returns grey.
func parseColor(text string) (c color.NRGBA, ok bool) {
	v, err := hex.DecodeString(strings.TrimPrefix(strings.TrimSpace(text), "#"))
	if err != nil || len(v) != 3 && len(v) != 4 {
		return grey, false
	}
	v = append(v, 255)
	return color.NRGBA{R: v[0], G: v[1], B: v[2], A: v[3]}, true
}

// entry returns an entry of a group that may be nil, or nil if there is no such entry.
func (g *group) entry(i index) *entry {
	if g == nil || int(i) >= len(g.entries) {
		return nil
	}
	return &g.entries[i]
}

// mixture returns the colour of a composite: its base materials', by their shares.
func (g *group) mixture(e *entry, bases *group) (c color.NRGBA, ok bool) {
	shares := make([]float64, len(g.members))
	total := 0.0
	for i := range min(len(shares), len(e.shares)) {
		if e.shares[i] > 0 {
			shares[i] = min(e.shares[i], 1)
			total += shares[i]
		}
	}
	var sum [4]float64
	for i, member := range g.members {
		base, share := bases.entry(member), 1/float64(len(shares))
		if base == nil {
			return c, false
		}
		if total > 0 {
			share = shares[i] / total
		}
		for k, level := range [...]uint8{base.color.R, base.color.G, base.color.B, base.color.A} {
			sum[k] += float64(share * float64(level))
		}
	}
	level := func(k int) uint8 { return uint8(math.Round(sum[k])) }
	return color.NRGBA{R: level(0), G: level(1), B: level(2), A: level(3)}, len(shares) > 0
}

// A texture is an image part, which is decoded when a triangle first uses it.
type texture struct {
	path    string
	wrap    [2]mesh.Wrap
	nearest bool

	tried bool
	image *mesh.Map // nil if it cannot be had
	mean  color.NRGBA
}

var tileStyles = map[string]mesh.Wrap{"mirror": mesh.Mirror, "clamp": mesh.ClampToEdge, "none": mesh.ClampToEdge}

func newTexture(s *xmlscan.Scanner) *texture {
	return &texture{
		path:    string(s.Value("path")),
		wrap:    [2]mesh.Wrap{tileStyles[string(s.Value("tilestyleu"))], tileStyles[string(s.Value("tilestylev"))]},
		nearest: string(s.Value("filter")) == "nearest",
	}
}

// load reports whether a texture has its image.
func (r *reader) load(t *texture) bool {
	if t.tried {
		return t.image != nil
	}
	t.tried = true
	file, err := r.folder.Find(".", t.path)
	if m, missing := r.member("", t.path); missing == nil {
		file, err = m.Path, nil
	}
	if err == nil {
		t.image, err = r.folder.Map(file)
	}
	if err != nil {
		r.Warnf(0, "texture %.200q: %v", t.path, assets.Cause(err))
		return false
	}
	t.image.Wrap, t.image.Nearest = t.wrap, t.nearest
	mean := assets.Mean(t.image.Image).Scale(255)
	t.mean = color.NRGBA{R: uint8(mean.X), G: uint8(mean.Y), B: uint8(mean.Z), A: uint8(mean.W)}
	return true
}
