package gl_test

import (
	"math"
	"testing"

	"github.com/limn/limn/gl"
)

type values = []float32

// settings follows the state tables of OpenGL 1.5, section 6.2.
var settings = []struct {
	group, pname gl.Enum
	initial      values
	set          func(canvas)
	after        values
}{
	{gl.CURRENT_BIT, gl.CURRENT_COLOR, values{1, 1, 1, 1}, func(c canvas) { c.Color3ub(255, 0, 51) }, values{1, 0, 0.2, 1}},
	{gl.CURRENT_BIT, gl.CURRENT_NORMAL, values{0, 0, 1}, func(c canvas) { c.Normal3d(1, 2, 3) }, values{1, 2, 3}},
	{gl.CURRENT_BIT, gl.CURRENT_TEXTURE_COORDS, values{0, 0, 0, 1}, func(c canvas) { c.TexCoord3f(1, 2, 3) }, values{1, 2, 3, 1}},
	{gl.CURRENT_BIT, gl.EDGE_FLAG, values{1}, func(c canvas) { c.EdgeFlag(false) }, values{0}},
	{gl.TRANSFORM_BIT, gl.MATRIX_MODE, values{gl.MODELVIEW}, func(c canvas) { c.MatrixMode(gl.TEXTURE) }, values{gl.TEXTURE}},
	{gl.VIEWPORT_BIT, gl.VIEWPORT, values{0, 0, side, side}, func(c canvas) { c.Viewport(-1, 2, 3, math.MaxInt) }, values{-1, 2, 3, 16384}},
	{gl.VIEWPORT_BIT, gl.DEPTH_RANGE, values{0, 1}, func(c canvas) { c.DepthRange(2, 0.25) }, values{1, 0.25}},
	{gl.POINT_BIT, gl.POINT_SIZE, values{1}, func(c canvas) { c.PointSize(2.5) }, values{2.5}},
	{gl.LINE_BIT, gl.LINE_WIDTH, values{1}, func(c canvas) { c.LineWidth(300) }, values{300}},
	{gl.LINE_BIT, gl.LINE_STIPPLE_PATTERN, values{0xFFFF}, func(c canvas) { c.LineStipple(1, 5) }, values{5}},
	{gl.LINE_BIT, gl.LINE_STIPPLE_REPEAT, values{1}, func(c canvas) { c.LineStipple(999, 5) }, values{256}},
	{gl.POLYGON_BIT, gl.CULL_FACE_MODE, values{gl.BACK}, func(c canvas) { c.CullFace(gl.FRONT) }, values{gl.FRONT}},
	{gl.POLYGON_BIT, gl.FRONT_FACE, values{gl.CCW}, func(c canvas) { c.FrontFace(gl.CW) }, values{gl.CW}},
	{gl.POLYGON_BIT, gl.POLYGON_MODE, values{gl.FILL, gl.FILL}, func(c canvas) { c.PolygonMode(gl.BACK, gl.LINE) }, values{gl.FILL, gl.LINE}},
	{gl.POLYGON_BIT, gl.POLYGON_OFFSET_FACTOR, values{0}, func(c canvas) { c.PolygonOffset(1, 2) }, values{1}},
	{gl.POLYGON_BIT, gl.POLYGON_OFFSET_UNITS, values{0}, func(c canvas) { c.PolygonOffset(1, 2) }, values{2}},
	{gl.LIGHTING_BIT, gl.SHADE_MODEL, values{gl.SMOOTH}, func(c canvas) { c.ShadeModel(gl.PHONG) }, values{gl.PHONG}},
	{gl.LIGHTING_BIT, gl.COLOR_MATERIAL_FACE, values{gl.FRONT_AND_BACK}, func(c canvas) { c.ColorMaterial(gl.BACK, gl.EMISSION) }, values{gl.BACK}},
	{gl.LIGHTING_BIT, gl.COLOR_MATERIAL_PARAMETER, values{gl.AMBIENT_AND_DIFFUSE}, func(c canvas) { c.ColorMaterial(gl.BACK, gl.EMISSION) }, values{gl.EMISSION}},
	{gl.LIGHTING_BIT, gl.LIGHT_MODEL_AMBIENT, values{0.2, 0.2, 0.2, 1}, func(c canvas) {
		c.LightModeliv(gl.LIGHT_MODEL_AMBIENT, []int{math.MaxInt32, math.MinInt32, 0, 1 << 30})
	}, values{1, -1, 0, 0.5}},
	{gl.LIGHTING_BIT, gl.LIGHT_MODEL_LOCAL_VIEWER, values{0}, func(c canvas) { c.LightModelf(gl.LIGHT_MODEL_LOCAL_VIEWER, 0.1) }, values{1}},
	{gl.LIGHTING_BIT, gl.LIGHT_MODEL_TWO_SIDE, values{0}, func(c canvas) { c.LightModelfv(gl.LIGHT_MODEL_TWO_SIDE, []float32{1}) }, values{1}},
	{gl.LIGHTING_BIT, gl.LIGHT_MODEL_COLOR_CONTROL, values{gl.SINGLE_COLOR}, func(c canvas) { c.LightModeli(gl.LIGHT_MODEL_COLOR_CONTROL, gl.SEPARATE_SPECULAR_COLOR) }, values{gl.SEPARATE_SPECULAR_COLOR}},
	{gl.LIGHTING_BIT, gl.LIGHT_MODEL_SPECULAR, values{gl.SPECULAR_HALFWAY}, func(c canvas) { c.LightModeli(gl.LIGHT_MODEL_SPECULAR, gl.SPECULAR_REFLECT) }, values{gl.SPECULAR_REFLECT}},
	{gl.TEXTURE_BIT, gl.TEXTURE_BINDING_1D, values{0}, func(c canvas) { c.BindTexture(gl.TEXTURE_1D, 3) }, values{3}},
	{gl.TEXTURE_BIT, gl.TEXTURE_BINDING_2D, values{0}, func(c canvas) { c.BindTexture(gl.TEXTURE_2D, 1<<30) }, values{1 << 30}},
	{gl.TEXTURE_BIT, gl.TEXTURE_BINDING_3D, values{0}, func(c canvas) { c.BindTexture(gl.TEXTURE_3D, 3) }, values{3}},
	{gl.FOG_BIT, gl.FOG_MODE, values{gl.EXP}, func(c canvas) { c.Fogf(gl.FOG_MODE, gl.LINEAR) }, values{gl.LINEAR}},
	{gl.FOG_BIT, gl.FOG_COLOR, values{0, 0, 0, 0}, func(c canvas) { c.Fogfv(gl.FOG_COLOR, []float32{2, -1, 0.5, 1}) }, values{1, 0, 0.5, 1}},
	{gl.FOG_BIT, gl.FOG_DENSITY, values{1}, func(c canvas) { c.Fogi(gl.FOG_DENSITY, 3) }, values{3}},
	{gl.FOG_BIT, gl.FOG_START, values{0}, func(c canvas) { c.Fogf(gl.FOG_START, -2) }, values{-2}},
	{gl.FOG_BIT, gl.FOG_END, values{1}, func(c canvas) { c.Fogf(gl.FOG_END, 7) }, values{7}},
	{gl.SCISSOR_BIT, gl.SCISSOR_BOX, values{0, 0, side, side}, func(c canvas) { c.Scissor(-1, 2, 3, 4) }, values{-1, 2, 3, 4}},
	{gl.STENCIL_BUFFER_BIT, gl.STENCIL_FUNC, values{gl.ALWAYS}, func(c canvas) { c.StencilFunc(gl.LESS, 1, 2) }, values{gl.LESS}},
	{gl.STENCIL_BUFFER_BIT, gl.STENCIL_REF, values{0}, func(c canvas) { c.StencilFunc(gl.LESS, 300, 2) }, values{255}},
	{gl.STENCIL_BUFFER_BIT, gl.STENCIL_VALUE_MASK, values{math.MaxUint32}, func(c canvas) { c.StencilFunc(gl.LESS, 1, 2) }, values{2}},
	{gl.STENCIL_BUFFER_BIT, gl.STENCIL_FAIL, values{gl.KEEP}, func(c canvas) { c.StencilOp(gl.ZERO, gl.INCR, gl.INVERT) }, values{gl.ZERO}},
	{gl.STENCIL_BUFFER_BIT, gl.STENCIL_PASS_DEPTH_FAIL, values{gl.KEEP}, func(c canvas) { c.StencilOp(gl.ZERO, gl.INCR, gl.INVERT) }, values{gl.INCR}},
	{gl.STENCIL_BUFFER_BIT, gl.STENCIL_PASS_DEPTH_PASS, values{gl.KEEP}, func(c canvas) { c.StencilOp(gl.ZERO, gl.INCR, gl.INVERT) }, values{gl.INVERT}},
	{gl.STENCIL_BUFFER_BIT, gl.STENCIL_WRITEMASK, values{math.MaxUint32}, func(c canvas) { c.StencilMask(6) }, values{6}},
	{gl.STENCIL_BUFFER_BIT, gl.STENCIL_CLEAR_VALUE, values{0}, func(c canvas) { c.ClearStencil(9) }, values{9}},
	{gl.DEPTH_BUFFER_BIT, gl.DEPTH_FUNC, values{gl.LESS}, func(c canvas) { c.DepthFunc(gl.GEQUAL) }, values{gl.GEQUAL}},
	{gl.DEPTH_BUFFER_BIT, gl.DEPTH_WRITEMASK, values{1}, func(c canvas) { c.DepthMask(false) }, values{0}},
	{gl.DEPTH_BUFFER_BIT, gl.DEPTH_CLEAR_VALUE, values{1}, func(c canvas) { c.ClearDepth(-3) }, values{0}},
	{gl.COLOR_BUFFER_BIT, gl.ALPHA_TEST_FUNC, values{gl.ALWAYS}, func(c canvas) { c.AlphaFunc(gl.NEVER, 0) }, values{gl.NEVER}},
	{gl.COLOR_BUFFER_BIT, gl.ALPHA_TEST_REF, values{0}, func(c canvas) { c.AlphaFunc(gl.NEVER, 5) }, values{1}},
	{gl.COLOR_BUFFER_BIT, gl.BLEND_SRC, values{gl.ONE}, func(c canvas) { c.BlendFunc(gl.SRC_ALPHA, gl.DST_COLOR) }, values{gl.SRC_ALPHA}},
	{gl.COLOR_BUFFER_BIT, gl.BLEND_DST, values{gl.ZERO}, func(c canvas) { c.BlendFunc(gl.SRC_ALPHA, gl.DST_COLOR) }, values{gl.DST_COLOR}},
	{gl.COLOR_BUFFER_BIT, gl.BLEND_SRC_ALPHA, values{gl.ONE}, func(c canvas) { c.BlendFuncSeparate(gl.ONE, gl.ONE, gl.DST_ALPHA, gl.ONE) }, values{gl.DST_ALPHA}},
	{gl.COLOR_BUFFER_BIT, gl.BLEND_DST_ALPHA, values{gl.ZERO}, func(c canvas) { c.BlendFuncSeparate(gl.ONE, gl.ONE, gl.ONE, gl.SRC_COLOR) }, values{gl.SRC_COLOR}},
	{gl.COLOR_BUFFER_BIT, gl.BLEND_COLOR, values{0, 0, 0, 0}, func(c canvas) { c.BlendColor(2, 0.5, 0, 1) }, values{1, 0.5, 0, 1}},
	{gl.COLOR_BUFFER_BIT, gl.COLOR_WRITEMASK, values{1, 1, 1, 1}, func(c canvas) { c.ColorMask(true, false, true, false) }, values{1, 0, 1, 0}},
	{gl.COLOR_BUFFER_BIT, gl.COLOR_CLEAR_VALUE, values{0, 0, 0, 0}, func(c canvas) { c.ClearColor(2, 0.5, -1, 1) }, values{1, 0.5, 0, 1}},
	{gl.COLOR_BUFFER_BIT, gl.INDEX_CLEAR_VALUE, values{0}, func(c canvas) { c.ClearIndex(7) }, values{7}},
	{gl.COLOR_BUFFER_BIT, gl.INDEX_WRITEMASK, values{math.MaxUint32}, func(c canvas) { c.IndexMask(5) }, values{5}},
	{gl.HINT_BIT, gl.FOG_HINT, values{gl.DONT_CARE}, func(c canvas) { c.Hint(gl.FOG_HINT, gl.NICEST) }, values{gl.NICEST}},
	{gl.COLOR_BUFFER_BIT, gl.DITHER, values{1}, func(c canvas) { c.Disable(gl.DITHER) }, values{0}},
}

func TestStateIsSetSavedAndRestoredWithItsGroupAlone(t *testing.T) {
	for _, s := range settings {
		c := newContext(t)
		c.wantState(s.pname, s.initial...)
		c.PushAttrib(s.group)
		c.PushAttrib(gl.ALL_ATTRIB_BITS &^ s.group &^ gl.ENABLE_BIT)
		s.set(c)
		c.PopAttrib()
		c.wantState(s.pname, s.after...)
		c.PopAttrib()
		c.wantState(s.pname, s.initial...)
	}
}

func TestCompiledSettingWaitsForItsList(t *testing.T) {
	for _, s := range settings {
		c := newContext(t)
		c.compile(1, func() { s.set(c) })
		c.wantState(s.pname, s.initial...)
		c.CallList(1)
		c.wantState(s.pname, s.after...)

		c = newContext(t)
		c.NewList(1, gl.COMPILE_AND_EXECUTE)
		s.set(c)
		c.wantState(s.pname, s.after...)
	}
}

func TestOnlyVertexStateChangesInsideABlock(t *testing.T) {
	for _, s := range settings {
		c := newContext(t)
		c.Begin(gl.POINTS)
		s.set(c)
		c.End()
		if s.group == gl.CURRENT_BIT {
			c.wantState(s.pname, s.after...)
			continue
		}
		c.wantError(gl.INVALID_OPERATION)
		c.wantState(s.pname, s.initial...)
	}
}

func TestCapabilitiesAreSavedWithEnableBitAndTheirOwnGroup(t *testing.T) {
	for group, names := range map[gl.Enum][]gl.Enum{
		gl.COLOR_BUFFER_BIT:   {gl.ALPHA_TEST, gl.BLEND, gl.COLOR_LOGIC_OP},
		gl.DEPTH_BUFFER_BIT:   {gl.DEPTH_TEST},
		gl.STENCIL_BUFFER_BIT: {gl.STENCIL_TEST},
		gl.SCISSOR_BIT:        {gl.SCISSOR_TEST},
		gl.FOG_BIT:            {gl.FOG, gl.COLOR_SUM},
		gl.LIGHTING_BIT:       {gl.LIGHTING, gl.LIGHT0, gl.LIGHT7, gl.COLOR_MATERIAL, gl.EXTENDED_SHININESS},
		gl.POINT_BIT:          {gl.POINT_SMOOTH},
		gl.LINE_BIT:           {gl.LINE_SMOOTH, gl.LINE_STIPPLE},
		gl.POLYGON_BIT:        {gl.CULL_FACE, gl.POLYGON_SMOOTH, gl.POLYGON_OFFSET_FILL, gl.POLYGON_OFFSET_LINE, gl.POLYGON_OFFSET_POINT},
		gl.TRANSFORM_BIT:      {gl.NORMALIZE, gl.RESCALE_NORMAL, gl.CLIP_PLANE0, gl.CLIP_PLANE5},
		gl.TEXTURE_BIT:        {gl.TEXTURE_1D, gl.TEXTURE_2D, gl.TEXTURE_3D, gl.TEXTURE_CUBE_MAP, gl.TEXTURE_GEN_S, gl.TEXTURE_GEN_Q},
		gl.EVAL_BIT:           {gl.AUTO_NORMAL, gl.MAP1_COLOR_4, gl.MAP2_VERTEX_4},
	} {
		for _, name := range names {
			c := newContext(t)
			for _, mask := range []gl.Enum{group, gl.ENABLE_BIT, ^(group | gl.ENABLE_BIT)} {
				c.PushAttrib(mask)
				c.Enable(name)
				c.wantState(name, 1)
				c.PopAttrib()
				if got, want := c.IsEnabled(name), mask&(group|gl.ENABLE_BIT) == 0; got != want {
					t.Errorf("after popping %#x, %v is %v", uint32(mask), name, got)
				}
			}
		}
	}
}

func TestClientStateIsNeverCompiled(t *testing.T) {
	c := newContext(t)
	c.compile(1, func() {
		c.EnableClientState(gl.COLOR_ARRAY)
		c.ColorPointer(3, 7, nil)
		c.PixelStorei(gl.PACK_ALIGNMENT, 8)
		c.wantState(gl.LIST_INDEX, 1)
		c.wantState(gl.LIST_MODE, gl.COMPILE)
	})
	c.wantState(gl.COLOR_ARRAY, 1)
	c.wantState(gl.COLOR_ARRAY_SIZE, 3)
	c.wantState(gl.COLOR_ARRAY_STRIDE, 7)
	c.wantState(gl.PACK_ALIGNMENT, 8)
	c.wantState(gl.UNPACK_ALIGNMENT, 4)
}

func TestIntegerQueriesRoundNumbersAndScaleColours(t *testing.T) {
	c := newContext(t)
	c.LineWidth(2.6)
	c.Color4f(1, 0, -1, 7)
	for pname, want := range map[gl.Enum][4]int{
		gl.LINE_WIDTH: {3}, gl.CURRENT_COLOR: {math.MaxInt32, 0, -math.MaxInt32, math.MaxInt32},
		gl.MAX_VIEWPORT_DIMS: {16384, 16384}, gl.MAX_TEXTURE_SIZE: {16384}, gl.MAX_3D_TEXTURE_SIZE: {512},
		gl.MAX_LIGHTS: {8}, gl.MAX_CLIP_PLANES: {6}, gl.MAX_LIST_NESTING: {64}, gl.ALPHA_BITS: {8},
		gl.ALIASED_LINE_WIDTH_RANGE: {1, 255}, gl.POINT_SIZE_RANGE: {1, 255},
	} {
		var got [4]int
		if c.GetIntegerv(pname, got[:]); got != want {
			t.Errorf("%v is %v, want %v", pname, got, want)
		}
	}
}

func TestMatrixCallsMultiplyOnTheRight(t *testing.T) {
	c := newContext(t)
	c.Translatef(1, 2, 3)
	c.PushMatrix()
	c.Rotatef(90, 0, 0, 1)
	c.Scaled(2, 3, 4)
	c.Translated(1, 0, 0)
	c.wantState(gl.MODELVIEW_MATRIX, 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 4, 3, 1)
	c.wantState(gl.MODELVIEW_STACK_DEPTH, 2)
	c.PopMatrix()
	c.wantState(gl.TRANSPOSE_MODELVIEW_MATRIX, 1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1)
	c.MatrixMode(gl.PROJECTION)
	c.Frustum(-1, 1, -2, 2, 1, 3)
	c.wantState(gl.PROJECTION_MATRIX, 1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0)
}

func TestRotationAboutAnAxisDoesNotDependOnItsLength(t *testing.T) {
	for _, axis := range [][3]float32{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}} {
		c, want := newContext(t), make(values, 16)
		c.Rotatef(33, 2*axis[0], 2*axis[1], 2*axis[2])
		c.GetFloatv(gl.MODELVIEW_MATRIX, want)
		c.LoadIdentity()
		c.Rotatef(33, axis[0], axis[1], axis[2])
		c.wantState(gl.MODELVIEW_MATRIX, want...)
	}
}

func TestLightsAndPlanesTakeTheModelviewMatrixOfTheirCall(t *testing.T) {
	c := newContext(t)
	c.Translatef(10, 0, 0)
	c.Rotatef(90, 0, 0, 1)
	c.Lightiv(gl.LIGHT2, gl.POSITION, []int{1, 0, 0, 1})
	c.Lightfv(gl.LIGHT2, gl.SPOT_DIRECTION, values{1, 0, 0})
	c.ClipPlane(gl.CLIP_PLANE1, [4]float64{0, 1, 0, 0})
	c.TexGenfv(gl.T, gl.EYE_PLANE, values{0, 1, 0, 0})
	c.TexGenfv(gl.T, gl.OBJECT_PLANE, values{1, 2, 3, 4})
	c.LoadIdentity()
	for pname, want := range map[gl.Enum]values{
		gl.POSITION: {10, 1, 0, 1}, gl.SPOT_DIRECTION: {0, 1, 0}, gl.DIFFUSE: {0, 0, 0, 1},
		gl.SPOT_CUTOFF: {180}, gl.SPOT_INNER_CUTOFF: {180}, gl.CONSTANT_ATTENUATION: {1},
	} {
		c.wantValues(pname, func(got values) { c.GetLightfv(gl.LIGHT2, pname, got) }, want...)
	}
	for pname, want := range map[gl.Enum]values{gl.EYE_PLANE: {-1, 0, 0, 10}, gl.OBJECT_PLANE: {1, 2, 3, 4}, gl.TEXTURE_GEN_MODE: {gl.EYE_LINEAR}} {
		c.wantValues(pname, func(got values) { c.GetTexGenfv(gl.T, pname, got) }, want...)
	}
	if got := c.GetClipPlane(gl.CLIP_PLANE1); got != [4]float64{-1, 0, 0, 10} {
		t.Errorf("the clip plane is %v", got)
	}
}

func TestTrackedMaterialKeepsItsLastColour(t *testing.T) {
	c := newContext(t)
	c.ColorMaterial(gl.FRONT, gl.DIFFUSE)
	c.Enable(gl.COLOR_MATERIAL)
	c.Color3f(1, 0, 0)
	c.Materialfv(gl.FRONT_AND_BACK, gl.DIFFUSE, values{0, 0, 1, 1})
	c.wantMaterial(gl.FRONT, gl.DIFFUSE, 1, 0, 0, 1)
	c.wantMaterial(gl.BACK, gl.DIFFUSE, 0, 0, 1, 1)
	c.Color3f(0, 1, 0)
	c.ColorMaterial(gl.FRONT, gl.EMISSION)
	c.Color3f(1, 1, 0)
	c.Disable(gl.COLOR_MATERIAL)
	c.Color3f(0, 0, 0)
	c.wantMaterial(gl.FRONT, gl.DIFFUSE, 0, 1, 0, 1)
	c.wantMaterial(gl.FRONT, gl.EMISSION, 1, 1, 0, 1)

	c.PushAttrib(gl.ENABLE_BIT)
	c.Enable(gl.COLOR_MATERIAL)
	c.Color3f(1, 0, 1)
	c.PopAttrib()
	c.Color3f(0, 0, 0)
	c.wantMaterial(gl.FRONT, gl.EMISSION, 1, 0, 1, 1)
}

func TestShininessPasses128OnlyWhenExtended(t *testing.T) {
	c := newContext(t)
	c.Materiali(gl.FRONT, gl.SHININESS, 129)
	c.wantError(gl.INVALID_VALUE)
	c.Enable(gl.EXTENDED_SHININESS)
	c.Materiali(gl.FRONT, gl.SHININESS, 2048)
	c.Materiali(gl.FRONT, gl.SHININESS, 2049)
	c.wantError(gl.INVALID_VALUE)
	c.wantMaterial(gl.FRONT, gl.SHININESS, 2048)
}

func TestTextureBitSavesTheBoundTextureAndTheEnvironment(t *testing.T) {
	c := newContext(t)
	wrap := func(got values) { c.GetTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_WRAP_R, got) }
	mode := func(got values) { c.GetTexEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, got) }
	c.BindTexture(gl.TEXTURE_2D, 5)
	c.PushAttrib(gl.TEXTURE_BIT)
	c.PushAttrib(gl.TEXTURE_BIT)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_R, gl.CLAMP)
	c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.ADD)
	c.wantValues(gl.TEXTURE_WRAP_R, wrap, gl.CLAMP)
	c.wantValues(gl.TEXTURE_ENV_MODE, mode, gl.ADD)
	c.PopAttrib()
	c.wantValues(gl.TEXTURE_WRAP_R, wrap, gl.REPEAT)
	c.wantValues(gl.TEXTURE_ENV_MODE, mode, gl.MODULATE)

	c.DeleteTextures([]uint32{5})
	c.PopAttrib()
	c.wantState(gl.TEXTURE_BINDING_2D, 0)
	if c.IsTexture(5) {
		t.Error("PopAttrib brought a deleted texture back")
	}
}
