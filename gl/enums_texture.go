package gl

// Pixel formats.
const (
	STENCIL_INDEX   = 0x1901
	DEPTH_COMPONENT = 0x1902
	RED             = 0x1903
	GREEN           = 0x1904
	BLUE            = 0x1905
	ALPHA           = 0x1906
	RGB             = 0x1907
	RGBA            = 0x1908
	LUMINANCE       = 0x1909
	LUMINANCE_ALPHA = 0x190A
	BGR             = 0x80E0
	BGRA            = 0x80E1
)

// Pixel types.
const (
	BYTE                        = 0x1400
	UNSIGNED_BYTE               = 0x1401
	SHORT                       = 0x1402
	UNSIGNED_SHORT              = 0x1403
	INT                         = 0x1404
	UNSIGNED_INT                = 0x1405
	FLOAT                       = 0x1406
	UNSIGNED_BYTE_3_3_2         = 0x8032
	UNSIGNED_BYTE_2_3_3_REV     = 0x8362
	UNSIGNED_SHORT_5_6_5        = 0x8363
	UNSIGNED_SHORT_5_6_5_REV    = 0x8364
	UNSIGNED_SHORT_4_4_4_4      = 0x8033
	UNSIGNED_SHORT_4_4_4_4_REV  = 0x8365
	UNSIGNED_SHORT_5_5_5_1      = 0x8034
	UNSIGNED_SHORT_1_5_5_5_REV  = 0x8366
	UNSIGNED_INT_8_8_8_8        = 0x8035
	UNSIGNED_INT_8_8_8_8_REV    = 0x8367
	UNSIGNED_INT_10_10_10_2     = 0x8036
	UNSIGNED_INT_2_10_10_10_REV = 0x8368
)

// Parameters of PixelStorei.
const (
	UNPACK_SWAP_BYTES   = 0x0CF0
	UNPACK_LSB_FIRST    = 0x0CF1
	UNPACK_ROW_LENGTH   = 0x0CF2
	UNPACK_SKIP_ROWS    = 0x0CF3
	UNPACK_SKIP_PIXELS  = 0x0CF4
	UNPACK_ALIGNMENT    = 0x0CF5
	UNPACK_SKIP_IMAGES  = 0x806D
	UNPACK_IMAGE_HEIGHT = 0x806E
	PACK_SWAP_BYTES     = 0x0D00
	PACK_LSB_FIRST      = 0x0D01
	PACK_ROW_LENGTH     = 0x0D02
	PACK_SKIP_ROWS      = 0x0D03
	PACK_SKIP_PIXELS    = 0x0D04
	PACK_ALIGNMENT      = 0x0D05
	PACK_SKIP_IMAGES    = 0x806B
	PACK_IMAGE_HEIGHT   = 0x806C
)

// Internal formats of textures. All are kept with 8 bits a channel.
const (
	ALPHA4                     = 0x803B
	ALPHA8                     = 0x803C
	ALPHA12                    = 0x803D
	ALPHA16                    = 0x803E
	LUMINANCE4                 = 0x803F
	LUMINANCE8                 = 0x8040
	LUMINANCE12                = 0x8041
	LUMINANCE16                = 0x8042
	LUMINANCE4_ALPHA4          = 0x8043
	LUMINANCE6_ALPHA2          = 0x8044
	LUMINANCE8_ALPHA8          = 0x8045
	LUMINANCE12_ALPHA4         = 0x8046
	LUMINANCE12_ALPHA12        = 0x8047
	LUMINANCE16_ALPHA16        = 0x8048
	INTENSITY                  = 0x8049
	INTENSITY4                 = 0x804A
	INTENSITY8                 = 0x804B
	INTENSITY12                = 0x804C
	INTENSITY16                = 0x804D
	R3_G3_B2                   = 0x2A10
	RGB4                       = 0x804F
	RGB5                       = 0x8050
	RGB8                       = 0x8051
	RGB10                      = 0x8052
	RGB12                      = 0x8053
	RGB16                      = 0x8054
	RGBA2                      = 0x8055
	RGBA4                      = 0x8056
	RGB5_A1                    = 0x8057
	RGBA8                      = 0x8058
	RGB10_A2                   = 0x8059
	RGBA12                     = 0x805A
	RGBA16                     = 0x805B
	DEPTH_COMPONENT16          = 0x81A5
	DEPTH_COMPONENT24          = 0x81A6
	DEPTH_COMPONENT32          = 0x81A7
	COMPRESSED_ALPHA           = 0x84E9
	COMPRESSED_LUMINANCE       = 0x84EA
	COMPRESSED_LUMINANCE_ALPHA = 0x84EB
	COMPRESSED_INTENSITY       = 0x84EC
	COMPRESSED_RGB             = 0x84ED
	COMPRESSED_RGBA            = 0x84EE
)

// Targets that ask whether an image would be accepted, and parameters of an image.
const (
	PROXY_TEXTURE_1D        = 0x8063
	PROXY_TEXTURE_2D        = 0x8064
	PROXY_TEXTURE_3D        = 0x8070
	TEXTURE_WIDTH           = 0x1000
	TEXTURE_HEIGHT          = 0x1001
	TEXTURE_DEPTH           = 0x8071
	TEXTURE_INTERNAL_FORMAT = 0x1003
	TEXTURE_BORDER          = 0x1005
)

// Texture parameters, and their values.
const (
	TEXTURE_MAG_FILTER     = 0x2800
	TEXTURE_MIN_FILTER     = 0x2801
	TEXTURE_WRAP_S         = 0x2802
	TEXTURE_WRAP_T         = 0x2803
	TEXTURE_WRAP_R         = 0x8072
	TEXTURE_BORDER_COLOR   = 0x1004
	TEXTURE_PRIORITY       = 0x8066
	TEXTURE_RESIDENT       = 0x8067
	TEXTURE_MIN_LOD        = 0x813A
	TEXTURE_MAX_LOD        = 0x813B
	TEXTURE_BASE_LEVEL     = 0x813C
	TEXTURE_MAX_LEVEL      = 0x813D
	TEXTURE_LOD_BIAS       = 0x8501
	TEXTURE_COMPARE_MODE   = 0x884C
	TEXTURE_COMPARE_FUNC   = 0x884D
	DEPTH_TEXTURE_MODE     = 0x884B
	GENERATE_MIPMAP        = 0x8191
	NEAREST                = 0x2600
	LINEAR                 = 0x2601
	NEAREST_MIPMAP_NEAREST = 0x2700
	LINEAR_MIPMAP_NEAREST  = 0x2701
	NEAREST_MIPMAP_LINEAR  = 0x2702
	LINEAR_MIPMAP_LINEAR   = 0x2703
	CLAMP                  = 0x2900
	REPEAT                 = 0x2901
	CLAMP_TO_EDGE          = 0x812F
	CLAMP_TO_BORDER        = 0x812D
	MIRRORED_REPEAT        = 0x8370
	COMPARE_R_TO_TEXTURE   = 0x884E
)

// The texture environment, and its functions beside REPLACE and BLEND.
const (
	TEXTURE_ENV            = 0x2300
	TEXTURE_ENV_MODE       = 0x2200
	TEXTURE_ENV_COLOR      = 0x2201
	TEXTURE_FILTER_CONTROL = 0x8500
	MODULATE               = 0x2100
	DECAL                  = 0x2101
	ADD                    = 0x0104
)

// Texture combiners, which are stored and change no pixel.
const (
	COMBINE        = 0x8570
	COMBINE_RGB    = 0x8571
	COMBINE_ALPHA  = 0x8572
	RGB_SCALE      = 0x8573
	ALPHA_SCALE    = 0x0D1C
	SRC0_RGB       = 0x8580
	SRC1_RGB       = 0x8581
	SRC2_RGB       = 0x8582
	SRC0_ALPHA     = 0x8588
	SRC1_ALPHA     = 0x8589
	SRC2_ALPHA     = 0x858A
	OPERAND0_RGB   = 0x8590
	OPERAND1_RGB   = 0x8591
	OPERAND2_RGB   = 0x8592
	OPERAND0_ALPHA = 0x8598
	OPERAND1_ALPHA = 0x8599
	OPERAND2_ALPHA = 0x859A
	ADD_SIGNED     = 0x8574
	INTERPOLATE    = 0x8575
	SUBTRACT       = 0x84E7
	DOT3_RGB       = 0x86AE
	DOT3_RGBA      = 0x86AF
	CONSTANT       = 0x8576
	PRIMARY_COLOR  = 0x8577
	PREVIOUS       = 0x8578
	TEXTURE0       = 0x84C0
)

// Generated texture coordinates.
const (
	S                = 0x2000
	T                = 0x2001
	R                = 0x2002
	Q                = 0x2003
	TEXTURE_GEN_MODE = 0x2500
	OBJECT_PLANE     = 0x2501
	EYE_PLANE        = 0x2502
	EYE_LINEAR       = 0x2400
	OBJECT_LINEAR    = 0x2401
	SPHERE_MAP       = 0x2402
	NORMAL_MAP       = 0x8511
	REFLECTION_MAP   = 0x8512
)
