package builder

import (
	"errors"
	"slices"

	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/model/polygon"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// ErrNoGeometry is the error for a file that is in order, but has nothing in it.
var ErrNoGeometry = errors.New("there is no geometry: the file has no faces, lines or points")

// Finish returns the model, with a part for each surface that has primitives. There must be a
// surface for each value that Part had.
func (b *Builder) Finish(format string, surfaces []Surface) (*mesh.Model, error) {
	if err := b.dropBadPrimitives(); err != nil {
		return nil, err
	}
	v := b.newVertices(surfaces)
	model := &mesh.Model{Format: format, Vertices: v.used}
	parts, triangles, groups := b.join(v)
	for i, part := range parts {
		if len(part.Triangles)+len(part.Lines)+len(part.Points) > 0 {
			part.Material = surfaces[i].Material
			model.Parts = append(model.Parts, part)
		}
	}
	if len(model.Parts) == 0 {
		return nil, b.Fail(0, ErrNoGeometry)
	}
	v.fill(&model.Mesh)
	dropIdleColors(&model.Mesh)

	if v.someLackNormals && (model.Normals != nil || groups != nil) {
		var copies []uint32
		model.Normals, copies = normals.Compute(model.Positions, triangles,
			normals.Options{Crease: mesh.DefaultCrease, Groups: groups, Given: model.Normals})
		model.Positions = normals.Extend(model.Positions, 3, copies)
		model.TexCoords = normals.Extend(model.TexCoords, 2, copies)
		model.Colors = normals.Extend(model.Colors, 4, copies)
	}
	b.Attach(model)
	return model, nil
}

// join makes the parts. Their triangles are all slices of one array, and groups has the smoothing
// group of each triangle in it, or is nil if the file gave none.
func (b *Builder) join(v *vertices) (parts []mesh.Part, triangles, groups []uint32) {
	starts := make([]int, len(v.surfaces)+1) // in triangles, by part
	lastGroup := uint32(NoGroup)
	for _, r := range b.runs {
		if r.corners >= 3 {
			starts[r.part+1] += int(r.count) * int(r.corners-2)
			lastGroup = max(lastGroup, r.group)
		}
	}
	for i := range v.surfaces {
		starts[i+1] += starts[i]
	}
	// A face may give fewer triangles than it has room for. The gaps hold vertex 0 thrice, which
	// has no area and so no say in any normal.
	if b.inOrder() { // Each corner is then read just before its entry is written.
		triangles = b.cornerPositions
	} else {
		triangles = make([]uint32, 3*starts[len(v.surfaces)])
	}
	if lastGroup != NoGroup {
		groups = make([]uint32, len(triangles)/3)
	}
	parts = make([]mesh.Part, len(v.surfaces))
	for i := range parts {
		parts[i].Triangles = triangles[3*starts[i] : 3*starts[i]]
	}

	var splitter polygon.Splitter
	var outline []vecmath.Vec3d
	next := 0 // corner
	for _, r := range b.runs {
		part := &parts[r.part]
		if r.corners == 3 && groups == nil {
			have, more := len(part.Triangles), 3*int(r.count)
			part.Triangles = part.Triangles[:have+more]
			v.ofAll(part.Triangles[have:], next, r.part)
			next += more
			continue
		}
		for range r.count {
			before := len(part.Triangles)
			switch r.corners {
			case 1:
				part.Points = push(part.Points, v.of(next, r.part))
			case 2:
				part.Lines = push(push(part.Lines, v.of(next, r.part)), v.of(next+1, r.part))
			case 3:
				part.Triangles = append(part.Triangles, v.of(next, r.part), v.of(next+1, r.part), v.of(next+2, r.part))
			default:
				outline = outline[:0]
				for _, p := range b.cornerPositions[next:][:r.corners] {
					outline = append(outline, b.positions[p-1])
				}
				for _, k := range splitter.Split(outline) {
					part.Triangles = append(part.Triangles, v.of(next+int(k), r.part))
				}
			}
			next += int(r.corners)

			group := r.group
			if group == Flat {
				lastGroup++
				group = lastGroup
			}
			for i := before; groups != nil && i < len(part.Triangles); i += 3 {
				groups[starts[r.part]+i/3] = group
			}
		}
	}
	for i := range parts {
		parts[i].Triangles = slices.Clip(parts[i].Triangles)
	}
	return parts, triangles, groups
}

// inOrder reports whether there are only triangles, and they come part by part.
func (b *Builder) inOrder() bool {
	for i, r := range b.runs {
		if r.corners != 3 || i > 0 && r.part < b.runs[i-1].part {
			return false
		}
	}
	return true
}
