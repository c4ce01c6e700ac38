package builder

import (
	"errors"
	"fmt"

	"github.com/limn/limn/mesh"
)

const maxWarnings = 100

// A Report gathers what there is to say about one model, and gives errors their place.
type Report struct {
	Name string // the model's

	files    []string // the others that were opened
	warnings []*mesh.FileError
	given    map[[2]string]bool
}

// Include records the other files that were opened for the model, and the warnings about them.
func (r *Report) Include(files []string, warnings []*mesh.FileError) {
	r.files = append(r.files, files...)
	for _, w := range warnings {
		r.WarnIn(w.Name, w.Line, w.Err)
	}
}

// Attach gives a model the files and the warnings.
func (r *Report) Attach(model *mesh.Model) { model.Files, model.Warnings = r.files, r.warnings }

// Fail returns an error at a line of the model, or at none if line is 0.
func (r *Report) Fail(line int, cause error) error {
	return &mesh.FileError{Name: r.Name, Line: line, Err: cause}
}

// Warnf adds a warning at a line of the model.
func (r *Report) Warnf(line int, format string, args ...any) {
	if len(r.warnings) <= maxWarnings {
		r.WarnIn(r.Name, line, fmt.Errorf(format, args...))
	}
}

// WarnIn adds a warning about any file, unless the same has been said of another of its lines.
func (r *Report) WarnIn(name string, line int, cause error) {
	key := [2]string{name, cause.Error()}
	switch {
	case r.given[key] || len(r.warnings) > maxWarnings:
		return
	case len(r.warnings) == maxWarnings:
		name, line, cause = r.Name, 0, errors.New("further warnings are left out")
	case r.given == nil:
		r.given = map[[2]string]bool{}
	}
	r.given[key] = true
	r.warnings = append(r.warnings, &mesh.FileError{Name: name, Line: line, Err: cause})
}
