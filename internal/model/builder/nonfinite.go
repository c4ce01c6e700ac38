package builder

import (
	"fmt"
	"slices"
)

// dropBadPrimitives leaves out the faces, lines and points that use a position that float32 cannot
// hold, as a simulation that divided by zero leaves. It is an error if that is all of them.
func (b *Builder) dropBadPrimitives() error {
	if len(b.badLines) == 0 {
		return nil
	}
	isBad := func(position uint32) bool {
		_, bad := b.badLines[position]
		return bad
	}
	first := slices.IndexFunc(b.cornerPositions, isBad)
	if first < 0 {
		return nil
	}
	culprit := b.cornerPositions[first]

	gone := make([]bool, len(b.cornerPositions))
	next, dropped := 0, 0
	for i, r := range b.runs {
		for range r.count {
			if slices.ContainsFunc(b.cornerPositions[next:][:r.corners], isBad) {
				for k := range int(r.corners) {
					gone[next+k] = true
				}
				b.runs[i].count--
				dropped++
			}
			next += int(r.corners)
		}
	}
	for _, list := range [...]*[]uint32{&b.cornerPositions, &b.cornerTexCoords, &b.cornerNormals, &b.cornerColors} {
		kept := (*list)[:0]
		for i, number := range *list {
			if !gone[i] {
				kept = append(kept, number)
			}
		}
		*list = kept
	}

	if len(b.cornerPositions) == 0 {
		return b.Fail(b.badLines[culprit], b.badPosition(culprit))
	}
	b.Warnf(b.badLines[culprit], "%w: left out the faces, lines and points that use such a vertex, %d in all", b.badPosition(culprit), dropped)
	return nil
}

func (b *Builder) badPosition(number uint32) error {
	p := b.positions[number-1]
	problem := "is beyond the range of float32"
	if !p.Finite() {
		problem = "is not a finite number"
	}
	return fmt.Errorf("a coordinate of the vertex (%v, %v, %v) %s", p.X, p.Y, p.Z, problem)
}
