package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// The C that follows some functions' commands. commands.h has it.
var sequels = map[string]string{
	"Begin": "enter_block", "End": "leave_block", "ArrayElement": "read_arrays", "Finish": "present", "Flush": "present",
}

// These have no pointer and no result, and yet cannot wait: one reads the caller's arrays, and
// programs expect another thread's context to find the other's list.
var immediate = []string{"DrawArrays", "EndList"}

// drawing matches the methods that may change the picture.
var drawing = regexp.MustCompile(
	`^(Begin|Rectf|Clear|Accum|Bitmap|CopyPixels|BlitFramebuffer|CallLists?|EvalMesh\d|(Multi)?Draw(Arrays|(Range)?Elements|Pixels))$`)

// The parameters that have several values, by their number. All others have one.
var valueCounts = [][]string{
	3: strings.Fields("SPOT_DIRECTION COLOR_INDEXES POINT_DISTANCE_ATTENUATION"),
	4: strings.Fields(`AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE POSITION LIGHT_MODEL_AMBIENT FOG_COLOR
		TEXTURE_ENV_COLOR TEXTURE_BORDER_COLOR OBJECT_PLANE EYE_PLANE`),
}

// A library is the generated part of cmd/libosmesa, as it is being written.
type library struct {
	byName  map[string]command
	methods map[string]method

	queued, converted, aliases strings.Builder // C functions, each of which may call those of an earlier kind
	cases                      strings.Builder // Go
}

// writeLibrary writes a C function for each of OpenGL's, and the Go that executes their commands.
// A command calls the method of its name: the library's own if there is one, or else gl.Context's.
func writeLibrary(reg *registry, root string) error {
	dir := filepath.Join(root, "cmd", "libosmesa")
	l := &library{byName: map[string]command{}, methods: map[string]method{}}
	err := errors.Join(readMethods(l.methods, filepath.Join(root, "gl"), "*Context"), readMethods(l.methods, dir, "*context"))
	if err != nil {
		return err
	}
	commands := reg.commandsOf(slices.Concat(reg.Features, reg.Extensions)...)
	for _, c := range commands {
		l.byName[c.name()] = c
	}
	if err := l.addAll(commands); err != nil {
		return err
	}
	// GL/gl.h declares the imaging subset, so programs may link to it and yet ask before they call it.
	for i, c := range reg.commandsOf(reg.imaging) {
		if _, ok := l.byName[c.name()]; !ok {
			l.addRefusal(c, len(commands)+i, "limn lacks the imaging subset")
		}
	}
	return errors.Join(
		write(filepath.Join(dir, "internal", "entry", "gl.c"), l.cSource(reg.values(), commands)),
		write(filepath.Join(dir, "dispatch.go"), fmt.Sprintf(dispatchSource, &l.cases)))
}

// addAll fails if a function has no implementation, since programs trust the version and the extensions.
func (l *library) addAll(commands []command) error {
	var missing []error
	for number, c := range commands {
		if err := l.add(c, number); err != nil {
			missing = append(missing, fmt.Errorf("%s: %w", c.Proto.Name, err))
		}
	}
	return errors.Join(missing...)
}

func (l *library) add(c command, number int) error {
	if call, ok := l.respell(c); ok {
		if c.Proto.cType() != "void" {
			call = "return " + call
		}
		section := &l.converted
		if withoutVendor(c.name()) != c.name() {
			section = &l.aliases
		}
		fmt.Fprintf(section, "%s { %s; }\n", c.prototype(), call)
		return nil
	}
	m, ok := l.methodFor(c)
	if !ok {
		return errors.New("there is no method for it")
	}
	out, err := marshal(c, m)
	if err != nil {
		return err
	}
	call, err := goCall(c, m, out.args)
	if err != nil {
		return err
	}

	words := strings.Join(append([]string{fmt.Sprint(number)}, out.words...), ", ")
	body := "QUEUE(" + words + ");"
	if result := c.Proto.cType(); result != "void" {
		body = fmt.Sprintf("return (%s)(uintptr_t)CALL(%s);", result, words)
	} else if out.immediate || slices.Contains(immediate, c.name()) {
		body = "(void)CALL(" + words + ");"
	}
	if sequel, ok := sequels[c.name()]; ok {
		body += " " + sequel + "();"
	}
	l.define(c, body)

	statements := strings.Join(append([]string{call}, out.after...), "\n")
	if drawing.MatchString(m.name) {
		statements += "\nc.drew()"
	}
	if len(out.guards) > 0 {
		statements = fmt.Sprintf("if %s {\n%s\n}", strings.Join(out.guards, " && "), statements)
	}
	fmt.Fprintf(&l.cases, "case %d:\n%s\n", number, statements)
	return nil
}

// goCall returns the statement that calls a method and returns its result.
func goCall(c command, m method, args []string) (string, error) {
	call := fmt.Sprintf("c.%s(%s)", m.name, strings.Join(args, ", "))
	switch result := strings.Join(m.results, ", "); {
	case c.Proto.cType() == "void" && result == "":
		return call, nil
	case c.Proto.cType() == "GLboolean" && result == "bool":
		return "return truth(" + call + ")", nil
	case c.Proto.cType() != "void" && slices.Contains([]string{"int", "uint32", "gl.Enum", "address"}, result):
		return "return uint64(" + call + ")", nil
	default:
		return "", fmt.Errorf("no rule turns the result (%s) into %s", result, c.Proto.cType())
	}
}

// addRefusal adds a function that only says why it does nothing.
func (l *library) addRefusal(c command, number int, why string) {
	body := fmt.Sprintf("(void)CALL(%d);", number)
	if c.Proto.cType() != "void" {
		body += " return 0;"
	}
	l.define(c, body)
	fmt.Fprintf(&l.cases, "case %d:\nc.refuse(%q, %q)\n", number, c.Proto.Name, why)
}

func (l *library) define(c command, body string) {
	fmt.Fprintf(&l.queued, "%s { %s }\n", c.prototype(), body)
}

func (l *library) cSource(values map[string]uint32, commands []command) string {
	var text strings.Builder
	text.WriteString("//go:build linux\n\n#include \"commands.h\"\n\n#pragma GCC diagnostic ignored \"-Wunused-parameter\"\n")
	text.WriteString("#pragma GCC visibility push(protected) // so that one spelling may be inlined in another\n\n")
	text.WriteString("static inline int value_count(GLenum pname) {\n\tswitch (pname) {\n")
	for count, names := range valueCounts {
		for _, name := range names {
			fmt.Fprintf(&text, "\tcase 0x%04X: return %d; // %s\n", values["GL_"+name], count, name)
		}
	}
	text.WriteString("\tdefault: return 1;\n\t}\n}\n\n")
	fmt.Fprintf(&text, "%s\n%s\n%s\nconst struct function gl_functions[] = {\n", &l.queued, &l.converted, &l.aliases)
	for _, c := range commands {
		fmt.Fprintf(&text, "\tFUNCTION(%s),\n", c.Proto.Name)
	}
	fmt.Fprintf(&text, "};\nconst size_t gl_function_count = %d;\n", len(commands))
	return text.String()
}

const dispatchSource = `//go:build cgo && linux

package main

import "github.com/limn/limn/gl"

// dispatch executes commands. Only the last can have a result, since C waits for it.
func (c *context) dispatch(commands []uint32) uint64 {
	for w, end := bounds(commands); w != end; w = w.next() {
		switch w.number() {
		%s}
	}
	return 0
}
`
