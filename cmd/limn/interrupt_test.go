//go:build unix

package main

import (
	"io"
	"os"
	"strings"
	"syscall"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
)

// A stalledReader interrupts the program as soon as it is read, and then waits for the test to end.
type stalledReader struct{ *testing.T }

func (r stalledReader) Read([]byte) (int, error) {
	if err := syscall.Kill(os.Getpid(), syscall.SIGTERM); err != nil {
		return 0, err
	}
	<-r.Context().Done()
	return 0, io.EOF
}

func TestInterruptLeavesWholePicturesOnly(t *testing.T) {
	inFolderWith(t, map[string]string{"a.obj": dome, "b.obj": dome, "out/b.png": "the old picture"})
	var stderr strings.Builder
	status := run(strings.Fields("render a.obj b.obj - -o out --size 16 -j 1"), stalledReader{t}, io.Discard, &stderr)
	if status != exitInterrupted || stderr.String() != "limn: interrupted\n" {
		t.Errorf("status %d\n%s", status, &stderr)
	}
	modeltest.Equal(t, listing(t, "out"), []string{"a.png", "b.png"})
	modeltest.Equal(t, contents(t, "out/b.png"), "the old picture")
	decode(t, contents(t, "out/a.png"))
}
