package archive

import (
	"bufio"
	"fmt"
	"io"
	"sync/atomic"
)

// Models shrink to between a half and a thirtieth, and a run of one byte to a thousandth. So data may
// inflate maxRatio times, and by an allowance more for the sake of small files and plain images.
const (
	maxRatio  = 100
	allowance = 64 << 20

	maxDepth = 4 // archives within archives
)

var (
	errInflates = fmt.Errorf("the data inflates past the limit of %d times its packed size, plus %d MiB", maxRatio, allowance>>20)
	errTooDeep  = fmt.Errorf("archives lie within archives to more than the limit of %d levels", maxDepth)
)

// A budget holds all that comes out of a file, at any depth, against the size of that file.
type budget struct{ packed, unpacked atomic.Int64 }

func (b *budget) left() int64 { return allowance + maxRatio*b.packed.Load() - b.unpacked.Load() }

// A meter applies the same rule to each stretch of one stream, so that honest data earns no credit
// for a bomb that follows it.
type meter struct {
	*budget
	excess int64 // what the latest stretch has inflated to beyond maxRatio
}

// source returns the packed data for a decompressor. outermost says that it is the file itself, and
// has yet to be counted in the budget.
func (m *meter) source(packed io.Reader, outermost bool) *bufio.Reader {
	return bufio.NewReaderSize(readerFunc(func(p []byte) (int, error) {
		n, err := packed.Read(p)
		m.excess = max(0, m.excess-maxRatio*int64(n))
		if outermost {
			m.packed.Add(int64(n))
		}
		return n, err
	}), 32<<10)
}

// spend counts bytes that the decompressor has made.
func (m *meter) spend(n int) error {
	m.unpacked.Add(int64(n))
	if m.excess += int64(n); m.excess > allowance || m.left() < 0 {
		return errInflates
	}
	return nil
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }
