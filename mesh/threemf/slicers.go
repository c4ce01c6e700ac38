package threemf

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"image/color"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/limn/limn/internal/model/archive"
	"github.com/limn/limn/internal/model/xmlscan"
)

// A project is what Bambu Studio, OrcaSlicer and PrusaSlicer keep beside the model: the colours of the
// filaments, and which of those each piece is printed in.
type project struct {
	filaments []string
	objects   map[index]*settings
	surfaces  map[role]uint32
}

// A role is what a slicer does with a piece.
type role struct {
	filament  int  // counted from 1, or 0 for that of the whole
	unprinted bool // whether it only marks a region, as a modifier or a support blocker does
}

// settings are those of one object. All methods work on nil.
type settings struct {
	role
	parts   []piece // Bambu Studio's are components.
	byID    map[index]role
	volumes []piece // PrusaSlicer's are ranges of triangles, in order.
}

type piece struct {
	role
	first, last index // or a component's object, twice
}

func (as role) within(outer role) role {
	return role{cmp.Or(as.filament, outer.filament), as.unprinted || outer.unprinted}
}

func (s *settings) whole(outer role) role {
	if s == nil {
		return outer
	}
	return s.within(outer)
}

// ofComponent goes by the order where it can, since two parts may share a mesh and so its id.
func (s *settings) ofComponent(i int, id index, outer role) role {
	switch {
	case s == nil:
		return outer
	case i < len(s.parts) && s.parts[i].first == id:
		return s.parts[i].within(outer)
	}
	return s.byID[id].within(outer)
}

func (s *settings) ofTriangle(i int, outer role) role {
	if s == nil {
		return outer
	}
	k, _ := slices.BinarySearchFunc(s.volumes, index(i), func(v piece, i index) int { return cmp.Compare(v.last, i) })
	if k < len(s.volumes) && s.volumes[k].first <= index(i) {
		return s.volumes[k].within(outer)
	}
	return outer
}

// readProject reads any slicer's settings. The model stands without them, so a fault is a warning.
func (r *reader) readProject() {
	r.project = project{objects: map[index]*settings{}, surfaces: map[role]uint32{}}
	objects := func(m *archive.Member) error { return r.scan(m, r.project.readObjects) }
	for _, file := range []struct {
		name string
		read func(*archive.Member) error
	}{
		{"/metadata/slic3r_pe.config", r.project.readFilaments(prusaColors)},
		{"/metadata/slic3r_pe_model.config", objects},
		{"/metadata/project_settings.config", r.project.readFilaments(bambuColors)},
		{"/metadata/model_settings.config", objects},
	} {
		if m := r.members[file.name]; m != nil {
			if err := file.read(m); err != nil {
				r.Warnf(0, "the slicer's settings in %s cannot be read, so colours may be wrong: %v", m.Path, err)
			}
		}
	}
}

func (p *project) readFilaments(parse func(io.Reader) ([]string, error)) func(*archive.Member) error {
	const maxSettings = 16 << 20 // bytes
	return func(m *archive.Member) error {
		in, err := m.Open()
		if err != nil {
			return err
		}
		p.filaments, err = parse(io.LimitReader(in, maxSettings))
		return cmp.Or(in.Finish(), err)
	}
}

func bambuColors(in io.Reader) ([]string, error) {
	var file struct {
		Colors []string `json:"filament_colour"`
	}
	err := json.NewDecoder(in).Decode(&file)
	return file.Colors, err
}

// prusaColors reads lines such as "; extruder_colour = #FF8000;#DB5182". An extruder's colour, if it
// has one, overrules its filament's.
func prusaColors(in io.Reader) ([]string, error) {
	lists := map[string][]string{"extruder_colour": nil, "filament_colour": nil}
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, 16<<20)
	for lines.Scan() {
		key, value, _ := strings.Cut(strings.TrimLeft(lines.Text(), "; "), "=")
		if key = strings.TrimSpace(key); strings.HasSuffix(key, "_colour") {
			lists[key] = strings.Split(strings.ReplaceAll(strings.TrimSpace(value), `"`, ""), ";")
		}
	}
	colors := lists["filament_colour"]
	for i, c := range lists["extruder_colour"] {
		if i == len(colors) {
			colors = append(colors, "")
		}
		colors[i] = cmp.Or(c, colors[i])
	}
	return colors, lines.Err()
}

func (p *project) readObjects(s *xmlscan.Scanner) {
	for name := range s.Children() {
		if string(name) != "object" {
			continue
		}
		set := &settings{byID: map[index]role{}}
		p.objects[required(s, "id")] = set
		for name := range s.Children() {
			switch string(name) {
			case "metadata":
				set.note(s)
			case "part":
				part := piece{first: required(s, "id")}
				part.read(s)
				set.parts, set.byID[part.first] = append(set.parts, part), part.role
			case "volume":
				volume := piece{first: required(s, "firstid"), last: required(s, "lastid")}
				volume.read(s)
				set.volumes = append(set.volumes, volume)
			}
		}
		slices.SortStableFunc(set.volumes, func(a, b piece) int { return cmp.Compare(a.last, b.last) })
	}
}

func (as *role) read(s *xmlscan.Scanner) {
	kind := string(s.Value("subtype"))
	as.unprinted = kind != "" && kind != "normal_part"
	for range s.Children() {
		as.note(s)
	}
}

// note takes a setting from a metadata element.
func (as *role) note(s *xmlscan.Scanner) {
	switch value := string(s.Value("value")); string(s.Value("key")) {
	case "extruder":
		n, _ := strconv.ParseUint(value, 10, 8) // What is no number leaves the choice to the whole.
		as.filament = int(n)
	case "volume_type":
		as.unprinted = value != "ModelPart"
	}
}

// roleSurface returns the surface of triangles that have no colour of their own.
func (r *reader) roleSurface(as role) uint32 {
	n, ok := r.project.surfaces[as]
	switch {
	case ok:
		return n
	case as.unprinted:
		n = r.surface(finish{name: "not printed", color: color.NRGBA{R: 204, G: 204, B: 204, A: 64}})
	case as.filament > 1 || len(r.project.filaments) > 0:
		n = r.filamentSurface(as.filament)
	}
	r.project.surfaces[as] = n
	return n
}

// standIns tell filaments apart in a file that does not give their colours.
var standIns = [...]string{"#CCCCCC", "#E0782C", "#3C82C8", "#50A050", "#C84646", "#9664B4", "#DCC83C", "#46B4B4"}

func (r *reader) filamentSurface(n int) uint32 {
	c, _ := parseColor(standIns[(n-1)%len(standIns)])
	if n <= len(r.project.filaments) {
		if given, ok := parseColor(r.project.filaments[n-1]); ok {
			c = given
			c.A = max(c.A, 96) // A clear filament has an alpha of 0, but is there to be seen.
		}
	}
	return r.surface(finish{name: fmt.Sprint("filament ", n), color: c})
}
