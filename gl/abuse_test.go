package gl_test

import (
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/limn/limn/gl"
)

// A monkey makes up arguments, of which many are valid and the rest are extreme.
type monkey struct {
	*rand.Rand
	enums []gl.Enum
}

func pick[T any](m monkey, choices ...T) T { return choices[m.IntN(len(choices))] }

func (m monkey) fill(v reflect.Value) {
	switch v.Kind() {
	case reflect.Bool:
		v.SetBool(m.IntN(4) > 0)
	case reflect.Int:
		v.SetInt(int64(pick(m, 0, 0, 0, 1, 1, 2, 3, 4, side, -1, math.MaxInt, math.MinInt, math.MaxInt32, 1<<16+int(pick(m, m.enums...)))))
	case reflect.Float32, reflect.Float64:
		if v.SetFloat(float64(m.IntN(33)-16) / 8); m.IntN(12) == 0 {
			v.SetFloat(pick(m, math.NaN(), math.Inf(1), math.Inf(-1), 1e-42, 3e38, -1e9, 200))
		}
	case reflect.Slice:
		length := pick(m, 0, 1, 3, 4, 16, 48)
		v.Set(reflect.MakeSlice(v.Type(), length, length))
		fallthrough
	case reflect.Array:
		for i := range v.Len() {
			m.fill(v.Index(i))
		}
	case reflect.Uint8, reflect.Uint16, reflect.Uint32:
		if v.SetUint(pick[uint64](m, 0, 1, 1, 2, 2, 3, math.MaxUint32)); v.Type() == reflect.TypeFor[gl.Enum]() {
			v.SetUint(uint64(pick(m, m.enums...)))
		}
	}
}

// call tries arguments until a method accepts some, so that calls get past their checks too.
func (m monkey) call(ctx *gl.Context, method reflect.Value) {
	for range 60 {
		args := make([]reflect.Value, method.Type().NumIn())
		for i := range args {
			args[i] = reflect.New(method.Type().In(i)).Elem()
			m.fill(args[i])
		}
		if method.Call(args); ctx.Err() == nil || ctx.GetError() == gl.NO_ERROR {
			return
		}
	}
}

func abuse(t *testing.T, seed uint64) canvas {
	c := newContext(t)
	m := monkey{Rand: rand.New(rand.NewPCG(seed, 2))}
	m.enums = []gl.Enum{gl.TEXTURE_2D, gl.TEXTURE_2D, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, gl.FRONT_AND_BACK, gl.LIGHT0, gl.VERTEX_ARRAY, math.MaxUint32}
	for len(m.enums) < 40 {
		if e := gl.Enum(m.IntN(0x8900)); !strings.HasPrefix(e.String(), "0x") {
			m.enums = append(m.enums, e)
		}
	}
	m.enums = append(m.enums, gl.LIGHTING, gl.POSITION, gl.DIFFUSE, gl.PHONG, gl.LINE, gl.COMPILE_AND_EXECUTE, gl.POINTS, gl.LINE_LOOP, gl.QUADS)
	methods := reflect.ValueOf(c.Context)
	for range 200 {
		m.call(c.Context, methods.Method(m.IntN(methods.NumMethod())))
		if m.IntN(8) == 0 {
			c.Begin(gl.Enum(m.IntN(10)))
			for range 5 {
				m.call(c.Context, reflect.ValueOf(c.Color4f))
				m.call(c.Context, reflect.ValueOf(c.Vertex3f))
			}
			c.End()
		}
	}
	for range 2 { // a list may be open in a block, or a block in a list
		c.End()
		c.EndList()
	}
	c.GetError()
	return c
}

func TestRandomCallsNeverPanicAndRepeatExactly(t *testing.T) {
	for seed := range uint64(30) {
		if !abuse(t, seed).samePicture(abuse(t, seed)) {
			t.Errorf("seed %d gave two pictures", seed)
		}
	}
}
