package builder

// Corners holds the fields of many a [Corner]. A list other than Positions is empty if all of its
// entries would be 0.
type Corners struct{ Positions, TexCoords, Normals, Colors []uint32 }

// Reserve makes room for so many positions and corners in all, which spares copying them as the lists grow.
func (b *Builder) Reserve(positions, corners int) {
	b.positions, b.cornerPositions = withRoom(b.positions, positions), withRoom(b.cornerPositions, corners)
}

func withRoom[T any](list []T, size int) []T {
	if size <= cap(list) {
		return list
	}
	return append(make([]T, 0, size), list...)
}

// AddFaces is [Builder.Add] for many faces, which all have size corners, from 3 to MaxCorners. After an
// error the Builder is as it was.
func (b *Builder) AddFaces(size int, c Corners) error {
	count := len(c.Positions) / size
	if count*(size-2) > MaxTriangles-b.primitives {
		return errTooManyPrimitives
	}
	b.primitives += count * (size - 2)
	first := len(b.cornerPositions)
	b.cornerPositions = pushAll(b.cornerPositions, first, c.Positions)
	b.cornerTexCoords = pushAll(b.cornerTexCoords, first, c.TexCoords)
	b.cornerNormals = pushAll(b.cornerNormals, first, c.Normals)
	b.cornerColors = pushAll(b.cornerColors, first, c.Colors)
	b.addRun(size, count)
	return nil
}

// pushAll appends items from entry i on, after as many zeros as that takes.
func pushAll(list []uint32, i int, items []uint32) []uint32 {
	if len(items) == 0 {
		return list
	}
	if size := i + len(items); size > cap(list) {
		list = withRoom(list, max(size, 2*len(list)))
	}
	return append(list[:i], items...)
}
