package gl

import (
	"math"
	"slices"

	"github.com/limn/limn/internal/pipeline/geometry"
	"github.com/limn/limn/light"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/texture"
)

// query looks up a name of the state tables (OpenGL 1.5, section 6.2).
func (c *Context) query(pname Enum) answer {
	if on, ok := c.lookUpSwitch(pname); ok {
		return truths(on)
	}
	if i := slices.Index(hintTargets[:], pname); i >= 0 {
		return numbers(c.hints[i])
	}
	if field := c.storeParameter(pname); field != nil {
		return numbers(*field)
	}
	for _, table := range [...]func(*Context, Enum) answer{
		(*Context).queryTransform, (*Context).queryVertices, (*Context).queryShading, (*Context).queryFragments, (*Context).queryLimits,
	} {
		if a := table(c, pname); a.count > 0 {
			return a
		}
	}
	return answer{}
}

func (c *Context) queryTransform(pname Enum) answer {
	switch pname {
	case MATRIX_MODE:
		return numbers(c.transform.matrixMode)
	case MODELVIEW_MATRIX, PROJECTION_MATRIX, TEXTURE_MATRIX:
		return numbers(c.matrices[pname-MODELVIEW_MATRIX].top[:]...)
	case TRANSPOSE_MODELVIEW_MATRIX, TRANSPOSE_PROJECTION_MATRIX, TRANSPOSE_TEXTURE_MATRIX:
		m := c.matrices[pname-TRANSPOSE_MODELVIEW_MATRIX].top.Transpose()
		return numbers(m[:]...)
	case MODELVIEW_STACK_DEPTH, PROJECTION_STACK_DEPTH, TEXTURE_STACK_DEPTH:
		return numbers(len(c.matrices[pname-MODELVIEW_STACK_DEPTH].below) + 1)
	case ATTRIB_STACK_DEPTH:
		return numbers(len(c.attributeStack))
	case VIEWPORT:
		return numbers(c.viewport.x, c.viewport.y, c.viewport.width, c.viewport.height)
	case DEPTH_RANGE:
		return fractions(c.viewport.near, c.viewport.far)
	}
	return answer{}
}

func (c *Context) queryVertices(pname Enum) answer {
	v := &c.queue.Current
	switch pname {
	case CURRENT_COLOR:
		return fractions(v.Color.X, v.Color.Y, v.Color.Z, v.Color.W)
	case CURRENT_NORMAL:
		return fractions(v.Normal.X, v.Normal.Y, v.Normal.Z)
	case CURRENT_TEXTURE_COORDS:
		return numbers(v.TexCoord.X, v.TexCoord.Y, v.TexCoord.Z, v.TexCoord.W)
	case EDGE_FLAG:
		return truths(!v.Interior)
	case VERTEX_ARRAY_SIZE:
		return numbers(c.arrays.position.size)
	case COLOR_ARRAY_SIZE:
		return numbers(c.arrays.color.size)
	case TEXTURE_COORD_ARRAY_SIZE:
		return numbers(c.arrays.texCoord.size)
	case VERTEX_ARRAY_STRIDE:
		return numbers(c.arrays.position.stride)
	case NORMAL_ARRAY_STRIDE:
		return numbers(c.arrays.normal.stride)
	case COLOR_ARRAY_STRIDE:
		return numbers(c.arrays.color.stride)
	case TEXTURE_COORD_ARRAY_STRIDE:
		return numbers(c.arrays.texCoord.stride)
	case VERTEX_ARRAY_TYPE, NORMAL_ARRAY_TYPE, COLOR_ARRAY_TYPE, TEXTURE_COORD_ARRAY_TYPE:
		return numbers(FLOAT)
	case LIST_INDEX:
		return numbers(c.recorder.name)
	case LIST_MODE:
		return numbers(c.recorder.mode)
	case POINT_SIZE:
		return numbers(c.pointSize)
	case LINE_WIDTH:
		return numbers(c.line.width)
	case LINE_STIPPLE_PATTERN:
		return numbers(c.line.pattern)
	case LINE_STIPPLE_REPEAT:
		return numbers(c.line.factor)
	case CULL_FACE_MODE:
		return numbers(c.polygon.cullFace)
	case FRONT_FACE:
		return numbers(c.polygon.frontFace)
	case POLYGON_MODE:
		return numbers(c.polygon.modes[:]...)
	case POLYGON_OFFSET_FACTOR:
		return numbers(c.polygon.offsetFactor)
	case POLYGON_OFFSET_UNITS:
		return numbers(c.polygon.offsetUnits)
	}
	return answer{}
}

func (c *Context) queryShading(pname Enum) answer {
	model := &c.lighting.model
	switch pname {
	case SHADE_MODEL:
		return numbers(c.lighting.shadeModel)
	case COLOR_MATERIAL_FACE:
		return numbers(c.lighting.trackedFace)
	case COLOR_MATERIAL_PARAMETER:
		return numbers(c.lighting.trackedMode)
	case LIGHT_MODEL_AMBIENT:
		return fractions(model.Ambient[:]...)
	case LIGHT_MODEL_LOCAL_VIEWER:
		return truths(model.LocalViewer)
	case LIGHT_MODEL_TWO_SIDE:
		return truths(model.TwoSide)
	case LIGHT_MODEL_COLOR_CONTROL:
		return numbers(SINGLE_COLOR + truth(model.SeparateSpecular))
	case LIGHT_MODEL_SPECULAR:
		return numbers(SPECULAR_HALFWAY + truth(model.Highlight == light.Reflect))
	case TEXTURE_BINDING_1D, TEXTURE_BINDING_2D, TEXTURE_BINDING_3D:
		return numbers(c.texturing.bound[pname-TEXTURE_BINDING_1D].name)
	case TEXTURE_BINDING_CUBE_MAP:
		return numbers(c.boundTexture(TEXTURE_CUBE_MAP).name)
	case NORMAL_MAP_BINDING, HEIGHT_MAP_BINDING, SPECULAR_MAP_BINDING, OCCLUSION_MAP_BINDING:
		return numbers(c.texturing.maps.name(int(pname - NORMAL_MAP_BINDING)))
	case NORMAL_MAP_SCALE, HEIGHT_MAP_SCALE:
		return numbers(c.texturing.maps.scales[pname-NORMAL_MAP_SCALE])
	case FOG_MODE:
		return numbers(c.fog.mode)
	case FOG_COLOR:
		return fractions(c.fog.color[:]...)
	case FOG_DENSITY:
		return numbers(c.fog.density)
	case FOG_START:
		return numbers(c.fog.start)
	case FOG_END:
		return numbers(c.fog.end)
	case FOG_INDEX:
		return numbers(c.fog.index)
	case FOG_COORD_SRC:
		return numbers(c.fog.source)
	}
	return answer{}
}

func (c *Context) queryFragments(pname Enum) answer {
	switch pname {
	case SCISSOR_BOX:
		return numbers(c.scissor.x, c.scissor.y, c.scissor.width, c.scissor.height)
	case ALPHA_TEST_FUNC:
		return numbers(c.color.alphaFunc)
	case ALPHA_TEST_REF:
		return fractions(c.color.alphaRef)
	case STENCIL_FUNC:
		return numbers(c.stencil.fn)
	case STENCIL_REF:
		return numbers(c.stencil.ref)
	case STENCIL_VALUE_MASK:
		return numbers(c.stencil.mask)
	case STENCIL_FAIL, STENCIL_PASS_DEPTH_FAIL, STENCIL_PASS_DEPTH_PASS:
		return numbers(c.stencil.ops[pname-STENCIL_FAIL])
	case STENCIL_WRITEMASK:
		return numbers(c.stencil.writeMask)
	case STENCIL_CLEAR_VALUE:
		return numbers(c.stencil.clear)
	case DEPTH_FUNC:
		return numbers(c.depth.fn)
	case DEPTH_WRITEMASK:
		return truths(c.depth.write)
	case DEPTH_CLEAR_VALUE:
		return fractions(c.depth.clear)
	case BLEND_SRC, BLEND_SRC_RGB:
		return numbers(c.color.factors[0])
	case BLEND_DST, BLEND_DST_RGB:
		return numbers(c.color.factors[1])
	case BLEND_SRC_ALPHA:
		return numbers(c.color.factors[2])
	case BLEND_DST_ALPHA:
		return numbers(c.color.factors[3])
	case BLEND_COLOR:
		return fractions(c.color.blendColor[:]...)
	case COLOR_WRITEMASK:
		return truths(c.color.write[:]...)
	case COLOR_CLEAR_VALUE:
		return fractions(c.color.clear[:]...)
	}
	return answer{}
}

func (c *Context) queryLimits(pname Enum) answer {
	switch pname {
	case MAX_LIGHTS:
		return numbers(light.MaxLights)
	case MAX_CLIP_PLANES:
		return numbers(geometry.MaxClipPlanes)
	case MAX_TEXTURE_SIZE:
		return numbers(texture.MaxSize)
	case MAX_3D_TEXTURE_SIZE:
		return numbers(texture.MaxSize3D)
	case MAX_TEXTURE_UNITS:
		return numbers(1)
	case MAX_TEXTURE_LOD_BIAS:
		return numbers(maxLODBias)
	case MAX_LIST_NESTING:
		return numbers(maxListNesting)
	case MAX_ATTRIB_STACK_DEPTH:
		return numbers(maxAttribDepth)
	case MAX_MODELVIEW_STACK_DEPTH, MAX_PROJECTION_STACK_DEPTH, MAX_TEXTURE_STACK_DEPTH:
		return numbers(maxMatrixDepth)
	case MAX_VIEWPORT_DIMS:
		return numbers(raster.MaxSize, raster.MaxSize)
	case MAX_ELEMENTS_VERTICES, MAX_ELEMENTS_INDICES:
		return numbers(math.MaxInt32)
	case POINT_SIZE_RANGE, ALIASED_POINT_SIZE_RANGE:
		return numbers(1, geometry.MaxPointSize)
	case LINE_WIDTH_RANGE, ALIASED_LINE_WIDTH_RANGE:
		return numbers(1, geometry.MaxLineWidth)
	case POINT_SIZE_GRANULARITY, LINE_WIDTH_GRANULARITY:
		return numbers(1.0 / 256)
	case SUBPIXEL_BITS, RED_BITS, GREEN_BITS, BLUE_BITS, STENCIL_BITS:
		return numbers(8)
	case ALPHA_BITS:
		return numbers(8 * truth(c.hasAlpha))
	case DEPTH_BITS:
		return numbers(24)
	case RGBA_MODE:
		return truths(true)
	case INDEX_MODE, DOUBLEBUFFER, STEREO:
		return truths(false)
	case INDEX_BITS, ACCUM_RED_BITS, ACCUM_GREEN_BITS, ACCUM_BLUE_BITS, ACCUM_ALPHA_BITS, AUX_BUFFERS, SAMPLE_BUFFERS, SAMPLES:
		return numbers(0)
	}
	return answer{}
}
