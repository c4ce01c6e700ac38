package textscan

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
)

func TestQuickNumbersHaveStrconvsBits(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		field := strconv.FormatFloat(math.Ldexp(r.Float64()-0.5, r.IntN(200)-100), "efgE"[r.IntN(4)], r.IntN(21)-1, 64)
		want, _ := strconv.ParseFloat(field, 64)
		s := Scanner{Rest: []byte(field)}
		if got, err := s.Float(); err != nil || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s: got %v, %v", field, got, err)
		}
	}
}

func TestWhatIsNotANumberIsRefused(t *testing.T) {
	for _, field := range []string{"-", ".", "e5", "1e", "1.2.3", "1,2,3", "1,234.5", "0x1p2", "1_000", "1-2", "--1", ",", "5mm"} {
		s := Scanner{Rest: []byte(field)}
		if x, err := s.Float(); err == nil {
			t.Errorf("%q was read as %v", field, x)
		}
	}
}

func TestMixedLineEndsAreEachOneLine(t *testing.T) {
	s := NewScanner(iotest.OneByteReader(strings.NewReader("a\r\nb\rc\n\nd\r\r\ne\r\rf")))
	var got []string
	for s.Scan() {
		got = append(got, s.Text())
	}
	if want := []string{"a", "b", "c", "", "d", "e", "", "f"}; !slices.Equal(got, want) || !s.Unended {
		t.Errorf("got %q, want %q", got, want)
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestEndlessLineIsRefused(t *testing.T) {
	if s := NewScanner(endless{}); s.Scan() || !errors.Is(s.Err(), ErrLongLine) {
		t.Error(s.Err())
	}
}
