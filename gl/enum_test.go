package gl_test

import (
	"testing"

	"github.com/limn/limn/gl"
)

func TestAValueWithSeveralNamesPrintsTheUsualOne(t *testing.T) {
	for value, want := range map[gl.Enum]string{
		gl.ZERO: "NO_ERROR", gl.ONE: "LINES", gl.LOGIC_OP: "INDEX_LOGIC_OP", gl.SOURCE0_RGB: "SRC0_RGB",
		gl.SMOOTH_POINT_SIZE_RANGE: "POINT_SIZE_RANGE", gl.COLOR_BUFFER_BIT: "LIGHT0", gl.SCISSOR_BIT: "0x80000",
		0x0600: "GL_2D", 0x84F5: "TEXTURE_RECTANGLE", 0x6F14: "PACK_BUFFER_OFFSET",
	} {
		if got := value.String(); got != want {
			t.Errorf("%#x is named %s, want %s", uint32(value), got, want)
		}
	}
}
