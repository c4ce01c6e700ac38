// Package golden checks, in one line of a test, that a picture is the one that was approved:
//
//	golden.Assert(t, "teapot", ctx.Image())
//
// It stands after the pipeline and takes any [image.Image]. Since limn draws the same bits on every
// machine, the comparison is exact unless an [Option] loosens it.
//
// Run the tests with GOLDEN_UPDATE=1 to write the approved pictures. When a comparison fails, the
// new picture and a highlighted difference go to the folder that GOLDEN_OUTPUT names; without it, to
// the test's artifact folder under "go test -artifacts", and otherwise to testdata/failed.
package golden

import (
	"errors"
	"flag"
	"fmt"
	"image"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"testing"
)

const howToUpdate = "to approve the new picture, run the test with GOLDEN_UPDATE=1"

// An Option loosens the comparison that [Assert] makes.
type Option func(*tolerance)

type tolerance struct {
	levels int
	share  float64
}

// WithTolerance counts a pixel as equal if none of its channels is off by more than levels, out
// of 255.
func WithTolerance(levels int) Option {
	return func(t *tolerance) { t.levels = levels }
}

// WithDifferingShare lets a share of the pixels, from 0 to 1, differ by any amount.
func WithDifferingShare(share float64) Option {
	return func(t *tolerance) { t.share = share }
}

// Assert fails the test, and lets it go on, unless got equals the picture in testdata/NAME.png.
// The name may contain slashes, as a subtest's does, and what a Go module's files may not have in
// their names is escaped. Pictures are compared as red, green, blue and straight alpha, with the 8 or
// 16 bits that they have, from their top left corners. A missing file fails the test.
//
// If GOLDEN_UPDATE is 1, or the test has defined an -update flag and it is set, Assert writes the
// file instead. A file that already holds the same pixels is left untouched.
func Assert(t testing.TB, name string, got image.Image, options ...Option) {
	t.Helper()
	var allowed tolerance
	for _, option := range options {
		if option != nil {
			option(&allowed)
		}
	}
	if err := check(t, name, got, allowed); err != nil {
		t.Errorf("golden: %v", err)
	}
}

func check(t testing.TB, name string, got image.Image, allowed tolerance) error {
	t.Helper()
	if err := validate(name, got, allowed); err != nil {
		return err
	}
	update, err := updating()
	if err != nil {
		return err
	}
	stem := fileName(name)
	path := filepath.Join("testdata", stem+".png")
	found := path
	if unescaped := filepath.Join("testdata", name+".png"); !exists(path) && exists(unescaped) {
		found = unescaped
	}
	want, err := readPNG(found)
	size := got.Bounds().Size()

	if update {
		if err != nil || found != path || want.Bounds().Size() != size || compare(got, want, 0).pixels > 0 {
			if err := replace(found, path, got); err != nil {
				return fmt.Errorf("cannot update %s: %w", path, err)
			}
			t.Logf("golden: wrote %s", path)
		}
		discardEvidence(t, stem)
		return nil
	}

	var problem string
	var highlighted image.Image
	switch {
	case errors.Is(err, fs.ErrNotExist):
		problem = found + " does not exist"
	case err != nil:
		problem = fmt.Sprintf("cannot read %s: %v", found, err)
	case want.Bounds().Size() != size:
		problem = fmt.Sprintf("the picture is %dx%d, but %s is %dx%d", size.X, size.Y, found, want.Bounds().Dx(), want.Bounds().Dy())
	default:
		d := compare(got, want, allowed.levels)
		if d.share() <= allowed.share {
			discardEvidence(t, stem)
			return nil
		}
		problem = found + ": " + d.describe(allowed)
		if needs16Bits(d.got) && !isDeep(want) {
			problem += "\nthe new picture needs 16 bits a channel, and the approved one only 8"
		}
		highlighted = highlight(got, want, allowed.levels)
	}
	return fmt.Errorf("%s\n%s%s", problem, keepEvidence(t, stem, got, highlighted), howToUpdate)
}

// replace writes an approved picture, and then removes its old file if that has another name.
func replace(old, path string, picture image.Image) error {
	if err := checkCase(path); err != nil {
		return err
	}
	if err := writePNG(path, picture); err != nil || old == path {
		return err
	}
	return os.Remove(old)
}

func validate(name string, picture image.Image, allowed tolerance) error {
	switch {
	case !staysInside(name):
		return fmt.Errorf("the name %q must be that of a file in testdata or below", name)
	case isNil(picture):
		return fmt.Errorf("%s: the picture is nil", name)
	case picture.Bounds().Empty():
		return fmt.Errorf("%s: the picture has no pixels", name)
	case int64(picture.Bounds().Dx())*int64(picture.Bounds().Dy()) > maxPixels:
		return fmt.Errorf("%s: a picture with bounds %v is too large to compare", name, picture.Bounds())
	case allowed.levels < 0 || allowed.levels > 255:
		return fmt.Errorf("WithTolerance(%d): the tolerance must be in [0, 255]", allowed.levels)
	case !(allowed.share >= 0 && allowed.share <= 1):
		return fmt.Errorf("WithDifferingShare(%v): the share must be in [0, 1]", allowed.share)
	}
	return nil
}

// updating reports whether the user has asked for the files to be written.
func updating() (bool, error) {
	if flagIsSet("update") {
		return true, nil
	}
	value := os.Getenv("GOLDEN_UPDATE")
	if value == "" {
		return false, nil
	}
	update, err := strconv.ParseBool(value)
	if err != nil {
		return false, fmt.Errorf("GOLDEN_UPDATE=%s: the value must be 1 or 0", value)
	}
	return update, nil
}

// flagIsSet reads a flag that someone else has defined. Defining it here would make the user's own
// definition panic.
func flagIsSet(name string) bool {
	f := flag.Lookup(name)
	if f == nil {
		return false
	}
	set, _ := strconv.ParseBool(f.Value.String())
	return set
}
