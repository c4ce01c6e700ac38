package meshopt

import (
	"errors"
	"slices"
)

// indices decodes any list of indices. Each is a step from one of two earlier ones.
func indices(out, data []byte, stride int) error {
	const tail = 4
	switch {
	case data[0] != 0xD1:
		return errHeader
	case len(data) < 1+len(out)/stride+tail:
		return errShort
	}
	in := stream{rest: data[1 : len(data)-tail]}
	var last [2]uint32
	for index := range slices.Chunk(out, stride) {
		v := in.varint()
		last[v&1] += unzigzag(v >> 1)
		store(index, last[v&1])
	}
	return in.end()
}

// A fifo remembers the last 16 values.
type fifo[T uint32 | [2]uint32] struct {
	values    [16]T
	end       uint
	overdrawn bool // a value was asked for that it never had
}

func (f *fifo[T]) push(v T) {
	f.values[f.end%16] = v
	f.end++
}

// recent returns the newest value for 0, and so on back.
func (f *fifo[T]) recent(age byte) T {
	f.overdrawn = f.overdrawn || uint(age) >= f.end
	return f.values[(f.end-1-uint(age))%16]
}

// A triangleDecoder has what a triangle's code may refer to.
type triangleDecoder struct {
	stream
	table    []byte // the commonest pairs of codes for a second and a third corner
	unseen   uint32 // the first vertex that has not been used
	last     uint32 // the last that was spelled out
	edges    fifo[[2]uint32]
	vertices fifo[uint32]
}

// triangles decodes a list of triangles, each from a byte of code and sometimes further data.
func triangles(out, data []byte, stride int) error {
	const tail = 16
	count := len(out) / (3 * stride)
	switch {
	case data[0] != 0xE1:
		return errHeader
	case len(out) != count*3*stride:
		return errors.New("the count of indices is not a multiple of 3")
	case len(data) < 1+count+tail:
		return errShort
	}
	d := triangleDecoder{stream: stream{rest: data[1+count : len(data)-tail]}, table: data[len(data)-tail:]}
	for i, code := range data[1:][:count] {
		var t [3]uint32
		if code < 0xF0 {
			t = d.onEdge(code)
		} else {
			t = d.apart(code)
			d.edges.push([2]uint32{t[1], t[0]})
		}
		d.edges.push([2]uint32{t[2], t[1]})
		d.edges.push([2]uint32{t[0], t[2]})
		for k, v := range t {
			store(out[(3*i+k)*stride:][:stride], v)
		}
	}
	if d.edges.overdrawn || d.vertices.overdrawn {
		return errors.New("a triangle refers to an earlier edge or vertex that there is not")
	}
	return d.end()
}

// The codes of a corner that is not among the recent vertices.
const (
	fresh      = 0
	oneBefore  = 13
	oneAfter   = 14
	spelledOut = 15
)

// onEdge decodes a triangle that shares an edge with a recent one.
func (d *triangleDecoder) onEdge(code byte) [3]uint32 {
	edge := d.edges.recent(code >> 4)
	var c uint32
	switch corner := code & 15; corner {
	case fresh, spelledOut:
		c = d.corner(corner)
	case oneBefore:
		d.last--
		c = d.last
	case oneAfter:
		d.last++
		c = d.last
	default:
		return [3]uint32{edge[0], edge[1], d.vertices.recent(corner)}
	}
	d.vertices.push(c)
	return [3]uint32{edge[0], edge[1], c}
}

// apart decodes a triangle with a code for each corner.
func (d *triangleDecoder) apart(code byte) (t [3]uint32) {
	first, pair := byte(fresh), d.table[code&15]
	if code >= 0xFE {
		if pair = d.next(); pair == 0 {
			d.unseen = 0
		}
	}
	if code == 0xFF {
		first = spelledOut
	}
	corners := [3]byte{first, pair >> 4, pair & 15}
	for k, corner := range corners {
		t[k] = d.corner(corner)
	}
	for k, corner := range corners {
		if corner == fresh || corner == spelledOut {
			d.vertices.push(t[k])
		}
	}
	return t
}

func (d *triangleDecoder) corner(code byte) uint32 {
	switch code {
	case fresh:
		d.unseen++
		return d.unseen - 1
	case spelledOut:
		d.last += unzigzag(d.varint())
		return d.last
	}
	return d.vertices.recent(code - 1)
}
