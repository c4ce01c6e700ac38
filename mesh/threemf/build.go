package threemf

import (
	"errors"
	"fmt"
	"path"

	"github.com/limn/limn/internal/model/builder"
)

// A few bytes of components can stand for any number of triangles. So a build may have an allowance of
// them, and so many more for each triangle and placement that the file spells out.
const (
	allowance  = 4 << 20
	maxCopies  = 1000
	maxNesting = 256
)

// How far an object has been measured.
const (
	unseen = iota
	entered
	measured
)

// build gives the builder every item's triangles.
func (r *reader) build() error {
	size, err := r.measure(r.root, r.root.items, 0)
	if err != nil {
		return err
	}
	if limit := min(builder.MaxTriangles, allowance+maxCopies*int64(r.spelled)); size > float64(limit) {
		return fmt.Errorf("with its components the build has %.3g triangles and objects, which is more than the limit of %d for this file", size, limit)
	}
	for _, item := range r.root.items {
		if err := r.place(item, r.root, scaling(1), role{filament: 1}); err != nil {
			return err
		}
	}

	undrawn := ""
	for _, m := range r.zip.Members {
		if p := r.parts[m]; p != nil && p.undrawn != "" {
			undrawn = p.undrawn
		}
	}
	switch {
	case !r.Empty() && undrawn != "":
		r.Warnf(0, "%s is left out: only meshes are drawn", undrawn)
	case !r.Empty():
	case undrawn != "":
		return fmt.Errorf("the 3MF has only %s, which is unsupported: export it as a mesh", undrawn)
	case r.hasGCode():
		return errGCode
	case len(r.root.items) == 0 && len(r.root.objects) > 0:
		return errors.New("there is no geometry: the build names none of the file's objects")
	}
	return nil
}

// measure finds the objects of a part's placements, and returns the work of placing them: about one
// for each triangle and object. It is a float64 so that it cannot overflow.
func (r *reader) measure(in *part, placements []placement, depth int) (size float64, err error) {
	if depth > maxNesting {
		return 0, fmt.Errorf("components nest deeper than the limit of %d levels", maxNesting)
	}
	for i := range placements {
		at := &placements[i]
		if at.object, err = r.find(in, at); err != nil {
			return 0, err
		}
		switch o := at.object; o.state {
		case entered:
			return 0, fmt.Errorf("the components form a cycle: object %d contains itself", o.id)
		case unseen:
			o.state = entered
			if o.size, err = r.measure(o.part, o.components, depth+1); err != nil {
				return 0, err
			}
			o.size += float64(1 + max(len(o.triangles), len(o.vertices)/3))
			o.state = measured
		}
		size = min(size+at.object.size, 1e300)
	}
	return size, nil
}

func (r *reader) find(in *part, at *placement) (*object, error) {
	if at.path != "" {
		m, err := r.member(path.Dir(in.path), at.path)
		if err == nil {
			in, err = r.part(m)
		}
		if err != nil {
			return nil, err
		}
	}
	if in.objects[at.id] == nil {
		return nil, fmt.Errorf("object %d is used, but %s has no such object", at.id, in.path)
	}
	return in.objects[at.id], nil
}

// place adds an object and its components, given the transform and the role of what contains it.
func (r *reader) place(at placement, in *part, outer transform, as role) error {
	o := at.object
	t := outer.after(at.transform)
	if o.part.unit != in.unit {
		t = t.after(scaling(o.part.unit / in.unit))
	}
	var set *settings
	if o.part == r.root {
		set = r.project.objects[o.id]
	}
	as = set.whole(as)
	for i, component := range o.components {
		if err := r.place(component, o.part, t, set.ofComponent(i, component.id, as)); err != nil {
			return err
		}
	}
	if len(o.triangles) == 0 {
		return nil
	}

	first := r.Counts().Position + 1
	for _, v := range o.vertices {
		p := t.point(v)
		r.AddPosition(p.X, p.Y, p.Z, 0)
	}
	outfits, mirrored := r.outfits(o), t.mirrors()
	for i, each := range o.triangles {
		worn := &outfits[each.look]
		var corners [3]builder.Corner
		if r.Part = worn.surface; r.Part != 0 {
			corners = worn.corners
		} else {
			r.Part = r.roleSurface(set.ofTriangle(i, as))
		}
		for k, v := range each.corners {
			corners[k].Position = first + v
		}
		if mirrored { // The outside stays the outside.
			corners[1], corners[2] = corners[2], corners[1]
		}
		if err := r.Add(corners[:]...); err != nil {
			return err
		}
	}
	return r.CheckCounts()
}
