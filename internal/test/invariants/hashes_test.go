package invariants

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/limn/limn/golden"
	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/test/monkey"
	"golang.org/x/sys/cpu"
)

const (
	moduleRoot = "../../.."
	hashList   = "testdata/hashes.txt"
	hashHeader = "# The start of the SHA-256 of each scene's decoded pixels. internal/test/invariants draws them, and make golden rewrites this.\n"
)

// The size of a scene: several tiles, and no whole number of tiles or vectors.
const width, height = 187, 141

// A scene draws a picture, and adds to a digest all that it has drawn.
type scene struct {
	name string
	draw func(t *testing.T, workers int, d digest) *image.NRGBA
}

// A sheet is the scenes of one topic.
type sheet struct {
	name   string
	scenes []scene
}

var sheets = []sheet{
	{"lighting", lightingScenes}, {"primitives", primitiveScenes}, {"textures", textureScenes},
	{"fragments", fragmentScenes}, {"effects", effectScenes}, {"shapes", shapeScenes},
	{"preview", previewScenes}, {"ray", rayScenes},
}

// hashes returns the lines of the list.
func hashes(t *testing.T, how setup) (lines []string) {
	for _, sheet := range sheets {
		for _, scene := range sheet.scenes {
			d, restore := newDigest(), how.choose()
			scene.draw(t, how.workers, d)
			restore()
			lines = append(lines, fmt.Sprintf("%v %s/%s", d, sheet.name, scene.name))
		}
	}
	scripts := storedScripts(t)
	for _, d := range damages {
		for seed, script := range scripts {
			d.Seed = uint64(seed)
			hash, err := play(script.Spoiled(d.Damage), how, false)
			if err != nil {
				t.Error(err)
			}
			lines = append(lines, fmt.Sprintf("%s random/%s/%d", hash, d.name, seed))
		}
	}
	return lines
}

// storedScripts returns the random call sequences that have hashes. They are data, so that teaching
// the monkey a new call changes no hash. To add one, store it under the next number with Script.Write.
func storedScripts(t *testing.T) (scripts []monkey.Script) {
	for {
		name := fmt.Sprintf("testdata/scripts/%d.txt.gz", len(scripts))
		packed, err := os.ReadFile(name)
		if errors.Is(err, fs.ErrNotExist) {
			return scripts
		}
		script, err := monkey.Read(must(gzip.NewReader(bytes.NewReader(must(packed, err)))))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		scripts = append(scripts, script)
	}
}

func TestStoredScriptsMakeEveryCallThatTheMonkeyKnows(t *testing.T) {
	t.Chdir(moduleRoot)
	stored := map[string]bool{}
	for _, script := range storedScripts(t) {
		for _, call := range script.Calls {
			stored[call.Name] = true
		}
	}
	for seed := range uint64(20) {
		for _, call := range monkey.FromSeed(seed).Calls {
			if !stored[call.Name] {
				t.Fatalf("no stored script calls %s: store that of seed %d, and run make hashes", call.Name, seed)
			}
		}
	}
}

// With -short there is one setup, which is what an emulator has time for.
func TestPicturesHaveTheRecordedHashes(t *testing.T) {
	t.Chdir(moduleRoot)
	if os.Getenv("GOLDEN_UPDATE") == "1" {
		list := hashHeader + strings.Join(hashes(t, setups()[0]), "\n") + "\n"
		if err := os.WriteFile(hashList, []byte(list), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	list, err := os.ReadFile(hashList)
	if err != nil {
		t.Fatal(err)
	}
	recorded := strings.FieldsFunc(string(list), func(r rune) bool { return r == '\r' || r == '\n' })[1:]

	all := setups()
	if testing.Short() {
		all = []setup{{lanes.Best, 2}}
	}
	for _, how := range all {
		t.Run(how.String(), func(t *testing.T) {
			got := hashes(t, how)
			if len(got) != len(recorded) {
				t.Fatalf("%d pictures, but %d in %s: run make golden", len(got), len(recorded), hashList)
			}
			for i := range got {
				// The scripts hold some arrays as little-endian bytes, and arrays are read in the processor's order.
				if got[i] != recorded[i] && (!cpu.IsBigEndian || !strings.Contains(got[i], " random/")) {
					t.Errorf("got %s, want %s", got[i], recorded[i])
				}
			}
		})
	}
}

func TestContactSheetsShowTheApprovedPictures(t *testing.T) {
	t.Chdir(moduleRoot)
	const columns = 6
	for _, sheet := range sheets {
		rows := (len(sheet.scenes) + columns - 1) / columns
		page := image.NewNRGBA(image.Rect(0, 0, columns*width, rows*height))
		for i, scene := range sheet.scenes {
			cell := image.Rect(0, 0, width, height).Add(image.Pt(i%columns*width, i/columns*height))
			draw.Draw(page, cell, scene.draw(t, 2, newDigest()), image.Point{}, draw.Src)
		}
		golden.Assert(t, sheet.name, page)
	}
}
