package gl

import "math"

// An answer is the value of a piece of state, before it takes the type that was asked for. The zero
// value says that there is no such state.
type answer struct {
	values     [16]float64
	count      int
	normalized bool // as an integer, −1 to 1 spans 32 bits
	empty      bool // it is a list that has no values
	fault      fault
}

type number interface {
	int | uint16 | uint32 | Enum | float32 | float64
}

func numbers[T number](values ...T) answer {
	a := answer{count: len(values)}
	for i, value := range values {
		a.values[i] = float64(value)
	}
	return a
}

// fractions answers with a colour, a normal or a depth.
func fractions[T float32 | float64](values ...T) answer {
	a := numbers(values...)
	a.normalized = true
	return a
}

func truths(values ...bool) answer {
	a := answer{count: len(values)}
	for i, value := range values {
		a.values[i] = float64(truth(value))
	}
	return a
}

func truth(b bool) int {
	if b {
		return TRUE
	}
	return FALSE
}

// give converts an answer into params, or leaves them alone and says why not.
func give[T any](c *Context, a *answer, params []T, convert func(float64) T) fault {
	switch {
	case c.inBlock:
		return insideBlock
	case a.fault.failed():
		return a.fault
	case a.count == 0 && !a.empty:
		return unknownParameter
	case len(params) < a.count:
		return tooShort(a.count)
	}
	for i, value := range a.values[:a.count] {
		params[i] = convert(value)
	}
	return noFault
}

func (c *Context) giveFloats(a *answer, params []float32) fault {
	return give(c, a, params, func(x float64) float32 { return float32(x) })
}

func (c *Context) giveIntegers(a *answer, params []int) fault {
	return give(c, a, params, func(x float64) int {
		switch {
		case math.IsNaN(x):
			return 0
		case a.normalized:
			return int(min(max(x, -1), 1) * math.MaxInt32)
		}
		// Masks and names use all 32 bits, and wrap where an int has no more.
		return int(int64(math.Round(min(max(x, math.MinInt32), math.MaxUint32))))
	})
}

// GetFloatv reads the state that pname names, such as MODELVIEW_MATRIX or CURRENT_COLOR, into the
// start of params.
func (c *Context) GetFloatv(pname Enum, params []float32) {
	a := c.query(pname)
	if f := c.giveFloats(&a, params); f.failed() {
		c.reject(f, "GetFloatv", pname, sliceLength(len(params)))
	}
}

// GetDoublev is [Context.GetFloatv] with float64.
func (c *Context) GetDoublev(pname Enum, params []float64) {
	a := c.query(pname)
	if f := give(c, &a, params, func(x float64) float64 { return x }); f.failed() {
		c.reject(f, "GetDoublev", pname, sliceLength(len(params)))
	}
}

// GetIntegerv is [Context.GetFloatv], rounded. In a colour, a normal or a depth, math.MaxInt32
// stands for 1.
func (c *Context) GetIntegerv(pname Enum, params []int) {
	a := c.query(pname)
	if f := c.giveIntegers(&a, params); f.failed() {
		c.reject(f, "GetIntegerv", pname, sliceLength(len(params)))
	}
}

// GetBooleanv is [Context.GetFloatv], with true for any value but 0.
func (c *Context) GetBooleanv(pname Enum, params []bool) {
	a := c.query(pname)
	if f := give(c, &a, params, func(x float64) bool { return x != 0 }); f.failed() {
		c.reject(f, "GetBooleanv", pname, sliceLength(len(params)))
	}
}
