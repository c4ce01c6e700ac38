package gltf

import (
	"encoding/json"
	"fmt"
	"math"
	"strconv"
)

// The types here are the parts of glTF's JSON that are read, under the specification's names. A
// pointer is nil where a property is absent.

// An integer is an index, a count or an offset. Some exporters write 3 as 3.0.
type integer int64

// maxInteger is beyond any file's size, and leaves room to multiply by a stride.
const maxInteger = 1 << 46

// UnmarshalJSON takes any spelling of a whole number.
func (n *integer) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	x, err := strconv.ParseFloat(string(text), 64)
	switch {
	case err != nil || x != math.Trunc(x):
		return fmt.Errorf("%.40s stands where a whole number belongs", text)
	case math.Abs(x) > maxInteger:
		return fmt.Errorf("the number %.40s is too large for an index, a count or an offset", text)
	}
	*n = integer(x)
	return nil
}

// pick returns an entry of one of the document's lists.
func pick[T any](list []T, i integer, kind string) (*T, error) {
	if i < 0 || i >= integer(len(list)) {
		return nil, fmt.Errorf("%s %d is out of range: the file has %d", kind, i, len(list))
	}
	return &list[i], nil
}

// or returns a property's value, or its default.
func or[T any](given *T, otherwise T) T {
	if given == nil {
		return otherwise
	}
	return *given
}

type asset struct{ Version, MinVersion json.RawMessage }

type document struct {
	Asset              asset
	ExtensionsRequired []string

	Scene  *integer
	Scenes []struct{ Nodes []integer }
	Nodes  []node
	Meshes []struct {
		Primitives []primitive
		Weights    []float64
	}
	Skins []struct {
		Joints              []integer
		InverseBindMatrices *integer
	}

	Accessors   []accessor
	BufferViews []bufferView
	Buffers     []struct {
		URI        string
		ByteLength integer
	}

	Materials []materialInfo
	Textures  []texture
	Samplers  []struct{ MagFilter, WrapS, WrapT integer }
	Images    []struct {
		Name, URI  string
		BufferView *integer
	}
}

type node struct {
	Children           []integer
	Mesh, Skin         *integer
	Weights            []float64
	Matrix             *[16]float64
	Translation, Scale *[3]float64
	Rotation           *[4]float64
	Extensions         struct {
		Instancing *struct{ Attributes map[string]integer } `json:"EXT_mesh_gpu_instancing"`
		Visibility struct{ Visible *bool }                  `json:"KHR_node_visibility"`
	}
}

type primitive struct {
	Attributes              map[string]integer
	Targets                 []map[string]integer
	Indices, Material, Mode *integer
	Extensions              struct {
		Draco *struct{} `json:"KHR_draco_mesh_compression"`
	}
}

type accessor struct {
	BufferView                       *integer
	ByteOffset, ComponentType, Count integer
	Normalized                       bool
	Type                             string
	Sparse                           *struct {
		Count           integer
		Indices, Values struct{ BufferView, ByteOffset, ComponentType integer }
	}
}

// A span is some of a buffer's bytes.
type span struct{ Buffer, ByteOffset, ByteLength, ByteStride integer }

type bufferView struct {
	span
	Extensions struct {
		Meshopt    *compressed `json:"KHR_meshopt_compression"`
		OldMeshopt *compressed `json:"EXT_meshopt_compression"`
	}
}

type compressed struct {
	span
	Count        integer
	Mode, Filter string
}

type materialInfo struct {
	Name                 string
	PBRMetallicRoughness struct {
		BaseColorFactor                            factor
		MetallicFactor, RoughnessFactor            *float64
		BaseColorTexture, MetallicRoughnessTexture *textureInfo
	}
	NormalTexture, OcclusionTexture, EmissiveTexture *textureInfo

	EmissiveFactor factor
	AlphaMode      string
	AlphaCutoff    *float64
	DoubleSided    bool
	Extensions     struct {
		SpecularGlossiness *specularGlossiness                 `json:"KHR_materials_pbrSpecularGlossiness"`
		Unlit              *struct{}                           `json:"KHR_materials_unlit"`
		Emissive           struct{ EmissiveStrength *float64 } `json:"KHR_materials_emissive_strength"`
		Transmission       struct {
			TransmissionFactor  float64
			TransmissionTexture *textureInfo
		} `json:"KHR_materials_transmission"`
	}
}

type specularGlossiness struct {
	DiffuseFactor, SpecularFactor             factor
	GlossinessFactor                          *float64
	DiffuseTexture, SpecularGlossinessTexture *textureInfo
}

type textureInfo struct {
	Index, TexCoord integer
	Scale, Strength *float64 // of a normal map, and of an occlusion map
	Extensions      struct {
		Transform struct {
			Offset   [2]float64
			Rotation float64
			Scale    *[2]float64
			TexCoord *integer
		} `json:"KHR_texture_transform"`
	}
}

type texture struct {
	Sampler, Source *integer
	Extensions      struct {
		WebP struct{ Source *integer } `json:"EXT_texture_webp"`
		KTX2 struct{ Source *integer } `json:"KHR_texture_basisu"`
	}
}
