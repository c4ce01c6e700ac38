package obj

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// A definition is a material as its MTL file states it.
type definition struct {
	name      string // as written
	dir, file string // as in definitions
	material.Material
	maps [mapKinds]mention // each with its options

	hasAmbient, hasDiffuse, hasDissolve bool
	matt                                bool // illum 0 or 1: no highlight
}

type mapKind int

const (
	colorMap mapKind = iota
	bumpMap
	normalMap
	specularMap
	occlusionMap
	ambientMap
	emissionMap
	opacityMap
	mapKinds
)

var mapKeywords = map[string]mapKind{
	"map_kd": colorMap, "bump": bumpMap, "map_bump": bumpMap,
	"norm": normalMap, "map_norm": normalMap, "map_normal": normalMap, "map_kn": normalMap,
	"map_ks": specularMap, "map_ao": occlusionMap, "map_occlusion": occlusionMap, "map_ka": ambientMap,
	"map_ke": emissionMap, "map_emissive": emissionMap, "map_d": opacityMap, "map_opacity": opacityMap,
}

// ignoredKeywords are the statements of a material that have no use here, beside other maps.
var ignoredKeywords = strings.Fields("ni tf kt km sharpness refl disp decal pr pm ps pc pcr aniso anisor")

var (
	errOtherStatement   = errors.New("the statement is not used")
	errTooManyMaterials = fmt.Errorf("there are more materials than the limit of %d", builder.MaxMaterials)
)

// definitions are the materials of one file.
type definitions struct {
	dir  string // the folder that their paths start from
	file string // as messages give it
	list []*definition
}

func (ds *definitions) add(name string) {
	ds.list = append(ds.list, &definition{name: name, dir: ds.dir, file: ds.file, Material: material.Default()})
}

// statement reads the rest of a line, if it belongs to a material. A bad one costs only a warning,
// since the model can do without it.
func (ds *definitions) statement(keyword string, s *textscan.Scanner, report *builder.Report) (known bool, err error) {
	switch {
	case keyword == "newmtl" && len(ds.list) == builder.MaxMaterials:
		return true, errTooManyMaterials
	case keyword == "newmtl":
		ds.add(s.Text())
		return true, nil
	case len(ds.list) == 0:
		return false, nil
	}
	err = ds.list[len(ds.list)-1].statement(keyword, s)
	if errors.Is(err, errOtherStatement) {
		return strings.HasPrefix(keyword, "map_") || slices.Contains(ignoredKeywords, keyword), nil
	}
	if err != nil {
		report.WarnIn(ds.file, s.Line, fmt.Errorf("skipped a statement: %w", err))
	}
	return true, nil
}

// parse reads an MTL file. One with no newmtl may still describe a material, which has no name.
func (ds *definitions) parse(r io.Reader, report *builder.Report) error {
	s := textscan.NewScanner(textscan.Decode(r))
	nameless := definitions{dir: ds.dir, file: ds.file}
	nameless.add("")
	for s.Scan() {
		keyword := string(s.Keyword())
		if _, err := ds.statement(keyword, s, report); err != nil {
			return err
		}
		if len(ds.list) == 0 {
			_, _ = nameless.statement(keyword, s, report) // Only a newmtl can fail.
		}
	}
	if d := nameless.list[0]; len(ds.list) == 0 && (d.hasDiffuse || d.hasMap()) {
		ds.list = nameless.list
	}
	if s.CommaLine != 0 {
		report.WarnIn(ds.file, s.CommaLine, textscan.ErrDecimalCommas)
	}
	return s.Err()
}

// hasMap reports whether the material takes its colour from an image.
func (d *definition) hasMap() bool {
	return d.maps[colorMap].name != "" || d.maps[emissionMap].name != ""
}

func (d *definition) statement(keyword string, s *textscan.Scanner) error {
	if kind, ok := mapKeywords[keyword]; ok {
		if s.More() {
			d.maps[kind] = mention{name: s.Text(), line: s.Line}
		}
		return nil
	}
	switch keyword {
	case "ka":
		d.hasAmbient = true
		return readColor(s, &d.Ambient)
	case "kd":
		d.hasDiffuse = true
		return readColor(s, &d.Diffuse)
	case "ks":
		return readColor(s, &d.Specular)
	case "ke":
		return readColor(s, &d.Emission)
	case "ns", "illum", "d", "tr":
	default:
		return errOtherStatement
	}

	if rest := s.Rest; string(s.Keyword()) != "-halo" {
		s.Rest = rest
	}
	x, err := readNumber(s)
	switch {
	case err != nil:
		return err
	case keyword == "ns":
		d.Shininess = x
	case keyword == "illum":
		d.matt = x < 2
	case keyword == "d":
		d.Diffuse[3], d.hasDissolve = vecmath.Saturate(x), true
	case !d.hasDissolve && x < 1: // Tr is 1 − d, but MeshLab writes Tr 1 for opaque.
		d.Diffuse[3] = vecmath.Saturate(1 - x)
	}
	return nil
}

func readNumber(s *textscan.Scanner) (float32, error) {
	x, err := s.Float()
	if err == nil && !(math.Abs(x) <= math.MaxFloat32) {
		err = fmt.Errorf("%v is not a finite number", x)
	}
	return builder.Narrow(x), err
}

// readColor reads red, green and blue, or one number for grey.
func readColor(s *textscan.Scanner, color *[4]float32) (err error) {
	var c [3]float32
	n := 0
	for ; n == 0 || n < 3 && s.More(); n++ {
		if c[n], err = readNumber(s); err != nil {
			return err
		}
	}
	switch n {
	case 1:
		c[1], c[2] = c[0], c[0]
	case 2:
		return errors.New("a colour needs one number or three")
	}
	copy(color[:], c[:])
	return nil
}

// surface loads a material's maps, and undoes the habits of exporters that would spoil its looks.
func (l *library) surface(d *definition) builder.Surface {
	m := &mesh.Material{Name: shownName(d.name), Material: d.Material, Stated: &d.Material}
	tiling := l.loadMaps(d, m)

	for _, c := range []*[4]float32{&m.Ambient, &m.Diffuse, &m.Specular} {
		full := float32(1)
		if outOf255(*c) {
			full = 255
		}
		for k := range 3 {
			c[k] = vecmath.Saturate(c[k] / full)
		}
	}
	if d.maps[emissionMap].name != "" { // Ke only scales the map.
		m.Emission = [4]float32{3: 1}
	} else if outOf255(d.Diffuse) { // Alone, a large Ke is a lamp's strength.
		m.Emission = vecmath.V4(m.Emission).XYZ().Scale(1.0 / 255).WithW(1).Array()
	}
	// When a texture supplies the colour, Maya writes a black Kd, and SketchUp the texture's average.
	black := isBlack(m.Diffuse)
	if m.ColorMap != nil && (black || !d.hasDiffuse || isAverageOf(m.ColorMap.Image, m.Diffuse)) {
		copy(m.Diffuse[:], white[:])
	} else if black && d.maps[colorMap].name != "" {
		grey := material.Default().Diffuse
		copy(m.Diffuse[:3], grey[:])
	}
	tiling = cmp.Or(tiling, l.glow(d, m), l.cutOut(d, m))
	// Blender writes a white Ka, and means by it all of the diffuse colour.
	if !d.hasAmbient || m.Ambient == [4]float32{1, 1, 1, 1} {
		copy(m.Ambient[:3], m.Diffuse[:])
	}
	// An exponent of 0 would spread the highlight over the whole surface.
	if m.Shininess = vecmath.Clamp(m.Shininess, 0, 2048); d.matt || m.Shininess < 1 {
		m.Specular = [4]float32{3: 1}
	}
	return builder.Surface{Material: m, Tiling: tiling}
}

// outOf255 reports whether a colour is too bright to be merely overdriven.
func outOf255(c [4]float32) bool { return max(c[0], c[1], c[2]) > 10 }

var white = [3]float32{1, 1, 1}

func isBlack(c [4]float32) bool { return [3]float32(c[:]) == [3]float32{} }
