// Package wholefile writes files that appear whole or not at all. Each is written under a hidden
// name beside its place, and then renamed. It stands after the pipeline, for the limn command.
package wholefile

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

// ErrClosed is the error for a file that comes after its Set was closed.
var ErrClosed = errors.New("the work was stopped")

// A Set is the drafts that are not yet in place. The zero value is empty, and any number of
// goroutines may use it at once.
type Set struct {
	mutex  sync.Mutex
	drafts map[*Draft]bool
	closed bool
}

// A Draft is a complete file that is waiting to be put in place.
type Draft struct {
	set    *Set
	file   *os.File // nil if there was no file to replace, but a device or a pipe to write to
	target string
}

// Write makes a draft of the file at path. A file that is there keeps its permissions, and a
// symbolic link is followed. A device, a named pipe or a file that is named by its descriptor cannot be
// replaced, so it is written at once.
func (s *Set) Write(path string, write func(io.Writer) error) (*Draft, error) {
	old, err := os.Stat(path)
	target := follow(path)
	if _, _, isOpen := descriptorAt(target); isOpen || err == nil && !old.Mode().IsRegular() {
		mode := os.O_WRONLY
		if err == nil && old.Mode().IsRegular() {
			mode |= os.O_APPEND // Whoever opened it has emptied it, if that was wanted.
		}
		f, err := os.OpenFile(path, mode, 0)
		if err != nil {
			return nil, err
		}
		return &Draft{}, cmp.Or(buffered(f, write), f.Close())
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	if old != nil && old.Mode().Perm()&0o222 == 0 {
		return nil, errors.New("the file is read-only")
	}
	d, err := s.create(target)
	if err != nil {
		return nil, err
	}
	if old != nil {
		_ = d.file.Chmod(old.Mode().Perm()) // Some file systems have no permissions.
	}
	if err := cmp.Or(buffered(d.file, write), d.file.Sync(), d.file.Close()); err != nil {
		d.Discard()
		return nil, err
	}
	return d, nil
}

// follow returns where a chain of symbolic links ends, even if nothing is there yet. It stops at a
// descriptor, whose link only describes its file.
func follow(path string) string {
	const longestChain = 255
	for range longestChain {
		target, err := os.Readlink(path)
		if _, _, isOpen := descriptorAt(path); err != nil || isOpen {
			break
		}
		if dir, _ := filepath.Split(path); !filepath.IsAbs(target) {
			target = dir + target // Join would take "link/.." for ".".
		}
		path = target
	}
	return path
}

func buffered(w io.Writer, write func(io.Writer) error) error {
	b := bufio.NewWriter(w)
	return cmp.Or(write(b), b.Flush())
}

func (s *Set) create(target string) (*Draft, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.closed {
		return nil, ErrClosed
	}
	// CreateTemp would ignore the umask, and make a picture that only its owner can see.
	dir, _ := filepath.Split(target)
	f, err := os.OpenFile(dir+".limn-"+rand.Text()+".tmp", os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, err
	}
	if s.drafts == nil {
		s.drafts = map[*Draft]bool{}
	}
	d := &Draft{s, f, target}
	s.drafts[d] = true
	return d, nil
}

// Commit puts the draft in its place.
func (d *Draft) Commit() error {
	if d.file == nil {
		return nil
	}
	d.set.mutex.Lock()
	defer d.set.mutex.Unlock()
	if d.set.closed {
		return ErrClosed
	}
	if err := os.Rename(d.file.Name(), d.target); err != nil {
		d.remove()
		return errors.Unwrap(err) // The hidden name means nothing to a user.
	}
	delete(d.set.drafts, d)
	return nil
}

// Discard removes the draft, and leaves its place as it was.
func (d *Draft) Discard() {
	if d.file != nil {
		d.set.mutex.Lock()
		defer d.set.mutex.Unlock()
		d.remove()
	}
}

func (d *Draft) remove() {
	_ = d.file.Close() // Windows does not remove an open file.
	_ = os.Remove(d.file.Name())
	delete(d.set.drafts, d)
}

// Close discards every draft, even one that is being written, and refuses any more.
func (s *Set) Close() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.closed = true
	for d := range s.drafts {
		d.remove()
	}
}
