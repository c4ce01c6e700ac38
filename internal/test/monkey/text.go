package monkey

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"image"
	"io"
	"reflect"
	"strconv"
	"strings"
)

// A stored script is text. Its first line is "WIDTH HEIGHT ALPHA", with SAMPLES after that if
// there are any, and each other is a method's name
// and its arguments, apart by spaces:
//
//	Lightfv 16384 4611 [0.5,-1,2,0]
//
// The method's signature gives the types. Bytes are in hexadecimal, a function is "{", and an image
// is "WIDTHxHEIGHT:BYTES".

// Write stores a valid script, such that Read returns it exactly.
func (s Script) Write(w io.Writer) error {
	text := fmt.Appendln(nil, s.Width, s.Height, s.Alpha, s.Samples)
	for _, c := range s.Calls {
		text = append(text, c.Name...)
		for _, arg := range c.Args {
			text = appendValue(append(text, ' '), arg)
		}
		text = append(text, '\n')
	}
	_, err := w.Write(text)
	return err
}

func appendValue(text []byte, v reflect.Value) []byte {
	switch kind := v.Kind(); {
	case v.Type() == reflect.TypeFor[[]byte]():
		return fmt.Appendf(text, "[%x]", v.Bytes())
	case kind == reflect.Slice || kind == reflect.Array:
		text = append(text, '[')
		for i := range v.Len() {
			if i > 0 {
				text = append(text, ',')
			}
			text = appendValue(text, v.Index(i))
		}
		return append(text, ']')
	case v.CanFloat():
		return strconv.AppendFloat(text, v.Float(), 'g', -1, v.Type().Bits())
	case v.CanUint():
		return strconv.AppendUint(text, v.Uint(), 10)
	case kind == reflect.Func:
		return append(text, '{')
	case kind == reflect.Interface:
		picture := v.Interface().(*image.NRGBA)
		return fmt.Appendf(text, "%dx%d:%x", picture.Rect.Dx(), picture.Rect.Dy(), picture.Pix)
	}
	return fmt.Append(text, v)
}

// Read returns a script that Write has stored.
func Read(r io.Reader) (s Script, err error) {
	lines := bufio.NewScanner(r)
	lines.Buffer(nil, 1<<26)
	lines.Scan()
	if _, err := fmt.Sscan(lines.Text()+" 0", &s.Width, &s.Height, &s.Alpha, &s.Samples); err != nil {
		return s, fmt.Errorf("line 1: %w", err)
	}
	for lines.Scan() {
		c, err := parseCall(strings.Split(lines.Text(), " "))
		if err != nil {
			return s, fmt.Errorf("line %d: %w", len(s.Calls)+2, err)
		}
		s.Calls = append(s.Calls, c)
	}
	return s, lines.Err()
}

func parseCall(words []string) (Call, error) {
	c := Call{Name: words[0]}
	if c.Name == endOfBody {
		return c, nil
	}
	method, ok := methods[c.Name]
	if !ok || method.Type.NumIn() != len(words) {
		return c, fmt.Errorf("gl has no %s with %d arguments", c.Name, len(words)-1)
	}
	for i, word := range words[1:] {
		arg := reflect.New(method.Type.In(i + 1)).Elem()
		if err := parseValue(word, arg); err != nil {
			return c, fmt.Errorf("argument %d of %s: %w", i+1, c.Name, err)
		}
		c.Args = append(c.Args, arg)
	}
	return c, nil
}

func parseValue(word string, v reflect.Value) error {
	switch kind := v.Kind(); {
	case v.Type() == reflect.TypeFor[[]byte]():
		data, err := hex.DecodeString(strings.Trim(word, "[]"))
		v.SetBytes(data)
		return err
	case kind == reflect.Slice || kind == reflect.Array:
		return parseList(strings.FieldsFunc(strings.Trim(word, "[]"), func(r rune) bool { return r == ',' }), v)
	case v.CanFloat():
		number, err := strconv.ParseFloat(word, v.Type().Bits())
		v.SetFloat(number)
		return err
	case kind == reflect.Func:
		v.Set(reflect.ValueOf(func() {}))
		return nil
	case kind == reflect.Interface:
		var picture image.NRGBA
		_, err := fmt.Sscanf(word, "%dx%d:%x", &picture.Rect.Max.X, &picture.Rect.Max.Y, &picture.Pix)
		picture.Stride = 4 * picture.Rect.Dx()
		v.Set(reflect.ValueOf(&picture))
		return err
	}
	_, err := fmt.Sscan(word, v.Addr().Interface())
	return err
}

func parseList(words []string, v reflect.Value) error {
	if v.Kind() == reflect.Slice {
		v.Set(reflect.MakeSlice(v.Type(), len(words), len(words)))
	}
	if len(words) != v.Len() {
		return fmt.Errorf("%d values, but %v has %d", len(words), v.Type(), v.Len())
	}
	for i, word := range words {
		if err := parseValue(word, v.Index(i)); err != nil {
			return err
		}
	}
	return nil
}
