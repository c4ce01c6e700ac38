package main

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// vectorCall matches the calls that come in many lengths and types, such as Color3ubv.
var vectorCall = regexp.MustCompile(
	`^(Vertex|Normal|Color|SecondaryColor|TexCoord|MultiTexCoord|FogCoord|Index|RasterPos|WindowPos|EvalCoord|Rect)(\d?)(u?[bsi]|f|d)v?$`)

// In these, an integer is a fraction of its type's range.
var normalized = []string{"Normal", "Color", "SecondaryColor"}

// respell returns the C call that a function comes to, if it is only another spelling of that one.
func (l *library) respell(c command) (call string, ok bool) {
	if core, ok := l.byName[withoutVendor(c.name())]; ok && core.name() != c.name() {
		var args []string
		for _, p := range c.Params {
			// GL_EXT_vertex_array's pointers come with a count, which is only a hint.
			if p.Name != "count" || len(c.Params) == len(core.Params) {
				args = append(args, p.Name)
			}
		}
		return cCall(core.name(), args), true
	}
	if c.name() == "EdgeFlagv" {
		return "glEdgeFlag(*flag)", true
	}
	if parts := vectorCall.FindStringSubmatch(c.name()); parts != nil {
		return l.asFloats(c, parts[1], parts[2], parts[3])
	}
	return "", false
}

// asFloats turns a vector call into the shortest of its family that Go has for floats.
func (l *library) asFloats(c command, family, digit, suffix string) (call string, ok bool) {
	var args []string
	for _, p := range c.Params {
		if !p.pointer() {
			args = append(args, p.Name)
			continue
		}
		length, _ := strconv.Atoi(p.Length)
		for i := range length {
			args = append(args, fmt.Sprintf("%s[%d]", p.Name, i))
		}
	}
	if slices.Contains(normalized, family) && suffix != "f" && suffix != "d" {
		for i, arg := range args {
			args[i] = fmt.Sprintf("unit_%s(%s)", suffix, arg)
		}
	}
	target := family + digit + "f"
	if have, err := strconv.Atoi(digit); err == nil && family != "EvalCoord" {
		for n := have; n <= 4; n++ {
			if name := fmt.Sprint(family, n, "f"); l.methods[name].name != "" {
				target, args = name, append(args, []string{"0", "0", "0", "1"}[have:n]...)
				break
			}
		}
	}
	return cCall(target, args), target != c.name()
}

func cCall(name string, args []string) string {
	return "gl" + name + "(" + strings.Join(args, ", ") + ")"
}

// kin gives the endings of the methods that may stand in for one that Go lacks, since converting
// the arguments is all that it takes.
var kin = map[string][]string{"d": {"f", "i"}, "f": {"d"}, "i": {"f"}, "dv": {"fv"}}

var ending = regexp.MustCompile(`[dfi]v?$`)

// methodFor returns the Go method that does a function's work.
func (l *library) methodFor(c command) (method, bool) {
	name := withoutVendor(c.name())
	if m, ok := l.methods[name+"Border"]; ok {
		return m, true
	}
	m, end := l.methods[name], ending.FindString(name)
	for _, other := range kin[end] {
		m = l.methods[cmp.Or(m.name, strings.TrimSuffix(name, end)+other)]
	}
	return m, m.name != ""
}
