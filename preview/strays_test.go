package preview

import (
	"reflect"
	"testing"

	"github.com/limn/limn/mesh"
)

func TestStraysDoNotShrinkTheModel(t *testing.T) {
	far := []float32{900, 0, 0, 0, -50, 20}
	noisy := ring(60, 30)
	noisy.Positions, noisy.TexCoords = append(noisy.Positions, far...), nil
	collapsed := cube()
	collapsed.Positions = append(collapsed.Positions, far...)
	collapsed.Parts[0].Triangles = append(collapsed.Parts[0].Triangles, 8, 8, 8, 0, 9, 9)

	for name, pair := range map[string][2]*mesh.Mesh{
		"noise": {asPoints(noisy), asPoints(ring(60, 30))}, "collapsed triangles": {collapsed, cube()},
	} {
		before := deepCopy(pair[0])
		if n := differing(render(t, pair[0], small(nil)), render(t, pair[1], small(nil)), 0); n > 0 {
			t.Errorf("%s: %d pixels differ from the clean model's", name, n)
		}
		if !reflect.DeepEqual(pair[0], before) {
			t.Errorf("%s: the mesh was changed", name)
		}
	}
}

func TestAFewPointsAreAllShown(t *testing.T) {
	m := cube()
	m.Positions = append(m.Positions, 900, 0, 0)
	if s, err := newSubject(asPoints(m), &Options{}); err != nil || s.points != 9 {
		t.Errorf("got %+v, %v", s, err)
	}
}
