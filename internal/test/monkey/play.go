package monkey

import (
	"reflect"
	"slices"
	"strings"

	"github.com/limn/limn/gl"
)

var methods = func() map[string]reflect.Method {
	byName := map[string]reflect.Method{}
	for method := range reflect.TypeFor[*gl.Context]().Methods() {
		byName[method.Name] = method
	}
	return byName
}()

// NewContext returns a context for the script to be played on.
func (s Script) NewContext(workers int) (*gl.Context, error) {
	if s.Alpha {
		return gl.NewContext(s.Width, s.Height, gl.WithWorkers(workers), gl.WithSamples(s.Samples), gl.WithAccumulation(), gl.WithAlpha())
	}
	return gl.NewContext(s.Width, s.Height, gl.WithWorkers(workers), gl.WithSamples(s.Samples), gl.WithAccumulation())
}

// Play makes the script's calls, and shows each to watch once it has returned. A call gets copies
// of its slices, which are then wiped, as a caller's may be. Only the Pointer calls' have to last.
func (s Script) Play(ctx *gl.Context, watch func(Call)) {
	for rest := s.Calls; len(rest) > 0; {
		c := Call{rest[0].Name, slices.Clone(rest[0].Args)}
		if rest = rest[1:]; c.Name == endOfBody {
			continue
		}
		var lent []reflect.Value
		for i, arg := range c.Args {
			switch {
			case arg.Kind() == reflect.Func && !arg.IsNil():
				body := Script{Calls: rest}
				if end := slices.IndexFunc(rest, func(c Call) bool { return c.Name == endOfBody }); end >= 0 {
					body.Calls = rest[:end+1]
				}
				c.Args[i], rest = reflect.ValueOf(func() { body.Play(ctx, watch) }), rest[len(body.Calls):]
			case arg.Kind() == reflect.Slice && !strings.HasSuffix(c.Name, "Pointer"):
				c.Args[i] = reflect.MakeSlice(arg.Type(), arg.Len(), arg.Len())
				reflect.Copy(c.Args[i], arg)
				lent = append(lent, c.Args[i])
			}
		}
		methods[c.Name].Func.Call(append([]reflect.Value{reflect.ValueOf(ctx)}, c.Args...))
		watch(c)
		for _, slice := range lent {
			slice.Clear()
		}
	}
}
