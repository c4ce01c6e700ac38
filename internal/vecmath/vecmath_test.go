package vecmath

import (
	"math"
	"testing"
)

func TestLog2IsRelativelyAccurate(t *testing.T) {
	for x := 1e-6; x < 1e6; x *= 1.0003 {
		want := math.Log2(float64(float32(x)))
		if got := float64(Log2(float32(x))); math.Abs(got-want) > 3e-5*math.Abs(want) {
			t.Fatalf("Log2(%g) = %g, want %g", x, got, want)
		}
	}
}

func TestExp2IsRelativelyAccurate(t *testing.T) {
	for x := -39.0; x < 100; x += 1.0 / 1024 {
		if got, want := float64(Exp2(float32(x))), math.Exp2(x); math.Abs(got-want) > 1.5e-4*want {
			t.Fatalf("Exp2(%g) = %g, want %g", x, got, want)
		}
	}
}

func TestPowHoldsAtEveryShininess(t *testing.T) {
	for _, n := range []float64{0.5, 1, 8, 128, 2048} {
		for x := float32(1); math.Pow(float64(x), n) > 1e-4; x *= 0.99995 {
			if got, want := float64(Pow(x, float32(n))), math.Pow(float64(x), n); math.Abs(got-want) > 1e-3*want {
				t.Fatalf("Pow(%g, %g) = %g, want %g", x, n, got, want)
			}
		}
	}
}

func TestPowOfDegenerateValues(t *testing.T) {
	nan := float32(math.NaN())
	for _, c := range [][3]float32{{0, 0, 1}, {1, 2048, 1}, {0, 1, 0}, {-1, 3, 0}, {0.3, 0, 1}, {nan, 2, 0}} {
		if got := Pow(c[0], c[1]); got != c[2] {
			t.Errorf("Pow(%g, %g) = %g, want %g", c[0], c[1], got, c[2])
		}
	}
}

func TestTrigonometryAgreesWithPackageMath(t *testing.T) {
	for degrees := -1000.0; degrees < 1000; degrees += 0.37 {
		sin, cos := SinCos(degrees)
		wantSin, wantCos := math.Sincos(degrees * math.Pi / 180)
		if math.Abs(sin-wantSin) > 1e-14 || math.Abs(cos-wantCos) > 1e-14 {
			t.Fatalf("SinCos(%g) = %g, %g, want %g, %g", degrees, sin, cos, wantSin, wantCos)
		}
		if got, want := Atan2(3*sin, 3*cos), math.Atan2(sin, cos)*180/math.Pi; math.Abs(got-want) > 1e-12 {
			t.Fatalf("Atan2 at %g degrees = %g, want %g", degrees, got, want)
		}
	}
}

func TestQuarterTurnIsExact(t *testing.T) {
	m := Rotation(90, 0, 0, 2)
	if got, want := m.Apply(Vec4{1, 0, 0, 1}), (Vec4{0, 1, 0, 1}); got != want {
		t.Errorf("x turns to %v, want %v", got, want)
	}
}

func TestInverseUndoesAMatrix(t *testing.T) {
	projection, turn := Frustum(-1, 2, -1, 1, 1, 9), Rotation(70, 1, 2, 3)
	m := projection.Mul(&turn)
	inverse, ok := m.Inverse()
	for i, x := range m.Mul(&inverse) {
		if !ok || Abs(x-Identity()[i]) > 1e-6 {
			t.Fatalf("element %d of m·m⁻¹ is %g (invertible: %t)", i, x, ok)
		}
	}
	flat := Scaling(1, 0, 1)
	if _, ok := flat.Inverse(); ok {
		t.Error("a flattening matrix has an inverse")
	}
}

func TestNormalMatrixKeepsNormalsPerpendicular(t *testing.T) {
	stretch, turn := Scaling(1, 5, -0.2), Rotation(40, 3, 1, 2)
	m := turn.Mul(&stretch)
	normals := m.NormalMatrix()
	tangent, normal := m.ApplyDirection(Vec3{1, 1, 1}), normals.ApplyDirection(Vec3{1, -2, 1})
	if cos := tangent.Unit().Dot(normal.Unit()); Abs(cos) > 1e-6 {
		t.Errorf("the cosine between tangent and normal is %g", cos)
	}
}

func TestEveryByteSurvivesUnpacking(t *testing.T) {
	for b := range uint32(256) {
		if c := b * 0x01010101; PackColor(UnpackColor(c)) != c {
			t.Errorf("%#x comes back as %#x", c, PackColor(UnpackColor(c)))
		}
	}
}

func TestUnitDividesAndQuickUnitMultiplies(t *testing.T) {
	v, length := Vec3d{3, 0, 4}, 5.0
	if got, want := v.Unit().X, 3/length; got != want {
		t.Errorf("Unit gives %v, want %v", got, want)
	}
	if got, want := v.QuickUnit().X, 3*(1/length); got != want || got == v.Unit().X {
		t.Errorf("QuickUnit gives %v, want %v, which is not Unit's", got, want)
	}
	if zero := (Vec3d{}); zero.Unit() != zero || zero.QuickUnit() != zero {
		t.Errorf("the zero vector becomes %v and %v", zero.Unit(), zero.QuickUnit())
	}
}

func TestWithinAndFitGiveFiniteVectors(t *testing.T) {
	if got, want := (Vec3{float32(math.Inf(-1)), float32(math.NaN()), 3}).Within(2), (Vec3{-2, 0, 2}); got != want {
		t.Errorf("Within gives %v, want %v", got, want)
	}
	for v, want := range map[Vec3d]Vec3{{1, -2, 3}: {1, -2, 3}, {0x1p199, -0x1p200, 0}: {0x1p126, -0x1p127, 0}} {
		if got := v.Fit(); got != want {
			t.Errorf("%v is fitted as %v, want %v", v, got, want)
		}
	}
}
