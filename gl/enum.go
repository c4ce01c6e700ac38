package gl

import "fmt"

// An Enum is one of this package's constants. They have no type, so that they also pass where
// OpenGL takes a number, as in TexParameteri. Those whose names would start with a digit keep their
// prefix, as GL_2D does.
type Enum uint32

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

	// For PixelStorei: the byte of a bound pixel buffer at which the data starts.
	UNPACK_BUFFER_OFFSET = 0x6F13
	PACK_BUFFER_OFFSET   = 0x6F14
)

// String returns the constant's name, or its value in hexadecimal if it has none. Where names share
// a value, 0 is NO_ERROR and 1 to 9 are the primitives. The bits of masks are not named.
func (e Enum) String() string {
	if name, ok := enumNames()[e]; ok {
		return name
	}
	return fmt.Sprintf("0x%04X", uint32(e))
}
