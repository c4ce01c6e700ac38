package monkey

import (
	"reflect"
	"strings"

	"github.com/limn/limn/gl"
)

// A writer adds calls to a script, by the choices on a tape. Past its end every choice is the first.
type writer struct {
	Script
	tape []byte
}

// below returns a number from 0 to n−1, for n up to 256.
func (w *writer) below(n int) int {
	if len(w.tape) == 0 {
		return 0
	}
	choice := int(w.tape[0]) % n
	w.tape = w.tape[1:]
	return choice
}

// chance is true once in n times.
func (w *writer) chance(n int) bool { return w.below(n) == n-1 }

func pick[T any](w *writer, choices ...T) T { return choices[w.below(len(choices))] }

func (w *writer) enum(choices ...gl.Enum) gl.Enum { return pick(w, choices...) }

// number returns a value in a range. One in four is an end or an eighth of it, so that ties occur.
func (w *writer) number(low, high float32) float32 {
	step := w.below(256)
	if step%4 == 0 {
		return low + float32((high-low)*float32(step/4%9)/8)
	}
	return low + (high-low)*float32(step)/257
}

func (w *writer) numbers(n int, low, high float32) []float32 {
	values := make([]float32, n)
	for i := range values {
		values[i] = w.number(low, high)
	}
	return values
}

// noise returns a writer with a long tape of its own, for bulk data that would use up this one's.
func (w *writer) noise(length int) *writer {
	state, tape := uint32(w.below(256)), make([]byte, length)
	for i := range tape {
		state = state*1664525 + 1013904223 // the generator of Numerical Recipes
		tape[i] = byte(state >> 24)
	}
	return &writer{tape: tape}
}

// call adds a call, and converts each argument to the type that the method takes.
func (w *writer) call(name string, args ...any) {
	c := Call{Name: name}
	for i, arg := range args {
		c.Args = append(c.Args, convert(reflect.ValueOf(arg), methods[name].Type.In(i+1)))
	}
	w.Calls = append(w.Calls, c)
}

func convert(v reflect.Value, to reflect.Type) reflect.Value {
	if v.CanConvert(to) {
		return v.Convert(to)
	}
	list := reflect.MakeSlice(reflect.SliceOf(to.Elem()), v.Len(), v.Len())
	for i := range v.Len() {
		list.Index(i).Set(v.Index(i).Convert(to.Elem()))
	}
	return list.Convert(to)
}

// spell adds one of the spellings of a call, such as "Vertex3f Vertex3dv". The values follow the
// names, as a vector or one by one, and those that the spelling has no room for are left out.
func (w *writer) spell(spellings string, values []float32, names ...gl.Enum) {
	name := pick(w, strings.Fields(spellings)...)
	signature := methods[name].Type
	var args []any
	for _, e := range names {
		args = append(args, e)
	}
	if last := signature.In(signature.NumIn() - 1).Kind(); last == reflect.Slice || last == reflect.Array {
		args = append(args, values)
	}
	for i := 0; len(args) < signature.NumIn()-1; i++ {
		args = append(args, values[i])
	}
	w.call(name, args...)
}

func one[T float32 | gl.Enum | int](value T) []float32 { return []float32{float32(value)} }

// toggle mostly enables a capability, and sometimes disables it.
func (w *writer) toggle(capability gl.Enum) {
	w.call(pick(w, "Enable", "Enable", "Enable", "Enable", "Enable", "Disable"), capability)
}

// episode draws a little under a state of its own. It restores the state afterwards, since one
// that only ever accumulates soon rejects every fragment.
func (w *writer) episode() {
	w.call("PushAttrib", uint32(gl.ALL_ATTRIB_BITS))
	w.camera()
	for range 1 + w.below(3) {
		for range w.below(6) {
			pick(w, settings...)(w)
		}
		pick(w, drawings...)(w)
	}
	if w.chance(6) {
		w.read()
	}
	w.call("PopAttrib")
}

var settings = []func(*writer){
	(*writer).lighting, (*writer).lighting, (*writer).lighting, (*writer).lightModel, (*writer).material, (*writer).shadeModel,
	(*writer).texture, (*writer).texture, (*writer).texture, (*writer).texEnv, (*writer).texGen, (*writer).maps,
	(*writer).transform, (*writer).viewport, (*writer).clipPlane, (*writer).polygons, (*writer).linesAndPoints,
	(*writer).fog, (*writer).blend, (*writer).depth, (*writer).stencil, (*writer).masks, (*writer).query,
	(*writer).pixelTransfer, (*writer).texels, (*writer).output, (*writer).output,
	(*writer).textureUnit, (*writer).textureUnit,
}

var drawings = []func(*writer){
	(*writer).pixelRectangles, (*writer).accumulate, (*writer).report,
	(*writer).block, (*writer).block, (*writer).arrays, (*writer).arrays, (*writer).list, (*writer).evaluators, (*writer).shadows, (*writer).counted, (*writer).offscreen}
