package ply

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"math/bits"

	"github.com/limn/limn/internal/model/textscan"
)

var errEnd = errors.New("the file ends")

// values is the body of a file, in either form.
type values interface {
	next(scalar) (float64, error) // returns errEnd if there is no more
	endRecord() (extra bool, err error)
	more() (bool, error) // whether anything but padding follows
	line() int
}

type binaryValues struct {
	in        *bufio.Reader
	window    []byte // what is left of the bytes last peeked
	peeked    int
	bigEndian bool
}

func (b *binaryValues) refill() error {
	_, _ = b.in.Discard(b.peeked - len(b.window))
	var err error
	b.window, err = b.in.Peek(b.in.Size())
	b.peeked = len(b.window)
	if errors.Is(err, io.EOF) {
		return errEnd
	}
	return err
}

func (b *binaryValues) next(t scalar) (float64, error) {
	size := scalarSizes[t]
	if len(b.window) < size {
		if err := b.refill(); len(b.window) < size {
			return 0, err
		}
	}
	var word uint64
	switch size {
	case 1:
		word = uint64(b.window[0])
	case 2:
		word = uint64(binary.LittleEndian.Uint16(b.window))
	case 4:
		word = uint64(binary.LittleEndian.Uint32(b.window))
	default:
		word = binary.LittleEndian.Uint64(b.window)
	}
	b.window = b.window[size:]
	spare := 64 - 8*size
	if b.bigEndian {
		word = bits.ReverseBytes64(word) >> spare
	}
	switch t {
	case f32:
		return float64(math.Float32frombits(uint32(word))), nil
	case f64:
		return math.Float64frombits(word), nil
	case i8, i16, i32, i64:
		return float64(int64(word<<spare) >> spare), nil
	}
	return float64(word), nil
}

func (b *binaryValues) endRecord() (bool, error) { return false, nil }
func (b *binaryValues) line() int                { return 0 }

func (b *binaryValues) more() (bool, error) {
	if err := b.refill(); err != nil && !errors.Is(err, errEnd) {
		return false, err
	}
	return len(textscan.Trim(b.window)) > 0, nil
}

// textValues reads records that each begin a line, and may run on over several.
type textValues struct {
	*textscan.Scanner
	started, wrapped bool // of the current record
}

func (t *textValues) next(scalar) (float64, error) {
	if !t.More() {
		t.wrapped = t.started
		if ok, err := t.more(); err != nil {
			return 0, err
		} else if !ok {
			return 0, errEnd
		}
	}
	t.started = true
	return t.Float()
}

func (t *textValues) endRecord() (extra bool, err error) {
	extra = t.More()
	if extra && t.wrapped { // A short line has borrowed from the next, and all that follows would be misread.
		return false, errors.New("this line or the one before has fewer numbers than the header declares")
	}
	t.Rest, t.started, t.wrapped = nil, false, false
	return extra, nil
}

func (t *textValues) more() (bool, error) {
	for !t.More() {
		if !t.Scan() {
			return false, t.Err()
		}
	}
	return true, nil
}

func (t *textValues) line() int { return t.Line }
