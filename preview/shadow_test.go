package preview

import (
	"image/color"
	"testing"
)

// A small square floats before a large one, placed so that its shadow falls in the middle.
func TestModelShadesItself(t *testing.T) {
	eachWay(t, quick(headOn()), func(t *testing.T, o Options) {
		for _, c := range []struct {
			shadows    bool
			alpha, key float32
		}{{false, 1, 1}, {true, 1, 0}, {true, 0.9, 0}, {true, 0.1, 1}} {
			m := sheets(matt(1, 1, 1, c.alpha), matt(0.8, 0.8, 0.8, 1))
			for i := 0; i < 12; i += 3 {
				m.Positions[i] = m.Positions[i]/4 + toKey.X*0.8/toKey.Z
				m.Positions[i+1] = m.Positions[i+1]/4 + toKey.Y*0.8/toKey.Z
				m.Positions[i+2] = -0.2
			}
			if o.Shadows = c.shadows; o.Trace {
				c.key = 1 - c.alpha
			}
			if got, want := render(t, m, o).NRGBAAt(50, 50), facingCamera(0.8, 1, c.key); !near8(got, want, 1) {
				t.Errorf("%+v: got %v, want %v", c, got, want)
			}
		}
	})
}

func TestGroundIsDarkWhereTheKeyIsBlocked(t *testing.T) {
	// From above at this zoom, the cube covers pixels 78 to 122 of 200, at 22 pixels to the unit.
	o := Options{Width: 200, Height: 200, View: &View{Elevation: 90}, Orthographic: true, Zoom: 0.25, Shadows: true, Background: color.Transparent}
	eachWay(t, quick(o), func(t *testing.T, o Options) {
		picture := render(t, cube(), o)
		// The middle of the top, 2 units up, casts its shadow 2·(0.5, 0.57)/0.65 units away.
		if shade := float64(picture.NRGBAAt(134, 139).A) / 255; shade < keyShare-0.01 || shade > keyShare+0.03 {
			t.Errorf("the shade there is %v, want %v", shade, keyShare)
		}
		o.Color = color.NRGBA{A: 51} // The light passes two faces, each of which stops a fifth.
		if shade, want := float64(render(t, cube(), o).NRGBAAt(134, 139).A)/255, keyShare*(1-0.8*0.8); shade < want-0.01 || shade > want+0.02 {
			t.Errorf("the shade of glass is %v, want %v", shade, want)
		}
		if lit := picture.NRGBAAt(66, 61); lit.A != 0 {
			t.Errorf("the side towards the key is %v", lit)
		}
	})
}

func TestShadowStopsShortOfThePicturesEdge(t *testing.T) {
	o := small(nil)
	o.Width, o.Shadows = 80, true
	picture := render(t, cube(), o)
	if box, _ := covered(picture); !box.In(picture.Rect.Inset(1)) {
		t.Errorf("it reaches %v", box)
	}
}

func TestGroundIsNotSeenFromBelow(t *testing.T) {
	for _, orthographic := range []bool{false, true} {
		o := small(&View{20, -30})
		o.Orthographic = orthographic
		_, plain := covered(render(t, cube(), o))
		o.Shadows = true
		if _, shadowed := covered(render(t, cube(), o)); shadowed != plain {
			t.Errorf("orthographic %v: %v pixels are covered with shadows, and %v without", orthographic, shadowed, plain)
		}
	}
}
