package pixel

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/limn/limn/internal/test/kerneltest"
)

// directCodecs are those with a short cut, in or out.
func directCodecs() []Codec {
	codecs := []Codec{{Format: Depth, Type: Float32}, {Format: DepthStencil, Type: Packed248}}
	for format := Red; format <= LuminanceAlpha; format++ {
		codecs = append(codecs, Codec{Format: format, Type: Uint8}, Codec{Format: format, Type: Float32})
	}
	for typ := Packed332; typ <= Reversed1010102; typ++ {
		for _, format := range map[int][]Format{3: {RGB}, 4: {RGBA, ABGR}}[typ.Fields()] {
			codecs = append(codecs, Codec{Format: format, Type: typ}, Codec{Format: format, Type: typ, BigEndian: true})
		}
	}
	return codecs
}

// Each row lies against a guard page with no padding, as a C program's may.
func TestShortCutsEqualTheGeneralPathAtEveryLength(t *testing.T) {
	lengths := []int{255, 256, 257, 300, 345, 511, 640}
	for n := range 130 {
		lengths = append(lengths, n+1)
	}
	kerneltest.OnEveryPath(t, func(t *testing.T) {
		arena, r := kerneltest.NewArena(t), rand.New(rand.NewPCG(1, 2))
		for _, codec := range directCodecs() {
			for _, n := range lengths {
				compareWithGeneralPath(t, arena, r, codec, n, true)
				compareWithGeneralPath(t, arena, r, codec, n, false)
			}
		}
	})
}

func compareWithGeneralPath(t *testing.T, arena *kerneltest.Arena, r *rand.Rand, codec Codec, n int, atEnd bool) {
	t.Helper()
	arena.Reuse()
	bytes, words := kerneltest.Slice[byte](arena, n*codec.bits()/8, 0, atEnd), kerneltest.Slice[uint32](arena, n, 0, atEnd)
	for i := range bytes {
		if bytes[i] = byte(r.Uint32()); codec.Type == Float32 && i%4 == 3 && r.IntN(4) > 0 {
			bytes[i] = 0x3E + bytes[i]&1 // most floats are near 1
		}
	}
	store := Store{SwapBytes: codec.BigEndian, Alignment: 1}
	im, _ := store.Place(codec.Format, codec.Type, n, 1, 1, bytes)
	keep := []Swizzle{Unchanged, {R, R, R, Full}, {Zero, Zero, Zero, A}, {R, G, B, Full}}[r.IntN(4)]

	want := make([]uint32, n)
	im.unpackGenerally(want, 0, 0, 0, nil)
	for i := 0; i < n && codec.Format.holdsLight(); i++ {
		from := append(slices.Clone(asBytes(want[i:i+1])), 0, 255)
		copy(asBytes(want[i:i+1]), []byte{from[keep[0]], from[keep[1]], from[keep[2]], from[keep[3]]})
	}
	if im.Unpack(words, 0, 0, 0, nil, keep); !slices.Equal(words, want) {
		t.Fatalf("%+v: %d pixels unpack through %v to %x, want %x", codec, n, keep, words, want)
	}

	for i := range words {
		words[i] = r.Uint32() & []uint32{0xFFFFFFFF, 0xFF3F3F3F}[i%2]
	}
	general := im.Clone()
	general.packGenerally(words, 0, 0, 0, nil)
	if im.Pack(words, 0, 0, 0, nil); !slices.Equal(bytes, general.data) {
		t.Fatalf("%+v: %d pixels pack to %x, want %x", codec, n, bytes, general.data)
	}
}

func TestConversionAllocatesNothing(t *testing.T) {
	words, bytes, store := make([]uint32, 300), make([]byte, 16*300), Store{Alignment: 1}
	for _, codec := range append(directCodecs(), Codec{Format: RGB, Type: Int16}) {
		im, _ := store.Place(codec.Format, codec.Type, len(words), 1, 1, bytes)
		if n := testing.AllocsPerRun(3, func() {
			im.Unpack(words, 0, 0, 0, nil, Unchanged)
			im.Pack(words, 0, 0, 0, nil)
		}); n > 0 {
			t.Errorf("%+v: a row allocates %v times", codec, n)
		}
	}
}

func BenchmarkRow(b *testing.B) {
	words, bytes, store := make([]uint32, 1280), make([]byte, 4*1280), Store{Alignment: 1}
	for name, codec := range map[string]Codec{
		"BGRA": {Format: BGRA, Type: Uint8}, "RGB": {Format: RGB, Type: Uint8}, "Luminance": {Format: Luminance, Type: Uint8},
		"565": {Format: RGB, Type: Packed565}, "Depth": {Format: Depth, Type: Float32},
	} {
		im, _ := store.Place(codec.Format, codec.Type, len(words), 1, 1, bytes)
		b.Run("Unpack"+name, func(b *testing.B) {
			for b.Loop() {
				im.Unpack(words, 0, 0, 0, nil, Unchanged)
			}
		})
		b.Run("Pack"+name, func(b *testing.B) {
			for b.Loop() {
				im.Pack(words, 0, 0, 0, nil)
			}
		})
	}
}
