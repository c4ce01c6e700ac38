package geometry

// A Model is static geometry, assembled once and drawn many times.
type Model struct {
	// Own holds the attributes that its vertices bring. They take the rest from Queue.Current.
	Own Attributes

	parts []modelPart
}

// A modelPart holds blocks that are all points, all lines or all polygons.
type modelPart struct {
	mode     Mode
	vertices []Vertex
	primitiveList
}

// Add appends one Begin/End block, and copies its vertices. Blocks of any modes may be mixed. A
// model must not be added to once it has been drawn.
func (m *Model) Add(mode Mode, vertices []Vertex) {
	if mode.primitives(len(vertices)) == 0 {
		return
	}
	var a Arrays
	a.view(vertices, 0)
	for from, count := range mode.intact(a.Position, len(vertices), nil) {
		m.addRun(mode, vertices[from:from+count])
	}
}

func (m *Model) addRun(mode Mode, vertices []Vertex) {
	if n := len(m.parts); n == 0 || m.parts[n-1].mode != mode.list() {
		m.parts = append(m.parts, modelPart{mode: mode.list()})
	}
	p := &m.parts[len(m.parts)-1]
	first := len(p.vertices)
	p.vertices = append(p.vertices, vertices...)
	p.add(mode, first, len(vertices), func(vertex uint32) bool { return m.Own&EdgeFlag != 0 && p.vertices[vertex].Interior })
}

// DrawModel draws a model, without copying it. It does not change Current.
func (q *Queue) DrawModel(m *Model) {
	q.seal()
	for i := range m.parts {
		q.keepInBounds()
		p := &m.parts[i]
		d := q.add(p.mode, len(p.indices), nil)
		d.arrays.view(p.vertices, m.Own)
		d.elements, d.marks, d.vertices = p.indices, p.marks, len(p.vertices)
		d.current.Interior = d.current.Interior && m.Own&EdgeFlag == 0
	}
}
