//go:build linux || darwin

package main

import (
	"errors"
	"fmt"
	"os"
	"syscall"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
)

// smallPicture moves the test to a folder with a model, and returns the command to draw it, without
// its output, and the file that should come of that.
func smallPicture(t *testing.T) (command, want string) {
	inFolderWith(t, map[string]string{"a.obj": dome})
	command = "render a.obj --size 8 -o "
	want, _ = succeed(t, "", command+"-")
	return command, want
}

func TestNamesOfTheStandardStreamsReachThem(t *testing.T) {
	command, want := smallPicture(t)
	if err := errors.Join(os.Symlink("/dev/stdout", "link.png"), os.Symlink("/dev/fd", "open")); err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"/dev/stdout", "/dev/fd/1", "link.png", "open/1"} {
		stdout, _ := succeed(t, "", command+path)
		modeltest.Equal(t, stdout, want)
	}
	_, stderr := succeed(t, "", command+"/dev/stderr")
	modeltest.Equal(t, stderr, want)
}

func TestFileNamedByItsDescriptorIsWrittenAndNotReplaced(t *testing.T) {
	command, want := smallPicture(t)
	f, err := os.Create("log")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	if _, err := f.WriteString("before"); err != nil {
		t.Fatal(err)
	}
	succeed(t, "", fmt.Sprintf("%s/dev/fd/%d", command, f.Fd()))
	modeltest.Equal(t, contents(t, "log"), "before"+want)
	modeltest.Equal(t, listing(t, "."), []string{"a.obj", "log"})
}

func TestPipesAndDevicesAreWrittenThroughLinks(t *testing.T) {
	command, want := smallPicture(t)
	if err := errors.Join(syscall.Mkfifo("pipe", 0o600), os.Symlink("pipe", "link.png"), os.Symlink(os.DevNull, "null")); err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"pipe", "link.png"} {
		received := make(chan string)
		go func() {
			data, _ := os.ReadFile("pipe")
			received <- string(data)
		}()
		succeed(t, "", command+path)
		modeltest.Equal(t, <-received, want)
	}
	succeed(t, "", command+"null")
	modeltest.Equal(t, listing(t, "."), []string{"a.obj", "link.png", "null", "pipe"})
}
