package threemf

import (
	"fmt"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

const (
	bambuObjects = `<config><object id="1"><metadata key="extruder" value="2"/><part id="2" subtype="normal_part"/>` +
		`<part id="2"><metadata key="extruder" value="3"/></part><part id="2" subtype="modifier_part"/></object></config>`
	prusaObjects = `<config><object id="1"><volume firstid="2" lastid="2"><metadata key="extruder" value="2"/></volume></object></config>`
)

func colors(m *mesh.Model) (list []string) {
	for _, part := range m.Parts {
		list = append(list, fmt.Sprintf("%s %.1f", part.Material.Name, part.Material.Diffuse))
	}
	return list
}

func TestBambuPartsNameFilaments(t *testing.T) {
	const one = `<component objectid="2" p:path="/3D/o.model"/>`
	model, err := read(usual, document("", assembly(1, one+one+one), first), "3D/o.model", document("", solid(`id="2"`, ""), ""),
		"Metadata/model_settings.config", bambuObjects,
		"Metadata/project_settings.config", `{"filament_colour": ["#FF0000", "#00FF00", "#0000FFFF"], "other": 1}`)
	modeltest.Equal(t, colors(modeltest.Read(t, model, err)),
		[]string{"filament 2 [0.0 1.0 0.0 1.0]", "filament 3 [0.0 0.0 1.0 1.0]", "not printed [0.8 0.8 0.8 0.3]"})
}

func TestPrusaVolumesAndPaintNameExtruders(t *testing.T) {
	model, err := read(usual, document(`xmlns:slic3rpe="http://schemas.slic3r.org/3mf/2017/06"`,
		solid(`id="1"`, `slic3rpe:mmu_segmentation="0C"`, "", ""), first),
		"Metadata/Slic3r_PE_model.config", prusaObjects,
		"Metadata/Slic3r_PE.config", "; extruder_colour = #FF0000;\"\";#0000FF\n; filament_colour = #808080;#00FF00;#808080\n")
	modeltest.Equal(t, colors(modeltest.Read(t, model, err)),
		[]string{"filament 3 [0.0 0.0 1.0 1.0]", "filament 1 [1.0 0.0 0.0 1.0]", "filament 2 [0.0 1.0 0.0 1.0]"})
}

func TestBrokenSettingsAreAWarning(t *testing.T) {
	model, err := read(usual, document("", solid(`id="1"`, `paint_color="3"`), first), "Metadata/project_settings.config", "{")
	modeltest.Read(t, model, err, "paint cannot be read", "project_settings.config")
}

func TestPaintGivesTheFilamentThatCoversMost(t *testing.T) {
	for code, want := range map[string]int{
		"4": 1, "8": 2, "0C": 3, "1c": 4, "0FC": 18,
		"40C883":   2, // four quarters: 2, 2, 3 and 1
		"480C2":    3, // a half, and two quarters
		"80003":    0,
		"488830C1": 3, // a half of 3, and a half in quarters
	} {
		if got, ok := paintedFilament([]byte(code)); got != want || !ok {
			t.Errorf("%s: got %d, %t; want %d", code, got, ok, want)
		}
	}
	for _, code := range []string{"C", "41", "G"} {
		if _, ok := paintedFilament([]byte(code)); ok {
			t.Errorf("%s is taken", code)
		}
	}
}
