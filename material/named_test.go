package material_test

import (
	"strings"
	"testing"

	"github.com/limn/limn/material"
)

func TestNameIgnoresCaseAndSeparator(t *testing.T) {
	want := material.Material{
		Ambient: [4]float32{0.05, 0, 0, 1}, Diffuse: [4]float32{0.5, 0.4, 0.4, 1},
		Specular: [4]float32{0.7, 0.04, 0.04, 1}, Emission: [4]float32{0, 0, 0, 1}, Shininess: 10,
	}
	for _, name := range []string{"red-rubber", "Red Rubber", "RED_RUBBER"} {
		if got, err := material.Named(name); err != nil || got != want {
			t.Errorf("Named(%q) = %v, %v; want %v", name, got, err, want)
		}
	}
}

func TestEveryListedNameIsADifferentMaterial(t *testing.T) {
	material.Names()[0] = "changed by a caller"
	seen := map[material.Material]bool{}
	for _, name := range material.Names() {
		m, err := material.Named(name)
		if err != nil || m.Shininess < 10 || m.Shininess > 128 {
			t.Errorf("Named(%q) = %v, %v", name, m, err)
		}
		seen[m] = true
	}
	if len(seen) != 24 {
		t.Errorf("there are %d materials, want 24", len(seen))
	}
}

func TestUnknownNameListsTheChoices(t *testing.T) {
	_, err := material.Named("cheese")
	if err == nil || !strings.Contains(err.Error(), `"cheese"`) || !strings.Contains(err.Error(), "jade") {
		t.Errorf("the error is %v", err)
	}
}
