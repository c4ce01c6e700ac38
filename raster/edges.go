package raster

import (
	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/vecmath"
)

// An edge function takes 46 bits, and a lane has 32. But samples lie on eighths of a pixel, so its lowest five
// bits are the same at all of them. And it changes by less than farFromEdge across a patch, so it can stop
// there and keep its sign.
const (
	eighthBits  = 5 // of subpixels
	farFromEdge = 1 << 30
)

// An edge holds the function of one side of each primitive in a patches. It is negative inside.
type edge struct {
	value     stampInts   // at the corner of the first patch, where it may have overflowed
	estimate  stampFloats // which has not
	right, up stampInts   // its change from pixel to pixel

	first, second stampInts // its change from a pixel's centre to the first two samples

	// What it must be under at a pixel for some sample to be inside; and at a patch's corner for some, and for all.
	reach, some, all stampInts

	listed patchInts // its value at the corner of each listed patch
}

// prepare sets the edge of primitive j. onLeft is −1 if it is on the primitive's left side, and otherwise 0.
// If the primitive is large, it returns a bound on the function's size all over the tile.
func (e *edge) prepare(j int, s *patches, p *Pass, through, direction, corner xy, onLeft int32) float32 {
	const rest, eighths = 1<<eighthBits - 1, batch.Subpixels >> eighthBits
	x, y := centre(corner.x)-through.x, centre(corner.y)-through.y
	perX, perY, tie := direction.y^onLeft-onLeft, onLeft-(direction.x^onLeft), level(direction)^onLeft
	e.value[j] = x>>eighthBits*perX + y>>eighthBits*perY + (x&rest*perX+y&rest*perY+tie)>>eighthBits
	e.right[j], e.up[j] = perX*eighths, perY*eighths

	a, b := p.samples[0].at.x*perX+p.samples[0].at.y*perY, p.samples[1].at.x*perX+p.samples[1].at.y*perY
	e.first[j], e.second[j] = a, b
	reach, across, upwards := max(abs(a), abs(b)), perX*eighths*s.grid.last().x, perY*eighths*s.grid.last().y
	e.reach[j], e.some[j] = reach, reach-min(across, 0)-min(upwards, 0)
	var most float32
	if s.large {
		estimate := float32((float32(float32(x)*float32(perX)) + float32(float32(y)*float32(perY))) * (1.0 / (1 << eighthBits)))
		e.estimate[j], e.all[j] = estimate, -reach-max(across, 0)-max(upwards, 0)
		most = vecmath.Abs(estimate) + float32(float32(abs(perX)+abs(perY))*(eighths*tileWidth))
	}
	return most
}

// change returns how much the function changes over some pixels.
func (e *edge) change(j int, by xy) int32 { return by.x*e.right[j] + by.y*e.up[j] }

// at returns the function some pixels from the first corner. Only a vast primitive's may be far from 0.
func (e *edge) at(j int, by xy, vast bool) int32 {
	value := e.value[j] + e.change(j, by)
	if vast {
		estimate := e.estimate[j] + float32(float32(by.x)*float32(e.right[j])) + float32(float32(by.y)*float32(e.up[j]))
		if vecmath.Abs(estimate) > farFromEdge {
			value = int32(vecmath.Clamp(estimate, -farFromEdge, farFromEdge))
		}
	}
	return value
}

// negative reports whether all three functions are.
func (s sides) negative() bool { return s.long&s.lower&s.upper < 0 }
