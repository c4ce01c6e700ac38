package printable

import (
	"strings"
	"testing"
)

func TestOnlyWhatCannotBeShownIsEscaped(t *testing.T) {
	if got, want := Escape("C:\\木 é\x1b[2J\n\xff\u202e\u009b"), `C:\木 é\x1b[2J\n\xff\u202e\u009b`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestLongTextKeepsBothEnds(t *testing.T) {
	got := Quote("start" + strings.Repeat("x", 9999) + "end")
	if len(got) > 210 || !strings.HasPrefix(got, `"start`) || !strings.HasSuffix(got, `end"`) {
		t.Error(got)
	}
}
