package scene

import (
	"fmt"
	"slices"
	"strings"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glu"
)

// A program makes calls on a context and writes each down as Go, so that the two cannot disagree.
// A number is printed with the fewest digits that compile to the same bits.
type program struct {
	ctx      *gl.Context
	packages []string // limn's, that the text uses
	text     strings.Builder
}

func (p *program) line(format string, args ...any) { fmt.Fprintf(&p.text, "\t"+format+"\n", args...) }

func (p *program) comment(text string) { p.text.WriteString("\n\t// " + text + "\n") }

func (p *program) uses(packages ...string) { p.packages = append(p.packages, packages...) }

func list(numbers ...float32) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers), "[]"), " ", ", ")
}

func (p *program) begin(size int) {
	p.uses("gl")
	p.line("ctx, err := gl.NewContext(%d, %d)", size, size)
	p.line("check(err)")
}

const whole = `package main

import (
	"image/png"
	"log"
	"os"

%s)

func main() {
%s
	for name, shading := range map[string]gl.Enum{
		"flat": gl.FLAT, "gouraud": gl.SMOOTH, "phong": gl.PHONG,
	} {
		ctx.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
		ctx.ShadeModel(shading)
		%s

		file, err := os.Create(name + ".png")
		check(err)
		check(png.Encode(file, ctx.Image()))
		check(file.Close())
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
`

// end returns the whole program, given the statement that draws the model.
func (p *program) end(draw string) string {
	var imports strings.Builder
	for _, name := range slices.Sorted(slices.Values(p.packages)) {
		fmt.Fprintf(&imports, "\t%q\n", "github.com/limn/limn/"+name)
	}
	return fmt.Sprintf(whole, &imports, &p.text, strings.ReplaceAll(draw, "\n", "\n\t\t"))
}

func (p *program) enable(capability gl.Enum) {
	p.ctx.Enable(capability)
	p.line("ctx.Enable(gl.%v)", capability)
}

func (p *program) clearColor(r, g, b, a float32) {
	p.ctx.ClearColor(r, g, b, a)
	p.line("ctx.ClearColor(%s)", list(r, g, b, a))
}

// matrixMode also resets the matrix, which PopAttrib does not. A new context has no need of that.
func (p *program) matrixMode(mode gl.Enum) {
	p.ctx.MatrixMode(mode)
	p.ctx.LoadIdentity()
	p.line("ctx.MatrixMode(gl.%v)", mode)
}

func (p *program) perspective(fovy, aspect, near, far float64) {
	glu.Perspective(p.ctx, fovy, aspect, near, far)
	p.uses("glu")
	p.line("glu.Perspective(ctx, %v, %v, %v, %v)", fovy, aspect, near, far)
}

func (p *program) pushMatrix() {
	p.ctx.PushMatrix()
	p.line("ctx.PushMatrix()")
}

func (p *program) popMatrix() {
	p.ctx.PopMatrix()
	p.line("ctx.PopMatrix()")
}

func (p *program) translate(x, y, z float32) {
	p.ctx.Translatef(x, y, z)
	p.line("ctx.Translatef(%s)", list(x, y, z))
}

func (p *program) rotate(degrees, x, y, z float32) {
	p.ctx.Rotatef(degrees, x, y, z)
	p.line("ctx.Rotatef(%s)", list(degrees, x, y, z))
}

func (p *program) scale(by float32) {
	p.ctx.Scalef(by, by, by)
	p.line("ctx.Scalef(%s)", list(by, by, by))
}

func (p *program) light(name gl.Enum, values ...float32) {
	p.ctx.Lightfv(gl.LIGHT0, name, values)
	p.parameter("Light", gl.LIGHT0, name, values)
}

func (p *program) material(name gl.Enum, values ...float32) {
	p.ctx.Materialfv(gl.FRONT_AND_BACK, name, values)
	p.parameter("Material", gl.FRONT_AND_BACK, name, values)
}

// parameter writes the f form of a call for one value, and the fv form for more.
func (p *program) parameter(call string, target, name gl.Enum, values []float32) {
	if len(values) == 1 {
		p.line("ctx.%sf(gl.%v, gl.%v, %s)", call, target, name, list(values...))
	} else {
		p.line("ctx.%sfv(gl.%v, gl.%v, []float32{%s})", call, target, name, list(values...))
	}
}

func (p *program) lightModel(name gl.Enum, value int) {
	p.ctx.LightModeli(name, value)
	p.line("ctx.LightModeli(gl.%v, %d)", name, value)
}

func (p *program) highlight(formula gl.Enum) {
	p.ctx.LightModeli(gl.LIGHT_MODEL_SPECULAR, int(formula))
	p.line("ctx.LightModeli(gl.LIGHT_MODEL_SPECULAR, gl.%v)", formula)
}
