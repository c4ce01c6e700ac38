package geometry

// Release takes the queued draws as far as the rasterizer, after which they read no array.
func (q *Queue) Release() { q.transform() }
