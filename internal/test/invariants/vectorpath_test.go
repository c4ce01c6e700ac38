package invariants

import (
	"slices"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/test/kerneltest"
)

// With the portable path alone, every comparison of setups would pass. OnEveryPath fails if that is
// all there is where there should be more.
func TestSetupsIncludeEachVectorPath(t *testing.T) {
	kerneltest.OnEveryPath(t, func(t *testing.T) {
		if !slices.ContainsFunc(setups(), func(s setup) bool { return s.path == lanes.Chosen }) {
			t.Errorf("no setup takes %v", lanes.Chosen)
		}
	})
}
