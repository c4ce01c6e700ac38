package main

import (
	"cmp"
	_ "embed"
	"encoding/xml"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const version = "1.5"

//go:embed extensions.txt
var extensionList string

// A registry is what glgen needs of gl.xml.
type registry struct {
	Enums      []enum    `xml:"enums>enum"`
	Commands   []command `xml:"commands>command"`
	Features   []feature `xml:"feature"`
	Extensions []feature `xml:"extensions>extension"`

	imaging feature // the subset that limn leaves out
}

type enum struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
	API   string `xml:"api,attr"`
}

// A command is a C function.
type command struct {
	Proto  declaration   `xml:"proto"`
	Params []declaration `xml:"param"`
}

// A declaration is a C type and a name.
type declaration struct {
	Name   string `xml:"name"`
	Base   string `xml:"ptype"`    // the type without const and *, or empty for void
	Length string `xml:"len,attr"` // of an array: a number, another parameter, or COMPSIZE(parameters)
	Markup string `xml:",innerxml"`
}

var tag = regexp.MustCompile(`<[^>]*>`)

func (d declaration) String() string { return tag.ReplaceAllString(d.Markup, "") }
func (d declaration) cType() string  { return strings.TrimSpace(strings.TrimSuffix(d.String(), d.Name)) }
func (d declaration) pointer() bool  { return strings.Contains(d.Markup, "*") }
func (d declaration) readOnly() bool { return strings.HasPrefix(d.Markup, "const") }

// name returns the function's name without gl.
func (c command) name() string { return strings.TrimPrefix(c.Proto.Name, "gl") }

// prototype returns the function's head in C.
func (c command) prototype() string {
	params := make([]string, len(c.Params))
	for i, p := range c.Params {
		params[i] = p.String()
	}
	return fmt.Sprintf("%s(%s)", c.Proto, cmp.Or(strings.Join(params, ", "), "void"))
}

// commandsOf returns the functions that any of the features require, sorted by name.
func (r *registry) commandsOf(features ...feature) []command {
	required := map[string]bool{}
	for _, f := range features {
		_, names := f.names()
		for _, name := range names {
			required[name] = true
		}
	}
	commands := slices.DeleteFunc(slices.Clone(r.Commands), func(c command) bool { return !required[c.Proto.Name] })
	slices.SortFunc(commands, func(a, b command) int { return cmp.Compare(a.Proto.Name, b.Proto.Name) })
	return commands
}

// A feature is a version of OpenGL or an extension.
type feature struct {
	Name     string `xml:"name,attr"`
	API      string `xml:"api,attr"`
	Number   string `xml:"number,attr"`
	Requires []struct {
		API      string      `xml:"api,attr"`
		Enums    []reference `xml:"enum"`
		Commands []reference `xml:"command"`
	} `xml:"require"`
}

type reference struct {
	Name string `xml:"name,attr"`
}

// readRegistry reads gl.xml, and keeps only the features that limn implements.
func readRegistry(path string) (*registry, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%w: install Debian's khronos-api, or give -registry", err)
	}
	reg := new(registry)
	if err := xml.Unmarshal(data, reg); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	reg.Features = slices.DeleteFunc(reg.Features, func(f feature) bool { return f.API != "gl" || f.Number > version })
	all := reg.Extensions
	reg.Extensions = nil
	for _, f := range all {
		if f.Name == "GL_ARB_imaging" {
			reg.imaging = f
		}
	}
	for line := range strings.Lines(extensionList) {
		name := strings.TrimSpace(line)
		if name == "" || name[0] == '#' {
			continue
		}
		i := slices.IndexFunc(all, func(f feature) bool { return f.Name == name })
		switch {
		case i >= 0:
			reg.Extensions = append(reg.Extensions, all[i])
		case slices.Contains(unregistered, name):
			reg.Extensions = append(reg.Extensions, feature{Name: name})
		default:
			return nil, fmt.Errorf("%s has no extension %s", path, name)
		}
	}
	return reg, nil
}

// Drivers offer these extensions, though the registry lacks them. They add no name to OpenGL 1.5.
var unregistered = []string{"GL_EXT_texture_edge_clamp"}

// values returns the value of each constant of OpenGL that fits in 32 bits.
func (r *registry) values() map[string]uint32 {
	values := map[string]uint32{}
	for _, e := range r.Enums {
		if v, err := strconv.ParseUint(e.Value, 0, 32); err == nil && forDesktop(e.API) {
			values[e.Name] = uint32(v)
		}
	}
	return values
}

// names returns the constants and the functions that f requires.
func (f feature) names() (enums, commands []string) {
	for _, r := range f.Requires {
		if !forDesktop(r.API) {
			continue
		}
		for _, e := range r.Enums {
			enums = append(enums, e.Name)
		}
		for _, c := range r.Commands {
			commands = append(commands, c.Name)
		}
	}
	return enums, commands
}

func (f feature) title() string {
	if f.Number != "" {
		return "OpenGL " + f.Number
	}
	return f.Name
}

func forDesktop(api string) bool { return api == "" || api == "gl" }

// withoutVendor returns name without a suffix such as ARB.
func withoutVendor(name string) string {
	for _, vendor := range []string{"ARB", "EXT", "SGIS"} {
		if rest, ok := strings.CutSuffix(name, vendor); ok {
			return strings.TrimSuffix(rest, "_")
		}
	}
	return name
}
