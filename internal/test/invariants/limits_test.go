package invariants

import (
	"flag"
	"image"
	"image/color"
	"math"
	"testing"

	"github.com/limn/limn/gl"
)

var huge = flag.Bool("huge", false, "also draw a framebuffer of 16384×16384 pixels, which takes about 3 GB")

// The limits are those that docs/opengl.md states. gl's own tests overflow the stacks.
const (
	maxSide  = 16384
	maxWidth = 255
)

var opaqueWhite = color.NRGBA{255, 255, 255, 255}

// whiteArea returns the box around the white pixels, in OpenGL's coordinates, and their number.
func whiteArea(picture *image.NRGBA) (box image.Rectangle, count int) {
	for y := range picture.Rect.Dy() {
		for x := range picture.Rect.Dx() {
			if picture.NRGBAAt(x, picture.Rect.Dy()-1-y) == opaqueWhite {
				box, count = box.Union(image.Rect(x, y, x+1, y+1)), count+1
			}
		}
	}
	return box, count
}

func (s stage) rectangle(left, bottom, right, top float32) {
	s.Begin(gl.QUADS)
	for _, corner := range [][2]float32{{left, bottom}, {right, bottom}, {right, top}, {left, top}} {
		s.TexCoord2f((corner[0]+1)/2, (corner[1]+1)/2)
		s.Vertex2f(corner[0], corner[1])
	}
	s.End()
}

func bareStage(t *testing.T, width, height int) stage {
	return stage{newContext(t, width, height), t}
}

func TestLimitsAreReportedAsStated(t *testing.T) {
	s := bareStage(t, 1, 1)
	for name, want := range map[gl.Enum][2]int{
		gl.MAX_VIEWPORT_DIMS: {maxSide, maxSide}, gl.MAX_TEXTURE_SIZE: {maxSide}, gl.MAX_3D_TEXTURE_SIZE: {512},
		gl.ALIASED_POINT_SIZE_RANGE: {1, maxWidth}, gl.ALIASED_LINE_WIDTH_RANGE: {1, maxWidth}, gl.MAX_TEXTURE_LOD_BIAS: {16},
		gl.MAX_MODELVIEW_STACK_DEPTH: {32}, gl.MAX_PROJECTION_STACK_DEPTH: {32}, gl.MAX_TEXTURE_STACK_DEPTH: {32},
		gl.MAX_ATTRIB_STACK_DEPTH: {16}, gl.MAX_LIST_NESTING: {64}, gl.MAX_LIGHTS: {8}, gl.MAX_CLIP_PLANES: {6},
	} {
		var got [2]int
		if s.GetIntegerv(name, got[:]); got != want {
			t.Errorf("%v is %v, want %v", name, got, want)
		}
	}
}

// Each fragment inverts its pixel, so a gap or an overlap between the two triangles stays black.
func TestLargestFramebufferIsCoveredExactlyOnce(t *testing.T) {
	sizes := []image.Point{{maxSide, 5}, {5, maxSide}}
	if *huge {
		sizes = append(sizes, image.Pt(maxSide, maxSide))
	}
	for _, size := range sizes {
		for _, reach := range []float32{1, 1e6} { // to the edge, and far past the guard band
			s := bareStage(t, size.X, size.Y)
			s.enable(gl.BLEND, gl.DEPTH_TEST)
			s.DepthFunc(gl.LEQUAL)
			s.BlendFunc(gl.ONE_MINUS_DST_COLOR, gl.ZERO)
			s.rectangle(-reach, -reach, reach, reach)
			if _, count := whiteArea(s.Image()); count != size.X*size.Y {
				t.Errorf("%v, reach %v: %d of %d pixels were drawn once", size, reach, count, size.X*size.Y)
			}
		}
	}
	for _, size := range []image.Point{{maxSide + 1, 1}, {1, maxSide + 1}, {0, 1}, {1, -1}, {math.MaxInt, math.MaxInt}} {
		if _, err := gl.NewContext(size.X, size.Y); err == nil {
			t.Errorf("a framebuffer of %v was made", size)
		}
	}
}

func TestLastPixelOfTheLargestFramebufferCanBeDrawnAlone(t *testing.T) {
	const pixel = 2.0 / maxSide
	s := bareStage(t, maxSide, 4)
	s.rectangle(1-pixel, 0.5, 1, 1)
	if got, _ := whiteArea(s.Image()); got != image.Rect(maxSide-1, 3, maxSide, 4) {
		t.Errorf("drew %v", got)
	}
}

func TestViewportIsClamped(t *testing.T) {
	s := bareStage(t, 20, 20)
	s.Viewport(7-maxSide, 9-maxSide, math.MaxInt, maxSide+1)
	s.rectangle(-1, -1, 1, 1)
	if got, _ := whiteArea(s.Image()); got != image.Rect(0, 0, 7, 9) || s.Err() != nil {
		t.Errorf("drew %v, with error %v", got, s.Err())
	}
}

func TestPointSizeAndLineWidthAreClamped(t *testing.T) {
	const side = 301
	for _, size := range []float32{maxWidth, maxWidth + 1, 1e30, float32(math.Inf(1))} {
		s := bareStage(t, side, side)
		s.PointSize(size)
		s.Begin(gl.POINTS)
		s.Vertex2f(0, 0)
		s.End()
		if got, count := whiteArea(s.Image()); got != image.Rect(23, 23, 278, 278) || count != maxWidth*maxWidth {
			t.Errorf("a point of size %v covers %d pixels in %v", size, count, got)
		}
		s.Clear(gl.COLOR_BUFFER_BIT)
		s.LineWidth(size)
		s.Begin(gl.LINES)
		s.Vertex2f(-1, 0)
		s.Vertex2f(1, 0)
		s.End()
		if got, _ := whiteArea(s.Image()); got.Dy() != maxWidth {
			t.Errorf("a line of width %v covers %v", size, got)
		}
	}
}

func TestLargestTextureIsSampledToItsLastTexel(t *testing.T) {
	for _, size := range []image.Point{{maxSide, 1}, {1, maxSide}} {
		texels := make([]byte, maxSide+1)
		texels[maxSide-1] = 255
		s := bareStage(t, size.X, size.Y)
		s.Enable(gl.TEXTURE_2D)
		s.PixelStorei(gl.UNPACK_ALIGNMENT, 1)
		s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
		s.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
		s.TexImage2D(gl.TEXTURE_2D, 0, gl.LUMINANCE, size.X, size.Y, gl.LUMINANCE, gl.UNSIGNED_BYTE, texels)
		s.rectangle(-1, -1, 1, 1)
		if got, _ := whiteArea(s.Image()); got != (image.Rectangle{size.Sub(image.Pt(1, 1)), size}) {
			t.Errorf("%v: the last texel is drawn in %v", size, got)
		}
		over := size.Add(size.Div(maxSide))
		s.TexImage2D(gl.TEXTURE_2D, 0, gl.LUMINANCE, over.X, over.Y, gl.LUMINANCE, gl.UNSIGNED_BYTE, texels)
		if code := s.GetError(); code != gl.INVALID_VALUE {
			t.Errorf("a texture of %v gives %v", over, code)
		}
	}
}
