package preview

import (
	"math"

	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/vecmath"
)

// A cloud is the subject's points, sorted into a grid to learn about the surface that they lie on.
type cloud struct {
	*subject
	side     int     // in cells, without an empty border one cell wide
	numbers  []int32 // for each cell, 0 if it is empty, and otherwise its number from 1
	occupied int
}

func newCloud(s *subject) *cloud {
	c := &cloud{subject: s, side: min(int(math.Sqrt(float64(s.points)))/2+1, 200)} // for a few points in each
	c.numbers = make([]int32, (c.side+2)*(c.side+2)*(c.side+2))
	for v := range c.each {
		if cell := c.cell(v); c.numbers[cell] == 0 {
			c.occupied++
			c.numbers[cell] = int32(c.occupied)
		}
	}
	return c
}

func (c *cloud) each(yield func(vertex uint32) bool) {
	for _, part := range c.Parts {
		for _, v := range part.Points {
			if !yield(v) {
				return
			}
		}
	}
}

func (c *cloud) cell(vertex uint32) (cell int) {
	for _, x := range c.position(vertex).Array() {
		cell = cell*(c.side+2) + 1 + min(int(vecmath.Saturate((x+1)/2)*float32(c.side)), c.side-1)
	}
	return cell
}

// spacing estimates how far apart the points are. The surface's area is measured by the cells that
// it passes through, so empty space does not count.
func (c *cloud) spacing() float64 {
	return 2 / float64(c.side) * math.Sqrt(float64(c.occupied)/float64(c.points))
}

// fitNormals returns for each point the normal, of either sign, of the plane that best fits the
// points in its cell and the 26 around that.
func (c *cloud) fitNormals() []float32 {
	sums := make([]moments, c.occupied+1)
	for v := range c.each {
		p := normals.At(c.Positions, v)
		sums[c.numbers[c.cell(v)]].add(&moments{1, p, [3]vecmath.Vec3d{p.Scale(p.X), p.Scale(p.Y), p.Scale(p.Z)}})
	}
	fitted, row := make([][3]float32, len(sums)), c.side+2
	for cell, number := range c.numbers {
		if number == 0 {
			continue
		}
		var around moments
		for i := range 27 {
			around.add(&sums[c.numbers[cell+((i/9-1)*row+i/3%3-1)*row+i%3-1]])
		}
		fitted[number] = around.normal().Narrow()
	}
	all := make([]float32, len(c.Positions))
	for v := range c.each {
		copy(all[3*int(v):], fitted[c.numbers[c.cell(v)]][:])
	}
	return all
}

// moments are the sums of 1, p and p·pᵀ over some points.
type moments struct {
	count  float64
	first  vecmath.Vec3d
	second [3]vecmath.Vec3d
}

func (m *moments) add(n *moments) {
	m.count, m.first = m.count+n.count, m.first.Add(n.first)
	for i := range m.second {
		m.second[i] = m.second[i].Add(n.second[i])
	}
}

// normal returns the direction in which the points spread least. Their covariance matrix nearly
// sends it to zero, so it is nearly square to every row: the longest cross product of two rows.
func (m *moments) normal() vecmath.Vec3d {
	mean := m.first.Scale(1 / m.count)
	rows := m.second
	for i, x := range [3]float64{mean.X, mean.Y, mean.Z} {
		rows[i] = rows[i].Sub(m.first.Scale(x))
	}
	best, longest := vecmath.Vec3d{Y: 1}, 0.0 // A lone point faces up.
	for i := range rows {
		if n := rows[i].Cross(rows[(i+1)%3]); n.Dot(n) > longest {
			best, longest = n, n.Dot(n)
		}
	}
	return best.Unit()
}

// fewestInScan is the least number of points that is taken for a scan of a surface.
const fewestInScan = 5000

// surveyPoints finds the points' spacing, and whether they are lit. A cloud with no colours shows
// its shape only by its normals, so a scan that has none gets them.
func (s *subject) surveyPoints() {
	if s.points == 0 {
		return
	}
	c := newCloud(s)
	s.pointSpacing = c.spacing()
	if s.triangles > 0 || len(s.Colors) > 0 {
		return
	}
	for v := range c.each {
		if len(s.Normals) > 0 && vectorAt(s.Normals, v) != (vecmath.Vec3{}) {
			s.litPoints = true
			return
		}
	}
	if s.points >= fewestInScan {
		s.Normals, s.litPoints = c.fitNormals(), true
	}
}
