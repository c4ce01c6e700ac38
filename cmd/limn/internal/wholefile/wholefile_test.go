package wholefile

import (
	"errors"
	"io"
	"os"
	"runtime"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

// withOldFile moves the test to a folder that holds one file, "file".
func withOldFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("file", []byte("old"), 0o600))
}

func expect(t *testing.T, text string, files int) {
	t.Helper()
	got, _ := os.ReadFile("file")
	if entries, _ := os.ReadDir("."); string(got) != text || len(entries) != files {
		t.Errorf("the file holds %q among %v, want %q among %d", got, entries, text, files)
	}
}

func TestFileChangesOnlyOnCommit(t *testing.T) {
	withOldFile(t)
	draft, err := new(Set).Write("file", writeNew)
	must(t, err)
	expect(t, "old", 2)
	must(t, draft.Commit())
	expect(t, "new", 1)
}

func TestFailedWriteLeavesNothing(t *testing.T) {
	withOldFile(t)
	full := errors.New("the disk is full")
	if _, err := new(Set).Write("file", func(w io.Writer) error { return errors.Join(writeNew(w), full) }); !errors.Is(err, full) {
		t.Errorf("got %v", err)
	}
	expect(t, "old", 1)
}

func TestClosingInTheMiddleOfAWriteLeavesNothing(t *testing.T) {
	withOldFile(t)
	var s Set
	_, during := s.Write("file", func(w io.Writer) error {
		s.Close()
		expect(t, "old", 1)
		return writeNew(w)
	})
	if _, after := s.Write("file", writeNew); during == nil || !errors.Is(after, ErrClosed) {
		t.Errorf("got %v, and then %v", during, after)
	}
	expect(t, "old", 1)
}

func TestLinksAndPermissionsAreKept(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("symbolic links need a privilege there")
	}
	withOldFile(t)
	must(t, os.Symlink("file", "link"))
	draft, err := new(Set).Write("link", writeNew)
	must(t, err)
	must(t, draft.Commit())
	expect(t, "new", 2)
	if info, _ := os.Stat("file"); info.Mode().Perm() != 0o600 {
		t.Errorf("the permissions are %v", info.Mode())
	}

	must(t, os.Chmod("file", 0o400))
	if _, err := new(Set).Write("file", writeNew); err == nil {
		t.Error("a read-only file may be replaced")
	}
}
