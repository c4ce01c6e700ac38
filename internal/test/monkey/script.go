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
	Samples       int
	Calls         []Call
}

// A Call is a method of gl.Context and its arguments. The body of an argument that is a function is
// the calls that follow, up to one named endOfBody, so that spoiling and shrinking see one flat list.
type Call struct {
	Name string
	Args []reflect.Value
}

const endOfBody = "}"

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
	w.Samples = pick(w, 0, 0, 4)
	w.picture()
	w.clear()
	w.smallShadowMaps()
	for len(w.tape) > 0 {
		w.episode()
	}
	return w.Script
}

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
	lines := []string{fmt.Sprintf("gl.NewContext(%d, %d) // with alpha: %v, and %d samples", s.Width, s.Height, s.Alpha, s.Samples)}
	for _, c := range s.Calls {
		lines = append(lines, c.String())
	}
	return strings.Join(lines, "\n")
}

func (c Call) String() string {
	if c.Name == endOfBody {
		return c.Name
	}
	words := make([]string, len(c.Args))
	for i, arg := range c.Args {
		words[i] = fmt.Sprintf("%.400s", fmt.Sprint(arg))
		if arg.Kind() == reflect.Func {
			words[i] = "func() {"
		} else if arg.Type() == reflect.TypeFor[gl.Enum]() && arg.Uint() <= gl.POLYGON {
			words[i] = fmt.Sprint(arg.Uint()) // several names share each of these values
		}
	}
	return "ctx." + c.Name + "(" + strings.Join(words, ", ") + ")"
}
