package bench

import (
	"testing"
	"time"

	"github.com/limn/limn/bench/internal/measure"
	"github.com/limn/limn/bench/internal/scene"
)

func TestMain(m *testing.M) {
	measure.Main(m, map[string]measure.Job{
		"first frame": func() (float64, error) {
			s, start := scene.Snapshot(), time.Now()
			_, err := s.Open()
			return time.Since(start).Seconds(), err
		},
		"arrays":    func() (float64, error) { return peakMemory(scene.Knots(100)) },
		"immediate": func() (float64, error) { return peakMemory(scene.Knots(100).By(scene.Immediate)) },
	})
}

// BenchmarkFirstFrame times a new process from NewContext to a finished sphere. The nested module
// in bench/mesa sets that beside llvmpipe's time.
func BenchmarkFirstFrame(b *testing.B) {
	measure.ReportTime(b, measure.Fresh(b, "first frame")[0])
}
