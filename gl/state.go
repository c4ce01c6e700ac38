package gl

import (
	"slices"
	"sync"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/pixel"
)

// state is what a program has set on a context, apart from the objects that it has made.
type state struct {
	attributes
	attributeStack []savedAttributes

	matrices     matrixStacks
	arrays       clientArrays
	buffers      bufferBindings
	bound        framebufferBindings
	renderbuffer *renderbuffer
	activeQuery  *queryObject
	pack, unpack pixelStore
	clientStack  []savedClientState
	pixelMaps    pixelMaps
	evaluators   evaluatorMaps
	render       renderMode
}

// attributes is the part of the state that PushAttrib can save. Each field has its rows in the state
// table (variable.go), which give it its initial value, its queries and its group.
type attributes struct {
	enabled    switches
	transform  transformGroup
	viewport   viewportGroup
	point      pointGroup
	line       lineGroup
	stipple    *batch.Stipple // nil for all ones
	polygon    polygonGroup
	lighting   lightingGroup
	texturing  textureGroup
	fog        fogGroup
	scissor    box
	stencil    stencilGroup
	depth      depthGroup
	color      colorGroup
	hints      [len(hintTargets)]Enum
	transfer   pixel.Modes
	grids      evaluatorGrids
	listBase   uint32
	rasterPos  rasterPosition
	zoom       [2]float32
	accumClear [4]float32
	provoking  Enum
	texGen     [maxTextureUnits]generators
}

var initialAttributes = sync.OnceValue(func() *attributes {
	a := new(attributes)
	for _, v := range table.rows {
		if v.reset != nil {
			v.reset(a)
		}
	}
	return a
})

func initialState(window box) state {
	s := state{
		attributes: *initialAttributes(),
		matrices:   initialMatrices(),
		arrays:     initialArrays(),
		pack:       initialPixelStore,
		unpack:     initialPixelStore,
		evaluators: initialMaps,
		render:     renderMode{mode: RENDER},
	}
	s.viewport.box, s.scissor = window, window
	return s
}

// clone returns a copy that shares no stack with s.
func (s *state) clone() state {
	copied := *s
	copied.attributeStack = slices.Clone(s.attributeStack)
	copied.clientStack = slices.Clone(s.clientStack)
	for i := range s.matrices {
		copied.matrices[i].below = slices.Clone(s.matrices[i].below)
	}
	return copied
}
