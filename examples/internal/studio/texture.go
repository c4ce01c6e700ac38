package studio

import (
	"github.com/limn/limn/gl"
	"github.com/limn/limn/texture"
)

// Texture gives a name to a flat image, with all its mipmaps, and leaves it bound.
func Texture(ctx *gl.Context, name uint32, m *texture.Image) {
	ctx.BindTexture(gl.TEXTURE_2D, name)
	ctx.TexImage(m.NRGBA())
	ctx.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
}
