package monkey

import (
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/limn/limn/gl"
)

// Damage says how a script is spoiled. Each rate is per thousand, and the zero value does no harm.
type Damage struct {
	Seed    uint64
	Numbers int // floats that become NaN, infinite, denormal or huge
	Others  int // enums, sizes, indices, slices and images that become wrong
	Order   int // calls that are dropped, or that change place with any other

	// WideInts lets an int take its own extremes, and not just those of 32 bits. The script then
	// depends on the size of an int.
	WideInts bool

	// StrayEnums lets a wrong enum be any constant of gl, and not just one that the script uses. The
	// script then changes when gl gains a constant.
	StrayEnums bool
}

var (
	hostileFloats = []float64{
		math.NaN(), math.Float64frombits(0xFFF8 << 48), math.Inf(1), math.Inf(-1), 0, math.Copysign(0, -1), -1,
		math.SmallestNonzeroFloat32, -1e-40, 0x1p-126, 1e-30, 1e-20, 1e-7, 5e-324,
		255.5, 16384, 1 << 24, 1 << 31, -1 << 31, 1 << 32, 1e19, -1e19, 1e30, math.MaxFloat32, -math.MaxFloat32,
	}
	hostileDoubles = []float64{1e-300, 1e200, -math.MaxFloat64}
	hostileInts    = []int{0, 1, -1, 2, 15, 255, 256, 16384, 16385, -16384, 1 << 16, 1 << 30, math.MaxInt32, math.MinInt32}
	hostileImages  = []image.Image{nil, &image.NRGBA{}, image.NewUniform(color.White), image.NewGray(image.Rect(-3, 5, 4, 9))}
)

var namedEnums = sync.OnceValue(func() (named []uint64) {
	for e := range gl.Enum(1 << 16) {
		if !strings.HasPrefix(e.String(), "0x") {
			named = append(named, uint64(e))
		}
	}
	return named
})

// A vandal does Damage.
type vandal struct {
	Damage
	random *rand.PCG // whose output, unlike that of rand.Rand's methods, is defined by its algorithm
	enums  []uint64  // all that the script uses, so that a wrong one is often valid elsewhere
}

func (v *vandal) below(n int) int        { return int(v.random.Uint64() % uint64(n)) }
func (v *vandal) strikes(rate int) bool  { return v.below(1000) < rate }
func choose[T any](v *vandal, all []T) T { return all[v.below(len(all))] }

// Spoiled returns a damaged copy of a script. The recorded hashes rest on what it does without
// WideInts and StrayEnums, so a new kind of harm needs a field of Damage that turns it on.
func (s Script) Spoiled(d Damage) Script {
	v := &vandal{Damage: d, random: rand.NewPCG(d.Seed, 2), enums: []uint64{0, 0x7777, 1 << 31, math.MaxUint32}}
	for _, c := range s.Calls {
		for _, arg := range c.Args {
			if arg.Type() == reflect.TypeFor[gl.Enum]() {
				v.enums = append(v.enums, arg.Uint())
			}
		}
	}
	var calls []Call
	for _, c := range s.Calls {
		if !v.strikes(d.Order) {
			calls = append(calls, v.spoilCall(c))
		}
	}
	for i := range calls {
		if v.strikes(d.Order) {
			j := v.below(len(calls))
			calls[i], calls[j] = calls[j], calls[i]
		}
	}
	s.Calls = calls
	return s
}

func (v *vandal) spoilCall(c Call) Call {
	c.Args = slices.Clone(c.Args)
	for i, arg := range c.Args {
		c.Args[i] = reflect.New(arg.Type()).Elem()
		c.Args[i].Set(arg)
		v.spoil(c.Args[i])
	}
	return c
}

func (v *vandal) spoil(arg reflect.Value) {
	switch kind := arg.Kind(); {
	case kind == reflect.Slice:
		v.spoilSlice(arg)
	case kind == reflect.Array:
		v.spoilElements(arg)
	case arg.CanFloat():
		if v.strikes(v.Numbers) {
			arg.SetFloat(choose(v, hostileFloats))
		} else if kind == reflect.Float64 && v.strikes(v.Numbers/4) {
			arg.SetFloat(choose(v, hostileDoubles))
		}
	case !v.strikes(v.Others):
	case arg.Type() == reflect.TypeFor[gl.Enum]() && v.StrayEnums && v.strikes(400):
		arg.SetUint(choose(v, namedEnums()))
	case arg.Type() == reflect.TypeFor[gl.Enum]():
		arg.SetUint(choose(v, v.enums))
	case arg.CanInt() && v.WideInts && v.strikes(300):
		arg.SetInt(choose(v, []int64{math.MaxInt, math.MinInt, math.MaxInt / 3}))
	case arg.CanInt():
		arg.SetInt(int64(choose(v, hostileInts)))
	case arg.CanUint():
		arg.SetUint(uint64(uint32(choose(v, hostileInts))))
	case kind == reflect.Func:
		arg.SetZero()
	case arg.Type() == reflect.TypeFor[image.Image]():
		arg.Set(reflect.ValueOf(&hostileImages[v.below(len(hostileImages))]).Elem())
	}
}

// spoilSlice never makes a slice nil: that asks for a blank texture, which may rightly take a gigabyte.
func (v *vandal) spoilSlice(arg reflect.Value) {
	length := arg.Len()
	if length > 0 && v.strikes(v.Others) {
		length = choose(v, []int{0, length / 2, length - 1})
	}
	own := reflect.MakeSlice(arg.Type(), length, length)
	reflect.Copy(own, arg)
	arg.Set(own)
	switch arg.Type().Elem().Kind() {
	case reflect.Uint8: // random already
	case reflect.Uint32: // one wrong index rejects the whole draw
		if length > 0 {
			v.spoil(arg.Index(v.below(length)))
		}
	default:
		v.spoilElements(arg)
	}
}

func (v *vandal) spoilElements(list reflect.Value) {
	for i := range list.Len() {
		v.spoil(list.Index(i))
	}
}
