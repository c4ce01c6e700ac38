package monkey

// picture may give the context's own framebuffer other memory, of the same size.
func (w *writer) picture() {
	switch stride := 4*w.Width + w.below(9); w.below(4) {
	case 2:
		w.call("Resize", w.Width, w.Height)
	case 3:
		w.call("DrawInto", make([]byte, stride*w.Height), w.Width, w.Height, stride, w.chance(2))
	}
}
