package geometry

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/shade"
)

// A shader is a program that also tells the rasterizer of the draw's batch.Output.
type shader struct {
	shade.Program
	output    *batch.Output
	triangles bool
}

// Needs makes it a raster.Shader.
func (s *shader) Needs() batch.Needs {
	needs := s.Program.Needs()
	needs.Output, needs.Triangles = s.output, s.triangles
	return needs
}

// smooth reports whether points or lines are given their true shapes, and not whole pixels. Multisampling
// does that whatever was asked for.
func (s *State) smooth(asked bool) bool { return asked || s.Output.Multisample }
