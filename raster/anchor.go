package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// A varying is measured from its anchor, and is no more precise than its value there. On a floor that
// reaches the horizon, a texture coordinate in the far distance is too coarse for the texels underfoot.
// Such a triangle is anchored at its nearest vertex instead of its last.

// maxNearness is how many times nearer than its anchor a pixel may be. The error is then about a
// sixteenth of a pixel, in a picture a thousand high.
const maxNearness = 256

// moveAnchors gives new anchors to those of the listed triangles that need them. They are among the n
// from first on, whose varyings have been set up.
func (b *Binner) moveAnchors(v *batch.Vertices, suspects []int32, first, n int) {
	s, anchors, moved := b.setup, b.f.store.planes.Anchors[first:], false
	for _, i := range suspects {
		if int(i) >= n || s.nearestPixel(anchors[i], v.Window[s.a[i]], v.Window[s.b[i]], v.Window[s.c[i]]) <= maxNearness {
			continue
		}
		if v.Window[s.a[i]].InverseW > v.Window[s.b[i]].InverseW {
			s.a[i], s.b[i], s.c[i] = s.b[i], s.c[i], s.a[i]
		} else {
			s.a[i], s.b[i], s.c[i] = s.c[i], s.a[i], s.b[i]
		}
		anchors[i], moved = s.weigh(int(i), v.Window[s.a[i]], v.Window[s.b[i]], v.Window[s.c[i]]), true
	}
	if moved {
		b.setUpVaryings(v, b.pass.needs.Varyings&^b.pass.needs.Flat, first, n)
	}
}

// nearestPixel bounds how many times nearer than its anchor a triangle comes within the viewport. The
// scissor has no say, since it must not change the pixels that it lets through.
func (s *setup) nearestPixel(anchor batch.Anchor, a, b, c batch.Window) float32 {
	box := extentOf(s.style.Bounds).intersect(boundingBox(a, b, c, s.reach))
	most := func(slope, origin float32, from, to int32) float32 {
		return vecmath.Max(float32(slope*(float32(from)-origin)), float32(slope*(float32(to)-origin)))
	}
	return 1 + most(anchor.PerX, anchor.X, box.left, box.right) + most(anchor.PerY, anchor.Y, box.bottom, box.top)
}
