package shade

import (
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/texture"
)

// Maps are textures that change how a surface is lit, under Phong shading. They are laid by the
// same coordinates as the colour texture, and those that are nil are not used.
type Maps struct {
	// Normal holds normals, with red, green and blue from 0 to 1 standing for −1 to 1 along the
	// direction in which s grows, that in which t grows, and the surface's own normal.
	Normal *texture.Texture
	// Height holds heights in its red. White stands 8 widths of a texel above black.
	Height *texture.Texture
	// NormalScale and HeightScale multiply the slopes of those two. 1 leaves them as they are, and
	// 0 flattens them.
	NormalScale, HeightScale float32
	// Product makes the diffuse factor max(N·L, 0)·max(N′·L, 0), where N′ is the bumped normal.
	// Otherwise it is max(N′·L, 0), and 0 where N faces away from the light.
	Product bool

	Specular  *texture.Texture // its colour multiplies the highlight
	Occlusion *texture.Texture // its red multiplies the ambient terms
}

// relief is how high white stands above black in a height map, in widths of a texel.
const relief = 8

// addMaps adds the stages that fill the arrays which the lighting equation reads its maps from.
func (p *Program) addMaps(m *Maps) {
	p.maps = *m
	surface := &p.draw.Surface
	if m.Normal != nil || m.Height != nil {
		surface.Bumped, surface.BumpProduct = true, m.Product
		p.add(bumpStage, batch.Position, batch.TexCoord)
	}
	if m.Specular != nil {
		surface.Glossed = true
		p.add(glossStage, batch.TexCoord)
	}
	if m.Occlusion != nil {
		surface.Occluded = true
		p.add(occlusionStage, batch.TexCoord)
	}
}

func glossStage(p *Program, f *batch.Fragments, n int) {
	lookUp(p.maps.Specular, 0, f, n)
	readGloss(&f.Points, n)
}

func readGlossKernel(b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		b.Gloss.Set(i, vecmath.UnpackColor(b.Texel[i]).XYZ())
	}
}

func occlusionStage(p *Program, f *batch.Fragments, n int) {
	lookUp(p.maps.Occlusion, 0, f, n)
	readOcclusion(&f.Points, n)
}

func readOcclusionKernel(b *batch.Points, n int) {
	for i := range lanes.Padded(n) {
		b.Occlusion[i] = vecmath.UnpackColor(b.Texel[i]).X
	}
}
