package gl

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/limn/limn/internal/vecmath"
)

// An argument is the last one of a call such as Lightf, Lighti, Lightfv or Lightiv. Holding it by
// value lets the four share one body, and a list own its copy.
type argument struct {
	values [4]float32
	count  uint8
	vector bool // it came as a slice
}

func scalar[T int | float32](param T) argument {
	return argument{values: [4]float32{float32(param)}, count: 1}
}

func floats(params []float32) argument {
	if len(params) >= 4 {
		return argument{[4]float32(params), 4, true}
	}
	a := argument{count: uint8(len(params)), vector: true}
	copy(a.values[:], params)
	return a
}

// integers converts the argument for pname. In a colour, the range of 32 bits stands for −1 to 1
// (OpenGL 1.5, table 2.9).
func integers(pname Enum, params []int) argument {
	a := argument{count: uint8(min(len(params), 4)), vector: true}
	for i, param := range params[:a.count] {
		switch pname {
		case AMBIENT, DIFFUSE, SPECULAR, EMISSION, AMBIENT_AND_DIFFUSE, LIGHT_MODEL_AMBIENT, FOG_COLOR, TEXTURE_BORDER_COLOR, TEXTURE_ENV_COLOR:
			a.values[i] = float32((float64(param) + 0.5) / (math.MaxInt32 + 0.5))
		default:
			a.values[i] = float32(param)
		}
	}
	return a
}

// need checks that there are enough values for a parameter that has count, which is 0 if there is
// no such parameter.
func (a argument) need(count int) fault {
	switch {
	case count == 0:
		return unknownParameter
	case int(a.count) >= count:
		return noFault
	case a.vector:
		return tooShort(count)
	}
	return badEnum("the parameter has several values, so it needs the call that ends in v")
}

func tooShort(count int) fault {
	return badValue(fmt.Sprintf("the slice must have a length of at least %d", count))
}

// enum returns the first value as a constant, or one that no call accepts.
func (a argument) enum() Enum {
	if x := a.values[0]; x >= 0 && x < 1<<24 {
		return Enum(x)
	}
	return math.MaxUint32
}

// oneOf checks that there is a value, and that it is among the choices.
func (a argument) oneOf(choices ...Enum) fault {
	if a.count == 0 || slices.Contains(choices, a.enum()) {
		return a.need(1)
	}
	names := make([]string, len(choices))
	for i, choice := range choices {
		if names[i] = choice.String(); choice == NONE {
			names[i] = "NONE"
		}
	}
	last := len(names) - 1
	return badEnum(fmt.Sprintf("the value must be %s or %s", strings.Join(names[:last], ", "), names[last]))
}

func (a argument) String() string {
	if a.vector {
		return fmt.Sprint(a.values[:a.count])
	}
	if name, ok := enumNames()[a.enum()]; ok && a.enum() >= NEVER && float32(a.enum()) == a.values[0] {
		return name
	}
	return fmt.Sprint(a.values[0])
}

func saturate(color [4]float32) [4]float32 { return vecmath.V4(color).Saturate().Array() }

// saturateDepth limits x to [0, 1], and turns NaN into 0.
func saturateDepth(x float64) float64 {
	if x > 0 {
		return min(x, 1)
	}
	return 0
}

func clamp(x, low, high int) int { return min(max(x, low), high) }
