package shade

import (
	"slices"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// lookUpAnisotropic takes the mean of several samples along the longer side of each pixel's
// footprint, from a finer level than one sample would need (EXT_texture_filter_anisotropic).
func lookUpAnisotropic(t batch.Texture, unit int, f *batch.Fragments, n int) {
	takeCoordinates(t, unit, f)
	traits, cube := t.Traits(), 0
	if traits.Cube {
		cube = 1
	}
	planSamples(f, int(-vecmath.Floor(-traits.Anisotropy)), cube, n)
	for sample := range int(slices.Max(f.Anisotropic.Count[:n])) {
		placeSample(f, sample, n)
		t.Batch(&f.Points, n)
		addSample(f, sample, n)
	}
	meanOfSamples(f, n)
}

func planSamplesKernel(f *batch.Fragments, most, cube, n int) {
	for i := range lanes.Padded(n) {
		var at, long, short vecmath.Vec3
		if cube != 0 {
			at, long, short = cubeFootprint(f, i)
		} else {
			value, perX, perY := withSlopes(f, &f.Runs.Plane, i)
			at, long, short = footprint(value, perX, perY, f.MapSize)
		}
		if short.Dot(short) > long.Dot(long) {
			long, short = short, long
		}
		// Samples less than a texel apart add nothing, and nor does one that rounding asks for.
		const rounding = 1.0 / 64
		length := vecmath.Max(long.Length(), vecmath.Tiny)
		ratio := length / vecmath.Max(short.Length(), 1)
		count := vecmath.Clamp(-vecmath.Floor(rounding-ratio), 1, float32(int32(most)))

		size := f.MapSize
		side := vecmath.Vec3{X: long.X / size.X, Y: long.Y / vecmath.Max(size.Y, 1), Z: long.Z / vecmath.Max(size.Z, 1)}
		f.MapCoord.Set(i, at)
		f.Level[i] = vecmath.Log2(vecmath.Max(length/count, vecmath.Tiny))
		f.Anisotropic.Side.Set(i, side)
		f.Anisotropic.Count[i] = count
		f.Anisotropic.Sum.Set(i, vecmath.Vec4{})
	}
}

func placeSampleKernel(f *batch.Fragments, sample, n int) {
	for i := range lanes.Padded(n) {
		along := (float32(int32(sample))+0.5)/f.Anisotropic.Count[i] - 0.5
		f.TexCoord.SetXYZ(i, f.MapCoord.At(i).Add(f.Anisotropic.Side.At(i).Scale(along)))
	}
}

func addSampleKernel(f *batch.Fragments, sample, n int) {
	for i := range lanes.Padded(n) {
		sum := f.Anisotropic.Sum.At(i)
		if float32(int32(sample)) < f.Anisotropic.Count[i] {
			sum = sum.Add(vecmath.UnpackColor(f.Texel[i]))
		}
		f.Anisotropic.Sum.Set(i, sum)
	}
}

func meanOfSamplesKernel(f *batch.Fragments, n int) {
	for i := range lanes.Padded(n) {
		f.Texel[i] = vecmath.PackColor(f.Anisotropic.Sum.At(i).Scale(1 / f.Anisotropic.Count[i]))
	}
}
