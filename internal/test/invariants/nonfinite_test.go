package invariants

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/limn/limn/gl"
)

// zigzag is a row of vertices, alternately low and high, and long enough to span several vectors.
func zigzag() (positions []float32) {
	for i := range 36 {
		positions = append(positions, float32(i-18)/19, float32(i%2)-0.5, 0, 1)
	}
	return positions
}

// A sender gives the vertices that are chosen from an array to a context.
type sender func(s stage, mode gl.Enum, positions []float32, chosen []uint32)

func immediately(s stage, mode gl.Enum, positions []float32, chosen []uint32) {
	s.Begin(mode)
	for _, v := range chosen {
		s.Vertex4f(positions[4*v], positions[4*v+1], positions[4*v+2], positions[4*v+3])
	}
	s.End()
}

var senders = map[string]sender{
	"immediate": immediately,
	"elements": func(s stage, mode gl.Enum, positions []float32, chosen []uint32) {
		s.EnableClientState(gl.VERTEX_ARRAY)
		s.VertexPointer(4, 0, positions)
		s.DrawElements(mode, chosen)
	},
	"arrays": func(s stage, mode gl.Enum, positions []float32, chosen []uint32) {
		packed := []float32{0, 0, 0, 1} // so that the draw does not start at the first vertex
		for _, v := range chosen {
			packed = append(packed, positions[4*v:4*v+4]...)
		}
		s.EnableClientState(gl.VERTEX_ARRAY)
		s.VertexPointer(4, 0, packed)
		s.DrawArrays(mode, 1, len(chosen))
	},
	"scattered elements": func(s stage, mode gl.Enum, positions []float32, chosen []uint32) {
		const gap = 20
		spread, elements := slices.Repeat([]float32{float32(math.NaN())}, gap*len(positions)), slices.Clone(chosen)
		for i, v := range chosen {
			elements[i] *= gap
			copy(spread[4*gap*v:], positions[4*v:4*v+4])
		}
		s.EnableClientState(gl.VERTEX_ARRAY)
		s.VertexPointer(4, 0, spread)
		s.DrawElements(mode, elements)
	},
	"list": func(s stage, mode gl.Enum, positions []float32, chosen []uint32) {
		s.NewList(1, gl.COMPILE)
		immediately(s, mode, positions, chosen)
		s.EndList()
		s.CallList(1)
	},
}

func span(from, to uint32) (vertices []uint32) {
	for v := from; v < to; v++ {
		vertices = append(vertices, v)
	}
	return vertices
}

// A casualty is a draw of the zigzag with one bad vertex, and the draws of what should be left.
type casualty struct {
	mode gl.Enum
	bad  int
	left [][]uint32
}

var casualties = map[string]casualty{
	"point":          {gl.POINTS, 17, [][]uint32{span(0, 17), span(18, 36)}},
	"line":           {gl.LINES, 17, [][]uint32{span(0, 16), span(18, 36)}},
	"line strip":     {gl.LINE_STRIP, 17, [][]uint32{span(0, 17), span(18, 36)}},
	"triangle":       {gl.TRIANGLES, 16, [][]uint32{span(0, 15), span(18, 36)}},
	"last triangle":  {gl.TRIANGLES, 35, [][]uint32{span(0, 33)}},
	"triangle strip": {gl.TRIANGLE_STRIP, 17, [][]uint32{span(0, 17), span(18, 36)}},
	"triangle fan":   {gl.TRIANGLE_FAN, 17, [][]uint32{span(0, 17), append([]uint32{0}, span(18, 36)...)}},
	"quad strip":     {gl.QUAD_STRIP, 17, [][]uint32{span(0, 16), span(18, 36)}},
	"strip's start":  {gl.QUAD_STRIP, 1, [][]uint32{span(2, 36)}},
	"strip's end":    {gl.QUAD_STRIP, 34, [][]uint32{span(0, 34)}},
	"polygon":        {gl.POLYGON, 17, nil},

	"quad, first corner":  {gl.QUADS, 16, [][]uint32{span(0, 16), span(20, 36)}},
	"quad, second corner": {gl.QUADS, 17, [][]uint32{span(0, 16), span(20, 36)}},
	"quad, third corner":  {gl.QUADS, 2, [][]uint32{span(4, 36)}},
	"quad, fourth corner": {gl.QUADS, 35, [][]uint32{span(0, 32)}},
}

func TestPrimitiveWithANonFinitePositionIsDroppedAndTheRestAreDrawn(t *testing.T) {
	for name, c := range casualties {
		for _, how := range setups() {
			t.Run(fmt.Sprint(name, "/", how), func(t *testing.T) {
				defer how.choose()()
				c.check(t, newStage(t, 90, 20, gl.WithWorkers(how.workers)))
			})
		}
	}
}

func (c casualty) check(t *testing.T, s stage) {
	s.flat()
	s.Enable(gl.BLEND) // so that overlaps are counted
	s.BlendFunc(gl.ONE, gl.ONE)
	s.Color3ub(9, 9, 9)
	picture := func(send sender, positions []float32, draws ...[]uint32) []byte {
		s.Clear(gl.COLOR_BUFFER_BIT)
		for _, chosen := range draws {
			send(s, c.mode, positions, chosen)
		}
		return slices.Clone(s.Image().Pix)
	}
	for _, polygonMode := range []gl.Enum{gl.FILL, gl.LINE, gl.POINT} {
		s.PolygonMode(gl.FRONT_AND_BACK, polygonMode)
		want := picture(immediately, zigzag(), c.left...)
		if bytes.Equal(want, picture(immediately, zigzag(), span(0, 36))) {
			t.Fatalf("%v: the lost primitives would not have shown", polygonMode)
		}
		for coordinate, axis := range "xyzw" {
			for _, value := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
				positions := zigzag()
				positions[4*c.bad+coordinate] = float32(value)
				for route, send := range senders {
					if !bytes.Equal(picture(send, positions, span(0, 36)), want) {
						t.Fatalf("%v, %s, %c = %v: the picture is not that of the other primitives", polygonMode, route, axis, value)
					}
				}
			}
		}
	}
}
