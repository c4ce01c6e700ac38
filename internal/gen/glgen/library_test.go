package main

import (
	"encoding/xml"
	"go/ast"
	"go/parser"
	"go/token"
	"strings"
	"testing"
)

// param returns a parameter as gl.xml has it.
func param(qualifier, base, star, name, length string) string {
	return `<param len="` + length + `">` + qualifier + "<ptype>" + base + "</ptype> " + star + "<name>" + name + "</name></param>"
}

func TestEntryPointsFollowFromSignatures(t *testing.T) {
	for _, test := range []struct {
		function, params, method string
		wantC, wantGo, wantError string
	}{{
		function: "DepthRange", params: param("", "GLdouble", "", "n", "") + param("", "GLdouble", "", "f", ""),
		method: "DepthRange(near, far float64)",
		wantC:  "QUEUE(0, D(n), D(f));", wantGo: "c.DepthRange(w.double(1), w.double(3))",
	}, {
		function: "GenTextures", params: param("", "GLsizei", "", "n", "") + param("", "GLuint", "*", "textures", "n"),
		method: "GenTextures(names []uint32)",
		wantC:  "(void)CALL(0, I(n), P(textures));",
		wantGo: "if c.isCount(\"GenTextures\", w.int(1)) {\nc.GenTextures(counted[uint32](w.address(2), w.int(1)))",
	}, {
		function: "Fogfv", params: param("", "GLenum", "", "pname", "") + param("const ", "GLfloat", "*", "params", "COMPSIZE(pname)"),
		method: "Fogfv(pname Enum, params []float32)",
		wantC:  "QUEUE(0, I(pname), VALUES(F, pname, params));", wantGo: "c.Fogfv(w.enum(1), w.floatValues(2))",
	}, {
		function: "PolygonStipple", params: param("const ", "GLubyte", "*", "mask", "COMPSIZE()"),
		method: "PolygonStipple(mask []byte)",
		wantC:  "(void)CALL(0, P(mask));", wantGo: "c.PolygonStipple(unpackFrom[byte](c, w.address(1)))",
	}, {
		function: "Color3bv", params: param("const ", "GLbyte", "*", "v", "3"),
		method: "Color4f(r, g, b, a float32)",
		wantC:  "glColor4f(unit_b(v[0]), unit_b(v[1]), unit_b(v[2]), 1);",
	}, {
		function: "LineWidth", params: param("", "GLfloat", "", "width", ""),
		method: "PointSize(size float32)", wantError: "glLineWidth: there is no method",
	}, {
		function: "LineWidth", params: param("", "GLfloat", "", "width", ""),
		method: "LineWidth(width []float32)", wantError: "no rule turns GLfloat width into []float32",
	}} {
		t.Run(test.function, func(t *testing.T) {
			var c command
			if err := xml.Unmarshal([]byte("<command><proto>void <name>gl"+test.function+"</name></proto>"+test.params+"</command>"), &c); err != nil {
				t.Fatal(err)
			}
			file, err := parser.ParseFile(token.NewFileSet(), "", "package gl; func "+test.method, 0)
			if err != nil {
				t.Fatal(err)
			}
			m := signature(file.Decls[0].(*ast.FuncDecl))
			l := &library{methods: map[string]method{m.name: m}}
			if err := l.addAll([]command{c}); (err != nil) != (test.wantError != "") || err != nil && !strings.Contains(err.Error(), test.wantError) {
				t.Fatalf("the error is %v, want %q", err, test.wantError)
			}
			if got := l.queued.String() + l.converted.String(); !strings.Contains(got, test.wantC) {
				t.Errorf("the C is %s, want %s", got, test.wantC)
			}
			if got := l.cases.String(); !strings.Contains(got, test.wantGo) {
				t.Errorf("the Go is %s, want %s", got, test.wantGo)
			}
		})
	}
}
