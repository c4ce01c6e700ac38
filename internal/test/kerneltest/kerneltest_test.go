package kerneltest

import (
	"testing"

	"github.com/limn/limn/internal/lanes"
)

// A witness notes a failure, and does not fail.
type witness struct {
	testing.TB
	failed bool
}

func (w *witness) Fatalf(string, ...any) { w.failed = true }

func TestAMissingVectorPathIsAFailure(t *testing.T) {
	needVectorPath(t)
	if !lanes.Assembly || lanes.Best == lanes.Portable {
		t.Skip("there is no vector path to lose")
	}
	defer func(path lanes.Path) { lanes.Best = path }(lanes.Best)
	lanes.Best = lanes.Portable
	w := &witness{TB: t}
	if needVectorPath(w); !w.failed {
		t.Error("the portable path would be compared with nothing, and pass")
	}
}
