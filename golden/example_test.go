package golden_test

import (
	"image"
	"testing"

	"github.com/limn/limn/golden"
)

func ExampleAssert() {
	// In a file of tests this is func TestChart(t *testing.T).
	testChart := func(t *testing.T) {
		chart := image.NewNRGBA(image.Rect(0, 0, 64, 64))

		// Every pixel must equal that of testdata/chart.png.
		golden.Assert(t, "chart", chart)

		// One pixel in a hundred may be off by more than 2/255.
		golden.Assert(t, "chart", chart, golden.WithTolerance(2), golden.WithDifferingShare(0.01))
	}
	_ = testChart
	// Output:
}
