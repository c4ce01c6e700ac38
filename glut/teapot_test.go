package glut

import (
	"testing"

	"github.com/limn/limn/internal/vecmath"
)

func TestTeapotIsOpenOnlyAtItsRimLidHandleAndSpout(t *testing.T) {
	unmatched := map[[2]vecmath.Vec3]bool{}
	for _, p := range teapot() {
		for row := range teapotGrid {
			for column := range teapotGrid {
				quad := [4]vecmath.Vec3{p[row][column].position, p[row][column+1].position, p[row+1][column+1].position, p[row+1][column].position}
				for i, from := range quad {
					if to := quad[(i+1)%4]; unmatched[[2]vecmath.Vec3{to, from}] {
						delete(unmatched, [2]vecmath.Vec3{to, from})
					} else if from != to {
						unmatched[[2]vecmath.Vec3{from, to}] = true
					}
				}
			}
		}
	}
	// The rim and the lid have four quarters, and each end of the handle and the spout two halves.
	if want := (2*4 + 4*2) * teapotGrid; len(teapot()) != 32 || len(unmatched) != want {
		t.Errorf("%d patches have %d open edges, want 32 and %d", len(teapot()), len(unmatched), want)
	}
}

func TestTeapotNormalsHaveUnitLength(t *testing.T) {
	for i, p := range teapot() {
		for row := range p {
			for _, point := range p[row] {
				if length := point.normal.Length(); !(vecmath.Abs(length-1) < 1e-5) {
					t.Fatalf("patch %d has a normal of length %v at %v", i, length, point.position)
				}
			}
		}
	}
}

func TestPlatonicSolidsAreRegular(t *testing.T) {
	for _, test := range []struct {
		solid          polyhedron
		faces, corners int
		edge           float32 // for the documented radius
	}{
		{tetrahedron(), 4, 3, 2.828427}, {octahedron(), 8, 3, 1.414214}, {dodecahedron(), 12, 5, 1.236068}, {icosahedron(), 20, 3, 1.051462},
	} {
		for _, f := range test.solid {
			if len(test.solid) != test.faces || len(f.corners) != test.corners {
				t.Fatalf("there are %d faces of %d corners, want %d of %d", len(test.solid), len(f.corners), test.faces, test.corners)
			}
			for i, corner := range f.corners {
				edge := f.corners[(i+1)%test.corners].Sub(corner)
				if vecmath.Abs(edge.Length()-test.edge) > 1e-5 || vecmath.Abs(edge.Dot(f.normal)) > 1e-5 {
					t.Fatalf("the solid of %d faces has the edge %v in the face %v", test.faces, edge, f.normal)
				}
			}
		}
	}
}
