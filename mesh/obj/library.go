package obj

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
)

// A library holds the materials of all the MTL files that a model names, and of the model itself.
type library struct {
	*builder.Report
	folder       *assets.Folder
	read         map[string]bool
	exact, loose map[string]*definition
	count        int
	textured     bool // whether the model has texture coordinates
}

// surfaces finds the material of each part. Only those that are drawn have their textures loaded.
func (p *parser) surfaces(source mesh.Source) []builder.Surface {
	surfaces := make([]builder.Surface, len(p.uses))
	if !slices.ContainsFunc(p.uses[1:], func(use mention) bool { return use.drawn }) && len(p.libraries)+len(p.inside.list) == 0 {
		return surfaces
	}
	l := library{
		Report: &p.Report, folder: assets.NewFolder(source), textured: p.Textured(),
		read: map[string]bool{}, exact: map[string]*definition{}, loose: map[string]*definition{},
	}
	complete := l.openAll(p.libraries)
	if len(l.read) == 0 && (len(p.inside.list) == 0 || len(p.libraries) > 0) && l.openNamesake() {
		complete = true
	}
	if err := l.define(&p.inside); err != nil {
		p.Warnf(0, "%w", err)
	}

	made := map[*definition]builder.Surface{}
	for i, use := range p.uses {
		if i == 0 || !use.drawn {
			continue
		}
		if d := l.find(use.name); d != nil {
			if _, ok := made[d]; !ok {
				made[d] = l.surface(d)
			}
			surfaces[i] = made[d]
		} else if use.name != "(null)" && use.name != "None" { // Blender's words for no material
			surfaces[i].Material = &mesh.Material{Name: shownName(use.name), Material: material.Default()}
			if complete {
				p.Warnf(use.line, "material %s is not defined", printable.Quote(shownName(use.name)))
			}
		}
	}
	if d := p.implied(&l); d != nil {
		surfaces[0] = l.surface(d)
	}
	if !p.uses[0].drawn || surfaces[0].Material != nil {
		l.revealIfInvisible(surfaces)
	}
	p.Include(l.folder.Opened, l.folder.Warnings)
	return surfaces
}

// implied returns the material of a model that selects none before its faces, if one is plainly meant:
// the one that it selects too late, the only one with an image for its texture coordinates, or the
// only one there is. Vertex colours need no other.
func (p *parser) implied(l *library) *definition {
	if !p.uses[0].drawn || slices.ContainsFunc(p.uses[1:], func(use mention) bool { return use.drawn }) {
		return nil
	}
	if len(p.uses) == 2 {
		return l.find(p.uses[1].name)
	}
	all := slices.Collect(maps.Values(l.exact))
	mapped := slices.DeleteFunc(slices.Clone(all), func(d *definition) bool { return !d.hasMap() })
	switch {
	case l.exact[""] != nil: // A usemtl with no name selects it.
		return l.exact[""]
	case len(mapped) == 1 && l.textured:
		return mapped[0]
	case len(all) == 0 || p.Colored():
		return nil
	case len(all) == 1:
		return all[0]
	}
	p.Warnf(0, "no usemtl selects any of the %d materials", len(all))
	return nil
}

// openAll reads the libraries, and reports whether there was none missing.
func (l *library) openAll(statements []mention) (complete bool) {
	complete = true
	seen := map[string]bool{}
	for _, s := range statements {
		if seen[s.name] {
			continue
		}
		seen[s.name] = true
		names := []string{withoutComment(s.name)}
		if _, err := l.folder.Find(l.folder.Home, s.name); err == nil {
			names = []string{s.name}
		} else if _, err := l.folder.Find(l.folder.Home, names[0]); err != nil {
			names = l.splitNames(names[0])
		}
		for _, name := range names {
			if err := l.open(name); err != nil {
				complete = false
				l.Warnf(s.line, "material library %s: %w", printable.Quote(textscan.Readings(name)[0]), err)
			}
		}
	}
	return complete
}

// openNamesake tries the model's own name: people rename the two files, but not the line that joins them.
func (l *library) openNamesake() bool {
	base := filepath.Base(l.Name)
	namesake := strings.TrimSuffix(base, path.Ext(base)) + ".mtl"
	if l.Name == "" || l.open(namesake) != nil {
		return false
	}
	l.Warnf(0, "took the materials from %s", printable.Quote(namesake))
	return true
}

// splitNames divides a list of files whose names may have spaces. A name ends where it says .mtl,
// or as soon as there is such a file.
func (l *library) splitNames(list string) (names []string) {
	const maxWords = 64
	words := strings.Fields(list)
	if len(words) > maxWords && !strings.Contains(strings.ToLower(words[0]), ".mtl") {
		return []string{list}
	}
	name := ""
	for i, word := range words {
		if name == "" && word[0] == '#' && i > 0 {
			break
		}
		name = strings.TrimPrefix(name+" "+word, " ")
		ends := i == len(words)-1 || strings.HasSuffix(strings.ToLower(strings.Trim(word, `"'`)), ".mtl")
		if !ends && i < maxWords {
			_, err := l.folder.Find(l.folder.Home, name)
			ends = err == nil
		}
		if ends {
			names, name = append(names, name), ""
		}
		if len(name) > maxWords*maxWords {
			return []string{list}
		}
	}
	return names
}

func (l *library) open(name string) error {
	file, err := l.folder.Find(l.folder.Home, name)
	if errors.Is(err, fs.ErrNotExist) && path.Ext(name) == "" {
		file, err = l.folder.Find(l.folder.Home, name+".mtl")
	}
	if err != nil || l.read[file] {
		return err
	}
	in, err := l.folder.Open(file)
	if err != nil {
		return assets.Cause(err)
	}
	defer func() { _ = in.Close() }()
	l.read[file] = true
	ds := definitions{dir: path.Dir(file), file: l.folder.Shown(file)}
	return cmp.Or(ds.parse(in, l.Report), l.define(&ds))
}

// define adds a file's materials. Of two with one name, the first stands.
func (l *library) define(ds *definitions) error {
	for _, d := range ds.list {
		if l.count++; l.count > builder.MaxMaterials {
			return errTooManyMaterials
		}
		if l.exact[d.name] == nil {
			l.exact[d.name] = d
		}
		if key := looseName(d.name); l.loose[key] == nil {
			l.loose[key] = d
		}
	}
	return nil
}

func (l *library) find(name string) *definition {
	if d := l.exact[name]; d != nil {
		return d
	}
	for _, reading := range textscan.Readings(name) {
		if d := l.loose[looseName(reading)]; d != nil {
			return d
		}
	}
	return nil
}

// withoutComment cuts a name at a # that follows a blank, unless a digit comes next: 3ds Max names
// its materials "Material #25".
func withoutComment(name string) string {
	for i := 1; i < len(name); i++ {
		if name[i] == '#' && name[i-1] <= ' ' && (i+1 == len(name) || name[i+1]-'0' > 9) {
			return strings.TrimRight(name[:i], " \t")
		}
	}
	return name
}

func shownName(name string) string {
	name = withoutComment(textscan.Readings(name)[0])
	if len(name) > 2 && name[0] == '"' && name[len(name)-1] == '"' {
		return name[1 : len(name)-1]
	}
	return name
}

func looseName(name string) string {
	return assets.Fold(strings.ReplaceAll(shownName(name), `\ `, " "))
}

// revealIfInvisible undoes the habit of writing transparency where d wants opacity.
func (l *library) revealIfInvisible(surfaces []builder.Surface) {
	if slices.ContainsFunc(surfaces, func(s builder.Surface) bool { return s.Material != nil && s.Material.Diffuse[3] > 0 }) {
		return
	}
	for _, s := range surfaces {
		if s.Material != nil {
			s.Material.Diffuse[3] = 1
			l.Warnf(0, "every material has d 0, which would be invisible, so they are taken as opaque")
		}
	}
}
