package geometry

// A slab hands out memory that lasts until reset. Once it has grown to what a frame needs, it
// allocates nothing.
type slab[T any] struct{ items []T }

func (s *slab[T]) take(n int) []T {
	if len(s.items)+n > cap(s.items) {
		// What has been handed out keeps the old array alive for as long as it is needed.
		s.items = make([]T, 0, max(2*cap(s.items), n, 4))
	}
	s.items = s.items[:len(s.items)+n]
	return s.items[len(s.items)-n:]
}

func (s *slab[T]) new() *T { return &s.take(1)[0] }

// reset takes everything back. It is zeroed, so that no texture is kept alive by it.
func (s *slab[T]) reset() {
	clear(s.items)
	s.items = s.items[:0]
}
