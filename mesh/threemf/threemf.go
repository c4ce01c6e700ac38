// Package threemf reads 3MF, the format in which CAD programs and slicers save models for printing.
//
// The whole build becomes one mesh, in the file's own unit and with z up. It has the colours and
// textures of the materials extension, or else those of the filaments that a slicer has chosen.
package threemf

import (
	"errors"
	"fmt"
	"io"

	"github.com/limn/limn/internal/model/archive"
	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/mesh"
)

// Read reads a model. All that it names is in its own package, so the source's Root is not used. A
// missing texture is a warning, and any error is a [*mesh.FileError].
func Read(in io.Reader, source mesh.Source) (*mesh.Model, error) {
	r := &reader{parts: map[*archive.Member]*part{}, surfaces: []builder.Surface{{}}, numbers: map[finish]uint32{}}
	r.Name = source.Name
	model, err := r.read(archive.NewInput(in))
	if _, placed := errors.AsType[*mesh.FileError](err); err != nil && !placed {
		return nil, r.Fail(0, err)
	}
	return model, err
}

type reader struct {
	builder.Builder
	zip     *archive.Zip
	members map[string]*archive.Member // by their folded names
	folder  *assets.Folder

	root    *part
	parts   map[*archive.Member]*part
	spelled int // how many triangles and placements the parts spell out
	project project

	surfaces []builder.Surface // the first has no material
	numbers  map[finish]uint32 // of the others
}

func (r *reader) read(in *archive.Input) (*mesh.Model, error) {
	if err := r.open(in); err != nil {
		return nil, err
	}
	start, err := r.startPart()
	if err != nil {
		return nil, err
	}
	if r.root, err = r.part(start); err != nil {
		return nil, err
	}
	r.readProject()
	if err := r.build(); err != nil {
		return nil, err
	}
	if err := r.zip.Unnoticed(); err != nil {
		return nil, err
	}
	if len(r.surfaces) > builder.MaxMaterials {
		return nil, fmt.Errorf("the model has more materials than the limit of %d", builder.MaxMaterials)
	}
	r.Include(nil, r.folder.Warnings)
	return r.Finish("3mf", r.surfaces)
}
