package gl_test

import (
	"bytes"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/test/kerneltest"
)

// sameBothWays draws a scene with a short cut and without, in each of some turns and with the same
// random numbers, and compares the colours and the depths.
func sameBothWays(t *testing.T, turns int, options func(turn int) []gl.Option, draw func(c *gl.Context, r *rand.Rand, turn int, short bool)) {
	t.Helper()
	const width, height = 208, 100
	kerneltest.OnEveryPath(t, func(t *testing.T) {
		for turn := range turns {
			buffers := func(short bool) []byte {
				all := []gl.Option{gl.WithWorkers(1), gl.WithAlpha()}
				if short {
					all[0] = gl.WithWorkers(3)
				}
				if options != nil {
					all = append(all, options(turn)...)
				}
				c, err := gl.NewContext(width, height, all...)
				if err != nil {
					t.Fatal(err)
				}
				c.Enable(gl.DEPTH_TEST)
				draw(c, rand.New(rand.NewPCG(uint64(turn), 1)), turn, short)
				depths := make([]byte, 4*width*height)
				c.ReadPixels(0, 0, width, height, gl.DEPTH_COMPONENT, gl.FLOAT, depths)
				if err := c.Err(); err != nil {
					t.Fatal(err)
				}
				if pix := c.Image().Pix; bytes.Equal(pix[:len(pix)-4], pix[4:]) {
					t.Fatalf("turn %d: the picture is blank", turn)
				}
				return append(depths, c.Image().Pix...)
			}
			if !bytes.Equal(buffers(true), buffers(false)) {
				t.Errorf("turn %d: the short cut changes the picture", turn)
			}
		}
	})
}

// goTheLongWay starts an occlusion query, under which every fragment is found and tested in its turn.
func goTheLongWay(c *gl.Context) { c.BeginQuery(gl.SAMPLES_PASSED, 1) }

func between(r *rand.Rand, low, high float32) float32 { return low + (high-low)*r.Float32() }

func randomTexture(c *gl.Context, r *rand.Rand) {
	texels := make([]byte, 8*8*4)
	for i := range texels {
		texels[i] = byte(r.Uint32())
	}
	c.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 8, 8, gl.RGBA, gl.UNSIGNED_BYTE, texels)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
	c.Enable(gl.TEXTURE_2D)
}

func TestCutOutsAreTheSameFromFrontToBack(t *testing.T) {
	options := func(turn int) []gl.Option { return []gl.Option{gl.WithSamples(1 + turn/8*3)} }
	sameBothWays(t, 16, options, func(c *gl.Context, r *rand.Rand, turn int, short bool) {
		if !short {
			goTheLongWay(c)
		}
		randomTexture(c, r)
		c.AlphaFunc(gl.GREATER, 0.4)
		for layer := range 4 {
			c.DepthFunc([]gl.Enum{gl.LESS, gl.LEQUAL}[turn>>(layer/2)&1])
			count := 3
			if c.Disable(gl.ALPHA_TEST); layer != 1 {
				c.Enable(gl.ALPHA_TEST)
				count = 150
			}
			c.Begin(gl.TRIANGLES)
			for range count {
				// Many have the same depth, or one so little less that it is stored the same.
				x, y, z, size := between(r, -1, 1), between(r, -1, 1), float32(r.IntN(4))/8-0.99-between(r, 0, 2e-7), between(r, 0, 0.7)
				c.Color3f(r.Float32(), r.Float32(), r.Float32())
				for range 3 {
					c.TexCoord2f(r.Float32(), r.Float32())
					c.Vertex3f(x+between(r, -size, size), y+between(r, -size, size), z+float32(turn>>2&1)*between(r, 0, 0.3))
				}
			}
			c.End()
		}
	})
}

func TestOneLayerIsTheSameInWholeSpans(t *testing.T) {
	sameBothWays(t, 6, nil, func(c *gl.Context, r *rand.Rand, turn int, short bool) {
		if !short {
			goTheLongWay(c)
		}
		randomTexture(c, r)
		c.ClearDepth(0.6) // which hides some of the layer
		c.Clear(gl.DEPTH_BUFFER_BIT)
		if turn%3 > 0 {
			c.Disable(gl.DEPTH_TEST)
		}
		if c.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA); turn%3 == 2 {
			c.Enable(gl.BLEND)
		}
		c.Begin(gl.TRIANGLE_STRIP)
		for i := range 8 {
			c.Color3f(r.Float32(), r.Float32(), r.Float32())
			c.TexCoord2f(r.Float32(), r.Float32())
			c.Vertex3f(float32(i/2)*0.7-between(r, 0.9, 1.1), float32(i%2*2-1), between(r, -0.5, 0.5))
		}
		c.End()
	})
}

// fan draws a disc of 40 triangles, whose middle is nearer than its rim by a height.
func fan(c *gl.Context, r *rand.Rand, z, height float32) {
	x, y, radius := between(r, -1, 1), between(r, -1, 1), between(r, 0.05, 1.2)
	c.Begin(gl.TRIANGLE_FAN)
	c.Vertex3f(x, y, z-height)
	for i := range 41 {
		sin, cos := math.Sincos(float64(i%40) * math.Pi / 20)
		c.Color3f(r.Float32(), r.Float32(), r.Float32())
		c.Vertex3f(x+radius*float32(cos), y+radius*float32(sin), z)
	}
	c.End()
}

func TestACrowdIsTheSameWhenItsHiddenPartsAreSkipped(t *testing.T) {
	options := func(turn int) []gl.Option { return []gl.Option{gl.WithSamples(1 + 3*(turn&1))} }
	sameBothWays(t, 8, options, func(c *gl.Context, r *rand.Rand, turn int, short bool) {
		if !short {
			goTheLongWay(c)
		}
		c.Enable(gl.POLYGON_OFFSET_FILL)
		for range 60 {
			seldom := func() bool { return turn >= 4 && r.IntN(8) == 0 }
			c.ShadeModel([]gl.Enum{gl.FLAT, gl.SMOOTH}[r.IntN(2)])
			c.DepthFunc([]gl.Enum{gl.LESS, gl.LEQUAL}[r.IntN(2)])
			if seldom() {
				c.DepthFunc(gl.GREATER)
			}
			colored := !seldom()
			c.ColorMask(colored, colored, colored, colored)
			c.DepthMask(!seldom())
			c.PolygonOffset(float32(r.IntN(3)-1), float32(r.IntN(3)-1))
			fan(c, r, float32(r.IntN(9)-4)/4, float32(turn>>1&1)*between(r, -0.2, 0.2))
		}
	})
}

func TestSmallPointsAreTheSameAsBoxes(t *testing.T) {
	sameBothWays(t, 6, nil, func(c *gl.Context, r *rand.Rand, turn int, short bool) {
		if !short {
			goTheLongWay(c)
		}
		if turn&1 == 1 {
			randomTexture(c, r)
		}
		c.DepthFunc([]gl.Enum{gl.LESS, gl.LEQUAL, gl.ALWAYS}[turn/2])
		for _, size := range []float32{33, 1, 32, 2, 17, 16, 9, 8, 3} {
			c.PointSize(size)
			c.Begin(gl.POINTS)
			for range int(900 / size) {
				c.Color3f(r.Float32(), r.Float32(), r.Float32())
				c.TexCoord2f(r.Float32(), r.Float32())
				c.Vertex3f(between(r, -1, 1), between(r, -1, 1), float32(r.IntN(5)-2)/2)
			}
			c.End()
		}
	})
}

func TestAWireframeIsTheSameWithoutRings(t *testing.T) {
	sameBothWays(t, 6, nil, func(c *gl.Context, r *rand.Rand, turn int, short bool) {
		if !short {
			c.Enable(gl.POLYGON_OFFSET_LINE) // by 0
		}
		c.PolygonMode(gl.FRONT_AND_BACK, gl.LINE)
		if c.CullFace([]gl.Enum{gl.FRONT, gl.BACK}[turn&1]); turn >= 2 {
			c.Enable(gl.CULL_FACE)
		}
		for _, mode := range []gl.Enum{gl.TRIANGLES, gl.TRIANGLE_STRIP, gl.TRIANGLE_FAN, gl.QUADS, gl.QUAD_STRIP, gl.POLYGON} {
			c.Begin(mode)
			for range 24 {
				c.EdgeFlag(turn < 4 || r.IntN(3) > 0)
				c.Color3f(r.Float32(), r.Float32(), r.Float32())
				c.Vertex2f(between(r, -1.1, 1.1), between(r, -1.1, 1.1))
			}
			c.End()
		}
	})
}

func TestAScatteredMeshIsTheSameInOneDrawAsInMany(t *testing.T) {
	const side, unused = 70, 5
	enable := func(capabilities ...gl.Enum) func(*gl.Context) {
		return func(c *gl.Context) {
			for _, capability := range capabilities {
				c.Enable(capability)
			}
		}
	}
	lit := enable(gl.LIGHTING, gl.LIGHT0, gl.COLOR_MATERIAL)
	states := []func(c *gl.Context){
		enable(),
		enable(gl.TEXTURE_2D, gl.FOG),
		func(c *gl.Context) { c.DisableClientState(gl.COLOR_ARRAY) },
		func(c *gl.Context) { lit(c); c.ShadeModel(gl.FLAT) },
		func(c *gl.Context) { lit(c); c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, 1) },
		func(c *gl.Context) { lit(c); c.LightModeli(gl.LIGHT_MODEL_TWO_SIDE, 1); c.ShadeModel(gl.PHONG) },
		func(c *gl.Context) { c.Enable(gl.BLEND); c.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA) },
		func(c *gl.Context) { c.Enable(gl.CLIP_PLANE0); c.ClipPlane(gl.CLIP_PLANE0, [4]float64{1, 1, 0, 1}) },
	}
	sameBothWays(t, len(states), nil, func(c *gl.Context, r *rand.Rand, turn int, short bool) {
		places := r.Perm(side * side)
		positions, colors := make([]float32, 3*(unused+side*side)), slices.Repeat([]float32{1}, 4*(unused+side*side))
		var indices []uint32
		at := func(i int) uint32 { return uint32(unused + places[i]) }
		for i := range places {
			copy(positions[3*at(i):], []float32{float32(i%side)/35 - between(r, 0.9, 1), float32(i/side)/35 - 1, r.Float32()})
			if at(i) > side*side*7/8 { // so that only the last job finds that they are not white and opaque
				copy(colors[4*at(i):], []float32{r.Float32(), r.Float32(), r.Float32(), r.Float32()})
			}
			if i%side < side-1 && i/side < side-1 {
				indices = append(indices, at(i), at(i+side), at(i+1), at(i+1), at(i+side), at(i+side+1))
			}
		}
		randomTexture(c, r)
		c.Disable(gl.TEXTURE_2D)
		for _, array := range []gl.Enum{gl.VERTEX_ARRAY, gl.NORMAL_ARRAY, gl.COLOR_ARRAY, gl.TEXTURE_COORD_ARRAY} {
			c.EnableClientState(array)
		}
		c.VertexPointer(3, 0, positions)
		c.NormalPointer(0, positions)
		c.TexCoordPointer(3, 0, positions)
		c.ColorPointer(4, 0, colors)
		states[turn](c)
		perDraw := 3000
		if short {
			perDraw = len(indices)
		}
		for some := range slices.Chunk(indices, perDraw) {
			c.DrawElements(gl.TRIANGLES, some)
		}
	})
}

// With one worker, nothing is drawn ahead. The race detector has the most to say here.
func TestDrawsAreTheSameWhenWorkersStartOnThemEarly(t *testing.T) {
	sameBothWays(t, 1, nil, func(c *gl.Context, r *rand.Rand, _ int, _ bool) {
		for _, capability := range []gl.Enum{gl.LIGHTING, gl.LIGHT0, gl.BLEND} {
			c.Enable(capability)
		}
		c.BlendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA)
		c.EnableClientState(gl.VERTEX_ARRAY)
		positions := make([]float32, 3*60)
		for i := range 1500 {
			x, y := between(r, -1, 1), between(r, -1, 1)
			for j := range len(positions) / 3 {
				copy(positions[3*j:], []float32{x + between(r, 0, 0.05), y + between(r, 0, 0.1), between(r, -1, 1)})
			}
			material := func() { c.Materialfv(gl.FRONT, gl.DIFFUSE, []float32{r.Float32(), r.Float32(), r.Float32(), 0.8}) }
			switch material(); r.IntN(4) {
			case 0:
				c.VertexPointer(3, 0, positions)
				c.DrawArrays(gl.TRIANGLE_STRIP, 0, 60)
			case 1:
				c.Begin(gl.TRIANGLES)
				for p := range slices.Chunk(positions, 3) {
					if c.Vertex3f(p[0], p[1], p[2]); r.IntN(50) == 0 {
						material()
					}
				}
				c.End()
			case 2:
				c.BindBuffer(gl.ARRAY_BUFFER, 1)
				c.BufferData(gl.ARRAY_BUFFER, 4*len(positions), floatBytes(positions...), gl.STREAM_DRAW)
				c.ArrayOffset(gl.VERTEX_ARRAY, 3, gl.FLOAT, 0, 0)
				c.DrawArrays(gl.LINES, 0, 60)
				c.BindBuffer(gl.ARRAY_BUFFER, 0)
			case 3:
				if i%8 == 0 {
					randomTexture(c, r)
				}
				c.Rotatef(1, 0, 0, 1)
			}
		}
	})
}

// floor draws a sloping grid of large triangles over most of the picture.
func floor(c *gl.Context, r *rand.Rand, columns int) {
	left, step, slope := between(r, -1.2, -0.6), 2/float32(columns), between(r, -0.4, 0.4)
	for row := range columns/2 + 1 {
		c.Begin(gl.TRIANGLE_STRIP)
		for column := range 2*columns + 2 {
			x, y := left+step*float32(column/2), left+2*step*float32(row+column&1)
			c.Color4f(r.Float32(), r.Float32(), r.Float32(), r.Float32())
			c.Vertex3f(x+y/8, y, slope*x+y/5)
		}
		c.End()
	}
}

func generatedTexture(c *gl.Context, r *rand.Rand) {
	randomTexture(c, r)
	c.TexGenfv(gl.S, gl.TEXTURE_GEN_MODE, []float32{gl.OBJECT_LINEAR})
	c.Enable(gl.TEXTURE_GEN_S)
}

func multisampled(int) []gl.Option { return []gl.Option{gl.WithSamples(4)} }

// A second floor, which cuts through the first, brings out the colour and the depth of each sample.
func TestLargeTrianglesAreTheSameInFoldedTiles(t *testing.T) {
	sameBothWays(t, 32, multisampled, func(c *gl.Context, r *rand.Rand, turn int, short bool) {
		if !short {
			goTheLongWay(c)
		}
		for range 1 + turn/16 { // A tile that has been unfolded is not folded again.
			c.ClearColor(0.1, 0.2, 0.3, 0.4)
			c.ClearDepth(float64(1 - float32(r.IntN(4)/3)/2))
			c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
			c.ShadeModel([]gl.Enum{gl.FLAT, gl.SMOOTH}[turn&1])
			if turn%3 == 2 {
				generatedTexture(c, r)
			}
			if turn%7 == 6 {
				c.Disable(gl.DEPTH_TEST)
			}
			floor(c, r, 1+r.IntN(6))
			if turn&2 != 0 {
				c.Finish()
			}
			if turn&4 != 0 {
				c.Enable(gl.DEPTH_TEST)
				floor(c, r, 2)
			}
		}
	})
}

func TestSamplesAreTheSameWhenTheyAreShadedLater(t *testing.T) {
	sameBothWays(t, 4, multisampled, func(c *gl.Context, r *rand.Rand, turn int, short bool) {
		if !short {
			goTheLongWay(c)
		}
		generatedTexture(c, r)
		c.DepthFunc([]gl.Enum{gl.LESS, gl.ALWAYS}[turn&1])
		for layer := range 100 { // more than a tile has room for the claims of
			if turn >= 2 {
				c.TexEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, []int{gl.MODULATE, gl.REPLACE}[layer/7&1])
			}
			floor(c, r, 1+layer%9*layer%5)
		}
		fan(c, r, -0.9, 0)
	})
}

// With one sample, the long way is in patches, whose edge functions must not overflow.
func TestVastTrianglesAreTheSameInPatches(t *testing.T) {
	sameBothWays(t, 8, nil, func(c *gl.Context, r *rand.Rand, _ int, short bool) {
		if !short {
			goTheLongWay(c)
		}
		c.Begin(gl.TRIANGLES)
		for range 40 {
			x, y, dx, dy := between(r, -1, 1), between(r, -1, 1), between(r, -75, 300), between(r, -150, 450)
			c.Color3f(r.Float32(), r.Float32(), r.Float32())
			c.Vertex3f(x+dx, y+dy, between(r, -1, 1))
			c.Vertex3f(x-dx/4, y-dy/4, between(r, -1, 1))
			c.Vertex3f(x+between(r, -3, 3), y+between(r, -3, 3), between(r, -1, 1))
		}
		c.End()
	})
}
