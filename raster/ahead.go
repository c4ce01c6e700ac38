package raster

// While a program is still sending draws, idle workers may paint those that have been binned. The program
// can see the picture's memory, so they do not touch that: the tiles are staged, and settled later.

// startPaintingAhead has the other workers do that, if the target allows it.
func (f *Framebuffer) startPaintingAhead() {
	t := &f.target
	if t.Guard != nil || t.Depth != nil && t.Depth.IsView() || t.Stencil != nil && t.Stencil.IsView() {
		return
	}
	for _, number := range f.busy {
		if t.Color != nil && t.Color.Shows(f.place(int(number))) {
			return
		}
	}
	if workers := f.workersFor(len(f.busy)); workers > 1 {
		f.staging, f.cleared = true, true
		f.order.Left.Store(int32(len(f.busy)))
		f.team.Start(workers, len(f.busy), f.paintTask)
	}
}

func (f *Framebuffer) endPaintingAhead() {
	if f.staging {
		defer func() { f.staging = false }()
		f.team.Join()
		f.forgetPrimitives()
	}
}
