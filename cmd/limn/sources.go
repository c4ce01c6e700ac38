package main

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/limn/limn/mesh"
)

// sources are the files that have been read, which no picture may replace. They are known by
// identity, so that a link or another spelling makes no difference.
type sources struct {
	mutex  sync.Mutex
	bySize map[int64][]source
}

type source struct {
	fs.FileInfo
	role string
}

func (s *sources) add(info fs.FileInfo, role string) {
	if info == nil || !info.Mode().IsRegular() {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.bySize == nil {
		s.bySize = map[int64][]source{}
	}
	s.bySize[info.Size()] = append(s.bySize[info.Size()], source{info, role})
}

func (s *sources) addModel(path string, stdin io.Reader) {
	var info fs.FileInfo
	if path != stream {
		info, _ = os.Stat(path)
	} else if f, ok := stdin.(*os.File); ok {
		info, _ = f.Stat()
	}
	s.add(info, "a model that is being drawn")
}

// addNamed adds the files that a model names. It was read from a path, with a root.
func (s *sources) addNamed(model *mesh.Model, path, root string) {
	if path != stream {
		root = "" // Only a stream's files are named from its root.
	}
	for _, file := range model.Files {
		info, _ := os.Stat(filepath.Join(root, file))
		s.add(info, "a material or texture of "+shown(path))
	}
}

// protect returns an error if the file at a path is one of the sources.
func (s *sources) protect(path string) error {
	info, err := os.Stat(path)
	if path == stream || err != nil {
		return nil
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, source := range s.bySize[info.Size()] {
		if os.SameFile(info, source.FileInfo) {
			return fmt.Errorf("%s: it is %s, so it is not overwritten: choose another output", path, source.role)
		}
	}
	return nil
}
