package threemf

import (
	"image/color"
	"testing"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

var texel = string(modeltest.PNG(200, 100, 0))

const properties = `<basematerials id="10"><base name="red" displaycolor="#FF0000"/><base name="glass" displaycolor="#0000ff33"/></basematerials>
<m:colorgroup id="11"><m:color color="#FF0000"/><m:color color="#00FF00"/><m:color color="#000000"/><m:color color="#00000033"/></m:colorgroup>
<m:texture2d id="12" path="/t.png" tilestyleu="mirror" tilestylev="clamp" filter="nearest"/>
<m:texture2dgroup id="13" texid="12"><m:tex2coord u="0" v="0.25"/><m:tex2coord u="1" v="0.5"/></m:texture2dgroup>
<m:compositematerials id="14" matid="10" matindices="0 1"><m:composite values="0.4 0.1"/></m:compositematerials>
<m:multiproperties id="15" pids="10 13 11" blendmethods="multiply mix"><m:multi pindices="0 1 3"/><m:multi/></m:multiproperties>`

func dressed(t *testing.T, object, triangle string, warnings ...string) *mesh.Model {
	t.Helper()
	model, err := read(usual, document("", properties+solid(`id="1" `+object, triangle), first), "t.png", texel)
	return modeltest.Read(t, model, err, warnings...)
}

func TestPlainColorsBecomeMaterials(t *testing.T) {
	for _, c := range []struct {
		object, triangle, name string
		diffuse                [4]float32
	}{
		{`pid="10" pindex="0"`, "", "red", [4]float32{1, 0, 0, 1}},
		{`pid="10" pindex="0"`, `p1="1"`, "glass", [4]float32{0, 0, 1, 0.2}},
		{"", `pid="10" p1="0" p2="1" p3="1"`, "red", [4]float32{1, 0, 0, 1}},
		{`pid="10" pindex="0"`, `pid="11" p1="2"`, "#000000", [4]float32{0, 0, 0, 1}},
		{"", `pid="11" p1="3"`, "#CCCCCC", [4]float32{0.8, 0.8, 0.8, 1}}, // a fifth of black, on white
		{"", `pid="14" p1="0"`, "#CC0033", [4]float32{0.8, 0, 0.2, 214.0 / 255}},
	} {
		m := dressed(t, c.object, c.triangle).Parts[0].Material
		modeltest.Equal(t, m.Name, c.name)
		modeltest.Equal(t, m.Diffuse, c.diffuse)
	}
}

func TestCornersHaveTheirOwnColors(t *testing.T) {
	m := dressed(t, "", `pid="11" p1="1" p2="0" p3="2"`)
	modeltest.Equal(t, modeltest.AtCorners(m.Colors, 4, m.Parts[0].Triangles), []float32{0, 1, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1})
}

func TestTextures(t *testing.T) {
	m := dressed(t, "", `pid="13" p1="1" p2="0" p3="1"`)
	modeltest.Equal(t, modeltest.AtCorners(m.TexCoords, 2, m.Parts[0].Triangles), []float32{1, 0.5, 0, 0.25, 1, 0.5})
	skin := m.Parts[0].Material.ColorMap
	modeltest.Equal(t, skin.Wrap, [2]mesh.Wrap{mesh.Mirror, mesh.ClampToEdge})
	modeltest.Equal(t, skin.Nearest, true)

	// Red times the texel, under a fifth of black.
	layered := dressed(t, "", `pid="15" p1="0"`).Parts[0].Material.ColorMap
	modeltest.Equal(t, assets.Pixel(layered.Image, 0, 0), color.NRGBA{R: 160, A: 255})
}

func TestMissingPropertiesCostOnlyTheColor(t *testing.T) {
	for _, triangle := range []string{`pid="99" p1="0"`, `pid="11" p1="0" p2="4" p3="0"`} {
		modeltest.Equal(t, dressed(t, "", triangle, "go without").Parts[0].Material, nil)
	}
	model, err := read(usual, document("", properties+solid(`id="1" pid="13"`, ""), first))
	modeltest.Equal(t, modeltest.Read(t, model, err, "t.png").Parts[0].Material, nil)
}
