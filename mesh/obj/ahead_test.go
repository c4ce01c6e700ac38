package obj

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

// An indented line is never read ahead, so a file must mean the same with every line indented.
func TestLinesThatAreReadAheadMeanTheSame(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	forms := []string{
		"v %d.5 -%d %de-2", "v %d %d %d 0.5 0.25 1\r", "vt 0.%d 0.%d 0.%d", "vn %d %d %d",
		"f %d %d %d", "f -%d -%d -%d 1", "f %d/1 %d/2 %d/3 ", "f %d//1 %d//-1 %d//2", "f %d/1/1 %d/2 %d/99999999",
		"f %d %d \\\n%d", "usemtl m%d%.0d%.0d", "s %d # %d %d", "v %d nan %d.%d",
	}
	lines := []string{strings.Repeat("v 1 2 3\nvt 0 1\nvn 0 0 1\n", 9)}
	for len(lines) < 100_000 { // several blocks
		form := forms[random.IntN(len(forms))]
		for range 1 + random.IntN(40) {
			lines = append(lines, fmt.Sprintf(form, 1+random.IntN(9), 1+random.IntN(9), 1+random.IntN(9)))
		}
	}
	read := func(separator string) *mesh.Model {
		model, err := Read(strings.NewReader(strings.Join(lines, separator)+"\n"), mesh.Source{})
		if err != nil {
			t.Fatal(err)
		}
		return model
	}
	modeltest.Equal(t, read("\n"), read("\n\t"))
}
