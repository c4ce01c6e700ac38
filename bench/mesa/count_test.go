package mesa

import (
	"encoding/binary"
	"os"
	"runtime"
	"testing"
)

// BenchmarkInstructions counts the instructions of a steady frame, in millions. It runs only under
// count/run, whose emulator keeps the tally.
func BenchmarkInstructions(b *testing.B) {
	path := os.Getenv("LIMN_TALLY")
	if path == "" {
		b.Skip("run it with count/run")
	}
	tally := func(b *testing.B) float64 {
		bytes, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		return float64(binary.LittleEndian.Uint64(bytes)) / 1e6
	}
	count := func(b *testing.B, draw func()) float64 {
		runtime.GC()
		start := tally(b)
		draw()
		return tally(b) - start
	}
	for _, w := range workloads {
		b.Run("scene="+w.name, func(b *testing.B) {
			s := w.build()
			if s.Samples > 1 {
				b.Skip("arm64 llvmpipe 22.3 crashes as it resolves the samples")
			}
			ctx, llvmpipe := openBoth(b, &s)
			ctx.Frame() // in the second frame, its buffers may still grow
			ours, theirs := count(b, ctx.Frame), count(b, llvmpipe.frame)
			distance(b, ctx.Image(), llvmpipe.image())
			b.ReportMetric(0, "ns/op") // the emulator's time means nothing
			b.ReportMetric(theirs, "llvmpipe-Minstructions")
			b.ReportMetric(ours, "limn-Minstructions")
			b.ReportMetric(theirs/ours, "ratio")
		})
	}
}
