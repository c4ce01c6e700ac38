package archive

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"time"
)

const maxNodes = 500_000

// A node is a file or a folder. It is its own [fs.FileInfo].
type node struct {
	name     string
	member   *Member // nil for a folder
	children map[string]*node
}

// add lists a member, and makes it reachable by its other paths too. Of two members with one path the
// later stands, as it would if they were unpacked.
func (z *Zip) add(m *Member, others []string) {
	n := z.reach(m.Path)
	if n.member != nil && n.member.Path == m.Path {
		*n.member = *m
		return
	}
	n.member, z.Members = m, append(z.Members, m)
	for _, other := range others {
		for _, alias := range [...]string{other, path.Join(path.Dir(m.Path), path.Base(other))} {
			if n := z.reach(alias); n.member == nil && n.children == nil {
				n.member = m
			}
		}
	}
}

// reach returns the node at a path, which it makes if need be.
func (z *Zip) reach(name string) *node {
	n := z.top
	for step := range strings.SplitSeq(name, "/") {
		if n.children == nil {
			n.children = map[string]*node{}
		}
		if n.children[step] == nil {
			n.children[step] = &node{name: step}
			z.nodes++
		}
		n = n.children[step]
	}
	return n
}

// Graft makes a member that is an archive itself into a folder of that archive's files.
func (z *Zip) Graft(m *Member, inner *Zip) {
	n := z.reach(m.Path)
	n.member, n.children = nil, inner.top.children
	for _, each := range inner.Members {
		each.Path = m.Path + "/" + each.Path
	}
}

func (z *Zip) find(op, name string) (*node, error) {
	n := z.top
	for step := range strings.SplitSeq(name, "/") {
		if name == "." {
			break
		}
		if n = n.children[step]; n == nil {
			return nil, &fs.PathError{Op: op, Path: name, Err: fs.ErrNotExist}
		}
	}
	return n, nil
}

// Open opens a file, but not a folder.
func (z *Zip) Open(name string) (fs.File, error) {
	n, err := z.find("open", name)
	if err != nil {
		return nil, err
	}
	if n.IsDir() {
		return nil, &fs.PathError{Op: "open", Path: name, Err: errors.New("it is a folder")}
	}
	s, err := n.member.open()
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	return &file{s, n, z}, nil
}

// ReadDir lists a folder, in the order of the names.
func (z *Zip) ReadDir(name string) (entries []fs.DirEntry, _ error) {
	n, err := z.find("readdir", name)
	if err != nil {
		return nil, err
	}
	for _, child := range slices.Sorted(maps.Keys(n.children)) {
		entries = append(entries, fs.FileInfoToDirEntry(n.children[child]))
	}
	return entries, nil
}

// Unnoticed returns the first fault in a file that was closed before its reader came to that fault.
func (z *Zip) Unnoticed() error { return z.skipped }

func (n *node) Name() string       { return n.name }
func (n *node) IsDir() bool        { return n.member == nil || n.children != nil }
func (n *node) ModTime() time.Time { return time.Time{} }
func (n *node) Sys() any           { return nil }

func (n *node) Size() int64 {
	if n.IsDir() {
		return 0
	}
	return n.member.Size
}

func (n *node) Mode() fs.FileMode {
	if n.IsDir() {
		return fs.ModeDir | 0o555
	}
	return 0o444
}

type file struct {
	*stream
	node *node
	zip  *Zip
}

func (f *file) Stat() (fs.FileInfo, error) { return f.node, nil }

func (f *file) Close() error {
	if f.err != nil {
		return nil
	}
	err := f.finish()
	if err != nil && f.zip.skipped == nil {
		f.zip.skipped = fmt.Errorf("%s: %w", f.node.member.Path, err)
	}
	return err
}
