package preview

import (
	"cmp"
	"image"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A canvas is an OpenGL context that holds the subject's arrays and textures.
type canvas struct {
	*gl.Context
	subject  *subject
	textures map[*mesh.Map]uint32
	dimmers  map[*mesh.Map]*mesh.Map // what stands in for an occlusion map that has coordinates of its own
	culls    bool                    // whether single-sided materials are so
}

func newCanvas(s *subject, size image.Point, workers int) (*canvas, error) {
	ctx, err := gl.NewContext(size.X, size.Y, gl.WithAlpha(), gl.WithWorkers(workers))
	if err != nil {
		return nil, err
	}
	ctx.Enable(gl.DEPTH_TEST)
	ctx.Enable(gl.EXTENDED_SHININESS)
	ctx.EnableClientState(gl.VERTEX_ARRAY)
	ctx.VertexPointer(3, 0, s.Positions)
	if len(s.Normals) > 0 {
		ctx.EnableClientState(gl.NORMAL_ARRAY)
		ctx.NormalPointer(0, s.Normals)
	}
	if len(s.TexCoords) > 0 {
		ctx.EnableClientState(gl.TEXTURE_COORD_ARRAY)
		ctx.TexCoordPointer(2, 0, s.TexCoords)
	}
	if len(s.Colors) > 0 {
		ctx.EnableClientState(gl.COLOR_ARRAY)
		ctx.ColorPointer(4, 0, s.Colors)
		ctx.Enable(gl.COLOR_MATERIAL)
	}
	return &canvas{Context: ctx, subject: s, textures: map[*mesh.Map]uint32{}, dimmers: map[*mesh.Map]*mesh.Map{}}, nil
}

// begin clears the canvas, and sets its camera.
func (c *canvas) begin(projection, modelView vecmath.Mat4) {
	c.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
	c.MatrixMode(gl.PROJECTION)
	c.LoadMatrixf(projection)
	c.MatrixMode(gl.MODELVIEW)
	c.LoadMatrixf(modelView)
}

// use sets a material for lit drawing, and its colour for unlit.
func (c *canvas) use(m *mesh.Material) {
	c.useBumps(gl.NORMAL_MAP, m.NormalMap)
	c.useBumps(gl.HEIGHT_MAP, m.HeightMap)
	c.SurfaceMap(gl.SPECULAR_MAP, c.texture(m.SpecularMap))
	c.SurfaceMap(gl.OCCLUSION_MAP, c.texture(m.OcclusionMap))
	c.useColor(m) // last, since making a map's texture binds it
	c.Materialfv(gl.FRONT_AND_BACK, gl.AMBIENT, m.Ambient[:])
	c.Materialfv(gl.FRONT_AND_BACK, gl.DIFFUSE, m.Diffuse[:])
	c.Materialfv(gl.FRONT_AND_BACK, gl.SPECULAR, m.Specular[:])
	c.Materialfv(gl.FRONT_AND_BACK, gl.EMISSION, m.Emission[:])
	c.Materialf(gl.FRONT_AND_BACK, gl.SHININESS, m.Shininess)
}

func (c *canvas) useBumps(kind gl.Enum, m *mesh.Map) {
	c.SurfaceMap(kind, c.texture(m))
	if m != nil {
		c.BumpScale(kind, cmp.Or(m.Strength, 1))
	}
}

func (c *canvas) useColor(m *mesh.Material) {
	c.Color4fv(m.Diffuse)
	if m.ColorMap == nil {
		c.Disable(gl.TEXTURE_2D)
		return
	}
	c.Enable(gl.TEXTURE_2D)
	c.BindTexture(gl.TEXTURE_2D, c.texture(m.ColorMap))
}

// texture returns the name of a map's texture, or 0 for no map. It makes the texture at its first use.
func (c *canvas) texture(m *mesh.Map) uint32 {
	if m == nil || c.textures[m] != 0 {
		return c.textures[m]
	}
	var name [1]uint32
	c.GenTextures(name[:])
	c.BindTexture(gl.TEXTURE_2D, name[0])
	c.TexImage(m.Image)
	c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
	if m.Nearest {
		c.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
	}
	for axis, wrap := range m.Wrap {
		if m.Clamp {
			wrap = mesh.ClampToEdge
		}
		c.TexParameteri(gl.TEXTURE_2D, [...]gl.Enum{gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T}[axis],
			[...]int{mesh.Repeat: gl.REPEAT, mesh.Mirror: gl.MIRRORED_REPEAT, mesh.ClampToEdge: gl.CLAMP_TO_EDGE}[wrap])
	}
	c.textures[m] = name[0]
	return name[0]
}

// solidEnough is the alpha above which a surface hides lines, and shades the rest of the subject.
const solidEnough = 0.5

// occluders draws the depth alone of the surfaces that are solid enough.
func (c *canvas) occluders(s *shot) {
	c.PushAttrib(gl.COLOR_BUFFER_BIT)
	c.ColorMask(false, false, false, false)
	c.Disable(gl.TEXTURE_2D)
	for _, part := range s.opaque {
		c.cover(part)
	}
	c.Enable(gl.ALPHA_TEST)
	c.AlphaFunc(gl.GREATER, solidEnough)
	c.unlit(s.translucent)
	c.PopAttrib()
}

func (c *canvas) unlit(parts []mesh.Part) {
	for _, part := range parts {
		c.useColor(part.Material)
		c.draw(part.Material, gl.TRIANGLES, part.Triangles)
	}
}
