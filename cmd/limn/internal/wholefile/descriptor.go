package wholefile

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// Descriptor returns the number of the program's own open file that a path leads to, as /dev/stdout
// leads to 1. Such a file must be written, and never replaced: whoever opened it would be left with
// the old one.
func Descriptor(path string) (number int, ok bool) {
	process, number, ok := descriptorAt(follow(path))
	return number, ok && (process == "" || process == strconv.Itoa(os.Getpid()))
}

// descriptorAt reports whether a path, whose last name is not followed, is in /dev/fd or in Linux's
// /proc/PROCESS/fd or /proc/PROCESS/task/THREAD/fd.
func descriptorAt(path string) (process string, number int, ok bool) {
	dir, name := filepath.Split(path)
	number, err := strconv.Atoi(name)
	if err != nil {
		return "", 0, false
	}
	if dir, err = filepath.EvalSymlinks(dir + "."); err == nil {
		dir, err = filepath.Abs(dir)
	}
	if err != nil || filepath.Base(dir) != "fd" {
		return "", 0, false
	}
	if rest, ok := strings.CutPrefix(dir, "/proc/"); ok {
		process, _, _ = strings.Cut(rest, "/")
		return process, number, true
	}
	return "", number, dir == "/dev/fd"
}
