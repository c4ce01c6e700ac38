package texture

import "github.com/limn/limn/internal/batch"

func sample(t *Texture, b *batch.Points, n int) { sampleKernel(t, b, n) }
