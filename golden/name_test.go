package golden

import (
	"os"
	"path/filepath"
	"testing"
)

func TestOnlyWhatAModuleForbidsIsEscaped(t *testing.T) {
	for name, want := range map[string]string{
		"Test/case#01":         "Test/case#01",
		"é 漢!$%&()+,=@[]^{}~1": "é 漢!$%&()+,=@[]^{}~1",
		"console/com10/a.":     "console/com10/a.",
		"a//b/./c":             "a/b/c",
		"16:9":                 "16%3A9",
		"\"'*<>?`|;":           "%22%27%2A%3C%3E%3F%60%7C%3B",
		"45°\t\xff":            "45%C2%B0%09%FF",
		"etc./.../x":           "etc%2E/..%2E/x",
		"aux/Com1.old/nul":     "%61ux/%43om1.old/%6Eul",
	} {
		t.Run("", func(t *testing.T) {
			approveRamp(t)
			mustMention(t, failures(t, name, ramp()), filepath.FromSlash(want)+".got.png")
			approve(t, name, ramp())
			if !exists(filepath.Join("testdata", want+".png")) {
				t.Errorf("%q was not written to %s.png", name, want)
			}
			mustPass(t, name, ramp())
		})
	}
}

func TestUnescapedFileIsFoundAndAnUpdateRenamesIt(t *testing.T) {
	approveRamp(t)
	const unescaped = "testdata/it's/45°.png"
	if err := writePNG(unescaped, ramp()); err != nil {
		t.Fatal(err)
	}
	mustPass(t, "it's/45°", ramp())
	changed := ramp()
	changed.Pix[0]++
	mustMention(t, failures(t, "it's/45°", changed), filepath.FromSlash(unescaped), "1 of 100 pixels")

	approve(t, "it's/45°", ramp())
	if exists(unescaped) || !exists("testdata/it%27s/45%C2%B0.png") {
		t.Error("the file was not renamed")
	}
	mustPass(t, "it's/45°", ramp())
}

func TestNameThatDiffersOnlyInCaseIsRefused(t *testing.T) {
	approveRamp(t)
	if exists("testdata/RAMP.png") {
		t.Skip("this file system ignores case")
	}
	approve(t, "folder/a", ramp())
	t.Setenv("GOLDEN_UPDATE", "1")
	mustMention(t, failures(t, "Ramp", ramp()), "Ramp.png and ramp.png")
	mustMention(t, failures(t, "Folder/new/b", ramp()), "Folder and folder")
	if entries, err := os.ReadDir("testdata"); err != nil || len(entries) != 2 {
		t.Errorf("testdata holds %v (%v)", entries, err)
	}
}
