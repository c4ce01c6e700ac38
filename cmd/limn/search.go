package main

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/formats"
)

// search returns the models in a folder and below, other than hidden ones, and counts those that it
// passes over.
func search(folder string, passed unread) (jobs []job) {
	// WalkDir follows a link to the top folder only if its name ends in a separator.
	top := folder + string(filepath.Separator)
	_ = filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			jobs = append(jobs, job{input: path, err: fileError(path, err)})
		case path != top && strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return filepath.SkipDir
			}
		case formats.Readable(path) || formats.Packed(path) && mayHoldModel(path):
			if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
				jobs = append(jobs, job{input: path})
			}
		case formats.Foreign(path) != "" && !isFolder(path):
			passed[formats.Foreign(path)]++
		}
		return nil
	})
	if jobs == nil {
		return []job{{input: folder, err: fmt.Errorf("%s: the folder has no %s files", folder, formats.Extensions("or"))}}
	}
	return jobs
}

// mayHoldModel reports whether an archive has a model in it, or cannot be told from one that has.
func mayHoldModel(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	f, err := os.Open(path)
	if err != nil {
		return true
	}
	defer func() { _ = f.Close() }()
	return !formats.LacksModel(f)
}

// unread counts the files of each model format that is not read.
type unread map[string]int

func (u unread) String() string {
	var each []string
	total := 0
	for _, name := range slices.Sorted(maps.Keys(u)) {
		each, total = append(each, fmt.Sprintf("%s (%d)", name, u[name])), total+u[name]
	}
	what := "files of unsupported formats"
	if total == 1 {
		what = "file of an unsupported format"
	}
	return fmt.Sprintf("passed over %d %s: %s", total, what, strings.Join(each, ", "))
}
