// Package modeltest holds the assertions that the tests of all the model readers make.
package modeltest

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"image/color"
	"image/png"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/limn/limn/mesh"
)

// Resavings returns a text, which has LF line ends, as various tools would save it.
func Resavings(text string) map[string]string {
	wide := func(text string, order binary.AppendByteOrder, size int) string {
		var out []byte
		for _, unit := range utf16.Encode([]rune(text)) {
			if size == 2 {
				out = order.AppendUint16(out, unit)
			} else {
				out = order.AppendUint32(out, uint32(unit))
			}
		}
		return string(out)
	}
	return map[string]string{
		"CRLF":             strings.ReplaceAll(text, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(text, "\n", "\r"),
		"CRCRLF":           strings.ReplaceAll(text, "\n", "\r\r\n"),
		"blank lines":      "\n" + strings.ReplaceAll(text, "\n", "\n\n"),
		"no last line end": strings.TrimSuffix(text, "\n"),
		"tabs and blanks":  strings.NewReplacer(" ", " \t", "\n", " \n\t").Replace(text),
		"no-break spaces":  strings.ReplaceAll(text, " ", "\u00a0"),
		"capitals":         strings.ToUpper(text),
		"DOS end mark":     text + "\x1a",
		"zero padding":     text + strings.Repeat("\x00", 100),
		"UTF-8 mark":       "\uFEFF" + text,
		"UTF-16LE":         wide("\uFEFF"+text, binary.LittleEndian, 2),
		"UTF-16BE":         wide("\uFEFF"+text, binary.BigEndian, 2),
		"UTF-16LE no mark": wide(text, binary.LittleEndian, 2),
		"UTF-16BE no mark": wide(text, binary.BigEndian, 2),
		"UTF-32LE":         wide("\uFEFF"+text, binary.LittleEndian, 4),
		"UTF-32BE":         wide("\uFEFF"+text, binary.BigEndian, 4),
	}
}

// Sound fails the test unless a reader's result is a valid model with unit normals, or an error of
// one line. It is what must hold for any input.
func Sound(t testing.TB, model *mesh.Model, err error) {
	t.Helper()
	if err != nil {
		if _, ok := errors.AsType[*mesh.FileError](err); !ok || model != nil || strings.ContainsAny(err.Error(), "\r\n\x1b") {
			t.Fatalf("the error %q is not a FileError of one line, or came with a model", err)
		}
		return
	}
	if err := model.Validate(); err != nil {
		t.Fatal(err)
	}
	if triangles, lines, points := model.Counts(); triangles+lines+points == 0 {
		t.Fatal("the model is empty")
	}
	for n := range slices.Chunk(model.Normals, 3) {
		if square := float32(n[0]*n[0]) + float32(n[1]*n[1]) + float32(n[2]*n[2]); math.Abs(float64(square)-1) > 1e-5 {
			t.Fatalf("the normal %v is not of length 1", n)
		}
	}
}

// Read fails the test unless the result is a sound model, whose warnings contain the given texts,
// one each.
func Read(t testing.TB, model *mesh.Model, err error, warnings ...string) *mesh.Model {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	Sound(t, model, nil)
	if !slices.EqualFunc(model.Warnings, warnings, func(got *mesh.FileError, want string) bool { return strings.Contains(got.Error(), want) }) {
		t.Errorf("warnings are %q, want %q", model.Warnings, warnings)
	}
	return model
}

// Refused fails the test unless the result is an error that contains the given text.
func Refused(t testing.TB, model *mesh.Model, err error, want string) {
	t.Helper()
	Sound(t, model, err)
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want one with %q", err, want)
	}
}

// Equal fails the test unless two values are deeply equal.
func Equal[T any](t testing.TB, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

// AtCorners returns the entries of a vertex array, of size numbers each, for a list of vertices.
func AtCorners(array []float32, size int, vertices []uint32) (values []float32) {
	for _, v := range vertices {
		values = append(values, array[size*int(v):][:size]...)
	}
	return values
}

// PNG returns a file of one pixel.
func PNG(r, g, b uint8) []byte {
	picture := image.NewNRGBA(image.Rect(0, 0, 1, 1))
	picture.SetNRGBA(0, 0, color.NRGBA{r, g, b, 255})
	var file bytes.Buffer
	_ = png.Encode(&file, picture) // A buffer does not fail.
	return file.Bytes()
}
