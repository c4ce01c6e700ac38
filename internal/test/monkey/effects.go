package monkey

import "github.com/limn/limn/gl"

func (w *writer) maps() {
	name := pick(w, 2, 5) // those that texture gives to TEXTURE_2D
	w.lighting()
	w.call("ShadeModel", gl.PHONG)
	w.call("BindTexture", gl.TEXTURE_2D, name)
	w.textureImage(gl.TEXTURE_2D)
	w.sampling(gl.TEXTURE_2D)
	for range 1 + w.below(4) {
		w.call("SurfaceMap", w.enum(gl.NORMAL_MAP, gl.HEIGHT_MAP, gl.SPECULAR_MAP, gl.OCCLUSION_MAP), pick(w, name, name, name, 0))
	}
	w.call("BumpScale", w.enum(gl.NORMAL_MAP, gl.HEIGHT_MAP), w.number(-2, 2))
	w.toggle(gl.BUMP_PRODUCT)
}

// smallShadowMaps spares the tests the time that maps of the initial size take.
func (w *writer) smallShadowMaps() {
	for i := range 8 {
		w.call("Lighti", gl.LIGHT0+i, gl.SHADOW_MAP_SIZE, pick(w, 64, 64, 81, 0))
		w.call("Lightf", gl.LIGHT0+i, gl.SHADOW_SOFTNESS, w.number(1, 8))
	}
}

func (w *writer) shadows() {
	body := func() {
		for range 1 + w.below(3) {
			if w.chance(2) {
				pick(w, (*writer).masks, (*writer).clipPlane, (*writer).transform, (*writer).texture, (*writer).material, (*writer).depth)(w)
				w.toggle(w.enum(gl.SHADOW_CASTING, gl.SHADOW_RECEIVING))
			}
			pick(w, (*writer).block, (*writer).block, (*writer).arrays, (*writer).list)(w)
		}
		w.call(endOfBody)
	}
	w.lighting()
	if w.chance(2) {
		w.call("DrawPlanarShadows", append(w.numbers(2, -1, 1), 1, w.number(0, 1)), body, body)
		body()
	} else {
		w.call("DrawShadowed", body)
	}
	body()
}
