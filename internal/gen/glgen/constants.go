package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// borrowed are the constants that limn takes from later versions of OpenGL.
var borrowed = strings.Fields(`GL_POINT_SPRITE_COORD_ORIGIN GL_LOWER_LEFT GL_UPPER_LEFT`)

// A value that has several names is printed with the first of them, unless one is among these.
var preferred = strings.Fields(`NO_ERROR LINES INDEX_LOGIC_OP TEXTURE_INTERNAL_FORMAT FOG_COORD FOG_COORD_SRC
	CURRENT_FOG_COORD FOG_COORD_ARRAY FOG_COORD_ARRAY_TYPE FOG_COORD_ARRAY_STRIDE FOG_COORD_ARRAY_POINTER
	FOG_COORD_ARRAY_BUFFER_BINDING SRC0_RGB SRC1_RGB SRC2_RGB SRC0_ALPHA SRC1_ALPHA SRC2_ALPHA`)

type constant struct {
	name  string
	value uint32
}

// A group is a block of constants.
type group struct {
	title     string
	constants []constant
}

// writeConstants writes package gl's constants, their names and the list of extensions.
func writeConstants(reg *registry, dir string) error {
	own, err := readOwnConstants(filepath.Join(dir, "enum.go"))
	if err != nil {
		return err
	}
	var text strings.Builder
	text.WriteString("package gl\n")
	var all []constant
	for _, g := range groupConstants(reg) {
		fmt.Fprintf(&text, "\n// The constants of %s.\nconst (\n", g.title)
		for _, c := range g.constants {
			fmt.Fprintf(&text, "%s = 0x%04X\n", c.name, c.value)
		}
		text.WriteString(")\n")
		all = append(all, g.constants...)
	}
	text.WriteString("\n// extensions is what GetString returns for EXTENSIONS.\nconst extensions = ")
	for i, e := range reg.Extensions {
		if i > 0 {
			text.WriteString(" \" +\n")
		}
		text.WriteString(`"` + e.Name)
	}
	text.WriteString("\"\n")
	if err := write(filepath.Join(dir, "enums.go"), text.String()); err != nil {
		return err
	}
	return write(filepath.Join(dir, "enumnames.go"), nameTable(append(all, own...)))
}

// groupConstants returns the constants by the feature that first has them.
func groupConstants(reg *registry) []group {
	values := reg.values()
	declared, named := map[string]bool{}, map[uint32]bool{}
	var groups []group
	add := func(title string, names []string) {
		g := group{title: title}
		for _, name := range names {
			value := values[name]
			name = withoutVendor(name)
			_, core := values[name]
			if declared[name] || named[value] && !core {
				continue
			}
			declared[name], named[value] = true, named[value] || !strings.HasSuffix(name, "_BIT")
			g.constants = append(g.constants, constant{goName(name), value})
		}
		if len(g.constants) > 0 {
			groups = append(groups, g)
		}
	}
	for _, f := range slices.Concat(reg.Features, reg.Extensions) {
		names, _ := f.names()
		// GL_EXT_texture_sRGB has such names only for drivers that offer S3TC.
		add(f.title(), slices.DeleteFunc(names, func(name string) bool { return strings.Contains(name, "_S3TC_") }))
	}
	add("later versions, for point sprites", borrowed)
	return groups
}

// goName drops the prefix GL_, unless a digit would then come first, as in GL_2D.
func goName(name string) string {
	if short := strings.TrimPrefix(name, "GL_"); token.IsIdentifier(short) {
		return short
	}
	return name
}

// readOwnConstants returns the constants that a hand-written file declares.
func readOwnConstants(path string) ([]constant, error) {
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
	if err != nil {
		return nil, err
	}
	var own []constant
	for node := range ast.Preorder(file) {
		spec, ok := node.(*ast.ValueSpec)
		if !ok || len(spec.Values) != 1 {
			continue
		}
		if literal, ok := spec.Values[0].(*ast.BasicLit); ok {
			value, err := strconv.ParseUint(literal.Value, 0, 32)
			if err != nil {
				return nil, fmt.Errorf("%s: %s: %w", path, spec.Names[0], err)
			}
			own = append(own, constant{spec.Names[0].Name, uint32(value)})
		}
	}
	return own, nil
}

// nameTable returns the source of the map that Enum.String uses.
func nameTable(constants []constant) string {
	names := map[uint32]string{}
	for _, c := range constants {
		if strings.HasSuffix(c.name, "_BIT") || strings.HasSuffix(c.name, "_ATTRIB_BITS") {
			continue
		}
		if names[c.value] == "" || slices.Contains(preferred, c.name) {
			names[c.value] = c.name
		}
	}
	var text strings.Builder
	text.WriteString("package gl\n\nimport \"sync\"\n\nvar enumNames = sync.OnceValue(func() map[Enum]string {\nreturn map[Enum]string{\n")
	for _, value := range slices.Sorted(maps.Keys(names)) {
		fmt.Fprintf(&text, "0x%04X: %q,\n", value, names[value])
	}
	text.WriteString("}\n})\n")
	return text.String()
}
