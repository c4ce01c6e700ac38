package invariants

import (
	"crypto/sha256"
	"fmt"
	"hash"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/lanes"
)

// A setup is one way of drawing that must not show in the picture.
type setup struct {
	path    lanes.Path
	workers int
}

func (s setup) String() string { return fmt.Sprintf("%v with %d workers", s.path, s.workers) }

// setups has each path that this processor can take, and each of 1, 2 and 7 workers. The first is
// the plainest, and so is the one that the others are held to.
func setups() []setup {
	all := []setup{{lanes.Portable, 1}}
	for path := lanes.Portable + 1; path <= lanes.Best; path++ {
		all = append(all, setup{path, 1})
	}
	return append(all, setup{lanes.Best, 2}, setup{lanes.Best, 7})
}

// choose switches the whole process to the setup's path, so no test in this package is parallel.
func (s setup) choose() (restore func()) {
	lanes.Chosen = s.path
	return func() { lanes.Chosen = lanes.Best }
}

// A digest is a hash of decoded pixels.
type digest struct{ hash.Hash }

func newDigest() digest { return digest{sha256.New()} }

func (d digest) add(data []byte) { d.Write(data) }

func (d digest) String() string { return fmt.Sprintf("%x", d.Sum(nil)[:12]) }

// addBuffers adds a context's colours, and its depth and stencil values in full.
func (d digest) addBuffers(ctx *gl.Context) {
	picture := ctx.Image()
	d.add(picture.Pix)
	for _, packing := range []gl.Enum{gl.PACK_ROW_LENGTH, gl.PACK_SKIP_ROWS, gl.PACK_SKIP_PIXELS} {
		ctx.PixelStorei(packing, 0)
	}
	ctx.PixelStorei(gl.PACK_ALIGNMENT, 4)
	values := make([]byte, len(picture.Pix))
	for _, buffer := range []gl.Enum{gl.DEPTH_COMPONENT, gl.STENCIL_INDEX} {
		ctx.ReadPixels(0, 0, picture.Rect.Dx(), picture.Rect.Dy(), buffer, gl.FLOAT, values)
		d.add(values)
	}
}

func newContext(t testing.TB, width, height int, options ...gl.Option) *gl.Context {
	t.Helper()
	ctx, err := gl.NewContext(width, height, options...)
	if err != nil {
		t.Fatal(err)
	}
	return ctx
}
