package threemf

import (
	"fmt"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

const (
	usual    = "3D/3dmodel.model"
	vertices = `<vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/></vertices>`
	first    = `<item objectid="1"/>`
)

// document returns a model part. Attributes are for its root element.
func document(attributes, resources, build string) string {
	return `<?xml version="1.0"?><model xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02" ` +
		`xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02" ` +
		`xmlns:p="http://schemas.microsoft.com/3dmanufacturing/production/2015/06" xmlns:x="urn:other" ` + attributes + ">\n" +
		"<resources>" + resources + "</resources>\n<build>" + build + "</build></model>"
}

// solid returns an object that has one right triangle for each list of further attributes.
func solid(attributes string, triangles ...string) string {
	text := "<object " + attributes + "><mesh>" + vertices + "<triangles>"
	for _, more := range triangles {
		text += `<triangle v1="0" v2="1" v3="2" ` + more + "/>"
	}
	return text + "</triangles></mesh></object>"
}

func assembly(id int, components string) string {
	return fmt.Sprintf(`<object id="%d"><components>%s</components></object>`, id, components)
}

func read(files ...string) (*mesh.Model, error) {
	return Read(strings.NewReader(modeltest.Zip(files...)), mesh.Source{Name: "m.3mf"})
}

func corners(m *mesh.Model) []float32 {
	return modeltest.AtCorners(m.Positions, 3, m.Parts[0].Triangles)
}

func TestTransformsApplyFromTheInsideOut(t *testing.T) {
	// The component turns x to y and y to −x. The item then doubles, and moves along z.
	model, err := read(usual, document("", solid(`id="2"`, "")+solid(`id="9"`, "")+
		assembly(1, `<component objectid="2" transform="0 1 0 -1 0 0 0 0 1 1 0 0"/>`),
		`<item objectid="1" transform="2 0 0 0 2 0 0 0 2 0 0 5"/>`))
	modeltest.Equal(t, corners(modeltest.Read(t, model, err)), []float32{2, 0, 5, 2, 2, 5, 0, 0, 5})
	modeltest.Equal(t, model.Format, "3mf")
}

func TestAMirroredTriangleKeepsItsFront(t *testing.T) {
	model, err := read(usual, document("", solid(`id="1"`, ""), `<item objectid="1" transform="-1 0 0 0 1 0 0 0 1 0 0 0"/>`))
	modeltest.Equal(t, corners(modeltest.Read(t, model, err)), []float32{0, 0, 0, 0, 1, 0, -1, 0, 0})
}

func TestPartsHaveTheirOwnIdsAndUnits(t *testing.T) {
	model, err := read(
		"_rels/.rels", `<Relationships><Relationship Type="a/thumbnail" Target="/a.png"/><Relationship Type="b/3dmodel" Target="/Main%20Part.xml"/></Relationships>`,
		usual, "stale",
		"main part.xml", document("", assembly(1, `<component objectid="1" p:path="/3D/a%20b.model"/>`), first),
		"3D/a%20b.model", document(`unit="centimeter"`, solid(`id="1"`, ""), first))
	modeltest.Equal(t, corners(modeltest.Read(t, model, err)), []float32{0, 0, 0, 10, 0, 0, 0, 10, 0})
}

func TestOtherNamespacesAreIgnored(t *testing.T) {
	model, err := read(usual, document("", `<x:object id="1"/>`+solid(`id="1" x:pid="4"`, `x:v1="9"`), first+`<x:item objectid="7"/>`))
	modeltest.Equal(t, modeltest.Read(t, model, err).Area(), 0.5)
}

func TestWhatCannotBeDrawnIsAWarningBesideAMesh(t *testing.T) {
	model, err := read(usual, document(`requiredextensions="p x"`, solid(`id="1"`, "")+`<object id="2"><mesh><beamlattice/></mesh></object>`, first))
	modeltest.Read(t, model, err, "urn:other", "beam lattice")
}

func TestRefusals(t *testing.T) {
	levels, chain := solid(`id="0"`, ""), solid(`id="0"`, "")
	for id := 1; id <= 300; id++ {
		below := fmt.Sprintf(`<component objectid="%d"/>`, id-1)
		levels, chain = levels+assembly(id, strings.Repeat(below, 10)), chain+assembly(id, below)
	}
	whole := document("", solid(`id="1"`, ""), first)
	for want, text := range map[string]string{
		"3dmodel.model:2: index out of range: a triangle uses vertex 3": strings.Replace(whole, `v3="2"`, `v3="3"`, 1),
		`x is "one", which is not a number`:                             strings.Replace(whole, `x="1"`, `x="one"`, 1),
		"lacks its attribute v2":                                        strings.Replace(whole, `v2="1"`, "", 1),
		"truncated":                                                     whole[:len(whole)-20],
		"is not XML":                                                    "",
		"not a model":                                                   "<html/>",
		"object 77 is used":                                             document("", "", `<item objectid="77"/>`),
		`"/gone.model" is not in`:                                       document("", "", `<item objectid="1" p:path="/gone.model"/>`),
		"two objects have the id 1":                                     document("", solid(`id="1"`, "")+solid(`id="1"`, ""), first),
		"3 numbers":                                                     document("", "", `<item objectid="1" transform="1 2 3"/>`),
		"contains itself":                                               document("", assembly(1, `<component objectid="2"/>`)+assembly(2, `<component objectid="1"/>`), first),
		"more than the limit":                                           document("", levels, `<item objectid="40"/>`),
		"nest deeper":                                                   document("", chain, `<item objectid="300"/>`),
		"only a beam lattice":                                           document("", `<object id="1"><mesh>`+vertices+`<beamlattice/></mesh></object>`, first),
		"names none":                                                    document("", solid(`id="1"`, ""), ""),
		"encrypted":                                                     document(`xmlns:s="http://schemas.microsoft.com/3dmanufacturing/securecontent/2019/04" requiredextensions="s"`, "", ""),
	} {
		model, err := read(usual, text)
		modeltest.Refused(t, model, err, want)
	}
	model, err := read(usual, document("", "", ""), "Metadata/plate_1.gcode", "G28")
	modeltest.Refused(t, model, err, "only G-code")
	model, err = Read(strings.NewReader(whole), mesh.Source{})
	modeltest.Refused(t, model, err, "no zip archive")
}

// FuzzRead varies the model part and a slicer's settings. The archive around them has a target of its own.
func FuzzRead(f *testing.F) {
	f.Add(document(`unit="inch"`, solid(`id="2"`, "")+assembly(1, `<component objectid="2" transform="0 1 0 -1 0 0 0 0 1 1 0 0"/>`), first), bambuObjects)
	f.Add(document("", solid(`id="1"`, `paint_color="0C"`, `paint_color="40C883"`, ""), first), prusaObjects)
	f.Add(document("", properties+solid(`id="1" pid="10"`, "", `pid="11" p1="0" p2="1" p3="2"`, `pid="13" p1="0"`, `pid="14" p1="0"`, `pid="15" p1="1"`), first), "")
	f.Fuzz(func(t *testing.T, part, settings string) {
		if strings.Count(part, "component") > 30 { // so that no run is long
			return
		}
		model, err := read(usual, part, "Metadata/model_settings.config", settings, "Metadata/Slic3r_PE.config", settings, "t.png", texel)
		modeltest.Sound(t, model, err)
	})
}
