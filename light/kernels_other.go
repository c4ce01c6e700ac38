package light

import "github.com/limn/limn/internal/batch"

func illuminate(e *Equation, s *batch.Surface, b *batch.Points, visible []float32, n int) {
	illuminateKernel(e, s, b, visible, n)
}
