package golden

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"reflect"
	"testing"
)

// maxPixels is the size of limn's largest framebuffer. It turns away an image.Uniform, which has
// no end.
const maxPixels = 16384 * 16384

func isNil(picture image.Image) bool {
	v := reflect.ValueOf(picture)
	return !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil()
}

func readPNG(path string) (image.Image, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte("version https://git-lfs")) {
		return nil, errors.New(`it is a Git LFS pointer: run "git lfs pull"`)
	}
	size, err := png.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if int64(size.Width)*int64(size.Height) > maxPixels {
		return nil, fmt.Errorf("%dx%d pixels are too many to compare", size.Width, size.Height)
	}
	return png.Decode(bytes.NewReader(data))
}

// writePNG replaces the file whole, so that an interrupted update cannot spoil an approved picture.
func writePNG(path string, picture image.Image) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	f, err := os.CreateTemp(filepath.Dir(path), ".golden-*")
	if err != nil {
		return err
	}
	_ = f.Chmod(0o644) // Some systems have no permissions to set.
	if err = errors.Join(png.Encode(f, encodable(picture)), f.Close()); err == nil {
		err = os.Rename(f.Name(), path)
	}
	if err != nil {
		_ = os.Remove(f.Name())
	}
	return err
}

// evidencePaths returns where a failure's new picture and highlighted difference belong.
func evidencePaths(t testing.TB, name string) (got, diff string) {
	folder := filepath.Join("testdata", "failed")
	if output := os.Getenv("GOLDEN_OUTPUT"); output != "" {
		folder = filepath.Join(output, packageFolder())
	} else if flagIsSet("test.artifacts") {
		folder = t.ArtifactDir()
	}
	return filepath.Join(folder, name+".got.png"), filepath.Join(folder, name+".diff.png")
}

// packageFolder returns the working folder's path within its module, which keeps apart the
// pictures of packages that use the same name.
func packageFolder() string {
	here, err := os.Getwd()
	if err != nil {
		return ""
	}
	for root := here; root != filepath.Dir(root); root = filepath.Dir(root) {
		if _, err := os.Stat(filepath.Join(root, "go.mod")); err == nil {
			return here[len(root):]
		}
	}
	return ""
}

// keepEvidence writes the new picture and the difference, if there is one, and says where they are.
func keepEvidence(t testing.TB, name string, got, diff image.Image) string {
	keep := func(what, path string, picture image.Image) string {
		if err := writePNG(path, picture); err != nil {
			return fmt.Sprintf("%s: not written: %v\n", what, err)
		}
		if absolute, err := filepath.Abs(path); err == nil {
			path = absolute
		}
		return fmt.Sprintf("%s: %s\n", what, path)
	}
	gotPath, diffPath := evidencePaths(t, name)
	if diff == nil {
		_ = os.Remove(diffPath)
		return keep("new picture", gotPath, got)
	}
	return keep("new picture", gotPath, got) + keep("difference", diffPath, diff)
}

// discardEvidence removes what an earlier failure left, so that only current failures have files.
func discardEvidence(t testing.TB, name string) {
	if flagIsSet("test.artifacts") && os.Getenv("GOLDEN_OUTPUT") == "" {
		return // Each run has a new folder.
	}
	got, diff := evidencePaths(t, name)
	_ = os.Remove(got)
	_ = os.Remove(diff)
}
