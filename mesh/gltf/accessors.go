package gltf

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/limn/limn/internal/vecmath"
)

// The component types, which are OpenGL's.
const (
	signedByte = 5120 + iota
	unsignedByte
	signedShort
	unsignedShort
	signedInt // not in the specification, but written for indices
	unsignedInt
	float
)

var components = map[integer]struct {
	size int
	one  float64 // what stands for 1 if it is normalized
}{
	signedByte: {1, math.MaxInt8}, unsignedByte: {1, math.MaxUint8}, signedShort: {2, math.MaxInt16}, unsignedShort: {2, math.MaxUint16},
	signedInt: {4, math.MaxInt32}, unsignedInt: {4, math.MaxUint32}, float: {4, 1},
}

// widths leaves out the small matrices, which nothing that is drawn has a use for.
var widths = map[string]int{"SCALAR": 1, "VEC2": 2, "VEC3": 3, "VEC4": 4, "MAT4": 16}

// An array is an accessor's elements, read in place.
type array struct {
	data          []byte
	count, stride int
	width, size   int // the components of an element, and the bytes of a component
	component     integer
	normalized    bool
	one           float64
}

// raw returns component k of element i, as it is stored.
func (a *array) raw(i, k int) float64 {
	b, le := a.data[i*a.stride+k*a.size:], binary.LittleEndian
	switch a.component {
	case float:
		return float64(math.Float32frombits(le.Uint32(b)))
	case signedByte:
		return float64(int8(b[0]))
	case unsignedByte:
		return float64(b[0])
	case signedShort:
		return float64(int16(le.Uint16(b)))
	case unsignedShort:
		return float64(le.Uint16(b))
	case signedInt:
		return float64(int32(le.Uint32(b)))
	}
	return float64(le.Uint32(b))
}

// at returns component k of element i, as it is meant.
func (a *array) at(i, k int) float64 {
	if a.normalized && a.component != float {
		return max(a.raw(i, k)/a.one, -1)
	}
	return a.raw(i, k)
}

// index returns component k of element i, if that is the number of one of count things.
func (a *array) index(i, k, count int) (int, bool) {
	if x := a.raw(i, k); x >= 0 && x < float64(count) {
		return int(x), true
	}
	return 0, false
}

func (a *array) vector(i int) vecmath.Vec3d {
	return vecmath.Vec3d{X: a.at(i, 0), Y: a.at(i, 1), Z: a.at(i, 2)}
}

func (a *array) element(i int) []byte { return a.data[i*a.stride:][:a.width*a.size] }

// array returns an accessor's elements for some use, which allows only certain types.
func (r *reader) array(i integer, use string, types ...string) (*array, error) {
	info, err := pick(r.Accessors, i, "accessor")
	if err != nil {
		return nil, fmt.Errorf("%s: %w", use, err)
	}
	if !slices.Contains(types, info.Type) {
		return nil, fmt.Errorf("%s: accessor %d has the type %.20q, where %s is needed", use, i, info.Type, types[0])
	}
	if r.arrays[i] == nil {
		if r.arrays[i], err = r.load(info); err != nil {
			return nil, fmt.Errorf("accessor %d: %w", i, err)
		}
	}
	return r.arrays[i], nil
}

func (r *reader) load(info *accessor) (*array, error) {
	a, err := newArray(info.ComponentType, widths[info.Type], info.Count)
	if err != nil {
		return nil, err
	}
	a.normalized = info.Normalized
	dense := *a
	if info.BufferView != nil {
		if err := r.locate(&dense, *info.BufferView, info.ByteOffset); err != nil {
			return nil, err
		}
		if info.Sparse == nil {
			return &dense, nil
		}
	}
	if a.data, err = r.allocate(info.Count * integer(a.stride)); err != nil {
		return nil, err
	}
	for i := 0; dense.data != nil && i < a.count; i++ {
		copy(a.element(i), dense.element(i))
	}
	if info.Sparse != nil {
		if err := r.substitute(a, info); err != nil {
			return nil, fmt.Errorf("its sparse part: %w", err)
		}
	}
	return a, nil
}

// newArray describes elements that lie side by side, and as yet have no data.
func newArray(component integer, width int, count integer) (*array, error) {
	c, ok := components[component]
	switch {
	case !ok:
		return nil, fmt.Errorf("the component type %d is unknown", component)
	case count < 0 || count > math.MaxInt32:
		return nil, fmt.Errorf("the count %d is out of range", count)
	}
	return &array{count: int(count), stride: width * c.size, width: width, size: c.size, component: component, one: c.one}, nil
}

// locate gives an array its data and stride, from a buffer view.
func (r *reader) locate(a *array, view, offset integer) error {
	data, stride, err := r.view(view)
	if err != nil {
		return err
	}
	element := integer(a.stride)
	if stride == 0 {
		stride = element
	}
	if stride < element || stride > maxStride {
		return fmt.Errorf("buffer view %d has a stride of %d, which is out of range for elements of %d bytes", view, stride, element)
	}
	if length := max(integer(a.count-1)*stride+element, 0); offset < 0 || offset+length > integer(len(data)) {
		return fmt.Errorf("%d elements at offset %d run past the end of buffer view %d, which has %d bytes", a.count, offset, view, len(data))
	}
	a.data, a.stride = data[offset:], int(stride)
	return nil
}

// substitute overwrites the elements that a sparse accessor lists.
func (r *reader) substitute(a *array, info *accessor) error {
	sparse := info.Sparse
	if sparse.Count > info.Count {
		return fmt.Errorf("its count of %d exceeds the accessor's %d", sparse.Count, info.Count)
	}
	places, err := newArray(sparse.Indices.ComponentType, 1, sparse.Count)
	if err != nil || places.count == 0 {
		return err
	}
	values := *a
	values.count = places.count
	if err := r.locate(places, sparse.Indices.BufferView, sparse.Indices.ByteOffset); err != nil {
		return err
	}
	if err := r.locate(&values, sparse.Values.BufferView, sparse.Values.ByteOffset); err != nil {
		return err
	}
	for i := range places.count {
		place, ok := places.index(i, 0, a.count)
		if !ok {
			return fmt.Errorf("index %.0f is out of range: there are %d elements", places.raw(i, 0), a.count)
		}
		copy(a.element(place), values.element(i))
	}
	return nil
}
