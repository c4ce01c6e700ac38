package gltf

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/mesh"
)

// A mapping makes the mesh's texture coordinates from one of the file's sets: s and t are the dot
// products of its rows with (u, v, 1).
type mapping struct {
	set  integer
	s, t vecmath.Vec3d
}

func (m mapping) attribute() string { return fmt.Sprint("TEXCOORD_", m.set) }

// mapping applies a texture's transform, and then turns v, which runs down an image, into t.
func (info *textureInfo) mapping() mapping {
	tr := &info.Extensions.Transform
	scale := or(tr.Scale, [2]float64{1, 1})
	sin, cos := vecmath.SinCos(float64(math.Mod(tr.Rotation, 2*math.Pi) * (180 / math.Pi)))
	return mapping{
		set: or(tr.TexCoord, info.TexCoord),
		s:   vecmath.Vec3d{X: cos * scale[0], Y: sin * scale[1], Z: tr.Offset[0]},
		t:   vecmath.Vec3d{X: sin * scale[0], Y: -cos * scale[1], Z: 1 - tr.Offset[1]},
	}
}

// The values of a sampler, which are OpenGL's.
const (
	nearest        = 9728
	clampToEdge    = 33071
	mirroredRepeat = 33648
)

var wraps = map[integer]mesh.Wrap{clampToEdge: mesh.ClampToEdge, mirroredRepeat: mesh.Mirror}

// texture returns a new map for a texture, or else warns and returns nil.
func (r *reader) texture(i integer) *mesh.Map {
	t, err := pick(r.Textures, i, "texture")
	if err != nil {
		r.Warnf(0, "%w", err)
		return nil
	}
	// The image that an extension names is meant to be better, and the core's is its fallback.
	var found loadedImage
	for _, source := range []*integer{t.Extensions.WebP.Source, t.Source, t.Extensions.KTX2.Source} {
		if source == nil || found.Map != nil {
			continue
		}
		next := r.image(*source)
		found = loadedImage{next.Map, cmp.Or(found.err, next.err)}
	}
	if found.Map == nil {
		r.Warnf(0, "%w", cmp.Or(found.err, fmt.Errorf("texture %d has no image of a kind that is supported", i)))
		return nil
	}
	m := *found.Map
	if t.Sampler != nil {
		if s, err := pick(r.Samplers, *t.Sampler, "sampler"); err != nil {
			r.Warnf(0, "texture %d: %w", i, err)
		} else {
			m.Wrap, m.Nearest = [2]mesh.Wrap{wraps[s.WrapS], wraps[s.WrapT]}, s.MagFilter == nearest
		}
	}
	return &m
}

// share returns the one copy of a map that all materials use, so that it is made into a texture once.
func (r *reader) share(m *mesh.Map) *mesh.Map {
	if m == nil {
		return nil
	}
	if r.maps[*m] == nil {
		r.maps[*m] = m
	}
	return r.maps[*m]
}

type loadedImage struct {
	*mesh.Map
	err error
}

func (r *reader) image(i integer) loadedImage {
	result, ok := r.images[i]
	if !ok {
		result.Map, result.err = r.decodeImage(i)
		r.images[i] = result
	}
	return result
}

func (r *reader) decodeImage(i integer) (m *mesh.Map, err error) {
	info, err := pick(r.Images, i, "image")
	if err != nil {
		return nil, err
	}
	name := fmt.Sprintf("image %d", i)
	if info.Name != "" {
		name += fmt.Sprintf(" (%.80s)", info.Name)
	}
	var data []byte
	switch {
	case info.BufferView != nil:
		data, _, err = r.view(*info.BufferView)
	case isData(info.URI):
		data, err = decodeData(info.URI)
	case info.URI == "":
		err = errors.New("it has neither a URI nor a buffer view")
	default:
		name = fmt.Sprintf("texture %.200q", info.URI)
		var file string
		if file, err = r.find(info.URI); err == nil {
			m, err = r.folder.Map(file)
		}
	}
	if m == nil && err == nil {
		m, err = r.decodeEmbedded(name, data)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, assets.Cause(err))
	}
	return m, nil
}

// decodeEmbedded decodes some bytes once, however many images name them.
func (r *reader) decodeEmbedded(name string, data []byte) (*mesh.Map, error) {
	if len(data) == 0 {
		return nil, errors.New("it is empty")
	}
	result, ok := r.embedded[&data[0]]
	if !ok {
		result.Map, result.err = r.folder.Embedded(name, data)
		r.embedded[&data[0]] = result
	}
	return result.Map, result.err
}
