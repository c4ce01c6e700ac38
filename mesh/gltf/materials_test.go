package gltf

import (
	"fmt"
	"image/color"
	"slices"
	"strings"
	"testing"

	"github.com/limn/limn/internal/test/modeltest"
	"github.com/limn/limn/mesh"
)

// A half and a quarter, in sRGB: 1.055·x^(1/2.4) − 0.055.
const half, quarter = 0.73536, 0.53710

// mapped returns a triangle with two sets of texture coordinates, as accessors 1 and 2.
func mapped() *draft {
	d := triangle()
	add[float32](d, "VEC2", "", 0, 0, 1, 0, 0, 1)
	add[uint8](d, "VEC2", normalized, 51, 102, 51, 102, 51, 102)
	return d
}

const bothSets = `"attributes":{"POSITION":0,"TEXCOORD_0":1,"TEXCOORD_1":2},"material":0`

// textures returns a texture of one texel for each colour.
func textures(texels ...color.NRGBA) string {
	var sources, images []string
	for i, c := range texels {
		sources, images = append(sources, fmt.Sprintf(`{"source":%d}`, i)), append(images, fmt.Sprintf(`{"uri":%q}`, dataURI(row(c))))
	}
	return `,"textures":[` + strings.Join(sources, ",") + `],"images":[` + strings.Join(images, ",") + `]`
}

func painted(t *testing.T, material string, texels ...color.NRGBA) (*mesh.Model, *mesh.Material) {
	t.Helper()
	m := read(t, mapped().glb(alone(bothSets)+`,"materials":[{`+material+`}]`+textures(texels...)))
	return m, m.Parts[0].Material
}

func hasTexel(t *testing.T, m *mesh.Map, want color.NRGBA) {
	t.Helper()
	if m == nil {
		t.Fatalf("there is no map, want one of %v", want)
	}
	modeltest.Equal(t, color.NRGBAModel.Convert(m.Image.At(0, 0)), color.Color(want))
}

var white = color.NRGBA{255, 255, 255, 255}

func TestFactorsAndVertexColoursAreLinear(t *testing.T) {
	d := triangle()
	add[uint16](d, "VEC4", normalized, slices.Repeat([]uint16{65535, 32768, 0, 13107}, 3)...)
	add(d, "VEC3", "", slices.Repeat([]float32{1, 1, 0.002}, 3)...)
	m := read(t, d.glb(alone(`"attributes":{"POSITION":0,"COLOR_0":1},"material":0},{"attributes":{"POSITION":0,"COLOR_0":2},"material":0},{`+
		positions+`,"material":0`)+`,"materials":[{"alphaMode":"BLEND","pbrMetallicRoughness":{"baseColorFactor":[0.5,0.5,1,0.5]}}]`))
	modeltest.Equal(t, len(m.Parts), 1)
	near(t, m.Parts[0].Material.Diffuse[:], half, half, 1, 0.5)
	near(t, m.Parts[0].Material.Stated.Diffuse[:], 0.5, 0.5, 1, 0.5)
	near(t, modeltest.AtCorners(m.Colors, 4, []uint32{0, 3, 6}), half, quarter, 0, 0.1, half, half, 12.92*0.002, 0.5, half, half, 1, 0.5)
}

func TestAMetalKeepsItsColourAndTintsItsHighlights(t *testing.T) {
	const red = `"pbrMetallicRoughness":{"baseColorFactor":[1,0.25,0,1],"roughnessFactor":0.5%s}`
	_, metal := painted(t, fmt.Sprintf(red, ""))
	_, plastic := painted(t, fmt.Sprintf(red, `,"metallicFactor":0`))
	near(t, metal.Diffuse[:], 1, quarter, 0, 1)
	near(t, []float32{metal.Shininess}, 30) // 2/0.5⁴ − 2
	if s := metal.Specular; !(s[0] > s[1] && s[1] > s[2]) {
		t.Errorf("the metal's highlights are %v", s)
	}
	if s := plastic.Specular; s[0] != s[2] || s[0] <= 0 || s[0] >= metal.Specular[0] {
		t.Errorf("the plastic's highlights are %v", s)
	}

	// Green is roughness, and blue metalness.
	const mapping = `,"metallicRoughnessTexture":{"index":0}`
	for finish, want := range map[color.NRGBA]*mesh.Material{{0, 255, 255, 255}: metal, {255, 255, 0, 255}: plastic} {
		_, m := painted(t, fmt.Sprintf(red, mapping), finish)
		c := color.NRGBAModel.Convert(m.SpecularMap.Image.At(0, 0)).(color.NRGBA)
		for k, level := range []uint8{c.R, c.G, c.B} {
			if off := float32(m.Specular[k]*float32(level)) - float32(255*want.Specular[k]); max(off, -off) > 1 {
				t.Errorf("with the texel %v the highlights are %v × %v, want %v", finish, m.Specular, c, want.Specular)
			}
		}
	}
}

func TestAlphaModes(t *testing.T) {
	for mode, want := range map[string]struct {
		alpha, cutoff float32
		texel         uint8
	}{
		`"alphaCutoff":0.3`:                    {1, 0, 255},
		`"alphaMode":"BLEND"`:                  {0.6, 0, 0},
		`"alphaMode":"MASK"`:                   {0.6, 0.5, 0},
		`"alphaMode":"MASK","alphaCutoff":0.3`: {0.6, 0.3, 0},
		`"alphaMode":"MASK","alphaCutoff":0`:   {1, 0, 255},
		`"alphaMode":"MASK","alphaCutoff":1.1`: {0, 1, 0},
	} {
		_, m := painted(t, mode+`,"pbrMetallicRoughness":{"baseColorFactor":[1,1,1,0.6],"baseColorTexture":{"index":0}}`, color.NRGBA{10, 20, 30, 0})
		near(t, []float32{m.Diffuse[3], m.AlphaCutoff}, want.alpha, want.cutoff)
		hasTexel(t, m.ColorMap, color.NRGBA{10, 20, 30, want.texel})
	}
}

func TestOnlyADielectricTransmits(t *testing.T) {
	const glass = `"pbrMetallicRoughness":{"metallicFactor":%d},"extensions":{"KHR_materials_transmission":{"transmissionFactor":1}}`
	_, clear := painted(t, fmt.Sprintf(glass, 0))
	_, metal := painted(t, fmt.Sprintf(glass, 1))
	near(t, []float32{clear.Diffuse[3], metal.Diffuse[3]}, 0.25, 1)
}

func TestEmission(t *testing.T) {
	_, m := painted(t, `"emissiveFactor":[0.5,0.25,0]`)
	near(t, m.Emission[:], half, quarter, 0, 1)
	_, m = painted(t, `"emissiveFactor":[0.5,0.25,0],"extensions":{"KHR_materials_emissive_strength":{"emissiveStrength":10}}`)
	near(t, m.Emission[:], 1, half, 0, 1)

	_, m = painted(t, `"emissiveFactor":[1,0.25,1],"emissiveTexture":{"index":0}`, color.NRGBA{100, 255, 0, 255})
	near(t, m.Emission[:], 0, 0, 0, 1)
	hasTexel(t, m.EmissionMap, color.NRGBA{100, 137, 0, 255})

	_, m = painted(t, `"emissiveFactor":[0,0.25,0],"pbrMetallicRoughness":{"baseColorTexture":{"index":0}}`, color.NRGBA{A: 255})
	hasTexel(t, m.EmissionMap, color.NRGBA{0, 137, 0, 255})

	if _, m = painted(t, `"emissiveTexture":{"index":0}`, white); m.EmissionMap != nil {
		t.Error("a map glows, although the factor is black by default")
	}
}

func TestNormalAndOcclusionMaps(t *testing.T) {
	_, m := painted(t, `"normalTexture":{"index":0,"scale":-2},"occlusionTexture":{"index":1,"strength":0.25}`, color.NRGBA{1, 2, 3, 255}, color.NRGBA{55, 0, 0, 255})
	hasTexel(t, m.NormalMap, color.NRGBA{1, 2, 3, 255})
	modeltest.Equal(t, m.NormalMap.Strength, -2)
	hasTexel(t, m.OcclusionMap, color.NRGBA{205, 205, 205, 255})

	if _, m = painted(t, `"normalTexture":{"index":0,"scale":0}`, white); m.NormalMap != nil {
		t.Error("a normal map has a scale of 0, and is kept")
	}
}

func TestSidesAndUnlit(t *testing.T) {
	_, plain := painted(t, "")
	_, m := painted(t, `"doubleSided":true,"emissiveFactor":[1,1,1],"normalTexture":{"index":0},"extensions":{"KHR_materials_unlit":{}}`, white)
	modeltest.Equal(t, []bool{plain.SingleSided, plain.Unlit, m.SingleSided, m.Unlit, m.NormalMap == nil}, []bool{true, false, false, true, true})
	near(t, m.Emission[:], 0, 0, 0, 1)
}

func TestSpecularGlossinessOverridesItsFallback(t *testing.T) {
	const old = `"pbrMetallicRoughness":{"baseColorFactor":[0,0,1,1]},"extensions":{"KHR_materials_pbrSpecularGlossiness":{%s}}`
	_, m := painted(t, fmt.Sprintf(old, `"diffuseFactor":[0.5,0.25,0,1],"glossinessFactor":0.5,"diffuseTexture":{"index":0}`), color.NRGBA{1, 2, 3, 255})
	near(t, append(m.Diffuse[:], m.Shininess), half, quarter, 0, 1, 30)
	hasTexel(t, m.ColorMap, color.NRGBA{1, 2, 3, 255})

	// A metal has no diffuse colour.
	_, m = painted(t, fmt.Sprintf(old, `"diffuseFactor":[0,0,0,1],"specularFactor":[1,0.5,0]`))
	near(t, m.Diffuse[:], 1, half, 0, 1)
	gold := color.NRGBA{250, 200, 50, 255}
	_, m = painted(t, fmt.Sprintf(old, `"diffuseTexture":{"index":0},"specularGlossinessTexture":{"index":1}`), color.NRGBA{A: 255}, gold)
	hasTexel(t, m.ColorMap, gold)
}

func TestEachMapHasItsOwnCoordinates(t *testing.T) {
	const transform = `{"index":0,"extensions":{"KHR_texture_transform":{%s}}}`
	model, m := painted(t, `"pbrMetallicRoughness":{"baseColorTexture":{"index":0,"texCoord":1}},"normalTexture":{"index":0},"emissiveFactor":[1,1,1],`+
		`"occlusionTexture":`+fmt.Sprintf(transform, `"offset":[10,20],"rotation":1.5707963,"scale":[2,3]`)+
		`,"emissiveTexture":`+fmt.Sprintf(transform, `"texCoord":1`), white)
	sets := append([][]float32{model.TexCoords}, model.MoreTexCoords...)
	modeltest.Equal(t, []int{len(sets), m.EmissionMap.Set}, []int{3, m.ColorMap.Set})
	// t is 1 − v. The quarter turn takes (u, v) to (v, −u).
	near(t, sets[m.ColorMap.Set], 0.2, 0.6, 0.2, 0.6, 0.2, 0.6)
	near(t, sets[m.NormalMap.Set], 0, 1, 1, 1, 0, 0)
	near(t, sets[m.OcclusionMap.Set], 10, 1-20, 10, 1-18, 13, 1-20)
}

const colorTexture = `,"materials":[{"pbrMetallicRoughness":{"baseColorTexture":{"index":0,"texCoord":1}}}]`

func TestSamplers(t *testing.T) {
	for sampler, want := range map[string]mesh.Map{
		`{"magFilter":9729}`:               {},
		`{"wrapS":33071,"wrapT":10497}`:    {Wrap: [2]mesh.Wrap{mesh.ClampToEdge, mesh.Repeat}},
		`{"wrapT":33648,"magFilter":9728}`: {Wrap: [2]mesh.Wrap{mesh.Repeat, mesh.Mirror}, Nearest: true},
	} {
		rest := strings.Replace(textures(white), `"source":0`, `"source":0,"sampler":0`, 1) + `,"samplers":[` + sampler + `]`
		got := *read(t, mapped().glb(alone(bothSets)+colorTexture+rest)).Parts[0].Material.ColorMap
		want.Path, want.Image = "image 0", got.Image
		modeltest.Equal(t, got, want)
	}
}

func TestTheBestImageThatCanBeReadIsUsed(t *testing.T) {
	// A lossless WebP of one texel: each of its five codes has a single symbol, for green, red, blue, alpha and distance.
	var bits []byte
	count := 0
	put := func(value, width int) {
		for i := range width {
			if count%8 == 0 {
				bits = append(bits, 0)
			}
			bits[count/8] |= byte(value >> i & 1 << (count % 8))
			count++
		}
	}
	put(0x2F, 8)
	put(0, 35)
	for _, symbol := range []int{20, 10, 30, 255, 0} {
		put(0b101|symbol<<3, 11)
	}
	webp := "WEBPVP8L" + string(pack[uint32](20)) + string(append(bits, make([]byte, 20-len(bits))...))

	d := mapped()
	d.view(row(white), "")
	d.view([]byte("RIFF"+string(pack(uint32(len(webp))))+webp), "")
	d.view([]byte("\xabKTX 20\xbb\r\n\x1a\n"), "")
	colors := func(texture string, warnings ...string) *mesh.Map {
		return read(t, d.glb(alone(bothSets)+colorTexture+`,"extensionsRequired":["EXT_texture_webp","KHR_texture_basisu"],`+
			`"images":[{"bufferView":3,"mimeType":"image/jpeg"},{"bufferView":4},{"bufferView":5}],"textures":[`+texture+`]`), warnings...).Parts[0].Material.ColorMap
	}
	hasTexel(t, colors(`{"source":0,"extensions":{"EXT_texture_webp":{"source":1}}}`), color.NRGBA{10, 20, 30, 255})
	hasTexel(t, colors(`{"source":0,"extensions":{"KHR_texture_basisu":{"source":2}}}`), white)
	modeltest.Equal(t, colors(`{"extensions":{"KHR_texture_basisu":{"source":2}}}`, "KTX2"), nil)
	modeltest.Equal(t, colors(`{"source":7}`, "image 7 is out of range"), nil)
	modeltest.Equal(t, colors(`{}`, "texture 0 has no image"), nil)
	modeltest.Equal(t, colors(``, "texture 0 is out of range"), nil)
}

func TestImagesOfTheSameBytesAreDecodedOnce(t *testing.T) {
	d := mapped()
	d.view(row(white), "")
	m := read(t, d.glb(alone(bothSets)+`,"materials":[{"normalTexture":{"index":0},"occlusionTexture":{"index":1}}],`+
		`"textures":[{"source":0},{"source":1}],"images":[{"bufferView":3},{"bufferView":3}]`)).Parts[0].Material
	if m.NormalMap.Image != m.OcclusionMap.Image {
		t.Error("there are two images")
	}
}

func TestPrimitivesOfOneMaterialMayHaveDifferentSets(t *testing.T) {
	scene := alone(bothSets+`},{"attributes":{"POSITION":0,"TEXCOORD_1":2},"material":0},{`+positions+`,"material":0`) + colorTexture
	m := read(t, mapped().glb(scene+textures(white)), "a mesh has no TEXCOORD_1")
	modeltest.Equal(t, []int{len(m.Parts[0].Triangles), len(m.Parts[1].Triangles)}, []int{6, 3})
	modeltest.Equal(t, m.Parts[1].Material.ColorMap, nil)

	m = read(t, mapped().glb(scene), "texture 0 is out of range", "a mesh has no TEXCOORD_1")
	near(t, m.TexCoords[:12], 0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0)
}

func TestAMissingMaterialIsAWarning(t *testing.T) {
	modeltest.Equal(t, read(t, mapped().glb(alone(bothSets)), "material 0 is out of range").Parts[0].Material, nil)
}
