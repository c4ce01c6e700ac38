package obj

import (
	"errors"
	"fmt"
	"io/fs"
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

// A library holds the materials of all the MTL files that a model names.
type library struct {
	*builder.Report
	folder       *assets.Folder
	read         map[string]bool
	exact, loose map[string]*definition
	count        int
}

// surfaces finds the material of each part. Only those that are drawn have their textures loaded.
func (p *parser) surfaces(source mesh.Source) []builder.Surface {
	surfaces := make([]builder.Surface, len(p.uses))
	if !slices.ContainsFunc(p.uses[1:], func(use mention) bool { return use.drawn }) && len(p.libraries) == 0 {
		return surfaces
	}
	l := library{
		Report: &p.Report, folder: assets.NewFolder(source),
		read: map[string]bool{}, exact: map[string]*definition{}, loose: map[string]*definition{},
	}
	complete := l.openAll(p.libraries)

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
	if !p.uses[0].drawn {
		l.revealIfInvisible(surfaces)
	}
	p.Files = l.folder.Opened
	return surfaces
}

// openAll reads the libraries, and reports whether there was none missing. With none to read, it
// tries the model's own name: people rename the two files, but not the line that joins them.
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
	if base := filepath.Base(l.Name); len(l.read) == 0 && l.Name != "" {
		namesake := strings.TrimSuffix(base, path.Ext(base)) + ".mtl"
		if l.open(namesake) == nil {
			l.Warnf(0, "took the materials from %s", printable.Quote(namesake))
			return true
		}
	}
	return complete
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
	return l.parse(in, file)
}

// define adds a material. Of two with one name, the first stands.
func (l *library) define(name string, d *definition) error {
	if l.count++; l.count > builder.MaxMaterials {
		return fmt.Errorf("there are more materials than the limit of %d", builder.MaxMaterials)
	}
	if l.exact[name] == nil {
		l.exact[name] = d
	}
	if key := looseName(name); l.loose[key] == nil {
		l.loose[key] = d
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

func looseName(name string) string { return assets.Fold(shownName(name)) }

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
