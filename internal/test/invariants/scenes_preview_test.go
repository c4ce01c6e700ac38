package invariants

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/material"
	"github.com/limn/limn/mesh"
	"github.com/limn/limn/mesh/load"
	"github.com/limn/limn/preview"
	"github.com/limn/limn/texture"
)

// vase reads a model from files, so that the readers are held to the same bits too. It has a
// checkered foot, a glass lip, and no normals.
func vase() *mesh.Mesh {
	const sides = 14
	var obj strings.Builder
	obj.WriteString("mtllib vase.mtl\n")
	radii := []float64{0.1, 0.5, 0.8, 0.9, 0.7, 0.35, 0.3, 0.55}
	for ring, radius := range radii {
		for side := range sides + 1 {
			sin, cos := vecmath.SinCos(float64(side%sides) * 360 / sides)
			fmt.Fprintf(&obj, "v %.5f %.5f %.5f\nvt %.5f %.5f\n", radius*sin, float64(ring)/4, radius*cos, float64(side)/sides, float64(ring)/7)
		}
	}
	for ring, name := range []string{"foot", "foot", "foot", "foot", "body", "body", "lip"} {
		fmt.Fprintln(&obj, "usemtl", name)
		for side := range sides {
			v := 1 + ring*(sides+1) + side
			fmt.Fprintf(&obj, "f %[1]d/%[1]d %[2]d/%[2]d %[3]d/%[3]d %[4]d/%[4]d\n", v, v+1, v+sides+2, v+sides+1)
		}
	}
	var tiles bytes.Buffer
	if err := png.Encode(&tiles, must(texture.FromFunc(32, 32, texture.Checkerboard(white, brown))).NRGBA()); err != nil {
		panic(err)
	}
	return &must(load.FS(fstest.MapFS{
		"vase.obj":  {Data: []byte(obj.String())},
		"tiles.png": {Data: tiles.Bytes()},
		"vase.mtl": {Data: []byte("newmtl foot\nKd 1 1 1\nmap_Kd tiles.png\n" +
			"newmtl body\nKd 0.7 0.2 0.1\nKs 0.6 0.6 0.6\nNs 40\n" +
			"newmtl lip\nKd 0.1 0.4 0.8\nd 0.5\n")},
	}, "vase.obj")).Mesh
}

// mappedVase has every kind of map.
func mappedVase() *mesh.Mesh {
	m := vase()
	noise := &mesh.Map{Image: mottled}
	foot, body := m.Parts[0].Material, m.Parts[1].Material
	foot.NormalMap, foot.OcclusionMap, body.HeightMap, body.SpecularMap = noise, noise, noise, noise
	return m
}

func previewed(name string, build func() *mesh.Mesh, options preview.Options) scene {
	return scene{name, func(t *testing.T, workers int, d digest) *image.NRGBA {
		o := options
		o.Width, o.Height, o.Workers, o.Antialias = width, height, workers, max(o.Antialias, 1)
		picture := must(preview.Render(t.Context(), build(), o))
		d.add(picture.Pix)
		return picture
	}}
}

// changedVase returns a builder of the vase after a change.
func changedVase(change func(*mesh.Mesh) error) func() *mesh.Mesh {
	return func() *mesh.Mesh {
		m := vase()
		return must(m, change(m))
	}
}

var gold = must(material.Named("gold"))

var previewScenes = []scene{
	previewed("phong", vase, preview.Options{Antialias: 3}),
	previewed("gouraud", vase, preview.Options{Shading: preview.Gouraud, Material: &gold}),
	previewed("flat", vase, preview.Options{Shading: preview.Flat, Color: color.White, Orthographic: true, Up: preview.Z}),
	previewed("wireframe", vase, preview.Options{Style: preview.Wireframe, Antialias: 2}),
	previewed("edges", vase, preview.Options{Style: preview.Edges, Zoom: 1.7, View: &preview.View{Azimuth: 200, Elevation: 50}}),
	previewed("transparent", vase, preview.Options{Background: color.Transparent, Antialias: 2}),
	previewed("shadows", vase, preview.Options{Shadows: true}),
	previewed("traced", vase, preview.Options{Trace: true, Shadows: true, Material: &gold}),
	previewed("maps", mappedVase, preview.Options{Zoom: 1.3}),
	previewed("traced-maps", mappedVase, preview.Options{Zoom: 1.3, Trace: true}),
	previewed("normals-by-area", changedVase(func(m *mesh.Mesh) error { return m.SmoothNormals(mesh.ByArea, 180) }), preview.Options{}),
	previewed("normals-equally", changedVase(func(m *mesh.Mesh) error { return m.SmoothNormals(mesh.Equally, 30) }), preview.Options{}),
	previewed("displaced", changedVase(func(m *mesh.Mesh) error {
		return m.Displace(func(u, v float32) float32 { return texture.Noise{}.At(9*u, 5*v, 0.3) / 3 }, mesh.DefaultCrease)
	}), preview.Options{}),
	{"turntable", func(t *testing.T, workers int, d digest) (last *image.NRGBA) {
		for frame, err := range preview.Turntable(t.Context(), vase(), 3, preview.Options{Width: width, Height: height, Antialias: 1, Workers: workers}) {
			last = must(frame, err)
			d.add(last.Pix)
		}
		return last
	}},
}
