package texture

import (
	"encoding/binary"

	"github.com/limn/limn/internal/pipeline/texels"
)

// Mipmaps returns m followed by images of half the size, a quarter, and so on down to one texel.
// If any alpha is a quarter or less, each colour counts in proportion to its alpha, so that a
// cut-out gets no dark halo.
//
// An image that New would refuse is returned alone.
func (m *Image) Mipmaps() []*Image {
	levels := []*Image{m}
	if m.check() != nil {
		return levels
	}
	kind := texels.TwoD
	if m.Depth > 1 {
		kind = texels.ThreeD
	}
	store, client := texels.NewStore(kind, texels.MaxLevels), texels.NewClient(nil)
	m.copyTo(store, client, 0)
	store.WeighByAlpha(client, 0, 0)
	store.MakeMipmaps(client, 0, 0, texels.MaxLevels-1)
	for level := 1; store.Shape(0, level).Texels() > 0; level++ {
		levels = append(levels, imageOf(store.Read(client, 0, level)))
	}
	return levels
}

// copyTo makes m a level of a store.
func (m *Image) copyTo(store *texels.Store, client *texels.Client, level int) {
	store.Define(client, 0, level, texels.Shape{Width: m.Width, Height: m.Height, Depth: m.Depth})
	store.Change(client, 0, level, texels.BoxAt(0, 0, 0, m.Width, m.Height, m.Depth)).SetBytes(m.Pix)
}

func imageOf(v texels.Volume) *Image {
	m := &Image{Width: v.Width, Height: v.Height, Depth: v.Depth, Pix: make([]byte, 0, 4*v.Width*v.Height*v.Depth)}
	for row := range v.Rows() {
		for _, word := range row {
			m.Pix = binary.LittleEndian.AppendUint32(m.Pix, word)
		}
	}
	return m
}
