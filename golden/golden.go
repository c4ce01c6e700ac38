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
	"strings"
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
// The name may contain slashes, as a subtest's does. Pictures are compared as 8-bit red, green,
// blue and straight alpha, from their top left corners. A missing file fails the test.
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

func check(t testing.TB, name string, picture image.Image, allowed tolerance) error {
	t.Helper()
	if err := validate(name, picture, allowed); err != nil {
		return err
	}
	update, err := updating()
	if err != nil {
		return err
	}
	name = filepath.FromSlash(name)
	path := filepath.Join("testdata", name+".png")
	got := toNRGBA(picture)
	want, err := readPNG(path)

	if update {
		if err != nil || want.Rect != got.Rect || compare(got, want, 0).pixels > 0 {
			if err := writePNG(path, got); err != nil {
				return fmt.Errorf("cannot update %s: %w", path, err)
			}
			t.Logf("golden: wrote %s", path)
		}
		discardEvidence(t, name)
		return nil
	}

	var problem string
	var highlighted *image.NRGBA
	switch {
	case errors.Is(err, fs.ErrNotExist):
		problem = path + " does not exist"
	case err != nil:
		problem = fmt.Sprintf("cannot read %s: %v", path, err)
	case want.Rect != got.Rect:
		problem = fmt.Sprintf("the picture is %dx%d, but %s is %dx%d",
			got.Rect.Dx(), got.Rect.Dy(), path, want.Rect.Dx(), want.Rect.Dy())
	default:
		d := compare(got, want, allowed.levels)
		if d.share() <= allowed.share {
			discardEvidence(t, name)
			return nil
		}
		problem = path + ": " + d.describe(allowed)
		highlighted = highlight(got, want, allowed.levels)
	}
	return fmt.Errorf("%s\n%s%s", problem, keepEvidence(t, name, got, highlighted), howToUpdate)
}

func validate(name string, picture image.Image, allowed tolerance) error {
	switch {
	case !filepath.IsLocal(filepath.FromSlash(name)) || strings.HasSuffix(name, "/"):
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
