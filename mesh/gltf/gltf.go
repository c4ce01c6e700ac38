// Package gltf reads glTF 2.0 models, as JSON (.gltf) or in the binary container (.glb).
//
// The default scene becomes one mesh, at rest: with its nodes' transforms, instances, default morph
// weights and skins applied, and no animation. Its physically based materials become the nearest
// that OpenGL's lighting has.
package gltf

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/mesh"
)

// Read reads a model. The buffers and images that it names come from the source's Root, and never
// from the network. A missing image is a warning, and any error is a [*mesh.FileError].
func Read(in io.Reader, source mesh.Source) (*mesh.Model, error) {
	return newReader(source).model(in)
}

func newReader(source mesh.Source) *reader {
	return &reader{
		Report: builder.Report{Name: source.Name}, folder: assets.NewFolder(source), allowance: allowance,
		buffers: map[integer][]byte{}, files: map[string][]byte{}, views: map[integer][]byte{}, arrays: map[integer]*array{},
		skins: map[integer][]affine{}, images: map[integer]loadedImage{}, embedded: map[*byte]loadedImage{},
		maps: map[mesh.Map]*mesh.Map{}, surfaces: map[surfaceKey]*surface{},
	}
}

func (r *reader) model(in io.Reader) (*mesh.Model, error) {
	if err := r.parse(in); err != nil {
		return nil, err
	}
	model, err := r.build()
	if err != nil {
		return nil, r.Fail(0, err)
	}
	r.Include(r.folder.Opened, r.folder.Warnings)
	r.Attach(model)
	return model, nil
}

// A reader holds a document, and what has been made of it so far. Nothing is loaded until the scene
// needs it.
type reader struct {
	builder.Report
	document
	folder *assets.Folder
	binary []byte // a GLB's second chunk

	read, unpacked int64 // bytes that came from files, and bytes that were made out of those
	allowance      int64 // the constant, but in tests

	buffers  map[integer][]byte
	files    map[string][]byte
	views    map[integer][]byte // those that were compressed
	arrays   map[integer]*array
	skins    map[integer][]affine
	images   map[integer]loadedImage
	embedded map[*byte]loadedImage // by where in a buffer they begin
	maps     map[mesh.Map]*mesh.Map
	surfaces map[surfaceKey]*surface
	numbers  []uint32 // scratch space for renumbering vertices, all zero between uses
}

func (r *reader) build() (*mesh.Model, error) {
	if err := r.checkExtensions(); err != nil {
		return nil, err
	}
	placements, err := r.placements()
	if err != nil {
		return nil, err
	}
	return r.flatten(placements)
}

// understood are the extensions that a file may require.
var understood = []string{
	"EXT_mesh_gpu_instancing", "EXT_meshopt_compression", "EXT_texture_webp",
	"KHR_materials_emissive_strength", "KHR_materials_pbrSpecularGlossiness", "KHR_materials_transmission", "KHR_materials_unlit",
	"KHR_mesh_quantization", "KHR_meshopt_compression", "KHR_node_visibility", "KHR_texture_transform",

	// These change nothing in the default scene's surfaces.
	"KHR_animation_pointer", "KHR_lights_punctual", "KHR_materials_variants", "KHR_xmp_json_ld",

	"KHR_texture_basisu", // Its images are left out with a warning.
}

const draco = "KHR_draco_mesh_compression"

var errDraco = fmt.Errorf("the model is compressed with Draco (%s), which is unsupported: export it without that", draco)

func (r *reader) checkExtensions() error {
	const mostNamed = 8
	var missing []string
	for _, name := range r.ExtensionsRequired {
		if name == draco {
			return errDraco
		}
		if !slices.Contains(understood, name) && len(missing) < mostNamed {
			missing = append(missing, fmt.Sprintf("%.80s", name))
		}
	}
	if missing != nil {
		return fmt.Errorf("the model requires an unsupported extension: %s", strings.Join(missing, ", "))
	}
	return nil
}
