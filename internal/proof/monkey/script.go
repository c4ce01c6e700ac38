// Package monkey makes up sequences of gl calls for limn's tests. It first writes a valid program
// that draws, so that the calls get deep into the pipeline, and then spoils as much of it as is asked.
//
// Every choice is read from a tape of bytes, which comes from a seed or from the fuzzer. The same
// tape gives the same script on every processor.
package monkey

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"

	"github.com/limn/limn/gl"
)

// A Script is a framebuffer and the calls that are made on it.
type Script struct {
	Width, Height int
	Alpha         bool
	Calls         []Call
}

// A Call is a method of gl.Context and its arguments.
type Call struct {
	Name string
	Args []reflect.Value
}

// FromSeed returns the valid script of a seed.
func FromSeed(seed uint64) Script {
	random, tape := rand.NewPCG(seed, 1), make([]byte, 6000)
	for i := range tape {
		tape[i] = byte(random.Uint64())
	}
	return FromTape(tape)
}

// FromTape returns a valid script, which is the longer the longer the tape is.
func FromTape(tape []byte) Script {
	w := &writer{tape: tape}
	// Odd sizes leave a part of a vector and a part of a tile at each edge.
	w.Width, w.Height, w.Alpha = pick(w, 17, 64, 97, 150, 300), pick(w, 15, 33, 64, 81, 140), w.chance(2)
	w.clear()
	for len(w.tape) > 0 {
		w.episode()
	}
	return w.Script
}

// NewContext returns a context for the script to be played on.
func (s Script) NewContext(workers int) (*gl.Context, error) {
	if s.Alpha {
		return gl.NewContext(s.Width, s.Height, gl.WithWorkers(workers), gl.WithAlpha())
	}
	return gl.NewContext(s.Width, s.Height, gl.WithWorkers(workers))
}

// Do makes a call. It passes a copy of each slice, shows it to inspect afterwards, and then wipes
// it, as a caller may. Only the slices of the Pointer calls have to last.
func (c Call) Do(ctx *gl.Context, inspect func(slice reflect.Value)) {
	args := slices.Clone(c.Args)
	var lent []reflect.Value
	for i, arg := range args {
		if arg.Kind() == reflect.Slice && !arg.IsNil() && !strings.HasSuffix(c.Name, "Pointer") {
			args[i] = reflect.MakeSlice(arg.Type(), arg.Len(), arg.Len())
			reflect.Copy(args[i], arg)
			lent = append(lent, args[i])
		}
	}
	methods[c.Name].Func.Call(append([]reflect.Value{reflect.ValueOf(ctx)}, args...))
	for _, slice := range lent {
		inspect(slice)
		slice.Clear()
	}
}

var methods = func() map[string]reflect.Method {
	byName := map[string]reflect.Method{}
	for method := range reflect.TypeFor[*gl.Context]().Methods() {
		byName[method.Name] = method
	}
	return byName
}()

// Shrink removes as many calls as it can while the script still fails.
func (s Script) Shrink(fails func(Script) bool) Script {
	for run := len(s.Calls) / 2; run > 0; run = run * 2 / 3 {
		for from := len(s.Calls) - run; from >= 0; from -= run {
			shorter := s
			shorter.Calls = slices.Concat(s.Calls[:from], s.Calls[from+run:])
			if fails(shorter) {
				s = shorter
			}
		}
	}
	return s
}

// String gives the script as something close to Go, for a bug report.
func (s Script) String() string {
	lines := []string{fmt.Sprintf("gl.NewContext(%d, %d) // with alpha: %v", s.Width, s.Height, s.Alpha)}
	for _, c := range s.Calls {
		lines = append(lines, c.String())
	}
	return strings.Join(lines, "\n")
}

func (c Call) String() string {
	words := make([]string, len(c.Args))
	for i, arg := range c.Args {
		words[i] = fmt.Sprintf("%.400s", fmt.Sprint(arg))
		if arg.Type() == reflect.TypeFor[gl.Enum]() && arg.Uint() <= gl.POLYGON {
			words[i] = fmt.Sprint(arg.Uint()) // several names share each of these values
		}
	}
	return "ctx." + c.Name + "(" + strings.Join(words, ", ") + ")"
}
