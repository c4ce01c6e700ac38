package textscan

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/limn/limn/internal/printable"
)

// ErrDecimalCommas is the warning to give if CommaLine is set.
var ErrDecimalCommas = errors.New("commas in numbers are read as decimal points")

// These are all the powers of ten that a float64 holds exactly.
var powersOfTen = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// Float reads the next field as a number, which may be NaN or infinite.
func (s *Scanner) Float() (float64, error) {
	if !s.More() {
		return 0, errors.New("a number is missing")
	}
	if x, n := quickFloat(s.Rest); n > 0 && (n == len(s.Rest) || s.Rest[n] <= ' ') {
		s.Rest = s.Rest[n:]
		return x, nil
	}
	field := string(s.Field())
	x, ok := ParseFloat(field)
	if !ok {
		return 0, fmt.Errorf("%s is not a number", printable.Quote(field))
	}
	if s.CommaLine == 0 && strings.Contains(field[:len(field)-1], ",") {
		s.CommaLine = s.Line
	}
	return x, nil
}

// Floats reads the rest of the line's fields as numbers, and returns how many there are. Those
// that do not fit are counted but not kept.
func (s *Scanner) Floats(into []float64) (n int, err error) {
	for ; s.More(); n++ {
		x, err := s.Float()
		if err != nil {
			return n, err
		}
		if n < len(into) {
			into[n] = x
		}
	}
	return n, nil
}

// PlainFloat reads a number in the usual spelling from the start of text, and returns its length, or 0
// if it cannot. The caller must check that a blank follows.
func PlainFloat(text []byte) (x float64, n int) {
	if x, n = quickFloat(text); n > 0 {
		return x, n
	}
	for n < len(text) && (text[n]-'0' <= 9 || strings.IndexByte("+-.eE", text[n]) >= 0) {
		n++
	}
	x, err := strconv.ParseFloat(string(text[:n]), 64)
	if err != nil {
		return 0, 0
	}
	return x, n
}

// quickFloat reads a number from the start of text, and returns its length, or 0 if it cannot.
// When the digits and the power of ten are both exact, one rounding gives the right result.
func quickFloat(text []byte) (x float64, n int) {
	if text[0] == '-' || text[0] == '+' {
		n++
	}
	var mantissa uint64
	digits, exponent := 0, 0
	for ; n < len(text) && text[n]-'0' <= 9; n++ {
		mantissa = 10*mantissa + uint64(text[n]-'0')
		digits++
	}
	if n < len(text) && text[n] == '.' {
		for n++; n < len(text) && text[n]-'0' <= 9; n++ {
			mantissa = 10*mantissa + uint64(text[n]-'0')
			exponent--
		}
		digits -= exponent
	}
	if n < len(text) && text[n]|0x20 == 'e' {
		e, size := Integer(text[n+1:])
		if size == 0 || e < -99 || e > 99 {
			return 0, 0
		}
		exponent, n = exponent+int(e), n+1+size
	}
	if digits == 0 || digits > 19 || mantissa > 1<<53 || exponent < -22 || exponent > 22 {
		return 0, 0
	}
	if x = float64(int64(mantissa)); exponent < 0 {
		x /= powersOfTen[-exponent]
	} else {
		x = float64(x * powersOfTen[exponent])
	}
	if text[0] == '-' {
		x = -x
	}
	return x, n
}

// Integer reads a whole number of up to 18 digits from the start of text, and returns its length,
// or 0 if there is none.
func Integer(text []byte) (value int64, n int) {
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		n++
	}
	first := n
	for ; n < len(text) && text[n]-'0' <= 9; n++ {
		value = 10*value + int64(text[n]-'0')
	}
	if n == first || n-first > 18 {
		return 0, 0
	}
	if text[0] == '-' {
		value = -value
	}
	return value, n
}

var spellings = strings.NewReplacer(",", ".", "d", "e", "D", "e", "−", "-")

// ParseFloat reads a decimal number. It takes a decimal comma, a comma after the number, Fortran's
// D exponent, a typeset minus sign, and each C library's words for NaN and infinity.
func ParseFloat(field string) (float64, bool) {
	if strings.ContainsAny(field, "xX_") { // Go's own forms
		return 0, false
	}
	x, err := strconv.ParseFloat(field, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		word := strings.ToLower(strings.TrimLeft(field, "+-"))
		if word == "nan" || strings.HasPrefix(word, "nan(") || strings.HasPrefix(word, "1.#") || strings.HasPrefix(word, "1,#") {
			return math.NaN(), true
		}
		x, err = strconv.ParseFloat(spellings.Replace(strings.TrimSuffix(field, ",")), 64)
	}
	return x, !errors.Is(err, strconv.ErrSyntax)
}

// Number is [ParseFloat] for a field in a buffer. It allocates nothing for a plain number.
func Number(field []byte) (float64, bool) {
	if len(field) == 0 {
		return 0, false
	}
	if x, n := quickFloat(field); n == len(field) {
		return x, true
	}
	return ParseFloat(string(field))
}
