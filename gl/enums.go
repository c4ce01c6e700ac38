package gl

// Errors, and truth values for parameters that take a number.
const (
	NO_ERROR          = 0
	INVALID_ENUM      = 0x0500
	INVALID_VALUE     = 0x0501
	INVALID_OPERATION = 0x0502
	STACK_OVERFLOW    = 0x0503
	STACK_UNDERFLOW   = 0x0504
	OUT_OF_MEMORY     = 0x0505
	FALSE             = 0
	TRUE              = 1
	NONE              = 0
)

// Additions to OpenGL. PHONG has the value that GL_WIN_phong_shading gave it, and the rest have
// values that Khronos has not assigned.
const (
	PHONG                = 0x80EA
	LIGHT_MODEL_SPECULAR = 0x6F00
	SPECULAR_HALFWAY     = 0x6F01
	SPECULAR_REFLECT     = 0x6F02
	SPOT_INNER_CUTOFF    = 0x6F03
	EXTENDED_SHININESS   = 0x6F04

	// For SurfaceMap, beside NORMAL_MAP.
	HEIGHT_MAP            = 0x6F05
	SPECULAR_MAP          = 0x6F06
	OCCLUSION_MAP         = 0x6F07
	NORMAL_MAP_BINDING    = 0x6F08
	HEIGHT_MAP_BINDING    = 0x6F09
	SPECULAR_MAP_BINDING  = 0x6F0A
	OCCLUSION_MAP_BINDING = 0x6F0B
	NORMAL_MAP_SCALE      = 0x6F0C
	HEIGHT_MAP_SCALE      = 0x6F0D
	BUMP_PRODUCT          = 0x6F0E

	SHADOW_CASTING   = 0x6F0F
	SHADOW_RECEIVING = 0x6F10
	SHADOW_MAP_SIZE  = 0x6F11
	SHADOW_SOFTNESS  = 0x6F12
)

// Primitives, for Begin, DrawArrays and DrawElements.
const (
	POINTS         = 0
	LINES          = 1
	LINE_LOOP      = 2
	LINE_STRIP     = 3
	TRIANGLES      = 4
	TRIANGLE_STRIP = 5
	TRIANGLE_FAN   = 6
	QUADS          = 7
	QUAD_STRIP     = 8
	POLYGON        = 9
)

// Groups of state for PushAttrib, and buffers for Clear.
const (
	CURRENT_BIT         = 0x0001
	POINT_BIT           = 0x0002
	LINE_BIT            = 0x0004
	POLYGON_BIT         = 0x0008
	POLYGON_STIPPLE_BIT = 0x0010
	PIXEL_MODE_BIT      = 0x0020
	LIGHTING_BIT        = 0x0040
	FOG_BIT             = 0x0080
	DEPTH_BUFFER_BIT    = 0x0100
	ACCUM_BUFFER_BIT    = 0x0200
	STENCIL_BUFFER_BIT  = 0x0400
	VIEWPORT_BIT        = 0x0800
	TRANSFORM_BIT       = 0x1000
	ENABLE_BIT          = 0x2000
	COLOR_BUFFER_BIT    = 0x4000
	HINT_BIT            = 0x8000
	EVAL_BIT            = 0x10000
	LIST_BIT            = 0x20000
	TEXTURE_BIT         = 0x40000
	SCISSOR_BIT         = 0x80000
	MULTISAMPLE_BIT     = 0x20000000
	ALL_ATTRIB_BITS     = 0xFFFFFFFF
)

// Capabilities, for Enable.
const (
	ALPHA_TEST           = 0x0BC0
	BLEND                = 0x0BE2
	CLIP_PLANE0          = 0x3000
	CLIP_PLANE1          = 0x3001
	CLIP_PLANE2          = 0x3002
	CLIP_PLANE3          = 0x3003
	CLIP_PLANE4          = 0x3004
	CLIP_PLANE5          = 0x3005
	COLOR_MATERIAL       = 0x0B57
	CULL_FACE            = 0x0B44
	DEPTH_TEST           = 0x0B71
	FOG                  = 0x0B60
	LIGHT0               = 0x4000
	LIGHT1               = 0x4001
	LIGHT2               = 0x4002
	LIGHT3               = 0x4003
	LIGHT4               = 0x4004
	LIGHT5               = 0x4005
	LIGHT6               = 0x4006
	LIGHT7               = 0x4007
	LIGHTING             = 0x0B50
	LINE_SMOOTH          = 0x0B20
	LINE_STIPPLE         = 0x0B24
	NORMALIZE            = 0x0BA1
	POINT_SMOOTH         = 0x0B10
	POLYGON_OFFSET_FILL  = 0x8037
	POLYGON_OFFSET_LINE  = 0x2A02
	POLYGON_OFFSET_POINT = 0x2A01
	RESCALE_NORMAL       = 0x803A
	SCISSOR_TEST         = 0x0C11
	STENCIL_TEST         = 0x0B90
	TEXTURE_1D           = 0x0DE0
	TEXTURE_2D           = 0x0DE1
	TEXTURE_3D           = 0x806F
	TEXTURE_GEN_S        = 0x0C60
	TEXTURE_GEN_T        = 0x0C61
	TEXTURE_GEN_R        = 0x0C62
	TEXTURE_GEN_Q        = 0x0C63
)

// Capabilities that are stored, and change no pixel.
const (
	AUTO_NORMAL              = 0x0D80
	COLOR_LOGIC_OP           = 0x0BF2
	COLOR_SUM                = 0x8458
	DITHER                   = 0x0BD0
	INDEX_LOGIC_OP           = 0x0BF1
	MAP1_COLOR_4             = 0x0D90
	MAP1_INDEX               = 0x0D91
	MAP1_NORMAL              = 0x0D92
	MAP1_TEXTURE_COORD_1     = 0x0D93
	MAP1_TEXTURE_COORD_2     = 0x0D94
	MAP1_TEXTURE_COORD_3     = 0x0D95
	MAP1_TEXTURE_COORD_4     = 0x0D96
	MAP1_VERTEX_3            = 0x0D97
	MAP1_VERTEX_4            = 0x0D98
	MAP2_COLOR_4             = 0x0DB0
	MAP2_INDEX               = 0x0DB1
	MAP2_NORMAL              = 0x0DB2
	MAP2_TEXTURE_COORD_1     = 0x0DB3
	MAP2_TEXTURE_COORD_2     = 0x0DB4
	MAP2_TEXTURE_COORD_3     = 0x0DB5
	MAP2_TEXTURE_COORD_4     = 0x0DB6
	MAP2_VERTEX_3            = 0x0DB7
	MAP2_VERTEX_4            = 0x0DB8
	MULTISAMPLE              = 0x809D
	POLYGON_SMOOTH           = 0x0B41
	POLYGON_STIPPLE          = 0x0B42
	SAMPLE_ALPHA_TO_COVERAGE = 0x809E
	SAMPLE_ALPHA_TO_ONE      = 0x809F
	SAMPLE_COVERAGE          = 0x80A0
	TEXTURE_CUBE_MAP         = 0x8513
)

// Arrays, for EnableClientState.
const (
	VERTEX_ARRAY          = 0x8074
	NORMAL_ARRAY          = 0x8075
	COLOR_ARRAY           = 0x8076
	INDEX_ARRAY           = 0x8077
	TEXTURE_COORD_ARRAY   = 0x8078
	EDGE_FLAG_ARRAY       = 0x8079
	FOG_COORD_ARRAY       = 0x8457
	SECONDARY_COLOR_ARRAY = 0x845E
)

// Matrix stacks, for MatrixMode.
const (
	MODELVIEW  = 0x1700
	PROJECTION = 0x1701
	TEXTURE    = 0x1702
)

// Faces, windings and polygon modes.
const (
	FRONT          = 0x0404
	BACK           = 0x0405
	FRONT_AND_BACK = 0x0408
	CW             = 0x0900
	CCW            = 0x0901
	POINT          = 0x1B00
	LINE           = 0x1B01
	FILL           = 0x1B02
)

// Shade models, and parameters of lights, materials and the light model.
const (
	FLAT                      = 0x1D00
	SMOOTH                    = 0x1D01
	AMBIENT                   = 0x1200
	DIFFUSE                   = 0x1201
	SPECULAR                  = 0x1202
	POSITION                  = 0x1203
	SPOT_DIRECTION            = 0x1204
	SPOT_EXPONENT             = 0x1205
	SPOT_CUTOFF               = 0x1206
	CONSTANT_ATTENUATION      = 0x1207
	LINEAR_ATTENUATION        = 0x1208
	QUADRATIC_ATTENUATION     = 0x1209
	EMISSION                  = 0x1600
	SHININESS                 = 0x1601
	AMBIENT_AND_DIFFUSE       = 0x1602
	COLOR_INDEXES             = 0x1603
	LIGHT_MODEL_LOCAL_VIEWER  = 0x0B51
	LIGHT_MODEL_TWO_SIDE      = 0x0B52
	LIGHT_MODEL_AMBIENT       = 0x0B53
	LIGHT_MODEL_COLOR_CONTROL = 0x81F8
	SINGLE_COLOR              = 0x81F9
	SEPARATE_SPECULAR_COLOR   = 0x81FA
)

// Comparisons, for DepthFunc, AlphaFunc and StencilFunc.
const (
	NEVER    = 0x0200
	LESS     = 0x0201
	EQUAL    = 0x0202
	LEQUAL   = 0x0203
	GREATER  = 0x0204
	NOTEQUAL = 0x0205
	GEQUAL   = 0x0206
	ALWAYS   = 0x0207
)

// Blend factors.
const (
	ZERO                     = 0
	ONE                      = 1
	SRC_COLOR                = 0x0300
	ONE_MINUS_SRC_COLOR      = 0x0301
	SRC_ALPHA                = 0x0302
	ONE_MINUS_SRC_ALPHA      = 0x0303
	DST_ALPHA                = 0x0304
	ONE_MINUS_DST_ALPHA      = 0x0305
	DST_COLOR                = 0x0306
	ONE_MINUS_DST_COLOR      = 0x0307
	CONSTANT_COLOR           = 0x8001
	ONE_MINUS_CONSTANT_COLOR = 0x8002
	CONSTANT_ALPHA           = 0x8003
	ONE_MINUS_CONSTANT_ALPHA = 0x8004
	SRC_ALPHA_SATURATE       = 0x0308
)

// Stencil operations, beside ZERO.
const (
	KEEP      = 0x1E00
	REPLACE   = 0x1E01
	INCR      = 0x1E02
	DECR      = 0x1E03
	INVERT    = 0x150A
	INCR_WRAP = 0x8507
	DECR_WRAP = 0x8508
)

// Fog parameters, and modes beside LINEAR.
const (
	FOG_INDEX      = 0x0B61
	FOG_DENSITY    = 0x0B62
	FOG_START      = 0x0B63
	FOG_END        = 0x0B64
	FOG_MODE       = 0x0B65
	FOG_COLOR      = 0x0B66
	FOG_COORD_SRC  = 0x8450
	FOG_COORD      = 0x8451
	FRAGMENT_DEPTH = 0x8452
	EXP            = 0x0800
	EXP2           = 0x0801
)

// Hints.
const (
	PERSPECTIVE_CORRECTION_HINT = 0x0C50
	POINT_SMOOTH_HINT           = 0x0C51
	LINE_SMOOTH_HINT            = 0x0C52
	POLYGON_SMOOTH_HINT         = 0x0C53
	FOG_HINT                    = 0x0C54
	GENERATE_MIPMAP_HINT        = 0x8192
	TEXTURE_COMPRESSION_HINT    = 0x84EF
	DONT_CARE                   = 0x1100
	FASTEST                     = 0x1101
	NICEST                      = 0x1102
)

// Modes of NewList.
const (
	COMPILE             = 0x1300
	COMPILE_AND_EXECUTE = 0x1301
)
