package api

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"
)

var record = flag.Bool("record", false, "record the API as that of a new release, if it keeps the last one's")

func TestLimnKeepsTheReleasedAPI(t *testing.T) {
	const root = "../../../.."
	newest := filepath.Join(root, "testdata", "api.export")
	current, err := Export(root)
	check(t, err)
	// The first is that of the commit that was first released, which no recording replaces.
	for _, file := range []string{filepath.Join("testdata", "2c42bf0.export"), newest} {
		released, err := os.ReadFile(file)
		check(t, err)
		found, err := Breaches(released, current)
		check(t, err)
		if found != nil {
			t.Fatalf("against %s (see Compatibility in CONTRIBUTING.md):\n%s", filepath.Base(file), strings.Join(found, "\n"))
		}
	}
	if *record {
		check(t, os.WriteFile(newest, current, 0o644))
	}
}

// release is a module in small, which each case edits.
const release = `
-- go.mod --
module example.com/m
go 1.26
-- cmd/tool/main.go --
package main
func Helper() {}
func main() {}
-- internal/batch/batch.go --
package batch
type Points struct{ X []float32 }
type Jobs int
type Set uint16
func (s Set) Has(bit int) bool { return false }
type Needs struct{ Varyings Set; Solid bool }
type Tile struct{ Left int }
// more internal
-- draw/draw.go --
package draw
import batch "example.com/m/internal/batch"
type Enum uint32
const LINES Enum = 1
type State struct{ Width float32 }
func Clear(depth float32) {}
type Program struct{ points *batch.Points }
func (p *Program) Shade(b *batch.Points, n int) {}
func (p *Program) Needs() (n batch.Needs) { return }
func Run(jobs batch.Jobs, each func(*batch.Tile)) {}
// more public
`

func TestBreaches(t *testing.T) {
	released := export(t, release)
	for _, c := range []struct {
		name  string
		edits []string // old and new text, in pairs
		want  string   // in the only breach, or empty if there is none
	}{
		{"a new name", []string{"// more public", "func Flush(p *Program) {}"}, ""},
		{"a new field", []string{"Width float32", "Width, Height float32; private batch.Set"}, ""},
		{"a constant in another file", []string{"const LINES Enum = 1", "", "// more public", "-- draw/enums.go --\npackage draw\nconst LINES Enum = 0x0001"}, ""},
		{"a changed command", []string{"func Helper() {}", ""}, ""},
		{"a moved package", []string{"internal/batch", "internal/pipeline/arrays", "package batch", "package arrays"}, ""},
		{"a moved type", []string{
			"type Jobs int", "", "batch.Jobs", "queue.Jobs", "type Enum", "import \"example.com/m/draw/internal/queue\"\ntype Enum",
			"// more internal", "-- draw/internal/queue/queue.go --\npackage queue\ntype Jobs int",
		}, ""},
		{"a grown type", []string{"Solid bool", "Solid, Flat bool", "Set uint16", "Set uint64", "X []float32", "X, Y []float32"}, ""},
		{"fields that no caller could reach", []string{"X []float32", "Position [3][]float32"}, ""},

		{"a removed name", []string{"func Clear(depth float32) {}", ""}, "Clear: removed"},
		{"a removed hook", []string{"func (p *Program) Shade(b *batch.Points, n int) {}", ""}, "Shade: removed"},
		{"a removed package", []string{"draw/draw.go", "paint/draw.go", "func (p *Program) ", "func (p *Program) x", "func Run", "func run"}, "draw: removed"},
		{"a changed parameter", []string{"depth float32", "depth float64"}, "Clear: changed"},
		{"a hook's changed public parameter", []string{"n int) {}", "n uint) {}"}, "Shade: changed"},
		{"a hook's new parameter", []string{"n int) {}", "n int, s batch.Set) {}"}, "Shade: changed"},
		{"a hook's other internal type", []string{"b *batch.Points", "b *batch.Tile"}, "Shade: changed"},
		{"a changed constant", []string{"Enum = 1", "Enum = 2"}, "LINES: value changed"},
		{"a struct that == no longer takes", []string{"Width float32", "Width float32; Units []int"}, "comparable"},

		{"a result's lost field", []string{"; Solid bool", ""}, "Needs.Solid removed"},
		{"a result's changed field", []string{"Solid bool", "Solid int"}, "Needs.Solid changed"},
		{"a result's narrowed field", []string{"Set uint16", "Set uint8"}, "Needs.Varyings changed"},
		{"a lost method further in", []string{"Has(", "has("}, "Needs.Varyings.Has removed"},
		{"a changed method further in", []string{"bit int", "bit string"}, "Has's parameter changed"},
		{"a callback's lost field", []string{"Left int", "Right int"}, "Tile.Left removed"},
		{"a parameter that takes no constant", []string{"Jobs int", "Jobs struct{}"}, "Jobs changed"},

		{"a new function hook", []string{"// more public", "func Fill(map[int][]*batch.Points) {}"}, "./draw.Fill: a new hook"},
		{"a new method hook", []string{"// more public", "func (State) Set() batch.Set { return 0 }"}, "State.Set: a new hook"},
		{"a new field hook", []string{"Width float32", "Width float32; Varyings batch.Set"}, "State.Varyings: a new hook"},
		{"a new constant hook", []string{"// more public", "const All batch.Set = 1"}, "All: a new hook"},
		{"a new alias hook", []string{"// more public", "type Points = batch.Points"}, "Points: a new hook"},
		{"a new function type hook", []string{"// more public", "type Stage func(batch.Set)"}, "Stage: a new hook"},
		{"a new interface hook", []string{"// more public", "type Shader interface{ Shade(batch.Set) }"}, "Shader.Shade: a new hook"},
		{"a new promoted hook", []string{"// more public", "type inner struct{ S batch.Set }\ntype Outer struct{ *inner }"}, "Outer.S: a new hook"},
		{"a new hook in a type argument", []string{"// more public", "type List[T any] []T\nvar Sets List[batch.Set]"}, "Sets: a new hook"},
		{"a new hook behind a private type", []string{"// more public", "type box struct{ S batch.Set }\nfunc Box() *box { return nil }"}, "Box: a new hook"},
		{"a new package's hook", []string{"// more public", "-- fog/fog.go --\npackage fog\nimport \"example.com/m/internal/batch\"\nvar S batch.Set"}, "./fog.S: a new hook"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			edited := strings.NewReplacer(c.edits...).Replace(release)
			if edited == release {
				t.Fatal("the edit changes nothing")
			}
			found, err := Breaches(released, export(t, edited))
			check(t, err)
			if c.want == "" && found != nil || c.want != "" && (len(found) != 1 || !strings.Contains(found[0], c.want)) {
				t.Errorf("found %q, want %q", found, c.want)
			}
		})
	}
}

func export(t *testing.T, module string) []byte {
	t.Helper()
	files, err := txtar.FS(txtar.Parse([]byte(module)))
	check(t, err)
	dir := t.TempDir()
	check(t, os.CopyFS(dir, files))
	data, err := Export(dir)
	check(t, err)
	return data
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
