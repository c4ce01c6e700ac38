package obj

import (
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// mapOptions has the most values that each option takes. All take at least one.
var mapOptions = map[string]int{
	"-o": 3, "-s": 3, "-t": 3, "-mm": 2, "-bm": 1, "-boost": 1, "-texres": 1,
	"-blendu": 1, "-blendv": 1, "-cc": 1, "-clamp": 1, "-imfchan": 1, "-type": 1, "-colorspace": 1,
}

// A mapStatement is one way to read what follows a keyword such as map_Kd.
type mapStatement struct {
	name     string
	tiling   builder.Tiling
	clamp    bool
	strength float32
}

var untiled = builder.Tiling{Scale: [2]float32{1, 1}}

func (s *mapStatement) tilingIfAny() *builder.Tiling {
	if s.tiling == untiled {
		return nil
	}
	return &s.tiling
}

// loadMaps gives a material its maps. They share one set of texture coordinates, so it returns the
// tiling of the first.
func (l *library) loadMaps(d *definition, m *mesh.Material) (tiling *builder.Tiling) {
	first := true
	for kind, text := range d.maps[:emissionMap] {
		// 3ds Max repeats the colour map as map_Ka.
		if text.name == "" || mapKind(kind) == ambientMap && (m.OcclusionMap != nil || text.name == d.maps[colorMap].name) {
			continue
		}
		loaded, s, err := l.loadMap(d.dir, text.name)
		if err != nil {
			l.warnOfMap(d, text.line, s.name, err)
			continue
		}
		if first {
			tiling = s.tilingIfAny()
		}
		first, loaded.Clamp = false, s.clamp

		switch kind := mapKind(kind); kind {
		case colorMap:
			m.ColorMap = loaded
		case specularMap:
			m.SpecularMap = loaded
		case bumpMap, normalMap:
			if loaded.Strength = s.strength; s.strength == 0 {
				continue
			}
			if kind == normalMap || holdsNormals(loaded.Image) {
				m.NormalMap = loaded
			} else {
				m.HeightMap = loaded
			}
		default:
			if m.ColorMap == nil || m.ColorMap.Path != loaded.Path {
				m.OcclusionMap = loaded
			}
		}
	}
	return tiling
}

func (l *library) warnOfMap(d *definition, line int, name string, err error) {
	l.WarnIn(d.file, line, fmt.Errorf("texture %s: %w", printable.Quote(textscan.Readings(name)[0]), err))
}

// loadMap loads the first reading of a statement whose file exists. On an error it returns the
// likeliest reading.
func (l *library) loadMap(dir, text string) (*mesh.Map, mapStatement, error) {
	readings := slices.Compact(append(readMapStatement(withoutComment(text)), readMapStatement(text)...))
	var firstErr error
	for _, s := range readings {
		file, err := l.folder.Find(dir, s.name)
		if err == nil {
			loaded, err := l.folder.Map(file)
			return loaded, s, err
		}
		if firstErr == nil {
			firstErr = err
		}
	}
	return nil, readings[0], firstErr
}

// readMapStatement returns the ways to divide a statement into options and a name, of which there is
// at least one. In "-s 2 2 tone.png", the name may be "tone.png" or "2 tone.png".
func readMapStatement(text string) []mapStatement {
	s := mapStatement{tiling: untiled, strength: 1}
	others, rest := s.readOptions(text, false)
	s.name = rest
	readings := append([]mapStatement{s}, others...)

	// Some exporters put the options after the name.
	if at := strings.Index(rest, " -"); at > 0 {
		if _, left := s.readOptions(strings.TrimSpace(rest[at:]), true); left == "" {
			s.name = strings.TrimSpace(rest[:at])
			readings = slices.Insert(readings, 0, s)
		}
	}
	return readings
}

// readOptions applies the options at the start of text, and returns what follows them. Unless they
// are last, it leaves a word for the name. others are the readings in which the final option has
// fewer values, and the name has more words.
func (s *mapStatement) readOptions(text string, last bool) (others []mapStatement, rest string) {
	for {
		option, after := cutWord(text)
		option = strings.ToLower(option)
		most, ok := mapOptions[option]
		if !ok || after == "" {
			return others, text
		}
		others = nil
		for i := range most {
			word, next := cutWord(after)
			x, isNumber := textscan.ParseFloat(word)
			if next == "" && !last || i > 0 && !isNumber {
				break
			}
			if i > 0 {
				s.name = after
				others = slices.Insert(others, 0, *s)
			}
			switch {
			case option == "-clamp":
				s.clamp = strings.EqualFold(word, "on")
			case option == "-bm" && isNumber:
				s.strength = builder.Narrow(x)
			case option == "-o" && i < 2:
				s.tiling.Offset[i] = builder.Narrow(x)
			case option == "-s" && i < 2 && isNumber:
				s.tiling.Scale[i] = builder.Narrow(x)
			}
			after = next
		}
		text = after
	}
}

func cutWord(text string) (word, rest string) {
	if at := strings.IndexAny(text, " \t"); at >= 0 {
		return text[:at], strings.TrimLeft(text[at:], " \t")
	}
	return text, ""
}

// holdsNormals tells a normal map, which Blender writes as map_Bump, from a height map. Its normals
// point outwards on average, which makes it (128, 128, 255) or nearly.
func holdsNormals(picture image.Image) bool {
	c := average(picture)
	// Ratios allow for the black that fills the unused parts of an atlas.
	about := func(channel float32) bool { return 4*channel > c[2] && 5*channel < 4*c[2] }
	return about(c[0]) && about(c[1])
}

func isAverageOf(picture image.Image, c [4]float32) bool {
	const near = 0.04
	a := average(picture)
	return max(vecmath.Abs(a[0]-c[0]), vecmath.Abs(a[1]-c[1]), vecmath.Abs(a[2]-c[2])) < near
}

// average estimates a picture's mean red, green and blue. The samples lie on a Fibonacci lattice,
// which does not fall in step with tiles or stripes as a grid would.
func average(picture image.Image) [3]float32 {
	const samples, step = 610, 377
	bounds := picture.Bounds()
	var r, g, b int
	for i := range samples {
		x := bounds.Min.X + (2*i+1)*bounds.Dx()/(2*samples)
		y := bounds.Min.Y + (2*(i*step%samples)+1)*bounds.Dy()/(2*samples)
		c := color.NRGBAModel.Convert(picture.At(x, y)).(color.NRGBA)
		r, g, b = r+int(c.R), g+int(c.G), b+int(c.B)
	}
	const full = 255 * samples
	return [3]float32{float32(r) / full, float32(g) / full, float32(b) / full}
}
